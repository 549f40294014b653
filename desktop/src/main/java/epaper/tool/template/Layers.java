package epaper.tool.template;

import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.Dom;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Brings a template's tree, as an editor saved it, to the form in which places are looked for. */
final class Layers {
    private static final Set<String> NOT_ON_PAGE =
            Set.of("defs", "symbol", "clipPath", "mask", "pattern", "marker", "metadata", "sodipodi-namedview");

    private static final String CURVED_PATH = "(?s).*[CcQq].*";

    private Layers() {}

    /** Keeps the layers whose rule holds, shown even if the designer hid them, and drops the others. */
    static void choose(Element root, Predicate<Names.Rule> holds) {
        for (Element element : Dom.all(root)) {
            Names.ruleOf(element).filter(rule -> !element.equals(root)).ifPresent(rule -> {
                element.removeAttribute("display");
                if (!holds.test(rule)) {
                    Dom.remove(element);
                }
            });
        }
        Dom.named(root, "flowRoot").forEach(Layers::modernise);
        SplitTexts.join(root);
        shown(root).forEach(Layers::refuseOutlines);
    }

    /** Returns the elements that are drawn, in the file's order. */
    static List<Element> shown(Element root) {
        List<Element> shown = new ArrayList<>();
        for (Element child : Dom.children(root)) {
            if (!NOT_ON_PAGE.contains(child.getTagName())
                    && !child.getAttribute("display").equals("none")
                    && !(Dom.is(child, "text") && isInvisible(child))) {
                shown.add(child);
                shown.addAll(Dom.is(child, "text") ? List.of() : shown(child));
            }
        }
        return shown;
    }

    /** A clone would show the braces, or nothing. */
    static void refuseClones(Element root) {
        Set<String> cloned = shown(root).stream()
                .filter(element -> Dom.is(element, "use"))
                .map(use -> use.getAttribute("href"))
                .collect(Collectors.toSet());
        for (Element element : Dom.all(root)) {
            List<String> names = cloned.contains("#" + element.getAttribute("id"))
                    ? new Wording(element.getTextContent()).names()
                    : List.of();
            if (!names.isEmpty()) {
                throw new UnusablePictureException("has {" + UnusablePictureException.shortened(names.get(0))
                        + "} in a clone or symbol, where it cannot be filled in; unlink the clone");
            }
        }
    }

    /** Only a text is hidden in these ways. An invisible rectangle is still a box. */
    private static boolean isInvisible(Element text) {
        return Dom.inherited(text, "visibility").matches("hidden|collapse")
                || Stream.iterate(text, Objects::nonNull, Dom::parent)
                        .anyMatch(element -> element.getAttribute("opacity").matches("0(\\.0*)?%?"));
    }

    /** Letters that have become paths would put the designer's sample on every label. */
    private static void refuseOutlines(Element element) {
        if (!element.getTagName().matches("path|g")
                || !Dom.named(element, "text").isEmpty()) {
            return;
        }
        String words = element.hasAttribute("aria-label") ? element.getAttribute("aria-label") : Names.of(element);
        boolean lettered = Dom.named(element, "path").stream()
                .map(path -> path.getAttribute("d"))
                .anyMatch(data -> data.matches(CURVED_PATH) && data.split("[Mm]", -1).length > 2);
        boolean placeholder = !new Wording(words).names().isEmpty();
        boolean named = Names.needsNoBraces(Names.keyOf(element));
        boolean sample = new Wording(words).hasFixedAmount() && words.chars().noneMatch(Character::isLetter);
        boolean caption = Dom.is(element, "path") && Character.isUpperCase(words.isEmpty() ? ' ' : words.charAt(0));
        if (!Dom.named(element, "path").isEmpty()
                && (placeholder || (sample && lettered) || (named && lettered && !caption))) {
            throw new UnusablePictureException("has the text '" + UnusablePictureException.shortened(words)
                    + "' as outlines, which cannot be filled in; in Figma export it with 'Outline text' off, and in"
                    + " Inkscape leave it as text");
        }
    }

    /** Inkscape before 1.0 saved a text in a frame as a flowRoot. It becomes a text with a shape. */
    private static void modernise(Element flow) {
        List<Element> frames = Dom.named(flow, "rect");
        List<String> lines = Dom.named(flow, "flowPara").stream()
                .map(Element::getTextContent)
                .toList();
        if (frames.size() != 1 || !String.join("", lines).contains("{")) {
            return;
        }
        Element frame = frames.get(0);
        Element styled = Dom.named(flow, "flowPara").get(0);
        Element defs = (Element) flow.getParentNode().insertBefore(Dom.create(flow, "defs"), flow);
        frame.setAttribute("id", "frame-of-" + flow.getAttribute("id"));
        defs.appendChild(frame);
        flow.setTextContent(null);
        styled.setTextContent(String.join(" ", lines));
        flow.appendChild(flow.getOwnerDocument().renameNode(styled, null, "tspan"));
        flow.setAttribute("shape-inside", "url(#" + frame.getAttribute("id") + ")");
        flow.getOwnerDocument().renameNode(flow, null, "text");
    }
}
