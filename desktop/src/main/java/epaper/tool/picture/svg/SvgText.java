package epaper.tool.picture.svg;

import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.SvgLetters.Letter;
import epaper.tool.text.FontChooser;
import epaper.tool.text.ShapedLine;
import epaper.tool.text.TextStyle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** Replaces an SVG's text with outlines, since the renderer neither shapes scripts nor falls back to another font. */
final class SvgText {
    private static final int MAX_LETTERS = 100_000;
    private static final List<String> PAINTS = List.of(
            "fill",
            "fill-opacity",
            "stroke",
            "stroke-width",
            "stroke-opacity",
            "stroke-linejoin",
            "stroke-dasharray",
            "color",
            "opacity",
            "visibility",
            "paint-order");
    private static final Map<String, String> NOT_DRAWN = Map.of(
            "writing-mode", "(tb|vertical).*",
            "font-variant", ".*small-caps.*",
            "font-variant-caps", ".*caps",
            "text-transform", "capitalize",
            "unicode-bidi", ".*override",
            "rotate", ".*[1-9].*");

    /** In ems below the alphabetic baseline. These are typical, since one line may mix fonts. */
    private static final Map<String, Double> BASELINES = Map.of(
            "middle",
            0.27,
            "central",
            0.35,
            "mathematical",
            0.4,
            "hanging",
            0.74,
            "text-before-edge",
            0.93,
            "text-top",
            0.93,
            "text-after-edge",
            -0.24,
            "text-bottom",
            -0.24,
            "ideographic",
            -0.24);

    private static final Map<String, Double> RULES = Map.of("underline", 0.09, "line-through", -0.3, "overline", -0.9);
    private static final double RULE_EMS = 0.06;

    private final FontChooser fonts;
    private final Consumer<String> warnings;
    private final double[] page;
    private final Map<Element, Path2D> outlines = new LinkedHashMap<>();
    private int letterCount;
    private double penX;
    private double penY;

    private SvgText(Element root, FontChooser fonts, Consumer<String> warnings) {
        this.fonts = fonts;
        this.warnings = warnings;
        double[] box = CssValues.lengths(root.getAttribute("viewBox"), 1, 1);
        page = box.length == 4
                ? new double[] {box[2], box[3]}
                : CssValues.lengths(
                        root.getAttribute("width") + " " + root.getAttribute("height") + " 300 150", 16, 300);
    }

    static void outline(Element root, FontChooser fonts, Consumer<String> warnings) {
        Map<String, Element> byId = Dom.targets(root);
        List<Element> copies = new ArrayList<>();
        if (!Dom.named(root, "text").isEmpty()) {
            copyIntoUses(root, byId, copies);
        }
        SvgText outliner = new SvgText(root, fonts, warnings);
        Dom.named(root, "text").forEach(outliner::replace);
        copies.forEach(defs -> root.appendChild(defs));
    }

    /** Text takes its font from the {@code use} that repeats it, so each gets its own copy, at first as a child. */
    private static void copyIntoUses(Element within, Map<String, Element> byId, List<Element> copies) {
        for (Element use : Dom.named(within, "use")) {
            Element used = use.getAttribute("href").isEmpty() ? null : byId.get(use.getAttribute("href"));
            if (used != null && !use.hasChildNodes() && !Dom.named(used, "text").isEmpty()) {
                Element copy = (Element) used.cloneNode(true);
                copy.setAttribute("id", "text-copy-" + copies.size());
                use.setAttribute("href", "#" + copy.getAttribute("id"));
                copies.add((Element) use.appendChild(Dom.create(use, "defs")));
                copies.get(copies.size() - 1).appendChild(copy);
                copyIntoUses(copy, byId, copies);
            }
        }
    }

    private void replace(Element text) {
        List<Letter> letters = SvgLetters.of(text, page[0], page[1]);
        letterCount += letters.size();
        if (letterCount > MAX_LETTERS) {
            throw UnusablePictureException.svgBeyond(MAX_LETTERS + " characters of text");
        }
        if (!Dom.named(text, "textPath").isEmpty()) {
            warnings.accept("has text on a path, which is drawn plainly, letter by letter; check it, or convert it"
                    + " to paths");
            return;
        }
        outlines.clear();
        penX = 0;
        penY = 0;
        for (int start = 0, end = 1; end <= letters.size(); end++) {
            if (end == letters.size() || letters.get(end).startsLine()) {
                setLine(text, letters.subList(start, end), end - start == letters.size());
                start = end;
            }
        }
        // A clip path takes no group, so text in it, or in one colour, becomes a single path.
        List<Element> paths = outlines.entrySet().stream()
                .map(entry -> path(entry.getKey(), entry.getValue(), text))
                .toList();
        text.setTextContent(null);
        boolean plain = Dom.isWithin(text, "clipPath")
                || paths.stream().allMatch(path -> path.getAttributes().getLength() == 1);
        text.setAttribute("fill-rule", "nonzero");
        text.setAttribute("clip-rule", "nonzero");
        text.setAttribute("marker", "none");
        Element outlined = (Element) text.getOwnerDocument().renameNode(text, null, plain ? "path" : "g");
        if (plain) {
            outlined.setAttribute(
                    "d",
                    String.join(
                            "",
                            paths.stream().map(path -> path.getAttribute("d")).toList()));
        } else {
            paths.forEach(outlined::appendChild);
        }
    }

