package epaper.tool.text;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One line of text as outlines. It starts at x = 0 whatever its direction, and its baseline is y = 0. */
public final class ShapedLine {
    private static final Pattern CLUSTER = Pattern.compile("\\X");
    private static final FontRenderContext ON_PIXELS = new FontRenderContext(null, false, false);
    private static final int[] BOX = {'\u25A1'};

    /** The direction of the line as a whole. Words keep their own. */
    public enum Direction {
        LEFT_TO_RIGHT(Bidi.DIRECTION_LEFT_TO_RIGHT),
        RIGHT_TO_LEFT(Bidi.DIRECTION_RIGHT_TO_LEFT),
        OF_FIRST_LETTER(Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);

        private final int flags;

        Direction(int flags) {
            this.flags = flags;
        }
    }

    /** Text in one style, after a gap of this width. */
    public record Span(String text, TextStyle style, double gap) {}

    /** A stretch of one span in one face and direction. */
    public record Piece(int span, Shape outline, double left, double width) {}

    private record Run(int span, Face face, byte level, StringBuilder text, boolean startsSpan) {}

    /** A run's glyphs. Each is moved right from where shaping put it, by the run's start and the spacing so far. */
    private record Placed(
            int span,
            StyledFont font,
            GlyphVector glyphs,
            double size,
            List<Double> shifts,
            double left,
            double width) {
        double scale() {
            return size / Face.EM;
        }

        Point2D place(int glyph) {
            Point2D exact = glyphs.getGlyphPosition(glyph);
            return new Point2D.Double(shifts.get(glyph) + exact.getX() * scale(), exact.getY() * scale());
        }

        Piece piece() {
            Path2D outline = new Path2D.Float();
            for (int i = 0; i < shifts.size(); i++) {
                AffineTransform onLine = new AffineTransform(scale(), 0, 0, scale(), shifts.get(i), 0);
                outline.append(glyphs.getGlyphOutline(i).getPathIterator(onLine), false);
            }
            return new Piece(span, outline, left, width);
        }
    }

    private final List<Placed> placed = new ArrayList<>();
    private final Set<Integer> missing = new LinkedHashSet<>();
    private final boolean rightToLeft;
    private double width;

    public ShapedLine(String text, TextStyle style, FontChooser fonts) {
        this(List.of(new Span(text, style, 0)), Direction.OF_FIRST_LETTER, fonts);
    }

