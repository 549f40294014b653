package epaper.radio;

import epaper.hal.Board;
import epaper.hal.Boards;
import epaper.hal.FineTimer;
import epaper.hal.Gpio;
import epaper.hal.IoBoard;
import epaper.radio.internal.AirTime;

/**
 * An SX1261 or SX1262 on the pins that {@link Gpio} names for it. Begin with {@link #start} or {@link #wake}.
 *
 * <p>Every wait has a deadline. A chip that misses one, or is missing, gives a {@link RadioException}, after which only
 * those two may be called. It allocates nothing once it is made, and serves one thread at a time.
 */
public final class Radio {
    /** The longest frame. */
    public static final int MAX_FRAME_BYTES = RadioSetup.LONGEST_FRAME;

    /** The longest timeout, 262 s. */
    public static final int MAX_TIMEOUT_MICROS = 262000000;

    /** From {@link #receive}: nothing has happened yet, and the chip still listens. */
    public static final int PENDING = -1;

    /** From {@link #receive}: no frame began in time. */
    public static final int TIMED_OUT = -2;

    /** From {@link #receive}: a frame came that failed the chip's CRC, was empty, or does not fit the array. */
    public static final int DAMAGED = -3;

    private static final int CLEAR_IRQ = 0x02;
    private static final int WRITE_BUFFER = 0x0E;
    private static final int GET_IRQ = 0x12;
    private static final int GET_BUFFER_STATUS = 0x13;
    private static final int GET_PACKET_STATUS = 0x14;
    private static final int READ_BUFFER = 0x1E;
    private static final int SET_STANDBY = 0x80;
    private static final int SET_RX = 0x82;
    private static final int SET_TX = 0x83;
    private static final int SET_SLEEP = 0x84;
    private static final int WARM = 0x04;
    private static final int TIMER_CONTROL = 0x0902;
    private static final int TIMER_EVENTS = 0x0944;
    private static final int CLEAR_TIMEOUT_EVENT = 1 << 1;

    private static final int RESET_MICROS = 200;
    private static final int FALLING_ASLEEP_MICROS = 500;

    /** What a deadline allows beyond the time that the chip should take. */
    private static final int SLACK_MICROS = 5000;

    private static final int UNKNOWN = 0;
    private static final int ASLEEP = 1;
    private static final int IDLE = 2;
    private static final int LOADED = 3;
    private static final int LISTENING = 4;

    private final RadioSettings settings;
    private final Gpio gpio;
    private final FineTimer timer;
    private final RadioBus bus;
    private int state = UNKNOWN;
    private int frameLength = MAX_FRAME_BYTES;
    private long receivedAtMicros;

    /** Opens the pins, which leaves the chip as it is. The board must be an {@link IoBoard}. */
    public Radio(Board board, RadioSettings settings) {
        IoBoard io = Boards.io(board);
        this.settings = settings;
        gpio = io.gpio();
        timer = io.fineTimer();
        bus = new RadioBus(io);
        gpio.openInput(Gpio.RADIO_DIO1, Gpio.PULL_DOWN);
    }

    /** Resets the chip and sets it up, in about 10 ms. Call it after any start but from Standby, and to recover. */
    public void start() {
        state = UNKNOWN;
        setSwitch(false);
        gpio.openOutput(Gpio.RADIO_NRESET, false);
        timer.delayMicros(RESET_MICROS);
        gpio.write(Gpio.RADIO_NRESET, true);
        timer.delayMicros(RESET_MICROS);
        bus.command(SET_STANDBY).put(0, 1).run();
        RadioSetup.apply(bus, settings);
        frameLength = MAX_FRAME_BYTES;
        getReady();
    }

    /** Ends {@link #sleep}, also one from before Standby. A chip that was awake, or lost its settings, is started. */
    public void wake() {
        if (state == ASLEEP) {
            timer.delayMicros(FALLING_ASLEEP_MICROS);
        }
        state = UNKNOWN;
        if (bus.rouse() && RadioSetup.holds(bus)) {
            getReady();
        } else {
            start();
        }
    }

    /**
     * Starts to listen for one frame, and returns at once.
     *
     * @param timeoutMicros the time within which a frame must reach {@link Region#syncMicros}, counted from when the
     *     chip listens; 0 for no limit
     */
    public void listen(int timeoutMicros) {
        if (timeoutMicros < 0 || timeoutMicros > MAX_TIMEOUT_MICROS) {
            throw new IllegalArgumentException("a radio listens for 0 to 262 s");
        }
        standby();
        setLength(MAX_FRAME_BYTES);
        setSwitch(true);
        bus.command(SET_RX).put(RadioSetup.ticks(timeoutMicros), 3).run();
        state = LISTENING;
    }

