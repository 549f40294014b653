package epaper.tool.template;

import epaper.tool.picture.svg.Dom;
import epaper.tool.picture.svg.SvgGeometry;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/**
 * Figma saves a text layer with an effect, a stroke or several styles as a group that has the layer's name, around a
 * nameless text for each style. This makes one text of them again.
 */
final class SplitTexts {
    private static final Comparator<Element> READING_ORDER = Comparator.<Element>comparingDouble(
                    span -> SvgGeometry.length(span, "y", 0))
            .thenComparingDouble(span -> SvgGeometry.length(span, "x", 0));

    private SplitTexts() {}

    /** Leaves alone what is drawn as it stands. */
    static void join(Element root) {
        for (Element group : Dom.named(root, "g")) {
            List<Element> pieces = Dom.children(group);
            if (group.hasAttribute("id")
                    && !pieces.isEmpty()
                    && pieces.stream().allMatch(SplitTexts::isPiece)
                    && (group.getTextContent().contains("{")
                            || Names.sampleOf(group).isPresent())) {
                join(group, pieces);
            }
        }
    }

    private static boolean isPiece(Element text) {
        return Dom.is(text, "text")
                && !text.hasAttribute("id")
                && text.getAttribute("white-space").equals("pre")
                && !Dom.children(text).isEmpty()
                && Dom.children(text).stream().allMatch(span -> span.hasAttribute("x") && span.hasAttribute("y"));
    }

    private static void join(Element group, List<Element> pieces) {
        Element whole = Dom.create(group, "text", "id", group.getAttribute("id"));
        whole.setAttribute("transform", pieces.get(0).getAttribute("transform"));
        // A stroke repeats the fill's spans at the same places, and the set keeps only the first.
        Set<Element> spans = new TreeSet<>(READING_ORDER);
        for (Element piece : pieces) {
            NamedNodeMap style = piece.getAttributes();
            for (Element span : Dom.children(piece)) {
                for (int i = 0; i < style.getLength(); i++) {
                    if (!span.hasAttribute(style.item(i).getNodeName())) {
                        span.setAttribute(
                                style.item(i).getNodeName(), style.item(i).getNodeValue());
                    }
                }
                spans.add(span);
            }
        }
        spans.forEach(whole::appendChild);
        group.setTextContent(null);
        group.removeAttribute("id");
        group.appendChild(whole);
    }
}
