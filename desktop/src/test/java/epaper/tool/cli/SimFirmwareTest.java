package epaper.tool.cli;

import static epaper.tool.cli.SimRuns.sim;
import static epaper.tool.cli.SimRuns.succeed;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import epaper.label.LabelMain;
import epaper.teavm.Firmware;
import epaper.teavm.FirmwareSettings;
import epaper.teavm.qemu.PanelQuestion;
import epaper.tool.Project;
import epaper.tool.firmware.Images;
import example.WallClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code sim --firmware}, without a window. */
public class SimFirmwareTest {
    private static final String PANEL = "2in9";
    private static final Path PRODUCTS = Project.file("examples/products.csv");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @After
    public void noQemuIsLeft() {
        assertEquals(List.of(), qemusOf(ProcessHandle.current()));
    }

    @Test
    public void theClockGivesTheExportsOfItsMainClass() throws IOException {
        String out = succeed(
                "--firmware",
                elf(WallClock.class),
                "--panel",
                PANEL,
                "--for",
                "150s",
                "--png",
                file("image.png"),
                "--gif",
                file("image.gif"),
                "--vcd",
                file("image.vcd"));
        succeed("--main", WallClock.class.getName(), "--for", "150s", "--png", file("jvm.png"));
        assertArrayEquals(Files.readAllBytes(file("jvm.png")), Files.readAllBytes(file("image.png")));
        assertTrue(out, out.contains("00:02:00 partial refresh") && out.contains("3 of 3 refreshes"));
        assertTrue(Files.size(file("image.vcd")) > 100_000);
    }

    @Test
    public void whatItPrintsComesOutAsItIsAndItMayReturn() throws IOException {
        String out = succeed("--firmware", elf(Mishaps.class), "--temperature", Mishaps.RETURNS, "--for", "1m");
        assertTrue(out, out.startsWith("  Grüße from 2in9\nno end of line\nfirmware.elf returned from main\n"));
    }

    @Test
    public void aProgramThatStaysAwakeStopsOnTime() throws IOException {
        String out = succeed("--firmware", elf(Mishaps.class), "--temperature", Mishaps.COUNTS_SECONDS, "--for", "90s");
        assertTrue(out, out.contains("second 89\n") && !out.contains("second 91"));
    }

    @Test
    public void eachKindOfCrashIsNamedAndFailsTheRun() throws IOException {
        fail(Mishaps.THROWS, "crashed: uncaught .*IllegalStateException: on purpose");
        fail(Mishaps.HOARDS, "crashed: .*(out of memory|OutOfMemoryError)");
        fail(Mishaps.RECURSES, "crashed: .*(overflows the stack|StackOverflowError)");
        fail(Mishaps.STARVES_WATCHDOG, "(crashed: the watchdog was not fed|runs on without waiting)");
        fail(Mishaps.SPINS, "runs on without waiting");
    }

    @Test(timeout = 600_000)
    public void pushReachesALabelImage() throws Exception {
        Path list = file("devices.csv");
        Object[] arguments = {
            "--firmware",
            elf(LabelMain.class),
            "--headless",
            "--products",
            PRODUCTS,
            "--port",
            0,
            "--devices",
            list,
            "--out",
            file("glass")
        };
        Path glass = file("glass/44F0-BBA9-1EEC.png");
        FutureTask<CliRun> sim = new FutureTask<>(() -> CliRun.of(new SimCommand(), arguments));
        Thread thread = new Thread(sim);
        thread.start();
        try {
            while (!Files.exists(glass) && !sim.isDone()) {
                Thread.sleep(50);
            }
            CliRun push = CliRun.of(new PushCommand(), PRODUCTS, "--devices", list, "--timeout", 60);
            assertEquals(push.err(), 0, push.status());
            assertTrue(push.out(), push.out().contains("updated"));
        } finally {
            thread.interrupt();
        }
        assertEquals(sim.get().err(), 0, sim.get().status());
        succeed(PRODUCTS, "--labels", 1, "--png", file("jvm.png"));
        assertArrayEquals(Files.readAllBytes(file("jvm.png")), Files.readAllBytes(glass));
    }

