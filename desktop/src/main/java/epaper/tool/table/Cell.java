package epaper.tool.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * One cell of a table.
 *
 * @param text what it says, on one line and trimmed
 * @param spelling the text with the joiners and non-joiners that shape its words, for showing and not for comparing
 * @param number its value if a spreadsheet holds it as a number, else null
 * @param format the spreadsheet's format for that number, else nothing
 * @param fault why the cell cannot be trusted, else null
 * @param calculated whether the number is a formula's saved result
 */
public record Cell(String text, String spelling, BigDecimal number, String format, String fault, boolean calculated) {
    public static final Cell EMPTY = new Cell("", "", null, "", null, false);

    /** The Arabic, Syriac, Indic, Burmese, Khmer and Mongolian scripts, in which a joiner is part of the spelling. */
    private static final String JOINING = "[\\u0600-\\u0DFF\\u1000-\\u109F\\u1780-\\u18AF&&[\\p{L}\\p{M}]]";

    private static final Pattern JOINER = Pattern.compile("[\\u200C\\u200D]");
    private static final Pattern INVISIBLE = Pattern.compile("(?!(?<=" + JOINING + ")" + JOINER + ")\\p{Cf}");

    /** Sellers also pad their titles with Hangul fillers and blank Braille, which no web shop strips. */
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}\\u3164\\uFFA0\\u2800]+");

    /** Returns a cell of text, without what cannot be seen. */
    public static Cell of(String raw) {
        if (raw.isEmpty()) {
            return EMPTY;
        }
        if (isPlain(raw)) {
            return new Cell(raw, raw, null, "", null, false);
        }
        String text = INVISIBLE.matcher(raw).replaceAll("");
        text = SPACES.matcher(text).replaceAll(" ").strip();
        // Exports write ="007" to keep a spreadsheet from dropping the zeros.
        if (text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            text = text.substring(2, text.length() - 1);
        }
        String spelling = Normalizer.normalize(text, Normalizer.Form.NFC);
        String bare = Normalizer.normalize(JOINER.matcher(spelling).replaceAll(""), Normalizer.Form.NFC);
        return new Cell(bare, spelling, null, "", null, false);
    }

    /** Latin words with single spaces need no cleaning, and most cells are such. */
    private static boolean isPlain(String raw) {
        char before = ' ';
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            boolean visible = (c > ' ' && c <= '~' && c != '=') || (c >= 'À' && c <= 'ž');
            if (!visible && (c != ' ' || before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    static Cell faulty(String text, String fault) {
        return new Cell(text, text, null, "", fault, false);
    }

    public boolean isEmpty() {
        return text.isEmpty() && fault == null;
    }

    /** Returns the text for a message. */
    public String quoted() {
        return quote(text);
    }

    public static String quote(String text) {
        return "'" + (text.length() > 50 ? text.substring(0, 48) + "…" : text) + "'";
    }
}
