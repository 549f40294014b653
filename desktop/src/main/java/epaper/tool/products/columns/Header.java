package epaper.tool.products.columns;

import epaper.tool.io.BadInputException;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import epaper.tool.table.Table;
import epaper.tool.table.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of a table, taken as its header. */
public final class Header {
    private static final int MAX_TITLE_ROWS = 50;
    private static final int MAX_COLUMNS = 2000;
    private static final Pattern AMOUNT = Pattern.compile("\\p{Sc}? ?\\d+[.,]\\d\\d? ?\\p{Sc}?");

    private final Table table;
    private final Row row;
    private final ColumnMapping mapping;
    private final List<Heading> headings;

    private Header(Table table, Row row, ColumnMapping mapping) {
        this(table, row, mapping, List.of());
    }

    private Header(Table table, Row row, ColumnMapping mapping, List<String> english) {
        this.table = table;
        this.row = row;
        this.mapping = mapping;
        headings = IntStream.range(0, Math.min(MAX_COLUMNS, row.cells().size()))
                .mapToObj(column -> column < english.size()
                        ? Heading.of(column, english.get(column))
                                .writtenAs(row.cell(column).text())
                        : Heading.of(column, row.cell(column).text()))
                .toList();
    }

    /** The right sheet or separator is the one under which a row reads as a header. */
    public static Header find(List<Table> tables, ColumnMapping mapping, Report report) {
        List<Header> best = new ArrayList<>();
        Comparator<Header> merit = Comparator.comparing(Header::isComplete)
                .thenComparingLong(Header::score)
                .thenComparingLong(header -> header.row.filledCells());
        BadInputException failure = null;
        for (Table table : tables) {
            List<Header> headers = new ArrayList<>();
            try {
                table.scan(row -> addCandidate(headers, table, row, mapping));
            } catch (BadInputException e) {
                failure = e;
            }
            headers.stream().max(merit).ifPresent(best::add);
        }
        List<Header> sheets = best.stream()
                .filter(header -> header.table.sheet() != null && header.mayHeadProducts())
                .toList();
        if (sheets.size() <= 1
                && failure != null
                && best.stream().noneMatch(header -> header.isComplete() || header.score() > 1)) {
            throw failure;
        }
        if (best.isEmpty()) {
            throw report.fatal("it is empty; it needs a header such as sku,name,price");
        }
        Header first = Collections.max(best, merit);
        if (first.table.sheet() == null) {
            Titles.check(first, report);
            return first;
        }
        return SheetChoice.among(sheets.size() > 1 ? sheets : List.of(first), best.size(), report);
    }

    /** Returns whether to read on. The row below the first may show in which language that is a header. */
    private static boolean addCandidate(List<Header> headers, Table table, Row row, ColumnMapping mapping) {
        if (headers.size() == 1) {
            Row first = headers.get(0).row;
            List<String> english = ColumnOrder.inEnglish(first, row);
            if (!english.isEmpty()) {
                headers.set(0, new Header(table, first, mapping, english));
                return false;
            }
        }
        boolean found = !headers.isEmpty() && headers.get(headers.size() - 1).isComplete();
        if (found || headers.size() > MAX_TITLE_ROWS) {
            return false;
        }
        headers.add(new Header(table, row, mapping));
        return true;
    }

    public Table table() {
        return table;
    }

    public Row row() {
        return row;
    }

    /** Returns whether the row lies below the header, and is not the header again. */
    public boolean isAbove(Row other) {
        return other.line() > row.line()
                && !headings.stream()
                        .allMatch(heading -> heading.text().isEmpty()
                                || other.cell(heading.column()).text().equals(heading.text()));
    }

    List<Heading> headings() {
        return headings;
    }

    /** Returns the columns that a user means: those spelled or quoted so or, failing that, spelled alike. */
    List<Heading> named(String name) {
        List<Heading> exact = headings.stream()
                .filter(heading -> heading.text().equalsIgnoreCase(name)
                        || (heading.place().equals(name) && nameOf(heading).equals(name))
                        || heading.quoted().equals("'" + name + "'"))
                .toList();
        String key = Tables.headerKey(name);
        return !exact.isEmpty() || key.isEmpty()
                ? exact
                : headings.stream()
                        .filter(heading -> Tables.headerKey(heading.text()).equals(key))
                        .toList();
    }

    /** Returns the column's header or, if that does not single it out, its place. */
    String nameOf(Heading heading) {
        return heading.text().isEmpty()
                        || headings.stream()
                                        .filter(other -> other.text().equalsIgnoreCase(heading.text()))
                                        .count()
                                > 1
                ? heading.place()
                : heading.text();
    }

    /** Returns whether the row holds an amount and next to no known header, as a product's row does. */
    boolean seemsProduct() {
        return score() <= 1
                && headings.stream()
                        .anyMatch(heading -> AMOUNT.matcher(heading.text()).matches());
    }

    private boolean isComplete() {
        return has(Field.NAME) && has(Field.PRICE);
    }

    private boolean mayHeadProducts() {
        return has(Field.NAME)
                && (has(Field.PRICE)
                        || (!mapping.columns().containsKey(Field.PRICE)
                                && headings.stream()
                                        .anyMatch(heading -> heading.is("price") || heading.speaksOfSelling())));
    }

    /** A sheet of settings may be headed "Value" and "Description" too, and a blank form has no price in it. */
    boolean hasClearPrices() {
        List<Heading> prices =
                columns(Field.PRICE, heading -> heading.kind().endsWith("price") && !heading.is("vague-price"));
        return anyRow(other ->
                prices.stream().anyMatch(price -> !other.cell(price.column()).isEmpty()));
    }

    int nameColumn() {
        return columns(Field.NAME, heading -> heading.is("name")).stream()
                .min(Comparator.comparingInt(Heading::rank))
                .orElse(Heading.NONE)
                .column();
    }

    /** Looks below the header, and passes over rows with a single cell. */
    public boolean anyRow(Predicate<Row> test) {
        boolean[] found = {false};
        table.scan(other -> {
            found[0] = isAbove(other) && other.filledCells() > 1 && test.test(other);
            return !found[0];
        });
        return found[0];
    }

    Header over(Table other) {
        return new Header(other, row, mapping);
    }

    /** Returns the columns that the user gave the field or, failing that, those that fit. */
    private List<Heading> columns(Field field, Predicate<Heading> fits) {
        return mapping.columns().containsKey(field)
                ? mapping.columns().get(field).stream()
                        .flatMap(name -> named(name).stream())
                        .toList()
                : headings.stream().filter(fits).toList();
    }

    private boolean has(Field field) {
        return !columns(
                        field,
                        heading -> heading.isKnownWhole() && heading.kind().endsWith(field.toString()))
                .isEmpty();
    }

    private long score() {
        long named = mapping.columns().values().stream()
                .flatMap(List::stream)
                .filter(name -> !named(name).isEmpty())
                .count();
        return named
                + headings.stream()
                        .filter(heading -> heading.isKnownWhole() || heading.is("price"))
                        .map(Heading::kind)
                        .distinct()
                        .count();
    }
}
