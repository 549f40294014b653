package epaper.driver;

import epaper.driver.internal.Bus;
import epaper.graphics.Frame;

/** Streams an area of a frame's plane, a few rows at a time. CS# is high whenever the frame is read. */
final class PlaneWriter {
    /** In place of a frame's plane: every bit is 1. */
    static final int ALL_ONES = -1;

    private static final int CHUNK_BYTES = 512;

    // The selected area, ends included.
    int firstByte;
    int lastByte;
    int top;
    int bottom;

    private final Bus bus;
    private final Panel panel;
    private final byte[] chunk = new byte[CHUNK_BYTES];

    /** Holds a row before it is mirrored. Null unless the panel is mirrored in x. */
    private final byte[] unmirrored;

    private Frame frame;
    private int plane;
    private boolean invert;

    PlaneWriter(Bus bus, Panel panel) {
        this.bus = bus;
        this.panel = panel;
        unmirrored = panel.settings.mirroredX ? new byte[panel.rowBytes()] : null;
    }

    void selectAll() {
        select(0, 0, panel.width(), panel.height());
    }

    /** Selects the bytes of RAM that hold a rectangle of the picture. */
    void select(int x, int y, int width, int height) {
        int right = Math.min(x + width, panel.width());
        firstByte = (unmirrored == null ? x : panel.width() - right) >> 3;
        lastByte = ((unmirrored == null ? right : panel.width() - x) - 1) >> 3;
        top = y;
        bottom = y + height - 1;
    }

    void setSource(Frame source, int sourcePlane, boolean inverted) {
        frame = source;
        plane = sourcePlane;
        invert = inverted;
    }

    /** Sends a command, and as its data these bytes of each selected row. */
    void stream(int command, int first, int last, boolean bottomUp) {
        int bytes = last - first + 1;
        int filled = 0;
        boolean begun = false;
        for (int row = top; row <= bottom; row++) {
            read(bottomUp ? top + bottom - row : row, first, filled, bytes);
            filled += bytes;
            if (row == bottom || filled + bytes > CHUNK_BYTES) {
                for (int i = 0; invert && i < filled; i++) {
                    chunk[i] = (byte) ~chunk[i];
                }
                send(command, begun, filled);
                begun = true;
                filled = 0;
            }
        }
    }

    private void send(int command, boolean begun, int length) {
        try {
            if (begun) {
                bus.resume();
            } else {
                bus.begin(command);
            }
            bus.put(chunk, 0, length);
        } finally {
            bus.end();
        }
    }

    private void read(int row, int first, int offset, int bytes) {
        if (plane == ALL_ONES) {
            for (int i = 0; i < bytes; i++) {
                chunk[offset + i] = (byte) ALL_ONES;
            }
        } else if (unmirrored == null) {
            frame.readRow(plane, row, first, chunk, offset, bytes);
        } else {
            frame.readRow(plane, row, 0, unmirrored, 0, unmirrored.length);
            for (int i = 0; i < bytes; i++) {
                chunk[offset + i] = mirroredByte(first + i);
            }
        }
    }

    private byte mirroredByte(int index) {
        int bits = 0;
        int start = panel.width() - 1 - index * 8;
        for (int x = start; x > start - 8; x--) {
            bits = bits << 1 | (x < 0 ? 1 : (unmirrored[x >> 3] >> (~x & 7)) & 1);
        }
        return (byte) bits;
    }
}
