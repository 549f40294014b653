package epaper.tool.picture.svg;

import epaper.tool.picture.pixels.Deadline;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** Makes one plain path of a clip with holes, hidden shapes, a transform or a clip, which the renderer ignores. */
final class SvgClips {
    private final Map<String, Element> targets;
    private final Map<Element, Shape> areas = new HashMap<>();

    private SvgClips(Element root) {
        targets = Dom.targets(root);
    }

    /** Text must have become outlines by now. */
    static void rewrite(Element root, Consumer<String> warnings) {
        SvgClips clips = new SvgClips(root);
        if (Dom.named(root, "clipPath").stream().anyMatch(clips::isDoubtful)) {
            warnings.accept(
                    "has a clip path that is sized in em, or is relative to its shape and transformed, which may"
                            + " hide or show the wrong parts; check it, or export it as PNG");
        }
        List<Element> intricate =
                Dom.named(root, "clipPath").stream().filter(clips::isIntricate).toList();
        intricate.forEach(clips::areaOf);
        for (Element clip : intricate) {
            // Its shapes stay in the file, since others may use them.
            Element kept = Dom.create(clip, "defs");
            Dom.children(clip).forEach(kept::appendChild);
            root.appendChild(kept);
            clip.appendChild(Dom.create(clip, "path", "d", SvgGeometry.pathData(clips.areas.get(clip))));
            clip.removeAttribute("transform");
            clip.removeAttribute("clip-path");
        }
    }

    private boolean isDoubtful(Element clip) {
        return (clip.hasAttribute("transform")
                        && clip.getAttribute("clipPathUnits").equals("objectBoundingBox"))
                || Dom.children(clip).stream().map(this::shapeOf).anyMatch(SvgGeometry::isSizedByFont);
    }

    private boolean isIntricate(Element clip) {
        return clip.hasAttribute("transform")
                || clipOf(clip) != null
                || Dom.children(clip).stream()
                        .anyMatch(child ->
                                hasHoles(child) || isHidden(child) || hasFilter(child) || clipOf(child) != null);
    }

    private Shape areaOf(Element clip) {
        if (!areas.containsKey(clip)) {
            // A clip that leads back to itself finds this.
            areas.put(clip, null);
            // All areas wind the same way, so a path of them is their union, which is slow to work out.
            Path2D all = new Path2D.Double();
            for (Element child : Dom.children(clip)) {
                Deadline.stopIfLate();
                if (SvgGeometry.isShape(shapeOf(child)) && !isHidden(child)) {
                    all.append(new Area(placed(outline(child), child)), false);
                }
            }
            areas.put(clip, placed(all, clip));
        }
        return areas.get(clip);
    }

    private Shape outline(Element child) {
        Element shape = shapeOf(child);
        Path2D outline = new Path2D.Double(SvgGeometry.outline(shape, hasHoles(child) ? "evenodd" : "nonzero"));
        if (!shape.equals(child)) {
            outline.transform(SvgGeometry.transform("translate(" + SvgGeometry.length(child, "x", 0) + " "
                    + SvgGeometry.length(child, "y", 0) + ")" + shape.getAttribute("transform")));
        }
        return outline;
    }

    /** Applies an element's own clip and transform. */
    private Shape placed(Shape outline, Element element) {
        Shape limit = clipOf(element) == null ? null : areaOf(clipOf(element));
        return SvgGeometry.transform(element.getAttribute("transform"))
                .createTransformedShape(limit == null ? outline : within(outline, limit));
    }

    private static Area within(Shape outline, Shape limit) {
        Area common = new Area(outline);
        common.intersect(new Area(limit));
        return common;
    }

    private Element clipOf(Element element) {
        Element clip = targets.get(Dom.link(element.getAttribute("clip-path")));
        return clip != null && Dom.is(clip, "clipPath") ? clip : null;
    }

    private static boolean isHidden(Element child) {
        return child.getAttribute("display").equals("none")
                || Dom.inherited(child, "visibility").equals("hidden");
    }

    /** Such a shape may yet be put in a group to fade it, and a clip path takes no group. */
    private boolean hasFilter(Element child) {
        return child.getAttribute("filter").startsWith("url")
                || shapeOf(child).getAttribute("filter").startsWith("url");
    }

    private boolean hasHoles(Element child) {
        Element ruler = shapeOf(child).hasAttribute("clip-rule") ? shapeOf(child) : child;
        return Dom.inherited(ruler, "clip-rule").equals("evenodd");
    }

    private Element shapeOf(Element child) {
        return Dom.is(child, "use") ? targets.getOrDefault(child.getAttribute("href"), child) : child;
    }
}