    public ShapedLine(List<Span> spans, Direction direction, FontChooser fonts) {
        List<String> texts = spans.stream()
                .map(span -> Normalizer.normalize(span.text(), Normalizer.Form.NFC))
                .toList();
        String whole = String.join("", texts);
        Bidi bidi = new Bidi(whole, direction.flags);
        rightToLeft = !bidi.baseIsLeftToRight();
        UnicodeScript hanScript = hanScript(whole);
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < spans.size(); i++) {
            for (MatchResult cluster : CLUSTER.matcher(texts.get(i)).results().toList()) {
                byte level = (byte) bidi.getLevelAt(start + cluster.start());
                add(runs, i, cluster.group(), level, spans.get(i).style(), hanScript, fonts);
            }
            start += texts.get(i).length();
        }
        Run[] visual = runs.toArray(Run[]::new);
        byte[] levels = new byte[visual.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = visual[i].level;
        }
        if (visual.length > 0) {
            Bidi.reorderVisually(levels, 0, visual, 0, visual.length);
        }
        for (Run run : visual) {
            place(run, spans.get(run.span));
        }
    }

    /** Returns the pieces from left to right. */
    public List<Piece> pieces() {
        return placed.stream().map(Placed::piece).toList();
    }

    public Shape outline() {
        Path2D all = new Path2D.Float();
        pieces().forEach(piece -> all.append(piece.outline(), false));
        return all;
    }

    /** Returns the bounds of the {@link #outline}, at a fraction of the cost of making it. */
    public Rectangle2D ink() {
        Rectangle2D all = new Rectangle2D.Float();
        for (Placed run : placed) {
            for (int i = 0; i < run.shifts.size(); i++) {
                Rectangle2D glyph = run.font.ink(run.glyphs.getGlyphCode(i));
                Point2D place = run.place(i);
                Rectangle2D onLine = new Rectangle2D.Double(
                        place.getX() + glyph.getX() * run.scale(),
                        place.getY() + glyph.getY() * run.scale(),
                        glyph.getWidth() * run.scale(),
                        glyph.getHeight() * run.scale());
                if (!onLine.isEmpty()) {
                    Rectangle2D.union(all.isEmpty() ? onLine : all, onLine, all);
                }
            }
        }
        return all;
    }

    /**
     * Draws it without greys, in pixels. The font's hints fit each letter to them, which keeps small text legible.
     *
     * @param room the letters move closer if they need more than this
     */
    public void drawOnPixels(Graphics2D graphics, double room) {
        double squeeze = Math.min(1, room / width);
        for (Placed run : placed) {
            int[] codes = run.glyphs.getGlyphCodes(0, run.shifts.size(), null);
            GlyphVector hinted =
                    run.glyphs.getFont().deriveFont((float) run.size).createGlyphVector(ON_PIXELS, codes);
            for (int i = 0; i < codes.length; i++) {
                // Hinting changes a letter's width, so it is centred on the place that shaping gave it.
                double exact = run.glyphs.getGlyphMetrics(i).getAdvanceX() * run.size / Face.EM;
                double spare = exact - hinted.getGlyphMetrics(i).getAdvanceX();
                hinted.setGlyphPosition(
                        i, new Point((int) Math.round(run.place(i).getX() * squeeze + spare / 2), (int)
                                Math.round(run.place(i).getY())));
            }
            graphics.drawGlyphVector(hinted, 0, 0);
        }
    }

    public double width() {
        return width;
    }

    public boolean isRightToLeft() {
        return rightToLeft;
    }

    /** Returns the characters that no font has. A box stands for each, if any font has a box. */
    public Set<Integer> missing() {
        return missing;
    }

    private void add(
            List<Run> runs,
            int span,
            String cluster,
            byte level,
            TextStyle style,
            UnicodeScript han,
            FontChooser fonts) {
        int[] inked = cluster.codePoints().filter(ShapedLine::needsGlyph).toArray();
        Run last = runs.isEmpty() || runs.get(runs.size() - 1).span != span ? null : runs.get(runs.size() - 1);
        UnicodeScript script = UnicodeScript.of(cluster.codePointAt(0));
        boolean eastAsian = script == UnicodeScript.HAN || script == UnicodeScript.KATAKANA;
        Face face = inked.length == 0 && last != null
                ? last.face
                : fonts.faceFor(inked, eastAsian ? han : script, style).orElse(null);
        String text = cluster;
        if (face == null) {
            Arrays.stream(inked).limit(1).forEach(missing::add);
            face = fonts.faceFor(BOX, UnicodeScript.COMMON, style).orElse(null);
            text = Character.toString(BOX[0]);
        }
        if (last != null && last.face.equals(face) && last.level == level) {
            last.text.append(text);
        } else if (face != null) {
            runs.add(new Run(span, face, level, new StringBuilder(text), last == null));
        }
    }

    private void place(Run run, Span span) {
        TextStyle style = span.style();
        char[] text = run.text.toString().toCharArray();
        int flags = run.level % 2 == 0 ? Font.LAYOUT_LEFT_TO_RIGHT : Font.LAYOUT_RIGHT_TO_LEFT;
        StyledFont font = run.face.font(style);
        GlyphVector glyphs = font.font.layoutGlyphVector(Face.EXACT, text, 0, text.length, flags);
        double scale = style.size() / Face.EM;
        double left = width + (run.startsSpan ? span.gap() : 0);
        double spacing = 0;
        List<Double> shifts = new ArrayList<>();
        for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
            shifts.add(left + spacing);
            int character = glyphs.getGlyphCharIndex(i);
            if (i + 1 == glyphs.getNumGlyphs() || glyphs.getGlyphCharIndex(i + 1) != character) {
                spacing += style.letterSpacing() + (text[character] == ' ' ? style.wordSpacing() : 0);
            }
        }
        width = left + spacing + glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() * scale;
        placed.add(new Placed(run.span, font, glyphs, style.size(), shifts, left, width - left));
    }

    /** Joiners, direction marks and variation selectors steer the shaping, and have no shape of their own. */
    private static boolean needsGlyph(int codePoint) {
        return Character.getType(codePoint) != Character.FORMAT
                && !Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(codePoint));
    }

    /** Kana or Hangul beside them show in which country's manner Chinese characters are to be drawn. */
    private static UnicodeScript hanScript(String text) {
        for (int codePoint : text.codePoints().toArray()) {
            UnicodeScript script = UnicodeScript.of(codePoint);
            if (script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA) {
                return UnicodeScript.HIRAGANA;
            } else if (script == UnicodeScript.HANGUL) {
                return script;
            }
        }
        return UnicodeScript.HAN;
    }
}
