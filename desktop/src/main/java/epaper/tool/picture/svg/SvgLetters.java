package epaper.tool.picture.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The characters of a text element, once white space is settled, each with the position that the file gives it. */
final class SvgLetters {
    private static final Set<String> INLINE = Set.of("tspan", "a", "textPath");

    /** A position that is not given is NaN. */
    static final class Letter {
        final int codePoint;
        final Element owner;
        double x = Double.NaN;
        double y = Double.NaN;
        double dx = Double.NaN;
        double dy = Double.NaN;

        Letter(int codePoint, Element owner) {
            this.codePoint = codePoint;
            this.owner = owner;
        }

        boolean startsLine() {
            return !Double.isNaN(x) || !Double.isNaN(y);
        }
    }

    private final List<Letter> letters = new ArrayList<>();
    private final double pageWidth;
    private final double pageHeight;
    private boolean afterCollapsedSpace;

    private SvgLetters(double pageWidth, double pageHeight) {
        this.pageWidth = pageWidth;
        this.pageHeight = pageHeight;
    }

    static List<Letter> of(Element text, double pageWidth, double pageHeight) {
        SvgLetters reader = new SvgLetters(pageWidth, pageHeight);
        reader.read(text);
        if (reader.afterCollapsedSpace) {
            reader.letters.remove(reader.letters.size() - 1);
        }
        return reader.letters;
    }

    private void read(Element element) {
        int first = letters.size();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Text text) {
                add(text.getData(), element);
            } else if (child instanceof Element inner
                    && INLINE.contains(inner.getTagName())
                    && !inner.getAttribute("display").equals("none")) {
                read(inner);
            }
        }
        // The innermost element's position counts, and it has been read by now.
        position(element, "x", pageWidth, first, (letter, value) -> letter.x = or(letter.x, value));
        position(element, "y", pageHeight, first, (letter, value) -> letter.y = or(letter.y, value));
        position(element, "dx", pageWidth, first, (letter, value) -> letter.dx = or(letter.dx, value));
        position(element, "dy", pageHeight, first, (letter, value) -> letter.dy = or(letter.dy, value));
    }

    static double or(double given, double otherwise) {
        return Double.isNaN(given) ? otherwise : given;
    }

    private void add(String text, Element owner) {
        boolean keepsSpaces = Dom.inherited(owner, "xml:space").equals("preserve")
                || Dom.inherited(owner, "white-space").matches("pre|pre-wrap|break-spaces");
        String cased =
                switch (Dom.inherited(owner, "text-transform")) {
                    case "uppercase" -> text.toUpperCase(Locale.ROOT);
                    case "lowercase" -> text.toLowerCase(Locale.ROOT);
                    default -> text;
                };
        // Figma ends each line with a line feed or a line separator, which is no space.
        for (int codePoint : (keepsSpaces ? cased.replaceFirst("\\R\\z", "") : cased)
                .codePoints()
                .toArray()) {
            boolean collapses = codePoint <= ' ' && !keepsSpaces;
            if (!collapses || !(afterCollapsedSpace || letters.isEmpty())) {
                letters.add(new Letter(Math.max(' ', codePoint), owner));
                afterCollapsedSpace = collapses;
            }
        }
    }

    private void position(Element element, String name, double page, int first, ObjDoubleConsumer<Letter> setter) {
        double[] values = CssValues.lengths(element.getAttribute(name), SvgFonts.size(element), page);
        for (int i = 0; i < values.length && first + i < letters.size(); i++) {
            setter.accept(letters.get(first + i), values[i]);
        }
    }
}
