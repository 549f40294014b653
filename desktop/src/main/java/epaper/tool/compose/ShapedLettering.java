package epaper.tool.compose;

import epaper.graphics.Bitmap;
import epaper.graphics.Canvas;
import epaper.hal.ByteSources;
import epaper.tool.text.FontChooser;
import epaper.tool.text.ShapedLine;
import epaper.tool.text.TextStyle;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The computer's fonts in one style, with any script shaped. */
final class ShapedLettering implements Lettering {
    private static final int SMALLEST = 11;
    private static final int KEPT_WORDS = 4096;

    private final TextStyle style;
    private final FontChooser fonts;
    private final Recent<String, Measured> measured = new Recent<>(KEPT_WORDS);

    /** The JDK builds a table of 32,768 colours for each new palette that it draws with, so all lines share one. */
    private final IndexColorModel palette =
            (IndexColorModel) new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_BINARY).getColorModel();

    private record Measured(Extent ems, Set<Integer> missing) {}

    ShapedLettering(TextStyle style, FontChooser fonts) {
        this.style = style.scaled(1 / style.size());
        this.fonts = fonts;
    }

    /** Returns the characters that no font has. */
    Set<Integer> missing(String words) {
        return measured(words).missing;
    }

    @Override
    public int sizeUpTo(int pixels) {
        return Math.max(SMALLEST, pixels);
    }

    @Override
    public Extent measure(String words, int size) {
        Extent ems = measured(words).ems;
        return new Extent(ems.width() * size, ems.above() * size, ems.below() * size);
    }

    @Override
    public void draw(Canvas canvas, Line line, int x, int baseline, int room) {
        ShapedLine shaped = new ShapedLine(
                List.of(new ShapedLine.Span(line.words(), style.scaled(line.size()), 0)),
                line.rightToLeft() ? ShapedLine.Direction.RIGHT_TO_LEFT : ShapedLine.Direction.LEFT_TO_RIGHT,
                fonts);
        // Marks and swashes reach beyond the line, but not by an em.
        int margin = line.size();
        BufferedImage image = new BufferedImage(room + 2 * margin, 3 * margin, BufferedImage.TYPE_BYTE_BINARY, palette);
        byte[] bits = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(bits, (byte) -1);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.BLACK);
            graphics.translate(margin, 2 * margin);
            shaped.drawOnPixels(graphics, room);
        } finally {
            graphics.dispose();
        }
        canvas.drawStencil(
                Bitmap.of(ByteSources.of(bits), 0, image.getWidth(), image.getHeight(), 1),
                x - margin,
                baseline - 2 * margin);
    }

    private Measured measured(String words) {
        return measured.get(words, () -> {
            ShapedLine line = new ShapedLine(words, style, fonts);
            Rectangle2D ink = line.ink();
            return new Measured(new Extent(line.width(), -ink.getY(), ink.getMaxY()), line.missing());
        });
    }
}
