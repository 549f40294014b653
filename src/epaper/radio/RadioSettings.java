package epaper.radio;

import epaper.hal.ByteSource;
import epaper.hal.ByteSources;

/** The region, the module and the network of one radio. Immutable. */
public final class RadioSettings {
    /** The antenna switch needs nothing but the chip's DIO2. */
    public static final int SWITCH_DIO2 = 0;

    /** The switch also needs a pin that is high to send and to receive, often called ANT_SW. */
    public static final int SWITCH_POWERED = 1;

    /** The switch also needs a pin that is high only to receive, often called RXEN. */
    public static final int SWITCH_RXEN = 2;

    /** The network unless another is chosen. */
    public static final int DEFAULT_NETWORK = 0xE5A1;

    /** The application's resource that holds the result of {@link #toBytes}. The build adds it. */
    public static final String RESOURCE = "/radio-settings.bin";

    private static final int LAST_NETWORK = 0xFFFE;
    private static final int LABEL_DBM = 10;
    private static final int GATEWAY_DBM = 14;
    private static final int SX1261_LEAST_DBM = -17;
    private static final int SX1261_MOST_DBM = 14;
    private static final int SX1262_LEAST_DBM = -9;
    private static final int SX1262_MOST_DBM = 22;

    /** In tenths of a volt, by the chip's code for each. A string needs no initialiser at each start. */
    private static final String TCXO_SUPPLIES = "\20\21\22\26\30\33\36\41";

    private static final int VERSION = 1;

    // The places in the record. Zero means Europe, an SX1261, a crystal and the first gateway.
    private static final int USA = 1;
    private static final int SX1262 = 2;
    private static final int DBM = 3;
    private static final int TCXO = 4;
    private static final int SWITCH = 5;
    private static final int NETWORK_HIGH = 6;
    private static final int NETWORK_LOW = 7;
    private static final int GATEWAY = 8;
    private static final int RECORD_BYTES = 9;

    private final byte[] record = new byte[RECORD_BYTES];

    private RadioSettings() {}

    /** Returns a label's: an SX1261 with a crystal and {@link #SWITCH_POWERED}, at 10 dBm. */
    public static RadioSettings label(Region region) {
        if (region == null) {
            throw new IllegalArgumentException("the radio needs a region");
        }
        return new RadioSettings()
                .with(0, VERSION)
                .with(USA, region == Region.USA ? 1 : 0)
                .withSx1261(LABEL_DBM)
                .withSwitch(SWITCH_POWERED)
                .withNetwork(DEFAULT_NETWORK);
    }

    /** Returns a gateway's: the same with an SX1262, at 14 dBm. */
    public static RadioSettings gateway(Region region) {
        return label(region).withSx1262(GATEWAY_DBM);
    }

    /**
     * Returns those that the image was built with.
     *
     * @throws IllegalArgumentException if it has none, or those of a later release
     */
    public static RadioSettings ofBuild() {
        ByteSource source = ByteSources.resource(RESOURCE);
        RadioSettings settings = new RadioSettings();
        if (source.length() == RECORD_BYTES) {
            source.read(0, settings.record, 0, RECORD_BYTES);
        }
        if (settings.record[0] != VERSION) {
            throw new IllegalArgumentException("the radio's settings are not of this release");
        }
        return settings;
    }

    /** Returns these for an SX1261 that sends at -17 to 14 dBm. */
    public RadioSettings withSx1261(int dbm) {
        require(dbm >= SX1261_LEAST_DBM && dbm <= SX1261_MOST_DBM, "an SX1261 sends at -17 to 14 dBm");
        return with(SX1262, 0).with(DBM, dbm);
    }

    /** Returns these for an SX1262 that sends at -9 to 22 dBm. */
    public RadioSettings withSx1262(int dbm) {
        require(dbm >= SX1262_LEAST_DBM && dbm <= SX1262_MOST_DBM, "an SX1262 sends at -9 to 22 dBm");
        return with(SX1262, 1).with(DBM, dbm);
    }

    /** Returns these for a module whose oscillator is a TCXO, which DIO3 supplies. Each wake takes 5 ms more. */
    public RadioSettings withTcxo(int millivolts) {
        int code = millivolts % 100 == 0 ? TCXO_SUPPLIES.indexOf(millivolts / 100) : -1;
        require(code >= 0, "a TCXO gets 1.6, 1.7, 1.8, 2.2, 2.4, 2.7, 3.0 or 3.3 V");
        return with(TCXO, code + 1);
    }

    /** Returns these with one of the {@code SWITCH_} constants. The pin is {@link epaper.hal.Gpio#RADIO_SWITCH}. */
    public RadioSettings withSwitch(int kind) {
        require(kind >= SWITCH_DIO2 && kind <= SWITCH_RXEN, "an antenna switch is one of the SWITCH_ constants");
        return with(SWITCH, kind);
    }

    /** Returns these for another network, the PAN id of IEEE 802.15.4, which keeps neighbouring shops apart. */
    public RadioSettings withNetwork(int network) {
        require(network >= 0 && network <= LAST_NETWORK, "a network is 0000 to FFFE");
        return with(NETWORK_HIGH, network >> 8).with(NETWORK_LOW, network);
    }

    /** Returns these for the second gateway of a network. */
    public RadioSettings asSecondGateway() {
        return with(GATEWAY, 1);
    }

    /** Returns the region. */
    public Region region() {
        return record[USA] == 0 ? Region.EUROPE : Region.USA;
    }

    /** Returns true for an SX1262, and false for an SX1261. */
    public boolean isSx1262() {
        return record[SX1262] != 0;
    }

    /** Returns the power that it sends with. */
    public int powerDbm() {
        return record[DBM];
    }

    /** Returns the network, 0 to 0xFFFE. */
    public int network() {
        return (record[NETWORK_HIGH] & 0xFF) << 8 | (record[NETWORK_LOW] & 0xFF);
    }

    /** Returns 1 for the second gateway, or else 0. */
    public int gatewayNumber() {
        return record[GATEWAY];
    }

    /** Returns what {@link #ofBuild} reads. The first byte is the format's version. */
    public byte[] toBytes() {
        return with(0, VERSION).record;
    }

    /** Negative for a crystal. */
    int tcxoCode() {
        return record[TCXO] - 1;
    }

    int antennaSwitch() {
        return record[SWITCH];
    }

    private RadioSettings with(int place, int value) {
        RadioSettings copy = new RadioSettings();
        System.arraycopy(record, 0, copy.record, 0, RECORD_BYTES);
        copy.record[place] = (byte) value;
        return copy;
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
