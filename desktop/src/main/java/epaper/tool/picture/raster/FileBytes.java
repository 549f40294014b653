package epaper.tool.picture.raster;

import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.Limits;
import epaper.tool.picture.pixels.UnusablePictureException;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * A file in memory that stops a decoder which keeps reading past the end. The WebP decoder would go on for minutes,
 * making up the pixels that a damaged header promises.
 */
final class FileBytes extends ImageInputStreamImpl {
    /** Decoders read a few words ahead. */
    private static final int MAX_OVERRUNS = 256;

    /** The TIFF decoder refuses a picture of over 512 times this, and flat artwork packs tighter than that. */
    private static final int LEAST_TIFF_LENGTH = 2 * Limits.MIB;

    private final Format format;
    private final byte[] bytes;
    private int overruns;
    private long furthest;

    FileBytes(Format format, byte[] bytes) {
        this.format = format;
        this.bytes = bytes;
    }

    @Override
    public int read() {
        return atEnd() ? -1 : bytes[(int) streamPos++] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (length > 0 && atEnd()) {
            return -1;
        }
        int start = (int) Math.min(streamPos, bytes.length);
        int count = Math.min(length, bytes.length - start);
        System.arraycopy(bytes, start, into, offset, count);
        streamPos += count;
        return count;
    }

    @Override
    public long length() {
        return format == Format.TIFF ? Math.max(LEAST_TIFF_LENGTH, bytes.length) : bytes.length;
    }

    /** Returns the furthest place at which a read began, with one more for each read past the end. */
    long reach() {
        return furthest + overruns;
    }

    private boolean atEnd() {
        bitOffset = 0;
        furthest = Math.max(furthest, streamPos);
        if (streamPos >= bytes.length && ++overruns > MAX_OVERRUNS) {
            throw UnusablePictureException.cutShort(format);
        }
        return streamPos >= bytes.length;
    }
}
