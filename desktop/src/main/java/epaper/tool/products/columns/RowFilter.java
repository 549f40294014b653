package epaper.tool.products.columns;

import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import epaper.tool.table.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rows of a list that have one value in one column, such as those of one store. */
public record RowFilter(Header header, int column, String value) implements Table {
    private static final int VALUES_SHOWN = 8;

    /** Takes a value for each header, and refuses one that no row has. */
    public static Header apply(Header whole, Map<String, String> values, Report report) {
        Header header = whole;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            List<Heading> named = header.named(entry.getKey());
            if (named.size() != 1) {
                throw report.fatal(
                        header.row().line(),
                        (named.isEmpty() ? "no column is" : "several columns are") + " headed "
                                + Cell.quote(entry.getKey()) + "; name another with --where HEADER=VALUE");
            }
            RowFilter filter = new RowFilter(
                    header, named.get(0).column(), Cell.of(entry.getValue()).text());
            filter.tell(named.get(0), report);
            header = header.over(filter);
        }
        return header;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        int name = header.nameColumn();
        boolean[] kept = {false};
        header.table().scan(row -> {
            if (!header.isAbove(row)) {
                return true;
            }
            // Web shops say what variants share on their product's first row only.
            if (!row.cell(column).isEmpty() || name < 0 || !row.cell(name).isEmpty()) {
                kept[0] = row.cell(column).text().equalsIgnoreCase(value);
            }
            // The value of a row that is too wide may have slipped, and the row must get its error.
            boolean slipped = separator() != 0
                    && row.cells().stream().skip(header.row().cells().size()).anyMatch(cell -> !cell.isEmpty());
            return !(kept[0] || slipped) || visitor.test(row);
        });
    }

    @Override
    public char separator() {
        return header.table().separator();
    }

    private void tell(Heading heading, Report report) {
        int[] kept = {0};
        scan(row -> ++kept[0] > 0);
        if (kept[0] == 0 && header.anyRow(row -> true)) {
            Set<String> values = new LinkedHashSet<>();
            header.anyRow(row -> values.add(row.cell(column).text()) && values.size() == VALUES_SHOWN);
            throw report.fatal("no row has " + Cell.quote(value) + " under " + heading.quoted()
                    + ", which holds the likes of "
                    + values.stream().map(Cell::quote).collect(Collectors.joining(", "))
                    + "; name one with --where HEADER=VALUE");
        }
        int name = header.nameColumn();
        header.anyRow(row -> {
            Cell cell = row.cell(column);
            boolean general = cell.isEmpty() || cell.text().equals("*") || Words.EVERYWHERE.include(cell.text());
            if (general
                    && !cell.text().equalsIgnoreCase(value)
                    && !row.cell(name).isEmpty()) {
                report.warnOnce(
                        row.line(),
                        "products with " + (cell.isEmpty() ? "nothing" : cell.quoted()) + " under " + heading.quoted()
                                + " are not read, although their prices may hold everywhere");
            }
            return false;
        });
        report.note("only the rows with " + Cell.quote(value) + " under " + heading.quoted() + " are read: " + kept[0]);
    }
}
