package epaper.tool.products;

import epaper.tool.io.BadInputException;
import epaper.tool.products.columns.ColumnChoice;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Header;
import epaper.tool.products.columns.HeaderWords;
import epaper.tool.products.columns.RowFilter;
import epaper.tool.products.rows.NonItems;
import epaper.tool.products.rows.RowReader;
import epaper.tool.table.Cell;
import epaper.tool.table.CodePageClues;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import epaper.tool.table.Table;
import epaper.tool.table.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A shop's product list, from CSV or XLSX. Unless bad rows are skipped, one with any error gives no product at all. */
public final class ProductList {
    static final int MAX_PRODUCTS = 100_000;

    /** A workbook can repeat one long text in every row at no cost in size. */
    private static final int MAX_TEXT_BYTES = 64 << 20;

    private final ListSettings settings;
    private final Report report;
    private final Map<String, ListedProduct> products = new LinkedHashMap<>();
    private final Map<String, Integer> linesBySku = new HashMap<>();
    private final Map<String, String> problemsBySku = new HashMap<>();
    private final Map<String, Integer> columnsByKey = new HashMap<>();
    private List<String> headers = List.of();
    private ColumnMapping mapping = ColumnMapping.NONE;
    private SimilarRows similar;
    private int rows;
    private int leftOut;
    private long textBytes;

    private ProductList(ListSettings settings, Report report) {
        this.settings = settings;
        this.report = report;
    }

    /**
     * Reads the report's file, and tells the report how it was read and of every problem.
     *
     * @throws BadInputException afterwards, if any was an error
     */
    public static ProductList open(ListSettings settings, Report report) {
        return open(settings, report, null);
    }

    /** Likewise, for a given day. The products then have their {@link ListedProduct#listings} from that day on. */
    public static ProductList open(ListSettings settings, Report report, LocalDate firstDay) {
        ProductList list = new ProductList(settings, report);
        tables(settings, report, tables -> list.readRows(tables, firstDay));
        list.finish();
        return list;
    }

    /** Hands over every way to read the report's file, in tables that last until the user returns. */
    public static void tables(ListSettings settings, Report report, Consumer<List<Table>> user) {
        CodePageClues clues = new CodePageClues(HeaderWords::isKnown, settings.currency());
        Tables.open(settings.sheet(), settings.encoding(), clues, report, user);
    }

    /** Returns the products of {@link #open}. */
    public static List<ListedProduct> read(ListSettings settings, Report report) {
        return open(settings, report).products();
    }

    /** Returns whether a product list would take this {@link Tables#headerKey} for its SKUs, whatever else it has. */
    public static boolean isSkuKey(String key) {
        return HeaderWords.isSkuKey(key);
    }

    public List<ListedProduct> products() {
        return List.copyOf(products.values());
    }

    public List<String> headers() {
        return headers;
    }

    /** Returns which column served for what. */
    public ColumnMapping mapping() {
        return mapping;
    }

    /** Returns the line and problem of a SKU whose row was bad, or was skipped. */
    public Optional<String> whyLeftOut(String sku) {
        return Optional.ofNullable(problemsBySku.get(sku));
    }

    /** Returns that for every such SKU. */
    public Map<String, String> leftOut() {
        return Collections.unmodifiableMap(problemsBySku);
    }

    /** Treats each product in which the check finds a problem as a bad row. */
    public void require(Function<ListedProduct, Optional<String>> check) {
        leftOut = 0;
        for (ListedProduct product : products()) {
            check.apply(product).ifPresent(problem -> reject(product.line(), product.sku(), List.of(problem)));
        }
        finish();
    }

