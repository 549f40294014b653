package epaper.tool.picture.svg;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/**
 * Fades a group as a whole. The renderer would fade each of its shapes, so that white letters vanish in their ground,
 * and would not read a picture's own opacity at all.
 */
final class SvgOpacity {
    private static final String CONTAINERS = "g|a|symbol|svg";
    private static final int FAR = 1_000_000_000;

    /** Each costs a pass over the whole page, since the renderer does not know how far a group reaches. */
    private static final int MAX_GROUPS = 200;

    private SvgOpacity() {}

    static void rewrite(Element root, Consumer<String> warnings) {
        Map<String, Element> targets = Dom.targets(root);
        // A blur looks the same whether the shape fades before or after it, and a drawing may have hundreds.
        Set<Element> fadedAfter = Dom.named(root, "filter").stream()
                .filter(filter -> !SvgFilters.onlyBlurs(filter))
                .collect(Collectors.toCollection(HashSet::new));
        int filters = 0;
        for (Element element : Dom.all(root)) {
            if (!element.getAttribute("opacity").matches("\\s*+(\\d*+\\.)?\\d++(e-\\d++)?%?\\s*+")
                    || SvgGeometry.length(element, "opacity", 1) >= 1) {
                continue;
            }
            String opacity = String.valueOf(SvgGeometry.length(element, "opacity", 1));
            if (Dom.is(element, "image")) {
                wrap(element).setAttribute("opacity", opacity);
            } else if (fadedAfter.contains(targets.get(Dom.link(element.getAttribute("filter"))))
                    || mayOverlap(element, targets)) {
                if (filters == MAX_GROUPS) {
                    warnings.accept("has over " + MAX_GROUPS + " translucent groups, and in the rest the shapes shine"
                            + " through each other; if that matters, export it as PNG");
                    continue;
                }
                String id = "group-opacity-" + filters++;
                wrap(element).setAttribute("filter", "url(#" + id + ")");
                root.appendChild(fading(element, id, opacity));
            }
        }
    }

    private static boolean mayOverlap(Element element, Map<String, Element> targets) {
        if (Dom.is(element, "use")) {
            Element used = targets.get(element.getAttribute("href"));
            return used != null && used.getTagName().matches(CONTAINERS + "|use");
        }
        List<Element> content = Dom.children(element);
        return element.getTagName().matches(CONTAINERS)
                && (content.size() > 1 || !content.stream().allMatch(SvgGeometry::isShape));
    }

    private static Element fading(Element group, String id, String opacity) {
        Element filter = Dom.create(group, "filter", "id", id, "x", -FAR, "y", -FAR, "width", 2 * FAR);
        filter.setAttribute("height", String.valueOf(2 * FAR));
        filter.setAttribute("filterUnits", "userSpaceOnUse");
        filter.setAttribute("color-interpolation-filters", "sRGB");
        String matrix = "1 0 0 0 0  0 1 0 0 0  0 0 1 0 0  0 0 0 " + opacity + " 0";
        filter.appendChild(Dom.create(group, "feColorMatrix", "values", matrix));
        return filter;
    }

    private static Element wrap(Element element) {
        element.removeAttribute("opacity");
        if (Dom.parent(element) == null || Dom.is(element, "symbol")) {
            return Dom.gather(element);
        }
        Element group = Dom.create(element, "g", "id", element.getAttribute("id"));
        element.removeAttribute("id");
        element.getParentNode().replaceChild(group, element);
        group.appendChild(element);
        return group;
    }
}
