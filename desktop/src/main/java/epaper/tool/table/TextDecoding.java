package epaper.tool.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text: by its byte-order mark, the user's word, or what the bytes can only be. */
final class TextDecoding {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    // UTF-32LE comes first because its mark begins with that of UTF-16LE.
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);
    private static final int SAMPLE_BYTES = 400;
    private static final int HEADER_BYTES = 4000;

    /** The code pages in which Windows saves CSV, the commonest first. */
    private static final String CODE_PAGES = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254"
            + " windows-1255 windows-1256 windows-1257 x-windows-874 windows-31j GBK x-windows-949 Big5";

    /** Western languages never string four accented letters together; Greek, Cyrillic and Asian code pages do. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[\\xc0-\\xff]{4}|[\\x81\\x8d\\x8f\\x90\\x9d]");

    /** A code page that is not Latin is tried only on text with more than a stray "é" in it. */
    private static final Pattern RUN_OF_LETTERS = Pattern.compile("[\\x80-\\xff]{3}");

    /** Accented Latin letters and the euro sign as UTF-8 writes them. */
    private static final Pattern UTF_8_LETTER = Pattern.compile("\\xc3[\\xa1-\\xbc]|\\xe2\\x82\\xac");

    private final Report report;
    private final CodePageClues clues;
    private final String fix;

    /** Without clues, which may be null, the user has no option to name the code page either. */
    TextDecoding(Report report, CodePageClues clues) {
        boolean nameable = clues != null;
        this.clues = nameable ? clues : new CodePageClues(text -> false, null);
        this.report = report;
        fix = "save it as CSV UTF-8" + (nameable ? ", or name its code page, as in --encoding windows-1250" : "");
    }

    String decode(byte[] bytes, Charset named) {
        for (Charset charset : MARKED) {
            byte[] mark = "\ufeff".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return strictly(bytes, charset);
            }
        }
        Charset charset = named == null ? unmarkedUtf16(bytes) : named;
        if (charset != null) {
            return strictly(bytes, charset);
        }
        int badLine = firstBadLine(bytes, UTF_8);
        if (badLine == 0) {
            return new String(bytes, UTF_8);
        }
        String raw = new String(bytes, ISO_8859_1);
        if (raw.indexOf(0) >= 0) {
            throw report.fatal("this is not a list; save the list as CSV or XLSX");
        }
        Charset shown = shownByHeaders(bytes);
        if (!shown.equals(WINDOWS_1252) && firstBadLine(bytes, shown) == 0) {
            report.warn(badLine, "not UTF-8, so read as " + shown + " by its headers; if letters look wrong, " + fix);
            return new String(bytes, shown);
        }
        Optional<Charset> atHome = clues.pageAtHome()
                .filter(page -> firstBadLine(bytes, page) == 0
                        && !UTF_8_LETTER.matcher(raw).find())
                .filter(page -> isLatin(page) || RUN_OF_LETTERS.matcher(raw).find());
        if (atHome.isPresent()) {
            report.warn(
                    badLine,
                    "not UTF-8, so read as " + atHome.get() + " by the currency; if letters look wrong, " + fix);
            return new String(bytes, atHome.get());
        }
        Matcher foreign = NOT_WESTERN.matcher(raw);
        if (foreign.find()) {
            throw report.fatal(lineAt(raw, foreign.start()), "the encoding is neither UTF-8 nor Windows-1252; " + fix);
        }
        if (UTF_8_LETTER.matcher(raw).find()) {
            throw report.fatal(badLine, "the encoding is UTF-8 on other lines but not on this one; " + fix);
        }
        report.warn(badLine, "not UTF-8, so read as Windows-1252; if letters look wrong, " + fix);
        return new String(bytes, WINDOWS_1252);
    }

    /** Returns the code page in which most of the first line's cells are known headers. */
    private Charset shownByHeaders(byte[] bytes) {
        return Arrays.stream(CODE_PAGES.split(" ", -1))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .max(Comparator.comparingLong(page -> new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), page)
                        .lines()
                        .limit(1)
                        .flatMap(line -> Arrays.stream(line.split("[,;\t|]", -1)))
                        .filter(cell -> cell.chars().noneMatch(TextDecoding::isNoLetter)
                                && clues.isHeader().test(cell))
                        .count()))
                .orElseThrow();
    }

    private static boolean isLatin(Charset page) {
        return page.newEncoder().canEncode('Ü');
    }

    /** The wrong code page makes signs of letters, which a header's key would drop unseen. */
    private static boolean isNoLetter(int character) {
        return character > '~'
                && !Character.isLetter(character)
                && Character.getType(character) != Character.NON_SPACING_MARK;
    }

    private String strictly(byte[] bytes, Charset charset) {
        int badLine = firstBadLine(bytes, charset);
        if (badLine > 0) {
            throw report.fatal(badLine, "the text is not valid " + charset + "; " + fix);
        }
        return new String(bytes, charset);
    }

    /** Separators and digits have a zero high byte in every language, which shows the byte order. */
    private static Charset unmarkedUtf16(byte[] bytes) {
        int count = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < count; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= count / 10) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** Returns 0 if all of it decodes. */
    private static int firstBadLine(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length + 1);
        boolean bad =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        return bad ? lineAt(text.flip(), text.limit()) : 0;
    }

    private static int lineAt(CharSequence text, int position) {
        int line = 1;
        for (int i = 0; i < position; i++) {
            boolean afterReturn = i > 0 && text.charAt(i - 1) == '\r';
            line += text.charAt(i) == '\r' || (text.charAt(i) == '\n' && !afterReturn) ? 1 : 0;
        }
        return line;
    }
}