    private void setLine(Element text, List<Letter> letters, boolean whole) {
        Deadline.stopIfLate();
        Letter first = letters.get(0);
        penX = SvgLetters.or(first.x, penX);
        penY = SvgLetters.or(first.y, penY);
        List<ShapedLine.Span> spans = new ArrayList<>();
        List<Element> owners = new ArrayList<>();
        List<Double> baselines = new ArrayList<>();
        for (int start = 0, end = 1; end <= letters.size(); end++) {
            Letter lead = letters.get(start);
            Letter next = end == letters.size() ? null : letters.get(end);
            if (next == null || next.owner != lead.owner || !Double.isNaN(SvgLetters.or(next.dx, next.dy))) {
                StringBuilder words = new StringBuilder();
                letters.subList(start, end).forEach(letter -> words.appendCodePoint(letter.codePoint));
                penY += SvgLetters.or(lead.dy, 0);
                spans.add(new ShapedLine.Span(words.toString(), style(lead.owner), SvgLetters.or(lead.dx, 0)));
                owners.add(lead.owner);
                baselines.add(penY + baselineShift(lead.owner));
                start = end;
            }
        }
        boolean rightToLeft = Dom.inherited(first.owner, "direction").equals("rtl");
        ShapedLine line = new ShapedLine(
                spans, rightToLeft ? ShapedLine.Direction.RIGHT_TO_LEFT : ShapedLine.Direction.LEFT_TO_RIGHT, fonts);
        line.missing().forEach(missing -> warnings.accept("is incomplete: " + FontChooser.advice(missing)));
        Element sized = first.owner.hasAttribute("textLength") || !whole ? first.owner : text;
        double width = sized.hasAttribute("textLength") && line.width() > 0
                ? CssValues.length(sized.getAttribute("textLength"), SvgFonts.size(sized), page[0])
                : line.width();
        double stretch = width == line.width() ? 1 : width / line.width();
        String anchor = Dom.inherited(first.owner, "text-anchor");
        penX -= anchor.equals("middle") ? width / 2 : anchor.equals("end") != rightToLeft ? width : 0;
        for (ShapedLine.Piece piece : line.pieces()) {
            Element owner = owners.get(piece.span());
            AffineTransform onPage = new AffineTransform(stretch, 0, 0, 1, penX, baselines.get(piece.span()));
            Path2D outline = outlines.computeIfAbsent(owner, unused -> new Path2D.Float());
            outline.append(piece.outline().getPathIterator(onPage), false);
            for (Shape rule : rules(owner, piece)) {
                // An outline of its own, since letters that wind the other way would cut holes in it.
                outlines.computeIfAbsent(ruleOwner(owner), unused -> new Path2D.Float())
                        .append(rule.getPathIterator(onPage), false);
            }
        }
        penX += width;
    }

    private static Element ruleOwner(Element owner) {
        return (Element)
                owner.appendChild(Dom.create(owner, "tspan", "visibility", Dom.inherited(owner, "visibility")));
    }

    private TextStyle style(Element element) {
        TextStyle style = SvgFonts.styleOf(element);
        if (!style.families().isEmpty() && style.families().stream().noneMatch(fonts::has)) {
            warnings.accept("asks for the font '"
                    + UnusablePictureException.shortened(style.families().get(0))
                    + "', which is not installed, so another is used; install it, or convert the text to paths");
        }
        NOT_DRAWN.forEach((property, values) -> {
            if (Dom.inherited(element, property).matches(values)) {
                warnings.accept("has text with " + property + ", which is ignored; convert the text to paths");
            }
        });
        return style;
    }

    static double baselineShift(Element owner) {
        String baseline = owner.hasAttribute("alignment-baseline")
                ? owner.getAttribute("alignment-baseline")
                : Dom.inherited(owner, "dominant-baseline");
        double down = BASELINES.getOrDefault(baseline, 0.0) * SvgFonts.size(owner);
        for (Element span = owner; !Dom.is(span, "text"); span = Dom.parent(span)) {
            double size = SvgFonts.size(Dom.parent(span));
            down -= switch (span.getAttribute("baseline-shift")) {
                case "", "baseline" -> 0;
                case "super" -> 0.37 * size;
                case "sub" -> -0.2 * size;
                default -> CssValues.length(span.getAttribute("baseline-shift"), size, size);
            };
        }
        return down;
    }

    private static List<Shape> rules(Element owner, ShapedLine.Piece piece) {
        String wanted = SvgFonts.decorationOf(owner);
        double size = SvgFonts.size(owner);
        return RULES.entrySet().stream()
                .filter(rule -> wanted.contains(rule.getKey()))
                .<Shape>map(rule ->
                        new Rectangle2D.Double(piece.left(), rule.getValue() * size, piece.width(), RULE_EMS * size))
                .toList();
    }

    private static Element path(Element owner, Shape outline, Element text) {
        Element path = Dom.create(text, "path", "d", SvgGeometry.pathData(outline));
        for (Element span = owner; span != text; span = Dom.parent(span)) {
            for (String paint : PAINTS) {
                if (span.hasAttribute(paint) && !path.hasAttribute(paint)) {
                    path.setAttribute(paint, span.getAttribute(paint));
                }
            }
        }
        return path;
    }
}
