package epaper.tool.cli;

import epaper.tool.bench.LabelBenchmark;
import epaper.tool.bench.PushBenchmark;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "benchmark",
        subcommands = RadioBenchmarkCommand.class,
        description = {
            "Measures the figures in the manual.",
            "On Debian and Ubuntu it installs the ARM compiler and QEMU if they are missing."
        },
        footer = {"%nExample:", "  epaper benchmark drawing --profile"})
final class BenchmarkCommand implements Runnable {
    @SuppressWarnings("ConstantField") // Spelt as they are typed.
    enum Section {
        bus,
        drawing,
        memory,
        wakes,
        labels,
        templates,
        scripts,
        growth,
        push
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SECTION", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Section> sections = List.of(Section.values());

    @Option(names = "--profile", description = "Splits the instructions for drawing by C function.")
    private boolean profile;

    @Option(names = "--record", paramLabel = "FILE", description = "Writes the wakes' counts for the battery model.")
    private Path record;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        FirmwareBenchmarks firmware =
                new FirmwareBenchmarks(out, spec.commandLine().getErr());
        LabelBenchmark labels = new LabelBenchmark(out);
        for (Section section : sections) {
            switch (section) {
                case bus -> BusBenchmark.run(out);
                case labels -> labels.builtIn();
                case templates -> labels.templates();
                case scripts -> labels.scripts();
                case growth -> labels.growth();
                case push -> PushBenchmark.run(out);
                case drawing -> firmware.drawing(profile);
                case memory -> firmware.memory();
                case wakes -> firmware.wakes(record);
            }
            out.println();
        }
    }
}
