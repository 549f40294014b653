package epaper.tool.picture.svg;

import epaper.tool.picture.pixels.Deadline;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** Makes one plain path of a clip with holes, a transform or a clip of its own, all of which the renderer ignores. */
final class SvgClips {
    private final Map<String, Element> targets;
    private final Map<Element, Area> areas = new HashMap<>();

    private SvgClips(Element root) {
        targets = Dom.targets(root);
    }

    /** Text must have become outlines by now. */
    static void rewrite(Element root) {
        SvgClips clips = new SvgClips(root);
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

    private boolean isIntricate(Element clip) {
        return clip.hasAttribute("transform")
                || clipOf(clip) != null
                || Dom.children(clip).stream().anyMatch(child -> hasHoles(child) || clipOf(child) != null);
    }

    private Area areaOf(Element clip) {
        if (!areas.containsKey(clip)) {
            // A clip that leads back to itself finds this.
            areas.put(clip, null);
            Area all = new Area();
            for (Element child : Dom.children(clip)) {
                Deadline.stopIfLate();
                if (SvgGeometry.isShape(shapeOf(child))
                        && !child.getAttribute("display").equals("none")) {
                    all.add(placed(outline(child), child));
                }
            }
            areas.put(clip, placed(all, clip));
        }
        return areas.get(clip);
    }

    private Area outline(Element child) {
        Element shape = shapeOf(child);
        Path2D outline = new Path2D.Double(SvgGeometry.outline(shape, hasHoles(child) ? "evenodd" : "nonzero"));
        if (!shape.equals(child)) {
            outline.transform(SvgGeometry.transform("translate(" + SvgGeometry.length(child, "x", 0) + " "
                    + SvgGeometry.length(child, "y", 0) + ")" + shape.getAttribute("transform")));
        }
        return new Area(outline);
    }

    /** Applies an element's own clip and transform. */
    private Area placed(Area area, Element element) {
        Area limit = clipOf(element) == null ? null : areaOf(clipOf(element));
        if (limit != null) {
            area.intersect(limit);
        }
        return area.createTransformedArea(SvgGeometry.transform(element.getAttribute("transform")));
    }

    private Element clipOf(Element element) {
        Element clip = targets.get(Dom.link(element.getAttribute("clip-path")));
        return clip != null && Dom.is(clip, "clipPath") ? clip : null;
    }

    private boolean hasHoles(Element child) {
        Element ruler = shapeOf(child).hasAttribute("clip-rule") ? shapeOf(child) : child;
        return Dom.inherited(ruler, "clip-rule").equals("evenodd");
    }

    private Element shapeOf(Element child) {
        return Dom.is(child, "use") ? targets.getOrDefault(child.getAttribute("href"), child) : child;
    }
}
