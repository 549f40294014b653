package epaper.tool.cli;

import static epaper.tool.cli.SimRuns.sim;
import static epaper.tool.cli.SimRuns.succeed;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import epaper.emulator.PanelModel;
import epaper.tool.Project;
import epaper.tool.sim.export.PaperImages;
import epaper.tool.trace.Sigrok;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The simulator's exports, and users' programs, without a window. */
public class SimHeadlessTest {
    private static final Path PHOTO = Project.file("examples/pictures/photo.jpg");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void aPictureEndsUpAsShowPutsIt() throws IOException {
        succeed(PHOTO, "--panel", "2in7-v2", "--grey", "--png", file("sim.png"));
        CliRun.of(new ShowCommand(), PHOTO, "--panel", "2in7-v2", "--mode", "grey", "--out", file("show.png"));
        assertArrayEquals(Files.readAllBytes(file("show.png")), Files.readAllBytes(file("sim.png")));
    }

    @Test
    public void theGifFlashesForTheFullRefreshAndThenStaysQuiet() throws IOException {
        String out = succeed("--main", "example.WallClock", "--for", "150s", "--gif", file("clock.gif"));
        assertTrue(out, out.contains("00:02:00 partial refresh (small-change)") && out.contains("3 of 3 refreshes"));
        StringBuilder corner = new StringBuilder();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(file("clock.gif").toFile())) {
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                BufferedImage frame = reader.read(i);
                assertEquals(296, frame.getWidth());
                corner.append((frame.getRGB(0, 0) & 0xFF) > 128 ? '.' : '#');
            }
        }
        assertTrue(corner.toString(), corner.toString().matches("\\.+(#+\\.+){2,}\\.{8}"));
    }

    @Test
    public void theTestCardRunsOnEveryPanelAndIsRedWhereThePanelHasRed() throws IOException {
        for (String id : PanelModel.ids()) {
            CliRun run = sim("--main", "example.TestCard", "--panel", id, "--for", "2m", "--png", file("card.png"));
            assertEquals(id, "", run.err());
            assertEquals(
                    run.out(),
                    2,
                    run.out().lines().filter(line -> line.endsWith(" ms")).count());
            assertEquals(
                    id,
                    PanelModel.byId(id).hasRed(),
                    has(ImageIO.read(file("card.png").toFile()), Color.RED));
        }
    }

    @Test
    public void aRedPanelOfOnesOwnIsFilmedAndTracedToTheEndOfItsSlowRefresh() throws IOException {
        Path panel = Files.writeString(file("door.panel"), "format = 1\nid = sim-door\nlike = 2in13b-v3\nmirror = x\n");
        succeed(
                "--main",
                "example.TestCard",
                "--panel",
                panel,
                "--for",
                "1s",
                "--gif",
                file("a.gif"),
                "--vcd",
                file("a.vcd"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file("a.gif").toFile())) {
            reader.setInput(in);
            assertFalse(has(reader.read(0), PaperImages.RED));
            assertTrue(has(reader.read(reader.getNumImages(true) - 1), PaperImages.RED));
        }
        String busy = String.join(
                "",
                Files.readAllLines(file("a.vcd")).stream()
                        .filter(line -> line.matches("[01]y"))
                        .toList());
        assertTrue("a UC81xx rests with BUSY high: " + busy, busy.matches("1y(0y1y)+"));
    }

    @Test
    public void sigrokFindsThePictureInTheVcd() throws IOException, InterruptedException {
        succeed(PHOTO, "--panel", "1in54-v2", "--vcd", file("pins.vcd"));
        CliRun.of(new ShowCommand(), PHOTO, "--panel", "1in54-v2", "--out", file("glass.pbm"));
        byte[] pbm = Files.readAllBytes(file("glass.pbm"));
        StringBuilder plane = new StringBuilder("24");
        for (int i = pbm.length - 200 * 200 / 8; i < pbm.length; i++) {
            plane.append(String.format(Locale.ROOT, " %02X", ~pbm[i] & 0xFF));
        }
        assertTrue(Sigrok.decode(file("pins.vcd"), "SDA").contains(plane));
    }

    @Test
    public void labelsRefreshDailyAndTheChosenOneIsSaved() throws IOException {
        Path products = Project.file("examples/products.csv");
        String out = succeed(products, "--for", "3d", "--select", 12, "--png", file("a.png"), "--out", file("all"));
        assertEquals(
                out,
                2,
                out.lines()
                        .filter(line -> line.matches("label 12: .*refresh-due.*"))
                        .count());
        assertArrayEquals(Files.readAllBytes(file("all/5EED-0000-000C.png")), Files.readAllBytes(file("a.png")));
    }

    @Test
    public void standbyAndTheWatchdogStartMainAfreshWithItsResources() throws IOException {
        Files.writeString(file("logo.bin"), "12345");
        compile("""
                if (++runs != 1 || ByteSources.resource("/logo.bin").length() != 5) throw new Error("stale");
                if (board.power().wakeCause() == Power.WAKE_WATCHDOG) throw new Error("third start");
                if (board.power().wakeCause() == Power.WAKE_POWER_ON) {
                    board.power().standby(5);
                    throw new Error("standby returned");
                }
                board.power().feedWatchdog();
                while (true) board.serial().write(new byte[100], 0, 100);
                """);
        CliRun run = sim("--main", "Mine", "--classpath", folder.getRoot(), "--for", "1m", "--png", file("last.png"));
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().matches("epaper: Mine threw .*third start at Mine.main\\(Mine.java:\\d+\\)\n"));
        assertTrue(Files.exists(file("last.png")));
    }

    @Test
    public void aRestartByTheWatchdogFailsTheRunThoughTheProgramRecovers() throws IOException {
        compile("""
                if (board.power().wakeCause() == Power.WAKE_WATCHDOG) return;
                board.power().feedWatchdog();
                while (true) board.spi().write(new byte[1000], 0, 1000);
                """);
        CliRun run = sim("--main", "Mine", "--classpath", folder.getRoot(), "--for", "1m");
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("Mine: the board restarted, since the watchdog"));
    }

    @Test
    public void theSerialLineIsPrintedAndAProgramThatLeavesThePanelAloneStopsOnTime() throws IOException {
        compile("""
                for (byte digit = '0'; ; digit++) {
                    board.serial().write(new byte[] {' ', digit, 13, 10}, 0, 4);
                    for (int i = 0; i < 4; i++) board.clock().sleep(100);
                }
                """);
        String out = succeed("--main", "Mine", "--classpath", folder.getRoot(), "--for", "1s");
        assertTrue(out, out.startsWith(" 0\n 1\n 2\nMine used"));
    }

    @Test
    public void misuseIsReported() throws IOException {
        compile("""
                board.pins().setDataCommand(false);
                board.pins().setChipSelect(false);
                board.spi().write(new byte[] {(byte) 0xEE}, 0, 1);
                """);
        CliRun run = sim("--main", "Mine", "--classpath", folder.getRoot(), "--for", "1s");
        assertTrue(run.err(), run.err().contains("unknown-command"));
    }

    @Test
    public void aLabelThatCannotShowItsPictureFailsTheRun() {
        CliRun run = sim(PHOTO, "--temperature", -10, "--for", "1s");
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("cold"));
    }

    @Test
    public void badInputGetsOneLineAndWritesNothing() throws IOException {
        Path broken = Files.writeString(file("broken.png"), "no picture");
        refuse("broken.png is not a picture", broken);
        refuse("there is no class example.Missing", "--main", "example.Missing");
        refuse("has no public static void main", "--main", "java.lang.String");
        refuse("does not exist", "--main", "Mine", "--classpath", file("nowhere"));
        refuse("--classpath needs --main", "--classpath", folder.getRoot());
        refuse("in place of the labels", "--main", "example.Hello", PHOTO);
        refuse("at most 6 labels", "--panel", "13in3k", "--labels", 7);
        refuse("--select takes 1 to 6", "--select", 7);
        refuse("use a whole number", "--for", "soon");
        refuse("a file of their own", "--gif", file("out.png"));
    }

    private static boolean has(BufferedImage image, Color colour) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .anyMatch(pixel -> pixel == colour.getRGB());
    }

    private void refuse(String message, Object... arguments) {
        CliRun run = sim(Stream.concat(Arrays.stream(arguments), Stream.of("--png", file("out.png")))
                .toArray());
        assertEquals(run.err(), 2, run.status());
        assertTrue(
                run.err(),
                run.err().contains(message)
                        && run.err()
                                        .lines()
                                        .filter(line -> !line.contains(": note: "))
                                        .count()
                                == 1);
        assertFalse(Files.exists(file("out.png")));
    }

    private void compile(String body) throws IOException {
        Path source = Files.writeString(
                file("Mine.java"),
                "import epaper.hal.*; public class Mine { static int runs; public static void main(String[] a) {\n"
                        + "Board board = Boards.current();\n" + body + "}}");
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    }

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }
}
