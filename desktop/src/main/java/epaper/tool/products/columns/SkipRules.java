package epaper.tool.products.columns;

import epaper.tool.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The cells by which a list says that a row is no shelf item: a system's own, or those under "Active" and the like. */
public final class SkipRules {
    private final List<Mark> marks = new ArrayList<>();
    private final List<Heading> columns = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    SkipRules(Header header, Profile profile, List<ColumnValues> values, ColumnMapping mapping) {
        List<Heading> overruled = mapping.headers().stream()
                .flatMap(name -> header.named(name).stream())
                .toList();
        List<Mark> candidates = new ArrayList<>(profile.marks("skip", "skip-filled"));
        if (!profile.isKnown()) {
            for (Heading heading : header.headings()) {
                // Where most rows say no, the column means something else, or 0 stands for "in order".
                boolean plain = !values.get(heading.column()).mostlyDenies();
                if (heading.is("active")) {
                    if (!plain && values.get(heading.column()).holdsFlags() && !overruled.contains(heading)) {
                        doubts.add("most rows say no under " + heading.quoted()
                                + ", and still get labels; to leave them out, give --where HEADER=VALUE");
                    }
                    if (leavesSomeBlank(header, heading, values.get(heading.column()))
                            && !overruled.contains(heading)) {
                        doubts.add("rows with nothing under " + heading.quoted()
                                + " get labels too; if they are not for sale, give --where HEADER=VALUE");
                    }
                    candidates.add(new Mark(List.of(heading), plain ? List.of("inactive", "no") : List.of("inactive")));
                } else if (heading.is("type")) {
                    candidates.add(new Mark(List.of(heading), List.of("no goods")));
                } else if (heading.is("retired")) {
                    candidates.add(new Mark(List.of(heading), List.of("yes")));
                }
            }
        }
        candidates.stream()
                .filter(mark ->
                        !mark.columns().isEmpty() && mark.columns().stream().noneMatch(overruled::contains))
                .forEach(mark -> adopt(mark, header, profile.isKnown()));
    }

    /** Returns what shows that the row is no shelf item, going by its product's first row where it is silent. */
    public Optional<String> why(Row row, Row product) {
        for (Mark mark : marks) {
            Heading heading = mark.columns().get(0);
            // Shopify gives the status on a product's first row only.
            Row telling = row.cell(heading.column()).isEmpty() ? product : row;
            if (mark.isOn(telling)) {
                return Optional.of("with " + heading.quoted() + " "
                        + telling.cell(heading.column()).quoted());
            }
        }
        return Optional.empty();
    }

    List<Heading> columns() {
        return columns;
    }

    List<String> doubts() {
        return doubts;
    }

    /** Some systems write yes or nothing. A variant without a name goes by its product. */
    private static boolean leavesSomeBlank(Header header, Heading heading, ColumnValues seen) {
        int name = header.nameColumn();
        return seen.telling() == seen.filled()
                && seen.mostly(ColumnValues.Look.YES)
                && header.anyRow(row ->
                        row.cell(heading.column()).isEmpty() && !row.cell(name).isEmpty());
    }

    /** Someone who exports nothing but drafts, or one store view, wants their labels. */
    private void adopt(Mark mark, Header header, boolean knownSystem) {
        Heading heading = mark.columns().get(0);
        columns.addAll(mark.columns());
        if (mark.values().isEmpty()) {
            if (header.anyRow(row -> !mark.isOn(row))) {
                marks.add(mark);
            }
        } else if (!heading.is("active", "retired")
                || header.anyRow(row ->
                        (heading.is("retired") || !row.cell(heading.column()).isEmpty()) && !mark.isOn(row))) {
            marks.add(mark);
            if (!knownSystem && header.anyRow(mark::isOn)) {
                doubts.add(heading.quoted()
                        + " is taken to say which rows are for sale; to label the others too, give --ignore "
                        + heading.quoted());
            }
        } else if (header.anyRow(row -> !row.cell(heading.column()).isEmpty())) {
            doubts.add("by " + heading.quoted() + " no row is for sale yet, so all get labels");
        }
    }
}
