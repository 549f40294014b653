package epaper.radio.internal.mac;

import epaper.hal.Board;
import epaper.hal.Boards;
import epaper.hal.FineTimer;
import epaper.radio.Radio;
import epaper.radio.RadioException;
import epaper.radio.RadioSettings;
import epaper.radio.Region;
import epaper.radio.internal.AirTime;

/**
 * Sends and listens at given moments of the {@link FineTimer}. A radio that fails is silent and deaf
 * until the next {@link #wake} has started it afresh.
 */
public final class TimedRadio {
    /** What {@link #listen} returns if no frame began in time. */
    public static final int NOTHING = -1;

    private final Radio radio;
    private final Region region;
    private final FineTimer timer;
    private boolean needsStart;
    private boolean awake;
    private String fault;
    private long frameAt;
    private int listenedMicros;
    private int sentMicros;

    /** The flag says that the chip was left asleep, with its settings. */
    public TimedRadio(Board board, RadioSettings settings, boolean asleep) {
        radio = new Radio(board, settings);
        region = settings.region();
        timer = Boards.io(board).fineTimer();
        needsStart = !asleep;
    }

    public long now() {
        return timer.poweredMicros();
    }

    public void sleepUntil(long moment) {
        timer.sleepUntil(moment);
    }

    public int airMicros(int frameBytes) {
        return region.airMicros(frameBytes);
    }

    public void wake() {
        try {
            if (needsStart) {
                radio.start();
            } else if (!awake) {
                radio.wake();
            }
            needsStart = false;
            awake = true;
        } catch (RadioException e) {
            fail(e);
        }
    }

    /** Also tries once to mend a radio that has failed, which may otherwise go on drawing current. */
    public void rest() {
        if (needsStart) {
            wake();
        }
        try {
            if (awake) {
                radio.sleep();
                awake = false;
            }
        } catch (RadioException e) {
            fail(e);
        }
    }

    /** Returns false once it is too late for that, or the radio has failed. */
    public boolean canListenUntil(long moment) {
        return awake && now() + AirTime.START_MICROS < moment;
    }

    /** Returns the length of a frame that begins between two moments, 0 if it was damaged, or {@link #NOTHING}. */
    public int listen(byte[] into, long from, long until) {
        timer.sleepUntil(from - AirTime.START_MICROS);
        long opened = now();
        int window = (int) (until - opened) - AirTime.START_MICROS;
        if (!awake || window <= 0) {
            return NOTHING;
        }
        try {
            int length = radio.receiveWithin(into, window + region.syncMicros());
            fault = null;
            listenedMicros += (int) (now() - opened);
            if (length == Radio.TIMED_OUT) {
                return NOTHING;
            }
            frameAt = length > 0 ? radio.receivedAtMicros() - airMicros(length) : frameAt;
            return Math.max(0, length);
        } catch (RadioException e) {
            fail(e);
            return NOTHING;
        }
    }

    /** Returns when the latest frame that was received began. */
    public long frameAt() {
        return frameAt;
    }

    /** Returns the strength of the latest frame in dBm. */
    public int strengthDbm() {
        try {
            return radio.rssiDbm();
        } catch (RadioException e) {
            fail(e);
            return Byte.MIN_VALUE;
        }
    }

    /** Returns false, and sends nothing, if the moment is missed: by then the air is somebody else's. */
    public boolean send(byte[] frame, int length, long moment) {
        if (!awake) {
            return false;
        }
        try {
            radio.load(frame, length);
            timer.sleepUntil(moment - AirTime.START_MICROS);
            if (now() + AirTime.START_MICROS > moment + Schedule.JITTER_MICROS) {
                return false;
            }
            sentMicros += airMicros(length);
            radio.transmit();
            fault = null;
            return true;
        } catch (RadioException e) {
            fail(e);
            return false;
        }
    }

    /** Returns what went wrong since the radio last sent or listened, or null. */
    public String fault() {
        return fault;
    }

    /** Returns the time that the receiver has been on, modulo 2^32. */
    public int listenedMicros() {
        return listenedMicros;
    }

    /** Likewise for the transmitter. */
    public int sentMicros() {
        return sentMicros;
    }

    private void fail(RadioException cause) {
        fault = cause.getMessage();
        needsStart = true;
        awake = false;
    }
}
