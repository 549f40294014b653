package epaper.hal;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Opens resources and arrays as a {@link ByteSource}. The results may be shared between threads. */
public final class ByteSources {
    private static final int COPY_BYTES = 256;

    private ByteSources() {}

    /** Returns a view of the array, which is not copied. */
    public static ByteSource of(byte[] bytes) {
        return new ArraySource(bytes);
    }

    /**
     * Opens a resource. It is read in place on a board, whose streams rewind, and is copied to the heap elsewhere.
     *
     * @param path an absolute name on the class path. Write it as one literal: the open toolchain links the
     *     resources that reachable literals name. MicroEJ links those in a {@code *.resources.list} file.
     * @throws IllegalArgumentException if there is no such resource
     */
    public static ByteSource resource(String path) {
        InputStream stream = ByteSources.class.getResourceAsStream(path);
        if (stream == null) {
            throw new IllegalArgumentException("no resource " + path + "; on MicroEJ, add it to a .resources.list");
        }
        try {
            // A desktop JVM rewinds a file through a buffer round it, and would keep the file open as well.
            boolean inPlace = stream.markSupported() && !(stream instanceof FilterInputStream);
            return inPlace ? new StreamSource(stream) : of(readAll(stream));
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read resource " + path, e);
        }
    }

    private static byte[] readAll(InputStream stream) throws IOException {
        try {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] chunk = new byte[COPY_BYTES];
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                all.write(chunk, 0, count);
            }
            return all.toByteArray();
        } finally {
            stream.close();
        }
    }

    private static final class ArraySource implements ByteSource {
        private final byte[] bytes;

        ArraySource(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int length() {
            return bytes.length;
        }

        @Override
        public void read(int position, byte[] into, int offset, int count) {
            System.arraycopy(bytes, position, into, offset, count);
        }
    }

    private static final class StreamSource implements ByteSource {
        private final InputStream stream;
        private final int length;

        StreamSource(InputStream stream) throws IOException {
            this.stream = stream;
            stream.mark(Integer.MAX_VALUE);
            int total = 0;
            while (stream.read() >= 0) {
                total += 1 + (int) stream.skip(stream.available());
            }
            length = total;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public synchronized void read(int position, byte[] into, int offset, int count) {
            if (position < 0 || count < 0 || position > length - count) {
                throw new IndexOutOfBoundsException();
            }
            try {
                stream.reset();
                if (stream.skip(position) != position || (count > 0 && stream.read(into, offset, count) != count)) {
                    throw new IOException("short read");
                }
            } catch (IOException e) {
                throw new IllegalStateException("cannot read a resource", e);
            }
        }
    }
}
