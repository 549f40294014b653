package epaper.tool.picture.svg;

import epaper.tool.picture.svg.SvgLetters.Letter;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;

/**
 * A line of a text element, whatever spans an editor has cut it into.
 *
 * @param owners for each {@code char} of the text, the element that gives its style
 */
public record SvgLine(String text, double x, double baseline, List<Element> owners) {
    /** Spans that start this close to a baseline, in ems, are raised or kerned and no new line. */
    private static final double SAME_LINE = 0.6;

    public static List<SvgLine> of(Element text, Rectangle2D page) {
        List<SvgLine> lines = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        List<Element> owners = new ArrayList<>();
        double x = 0;
        double baseline = 0;
        double reach = 0;
        for (Letter letter : SvgLetters.of(text, page.getWidth(), page.getHeight())) {
            double y = SvgLetters.or(letter.y, baseline) + SvgLetters.or(letter.dy, 0);
            double em = SvgFonts.size(letter.owner);
            // No letter is much wider than an em, so a span that starts beyond this reach is a column of its own.
            boolean breaks = letter.startsLine() && (Math.abs(y - baseline) > SAME_LINE * em || letter.x > reach + em);
            if (breaks && !owners.isEmpty()) {
                lines.add(line(words, x, baseline, owners));
                words.setLength(0);
                owners.clear();
            }
            if (owners.isEmpty()) {
                x = SvgLetters.or(letter.x, x) + SvgLetters.or(letter.dx, 0);
                baseline = y;
            }
            reach = SvgLetters.or(letter.x, reach) + SvgLetters.or(letter.dx, 0) + em;
            words.appendCodePoint(letter.codePoint);
            while (owners.size() < words.length()) {
                owners.add(letter.owner);
            }
        }
        if (!owners.isEmpty()) {
            lines.add(line(words, x, baseline, owners));
        }
        return lines;
    }

    private static SvgLine line(StringBuilder words, double x, double y, List<Element> owners) {
        return new SvgLine(words.toString(), x, y + SvgText.baselineShift(owners.get(0)), List.copyOf(owners));
    }
}
