package epaper.tool.picture.svg;

import epaper.tool.picture.pixels.UnusablePictureException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Warns of each filter in use that goes beyond plain blurs, shadows and recolouring, which the renderer gets right. */
final class SvgFilters {
    private static final String RIGHT_AT_ANY_ANGLE = "feGaussianBlur|feColorMatrix";
    private static final String RIGHT_IF_LEVEL = "feOffset|feDropShadow|feFlood|feComposite|feBlend";
    private static final Set<List<String>> BLURS =
            Set.of(List.of("feGaussianBlur"), List.of("feFlood", "feBlend", "feGaussianBlur"));
    private static final List<String> AREA = List.of("x", "y", "width", "height");

    private SvgFilters() {}

    static void check(Element root, Consumer<String> warnings) {
        Map<String, Element> targets = Dom.targets(root);
        Set<Map.Entry<Element, Boolean>> checked = new HashSet<>();
        SvgGeometry.visitDrawn(root, (element, turned) -> {
            Element filter = targets.get(Dom.link(element.getAttribute("filter")));
            if (filter != null && checked.add(Map.entry(filter, turned))) {
                doubtAbout(filter, turned)
                        .ifPresent(doubt -> warnings.accept("has a filter " + doubt
                                + ", which may come out wrong or be left out; check it, or export it as PNG"));
            }
        });
    }

    /** Figma puts the shape on a clear sheet first. */
    static boolean onlyBlurs(Element filter) {
        return BLURS.contains(stepsOf(filter).stream().map(Element::getTagName).toList());
    }

    private static List<Element> stepsOf(Element filter) {
        return Dom.children(filter).stream()
                .filter(child -> child.getTagName().startsWith("fe"))
                .toList();
    }

    private static Optional<String> doubtAbout(Element filter, boolean turned) {
        List<Element> steps = stepsOf(filter);
        if (steps.isEmpty() || filter.hasAttribute("href")) {
            return Optional.of("that is empty or builds on another");
        }
        // Figma blends its shadows onto a clear sheet, which keeps the renderer from cutting the shape short.
        boolean onSheet = Dom.is(steps.get(0), "feFlood") && Dom.is(steps.get(steps.size() - 1), "feBlend");
        Set<String> inputs = new HashSet<>(List.of("", "SourceGraphic", "SourceAlpha"));
        for (Element step : steps) {
            String name = step.getTagName();
            if (!name.matches(RIGHT_AT_ANY_ANGLE + "|" + RIGHT_IF_LEVEL)) {
                return Optional.of("with <" + UnusablePictureException.shortened(name) + ">");
            }
            if (turned && name.matches(RIGHT_IF_LEVEL)) {
                return Optional.of("on a turned or mirrored shape");
            }
            if (!onSheet && Stream.of("dx", "dy").map(step::getAttribute).anyMatch(way -> way.startsWith("-"))) {
                return Optional.of("that casts a shadow up or to the left");
            }
            if (AREA.stream().anyMatch(step::hasAttribute)) {
                return Optional.of("with a step that has an area of its own");
            }
            if (!step.getAttribute("mode").matches("|normal|multiply|screen|darken|lighten")) {
                return Optional.of("with a rare blend mode");
            }
            if (!Stream.of("in", "in2").map(step::getAttribute).allMatch(inputs::contains)) {
                return Optional.of("that reads the background or a missing result");
            }
            inputs.add(step.getAttribute("result"));
        }
        return Optional.empty();
    }
}
