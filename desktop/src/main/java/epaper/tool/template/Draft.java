package epaper.tool.template;

import epaper.graphics.Align;
import epaper.graphics.Rotation;
import epaper.graphics.Shade;
import epaper.label.internal.composed.PriceWording;
import epaper.label.internal.layout.PriceFigure;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.text.TextStyle;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** A {@link Place} while its box is being worked out. Rectangles are in pixels of the page. */
final class Draft {
    static final double CAPITALS_EMS = 0.72;

    /** What a line without a box may use above its capitals, and below its baseline. */
    private static final double AIR_EMS = 0.28;

    private static final double GAP_EMS = 0.2;
    private static final double MARGIN_SHARE = 0.02;

    /** A sample counts as centred if its two margins differ by less than this share of both. */
    private static final double CENTRED_SHARE = 0.35;

    /** Null for words that are drawn as they are, and only stand in the way of others. */
    Place.Kind kind;

    Wording wording;
    TextStyle style;
    Shade shade;
    Rotation turn = Rotation.NONE;
    Align across = Align.START;
    Align down = Align.CENTRE;

    /** What the capitals of the designer's own text cover, or null. */
    Rectangle2D sample;

    /** Null if the designer gave none. */
    Rectangle2D box;

    /** Takes a box, and reads the alignment from where the sample stands in it: Figma saves no other. */
    void putIn(Rectangle2D given) {
        box = given;
        Rectangle2D room = level(given);
        Rectangle2D text = level(sample);
        if (across == Align.START) {
            across = alignment(text.getX() - room.getX(), room.getMaxX() - text.getMaxX());
        }
        down = alignment(text.getY() - room.getY(), room.getMaxY() - text.getMaxY());
    }

    Place place(List<Draft> all, Rectangle page) {
        Rectangle2D room = box != null ? box : freeRoom(all, page);
        int left = (int) Math.round(room.getX());
        int top = (int) Math.round(room.getY());
        Rectangle pixels = new Rectangle(
                        left, top, (int) Math.round(room.getMaxX()) - left, (int) Math.round(room.getMaxY()) - top)
                .intersection(page);
        boolean raised = kind == Place.Kind.PRICE
                && wording.parts() == PriceWording.PRICE
                && !wording.keys().contains(Names.FLAT_PRICE)
                && (wording.prefix().text() + wording.suffix().text()).isEmpty();
        Place place = new Place(
                raised ? Place.Kind.RAISED_PRICE : kind,
                wording,
                pixels,
                anchor(pixels),
                turn,
                across,
                down,
                style,
                shade);
        if (pixels.isEmpty()) {
            throw new UnusablePictureException("has " + place.title()
                    + " off the page, empty or with no room; move it, give it a filled rectangle, or hide it");
        }
        if (kind != Place.Kind.TEXT && turn != Rotation.NONE) {
            throw new UnusablePictureException("has " + place.title() + " turned; a price must be level");
        }
        return place;
    }

    private Optional<Rectangle> anchor(Rectangle room) {
        if (box != null) {
            return Optional.empty();
        }
        Rectangle2D own = level(sample);
        double side = own.getHeight();
        double left = across == Align.START
                ? own.getX()
                : across == Align.END ? own.getMaxX() - side : own.getCenterX() - side / 2;
        Rectangle capital =
                onPage(new Rectangle2D.Double(left, own.getY(), side, side)).getBounds();
        return Optional.of(capital.intersection(room)).filter(within -> !within.isEmpty());
    }

    /** A line without a box runs from its anchor up to its neighbours, and shares the gap with one that faces it. */
    private Rectangle2D freeRoom(List<Draft> all, Rectangle page) {
        Rectangle2D own = level(sample);
        Rectangle2D edges = level(page);
        double anchor = across == Align.START ? own.getX() : across == Align.END ? own.getMaxX() : own.getCenterX();
        double left = edges.getX() + MARGIN_SHARE * edges.getWidth();
        double right = edges.getMaxX() - MARGIN_SHARE * edges.getWidth();
        double gap = GAP_EMS * Math.min(style.size(), PriceFigure.SMALLEST);
        for (Draft other : all) {
            Rectangle2D theirs = level(other.box != null ? other.box : other.sample);
            if (other.equals(this) || theirs.getMaxY() <= own.getY() || theirs.getY() >= own.getMaxY()) {
                continue;
            }
            boolean grows = other.box == null && other.kind != null;
            if (theirs.getCenterX() > own.getCenterX()) {
                boolean faces = grows && other.across != Align.START && across != Align.END;
                right = Math.min(right, (faces ? (own.getMaxX() + theirs.getX()) / 2 : theirs.getX()) - gap);
            } else {
                boolean faces = grows && other.across != Align.END && across != Align.START;
                left = Math.max(left, (faces ? (theirs.getMaxX() + own.getX()) / 2 : theirs.getMaxX()) + gap);
            }
        }
        double half = Math.min(anchor - left, right - anchor);
        double from = across == Align.START ? anchor : across == Align.END ? left : anchor - half;
        double to = across == Align.END ? anchor : across == Align.START ? right : anchor + half;
        double air = AIR_EMS * style.size();
        // Several lines start where the sample's first does.
        double top = own.getY() - (down == Align.START ? 0 : air);
        return onPage(new Rectangle2D.Double(from, top, Math.max(0, to - from), own.getMaxY() + air - top));
    }

    private Rectangle2D onPage(Rectangle2D level) {
        return AffineTransform.getQuadrantRotateInstance(turn.ordinal())
                .createTransformedShape(level)
                .getBounds2D();
    }

    /** Turns a rectangle of the page so that this text is level. */
    private Rectangle2D level(Rectangle2D onPage) {
        return AffineTransform.getQuadrantRotateInstance(-turn.ordinal())
                .createTransformedShape(onPage)
                .getBounds2D();
    }

    private static Align alignment(double before, double after) {
        if (Math.abs(before - after) <= CENTRED_SHARE * (Math.abs(before) + Math.abs(after))) {
            return Align.CENTRE;
        }
        return Math.abs(before) < Math.abs(after) ? Align.START : Align.END;
    }
}
