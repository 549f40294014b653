package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.columns.Heading;
import epaper.tool.products.values.Numbers;
import epaper.tool.products.values.Quantity;
import epaper.tool.products.values.Texts;
import epaper.tool.products.values.Words;
import epaper.tool.table.Row;
import epaper.tool.table.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Spells out a variant. Without that in its name, two labels would differ only in price. */
record VariantNames(Columns columns) {
    /** BigCommerce writes "[RB]Size=S,[CS]Colour=Red:#f00" or "Type=Radio|Name=Size|Value=S". */
    private static final Pattern OPTION =
            Pattern.compile("(?:\\[[A-Z]{1,2}][^=\\[]{1,80}|\\|Value)=(.{1,200}?)(?=,\\[|:#|\\[|[ |]*Type=|$)");

    /** KiotViet writes "SIZE:S|MÀU:Rêu". */
    private static final Pattern OPTION_NAME = Pattern.compile("(?:^|\\|)\\p{Lu}[\\p{Lu} ]{1,30}:(?=\\S)");

    /** Lightspeed puts each option, such as "Size : L", in quotation marks. */
    private static final Pattern QUOTED_OPTION = Pattern.compile("(?:^|(?<=\"),)\"[^\":]{1,80} : ([^\"]{1,200})\"");

    /** A small label cuts a longer name short, and so would lose a variant at its end. */
    private static final int MAX_SURE_CHARS = 80;

    /** Bling writes "Cor:Azul;Tamanho:M". */
    private static final Pattern NAMED_OPTION = Pattern.compile("(?:^|;)[^:;]{1,80}:([^;]{1,200})");

    /** Returns the options that some systems write in place of a variant's name. */
    List<String> optionsInName(Row row) {
        return options(columns.profile().parentSku(row).isEmpty() ? OPTION : NAMED_OPTION, name(row));
    }

    /** Returns the product's name with the parts of a variant, or nothing if the product has none. */
    String joined(Row product, List<String> parts) {
        String name = Texts.plain(name(product));
        String variant = String.join(", ", parts);
        if (name.isEmpty() || variant.isEmpty()) {
            return name;
        }
        // Some systems name a variant in full.
        if (variant.startsWith(name + " ") || variant.startsWith(name + "-")) {
            return variant;
        }
        boolean leads = name.length() + variant.length() > MAX_SURE_CHARS && variant.length() < name.length();
        return leads ? "(" + variant + ") " + name : name + ", " + variant;
    }

    /** Returns what tells the row from the other variants of its product. */
    List<String> of(Row row, Row product) {
        List<String> parts = new ArrayList<>();
        if (columns.profile().hasOptionRows()
                && (!columns.profile().isOptionRow(row)
                        || (isNamedAfterOptions(row) && name(row).length() <= MAX_SURE_CHARS))) {
            return parts;
        }
        for (Heading heading : columns.all(Field.VARIANT)) {
            String text = Texts.plain(row.cell(heading.column()).spelling());
            // Square names a variation after its options, and then lists them.
            boolean said = !parts.isEmpty()
                    && columns.heading(Field.VARIANT).text().equalsIgnoreCase("Variation Name")
                    && (", " + parts.get(0) + ", ").contains(", " + text + ", ");
            // Wix lists all choices, parted by semicolons, for a product whose variants cost the same.
            if (!options(OPTION, text).isEmpty()) {
                parts.addAll(options(OPTION, text));
            } else if (!options(QUOTED_OPTION, text).isEmpty()) {
                parts.addAll(options(QUOTED_OPTION, text));
            } else if (OPTION_NAME.matcher(text).lookingAt()) {
                OPTION_NAME.splitAsStream(text).skip(1).forEach(parts::add);
            } else if (!said
                    && !Words.isNothing(text)
                    && !Words.ONLY_VARIANT.include(text)
                    && !text.contains(";")
                    && !text.equals(name(row))) {
                parts.add(text.replaceFirst("^(#\\p{XDigit}{3,8}|rgba?\\([\\d., ]+\\)):", "")
                        + unit(text, heading, product));
            }
        }
        return parts;
    }

    /** An option's name stands before its value, and may be the unit of a bare number, as in "ML" and "50". */
    private static String unit(String value, Heading heading, Row product) {
        if (!heading.key().contains("value") || Numbers.readings(value, null).isEmpty()) {
            return "";
        }
        String name = product.cell(heading.column() - 1).text();
        return Quantity.isUnit(name)
                        && Quantity.base(name)
                                .filter(Quantity::isWeightOrVolume)
                                .isPresent()
                ? " " + name
                : "";
    }

    private boolean isNamedAfterOptions(Row row) {
        String name = Tables.headerKey(name(row));
        return columns.all(Field.VARIANT).stream()
                .map(heading ->
                        Tables.headerKey(Texts.plain(row.cell(heading.column()).text())))
                .filter(option -> !option.isEmpty())
                .reduce((earlier, later) -> later)
                .filter(name::endsWith)
                .isPresent();
    }

    private static List<String> options(Pattern style, String text) {
        return style.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    private String name(Row row) {
        return row.cell(columns.indexOf(Field.NAME)).spelling();
    }
}
