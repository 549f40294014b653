package epaper.tool.products.rows;

import epaper.tool.products.ListSettings;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Currencies;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import epaper.tool.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds rows of text whose cells have slipped, above all by a decimal comma without quotation marks. */
final class RowShapes {
    private static final int MANY = 10;
    private static final Pattern WORDS = Pattern.compile("\\D{0,200}\\p{L}{4}.*");
    private static final String SIGN = "(?: ?\\p{Sc}| ?[A-Z]{3}| zł| kr| Kč)?";
    private static final Pattern WHOLE = Pattern.compile("[^\\d]{0,4}\\d{1,7}|[^\\d]{0,4}\\d{1,3}(?:[. ]\\d{3})+");
    private static final Pattern CENTS = Pattern.compile("\\d\\d?" + SIGN);
    private static final Pattern DECIMALS = Pattern.compile(".*\\d[.,]\\d\\d?(\\D.*)?");
    private static final Pattern WITH_POINT = Pattern.compile("\\d+\\.\\d\\d");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?" + SIGN);

    private final Columns columns;
    private final char separator;
    private final int headerWidth;
    private final int namedWidth;
    private final Map<Integer, Integer> rowsByWidth = new HashMap<>();
    private final ListSettings settings;
    private final Report report;
    private boolean showsDecimals;
    private boolean usesPoint;
    private int rows;
    private int spillingRows;
    private int shortRows;
    private int shortRowsWithWords;
    private int likeCents;
    private int likeUsualCents;
    private int unlikeThousands;

