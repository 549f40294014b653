package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Barcode;
import epaper.tool.table.Cell;
import epaper.tool.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Web shops and tills give each size or colour a row, and often say what they share on the first row of a handle only.
 * This ties such rows to their product.
 */
final class Variants {
    private final Columns columns;
    private final VariantNames names;
    private final boolean numbered;
    private final boolean severalStores;
    private final Set<String> handlesWithVariantRows = new HashSet<>();
    private final Set<Integer> parentLines = new HashSet<>();
    private final Map<Integer, Integer> ruleLinesByProduct = new HashMap<>();
    private final Map<Integer, List<String>> furtherOptions = new HashMap<>();
    private final SharedCodes skus = new SharedCodes();
    private final SharedCodes barcodes = new SharedCodes();
    private final Map<String, Row> parentsBySku = new HashMap<>();
    private Row first = new Row(0, List.of());

    Variants(Columns columns) {
        this.columns = columns;
        names = new VariantNames(columns);
        severalStores = !columns.stores().isEmpty() && !columns.has(Field.HANDLE);
        numbered = columns.numbersRows();
        if (columns.profile().namesParents()) {
            findParents();
        }
        if (columns.has(Field.HANDLE)
                || columns.isExport()
                || (columns.has(Field.BARCODE) && !columns.has(Field.SKU))) {
            survey();
        }
    }

    /** A product that its variants name may stand anywhere in the list. */
    private void findParents() {
        Set<String> named = new HashSet<>();
        columns.header().table().scan(row -> {
            named.add(columns.profile().parentSku(row));
            return true;
        });
        named.remove("");
        columns.header().table().scan(row -> {
            if (named.contains(text(row, Field.SKU))) {
                parentsBySku.putIfAbsent(text(row, Field.SKU), row);
            }
            return true;
        });
    }

    private void turnToParentOf(Row row) {
        first = parentsBySku.getOrDefault(columns.profile().parentSku(row), first);
    }

    private void survey() {
        columns.header().table().scan(row -> {
            if (isFurtherOption(row)) {
                furtherOptions
                        .computeIfAbsent(first.line(), line -> new ArrayList<>())
                        .addAll(of(row));
                return true;
            }
            turnToParentOf(row);
            boolean shelved = columns.skips().why(row, row).isEmpty();
            if (columns.has(Field.HANDLE)) {
                if (columns.profile().isVariantRow(row)) {
                    handlesWithVariantRows.add(text(row, Field.HANDLE));
                }
            } else if (!continues(row)) {
                first = row;
            } else if (shelved) {
                // The row above a nameless variant may be a variant too, with a price of its own.
                if (!isNamedByRowAbove(row)) {
                    parentLines.add(first.line());
                }
            } else if (columns.profile().isRuleRow(row)
                    && !text(row, Field.PRICE).isEmpty()) {
                ruleLinesByProduct.putIfAbsent(first.line(), row.line());
            }
            if (shelved) {
                String sku = new FieldCells(columns, row).unchecked(Field.SKU).text();
                String amounts = amounts(row);
                boolean unpriced =
                        amounts.isBlank() && !columns.profile().inherited().contains(Field.PRICE);
                if (!isParent(row) && !unpriced) {
                    (sku.isEmpty() ? barcodes : skus)
                            .add(sku.isEmpty() ? Barcode.bare(text(row, Field.BARCODE)) : sku, identity(row), amounts);
                }
            }
            return true;
        });
        first = new Row(0, List.of());
    }

    /** Odoo gives a variant's second and third options a row each, with nothing else in it. */
    private boolean isFurtherOption(Row row) {
        return !columns.has(Field.HANDLE)
                && !text(first, Field.VARIANT).isEmpty()
                && row.filledCells() == 1
                && !text(row, Field.VARIANT).isEmpty();
    }

    /** Returns the row with what it takes from its product. Rows must come in order. */
    Row completed(Row row) {
        turnToParentOf(row);
        if (!continues(row)) {
            first = row;
            return row;
        }
        FieldCells cells = new FieldCells(columns, row);
        for (Field field : Stream.concat(Stream.of(Field.HANDLE), columns.profile().inherited().stream())
                .toList()) {
            if (text(row, field).isEmpty()) {
                cells = cells.with(field, first.cell(columns.indexOf(field)));
            }
        }
        return cells.row();
    }

    /** Returns the first row of the product that was completed last. */
    Row product() {
        return first;
    }

