package epaper.tool.picture.svg;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** Brings patterns to a form that the renderer draws, and says where it cannot. */
final class SvgPatterns {
    private static final List<String> TILE = List.of("x", "y", "width", "height");
    private static final List<String> LAYOUT =
            List.of("patternUnits", "patternContentUnits", "patternTransform", "viewBox", "preserveAspectRatio");
    private static final List<String> OF_THE_WHOLE =
            List.of("id", "transform", "opacity", "clip-path", "mask", "filter");

    private SvgPatterns() {}

    static void rewrite(Element root, Consumer<String> warnings) {
        Map<String, Element> targets = Dom.targets(root);
        List<Element> patterns = Dom.named(root, "pattern");
        if (patterns.isEmpty()) {
            return;
        }
        SvgGeometry.visitDrawn(root, (element, turned) -> {
            boolean tiled = patternOf(element, "stroke", targets) != null
                    || (patternOf(element, "fill", targets) != null && !holdsOnePicture(element, targets));
            if (turned && tiled && !Dom.isWithin(element, "clipPath")) {
                warnings.accept("has a turned or mirrored shape that is painted with a pattern, which comes out"
                        + " distorted; set it level, or export it as PNG");
            }
        });
        for (int i = 0; i < patterns.size(); i++) {
            if (!Dom.children(patterns.get(i)).isEmpty()) {
                // As one group, the content can be used by other patterns.
                Dom.gather(patterns.get(i)).setAttribute("id", "pattern-content-" + i);
            }
        }
        patterns.forEach(pattern -> inherit(pattern, targets));
        patterns.forEach(SvgPatterns::enlarge);
        int pictures = 0;
        for (Element element : Dom.all(root)) {
            if (holdsOnePicture(element, targets) && !Dom.isWithin(element, "clipPath")) {
                fillWithPicture(element, patternOf(element, "fill", targets), "picture-outline-" + pictures++);
            }
        }
    }

    private static Element patternOf(Element element, String paint, Map<String, Element> targets) {
        Element pattern = targets.get(Dom.link(Dom.inherited(element, paint)));
        return pattern != null && Dom.is(pattern, "pattern") ? pattern : null;
    }

    /** Figma saves every picture as a pattern whose one tile covers the shape. */
    private static boolean holdsOnePicture(Element shape, Map<String, Element> targets) {
        Element pattern = patternOf(shape, "fill", targets);
        return pattern != null
                && SvgGeometry.isShape(shape)
                && pattern.getAttribute("patternContentUnits").equals("objectBoundingBox")
                && LAYOUT.stream().filter(pattern::hasAttribute).count() == 1
                && TILE.stream().map(pattern::getAttribute).toList().equals(List.of("", "", "1", "1"))
                && Dom.named(pattern, "use").stream()
                        .map(use -> targets.getOrDefault(use.getAttribute("href"), use))
                        .anyMatch(used -> Dom.is(used, "image"));
    }

    /** Makes the shape a group of the picture and its own stroke. As a tile, the picture would get a dark frame. */
    private static void fillWithPicture(Element shape, Element pattern, String id) {
        Shape outline = SvgGeometry.outline(shape, Dom.inherited(shape, "fill-rule"));
        Rectangle2D box = outline.getBounds2D();
        Element stroke = (Element) shape.cloneNode(false);
        OF_THE_WHOLE.forEach(stroke::removeAttribute);
        stroke.setAttribute("fill", "none");
        Element clip = Dom.create(shape, "clipPath", "id", id);
        clip.appendChild(Dom.create(shape, "path", "d", SvgGeometry.pathData(new Area(outline))));
        Element picture = Dom.create(
                shape, "g", "clip-path", "url(#" + id + ")", "opacity", Dom.inherited(shape, "fill-opacity"));
        String place = "matrix(%s 0 0 %s %s %s)".formatted(box.getWidth(), box.getHeight(), box.getX(), box.getY());
        picture.appendChild(Dom.create(shape, "use", "href", linkToContent(pattern), "transform", place));
        List.of(clip, picture, stroke).forEach(shape::appendChild);
        shape.getOwnerDocument().renameNode(shape, null, "g");
    }

    private static String linkToContent(Element pattern) {
        Element content = Dom.children(pattern).get(0);
        return Dom.is(content, "use") ? content.getAttribute("href") : "#" + content.getAttribute("id");
    }

    /** Inkscape fills with an empty pattern that links to the real one, and the renderer would draw nothing. */
    private static void inherit(Element pattern, Map<String, Element> targets) {
        Element model = targets.get(pattern.getAttribute("href"));
        // Each link is followed once, also in a chain or a ring.
        pattern.removeAttribute("href");
        if (model != null && Dom.is(model, "pattern")) {
            inherit(model, targets);
            copy(TILE, model, pattern);
            copy(LAYOUT, model, pattern);
            if (Dom.children(pattern).isEmpty() && !Dom.children(model).isEmpty()) {
                pattern.appendChild(Dom.create(pattern, "use", "href", linkToContent(model)));
            }
        }
    }

    private static void copy(List<String> names, Element from, Element to) {
        names.stream()
                .filter(name -> from.hasAttribute(name) && !to.hasAttribute(name))
                .forEach(name -> to.setAttribute(name, from.getAttribute(name)));
    }

    /** The renderer draws a tile before it scales it, so a small one would come out as a blur. */
    private static void enlarge(Element pattern) {
        String transform = pattern.getAttribute("patternTransform");
        double scale = Math.sqrt(Math.abs(SvgGeometry.transform(transform).getDeterminant()));
        if (scale <= 1
                || !pattern.getAttribute("patternUnits").equals("userSpaceOnUse")
                || TILE.stream().anyMatch(side -> pattern.getAttribute(side).contains("%"))) {
            return;
        }
        TILE.forEach(side -> pattern.setAttribute(side, String.valueOf(scale * SvgGeometry.length(pattern, side, 0))));
        pattern.setAttribute("patternTransform", transform + " scale(" + 1 / scale + ")");
        if (!pattern.hasAttribute("viewBox")) {
            Dom.gather(pattern).setAttribute("transform", "scale(" + scale + ")");
        }
    }
}
