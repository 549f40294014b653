package epaper.tool.text;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A face in one style, at the size of {@link Face#EM}. It remembers where each glyph has ink. */
final class StyledFont {
    final Font font;

    private final Map<Integer, Rectangle2D> inkByGlyph = new ConcurrentHashMap<>();

    StyledFont(Font font) {
        this.font = font;
    }

    /** Returns the bounds of a glyph about its origin, which are empty for a space. */
    Rectangle2D ink(int glyphCode) {
        return inkByGlyph.computeIfAbsent(glyphCode, code -> {
            GlyphVector alone = font.createGlyphVector(Face.EXACT, new int[] {code});
            return alone.getGlyphOutline(0).getBounds2D();
        });
    }
}
