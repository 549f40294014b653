package epaper.tool.sign;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;

public class PictureCompressorTest {
    @Test
    public void aRowTakesTheFewestBytesThatAnyChoiceOfCodesGives() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            byte[] row = new byte[1 + random.nextInt(240)];
            int noise = 1 + random.nextInt(20);
            for (int x = 0; x < row.length; x++) {
                int choice = random.nextInt(4 + noise);
                row[x] = (byte) (choice < 2 ? -1 : choice < 4 && x > 0 ? row[x - 1] : random.nextInt());
            }
            assertEquals(Integer.BYTES + fewestBytes(row), PictureCompressor.compress(row, 1).length);
        }
    }

    /** Tries every code at every place, for a row under one of paper. */
    private static int fewestBytes(byte[] row) {
        int[] fewest = new int[row.length + 1];
        for (int end = 1; end <= row.length; end++) {
            fewest[end] = Integer.MAX_VALUE;
            boolean same = true;
            for (int count = 1; count <= Math.min(end, 128); count++) {
                same &= row[end - count] == row[end - 1];
                boolean kept = same && row[end - 1] == -1;
                if (kept || count <= 64) {
                    fewest[end] = Math.min(fewest[end], fewest[end - count] + 1 + (kept ? 0 : same ? 1 : count));
                }
            }
        }
        return fewest[row.length];
    }
}