    /**
     * Waits for the outcome of {@link #listen}, with the CPU asleep.
     *
     * @param waitMicros the longest wait, which is rounded up to milliseconds; 0 only looks
     * @return the frame's length, {@link #PENDING}, {@link #TIMED_OUT} or {@link #DAMAGED}
     */
    public int receive(byte[] into, int waitMicros) {
        require(state == LISTENING);
        if (!awaitInterrupt(waitMicros)) {
            return PENDING;
        }
        receivedAtMicros = timer.poweredMicros();
        int flags = bus.command(GET_IRQ).answer(2);
        if (flags == 0) {
            throw silence();
        } else if (flags != RadioSetup.IRQ_TIMEOUT) {
            // An erratum: the timeout's timer may run on after a frame, and strike later.
            bus.writeAt(TIMER_CONTROL).put(0, 1).run();
            bus.changeBits(TIMER_EVENTS, 0, CLEAR_TIMEOUT_EVENT);
        }
        if (bus.mode() == RadioBus.MODE_LISTENING) {
            // It does so after a damaged LoRa header.
            stop();
        } else {
            clearFlags();
        }
        state = IDLE;
        if (flags == RadioSetup.IRQ_TIMEOUT) {
            return TIMED_OUT;
        }
        return (flags & ~RadioSetup.IRQ_TIMEOUT) == RadioSetup.IRQ_RECEIVED ? readFrame(into) : DAMAGED;
    }

    /** Listens for a time above 0, and returns what {@link #receive} does in the end. */
    public int receiveWithin(byte[] into, int timeoutMicros) {
        listen(Math.max(1, timeoutMicros));
        // The chip's timer runs on an RC oscillator.
        int mostMicros = timeoutMicros + timeoutMicros / 16 + mostMicros(MAX_FRAME_BYTES);
        int result = receive(into, mostMicros);
        if (result == PENDING) {
            throw silence();
        }
        return result;
    }

    /** Returns when {@link #receive} saw the last frame end, as {@link FineTimer#poweredMicros} counts. */
    public long receivedAtMicros() {
        return receivedAtMicros;
    }

    /** Returns the strength of the frame that was just received. */
    public int rssiDbm() {
        require(state >= IDLE);
        int status = bus.command(GET_PACKET_STATUS).answer(3);
        int halves = settings.region() == Region.EUROPE ? status : status >> 16;
        return -(halves & 0xFF) / 2;
    }

    /** Stops listening, and gives the chip a frame of 1 to 255 bytes, so that {@link #transmit} starts promptly. */
    public void load(byte[] frame, int length) {
        if (length < 1 || length > MAX_FRAME_BYTES || length > frame.length) {
            throw new IllegalArgumentException("a frame has 1 to 255 bytes");
        }
        standby();
        setLength(length);
        bus.command(WRITE_BUFFER).put(0, 1).run(frame, length, false);
        state = LOADED;
    }

    /** Sends the frame that was just loaded, and returns when it has left. */
    public void transmit() {
        require(state == LOADED);
        int mostMicros = mostMicros(frameLength);
        setSwitch(settings.antennaSwitch() == RadioSettings.SWITCH_POWERED);
        bus.command(SET_TX).put(RadioSetup.ticks(mostMicros), 3).run();
        if (!awaitInterrupt(mostMicros) || bus.command(GET_IRQ).answer(2) != RadioSetup.IRQ_SENT) {
            throw silence();
        }
        clearFlags();
        state = IDLE;
    }

    /** Loads a frame and transmits it. */
    public void send(byte[] frame, int length) {
        load(frame, length);
        transmit();
    }

    /** Stops listening. A frame that was not taken is lost. */
    public void standby() {
        require(state >= IDLE);
        if (state == LISTENING) {
            stop();
        }
        state = IDLE;
    }

    /** Puts the chip into the sleep in which it keeps its settings. Nothing happens if it is there already. */
    public void sleep() {
        if (state != ASLEEP) {
            standby();
            setLength(MAX_FRAME_BYTES);
            setSwitch(false);
            bus.command(SET_SLEEP).put(WARM, 1).run();
            state = ASLEEP;
        }
    }

    private int readFrame(byte[] into) {
        int lengthAndStart = bus.command(GET_BUFFER_STATUS).answer(2);
        int length = lengthAndStart >> 8;
        if (length == 0 || length > into.length) {
            return DAMAGED;
        }
        bus.command(READ_BUFFER).put(lengthAndStart, 1).put(0, 1).run(into, length, true);
        return length;
    }

    /** A TCXO is slow to start, so it runs from now until sleep. */
    private void getReady() {
        if (settings.tcxoCode() >= 0) {
            stop();
        }
        state = IDLE;
    }

    private void stop() {
        bus.command(SET_STANDBY).put(settings.tcxoCode() < 0 ? 0 : 1, 1).run();
        clearFlags();
    }

    private void clearFlags() {
        bus.command(CLEAR_IRQ).put(RadioSetup.IRQ_ALL, 2).run();
    }

    private void setLength(int length) {
        if (length != frameLength) {
            RadioSetup.setLength(bus, settings.region(), length);
            frameLength = length;
        }
    }

    private void setSwitch(boolean high) {
        if (settings.antennaSwitch() != RadioSettings.SWITCH_DIO2) {
            gpio.openOutput(Gpio.RADIO_SWITCH, high);
        }
    }

    private int mostMicros(int frameBytes) {
        return AirTime.START_MICROS + settings.region().airMicros(frameBytes) + SLACK_MICROS;
    }

    private boolean awaitInterrupt(int micros) {
        return gpio.await(Gpio.RADIO_DIO1, true, micros <= 0 ? 0 : (micros - 1) / 1000 + 1);
    }

    private RadioException silence() {
        state = UNKNOWN;
        return new RadioException("the radio did not finish; check DIO1 and its supply");
    }

    private static void require(boolean inOrder) {
        if (!inOrder) {
            throw new IllegalStateException("the radio is not ready for that: wake, listen or load first");
        }
    }
}
