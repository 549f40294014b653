package epaper.tool.picture.svg;

import epaper.tool.text.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** Works out the font properties that an element inherits. */
public final class SvgFonts {
    private static final double DEFAULT_SIZE = 16;
    private static final Map<String, String> SIZE_WORDS = Map.of(
            "xx-small",
            "9",
            "x-small",
            "10",
            "small",
            "13",
            "medium",
            "16",
            "large",
            "18",
            "x-large",
            "24",
            "xx-large",
            "32",
            "smaller",
            "83%",
            "larger",
            "120%");

    private SvgFonts() {}

    public static TextStyle styleOf(Element element) {
        List<String> families = Arrays.stream(
                        Dom.inherited(element, "font-family").split(",", -1))
                .map(name -> name.replaceAll("['\"]", "").strip())
                .filter(name -> !name.isEmpty())
                .toList();
        double size = size(element);
        return new TextStyle(
                families,
                weight(element),
                Dom.inherited(element, "font-style").matches("(italic|oblique).*"),
                size,
                spacing(Dom.inherited(element, "letter-spacing"), size),
                spacing(Dom.inherited(element, "word-spacing"), size));
    }

    /** Returns the lines under, over or through a span, which cannot take off those of the text around it. */
    public static String decorationOf(Element span) {
        return span == null
                ? ""
                : span.getAttribute("text-decoration")
                        + span.getAttribute("text-decoration-line")
                        + decorationOf(Dom.parent(span));
    }

    static double size(Element element) {
        if (element == null) {
            return DEFAULT_SIZE;
        }
        double inherited = size(Dom.parent(element));
        String size = element.getAttribute("font-size");
        return size.isBlank() ? inherited : CssValues.length(SIZE_WORDS.getOrDefault(size, size), inherited, inherited);
    }

    private static int weight(Element element) {
        if (element == null) {
            return TextStyle.REGULAR;
        }
        String weight = element.getAttribute("font-weight");
        return switch (weight) {
            case "normal" -> TextStyle.REGULAR;
            case "bold" -> TextStyle.BOLD;
            case "bolder" -> weight(Dom.parent(element)) < TextStyle.REGULAR ? TextStyle.REGULAR : TextStyle.BOLD;
            case "lighter" -> weight(Dom.parent(element)) > TextStyle.REGULAR ? TextStyle.REGULAR : 100;
            default ->
                weight.matches("\\d{1,4}")
                        ? Math.round(Integer.parseInt(weight) / 50f) * 50
                        : weight(Dom.parent(element));
        };
    }

    private static double spacing(String text, double size) {
        return text.isBlank() || text.equals("normal") ? 0 : CssValues.length(text, size, size);
    }
}
