package epaper.sign;

import epaper.display.Display;
import epaper.hal.Board;
import epaper.hal.Crc32;
import epaper.hal.IoBoard;
import epaper.hal.Power;
import epaper.hal.RetainedMemory;
import epaper.hal.internal.Claims;

/**
 * A program's own values, kept through Standby and resets. Make one after each start, declare every value by name,
 * change them, and {@link #save}.
 *
 * <p>A value comes back if one of that name and length was saved under the same version. Otherwise it has its initial
 * value, as they all have after a loss of power, or after a reset while saving. docs/signs.md has the format.
 */
public final class KeptValues {
    private static final int FORMAT = 1;
    private static final int CRC_BYTES = 4;
    private static final int LENGTH_BYTES = 2;
    private static final int NAME_BYTES = 4;
    private static final int INT_BYTES = 4;
    private static final int LENGTH_AT = 1;
    private static final int HEADER_BYTES = LENGTH_AT + LENGTH_BYTES;
    private static final int ENTRY_HEAD_BYTES = NAME_BYTES + LENGTH_BYTES;

    /** One kept number. */
    public static final class Value {
        private final int name;
        private final int[] numbers;
        private final Value earlier;

        Value(int name, int length, Value earlier) {
            this.name = name;
            this.numbers = new int[length];
            this.earlier = earlier;
        }

        /** Returns the number. */
        public int get() {
            return numbers[0];
        }

        /** Changes the number. It is kept from the next {@link KeptValues#save} on. */
        public void set(int number) {
            numbers[0] = number;
        }
    }

    private final Board board;
    private final RetainedMemory memory;
    private final int position;
    private final int version;

    /** The header and entries that were found, or none. */
    private final byte[] found;

    private Value latest;
    private int length = HEADER_BYTES;
    private boolean saved;

    private KeptValues(Board board, RetainedMemory memory, int part, int position, int version) {
        Power power = board.power();
        if (power instanceof Claims && !((Claims) power).claim(part)) {
            throw new IllegalStateException("a second KeptValues would save over the first; share that one");
        }
        this.board = board;
        this.memory = memory;
        this.position = position;
        this.version = version;
        if (power.wakeCause() == Power.WAKE_POWER_ON) {
            // A short loss of power may leave the bytes whole, but the clocks that they go with have started afresh.
            memory.write(position, new byte[1], 0, 1);
        }
        found = load();
    }

    /**
     * Keeps a few values in the board's retained memory, behind the display's state. That costs no current.
     *
     * @param version any number; change it when a value changes its meaning
     * @throws IllegalStateException if it was called before since the start
     */
    public static KeptValues few(Board board, int version) {
        return new KeptValues(board, board.retainedMemory(), Claims.RETAINED_MEMORY, Display.STATE_BYTES, version);
    }

    /** As {@link #few}, for about a thousand numbers in the {@link IoBoard#backupRam}, which costs some current. */
    public static KeptValues many(IoBoard board, int version) {
        return new KeptValues(board, board.backupRam(), Claims.BACKUP_RAM, 0, version);
    }

    /** Lets a display keep its state too, where no value lies. It saves that by itself. */
    public void keepStateOf(Display display) {
        display.retainIn(board.retainedMemory(), 0);
    }

    /** Declares a number, under the rules of {@link #array}. */
    public Value value(String name, int initial) {
        return declare(name, 1, initial);
    }

    /**
     * Declares an array. Change its elements in place.
     *
     * @throws IllegalArgumentException if the name is taken or there is no room
     * @throws IllegalStateException after {@link #save}, which has dropped what was not declared by then
     */
    public int[] array(String name, int length, int initial) {
        return declare(name, length, initial).numbers;
    }

    /** Stores all declared values, and drops any others. Allocates as many bytes as it stores. */
    public void save() {
        saved = true;
        byte[] bytes = new byte[length + CRC_BYTES];
        bytes[0] = FORMAT;
        int at = put(bytes, LENGTH_AT, LENGTH_BYTES, length);
        for (Value value = latest; value != null; value = value.earlier) {
            at = put(bytes, put(bytes, at, NAME_BYTES, value.name), LENGTH_BYTES, value.numbers.length);
            for (int number : value.numbers) {
                at = put(bytes, at, INT_BYTES, number);
            }
        }
        put(bytes, at, CRC_BYTES, Crc32.update(version, bytes, 0, length));
        memory.write(position, bytes, 0, bytes.length);
    }

    private Value declare(String name, int count, int initial) {
        if (saved) {
            throw new IllegalStateException("declare " + name + " before anything is saved");
        }
        if (count < 1) {
            throw new IllegalArgumentException(name + " needs a length of 1 or more");
        }
        long bytes = ENTRY_HEAD_BYTES + (long) count * INT_BYTES;
        int left = room() - length;
        if (bytes > left) {
            throw new IllegalArgumentException(
                    name + " takes " + bytes + " bytes, but " + left + " are left; KeptValues.many holds 4 KiB in all");
        }
        Value value = new Value(checksumOf(name), count, latest);
        for (Value other = latest; other != null; other = other.earlier) {
            if (other.name == value.name) {
                throw new IllegalArgumentException(name + " is declared twice");
            }
        }
        int at = find(value);
        for (int i = 0; i < count; i++) {
            value.numbers[i] = at < 0 ? initial : get(found, at + i * INT_BYTES, INT_BYTES);
        }
        length += (int) bytes;
        latest = value;
        return value;
    }

    /** Returns where its numbers were found, or -1. */
    private int find(Value value) {
        for (int at = HEADER_BYTES; at + ENTRY_HEAD_BYTES <= found.length - CRC_BYTES; ) {
            int count = get(found, at + NAME_BYTES, LENGTH_BYTES);
            if (get(found, at, NAME_BYTES) == value.name && count == value.numbers.length) {
                return at + ENTRY_HEAD_BYTES;
            }
            at += ENTRY_HEAD_BYTES + count * INT_BYTES;
        }
        return -1;
    }

    private byte[] load() {
        byte[] header = new byte[HEADER_BYTES];
        memory.read(position, header, 0, HEADER_BYTES);
        int stored = get(header, LENGTH_AT, LENGTH_BYTES);
        if (header[0] != FORMAT || stored > room()) {
            return header;
        }
        byte[] bytes = new byte[stored + CRC_BYTES];
        memory.read(position, bytes, 0, bytes.length);
        return get(bytes, stored, CRC_BYTES) == Crc32.update(version, bytes, 0, stored) ? bytes : header;
    }

    private int room() {
        return memory.length() - position - CRC_BYTES;
    }

    private static int checksumOf(String name) {
        byte[] bytes = new byte[2 * name.length()];
        for (int i = 0; i < name.length(); i++) {
            put(bytes, 2 * i, 2, name.charAt(i));
        }
        return Crc32.update(0, bytes, 0, bytes.length);
    }

    private static int get(byte[] bytes, int at, int count) {
        int value = 0;
        for (int i = at; i < at + count; i++) {
            value = value << 8 | (bytes[i] & 0xFF);
        }
        return value;
    }

    private static int put(byte[] bytes, int at, int count, int value) {
        for (int i = 0; i < count; i++) {
            bytes[at + i] = (byte) (value >> (8 * (count - 1 - i)));
        }
        return at + count;
    }
}
