package epaper.hal;

/** The real-time clock with its fraction of a second. */
final class NativeFineTimer implements FineTimer {
    private static final int LONGEST_DELAY_MICROS = 10000;

    /** A millisecond by the oscillator that times a suspension, which can be 8% slow, is shorter than this. */
    private static final int LONGEST_MILLI_MICROS = 1100;

    private static final int LONGEST_STEP_MICROS = 1000000;

    /** No clock that runs shows the same reading for this long. */
    private static final int STOPPED_MILLIS = 100;

    private final NativePower power;

    NativeFineTimer(NativePower power) {
        this.power = power;
        BoardNatives.fineTimerOpen();
    }

    @Override
    public long poweredMicros() {
        return BoardNatives.poweredMicros();
    }

    @Override
    public void delayMicros(int micros) {
        if (micros < 0 || micros > LONGEST_DELAY_MICROS) {
            throw new IllegalArgumentException("a delay takes 0 to 10000 microseconds");
        }
        BoardNatives.delayMicros(micros);
    }

    @Override
    public void sleepUntil(long moment) {
        long last = -1;
        long deadline = 0;
        for (long now = poweredMicros(); now < moment; now = poweredMicros()) {
            if (now != last) {
                last = now;
                deadline = BoardNatives.uptimeMillis() + STOPPED_MILLIS;
            } else if (BoardNatives.uptimeMillis() > deadline && poweredMicros() == last) {
                throw new IllegalStateException("the 32 kHz crystal has stopped");
            }
            int millis = (int) Math.min(moment - now, LONGEST_STEP_MICROS) / LONGEST_MILLI_MICROS;
            if (millis > 0) {
                BoardNatives.beginWait(BoardNatives.EVENT_NONE, millis);
                BoardNatives.endWait();
            }
        }
    }

    @Override
    public void standbyUntil(long moment) {
        BoardNatives.standbyUntil(moment);
        power.claimed = 0;
    }
}
