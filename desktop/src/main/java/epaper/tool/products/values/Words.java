package epaper.tool.products.values;

import epaper.tool.products.values.WordFile.Line;
import epaper.tool.table.Tables;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that cells hold, in many languages. */
public enum Words {
    YES,
    NO,
    INACTIVE,
    NO_GOODS,
    NO_PRICE,
    LOOSE,
    WEIGHT,
    SOLD_BY,
    PARENT,
    TOTAL,
    SCALED,
    EXEMPT,
    EVERYWHERE,
    ONLY_VARIANT,
    PERCENT,
    AMOUNT,
    DEPOSIT;

    private static final int MAX_CHARS = 20;
    private static final Map<String, List<Line>> FILE = WordFile.read(Words.class, "words.txt");
    private static final Map<Words, Set<String>> KEYS = FILE.get("cells").stream()
            .collect(Collectors.toMap(
                    line -> valueOf(line.name().toUpperCase(Locale.ROOT).replace('-', '_')),
                    line -> Set.copyOf(line.keys())));

    /** What databases and scripts write for nothing. */
    private static final Pattern NOTHING =
            Pattern.compile("(?iu)null|none|unknown|无|\\\\N|n/a|н/д|nan|[-–—]|0000-00-00.*|");

    /** What a label calls the conditions of its price. */
    public record OnLabel(String deposit, String member, String prior, String wash) {}

    public boolean include(String text) {
        if (text.isEmpty() || text.length() > MAX_CHARS) {
            return false;
        }
        // Scripts write a column of 0, 1 and gaps as 0.0 and 1.0.
        String word = text.equals("0.0") || text.equals("1.0") ? text.substring(0, 1) : text;
        boolean number = word.chars().anyMatch(Character::isDigit);
        return KEYS.get(this).contains(number ? word : Tables.headerKey(word));
    }

    public static boolean isNothing(String text) {
        return NOTHING.matcher(text).matches();
    }

    /** Returns a pattern for the words of one line in the section on free text. */
    public static String inText(String name) {
        return FILE.get("text").stream()
                .filter(line -> line.name().equals(name))
                .flatMap(line -> line.words().stream())
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    /** Returns the words of the locale or, given null, of the header's language; failing that, English. */
    public static OnLabel onLabel(Locale locale, String nameHeader) {
        String language = locale != null
                ? locale.getLanguage()
                : FILE.get("languages").stream()
                        .filter(line -> line.keys().contains(Tables.headerKey(nameHeader)))
                        .map(Line::name)
                        .findFirst()
                        .orElse("");
        List<Line> labels = FILE.get("labels");
        List<String> words = labels.stream()
                .filter(line -> line.name().equals(language))
                .findFirst()
                .orElse(labels.get(0))
                .words();
        return new OnLabel(words.get(0), words.get(1), words.get(2), words.get(3));
    }
}
