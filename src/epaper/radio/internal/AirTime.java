package epaper.radio.internal;

/** How long a frame of 1 to 255 bytes is on the air, in microseconds and rounded up, by Semtech's formulas. */
public final class AirTime {
    /** About how long the chip takes from the command to listen or send until it does. */
    public static final int START_MICROS = 250;

    /** A LoRa symbol that is longer than this carries two bits fewer. */
    private static final int LOW_RATE_SYMBOL_MILLIS = 16;

    private static final int LORA_HEADER_AND_CRC_BITS = 20 + 16;
    private static final int LORA_FIRST_BLOCK_SYMBOLS = 8;
    private static final int LORA_BLOCK_SYMBOLS = 5;

    private AirTime() {}

    /**
     * Returns the time in GFSK, with a length byte.
     *
     * @param framingBits the preamble, the sync word and the CRC together
     */
    public static int gfskMicros(int kilobitsPerSecond, int framingBits, int frameBytes) {
        return divideUp((framingBits + 8 * (1 + frameBytes)) * 1000, kilobitsPerSecond);
    }

    /** Returns the time in LoRa, with a header, a CRC and the coding rate 4/5. The spreading factor is 5 to 12. */
    public static int loraMicros(int spreadingFactor, int kilohertz, int preambleSymbols, int frameBytes) {
        boolean small = spreadingFactor <= 6;
        boolean lowRate = (1 << spreadingFactor) > LOW_RATE_SYMBOL_MILLIS * kilohertz;
        int bits = 8 * frameBytes + LORA_HEADER_AND_CRC_BITS - 4 * spreadingFactor + (small ? 0 : 8);
        int blocks = divideUp(Math.max(0, bits), 4 * (spreadingFactor - (lowRate ? 2 : 0)));
        int syncQuarters = small ? 25 : 17;
        int quarters = 4 * (preambleSymbols + LORA_FIRST_BLOCK_SYMBOLS + blocks * LORA_BLOCK_SYMBOLS) + syncQuarters;
        return divideUp((quarters << (spreadingFactor - 2)) * 1000, kilohertz);
    }

    private static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
