package epaper.tool.picture.pixels;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The kinds of picture file that are read, told apart by their first bytes. */
public enum Format {
    PNG("PNG", "\\x89PNG"),
    JPEG("JPEG", "\\xff\\xd8\\xff"),
    GIF("GIF", "GIF8[79]a"),
    BMP("BMP", "BM.{13}\\x00{3}"),
    WEBP("WebP", "RIFF....WEBP"),
    TIFF("TIFF", "II\\*\\x00|MM\\x00\\*"),
    /** Web shops often put a byte-order mark or a blank line first. */
    PDF("PDF", "(\\xef\\xbb\\xbf)?\\s*%PDF-"),
    NETPBM("PBM/PGM/PPM", "(\\xef\\xbb\\xbf)?P[1-6][\\s#]"),
    /** Any XML, in UTF-8 or UTF-16; the parser checks that it is SVG. */
    SVG("SVG", "(\\xef\\xbb\\xbf|\\xff\\xfe|\\xfe\\xff)?[\\s\\x00]*<");

    private static final int HEAD_BYTES = 1024;
    private static final List<Map.Entry<String, String>> OTHERS = List.of(
            Map.entry("....ftypavi[fs]", "an AVIF picture"),
            Map.entry("....ftyp(hei.|hev.|mif1|msf1)", "a HEIC picture"),
            Map.entry("....ftyp", "a video"),
            Map.entry("%!PS|\\xc5\\xd0\\xd3\\xc6", "a PostScript or EPS file"),
            Map.entry("II\\+\\x00|MM\\x00\\+", "a BigTIFF picture"),
            Map.entry("8BPS", "a Photoshop document"),
            Map.entry("gimp xcf", "a GIMP document"),
            Map.entry("\\xff\\x0a|\\x00{3}\\x0cJXL ", "a JPEG XL picture"),
            Map.entry("\\x00{3}\\x0cjP  ", "a JPEG 2000 picture"),
            Map.entry("\\x00\\x00\\x01\\x00", "a Windows icon"),
            Map.entry("(\\xff\\xfe|\\xfe\\xff\\x00)P\\x00[1-6]", "a PBM or PGM saved as UTF-16 text"),
            Map.entry("P7\\s", "a PAM picture"),
            Map.entry("PK\\x03\\x04", "a ZIP archive or office document"),
            Map.entry("\\x1f\\x8b", "a gzip file within another"),
            Map.entry("(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype html|html)", "a web page"));

    private final String title;
    private final String signature;

    Format(String title, String signature) {
        this.title = title;
        this.signature = signature;
    }

    public static Format of(byte[] bytes) {
        if (bytes.length == 0) {
            throw new UnusablePictureException("is empty; copy or export it again");
        }
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> other : OTHERS) {
            if (startsWith(head, other.getKey())) {
                throw new UnusablePictureException(
                        "is " + other.getValue() + ", which is not supported; export it as PNG, JPEG or SVG");
            }
        }
        for (Format format : values()) {
            if (startsWith(head, format.signature)) {
                return format;
            }
        }
        throw new UnusablePictureException(
                "is not a picture of a known kind; use PNG, JPEG, GIF, BMP, WebP, TIFF, SVG, PDF, PBM, PGM or PPM");
    }

    private static boolean startsWith(String head, String signature) {
        return Pattern.compile(signature, Pattern.DOTALL).matcher(head).lookingAt();
    }

    public String title() {
        return title;
    }
}
