package epaper.tool.picture;

import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.GreyImage;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.PDSoftMask;
import org.apache.pdfbox.util.Matrix;

/** Knows where the library gets a soft mask wrong at or beyond the edge of the mask's own area. */
final class PdfMasks {
    /** In points. Edges this close count as the same. */
    private static final double SLACK = 0.1;

    private PdfMasks() {}

    static boolean isDrawnRightly(PDGraphicsState state) throws IOException {
        PDSoftMask mask = state.getSoftMask();
        PDTransparencyGroup group = mask.getGroup();
        if (group == null || group.getBBox() == null) {
            return false;
        }
        Shape area =
                group.getBBox().transform(Matrix.concatenate(mask.getInitialTransformationMatrix(), group.getMatrix()));
        Rectangle2D clip = state.getCurrentClippingPath().getBounds2D();
        clip.setFrameFromDiagonal(
                clip.getX() + SLACK, clip.getY() + SLACK, clip.getMaxX() - SLACK, clip.getMaxY() - SLACK);
        if (state.getCurrentClippingPath().isEmpty() || area.contains(clip)) {
            return true;
        }
        // The library ignores a mask that lies elsewhere, and applies no curve beyond the edge.
        boolean hasCurve = mask.getCOSObject().getDictionaryObject(COSName.TR) instanceof COSDictionary;
        return area.intersects(clip) && !hasCurve && !hasLightBackdrop(mask, group);
    }

    /** Such a mask gets a line along its edge. */
    private static boolean hasLightBackdrop(PDSoftMask mask, PDTransparencyGroup group) throws IOException {
        PDColorSpace space = group.getGroup().getColorSpace(group.getResources());
        if (!COSName.LUMINOSITY.equals(mask.getSubType()) || mask.getBackdropColor() == null || space == null) {
            return false;
        }
        // A file may give too few numbers for the colour.
        float[] backdrop = Arrays.copyOf(mask.getBackdropColor().toFloatArray(), space.getNumberOfComponents());
        int opaque = 0xff000000 | new PDColor(backdrop, space).toRGB();
        return Channel.LUMA.onPaper(opaque) > GreyImage.LEVEL_STEP;
    }
}