    /** Returns whether the row belongs to the product above it, and adds only the likes of a photo. */
    boolean addsNothing(Row row) {
        return continues(row)
                && Stream.of(Field.values())
                        .filter(field -> field != Field.HANDLE)
                        .allMatch(field ->
                                new FieldCells(columns, row).unchecked(field).isEmpty());
    }

    /** Returns whether the row only heads the rows of its variants. */
    boolean isParent(Row row) {
        return parentLines.contains(row.line())
                || (!columns.profile().isVariantRow(row) && handlesWithVariantRows.contains(text(row, Field.HANDLE)));
    }

    /** Refuses a variant whose price depends on other rows in a way that the list leaves open. */
    void checkPrice(Row written) throws BadCell {
        String parent = columns.profile().parentSku(written);
        if (!parent.isEmpty()
                && !continues(written)
                && !names.optionsInName(written).isEmpty()) {
            throw new BadCell(
                    "this variant takes its name from " + Cell.quote(parent) + ", which the list lacks; export it too");
        }
        Integer rule = ruleLinesByProduct.get(first.line());
        if (rule != null) {
            throw new BadCell("the rule on line " + rule + " may change this price; give each variant its own price");
        }
        if (columns.profile().inherited().contains(Field.SALE_PRICE)
                && !text(written, Field.PRICE).isEmpty()
                && text(written, Field.SALE_PRICE).isEmpty()
                && text(first, Field.SALE_PRICE).matches(".*[1-9].*")) {
            throw new BadCell("the sale price on line " + first.line() + " may hold for this variant; give it its own,"
                    + " or 0");
        }
    }

    boolean isShared(String sku, Row row) {
        // Stores may spell one product differently.
        return !severalStores && skus.isShared(sku, () -> identity(row));
    }

    boolean recurs(String sku) {
        return skus.recurs(sku);
    }

    boolean isSharedBarcode(String barcode, Row row) {
        return barcodes.isShared(Barcode.bare(barcode), () -> identity(row));
    }

    /** Rows with handles, or with numbers and prices of their own, are different products whatever their names. */
    private String identity(Row row) {
        return columns.has(Field.HANDLE)
                ? "line " + row.line()
                : String.join("\n", name(row), text(row, Field.UNIT), numbered ? amounts(row) : "");
    }

    /** Tills name a product once, and list its variants below with nothing but their order to tie them to it. */
    boolean isNamedByRowAbove(Row row) {
        return columns.isExport()
                && !columns.has(Field.HANDLE)
                && !columns.profile().hasOptionRows()
                && text(row, Field.NAME).isEmpty()
                && !text(first, Field.NAME).isEmpty()
                && !columns.profile().isVariantRow(row)
                && columns.profile().parentSku(row).isEmpty()
                && (!of(row).isEmpty() || isOnlyHeading(first));
    }

    private boolean isOnlyHeading(Row product) {
        return columns.profile().isKnown() && text(product, Field.PRICE).isEmpty();
    }

    /** Returns the row's name with its variant, or nothing if it has no name. */
    String name(Row row) {
        List<String> options = continues(row) ? names.optionsInName(row) : List.of();
        List<String> parts = Stream.of(options, of(row), furtherOptions.getOrDefault(row.line(), List.of()))
                .flatMap(List::stream)
                .toList();
        return names.joined(options.isEmpty() && !isNamedByRowAbove(row) ? row : first, parts);
    }

    List<String> of(Row row) {
        boolean sameProduct =
                columns.has(Field.HANDLE) && text(row, Field.HANDLE).equals(text(first, Field.HANDLE));
        return names.of(row, sameProduct ? first : row);
    }

    private boolean continues(Row row) {
        if (!columns.has(Field.HANDLE)) {
            String parent = columns.profile().parentSku(row);
            return parent.isEmpty()
                    ? columns.profile().isVariantRow(row) || isNamedByRowAbove(row)
                    : parent.equals(text(first, Field.SKU));
        }
        String handle = text(row, Field.HANDLE);
        return !text(first, Field.HANDLE).isEmpty()
                && (handle.isEmpty()
                        ? text(row, Field.NAME).isEmpty() && !of(row).isEmpty()
                        : handle.equals(text(first, Field.HANDLE)));
    }

    private String amounts(Row row) {
        return Stream.of(Field.values())
                .filter(Field::isMoney)
                .map(field -> text(row, field))
                .collect(Collectors.joining("\n"));
    }

    private String text(Row row, Field field) {
        return row.cell(columns.indexOf(field)).text();
    }
}
