package epaper.tool.picture;

import epaper.graphics.PixelFormat;
import epaper.graphics.Rotation;
import epaper.tool.io.BadInputException;
import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.GreyImage;
import epaper.tool.picture.pixels.Limits;
import epaper.tool.picture.pixels.Orientation;
import epaper.tool.picture.pixels.Placement;
import epaper.tool.picture.pixels.Source;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.raster.RasterSource;
import epaper.tool.picture.svg.SvgSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/** Turns picture files into frames. Every method throws {@link BadInputException} for a file it cannot use. */
public final class Pictures {
    private static final int MAX_BITMAP_SIDE = 2048;
    private static final int MAX_WARNINGS = 10;

    private interface Conversion {
        Picture convert(Source source, Function<Placement, GreyImage> reduction);
    }

    private Pictures() {}

    /** Returns the picture scaled, turned and dithered for a panel of this native size. */
    public static Picture load(Path file, int nativeWidth, int nativeHeight, PictureSettings settings) {
        return withSource(
                file, settings, (source, reduction) -> convert(source, reduction, nativeWidth, nativeHeight, settings));
    }

    /**
     * Returns the picture upright and without margins, as large as fits the given sides. A side of 0 is free, and with
     * both free the picture keeps its size.
     */
    public static Picture loadWithin(Path file, int maxWidth, int maxHeight, PictureSettings settings) {
        return withSource(file, settings, (source, reduction) -> {
            double across = maxWidth > 0 ? maxWidth / source.width() : Double.POSITIVE_INFINITY;
            double down = maxHeight > 0 ? maxHeight / source.height() : Double.POSITIVE_INFINITY;
            double scale = maxWidth > 0 || maxHeight > 0 ? Math.min(across, down) : 1;
            long width = Math.max(1, Math.round(source.width() * scale));
            long height = Math.max(1, Math.round(source.height() * scale));
            if (Math.max(width, height) > MAX_BITMAP_SIDE) {
                throw new UnusablePictureException("would be " + width + " x " + height + " pixels, and the limit is "
                        + MAX_BITMAP_SIDE + " a side; give a smaller width or height");
            }
            Placement all = new Placement(Placement.Span.whole((int) width), Placement.Span.whole((int) height));
            return new Picture(reduction.apply(all), settings.format(), Rotation.NONE);
        });
    }

    private static Picture withSource(Path file, PictureSettings settings, Conversion conversion) {
        Set<String> warnings = new LinkedHashSet<>();
        try {
            byte[] bytes = unzipped(read(file));
            Format format = Format.of(bytes);
            Channel first = settings.format() == PixelFormat.RED ? Channel.PAPER : Channel.LUMA;
            Source source =
                    switch (format) {
                        case SVG -> new SvgSource(bytes, new Deadline("an SVG"), warnings::add);
                        case PDF -> new PdfSource(bytes, warnings::add);
                        default -> new RasterSource(format, bytes, first, warnings::add);
                    };
            Picture picture = conversion.convert(source, placement -> {
                GreyImage page = settings.tones().reduce(source, placement, settings.format());
                if (page.isEven(placement)) {
                    warnings.add("comes out blank; if it is pale or dark, try --dither diffusion or --threshold");
                }
                return page;
            });
            warnings.stream()
                    .limit(MAX_WARNINGS)
                    .forEach(warning -> settings.warnings().accept(file + " " + warning));
            if (warnings.size() > MAX_WARNINGS) {
                settings.warnings().accept(file + " has " + (warnings.size() - MAX_WARNINGS) + " more such faults");
            }
            return picture;
        } catch (UnusablePictureException e) {
            throw new BadInputException(file + " " + e.getMessage(), e);
        }
    }

    /** An SVGZ is an SVG in gzip. */
    private static byte[] unzipped(byte[] bytes) {
        if (bytes.length < 2 || ((bytes[0] & 0xff) | (bytes[1] & 0xff) << 8) != GZIPInputStream.GZIP_MAGIC) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return readWithinLimit(in);
        } catch (IOException e) {
            throw UnusablePictureException.damaged("SVGZ or gzip file; copy or export it again");
        }
    }

    private static byte[] readWithinLimit(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        Limits.checkFileBytes(bytes.length);
        return bytes;
    }

    private static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a picture file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            Limits.checkFileBytes(Files.size(file));
            // A pipe has no size to ask for.
            return readWithinLimit(in);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    private static Picture convert(
            Source source,
            Function<Placement, GreyImage> reduction,
            int nativeWidth,
            int nativeHeight,
            PictureSettings settings) {
        Rotation rotation =
                settings.rotation() != null ? settings.rotation() : bestRotation(source, nativeWidth, nativeHeight);
        Orientation turn = Orientation.turning(rotation.degrees());
        int width = turn.swapsSides() ? nativeHeight : nativeWidth;
        int height = turn.swapsSides() ? nativeWidth : nativeHeight;
        Placement placement = settings.fit().place(source.width(), source.height(), width, height);
        GreyImage upright = reduction.apply(placement);
        return new Picture(turn.apply(upright), settings.format(), rotation);
    }

    private static Rotation bestRotation(Source source, int nativeWidth, int nativeHeight) {
        boolean shapesDiffer = (source.width() - source.height()) * (nativeWidth - nativeHeight) < 0;
        return shapesDiffer ? Rotation.QUARTER : Rotation.NONE;
    }
}