    RowShapes(Columns columns, ListSettings settings, Report report) {
        Table table = columns.header().table();
        this.report = report;
        this.settings = settings;
        this.columns = columns;
        separator = table.separator();
        headerWidth = columns.header().row().cells().size();

        namedWidth = IntStream.range(0, headerWidth)
                        .filter(column -> !columns.header().row().cell(column).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        if (separator != 0) {
            table.scan(this::survey);
        }
    }

    void check(Row row) throws BadCell {
        int width = row.cells().size();
        boolean systematic = columns.profile().isKnown() || (columns.isExport() && rowsByWidth.size() == 1);
        // A system quotes its cells, and a split that is typed in later makes the row too wide.
        if (separator == ',' && (!systematic || width > headerWidth)) {
            for (Field field : List.of(Field.PRICE, Field.SALE_PRICE, Field.FORMER_PRICE)) {
                checkSplit(row, field);
            }
        }
        for (Cell cell : row.cells()) {
            // Even in a column that is not read, a cell that holds a whole row has swallowed a product.
            if (cell.fault() != null
                    && !(columns.profile().isKnown() && width == headerWidth)
                    && cell.text()
                                    .replace(separator + " ", "")
                                    .chars()
                                    .filter(c -> c == separator)
                                    .count()
                            >= headerWidth - 1) {
                throw new BadCell(cell.quoted() + " " + cell.fault());
            }
        }
        // Where many short rows have words for a price, a number in that place is luck.
        if (width < headerWidth && shortRowsWithWords >= MANY && shortRowsWithWords * MANY >= shortRows) {
            throw new BadCell("the row has " + width + " cells and the header " + headerWidth
                    + ", and such rows seem to have lost their empty cells; export the list again");
        }
        if (separator != 0 && 2 * spillingRows < rows && spills(row) && width <= headerWidth) {
            report.warnOfFew(
                    "rows with cells past the last header",
                    row.line(),
                    "the row has a cell past the last header, so its cells may have slipped; check its price");
        }
        if (separator == 0) {
            row.cells().stream()
                    .skip(headerWidth)
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .ifPresent(cell -> report.warnOfFew(
                            "rows with cells past the last header",
                            row.line(),
                            cell.quoted() + " stands past the last header, and is not used"));
        } else if (width > headerWidth) {
            // Some exports end every row with a separator.
            boolean padded = row.cells().stream().skip(headerWidth).allMatch(Cell::isEmpty)
                    && rowsByWidth.get(width) > rowsByWidth.getOrDefault(headerWidth, 0);
            if (!padded) {
                throw new BadCell("the row has " + width + " cells and the header " + headerWidth + "; put a value that"
                        + " holds " + (separator == '\t' ? "a tab" : "'" + separator + "'") + " in quotation marks");
            }
        }
    }

    /** A spreadsheet pads the header to the width of the widest row, which hides that this row is too wide. */
    private boolean spills(Row row) {
        return row.cells().stream().skip(namedWidth).anyMatch(cell -> !cell.isEmpty());
    }

    private boolean survey(Row row) {
        if (columns.header().isAbove(row) && row.filledCells() > 1) {
            rowsByWidth.merge(row.cells().size(), 1, Integer::sum);
            showsDecimals |= DECIMALS.matcher(
                            row.cell(columns.indexOf(Field.PRICE)).text())
                    .matches();
            String next = row.cell(columns.indexOf(Field.PRICE) + 1).text();
            boolean cents = CENTS.matcher(next).matches() && !next.equals("0");
            rows++;
            spillingRows += spills(row) ? 1 : 0;
            if (row.cells().size() < headerWidth) {
                shortRows++;
                String price = row.cell(columns.indexOf(Field.PRICE)).text();
                shortRowsWithWords += WORDS.matcher(price).matches() ? 1 : 0;
            }
            usesPoint |= row.cells().stream()
                    .anyMatch(cell -> WITH_POINT.matcher(cell.text()).matches());
            unlikeThousands += next.contains(".") && !THOUSANDS.matcher(next).matches() ? 1 : 0;
            likeCents += cents ? 1 : 0;
            likeUsualCents += cents && next.matches("\\d?[059](\\D.*)?") ? 1 : 0;
        }
        return true;
    }

    private void checkSplit(Row row, Field field) throws BadCell {
        int column = columns.indexOf(field);
        String whole = row.cell(column).text();
        String next = row.cell(column + 1).text();
        if (!WHOLE.matcher(whole).matches()) {
            return;
        }
        boolean ragged = row.cells().size() != headerWidth
                || columns.header().row().cell(column + 1).isEmpty();
        boolean split = CENTS.matcher(next).matches()
                ? ragged || mayBeCents(row, column + 1)
                : THOUSANDS.matcher(next).matches()
                        && (ragged || (next.contains(".") && whole.length() <= 4 && !isOwnColumnAfter(field)));
        if (split) {
            throw new BadCell(field + " " + Cell.quote(whole + "," + next) + " seems split by its comma; put it in"
                    + " quotation marks or use semicolons (if the " + field + " is " + whole + ", write " + whole
                    + ".00" + (ragged ? "" : " or give --decimal point") + ")");
        }
    }

    /** Returns whether a number such as 120.000 after the field is a cell of its own, as stock or cost is. */
    private boolean isOwnColumnAfter(Field field) {
        return Character.valueOf('.').equals(settings.decimal())
                || (field == Field.PRICE && rowsByWidth.size() == 1 && 2 * unlikeThousands > rows);
    }

    /** A row that leaves out an empty last cell has the right width even when its price is split. */
    private boolean mayBeCents(Row row, int column) {
        // WooCommerce puts the regular price after the sale price, and writes both without idle decimals.
        boolean regularPrice =
                column == columns.indexOf(Field.PRICE) && column + 1 < headerWidth && rowsByWidth.size() == 1;
        if (regularPrice || Character.valueOf('.').equals(settings.decimal()) || isInWholeUnits(row)) {
            return false;
        }
        boolean uniform = rowsByWidth.size() == 1 && !showsDecimals;
        if (uniform && (usesPoint || likeCents < rows || 2 * likeUsualCents < rows)) {
            if (likeCents == rows) {
                report.warnOnce(
                        row.line(),
                        "prices are taken to be whole, and the number after each not to be its cents; if that is"
                                + " right, give --decimal point");
            }
            return false;
        }
        return !showsDecimals
                || (column == columns.indexOf(Field.QUANTITY)
                        && row.cell(column).text().length() > 1);
    }

    private boolean isInWholeUnits(Row row) {
        int column = columns.indexOf(Field.CURRENCY);
        Set<String> codes = Currencies.meanings(
                column < 0
                        ? Objects.toString(settings.currency(), "")
                        : row.cell(column).text());
        return !codes.isEmpty() && codes.stream().allMatch(code -> Currencies.usualDecimals(code) == 0);
    }
}
