package epaper.radio.internal.mac;

/** Data frames and acknowledgements of IEEE 802.15.4-2006. Lengths include the FCS, and fields are little-endian. */
public final class Frames {
    public static final int MAX_BYTES = 255;
    public static final int ACK_BYTES = 5;
    public static final int PAYLOAD_AT = 10;

    static final int FCS_BYTES = 2;
    static final int SEQUENCE_AT = 2;
    static final int NETWORK_AT = 3;

    /** Starts each payload: version 1, in a range that 6LoWPAN and Zigbee leave to others. */
    static final int VERSION = 0x31;

    public static final int OVERHEAD_BYTES = PAYLOAD_AT + FCS_BYTES;
    public static final int MAX_PAYLOAD_BYTES = MAX_BYTES - OVERHEAD_BYTES;

    /** Frame control: data, with two short addresses in one network. */
    private static final int DATA = 0x9841;

    private static final int ACK_REQUEST = 0x0020;
    private static final int ACK = 0x0002;
    private static final int DESTINATION_AT = 5;
    private static final int SOURCE_AT = 7;
    private static final int VERSION_AT = 9;

    private final int network;
    private final int address;

    /** Makes and recognises the frames of one station. */
    public Frames(int network, int address) {
        this.network = network;
        this.address = address;
    }

    /** Completes a gateway's frame round the payload at {@link #PAYLOAD_AT}, and returns its length. */
    public int request(byte[] frame, int sequence, int label, int payloadBytes) {
        return data(frame, DATA | ACK_REQUEST, sequence, label, payloadBytes);
    }

    /** Likewise for a label's frame, which the next beacon acknowledges. */
    public int answer(byte[] frame, int sequence, int gateway, int payloadBytes) {
        return data(frame, DATA, sequence, gateway, payloadBytes);
    }

    public boolean isRequest(byte[] frame, int length, int gateway) {
        return isData(frame, length, DATA | ACK_REQUEST, gateway);
    }

    public boolean isAnswer(byte[] frame, int length, int label, int sequence) {
        return isData(frame, length, DATA, label) && sequence(frame) == sequence;
    }

    public static int ack(byte[] frame, int sequence) {
        frame[put(frame, 0, ACK)] = (byte) sequence;
        return Fcs.append(frame, ACK_BYTES - FCS_BYTES);
    }

    public static boolean isAck(byte[] frame, int length, int sequence) {
        return length == ACK_BYTES && get(frame, 0) == ACK && sequence(frame) == sequence;
    }

    public static int sequence(byte[] frame) {
        return frame[SEQUENCE_AT] & 0xFF;
    }

    static int get(byte[] frame, int at) {
        return (frame[at] & 0xFF) | (frame[at + 1] & 0xFF) << 8;
    }

    static int put(byte[] frame, int at, int value) {
        frame[at] = (byte) value;
        frame[at + 1] = (byte) (value >> 8);
        return at + 2;
    }

    private int data(byte[] frame, int control, int sequence, int destination, int payloadBytes) {
        put(frame, 0, control);
        frame[SEQUENCE_AT] = (byte) sequence;
        put(frame, NETWORK_AT, network);
        put(frame, DESTINATION_AT, destination);
        put(frame, SOURCE_AT, address);
        frame[VERSION_AT] = VERSION;
        return Fcs.append(frame, PAYLOAD_AT + payloadBytes);
    }

    /** The radio has checked its own CRC, so the FCS is left to those who read a capture. */
    private boolean isData(byte[] frame, int length, int control, int source) {
        return length > OVERHEAD_BYTES
                && get(frame, 0) == control
                && get(frame, NETWORK_AT) == network
                && get(frame, DESTINATION_AT) == address
                && get(frame, SOURCE_AT) == source
                && frame[VERSION_AT] == VERSION;
    }
}
