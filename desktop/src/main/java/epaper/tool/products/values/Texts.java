package epaper.tool.products.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import epaper.tool.table.Cell;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Makes a list's texts fit for a label. */
public final class Texts {
    private static final String ELLIPSIS = "…";
    private static final Pattern MARKUP = Pattern.compile("(?i)</[a-z]+\\d?>|<br ?/?>");
    private static final Pattern TAG = Pattern.compile("(?i)</?[a-z][^<>]{0,200}>");

    /** WooCommerce writes an option as its slug, in which letters beyond ASCII are encoded as in a link. */
    private static final Pattern ENCODED = Pattern.compile("(?i)%[c-f]\\p{XDigit}(?:%[89ab]\\p{XDigit}){1,3}");

    private Texts() {}

    /** Takes out the HTML that web shops leave in, which some have escaped twice, and decodes percent signs. */
    public static String plain(String text) {
        if (text.indexOf('&') < 0 && text.indexOf('<') < 0 && text.indexOf('%') < 0) {
            return text;
        }
        String bare = MARKUP.matcher(text).find() ? TAG.matcher(text).replaceAll(" ") : text;
        return Cell.of(unescaped(unescaped(ENCODED.matcher(bare).replaceAll(Texts::decoded))))
                .spelling();
    }

    /** Percent-encodes what is not ASCII, since scanners disagree about it. */
    public static String link(String text) {
        StringBuilder link = new StringBuilder();
        for (byte value : text.getBytes(UTF_8)) {
            link.append(value > ' ' ? Character.toString(value) : String.format(Locale.ROOT, "%%%02X", value));
        }
        return link.toString();
    }

    /** Ends a text in an ellipsis if a record, which takes up to three bytes for a char, cannot hold it. */
    public static String shortened(String text, int maxBytes) {
        int room = maxBytes - ELLIPSIS.getBytes(UTF_8).length;
        int bytes = 0;
        int end = 0;
        for (int i = 0; i < text.length() && bytes <= maxBytes; i++) {
            char character = text.charAt(i);
            bytes += character < 0x80 ? 1 : character < 0x800 ? 2 : 3;
            end = bytes <= room && !Character.isHighSurrogate(character) ? i + 1 : end;
        }
        return bytes <= maxBytes ? text : text.substring(0, end).stripTrailing() + ELLIPSIS;
    }

    private static String decoded(MatchResult encoded) {
        String letters = URLDecoder.decode(encoded.group(), UTF_8);
        return letters.contains("\uFFFD") ? "$0" : Matcher.quoteReplacement(letters);
    }

    private static String unescaped(String text) {
        try {
            return StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'"));
        } catch (IllegalArgumentException e) {
            // A number that is no character was not meant as one.
            return text;
        }
    }
}
