package epaper.tool.cli;

import epaper.driver.Panel;
import epaper.driver.PanelDetails;
import epaper.driver.Panels;
import epaper.driver.RefreshMode;
import epaper.teavm.PanelCatalogue;
import epaper.tool.io.BadInputException;
import epaper.tool.panel.PanelTrial;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "panels",
        description = "Lists the panels and what each can do, or checks a panel file.",
        footer = "%nExamples:%n  epaper panels%n  epaper panels 2in9b-v4%n  epaper panels --java 2in9")
final class PanelsCommand implements Runnable {
    private static final double MICROMETRES_PER_INCH = 25400;
    private static final String LEGEND = """
            A time with ~ is an estimate. MARKED is the revision printed on the product.
            RESTS ON names the sources that the driver's commands are checked against. None was tried on hardware.""";

    private record Column(String title, Function<Panel, String> text) {}

    private static final List<Column> ABILITIES = List.of(
            new Column("ID", Panel::id),
            new Column("NAME", Panel::name),
            new Column("PIXELS", panel -> panel.width() + "x" + panel.height()),
            new Column("DPI", panel -> "" + Math.round(MICROMETRES_PER_INCH / panel.pitchMicrometres())),
            new Column("COLOURS", PanelsCommand::colours),
            new Column("REFRESH MODES", PanelsCommand::modes));

    private static final List<Column> IDENTITY = List.of(
            new Column("ID", Panel::id),
            new Column("MARKED", PanelDetails::revision),
            new Column("FAMILY", panel -> panel.generation().isUc81xx() ? "UC81xx" : "SSD16xx"),
            new Column("LOOKS LIKE", PanelDetails::lookalikes),
            new Column("RESTS ON", PanelDetails::basis));

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PANEL", description = "Ids or panel files. The default is every known panel.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--id", description = "Print only the ids.")
    private boolean idsOnly;

    @Option(
            names = "--java",
            description = "Print an epaper/driver/Catalogue.java with only these panels, for a MicroEJ project.")
    private boolean java;

    @Override
    public void run() {
        if (java && idsOnly) {
            throw new BadInputException("give either --id or --java");
        }
        PrintWriter out = spec.commandLine().getOut();
        List<Panel> panels = (names.isEmpty() ? List.of(Panels.ids()) : names)
                .stream().map(PanelOption::parse).toList();
        List<String> ids = panels.stream().map(Panel::id).toList();
        if (java) {
            out.print(PanelCatalogue.source(ids));
        } else if (idsOnly) {
            ids.forEach(out::println);
        } else {
            table(out, ABILITIES, panels);
            table(out, IDENTITY, panels);
            LEGEND.lines().forEach(out::println);
            panels.stream()
                    .filter(panel -> !List.of(Panels.ids()).contains(panel.id()))
                    .forEach(PanelTrial::run);
        }
    }

    private static void table(PrintWriter out, List<Column> columns, List<Panel> panels) {
        List<StringBuilder> lines = new ArrayList<>();
        for (Column column : columns) {
            List<String> cells = new ArrayList<>(List.of(column.title()));
            panels.stream().map(column.text()).forEach(text -> cells.add(text.isEmpty() ? "-" : Cli.oneLine(text)));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int row = 0; row < cells.size(); row++) {
                if (row == lines.size()) {
                    lines.add(new StringBuilder());
                }
                lines.get(row)
                        .append(cells.get(row))
                        .append(" ".repeat(width + 2 - cells.get(row).length()));
            }
        }
        lines.forEach(line -> out.println(line.toString().stripTrailing()));
        out.println();
    }

    private static String colours(Panel panel) {
        return "black, white" + (panel.hasRed() ? ", red" : panel.supports(RefreshMode.GREY) ? ", greys" : "");
    }

    private static String modes(Panel panel) {
        return Arrays.stream(RefreshMode.values())
                .filter(panel::supports)
                .map(mode -> String.format(
                        Locale.ROOT,
                        "%s %s%.1f s",
                        mode,
                        PanelDetails.isTimeMeasured(panel, mode) ? "" : "~",
                        panel.typicalMillis(mode) / 1000.0))
                .collect(Collectors.joining(", "));
    }
}
