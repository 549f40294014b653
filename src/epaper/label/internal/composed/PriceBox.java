package epaper.label.internal.composed;

import epaper.graphics.Canvas;
import epaper.graphics.Font;
import epaper.graphics.Shade;
import epaper.label.Product;
import epaper.label.internal.layout.LabelFonts;
import epaper.label.internal.layout.PriceFigure;
import epaper.label.internal.store.Composition;

/** Each box of a composed content in turn. It is read and fitted anew for each band, so boxes take no memory. */
public final class PriceBox {
    /** A style: the price alone, with raised decimals if it comes out large enough. */
    public static final int RAISED = 1;

    /** A style: the digits come from the content's own font. */
    public static final int OWN_FONT = 2;

    public static final int IN_PAPER = 4;
    public static final int IN_RED = 8;
    public static final int CENTRED = 16;
    public static final int AT_END = 32;

    /** The most characters before the price, and after it. */
    public static final int MAX_AFFIX_CHARS = 32;

    /** With lower digits than these, which size 27 has, raised decimals are too small to tell an 8 from a 9. */
    private static final int LOWEST_RAISED = 19;

    private static final int STYLE_AT = 1;
    private static final int LEFT_AT = 2;
    private static final int TOP_AT = 4;
    private static final int WIDTH_AT = 6;
    private static final int HEIGHT_AT = 8;
    private static final int SIZE_AT = 10;
    private static final int PREFIX_AT = 12;

    final LabelFonts fonts;
    int parts;

    private final Composition content;
    private final PriceFigure figure;
    private final StringBuilder text = new StringBuilder(PriceWording.MAX_CHARS + 2 * MAX_AFFIX_CHARS);
    private int style;
    private int left;
    private int top;
    private int width;
    private int height;
    private int size;
    private int prefixAt;
    private int struckFrom;
    private int struckTo;
    private Font font;
    private int lines;

    PriceBox(Composition content, int shortSide) {
        this.content = content;
        fonts = new LabelFonts(shortSide * 2 / 3, shortSide);
        figure = new PriceFigure(fonts);
    }

    /** Becomes the box at a position, and returns the position of the next. */
    int read(int at) {
        parts = content.get(at, 1);
        style = content.get(at + STYLE_AT, 1);
        left = content.get(at + LEFT_AT, 2);
        top = content.get(at + TOP_AT, 2);
        width = content.get(at + WIDTH_AT, 2);
        height = content.get(at + HEIGHT_AT, 2);
        size = content.get(at + SIZE_AT, 2);
        prefixAt = at + PREFIX_AT;
        fonts.prefersCarried = is(OWN_FONT);
        return after(after(prefixAt));
    }

    boolean liesWithin(int pageWidth, int pageHeight) {
        return left + width <= pageWidth && top + height <= pageHeight;
    }

    /** Takes the largest size at which all fits, and returns false if there is none or a character has no glyph. */
    boolean fit(Product product) {
        text.setLength(0);
        appendAffix(prefixAt);
        int start = text.length();
        struckFrom = PriceWording.append(text, product, parts);
        struckTo = nextBreak(Math.max(0, struckFrom));
        if (text.length() == start) {
            text.setLength(0);
            return true;
        }
        appendAffix(after(prefixAt));
        if (is(RAISED)) {
            figure.set(product, shade(), size);
            figure.fit(width, height);
        }
        return (isRaised() || fitWords()) && fonts.canWrite(text);
    }

    void paint(Canvas canvas, Product product) {
        // Accents and overhangs may reach a little beyond the box.
        int reach = Math.min(size, height) / 2;
        if (!canvas.isVisible(left - reach, top - reach, width + 2 * reach, height + 2 * reach)
                || !fit(product)
                || text.length() == 0) {
            return;
        }
        if (isRaised()) {
            figure.place(startOf(figure.width()) + figure.width(), top, top + height);
            figure.paint(canvas);
            return;
        }
        int capitals = heightOf(lines) - font.descent();
        int baseline = top + Math.min((height - capitals + 1) / 2, height - heightOf(lines)) + font.capHeight();
        canvas.setShade(shade());
        for (int from = 0; from < text.length(); baseline += pitch()) {
            int to = endOfLine(from);
            int x = startOf(fonts.width(font, text, from, to));
            fonts.draw(canvas, font, text, from, to, x, baseline);
            if (struckFrom >= from && struckFrom < to) {
                x += fonts.width(font, text, from, struckFrom);
                fonts.strike(canvas, font, x, baseline, fonts.width(font, text, struckFrom, struckTo));
            }
            from = afterBreaks(to);
        }
    }

    private boolean isRaised() {
        return is(RAISED) && figure.height() >= LOWEST_RAISED;
    }

    private boolean fitWords() {
        for (int i = LabelFonts.indexOf(fonts.text, size); i < fonts.text.length; i++) {
            font = fonts.text[i];
            if (wrap()) {
                return true;
            }
        }
        return false;
    }

    /** Counts the lines, and returns whether they fit. */
    private boolean wrap() {
        lines = 0;
        for (int from = 0; from < text.length(); ) {
            int to = heightOf(++lines) > height ? from : endOfLine(from);
            if (to == from) {
                return false;
            }
            from = afterBreaks(to);
        }
        return true;
    }

    private int heightOf(int count) {
        return font.capHeight() + font.descent() + (count - 1) * pitch();
    }

    private int pitch() {
        return font.size() * 9 / 8;
    }

    /** Returns the last break up to which the words fit, or {@code from} if there is none. */
    private int endOfLine(int from) {
        int end = from;
        while (end < text.length()) {
            int next = nextBreak(afterBreaks(end));
            if (fonts.width(font, text, from, next) > width) {
                break;
            }
            end = next;
        }
        return end;
    }

    private int afterBreaks(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) == PriceWording.BREAK) {
            end++;
        }
        return end;
    }

    private int nextBreak(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != PriceWording.BREAK) {
            end++;
        }
        return end;
    }

    private int startOf(int used) {
        return left + (is(AT_END) ? width - used : is(CENTRED) ? (width - used) / 2 : 0);
    }

    private Shade shade() {
        return is(IN_PAPER) ? Shade.PAPER : is(IN_RED) ? Shade.RED : Shade.INK;
    }

    private boolean is(int flag) {
        return (style & flag) != 0;
    }

    private void appendAffix(int at) {
        int end = after(at);
        for (int position = at + 1; position < end; position += 2) {
            text.append((char) content.get(position, 2));
        }
    }

    private int after(int affixAt) {
        return affixAt + 1 + 2 * content.get(affixAt, 1);
    }
}
