package epaper.tool.picture.svg;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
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
    private static final double NEARLY_LEVEL = 0.005;

    private SvgPatterns() {}

    static void rewrite(Element root, Consumer<String> warnings) {
        Map<String, Element> targets = Dom.targets(root);
        List<Element> patterns = Dom.named(root, "pattern");
        for (int i = 0; i < patterns.size(); i++) {
            gather(patterns.get(i), "pattern-content-" + i);
        }
        patterns.forEach(pattern -> inherit(pattern, targets));
        patterns.forEach(SvgPatterns::enlarge);
        int pictures = 0;
        for (Element element : patterns.isEmpty() ? List.<Element>of() : Dom.all(root)) {
            Element paint = targets.get(Dom.link(Dom.inherited(element, "fill")));
            if (paint == null || !Dom.is(paint, "pattern") || isInClip(element)) {
                continue;
            }
            if (SvgGeometry.isShape(element) && isOnePicture(paint, targets)) {
                fillWithPicture(element, paint, "picture-outline-" + pictures++);
            } else if (isTurned(SvgGeometry.toPage(element))) {
                warnings.accept("has a turned or mirrored shape that is filled with a pattern, which comes out"
                        + " distorted; set it level, or export it as PNG");
            }
        }
    }

    private static boolean isInClip(Element element) {
        return Dom.parent(element) != null && Dom.is(Dom.parent(element), "clipPath");
    }

    /** Figma saves every picture as a pattern whose one tile covers the shape. */
    private static boolean isOnePicture(Element pattern, Map<String, Element> targets) {
        return pattern.getAttribute("patternContentUnits").equals("objectBoundingBox")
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

    /** Puts the content into one group, which other patterns can use. */
    private static void gather(Element pattern, String id) {
        List<Element> content = Dom.children(pattern);
        if (!content.isEmpty()) {
            Element group = Dom.create(pattern, "g", "id", id);
            content.forEach(group::appendChild);
            pattern.appendChild(group);
        }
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
            Element scaled = Dom.create(pattern, "g", "transform", "scale(" + scale + ")");
            Dom.children(pattern).forEach(scaled::appendChild);
            pattern.appendChild(scaled);
        }
    }

    private static boolean isTurned(AffineTransform toPage) {
        return Math.abs(toPage.getShearY()) > NEARLY_LEVEL * toPage.getScaleX()
                || Math.abs(toPage.getShearX()) > NEARLY_LEVEL * toPage.getScaleY();
    }
}
