package epaper.tool.products.rows;

import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.Skus;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds and counts the rows that are no shelf item. */
public final class NonItems {
    private static final int LINES_SHOWN = 3;
    private static final int MAX_EXPLAINING_LINES = 20;
    private static final String PARENT = "that only head their variants";
    private static final String UNPRICED = "without a price";
    private static final String UNNAMED = "without a name";
    private static final Pattern NO_PRICE = Pattern.compile("(?i)(\\D{0,4}0+([.,]0+)?\\D{0,4})?");
    private static final Pattern AMOUNT = Pattern.compile("\\D{0,5}\\d[\\d.,' ]{0,20}\\D{0,12}");

    /** Odoo heads each group with its number of rows, and with their sums. */
    private static final Pattern GROUP = Pattern.compile(" \\(\\d{1,6}\\)$");

    private static final Pattern SUM = Pattern.compile("-?[\\d.,]+");
    private static final Pattern WORD = Pattern.compile("\\W?\\p{L}{2}");
    private static final Pattern NEGATIVE = Pattern.compile("\\D{0,4}[-(]\\D{0,4}\\d[\\d.,]*\\D{0,4}");

    private final Columns columns;
    private final Map<String, List<Integer>> linesByReason = new LinkedHashMap<>();
    private final Map<String, String> reasonsBySku = new HashMap<>();
    private final Set<String> products = new HashSet<>();
    private boolean grouped;
    private int items;
    private int parents;
    private int firstParentLine;

    public NonItems(Columns columns) {
        this.columns = columns;
    }

    /** The reason follows a number of rows, as in "3 without a price". */
    public void count(int line, String reason) {
        linesByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(line);
    }

    /** Returns the line and reason for each SKU that no product goes by. Its label may show an old price. */
    public Map<String, String> reasonsBySku() {
        return reasonsBySku;
    }

    void passOver(FieldCells cells, String reason) {
        String sku = Skus.plain(cells.unchecked(Field.SKU).text(), columns.shows(Field.SKU, Look.FRACTION));
        passOver(cells.line(), sku.isEmpty() ? cells.unchecked(Field.BARCODE).text() : sku, reason);
    }

    void passOver(int line, String sku, String reason) {
        if (!sku.isEmpty()) {
            reasonsBySku.putIfAbsent(sku, "line " + line + ": " + reason);
        }
    }

    public void tell(Report report) {
        int rows = linesByReason.values().stream().mapToInt(List::size).sum();
        if (rows > 0) {
            report.note("skipped " + rows + (rows == 1 ? " row that is" : " rows that are") + " no shelf item: "
                    + linesByReason.entrySet().stream()
                            .map(entry -> entry.getValue().size() + " " + entry.getKey() + lines(entry.getValue()))
                            .collect(Collectors.joining(", ")));
        }
        List<Integer> unpriced = linesByReason.get(UNPRICED);
        if (unpriced != null && !columns.profile().isKnown()) {
            report.warn(
                    unpriced.get(0), "rows without a price are taken not to be for sale, and get no label; check them");
        }
        List<Integer> unnamed = linesByReason.get(UNNAMED);
        if (unnamed != null) {
            report.warn(unnamed.get(0), "rows with a price but no name get no label; check them");
        }
        // Each such product has at least one variant.
        if (parents > items) {
            report.warn(
                    firstParentLine,
                    parents + " products with variants get no label, and the list has too few rows to hold their"
                            + " variants; export it with them");
        }
    }

    /** Takes the row as it is written, and with what it takes from its product. */
    Optional<String> why(Row written, Row completed, Variants variants) {
        if (variants.product().line() != written.line() && variants.addsNothing(written)) {
            return Optional.of("with only a picture or the like");
        }
        if (variants.isParent(written)) {
            return Optional.of(PARENT);
        }
        Optional<String> reason = columns.skips()
                .why(completed, variants.product())
                .or(() -> byValues(new FieldCells(columns, completed)))
                .or(() -> repetition(new FieldCells(columns, completed), variants));
        if (reason.isEmpty()) {
            items++;
        } else if (!reason.get().equals(UNPRICED) && hasParentWord(written) && parents++ == 0) {
            firstParentLine = written.line();
        }
        return reason;
    }

