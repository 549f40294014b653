package epaper.tool.bench;

import epaper.driver.Panel;
import epaper.driver.Panels;
import epaper.teavm.ScratchFolder;
import epaper.tool.io.FailureException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Times the {@code label} command on invented lists. Each run is a new JVM, since a user waits for its start too. */
public final class LabelBenchmark {
    private static final int PRODUCTS = 10_000;
    private static final int POLL_MILLIS = 50;
    private static final String MAIN = "epaper.tool.cli.Main";
    private static final String HEAP = "-Xmx256m";
    private static final String BUILT_IN = "the built-in layout";
    private static final String OWN = "a shop's own template";
    private static final String RED = "2in9b-v4";
    private static final String LARGEST = "13in3k";

    private final PrintWriter out;

    /** A run that lacks a font has its message, and its times mean nothing. */
    private record Run(double seconds, double cpuSeconds, Optional<String> noFont) {}

    public LabelBenchmark(PrintWriter out) {
        this.out = out;
    }

    public void builtIn() {
        BenchmarkPanels.IDS.forEach(id -> measure(PRODUCTS, InventedList.LATIN, BUILT_IN, id));
    }

    public void scripts() {
        for (InventedList list : List.of(InventedList.CHINESE, InventedList.THAI, InventedList.ARABIC)) {
            measure(PRODUCTS, list, BUILT_IN, "2in9");
            measure(PRODUCTS, list, BUILT_IN, LARGEST);
        }
    }

    /** The last is the slowest that is known: Chinese beside a font of the shop's own, on the largest panel. */
    public void templates() {
        measure(PRODUCTS, InventedList.LATIN, "square", "1in54-v2");
        measure(PRODUCTS, InventedList.LATIN, "shelf", "2in9");
        measure(PRODUCTS, InventedList.LATIN, "market", LARGEST);
        measure(PRODUCTS, InventedList.LATIN, OWN, RED);
        measure(PRODUCTS, InventedList.LATIN, OWN, LARGEST);
        measure(PRODUCTS, InventedList.CHINESE, OWN, LARGEST);
    }

    public void growth() {
        for (int products : List.of(PRODUCTS / 10, PRODUCTS, PRODUCTS * 10)) {
            measure(products, InventedList.LATIN, OWN, RED);
        }
    }

    public static double seconds(Panel panel, int products) {
        return run(products, InventedList.LATIN, BUILT_IN, panel.id()).seconds;
    }

    private void measure(int products, InventedList list, String design, String panel) {
        Run run = run(products, list, design, panel);
        String result = run.noFont
                .map(message -> "not measured (" + message + ")")
                .orElse(String.format(Locale.ROOT, "%.1f s, and %.1f s of CPU", run.seconds, run.cpuSeconds));
        out.printf(Locale.ROOT, "%,d %s names in %s on %s: %s%n", products, list.script, design, panel, result);
        out.flush();
    }

    /** Any design but the built-in layout and the shop's own is a shipped template's name. */
    private static Run run(int products, InventedList list, String design, String panel) {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path folder = scratch.path();
            Files.writeString(folder.resolve("list.csv"), list.csv(products));
            List<String> arguments = new ArrayList<>(List.of(
                    "label", folder.resolve("list.csv").toString(), "--panel", panel, "--out", folder.toString()));
            if (!design.equals(BUILT_IN)) {
                arguments.add("--template");
                arguments.add(design.equals(OWN) ? ownTemplate(folder, Panels.byId(panel)) : design);
            }
            return time(arguments, folder.resolve("log"));
        } catch (IOException e) {
            throw new FailureException("the benchmark cannot run in a temporary folder: " + e.getMessage(), e);
        }
    }

    private static String ownTemplate(Path folder, Panel panel) throws IOException {
        int height = 296 * Math.min(panel.width(), panel.height()) / Math.max(panel.width(), panel.height());
        try (InputStream in = LabelBenchmark.class.getResourceAsStream("own.svg")) {
            String svg = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Files.writeString(folder.resolve("own.svg"), svg.replace("0 0 296 128", "0 0 296 " + height))
                    .toString();
        }
    }

    private static Run time(List<String> arguments, Path log) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-cp",
                System.getProperty("java.class.path"),
                MAIN));
        command.addAll(arguments);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Duration cpu = awaitEnd(process);
        double seconds = (System.nanoTime() - start) / 1e9;
        List<String> said = Files.readAllLines(log);
        Optional<String> noFont =
                said.stream().filter(line -> line.contains("; install ")).findFirst();
        if (process.exitValue() != 0 && noFont.isEmpty()) {
            throw new FailureException("the benchmark's labels were not made: "
                    + String.join(" ", said.subList(Math.max(0, said.size() - 2), said.size())));
        }
        return new Run(seconds, cpu.toMillis() / 1e3, noFont);
    }

    /** Returns the CPU time, which can be read only while the process lives. */
    private static Duration awaitEnd(Process process) {
        Duration cpu = Duration.ZERO;
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                cpu = process.info().totalCpuDuration().orElse(cpu);
            }
            return cpu;
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new FailureException("the benchmark was interrupted", e);
        }
    }
}
