package epaper.tool.products.columns;

import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Quantity;
import epaper.tool.table.Report;
import java.util.List;
import java.util.regex.Pattern;

/** Warns of a title above the header that says what the prices mean, as "Prices excl. VAT" does. */
final class Titles {
    private static final int MAX_CHARS = 200;
    private static final Pattern PER = Pattern.compile("(?i)(?:\\b(?:per|pro|je|par|por) |/ ?)((?:100 ?)?\\p{L}+)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ ,.()]+");

    private Titles() {}

    static void check(Header header, Report report) {
        header.table().scan(row -> {
            boolean above = row.line() < header.row().line();
            row.cells().stream()
                    .filter(cell -> above && qualifiesPrices(cell.text()))
                    .forEach(cell -> report.warn(
                            row.line(), "the title " + cell.quoted() + " is not used; say it in the price's header"));
            return above;
        });
    }

    private static boolean qualifiesPrices(String title) {
        // Meta's feeds explain each column in a comment above its header.
        if (title.length() > MAX_CHARS || title.startsWith("#")) {
            return false;
        }
        List<String> kinds = HeaderWords.kindsByPart(title);
        boolean net = HeaderWords.says(title, "net");
        boolean dated = HeaderWords.says(title, "start") && title.chars().anyMatch(Character::isDigit);
        return (kinds.contains("tax") && (net || !HeaderWords.says(title, "gross")))
                || (kinds.contains("price") && (net || dated || kinds.contains("cost") || namesCurrency(title)))
                || namesMeasure(title);
    }

    /** "ALL" is seldom the Albanian lek. */
    private static boolean namesCurrency(String title) {
        return BETWEEN_WORDS
                .splitAsStream(title)
                .anyMatch(word -> !word.equals("ALL") && Currencies.isCommonSignOrCode(word));
    }

    private static boolean namesMeasure(String title) {
        return PER.matcher(title)
                .results()
                .flatMap(per -> Quantity.base(per.group(1)).stream())
                .anyMatch(base -> !base.isCounted());
    }
}
