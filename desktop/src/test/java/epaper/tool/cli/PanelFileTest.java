package epaper.tool.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import epaper.driver.Driver;
import epaper.driver.Panel;
import epaper.driver.PanelDetails;
import epaper.driver.PanelException;
import epaper.driver.Panels;
import epaper.driver.RefreshMode;
import epaper.emulator.Emulator;
import epaper.graphics.FrameBuffer;
import epaper.teavm.PanelCatalogue;
import epaper.tool.Project;
import epaper.tool.fleet.KeyFolder;
import epaper.tool.sim.engine.PushHint;
import epaper.tool.sim.shelf.SimulatedShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PanelFileTest {
    private static final String HEAD = "format = 1\nid = own\n";
    private static final String LIKE = HEAD + "like = 2in13-v4\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void theManualsFilesWork() throws IOException, PanelException {
        Matcher file =
                Pattern.compile("(?s)```ini\n(.*?)```").matcher(Files.readString(Project.file("docs/panels.md")));
        int files = 0;
        for (; file.find(); files++) {
            assertDraws(load(file.group(1)));
        }
        assertEquals(2, files);
    }

    @Test
    public void everyKnownPanelCanBeStartedFromAndMirrored() throws IOException, PanelException {
        for (String id : Panels.ids()) {
            Panel panel = load(HEAD + "like = " + id + "\nmirror = both");
            assertTrue(PanelDetails.isMirroredX(panel)
                    && PanelDetails.isMirroredY(panel) != PanelDetails.isMirroredY(Panels.byId(id)));
            assertDraws(panel);
        }
    }

    @Test
    public void theSimulatorsPushCommandNamesTheFile() throws IOException {
        SimulatedShop shop = new SimulatedShop(Path.of("devices.csv"), KeyFolder.beside(Path.of("devices.csv")));
        assertTrue(PushHint.command(shop, load(LIKE), null).contains(" --panel "));
        assertEquals("epaper push FILE --devices devices.csv", PushHint.command(shop, Panels.byId("2in9"), null));
    }

    @Test
    public void aControllerAloneIsEnough() throws IOException, PanelException {
        String size = HEAD + "width = 104\nheight = 212\npitch-micrometres = 229\nfull-ms = 4000\n";
        for (String rest : List.of(
                "controller = SSD1683\nfull-sequence = F7\nred = yes\nram-offset-x = 96\ninit = 01:D3 00 00",
                "controller = ssd1677\nfull-sequence = 0xF7\nram-offset-y = 9",
                "controller = UC8151D\ninit = 00:1F 61:68 00 D4 50:97",
                "controller = UC8176\ninit = 00:1F 61:00 68 00 D4 50:97",
                "controller = UC8179\nred = yes\ninit = 00:0F 61:00 68 00 D4 50:11 07")) {
            assertDraws(load(size + rest));
        }
    }

    @Test
    public void everyValueReachesThePanel() throws IOException {
        load(LIKE + """
                name = Door sign
                pitch-micrometres = 200
                ram-offset-x = 16
                border = black
                busy-line = no
                wait-percent = 150
                min-celsius = -25
                max-celsius = -5
                min-millivolts = 2700
                max-clock-hertz = 2000000
                ping-pong = yes
                full-needs-old-plane = yes
                grey-coding = lightness-swapped
                fast = none
                full-ms = 2222
                partial = 3C:80
                partial-sequence = FF
                partial-ms = 333
                times-measured = yes
                """);
        String values = PanelCatalogue.source(List.of("own"));
        for (String value : ("name = \"Door sign\";pitchMicrometres = 200;ramOffsetX = 16;border = Border.BLACK;"
                        + "timedWaitPercent = 150;minCelsius = -25;maxCelsius = -5;minSupplyMillivolts = 2700;"
                        + "maxClockHertz = 2000000;pingPong = true;fullNeedsOldPlane = true;"
                        + "greyCoding = GreyCoding.LIGHTNESS_SWAPPED;full.typicalMillis = 2222;full.measured = true;"
                        + "full.updateSequence = 247;partial.script = \"3C:80\";partial.updateSequence = 255;"
                        + "partial.typicalMillis = 333")
                .split(";", -1)) {
            assertTrue(value, values.contains("settings." + value + ";"));
        }
        assertFalse(values.contains("settings.fast"));
    }

    @Test
    public void aModeKeepsWhatTheFileLeavesOut() throws IOException {
        Panel panel = load(HEAD + "like = 4in2-v2\nfull-sequence = F4\nfast = 21:40 00 1A:5A");
        assertEquals("21:40 00", PanelDetails.script(panel, RefreshMode.FULL));
        assertEquals(0xF4, PanelDetails.updateSequence(panel, RefreshMode.FULL));
        assertEquals(0xD7, PanelDetails.updateSequence(panel, RefreshMode.FAST));
        assertEquals(1140, panel.typicalMillis(RefreshMode.FAST));
    }

    @Test
    public void aFileReadsAlikeHoweverItWasSaved() throws IOException {
        String text = LIKE + "mirror = x\ninit = 01:F9 00 00 18:80\n";
        load(text);
        String clean = PanelCatalogue.source(List.of("own"));
        for (byte[] saved : List.of(
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.replaceAll("= (.*)", "= \"$1\"").getBytes(UTF_8),
                text.replace("\n", " # note\r\r").replace(" = ", "\t=\u00a0").getBytes(UTF_8),
                text.replace("mirror = x", "Mirror=X")
                        .replace(" 18:80", "\n\t18:80")
                        .getBytes(UTF_8))) {
            PanelOption.parse(Files.write(path(), saved).toString());
            assertEquals(clean, PanelCatalogue.source(List.of("own")));
        }
    }

    @Test
    public void aMistakeIsNamedWithItsLine() throws IOException {
        assertRefused("", "format is missing");
        assertRefused("format = 2\nnew-key = 1", "line 1: format: this tool reads format 1");
        assertRefused(HEAD, "give either like");
        assertRefused("format = 1\nlike = 2in9\nid = 2in9", "line 3: id: 2in9 comes with the library");
        assertRefused("format = 1\nlike = 2in9\nid = a\"b", "line 3: id: use 1 to 16");
        assertRefused(HEAD + "like = own", "line 3: like: no panel 'own'");
        assertRefused(HEAD + "controller = UC8151", "width is missing");
        assertRefused(LIKE + "miror = x", "line 4: miror: no such setting");
        assertRefused(LIKE + "mirror = yes", "line 4: mirror: 'yes' is unknown; use one of none, x, y, both");
        assertRefused(LIKE + "like = 2in9", "line 4: like is also given on line 3");
        assertRefused(LIKE + "mirror: x", "line 4: write key = value");
        assertRefused(LIKE + "width = 1.000", "line 4: width: '1.000' is not a whole number");
        assertRefused(LIKE + "width = 400", "line 4: width: width is 400; use 1 to 200");
        assertRefused(LIKE + "ram-offset-x = 4", "line 4: ram-offset-x");
        assertRefused(LIKE + "ram-offset-y = 4", "add an init whose command 01");
        assertRefused(HEAD + "like = 2in9d\nwidth = 104", "add an init whose command 61");
        assertRefused(LIKE + "wait-percent = 200", "add busy-line = no");
        assertRefused(LIKE + "init = 2A:", "line 4: init: bad script");
        assertRefused(HEAD + "like = 2in66\nfast = 1A:5A\nfast-ms = 900", "fast-sequence is missing");
        assertRefused(LIKE + "fast = none\nfast-ms = 900", "line 5: fast-ms");
        assertRefused(LIKE + "border = red", "needs red glass");
        assertRefused(LIKE + "#".repeat(70_000), "at most 64 KiB");
        assertTrue(CliRun.of(new Main(), "panels", "missing.panel").err().contains("no such file"));
    }

    @Test
    public void checkingAFileFindsScriptsThatContradictIt() throws IOException {
        String ultraChip = HEAD + "like = 2in9b-v3\ninit = ";
        assertRuns("panels", Files.writeString(path(), ultraChip + "00:0F 61:80 01 28"));
        for (String text : List.of(
                ultraChip + "00:1F 61:80 01 28",
                ultraChip + "00:0F",
                ultraChip + "00:0B 61:80 01 28",
                HEAD + "like = 2in13-v4\ninit = 01:C7 00 00",
                HEAD + "like = 2in13-v4\nfull-sequence = C7")) {
            CliRun run = CliRun.of(new Main(), "panels", Files.writeString(path(), text));
            assertEquals(text, 1, run.status());
            assertTrue(run.err(), run.err().contains("fails a full refresh"));
        }
    }

    @Test
    public void commandsTakeTheFileInPlaceOfAnId() throws IOException {
        Path panel = Files.writeString(path(), HEAD + "like = 2in9b-v4\nmirror = x\nbusy-line = no\nram-offset-x = 8");
        Path picture = Files.writeString(folder.getRoot().toPath().resolve("a.pbm"), "P1 2 2 1 0 0 0");
        Path own = picture.resolveSibling("own.ppm");
        Path known = picture.resolveSibling("known.ppm");
        Path trace = picture.resolveSibling("own.trace");
        assertRuns("show", picture, "--panel", panel, "--out", own, "--trace", trace);
        assertRuns("show", picture, "--panel", "2in9b-v4", "--out", known);
        assertEquals(-1, Files.mismatch(known, own));
        assertRuns("replay", trace, "--panel", panel);
        Path products = Project.file("examples/products.csv");
        assertRuns("label", products, "--panel", panel, "--out", own.resolveSibling("labels"));
        assertRuns("sim", "--main", "example.Hello", "--panel", panel, "--png", own.resolveSibling("hello.png"));
        assertRuns("battery", "--panel", panel);
    }

    private static void assertRuns(Object... args) {
        CliRun run = CliRun.of(new Main(), args);
        assertEquals(args[0] + ": " + run.err(), 0, run.status());
    }

    private static void assertDraws(Panel panel) throws PanelException {
        Emulator emulator = Emulator.of(panel.id());
        Driver driver = new Driver(emulator, panel);
        FrameBuffer blank = FrameBuffer.whole(panel.width(), panel.height(), 1);
        FrameBuffer marked = FrameBuffer.whole(panel.width(), panel.height(), 1);
        marked.canvas().fillRect(1, 0, 2, 1);
        if (panel.supports(RefreshMode.PARTIAL)) {
            driver.refresh(RefreshMode.FULL, blank);
            driver.refreshPartial(blank, marked, null);
        } else {
            driver.refresh(RefreshMode.FULL, marked);
        }
        emulator.glass().assertShowsAt(0, 0, ".##.", "....");
        emulator.assertNoMisuse();
    }

    private void assertRefused(String text, String words) throws IOException {
        CliRun run = CliRun.of(new Main(), "panels", Files.writeString(path(), text));
        assertEquals(words, 2, run.status());
        assertTrue(run.err(), run.err().contains(words) && run.err().lines().count() == 1);
    }

    private Panel load(String text) throws IOException {
        return PanelOption.parse(Files.writeString(path(), text).toString());
    }

    private Path path() {
        return folder.getRoot().toPath().resolve("own.panel");
    }
}
