package epaper.tool.picture.raster;

import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.Limits;
import epaper.tool.picture.pixels.UnusablePictureException;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/** Runs ImageIO's decoders within a memory budget, and words their failures. */
final class ImageDecoder {
    /** Warnings after which a decoder makes up pixels. Others, such as stray bytes between segments, are harmless. */
    private static final Pattern LOST_PIXELS = Pattern.compile(
            "premature end|truncated|bad huffman|instead of RST|out-of-sequence", Pattern.CASE_INSENSITIVE);

    private ImageDecoder() {}

    /** Each part of the picture is shown to {@code mender} as it was decoded. */
    static BufferedImage decode(Format format, FileBytes bytes, Channel channel, Consumer<BufferedImage> mender) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name().toLowerCase(Locale.ROOT))
                .next();
        StringBuilder warnings = new StringBuilder();
        reader.addIIOReadWarningListener((source, warning) -> {
            if (LOST_PIXELS.matcher(warning).find()) {
                warnings.append(warning);
                source.abort();
            }
        });
        try (bytes) {
            reader.setInput(bytes, false, true);
            Limits.checkPixels(format, reader.getWidth(0), reader.getHeight(0));
            return new Strips(reader.getWidth(0), reader.getHeight(0), pixelBits(format, reader))
                    .decode(reader.getDefaultReadParam(), channel, part -> {
                        BufferedImage image = reader.read(0, part);
                        if (!warnings.isEmpty()) {
                            throw UnusablePictureException.lostData(format);
                        }
                        mender.accept(image);
                        return image;
                    });
        } catch (UnusablePictureException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The limits leave room for every sound file, so only a false length inside one can exhaust the heap.
            throw failure(format, e);
        } finally {
            reader.dispose();
        }
    }

    /** A CMYK picture is held twice: as it is stored, and as RGB. */
    private static int pixelBits(Format format, ImageReader reader) throws IOException {
        ImageTypeSpecifier stored = format == Format.JPEG ? reader.getRawImageType(0) : null;
        int copyBits = stored != null && stored.getNumBands() == 4 ? Integer.SIZE : 0;
        return copyBits + reader.getImageTypes(0).next().getColorModel().getPixelSize();
    }

    private static UnusablePictureException failure(Format format, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof EOFException) {
                return UnusablePictureException.cutShort(format);
            }
        }
        String detail =
                failure instanceof IOException && failure.getMessage() != null ? " (" + failure.getMessage() + ")" : "";
        return UnusablePictureException.damaged(
                "or unusual " + format.title() + detail + "; export it again as a plain PNG or JPEG");
    }
}
