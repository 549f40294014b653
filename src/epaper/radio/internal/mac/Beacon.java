package epaper.radio.internal.mac;

/**
 * A beacon of IEEE 802.15.4-2006, which lists the slots of one cycle. In the first slots the gateway sends requests,
 * and in the others, the polls, labels answer. A slot's start is in milliseconds from the start of the beacon.
 */
public final class Beacon {
    /** The standard's list of pending addresses holds no more. */
    public static final int MAX_REQUESTS = 7;

    public static final int MAX_POLLS = 16;
    public static final int NO_SLOT = -1;

    private static final int CONTROL = 0x9000;
    private static final int SOURCE_AT = 5;
    private static final int SUPERFRAME_AT = 7;

    /** Sent by a coordinator, with none of the standard's own slots, and closed to association. */
    private static final int SUPERFRAME = 0x4FFF;

    private static final int GUARANTEED_SLOTS_AT = 9;
    private static final int REQUESTS_AT = 10;
    private static final int PENDING_AT = 11;
    private static final int EMPTY_BYTES = PENDING_AT + 1 + Frames.FCS_BYTES;
    private static final int HEARD_BYTES = 2;
    private static final int ADDRESS_BYTES = 2;
    private static final int SLOT_BYTES = ADDRESS_BYTES + 1;

    public static final int MAX_BYTES = EMPTY_BYTES + HEARD_BYTES + SLOT_BYTES * (MAX_REQUESTS + MAX_POLLS);

    public final byte[] frame = new byte[MAX_BYTES];

    private final int network;
    private int requests;
    private int slots;
    private int heard;

    public Beacon(int network) {
        this.network = network;
    }

    /** Returns the length of a beacon that is not empty. */
    public static int bytesFor(int slots) {
        return EMPTY_BYTES + HEARD_BYTES + SLOT_BYTES * slots;
    }

    /**
     * Starts a new beacon. {@link #setSlot} and {@link #finish} complete it.
     *
     * @param heardPolls a bit for each poll of the previous cycle whose answer arrived
     */
    public void begin(int gateway, int sequence, int requestSlots, int pollSlots, int heardPolls) {
        requests = requestSlots;
        slots = requestSlots + pollSlots;
        heard = heardPolls;
        Frames.put(frame, 0, CONTROL);
        frame[Frames.SEQUENCE_AT] = (byte) sequence;
        Frames.put(frame, Frames.NETWORK_AT, network);
        Frames.put(frame, SOURCE_AT, gateway);
        Frames.put(frame, SUPERFRAME_AT, SUPERFRAME);
        frame[GUARANTEED_SLOTS_AT] = 0;
        frame[REQUESTS_AT] = (byte) requests;
        frame[versionAt()] = Frames.VERSION;
        Frames.put(frame, versionAt() + 1, heard);
    }

    public void setSlot(int slot, int address, int startMillis) {
        Frames.put(frame, addressAt(slot), address);
        frame[startAt(slot)] = (byte) startMillis;
    }

    /** Returns the length. Most beacons have nothing to say, and each byte costs every label charge. */
    public int finish() {
        return Fcs.append(frame, (slots == 0 && heard == 0 ? EMPTY_BYTES : bytesFor(slots)) - Frames.FCS_BYTES);
    }

    /** Reads what was received into {@link #frame}. Returns false if it is not a beacon of this network. */
    public boolean read(int length) {
        requests = frame[REQUESTS_AT] & 0xFF;
        slots = length == EMPTY_BYTES ? 0 : (length - bytesFor(0)) / SLOT_BYTES;
        if ((length != EMPTY_BYTES && length != bytesFor(slots))
                || slots < requests
                || requests > MAX_REQUESTS
                || Frames.get(frame, 0) != CONTROL
                || Frames.get(frame, Frames.NETWORK_AT) != network
                || frame[versionAt()] != Frames.VERSION) {
            slots = 0;
            return false;
        }
        heard = length == EMPTY_BYTES ? 0 : Frames.get(frame, versionAt() + 1);
        return true;
    }

    public int gateway() {
        return Frames.get(frame, SOURCE_AT);
    }

    public int sequence() {
        return Frames.sequence(frame);
    }

    /** Returns the first slot of this address, or {@link #NO_SLOT}. */
    public int slotOf(int address) {
        for (int slot = 0; slot < slots; slot++) {
            if (Frames.get(frame, addressAt(slot)) == address && startMicros(slot) < Schedule.TURN_MICROS) {
                return slot;
            }
        }
        return NO_SLOT;
    }

    public boolean isRequest(int slot) {
        return slot != NO_SLOT && slot < requests;
    }

    public int startMicros(int slot) {
        return (frame[startAt(slot)] & 0xFF) * 1000;
    }

    /** Returns the bit by which the next beacon says that this poll's answer has arrived. */
    public int bitOf(int slot) {
        return 1 << (slot - requests);
    }

    public boolean hasHeard(int bit) {
        return (heard & bit) != 0;
    }

    private int versionAt() {
        return PENDING_AT + ADDRESS_BYTES * requests;
    }

    private int startAt(int slot) {
        return versionAt() + 1 + HEARD_BYTES + slot;
    }

    private int addressAt(int slot) {
        return slot < requests ? PENDING_AT + ADDRESS_BYTES * slot : startAt(slots) + ADDRESS_BYTES * (slot - requests);
    }
}
