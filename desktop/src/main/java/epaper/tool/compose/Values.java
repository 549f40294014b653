package epaper.tool.compose;

import epaper.label.Product;
import epaper.label.internal.composed.PriceWording;
import epaper.tool.products.ListedProduct;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Tables;
import epaper.tool.template.Names;
import epaper.tool.template.Template;
import epaper.tool.template.Wording;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What one product gives a template's placeholders and conditions. */
record Values(ListedProduct listed, Product product, Template template) {
    private static final String NO = "(?i)0+([.,]0+)?|no?";
    private static final String SHORT_WORD = "[A-Za-z]{1,2}";

    /** Refuses a template that names what the list lacks, also in a layer that this product hides. */
    void checkNames() {
        template.placeholders().stream()
                .filter(name -> Names.partsOf(Tables.headerKey(name)) == 0)
                .forEach(this::text);
    }

    String text(String name) {
        return find(name)
                .orElseThrow(() -> template.fault("asks for " + Cell.quote(name) + ", and the list has no such column;"
                        + " use one of its headers, or a name such as name, sku, pack size or price"));
    }

    /** Any column will do that starts with a word of the name, such as a short form of it. */
    boolean showsName(Wording wording) {
        String name = Tables.headerKey(listed.name());
        return wording.names().stream()
                .flatMap(placeholder -> find(placeholder).stream())
                .filter(cell -> !cell.isBlank())
                .anyMatch(cell -> name.contains(Tables.headerKey(cell.strip().split(" ", 2)[0])));
    }

    /** Returns the conditions that hold on the face for an offer, or on the regular one. */
    Set<String> holding(boolean offer) {
        return template.conditions().stream().filter(key -> holds(key, offer)).collect(Collectors.toSet());
    }

    private boolean holds(String key, boolean offer) {
        int parts = Names.partsOf(key);
        if (parts == PriceWording.OFFER) {
            return offer;
        }
        if (parts == PriceWording.FORMER || parts == PriceWording.REDUCTION) {
            // The next offer is taken to have a former price, so that it needs no new picture.
            return offer && (product.formerPriceMinor() > 0 || !PriceWording.isOffer(product));
        }
        return parts == 0 ? !saysNo(key) : (PriceWording.partsOf(product) & parts) != 0;
    }

    /** In a column that the template prints, "F" or "Ei" is an energy class or an allergen. */
    private boolean saysNo(String key) {
        String cell = text(key).strip();
        boolean printedWord = cell.matches(SHORT_WORD)
                && template.placeholders().stream().map(Tables::headerKey).anyMatch(key::equals);
        return cell.matches(NO) || Words.isNothing(cell) || (Words.NO.include(cell) && !printedWord);
    }

    private Optional<String> find(String name) {
        return switch (Tables.headerKey(name)) {
            case "name" -> Optional.of(listed.name());
            case "sku" -> Optional.of(listed.sku());
            case "pack", "packsize" -> Optional.of(product.packSize().toString());
            case "gtin", "barcode" -> Optional.of(product.gtin().toString());
            case "link", "qr" -> Optional.of(product.link().toString());
            case "currency" -> Optional.of(product.currency().toString());
            default -> listed.cell(name);
        };
    }
}
