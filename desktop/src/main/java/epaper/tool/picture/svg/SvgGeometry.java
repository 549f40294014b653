package epaper.tool.picture.svg;

import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.UnusablePictureException;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Finds where an SVG's elements lie, in the units of its view box. */
public final class SvgGeometry {
    private static final Pattern STEP = Pattern.compile("(\\w{1,20}+)\\s*+\\(([^()]*+)\\)");
    private static final int MATRIX_VALUES = 6;
    private static final double EM = 16;
    private static final List<String> MEASURES =
            List.of("d", "points", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry");
    private static final double NEARLY_LEVEL = 0.005;
    private static final int FAR = 1 << 24;
    private static final Rectangle2D BROWSERS_PAGE = new Rectangle2D.Double(0, 0, 300, 150);

    private SvgGeometry() {}

    /** Returns the view box, and makes the drawing's size equal to it, whatever unit that was given in. */
    public static Rectangle2D settlePage(Element root) {
        double[] box = CssValues.lengths(root.getAttribute("viewBox"), 1, 1);
        if (box.length != 4) {
            box = CssValues.lengths("0 0 " + root.getAttribute("width") + " " + root.getAttribute("height"), EM, 0);
        }
        if (box.length != 4 || box[2] <= 0 || box[3] <= 0) {
            throw new UnusablePictureException("is an SVG without a size; give it a viewBox, or a width and height");
        }
        root.setAttribute("viewBox", box[0] + " " + box[1] + " " + box[2] + " " + box[3]);
        root.setAttribute("width", String.valueOf(box[2]));
        root.setAttribute("height", String.valueOf(box[3]));
        return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
    }

    /** Returns the way from an element's own coordinates to the page's. */
    public static AffineTransform toPage(Element element) {
        if (Dom.parent(element) == null) {
            return new AffineTransform();
        }
        AffineTransform all = toPage(Dom.parent(element));
        all.concatenate(transform(element.getAttribute("transform")));
        if (Dom.is(element, "svg")) {
            all.concatenate(intoViewport(element));
        }
        return all;
    }

    /** Visits each element, again for each {@code use} of it, and tells whether it is turned or mirrored there. */
    static void visitDrawn(Element root, BiConsumer<Element, Boolean> visitor) {
        visitDrawn(root, new AffineTransform(), Dom.targets(root), visitor);
    }

    private static void visitDrawn(
            Element element,
            AffineTransform outer,
            Map<String, Element> targets,
            BiConsumer<Element, Boolean> visitor) {
        Deadline.stopIfLate();
        AffineTransform own = new AffineTransform(outer);
        try {
            own.concatenate(transform(element.getAttribute("transform")));
        } catch (NumberFormatException ignored) {
            // The renderer skips a transform such as "rotate(9deg)" too.
        }
        visitor.accept(
                element,
                Math.abs(own.getShearY()) > NEARLY_LEVEL * own.getScaleX()
                        || Math.abs(own.getShearX()) > NEARLY_LEVEL * own.getScaleY());
        Element used = Dom.is(element, "use") ? targets.get(element.getAttribute("href")) : null;
        for (Element part : used == null ? Dom.children(element) : List.of(used)) {
            visitDrawn(part, own, targets, visitor);
        }
    }

    static AffineTransform transform(String steps) {
        AffineTransform all = new AffineTransform();
        for (MatchResult step : STEP.matcher(steps).results().toList()) {
            all.concatenate(step(step.group(1), CssValues.lengths(step.group(2), 1, 1)));
        }
        return all;
    }

    static String pathData(Shape outline) {
        StringBuilder data = new StringBuilder();
        float[] points = new float[6];
        for (PathIterator steps = outline.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; kind != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, kind); i++) {
                data.append(points[i]).append(' ');
            }
        }
        return data.toString();
    }

    /** A nested drawing's view box is fitted into its area. */
    private static AffineTransform intoViewport(Element svg) {
        Rectangle2D area = viewport(svg);
        Rectangle2D view = view(svg);
        String fit = svg.getAttribute("preserveAspectRatio").strip();
        double across = area.getWidth() / view.getWidth();
        double down = area.getHeight() / view.getHeight();
        if (!fit.startsWith("none")) {
            across = fit.endsWith("slice") ? Math.max(across, down) : Math.min(across, down);
            down = across;
        }
        double left = (area.getWidth() - across * view.getWidth()) * spareBefore(fit, "x");
        double top = (area.getHeight() - down * view.getHeight()) * spareBefore(fit, "Y");
        AffineTransform fitted = new AffineTransform(across, 0, 0, down, area.getX() + left, area.getY() + top);
        fitted.translate(-view.getX(), -view.getY());
        return fitted;
    }

    private static double spareBefore(String fit, String axis) {
        return fit.contains(axis + "Min") ? 0 : fit.contains(axis + "Max") ? 1 : 1 / 2.0;
    }

    private static Rectangle2D view(Element svg) {
        double[] box = CssValues.lengths(svg.getAttribute("viewBox"), 1, 1);
        if (box.length == 4) {
            return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
        }
        Rectangle2D area = viewport(svg);
        return new Rectangle2D.Double(0, 0, area.getWidth(), area.getHeight());
    }

    /** Returns what an element's percentages are shares of. */
    private static Rectangle2D viewAround(Element element) {
        Element outer = Dom.parent(element);
        return outer == null ? BROWSERS_PAGE : Dom.is(outer, "svg") ? view(outer) : viewAround(outer);
    }

    private static Rectangle2D viewport(Element svg) {
        Rectangle2D around = viewAround(svg);
        Rectangle2D given = area(svg, around);
        return new Rectangle2D.Double(
                given.getX(),
                given.getY(),
                given.getWidth() > 0 ? given.getWidth() : around.getWidth(),
                given.getHeight() > 0 ? given.getHeight() : around.getHeight());
    }

    /** Returns a rectangle's or picture's area in its own coordinates. */
    public static Rectangle2D area(Element element, Rectangle2D page) {
        return new Rectangle2D.Double(
                length(element, "x", page.getWidth()),
                length(element, "y", page.getHeight()),
                length(element, "width", page.getWidth()),
                length(element, "height", page.getHeight()));
    }

    /** Returns the bounds on the page of any shape, picture or group of them. Text does not count. */
    public static Rectangle2D bounds(Element element, Rectangle2D page) {
        Rectangle2D all = null;
        for (Element part : Dom.all(element)) {
            if (part.getTagName().matches("rect|image|path|polygon|circle|ellipse")) {
                Rectangle2D own = part.getTagName().matches("rect|image")
                        ? area(part, page)
                        : outline(part, "nonzero").getBounds2D();
                Rectangle2D placed = toPage(part).createTransformedShape(own).getBounds2D();
                all = all == null ? placed : all.createUnion(placed);
            }
        }
        return all == null ? new Rectangle2D.Double() : all;
    }

    /** Returns an attribute's length, or 0 if there is none. */
    public static double length(Element element, String name, double hundredPercent) {
        return CssValues.lengths(element.getAttribute(name) + " 0", EM, hundredPercent)[0];
    }

    static boolean isSizedByFont(Element shape) {
        return MEASURES.stream()
                .map(shape::getAttribute)
                .anyMatch(length -> length.strip().matches(".*(em|ex)"));
    }

    static boolean isShape(Element element) {
        return element.getTagName().matches("rect|circle|ellipse|path|polygon|polyline");
    }

    /** Returns a shape in its own coordinates. */
    static Shape outline(Element shape, String fillRule) {
        Rectangle2D around = viewAround(shape);
        Element alone = Dom.create(shape, "svg", "width", around.getWidth(), "height", around.getHeight());
        // Its paint is left behind, since the renderer gives no shape to what has no fill.
        Element copy = (Element) alone.appendChild(Dom.create(shape, shape.getTagName(), "fill-rule", fillRule));
        MEASURES.stream()
                .filter(shape::hasAttribute)
                .forEach(name -> copy.setAttribute(name, shape.getAttribute(name)));
        // The renderer cuts off what lies beyond its page, so the shape goes into the middle of a vast one.
        alone.setAttribute("overflow", "visible");
        Element vast = Dom.create(shape, "svg", "width", 2 * FAR, "height", 2 * FAR);
        vast.appendChild(Dom.create(shape, "g", "transform", "translate(" + FAR + " " + FAR + ")"))
                .appendChild(alone);
        return AffineTransform.getTranslateInstance(-FAR, -FAR)
                .createTransformedShape(
                        SvgDrawing.load(vast, (document, link) -> null).computeShape());
    }

    private static AffineTransform step(String name, double[] given) {
        double[] values = Arrays.copyOf(given, MATRIX_VALUES);
        return switch (name) {
            case "matrix" -> new AffineTransform(values);
            case "translate" -> AffineTransform.getTranslateInstance(values[0], values[1]);
            case "scale" -> AffineTransform.getScaleInstance(values[0], values[given.length > 1 ? 1 : 0]);
            case "rotate" -> AffineTransform.getRotateInstance(Math.toRadians(values[0]), values[1], values[2]);
            case "skewX" -> AffineTransform.getShearInstance(Math.tan(Math.toRadians(values[0])), 0);
            case "skewY" -> AffineTransform.getShearInstance(0, Math.tan(Math.toRadians(values[0])));
            default -> new AffineTransform();
        };
    }
}
