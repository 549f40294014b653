package epaper.emulator.internal.board;

import epaper.emulator.BoardHook;
import epaper.emulator.McuState;
import epaper.emulator.Restart;
import epaper.emulator.internal.Environment;
import epaper.hal.Power;
import epaper.hal.internal.Claims;

/** The microcontroller's starts, Standby and watchdog, and the account of its time. */
@SuppressWarnings("EnumOrdinal") // EDC has no EnumMap or EnumSet.
public final class Supervisor implements Power, Claims, VirtualClock.Meter {
    private static final int MAX_STANDBY_SECONDS = 131072;

    /** Restarts the board, and returns what to throw through the program. */
    public interface Restarts {
        Restart restart(String reason, int wakeCause);
    }

    public final long[] stateNanos = new long[McuState.values().length];
    public long starts;

    private final Environment environment;
    private final VirtualClock clock;
    private final Pins pins;
    private final Restarts restarts;
    private final SerialLine line;
    private final Nets nets;
    boolean buttonWakes;
    private long standbyEnd;
    private int wakeCause;
    private int claimed;
    private boolean watching;
    private long unfedNanos;

    public Supervisor(
            Environment environment, VirtualClock clock, Pins pins, SerialLine line, Nets nets, Restarts restarts) {
        this.nets = nets;
        this.environment = environment;
        this.clock = clock;
        this.pins = pins;
        this.restarts = restarts;
        this.line = line;
    }

    @Override
    public boolean claim(int part) {
        boolean free = (claimed & part) == 0;
        claimed |= part;
        return free;
    }

    @Override
    public int wakeCause() {
        return wakeCause;
    }

    @Override
    public void feedWatchdog() {
        watching = true;
        unfedNanos = 0;
    }

    @Override
    public void standby(int seconds) {
        if (seconds < 1 || seconds > MAX_STANDBY_SECONDS) {
            throw new IllegalArgumentException("Standby lasts 1 to " + MAX_STANDBY_SECONDS + " s, not " + seconds);
        }
        standbyUntil(clock.crystal.countAt(environment.nanos) + seconds * Environment.NANOS_PER_SECOND);
    }

    /** Stays in Standby until the crystal has this count, unless the host calls or the button is pressed. */
    void standbyUntil(long count) {
        standbyEnd = count;
        resumeStandby();
    }

    public void resumeStandby() {
        if (standbyEnd == Environment.NEVER) {
            throw new IllegalStateException("the board is not in Standby");
        }
        boolean byButton = buttonWakes;
        watching = false;
        releasePins();
        line.dropArrived();
        long end = clock.crystal.timeOf(standbyEnd);
        long planned = byButton ? nets.button.nextPress(environment.nanos) : Environment.NEVER;
        long until = Math.max(environment.nanos, Math.min(end, planned));
        int cause = planned < end ? WAKE_BUTTON : WAKE_TIMER;
        do {
            int presses = nets.button.presses();
            boolean cutShort = rest(until - environment.nanos);
            boolean pressed = nets.button.presses() != presses;
            if (line.dropAll() || (cutShort && !pressed)) {
                start(WAKE_LINK);
                return;
            }
            if (pressed && byButton) {
                start(WAKE_BUTTON);
                return;
            }
        } while (environment.nanos < until);
        start(cause);
    }

    /** Returns true if the hook ended it early. */
    private boolean rest(long nanos) {
        long requested = (nanos + Environment.NANOS_PER_MILLI - 1) / Environment.NANOS_PER_MILLI;
        BoardHook hook = line.hook;
        long millis = hook == null ? -1 : hook.standbyMillis(requested);
        boolean cutShort = millis >= 0 && millis < requested;
        if (millis < 0) {
            boolean called = line.nanosUntilArrival() != Environment.NEVER;
            millis = called ? 0 : line.realTime ? line.awaitDisturbance(requested, true) : requested;
        }
        clock.advance(millis < requested ? millis * Environment.NANOS_PER_MILLI : nanos, McuState.STANDBY);
        return cutShort;
    }

    @Override
    public void spent(McuState state, long nanos) {
        stateNanos[state.ordinal()] += nanos;
        unfedNanos = state == McuState.WAITING ? 0 : unfedNanos + nanos;
        if (environment.supplyCollapsed) {
            environment.supplyCollapsed = false;
            throw restarts.restart("the supply collapsed under a refresh", WAKE_POWER_ON);
        }
        if (watching && unfedNanos > WATCHDOG_MILLIS * Environment.NANOS_PER_MILLI) {
            throw restarts.restart("the watchdog was not fed for " + WATCHDOG_MILLIS + " ms", WAKE_WATCHDOG);
        }
    }

    public void start(int cause) {
        wakeCause = cause;
        watching = false;
        buttonWakes = false;
        standbyEnd = Environment.NEVER;
        claimed = 0;
        starts++;
        releasePins();
        clock.startedAt = environment.nanos;
    }

    private void releasePins() {
        pins.release();
        pins.bus.borrower = null;
        nets.release(environment.nanos);
    }
}
