package epaper.tool.text;

import epaper.tool.io.FailureException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/**
 * One face of a font file, opened on first use. Files are read here because the JDK's own list has no weights, and
 * takes a variable font's italic for its upright.
 */
final class Face {
    /** Text is shaped at this size and then scaled, so that no rounding depends on the size. */
    static final float EM = 256;

    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Held here, since a logger that is collected forgets its level. */
    private static final Logger PARSER_LOG = Logger.getLogger("org.apache.fontbox");

    private static final int LIGHTEST_BOLD = 600;
    private static final int MAC_BOLD = 1;
    private static final int MAC_ITALIC = 2;
    private static final int WRONG_SLANT = 10_000;
    private static final Pattern WEIGHT_WORD =
            Pattern.compile("((extra|ultra|semi|demi)?(thin|light|bold|black|heavy)|medium|regular|book)$");

    final String family;

    private final Path file;
    private final String postScriptName;
    private final int weight;
    private final boolean italic;
    private final Map<Integer, Boolean> drawn = new ConcurrentHashMap<>();
    private final Map<Integer, Optional<Font>> byWeight = new ConcurrentHashMap<>();
    private final Map<Variant, StyledFont> byStyle = new ConcurrentHashMap<>();
    private boolean opened;
    private Optional<Font> font = Optional.empty();

    private record Variant(int weight, boolean italic, boolean ligatures) {}

    private Face(Path file, FontHeaders headers) {
        this.file = file;
        family = headers.getFontFamily();
        postScriptName = headers.getName();
        int macStyle = headers.getHeaderMacStyle() == null ? 0 : headers.getHeaderMacStyle();
        OS2WindowsMetricsTable metrics = headers.getOS2Windows();
        int macWeight = (macStyle & MAC_BOLD) != 0 ? TextStyle.BOLD : TextStyle.REGULAR;
        weight = metrics != null ? metrics.getWeightClass() : macWeight;
        italic = (macStyle & MAC_ITALIC) != 0 || (metrics != null && (metrics.getFsSelection() & 1) != 0);
    }

    /** Returns no face if the file is not a TrueType or OpenType font, or a collection of them. */
    static List<Face> in(Path file) {
        PARSER_LOG.setLevel(Level.OFF);
        List<FontHeaders> found = new ArrayList<>();
        try {
            if (isCollection(file)) {
                TrueTypeCollection.processAllFontHeaders(file.toFile(), found::add);
            } else {
                try (RandomAccessReadBufferedFile bytes = new RandomAccessReadBufferedFile(file.toFile())) {
                    found.add(new OTFParser().parseTableHeaders(bytes));
                }
            }
        } catch (IOException | RuntimeException notAFont) {
            return List.of();
        }
        return found.stream()
                .filter(headers -> headers.getFontFamily() != null && headers.getName() != null)
                .map(headers -> new Face(file, headers))
                .toList();
    }

    /** Returns a name without case, spaces and hyphens. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    /** Returns the keys that it goes by. "Roboto Light" is a family in the file, and a weight of Roboto in a design. */
    List<String> keys() {
        return List.of(key(family), WEIGHT_WORD.matcher(key(family)).replaceFirst(""), key(postScriptName));
    }

    /** Returns less for a face that suits the style better. As in CSS, a bold style would rather be too heavy. */
    int distance(TextStyle style) {
        boolean wrongWay = style.weight() >= LIGHTEST_BOLD ? weight < style.weight() : weight > style.weight();
        return (italic == style.italic() ? 0 : WRONG_SLANT) + Math.abs(weight - style.weight()) + (wrongWay ? 1 : 0);
    }

    /** Returns whether it has an outline for the character. A font of colour pictures has none. */
    boolean draws(int codePoint) {
        return drawn.computeIfAbsent(
                codePoint,
                unused -> font().filter(plain -> plain.canDisplay(codePoint))
                        .map(plain -> Character.isSpaceChar(codePoint)
                                || !plain.createGlyphVector(EXACT, Character.toChars(codePoint))
                                        .getOutline()
                                        .getBounds2D()
                                        .isEmpty())
                        .orElse(false));
    }

    /** Returns a face that {@link #draws} something, thickened or slanted where the family has no such face. */
    StyledFont font(TextStyle style) {
        return byStyle.computeIfAbsent(
                new Variant(style.weight(), style.italic(), style.letterSpacing() == 0),
                unused -> new StyledFont(derived(style)));
    }

    private Font derived(TextStyle style) {
        Optional<Font> varied =
                style.weight() == weight ? Optional.empty() : byWeight.computeIfAbsent(style.weight(), this::instance);
        boolean thicken = varied.isEmpty() && style.weight() >= LIGHTEST_BOLD && weight < LIGHTEST_BOLD;
        Font plain = varied.or(this::font).orElseThrow();
        Font styled = plain.deriveFont((thicken ? Font.BOLD : 0) | (style.italic() && !italic ? Font.ITALIC : 0));
        return styled.deriveFont(
                style.letterSpacing() == 0
                        ? Map.of(
                                TextAttribute.KERNING,
                                TextAttribute.KERNING_ON,
                                TextAttribute.LIGATURES,
                                TextAttribute.LIGATURES_ON)
                        : Map.of(TextAttribute.KERNING, TextAttribute.KERNING_ON));
    }

    /** Returns nothing unless this is a variable font. */
    private Optional<Font> instance(int wanted) {
        try {
            VariableFont variable = isCollection(file)
                    ? null
                    : VariableFont.of(Files.readAllBytes(file)).orElse(null);
            if (variable == null) {
                return Optional.empty();
            }
            byte[] bytes = variable.at(Math.max(variable.minWeight(), Math.min(variable.maxWeight(), wanted)));
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes))
                    .deriveFont(EM));
        } catch (FontFormatException | IOException | RuntimeException unusable) {
            return Optional.empty();
        }
    }

    private static boolean isCollection(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.[to]tc");
    }

    private synchronized Optional<Font> font() {
        if (!opened) {
            try {
                Font[] all = Font.createFonts(file.toFile());
                font = Arrays.stream(all)
                        .filter(face -> all.length == 1 || face.getPSName().equals(postScriptName))
                        .findFirst()
                        .map(face -> face.deriveFont(EM));
            } catch (FontFormatException | IOException unusable) {
                font = Optional.empty();
            } catch (InternalError | LinkageError e) {
                throw new FailureException(
                        "Java opens no font file until fontconfig and one font are installed (on Debian and Ubuntu,"
                                + " fontconfig and fonts-noto-core)",
                        e);
            }
            opened = true;
        }
        return font;
    }
}
