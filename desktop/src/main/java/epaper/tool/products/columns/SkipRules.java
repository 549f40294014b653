package epaper.tool.products.columns;

import epaper.tool.table.Cell;
import epaper.tool.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The cells by which a list says that a row is no shelf item: a system's own, or those under "Active" and the like. */
public final class SkipRules {
    private static final int WORDS_SHOWN = 4;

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
        columns.stream()
                .filter(heading -> heading.is("active") && !profile.isKnown())
                .forEach(status -> doubtOtherWords(status, header));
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

    /** Any word may mean that a row is not for sale, and so may none. A variant without a name goes by its product. */
    private void doubtOtherWords(Heading status, Header header) {
        int name = header.nameColumn();
        Set<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        header.anyRow(row -> (name < 0 || !row.cell(name).isEmpty())
                && why(row, row).isEmpty()
                && words.add(row.cell(status.column()).text())
                && words.size() == WORDS_SHOWN);
        if (words.size() > 1) {
            doubts.add("rows get labels whether they have "
                    + words.stream()
                            .map(word -> word.isEmpty() ? "nothing" : Cell.quote(word))
                            .collect(Collectors.joining(" or "))
                    + " under " + status.quoted() + "; to read only some, give --where HEADER=VALUE");
        }
    }

    /** Someone who exports nothing but drafts, or one store view, wants their labels. */
    private void adopt(Mark mark, Header header, boolean knownSystem) {
        Heading heading = mark.columns().get(0);
        columns.addAll(mark.columns());
        if (mark.values().isEmpty()) {
            // Magento gives each further category a row with neither name nor store.
            int name = header.nameColumn();
            if (header.anyRow(
                    row -> !mark.isOn(row) && (name < 0 || !row.cell(name).isEmpty()))) {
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
