package epaper.tool.products.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Finds the SKUs or barcodes that a shop has given to several products. */
final class SharedCodes {
    private final Map<List<String>, String> amountsByProduct = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<String> recurring = new HashSet<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<List<String>> doubled = new HashSet<>();

    void add(String code, String name, String amounts) {
        String earlier = amountsByProduct.putIfAbsent(List.of(code, name), amounts);
        if (earlier == null && !seen.add(code)) {
            shared.add(code);
        }
        if (earlier != null) {
            recurring.add(code);
        }
        if (earlier != null && !earlier.equals(amounts)) {
            doubled.add(List.of(code, name));
        }
    }

    /** Returns whether one name has the code on several rows. */
    boolean recurs(String code) {
        return recurring.contains(code);
    }

    /** The same product at two prices does not share its code, since one of them is wrong. */
    boolean isShared(String code, Supplier<String> name) {
        return shared.contains(code) && !doubled.contains(List.of(code, name.get()));
    }
}
