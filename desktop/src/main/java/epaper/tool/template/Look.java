package epaper.tool.template;

import epaper.driver.Panel;
import epaper.graphics.Frame;
import epaper.graphics.FrameBuffer;
import epaper.graphics.PixelFormat;
import epaper.graphics.Rotation;
import epaper.label.internal.composed.PriceWording;
import epaper.tool.picture.Backdrops;
import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.Placement;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.SvgGeometry;
import epaper.tool.picture.svg.SvgSource;
import epaper.tool.text.FontChooser;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A template on one panel with one choice of layers: the picture that its products share, and their places. */
public final class Look {
    /** A design of another shape than the panel's is remarked on if it covers less than this. */
    private static final double WELL_COVERED = 0.75;

    private static final int LOWEST_BARS_MICROMETRES = 2500;

    private final Rotation rotation;
    private final FrameBuffer picture;
    private List<Place> places;

    Look(
            byte[] svg,
            Rectangle2D page,
            Predicate<Names.Rule> layers,
            Panel panel,
            FontChooser fonts,
            Consumer<String> warnings) {
        boolean shapesDiffer =
                page.getWidth() >= page.getHeight() ? panel.height() > panel.width() : panel.width() > panel.height();
        rotation = shapesDiffer ? Rotation.QUARTER : Rotation.NONE;
        Rectangle upright = shapesDiffer
                ? new Rectangle(panel.height(), panel.width())
                : new Rectangle(panel.width(), panel.height());
        double scale = Math.min(upright.width / page.getWidth(), upright.height / page.getHeight());
        Placement.Span across = Placement.Span.centred(page.getWidth() * scale, upright.width);
        Placement.Span down = Placement.Span.centred(page.getHeight() * scale, upright.height);
        if ((double) across.length() * down.length() < WELL_COVERED * upright.width * upright.height) {
            warnings.accept("has another shape than " + panel.id() + ", so it leaves wide margins; give it a page of "
                    + upright.width + " x " + upright.height);
        }
        AffineTransform toPixels = AffineTransform.getTranslateInstance(across.start(), down.start());
        toPixels.scale(across.length() / page.getWidth(), down.length() / page.getHeight());
        toPixels.translate(-page.getX(), -page.getY());
        SvgSource shared = new SvgSource(svg, fonts, new Deadline("an SVG"), warnings, root -> {
            SvgGeometry.settlePage(root);
            Layers.choose(root, layers);
            places = new PlaceFinder(root, page, toPixels, fonts, warnings).take(upright);
        });
        picture = FrameBuffer.whole(panel.width(), panel.height(), panel.hasRed() ? PixelFormat.RED : PixelFormat.MONO);
        picture.copyFrom(Backdrops.of(shared, new Placement(across, down), rotation));
        places = places.stream()
                .map(new Ground(picture, rotation, warnings)::settle)
                .toList();
        for (Place place : places) {
            Rectangle box = place.box();
            if (place.kind() == Place.Kind.BARCODE && box.height > box.width) {
                warnings.accept("has an upright barcode box, but bars are drawn only across the page; turn the box");
            } else if (place.kind() == Place.Kind.BARCODE
                    && box.height * panel.pitchMicrometres() < LOWEST_BARS_MICROMETRES) {
                warnings.accept("has a barcode box too low to aim a scanner at on " + panel.id() + "; make it higher");
            }
        }
        if (places.stream().noneMatch(place -> (place.wording().parts() & PriceWording.PRICE) != 0)) {
            throw new UnusablePictureException("has no place for the price; add a text {price} or a rectangle named"
                    + " price. From Figma, export with 'Include \"id\" attribute' on and 'Outline text' off");
        }
    }

    public Rotation rotation() {
        return rotation;
    }

    /** Returns the shared picture, in native orientation. */
    public Frame picture() {
        return picture;
    }

    public boolean has(Place.Kind kind) {
        return places.stream().anyMatch(place -> place.kind() == kind);
    }

    /** Every text and price has a shade that the panel has, and that differs from its ground. */
    public List<Place> places() {
        return places;
    }
}