    @Test
    public void aFileThatIsNoImageForThisPanelIsRefused() throws IOException {
        Path elf = elf(Mishaps.class);
        byte[] bytes = Files.readAllBytes(elf);
        refuse("does not exist", file("nothing.elf"));
        refuse("is not a file", folder.getRoot());
        refuse("not an ELF file", PRODUCTS);
        refuse("not an ELF file", Files.write(file("empty.elf"), new byte[0]));
        refuse(
                "not firmware.bin",
                Files.write(file("firmware.bin"), build(Mishaps.class).binary()));
        for (int length : new int[] {20, 5000, bytes.length / 2, bytes.length - 100}) {
            refuse("cut short", Files.write(file("short.elf"), Arrays.copyOf(bytes, length)));
        }
        refuse("built for the panel 2in9, not 1in54", elf, "--panel", "1in54");
        refuse("leave out --main", elf, "--main", "example.Hello");
        refuse("in place of the labels", elf, PRODUCTS);
    }

    @Test
    public void anImageThatDoesNotStateItsPanelCanBeAsked() throws IOException {
        assertEquals(Optional.of(PANEL), PanelQuestion.ask(build(Mishaps.class)));
    }

    @Test(timeout = 600_000)
    public void withoutQemuItSaysWhatToInstall() throws IOException, InterruptedException {
        ProcessBuilder builder = tool("--for", "1s").redirectErrorStream(true);
        builder.environment().put("PATH", folder.getRoot().toString());
        Process tool = builder.start();
        List<String> lines = tool.inputReader().lines().toList();
        assertEquals(1, tool.waitFor());
        assertTrue(lines.toString(), lines.get(lines.size() - 1).matches("epaper: .*install qemu-system-arm.*"));
    }

    @Test(timeout = 600_000)
    public void qemuEndsEvenIfTheToolIsKilled() throws IOException, InterruptedException {
        Process tool =
                tool("--headless", "--temperature", "" + Mishaps.COUNTS_SECONDS).start();
        List<ProcessHandle> qemus;
        try {
            assertNotNull(tool.inputReader().readLine());
            qemus = qemusOf(tool.toHandle());
        } finally {
            tool.destroyForcibly().waitFor();
        }
        assertEquals(1, qemus.size());
        // One that has ended, and that nobody has yet collected, has no command.
        while (qemus.get(0).info().command().isPresent()) {
            Thread.sleep(50);
        }
    }

    private static List<ProcessHandle> qemusOf(ProcessHandle parent) {
        return parent.children()
                .filter(child -> child.info().command().orElse("").contains("qemu"))
                .toList();
    }

    private ProcessBuilder tool(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "sim",
                "--firmware",
                elf(Mishaps.class).toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    private void fail(int mishap, String message) throws IOException {
        Files.deleteIfExists(file("last.png"));
        CliRun run = sim("--firmware", elf(Mishaps.class), "--temperature", mishap, "--png", file("last.png"));
        assertEquals(run.err(), 1, run.status());
        assertTrue(run.err(), run.err().matches("epaper: firmware.elf " + message + ".*\n"));
        assertTrue(Files.exists(file("last.png")));
    }

    private void refuse(String message, Object... arguments) {
        CliRun run = sim(Stream.concat(Stream.of("--png", file("out.png"), "--firmware"), Arrays.stream(arguments))
                .toArray());
        assertEquals(run.err(), 2, run.status());
        assertTrue(run.err(), run.err().contains(message) && run.err().lines().count() == 1);
        assertFalse(Files.exists(file("out.png")));
    }

    private Path elf(Class<?> main) throws IOException {
        return Files.write(file("firmware.elf"), build(main).elf());
    }

    private static Firmware build(Class<?> main) {
        // Another test needs the label for all five panels, and they share the translation.
        return main == LabelMain.class
                ? Images.forEveryPanel(main).get(PANEL)
                : Images.build(FirmwareSettings.of(main.getName()), PANEL);
    }

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }
}
