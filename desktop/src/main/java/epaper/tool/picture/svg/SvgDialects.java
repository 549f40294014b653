package epaper.tool.picture.svg;

import epaper.tool.picture.pixels.UnusablePictureException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Rewrites what editors export and the renderer would silently leave out, or else says that it is left out. */
final class SvgDialects {
    private static final Set<String> FLOWED_TEXT = Set.of("foreignObject", "flowRoot");
    private static final Pattern PAINT_LINK = Pattern.compile("url\\(['\"]?#([^'\")]++)['\"]?\\)\\s*+(.*)");
    private static final List<String> EFFECTS =
            List.of("filter", "clip-path", "mask", "marker", "marker-start", "marker-mid", "marker-end");
    private static final List<String> INHERITED =
            List.of("fill", "fill-opacity", "fill-rule", "stroke", "stroke-width", "stroke-opacity", "color");
    private static final Set<String> NO_CHOICE = Set.of("title", "desc", "metadata", "defs");
    private static final Set<String> NOT_DRAWN = Set.of(
            "meshgradient",
            "hatch",
            "font",
            "tref",
            "script",
            "animate",
            "animateMotion",
            "animateTransform",
            "set",
            "video");

    private SvgDialects() {}

    static void rewrite(Element root, Consumer<String> warnings) {
        Dom.named(root, "switch").forEach(choice -> choose(choice, warnings));
        for (Element element : Dom.all(root)) {
            String name = element.getTagName();
            if (FLOWED_TEXT.contains(name) && !element.getTextContent().isBlank()) {
                throw flowedText();
            } else if (NOT_DRAWN.contains(name)) {
                warnings.accept("uses <" + name + ">, which is left out; if that matters, export it as PNG");
                Dom.remove(element);
            }
            if (!element.getAttribute("mix-blend-mode").matches("|normal")) {
                warnings.accept("has a blend mode, which is left out; if that matters, export it as PNG");
            }
            if (element.hasAttribute("transform")) {
                // The renderer skips a step with a space before its bracket, or with none between ".5.5".
                element.setAttribute(
                        "transform",
                        element.getAttribute("transform")
                                .replaceAll("\\b\\s++\\(", "(")
                                .replaceAll("\\.\\d++(?=\\.)", "$0 "));
            }
            EFFECTS.forEach(effect -> settleLink(element, effect, warnings));
            if (name.matches("pattern|marker|mask")) {
                passPaintsOn(element);
            }
        }
        Dom.named(root, "marker").forEach(SvgDialects::giveViewBox);
        settleSymbols(root);
        Dom.all(root).stream()
                .filter(element -> element.getTagName().endsWith("Gradient"))
                .forEach(SvgDialects::settleStops);
        settlePaints(root);
        paintBackground(root);
    }

    /** Illustrator and draw.io put their drawing in a switch, which becomes a group of the one child that counts. */
    private static void choose(Element choice, Consumer<String> warnings) {
        boolean chosen = false;
        boolean lostText = false;
        for (Element child : Dom.children(choice)) {
            if (NO_CHOICE.contains(child.getTagName())) {
                continue;
            }
            if (chosen
                    || FLOWED_TEXT.contains(child.getTagName())
                    || child.hasAttribute("requiredExtensions")
                    || !child.getAttribute("systemLanguage").matches("|(.*[, ])?en\\b.*")) {
                lostText |= !child.getTextContent().isBlank();
                Dom.remove(child);
            } else {
                chosen = true;
            }
        }
        if (lostText && !chosen) {
            throw flowedText();
        }
        if (lostText && choice.getTextContent().strip().endsWith("...")) {
            warnings.accept("has HTML text whose plain form is cut short; convert it to plain text, or export as PNG");
        }
        choice.getOwnerDocument().renameNode(choice, null, "g");
    }

    private static UnusablePictureException flowedText() {
        return new UnusablePictureException("is an SVG with HTML or flowed text, which cannot be drawn; convert"
                + " its text to paths, or export it as PNG");
    }

