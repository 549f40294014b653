package epaper.tool.picture.pixels;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/**
 * Reads an image's rows with the values that its file held. {@link BufferedImage#getRGB} takes grey samples for
 * linear light and brightens them, so that a grey PNG would differ from the same picture in RGB.
 */
public final class ArgbRows {
    private final BufferedImage image;
    private final ColorModel model;
    private final int bands;
    private final int[] samples;
    private final int[] argb;

    public ArgbRows(BufferedImage image) {
        this.image = image;
        model = image.getColorModel();
        bands = image.getRaster().getNumBands();
        samples = new int[image.getWidth() * bands];
        argb = new int[image.getWidth()];
    }

    public static void copy(BufferedImage from, BufferedImage to, int left, int top) {
        ArgbRows rows = new ArgbRows(from);
        for (int y = 0; y < from.getHeight(); y++) {
            to.setRGB(left, top + y, from.getWidth(), 1, rows.read(y), 0, from.getWidth());
        }
    }

    /** Returns a row, in an array that the next call overwrites. */
    public int[] read(int y) {
        int space = model.getColorSpace().getType();
        boolean grey = space == ColorSpace.TYPE_GRAY;
        if (!(model instanceof ComponentColorModel) || !(grey || space == ColorSpace.TYPE_RGB)) {
            return image.getRGB(0, y, argb.length, 1, argb, 0, argb.length);
        }
        image.getRaster().getPixels(0, y, argb.length, 1, samples);
        // A TIFF may hold fractions, signed numbers or 32 bits. What lies outside black and white is cut off.
        int type = model.getTransferType();
        boolean fractions = type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
        double white = fractions ? 1 : Math.pow(2, model.getComponentSize(0)) - 1;
        double[] exact = fractions ? image.getRaster().getPixels(0, y, argb.length, 1, (double[]) null) : null;
        for (int i = 0; white != 255 && i < samples.length; i++) {
            double value = fractions
                    ? exact[i]
                    : type == DataBuffer.TYPE_INT ? Integer.toUnsignedLong(samples[i]) : samples[i];
            samples[i] = (int) Math.round(Math.max(0, Math.min(1, value / white)) * 255);
        }
        for (int x = 0, i = 0; x < argb.length; x++, i += bands) {
            int alpha = model.hasAlpha() ? samples[i + bands - 1] : 255;
            for (int band = i; model.isAlphaPremultiplied() && alpha > 0 && band < i + bands - 1; band++) {
                samples[band] = Math.min(255, samples[band] * 255 / alpha);
            }
            int rgb = grey ? samples[i] * 0x010101 : samples[i] << 16 | samples[i + 1] << 8 | samples[i + 2];
            argb[x] = alpha << 24 | rgb;
        }
        return argb;
    }
}
