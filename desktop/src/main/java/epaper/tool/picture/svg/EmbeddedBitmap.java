package epaper.tool.picture.svg;

import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.impl.ImageResource;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;

/** A bitmap in an SVG. The renderer would ignore its opacity, and would shrink it by skipping pixels. */
final class EmbeddedBitmap implements RenderableResource {
    private final BufferedImage image;
    private EmbeddedBitmap half;

    EmbeddedBitmap(BufferedImage image) {
        this.image = image;
    }

    @Override
    public FloatSize intrinsicSize(RenderContext context) {
        return new FloatSize(image.getWidth(), image.getHeight());
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform place) {
        AffineTransform toPixels = new AffineTransform(output.transform());
        toPixels.concatenate(place);
        double scale = Math.max(
                Math.hypot(toPixels.getScaleX(), toPixels.getShearY()),
                Math.hypot(toPixels.getShearX(), toPixels.getScaleY()));
        if (2 * scale < 1 && Math.min(image.getWidth(), image.getHeight()) > 1) {
            half = half == null ? new EmbeddedBitmap(halved()) : half;
            AffineTransform doubled = new AffineTransform(place);
            doubled.scale(
                    (double) image.getWidth() / half.image.getWidth(),
                    (double) image.getHeight() / half.image.getHeight());
            half.render(output, context, doubled);
        } else {
            output.applyOpacity(context.rawOpacity());
            new ImageResource(image).render(output, context, place);
        }
    }

    private BufferedImage halved() {
        BufferedImage small =
                new BufferedImage((image.getWidth() + 1) / 2, (image.getHeight() + 1) / 2, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = small.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(image, 0, 0, small.getWidth(), small.getHeight(), null);
        } finally {
            graphics.dispose();
        }
        return small;
    }
}