    /** The renderer follows no link in quotes, which is how browsers save them. */
    private static void settleLink(Element element, String effect, Consumer<String> warnings) {
        String value = element.getAttribute(effect).strip();
        if (value.matches("url\\(['\"]?#[^)]*+\\)")) {
            element.setAttribute(effect, "url(" + Dom.link(value) + ")");
        } else if (!value.matches("|none")) {
            warnings.accept("has a CSS " + effect + ", which is left out; if that matters, export it as PNG");
            element.removeAttribute(effect);
        }
    }

    /** The renderer would let the content of a pattern, marker or mask inherit nothing. */
    private static void passPaintsOn(Element parent) {
        for (String property : INHERITED) {
            String value = Dom.inherited(parent, property);
            // A link could lead back to this very pattern.
            if (!value.matches("|url.*")) {
                Dom.children(parent).stream()
                        .filter(child -> !child.hasAttribute(property))
                        .forEach(child -> child.setAttribute(property, value));
            }
        }
        // It would also scale a marker by this, not by the width of its line.
        parent.removeAttribute("stroke-width");
    }

    /** Without a view box, the renderer does not scale a marker with its line. */
    private static void giveViewBox(Element marker) {
        if (!marker.hasAttribute("viewBox")) {
            double width = CssValues.lengths(marker.getAttribute("markerWidth") + " 3", 1, 1)[0];
            double height = CssValues.lengths(marker.getAttribute("markerHeight") + " 3", 1, 1)[0];
            marker.setAttribute("viewBox", "0 0 " + width + " " + height);
        }
    }

    /** Only a view box makes a symbol follow the size of its {@code use}. The renderer would shrink any symbol. */
    private static void settleSymbols(Element root) {
        Map<String, Element> targets = Dom.targets(root);
        for (Element use : Dom.named(root, "use")) {
            Element used = targets.get(use.getAttribute("href"));
            if (used != null && Dom.is(used, "symbol") && !used.hasAttribute("viewBox")) {
                use.removeAttribute("width");
                use.removeAttribute("height");
            }
        }
    }

    /** A stop never lies before the last one, which is how sharp edges are written. The renderer would sort them. */
    private static void settleStops(Element gradient) {
        double reached = 0;
        for (Element stop : Dom.named(gradient, "stop")) {
            reached = Math.max(reached, SvgGeometry.length(stop, "offset", 1));
            stop.setAttribute("offset", String.valueOf(reached));
            if (stop.getAttribute("stop-color").equalsIgnoreCase("currentColor")) {
                stop.setAttribute("stop-color", Dom.inherited(stop, "color"));
            }
        }
    }

    /** A paint that names a missing gradient is the colour that follows it, or none. The renderer would draw black. */
    private static void settlePaints(Element root) {
        List<Element> all = Dom.all(root);
        Set<String> ids =
                all.stream().map(element -> element.getAttribute("id")).collect(Collectors.toSet());
        for (Element element : all) {
            for (String paint : List.of("fill", "stroke")) {
                Matcher link = PAINT_LINK.matcher(element.getAttribute(paint));
                if (link.matches()) {
                    String fallback = link.group(2).isEmpty() ? "none" : link.group(2);
                    element.setAttribute(paint, ids.contains(link.group(1)) ? "url(#" + link.group(1) + ")" : fallback);
                }
            }
        }
    }

    private static void paintBackground(Element root) {
        String colour = root.getAttribute(root.hasAttribute("background-color") ? "background-color" : "background");
        if (colour.matches("(?i)(?!none|transparent)#?\\w+")) {
            double[] box = CssValues.lengths(root.getAttribute("viewBox") + " 0 0", 1, 1);
            Element sheet = Dom.create(root, "rect", "x", box[0], "y", box[1], "width", "100%", "height", "100%");
            sheet.setAttribute("fill", colour);
            sheet.setAttribute("stroke", "none");
            root.insertBefore(sheet, root.getFirstChild());
        }
    }
}
