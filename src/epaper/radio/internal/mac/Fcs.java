package epaper.radio.internal.mac;

/** The frame check sequence that ends an IEEE 802.15.4 frame. */
public final class Fcs {
    /** Its length. */
    public static final int BYTES = 2;

    private Fcs() {}

    /** Writes it after the first {@code length} bytes, and returns the new length. */
    public static int append(byte[] frame, int length) {
        int crc = crc(frame, length);
        frame[length] = (byte) crc;
        frame[length + 1] = (byte) (crc >> 8);
        return length + BYTES;
    }

    /** Returns true if the first {@code length} bytes end in the right one. */
    public static boolean isRight(byte[] frame, int length) {
        return length >= BYTES && crc(frame, length) == 0;
    }

    /** The reflected polynomial 0x8408, a byte at a time: its three taps become three shifts. */
    private static int crc(byte[] frame, int length) {
        int crc = 0;
        for (int i = 0; i < length; i++) {
            int low = crc ^ frame[i];
            low = (low ^ (low << 4)) & 0xFF;
            crc = (crc >> 8) ^ (low << 8) ^ (low << 3) ^ (low >> 4);
        }
        return crc;
    }
}
