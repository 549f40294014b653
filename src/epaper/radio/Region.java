package epaper.radio;

import epaper.radio.internal.AirTime;

/** Where the radio is used, which decides its channel, its modulation and how much it may send. There is no default. */
public enum Region {
    /** GFSK at 100 kb/s on 869.525 MHz, for at most a tenth of the time. */
    EUROPE,
    /** LoRa with the spreading factor 5, 500 kHz wide, on 915 MHz. */
    USA;

    static final int GFSK_KILOBITS = 100;
    static final int GFSK_PREAMBLE_BITS = 64;
    static final int GFSK_SYNC_BITS = 16;
    static final int LORA_SPREADING_FACTOR = 5;
    static final int LORA_PREAMBLE_SYMBOLS = 12;

    private static final int GFSK_CRC_BITS = 16;
    private static final int LORA_KILOHERTZ = 500;

    /** The preamble, 6.25 symbols of sync and the header's 8, at 64 microseconds each. */
    private static final int LORA_HEADER_END_MICROS = 1680;

    /**
     * Returns the region that is called {@code europe} or {@code usa}.
     *
     * @throws IllegalArgumentException for any other name
     */
    public static Region byId(String id) {
        for (Region region : values()) {
            if (region.id().equals(id)) {
                return region;
            }
        }
        throw new IllegalArgumentException("there is no region " + id + "; choose europe or usa");
    }

    /** Returns the name on the command line. */
    public String id() {
        return this == EUROPE ? "europe" : "usa";
    }

    /** Returns how long a frame of 1 to 255 bytes is on the air. */
    public int airMicros(int frameBytes) {
        return this == EUROPE
                ? AirTime.gfskMicros(GFSK_KILOBITS, GFSK_PREAMBLE_BITS + GFSK_SYNC_BITS + GFSK_CRC_BITS, frameBytes)
                : AirTime.loraMicros(LORA_SPREADING_FACTOR, LORA_KILOHERTZ, LORA_PREAMBLE_SYMBOLS, frameBytes);
    }

    /** Returns the time from a frame's start until a listener's timeout no longer cuts it off. */
    public int syncMicros() {
        return this == EUROPE ? (GFSK_PREAMBLE_BITS + GFSK_SYNC_BITS) * 1000 / GFSK_KILOBITS : LORA_HEADER_END_MICROS;
    }

    /** Returns the share of any hour for which one transmitter may send. */
    public int dutyPercent() {
        return this == EUROPE ? 10 : 100;
    }
}
