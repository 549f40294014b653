package epaper.tool.products;

import epaper.label.Product;
import epaper.tool.products.columns.Heading;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what tells rows apart that look like one product, such as a column for the store or the colour. */
final class SimilarRows {
    private static final int COLUMNS_SHOWN = 4;
    private static final Predicate<String> MAY_BE_VARIANT =
            Pattern.compile("(?=.{0,23}\\p{L})[^/_]{1,24}").asMatchPredicate();

    private final List<String> headers;
    private final List<Heading> stores;
    private final Report report;
    private final Map<String, ListedProduct> productsByText = new HashMap<>();
    private boolean warned;

    SimilarRows(List<String> headers, List<Heading> stores, Report report) {
        this.stores = stores;
        this.headers = headers;
        this.report = report;
    }

    void warnOfNamesakes(ListedProduct product, Row row) {
        if (warned) {
            return;
        }
        Product label = product.decoded();
        ListedProduct other =
                productsByText.putIfAbsent(label.name() + "\n" + label.packSize() + label.pricePer(), product);
        warned = other != null && other.priceMinor() != product.priceMinor();
        if (warned) {
            report.warn(
                    product.line(),
                    "some labels differ in price but not in name or pack size; if a column tells them apart, give"
                            + " --column variant=HEADER" + differences(other, row, MAY_BE_VARIANT));
        }
    }

    /** Takes a row that gives an earlier product another label. If it is another store's, no row can be trusted. */
    void requireOneStore(ListedProduct earlier, Row row) {
        for (Heading store : stores) {
            String first =
                    store.column() < earlier.texts().size() ? earlier.texts().get(store.column()) : "";
            String second = ListedProduct.text(row.cell(store.column()));
            if (!first.equalsIgnoreCase(second)) {
                throw report.fatal(
                        row.line(),
                        "under " + store.quoted() + " the list has both " + Cell.quote(first) + " and "
                                + Cell.quote(second) + ", and their labels differ (see line " + earlier.line()
                                + "); read one of them, as with --where "
                                + Cell.quote(store.text() + "=" + (first.isEmpty() ? second : first)));
            }
        }
    }

    /** Returns a remark to end a message with, or nothing. */
    String differences(ListedProduct earlier, Row row) {
        return differences(earlier, row, text -> true);
    }

    private String differences(ListedProduct earlier, Row row, Predicate<String> telling) {
        List<String> texts = earlier.texts();
        String names = IntStream.range(0, Math.min(headers.size(), texts.size()))
                .filter(column -> !texts.get(column).equals(ListedProduct.text(row.cell(column))))
                .filter(column -> telling.test(row.cell(column).text()))
                .limit(COLUMNS_SHOWN)
                .mapToObj(column -> Cell.quote(headers.get(column)))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " (it differs from line " + earlier.line() + " in " + names + ")";
    }
}