    private void readRows(List<Table> tables, LocalDate firstDay) {
        Header header = RowFilter.apply(
                Header.find(tables, settings.mapping(), report),
                settings.mapping().where(),
                report);
        Columns columns = ColumnChoice.choose(header, settings.mapping(), settings.currency(), report);
        mapping = columns.mapping();
        headers = header.row().cells().stream().map(Cell::text).toList();
        for (int column = 0; column < headers.size(); column++) {
            columnsByKey.putIfAbsent(Tables.headerKey(headers.get(column)), column);
        }
        similar = new SimilarRows(headers, columns.stores(), report);
        NonItems nonItems = new NonItems(columns);
        RowReader reader = new RowReader(columns, settings, nonItems, report, firstDay);
        header.table().scan(row -> {
            if (header.isAbove(row)) {
                count(row);
                reader.read(row).ifPresent(item -> add(item, nonItems));
            }
            return true;
        });
        nonItems.tell(report);
        nonItems.reasonsBySku().forEach((sku, reason) -> {
            if (!products.containsKey(sku)) {
                problemsBySku.putIfAbsent(sku, reason);
            }
        });
    }

    private void count(Row row) {
        if (++rows > MAX_PRODUCTS) {
            throw report.fatal(row.line(), "the list is over the limit of " + MAX_PRODUCTS + " rows; split it");
        }
        if (textBytes > MAX_TEXT_BYTES) {
            throw report.fatal(
                    row.line(), "the list holds over " + (MAX_TEXT_BYTES >> 20) + " MiB of text; export fewer columns");
        }
    }

    private void add(RowReader.Item item, NonItems nonItems) {
        int line = item.row().line();
        Integer earlier = item.sku().isEmpty() ? null : linesBySku.putIfAbsent(item.sku(), line);
        ListedProduct twin = products.get(item.sku());
        boolean same = twin != null && twin.isSameAs(item.record(), item.listings());
        if (twin != null && item.problems().isEmpty() && !same) {
            similar.requireOneStore(twin, item.row());
        }
        if (same) {
            nonItems.count(line, "with the same label as an earlier row");
        } else if (earlier != null && item.madeUp()) {
            String sku = item.sku() + " (line " + line + ")";
            report.warnOfFew(
                    "rows that go by their line",
                    line,
                    "no SKU tells this row from line " + earlier + ", so it goes by " + Cell.quote(sku));
            add(
                    new RowReader.Item(
                            item.row(), sku, false, item.name(), item.record(), item.listings(), item.problems()),
                    nonItems);
        } else if (earlier != null) {
            List<String> problems = new ArrayList<>(item.problems());
            problems.add("sku " + Cell.quote(item.sku()) + " is repeated from line " + earlier + "; keep one of them"
                    + (twin == null ? "" : similar.differences(twin, item.row())));
            reject(line, item.sku(), problems);
            // Nothing tells which of the two is right.
            if (twin != null && settings.skipBad()) {
                reject(earlier, item.sku(), List.of("sku " + Cell.quote(item.sku()) + " is repeated on line " + line));
            }
        } else if (!item.problems().isEmpty()) {
            reject(line, item.sku(), item.problems());
        } else {
            ListedProduct product = new ListedProduct(
                    item.row(), columnsByKey, item.sku(), item.name(), item.record(), item.listings());
            textBytes += product.cellBytes();
            products.put(item.sku(), product);
            similar.warnOfNamesakes(product, item.row());
        }
    }

    private void reject(int line, String sku, List<String> problems) {
        leftOut++;
        products.remove(sku);
        if (!sku.isEmpty()) {
            problemsBySku.putIfAbsent(sku, "line " + line + ": " + problems.get(0));
        }
        for (String problem : problems) {
            if (settings.skipBad()) {
                report.warn(line, "left out: " + problem);
            } else {
                report.error(line, problem);
            }
        }
    }

    private void finish() {
        if (leftOut > 0 && !settings.skipBad() && products.size() > leftOut) {
            report.note("most rows are good; to go on without the bad ones, give --skip-bad");
        }
        report.throwIfErrors();
        if (products.isEmpty()) {
            throw report.fatal(rows == 0 ? "there is a header but no product below it" : "no row gives a product");
        }
        if (leftOut > 0) {
            report.note("left out " + leftOut + (leftOut == 1 ? " bad row" : " bad rows"));
        }
    }
}
