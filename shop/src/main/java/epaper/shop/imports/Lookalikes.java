package epaper.shop.imports;

import epaper.shop.products.Candidate;
import epaper.shop.store.Sql;
import epaper.tool.fleet.Assortment;
import epaper.tool.products.ListedProduct;
import epaper.tool.products.ProductList;
import epaper.tool.table.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The products on the shelves that an export lacks, by their SKUs and barcodes. If a till renumbers, or a spreadsheet
 * drops leading zeros, they come as new products, and their labels would keep the old prices without a word.
 */
final class Lookalikes {
    private final Map<String, String> skusByCode = new HashMap<>();

    Lookalikes(Sql sql, ProductList list) {
        Set<String> exported = list.products().stream().map(ListedProduct::sku).collect(Collectors.toSet());
        for (String sku : sql.texts("SELECT DISTINCT sku FROM labels WHERE sku IS NOT NULL")) {
            if (!exported.contains(sku)) {
                skusByCode.put(Assortment.loose(sku), sku);
                sql.one("SELECT barcode FROM products WHERE sku = ?", row -> row.getString(1), sku)
                        .ifPresent(barcode -> skusByCode.put(Assortment.loose(barcode), sku));
            }
        }
    }

    /** Returns why a product that seems new may be one of them. */
    Optional<String> suspicion(Candidate added) {
        return Stream.of(added.sku(), added.code())
                .map(code -> skusByCode.get(Assortment.loose(code)))
                .filter(Objects::nonNull)
                .findFirst()
                .map(sku -> "it is new, but may be the product " + Cell.quote(sku)
                        + ", whose labels would keep their price; check the column of item numbers");
    }
}
