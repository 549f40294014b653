package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;

import epaper.label.Product;
import epaper.tool.products.rows.Listing;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Texts;
import epaper.tool.table.Cell;
import epaper.tool.table.Row;
import epaper.tool.table.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A product of a list, with the record that a label is sent. Its texts are whole; the record's may be shortened. */
public final class ListedProduct {
    private final int line;
    private final String sku;
    private final String name;
    private final byte[] record;
    private final List<Listing> listings;
    private final Map<String, Integer> columnsByKey;

    /** The row as UTF-8, a line for each cell, which takes no more room than it did in a CSV file. */
    private final byte[] cells;

    /** The map, from {@link Tables#headerKey} to the column, is shared by the whole list. */
    ListedProduct(
            Row row,
            Map<String, Integer> columnsByKey,
            String sku,
            String name,
            byte[] record,
            List<Listing> listings) {
        line = row.line();
        cells = row.cells().stream()
                .map(ListedProduct::text)
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
        this.columnsByKey = columnsByKey;
        this.sku = sku;
        this.name = name;
        this.record = record;
        this.listings = listings;
    }

    /** Makes a product that was kept elsewhere than in a list. The cells go by their headers. */
    public static ListedProduct of(String sku, String name, byte[] record, Map<String, String> cells) {
        Map<String, Integer> columnsByKey = new HashMap<>();
        List<Cell> row = new ArrayList<>();
        cells.forEach((header, text) -> {
            columnsByKey.put(Tables.headerKey(header), row.size());
            row.add(Cell.of(text));
        });
        return new ListedProduct(new Row(0, row), columnsByKey, sku, name, record.clone(), List.of());
    }

    /** Returns what it costs on the list's first day and whenever that changes, if the list was given such a day. */
    public List<Listing> listings() {
        return listings;
    }

    /** Returns all the row's cells as they stand, by {@link Tables#headerKey}. */
    public Map<String, String> cells() {
        List<String> texts = texts();
        Map<String, String> byKey = new TreeMap<>();
        columnsByKey.forEach((key, column) -> byKey.put(key, column < texts.size() ? texts.get(column) : ""));
        return byKey;
    }

    List<String> texts() {
        return List.of(new String(cells, UTF_8).split("\n", -1));
    }

    static String text(Cell cell) {
        return cell.spelling().replace('\n', ' ');
    }

    boolean isSameAs(byte[] otherRecord, List<Listing> others) {
        return Arrays.equals(record, otherRecord)
                && listings.size() == others.size()
                && IntStream.range(0, others.size())
                        .allMatch(
                                i -> listings.get(i).from().equals(others.get(i).from())
                                        && Arrays.equals(
                                                listings.get(i).record(),
                                                others.get(i).record()));
    }

    public int line() {
        return line;
    }

    public String sku() {
        return sku;
    }

    public String name() {
        return name;
    }

    /** Returns the price in the minor unit that ISO 4217 gives its currency. */
    public long priceMinor() {
        return inMinorUnits(decoded().priceMinor());
    }

    /** Converts an amount of the record, which counts whole units where a currency has no coins of its minor unit. */
    public long inMinorUnits(int recorded) {
        Product product = decoded();
        return BigDecimal.valueOf(recorded, product.decimals())
                .movePointRight(Currencies.decimals(product.currency().toString()))
                .longValueExact();
    }

    /**
     * Returns the row's text under a header, whatever its case, accents and punctuation, or nothing if the list has no
     * such column. HTML is taken out, and a variant has the cells that it takes from its product.
     */
    public Optional<String> cell(String header) {
        return Optional.ofNullable(columnsByKey.get(Tables.headerKey(header)))
                .map(column -> Texts.plain(new String(cells, UTF_8)
                        .lines()
                        .skip(column)
                        .findFirst()
                        .orElse("")));
    }

    int cellBytes() {
        return cells.length;
    }

    public byte[] record() {
        return record.clone();
    }

    /** Returns what a device makes of the record. */
    public Product decoded() {
        Product product = new Product();
        if (!product.decode(record, 0, record.length)) {
            throw new IllegalStateException("the record of line " + line + " does not decode");
        }
        return product;
    }
}
