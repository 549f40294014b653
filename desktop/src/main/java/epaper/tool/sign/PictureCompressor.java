package epaper.tool.sign;

import epaper.tool.link.Conversation;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Compresses rows so that a label can start at any sixteenth, with memory for one row. */
public final class PictureCompressor {
    private static final int STRIP_ROWS = 16;
    private static final int LONGEST_KEEP = 128;
    private static final int LONGEST_RUN = 64;
    private static final int KEEP = 0x00;
    private static final int LITERAL = 0x80;
    private static final int REPEAT = 0xC0;

    private PictureCompressor() {}

    public static byte[] compress(byte[] rows, int height) {
        int rowBytes = rows.length / height;
        ByteBuffer index = ByteBuffer.allocate((height + STRIP_ROWS - 1) / STRIP_ROWS * Integer.BYTES);
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        byte[] above = new byte[rowBytes];
        for (int y = 0; y < height; y++) {
            if (y % STRIP_ROWS == 0) {
                index.putInt(index.capacity() + codes.size());
                Arrays.fill(above, (byte) 0xFF);
            }
            byte[] row = Arrays.copyOfRange(rows, y * rowBytes, (y + 1) * rowBytes);
            compressRow(row, above, codes);
            above = row;
        }
        return Conversation.join(index.array(), codes.toByteArray());
    }

    /** Finds the shortest codes by working back from the row's end, so noise grows by at most one byte in 64. */
    private static void compressRow(byte[] row, byte[] above, ByteArrayOutputStream out) {
        if (row.length <= LONGEST_KEEP && Arrays.equals(row, above)) {
            out.write(KEEP | (row.length - 1));
            return;
        }
        int[] cost = new int[row.length + 1];
        int[] kinds = new int[row.length];
        int[] counts = new int[row.length];
        int unchanged = 0;
        int equal = 0;
        int literalEnd = row.length;
        for (int x = row.length - 1; x >= 0; x--) {
            unchanged = row[x] == above[x] ? Math.min(LONGEST_KEEP, unchanged + 1) : 0;
            equal = x + 1 < row.length && row[x] == row[x + 1] ? Math.min(LONGEST_RUN, equal + 1) : 1;
            literalEnd = bestLiteralEnd(cost, x, literalEnd);
            // A longer run never costs more, and no literal beats two unchanged bytes.
            boolean repeats = equal > unchanged && (unchanged == 0 || 1 + cost[x + equal] <= cost[x + unchanged]);
            kinds[x] = repeats ? REPEAT : KEEP;
            counts[x] = repeats ? equal : unchanged;
            cost[x] = 1 + dataBytes(kinds[x], counts[x]) + cost[x + counts[x]];
            int literal = literalEnd - x;
            if (unchanged <= 1 && literal > equal && 1 + literal + cost[literalEnd] <= cost[x]) {
                kinds[x] = LITERAL;
                counts[x] = literal;
                cost[x] = 1 + literal + cost[literalEnd];
            }
        }
        for (int x = 0; x < row.length; x += counts[x]) {
            out.write(kinds[x] | (counts[x] - 1));
            out.write(row, x, dataBytes(kinds[x], counts[x]));
        }
    }

    /** Returns where a literal from x had best end. That is the next byte's answer or x + 1, while within reach. */
    private static int bestLiteralEnd(int[] cost, int x, int ofNextByte) {
        int best = Math.min(ofNextByte, x + LONGEST_RUN);
        for (int end = best == ofNextByte ? x + 1 : best; end > x; end--) {
            best = end + cost[end] < best + cost[best] ? end : best;
        }
        return best;
    }

    private static int dataBytes(int kind, int count) {
        return kind == KEEP ? 0 : kind == REPEAT ? 1 : count;
    }
}