    private Optional<String> byValues(FieldCells cells) {
        boolean unpriced = Stream.of(Field.PRICE, Field.SALE_PRICE, Field.SURCHARGE)
                .map(cells::unchecked)
                .allMatch(cell -> cell.fault() == null
                        && !cell.calculated()
                        && (NO_PRICE.matcher(cell.text()).matches() || Words.NO_PRICE.include(cell.text())));
        boolean blank = cells.unchecked(Field.NAME).isEmpty() && cells.row().filledCells() > 1;
        if (unpriced && (columns.isExport() || blank)) {
            return Optional.of(UNPRICED);
        }
        if (columns.isExport()
                && NEGATIVE.matcher(cells.unchecked(Field.PRICE).text()).matches()) {
            return Optional.of("with a negative price, as a coupon has");
        }
        if (items == 0 && columns.isExport() && explainsColumns(cells.row())) {
            return Optional.of("with words about the columns");
        }
        if (unpriced && hasParentWord(cells.row())) {
            return Optional.of(PARENT);
        }
        Cell sku = cells.unchecked(Field.SKU);
        Cell name = cells.unchecked(Field.NAME);
        boolean total = (sku.isEmpty() || name.isEmpty())
                && (name.isEmpty() || cells.unchecked(Field.BARCODE).isEmpty())
                && Words.TOTAL.include(sku.text() + name.text());
        boolean totalElsewhere = sku.isEmpty()
                && name.isEmpty()
                && cells.unchecked(Field.BARCODE).isEmpty()
                && (Stream.of(cells.row().cell(0).text().split(" ", -1)).anyMatch(Words.TOTAL::include)
                        || GROUP.matcher(cells.row().cell(0).text()).find());
        if (total || totalElsewhere || headsGroup(cells)) {
            return Optional.of("with a total");
        }
        // With handles, a row without a name is a variant that has been parted from its product.
        return name.isEmpty() && columns.isExport() && !columns.has(Field.HANDLE)
                ? Optional.of(UNNAMED)
                : Optional.empty();
    }

    /** "Eggs (12)" is a product, unless the list begins with such a row and that holds nothing else but sums. */
    private boolean headsGroup(FieldCells cells) {
        boolean heads = (items == 0 || grouped)
                && columns.isExport()
                && (columns.has(Field.SKU) || columns.has(Field.UNIT))
                && cells.unchecked(Field.SKU).isEmpty()
                && cells.unchecked(Field.BARCODE).isEmpty()
                && GROUP.matcher(cells.row().cell(0).text()).find()
                && cells.row().cells().stream()
                        .skip(1)
                        .allMatch(cell ->
                                cell.isEmpty() || SUM.matcher(cell.text()).matches());
        grouped |= heads;
        return heads;
    }

    /** Tills give a product a row for each of its barcodes. */
    private Optional<String> repetition(FieldCells cells, Variants variants) {
        if (!columns.isExport()
                || !variants.recurs(cells.unchecked(Field.SKU).text())
                || cells.unchecked(Field.BARCODE).isEmpty()) {
            return Optional.empty();
        }
        String product = Stream.of(Field.values())
                .filter(field -> field != Field.BARCODE && field != Field.LINK)
                .flatMap(field -> columns.all(field).stream())
                .map(heading -> cells.row().cell(heading.column()).text())
                .collect(Collectors.joining("\n"));
        return products.add(product) ? Optional.empty() : Optional.of("that repeat an earlier product");
    }

    /** Marketplaces and ERPNext put such rows below the header. A product's row would have a number somewhere. */
    private boolean explainsColumns(Row row) {
        return row.line() <= columns.header().row().line() + MAX_EXPLAINING_LINES
                && row.cells().stream()
                        .map(Cell::text)
                        .noneMatch(text -> AMOUNT.matcher(text).matches())
                && WORD.matcher(row.cell(columns.indexOf(Field.PRICE)).text()).lookingAt();
    }

    static boolean hasParentWord(Row row) {
        return row.cells().stream().map(Cell::text).anyMatch(Words.PARENT::include);
    }

    private static String lines(List<Integer> lines) {
        return (lines.size() == 1 ? " (line " : " (lines ")
                + lines.stream().limit(LINES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > LINES_SHOWN ? ", …)" : ")");
    }
}
