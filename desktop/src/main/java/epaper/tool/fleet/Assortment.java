package epaper.tool.fleet;

import epaper.tool.link.Delivery;
import epaper.tool.link.Delivery.Result;
import epaper.tool.products.ListedProduct;
import epaper.tool.products.ProductList;
import epaper.tool.products.values.Skus;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds each label's product in a list, or says why it has none. */
public final class Assortment {
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");

    private final ProductList list;
    private final Map<String, ListedProduct> bySku = new HashMap<>();
    private final Map<String, String> lookalikes = new HashMap<>();

    public Assortment(ProductList list) {
        this.list = list;
        for (ListedProduct product : list.products()) {
            bySku.put(product.sku(), product);
            lookalikes.putIfAbsent(loose(product.sku()), product.sku());
        }
    }

    public int size() {
        return bySku.size();
    }

    /** Scripts write the SKU 1001 as 1001.0, which a product list reads as 1001. */
    public Optional<ListedProduct> productOf(Device device) {
        ListedProduct exact = bySku.get(device.sku());
        return Optional.ofNullable(exact == null ? bySku.get(Skus.whole(device.sku())) : exact);
    }

    /** A list may hold only the prices that change. But a bad row or a near match would leave an old price up. */
    public Delivery withoutProduct(Device device) {
        String sku = device.sku();
        if (sku.isEmpty()) {
            return Delivery.without(Result.SKIPPED, "it has no SKU in the device list");
        }
        return list.whyLeftOut(sku)
                .or(() -> list.whyLeftOut(Skus.whole(sku)))
                .map(reason -> "it keeps what it shows, as its product was left out: " + reason)
                .or(() -> Optional.ofNullable(lookalikes.get(loose(sku)))
                        .map(meant -> "its SKU is " + sku + ", the product's " + meant + "; make them equal"))
                .map(problem -> Delivery.without(Result.FAILED, problem))
                .orElse(Delivery.without(Result.SKIPPED, "SKU " + sku + " is not in the product list"));
    }

    /** Returns whether the list has anything to do with this label, even by mistake. */
    public boolean concerns(Device device) {
        return productOf(device).isPresent() || withoutProduct(device).result().isTrouble();
    }

    /** Returns a code without what a spreadsheet may change in it: case, leading zeros and a closing ".0". */
    public static String loose(String sku) {
        return Skus.whole(LEADING_ZEROS.matcher(sku.toLowerCase(Locale.ROOT)).replaceFirst(""));
    }
}
