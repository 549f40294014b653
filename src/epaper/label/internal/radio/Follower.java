package epaper.label.internal.radio;

import epaper.radio.internal.AirTime;
import epaper.radio.internal.mac.Beacon;
import epaper.radio.internal.mac.Schedule;
import epaper.radio.internal.mac.TimedRadio;

/** Keeps a label in step with a gateway's beacons, and finds one when it is not. It plans each next time to listen. */
final class Follower {
    /** The group's beacon and the one after it, in two rounds. */
    static final int MISSES_TO_SEARCH = 4;

    private static final int MICROS_PER_SECOND = 1000000;
    private static final int ROUND_SECONDS = Schedule.ROUND_MICROS / MICROS_PER_SECOND;

    /** At this interval, searching costs about what following a gateway does. */
    private static final int LONGEST_PAUSE_SECONDS = 600;

    /** Two crystals, one of them in the cold. */
    private static final int WORST_DRIFT_PPM = 125;

    /** From a whole cycle, and a little more for a frame that is under way when the search starts. */
    private static final int SEARCH_MICROS = Schedule.CYCLE_MICROS + 5000;

    final Beacon beacon;

    /** When the latest beacon that was heard began. */
    long beaconAt;

    private final TimedRadio radio;
    private final RadioState state;
    private final int group;
    private int sequence;

    Follower(TimedRadio radio, RadioState state, int network, int group) {
        this.radio = radio;
        this.state = state;
        this.group = group;
        beacon = new Beacon(network);
    }

    /** Returns when Standby must end for the planned listening. */
    long wakeAt() {
        return readyAt() - state.leadMicros;
    }

    /** Listens as planned, with a radio that is awake. Returns true if it heard a beacon that may call the label. */
    boolean listen() {
        if (state.misses >= MISSES_TO_SEARCH) {
            search();
            return false;
        }
        long expected = state.listenAt;
        int margin = plannedMargin();
        if (hear(expected, margin, group + state.misses % 2)) {
            int rounds = 1 + state.misses / 2;
            state.driftPpm += (int) (beaconAt - expected) / (2 * rounds * ROUND_SECONDS);
            planRound();
            return true;
        }
        state.misses++;
        if (state.misses >= MISSES_TO_SEARCH) {
            planSearch(0);
        } else if (state.misses % 2 == 1) {
            // A call is repeated in the next cycle, so one lost beacon does not cost a round.
            state.listenAt += Schedule.CYCLE_MICROS;
        } else {
            state.listenAt += roundMicros() - Schedule.CYCLE_MICROS;
        }
        return false;
    }

    /** Waits for the beacon after the latest, or for the next one that can still be caught. */
    boolean follow() {
        radio.rest();
        int cycles = (int) (radio.now() + state.leadMicros + marginAfter(1) - beaconAt) / Schedule.CYCLE_MICROS + 1;
        long expected = beaconAt + (long) cycles * Schedule.CYCLE_MICROS;
        int margin = marginAfter(cycles);
        radio.sleepUntil(expected - margin - AirTime.START_MICROS - state.leadMicros);
        radio.wake();
        boolean heard = hear(expected, margin, sequence + cycles);
        if (heard) {
            planRound();
        }
        return heard;
    }

    /** Passes over the rounds that other work, such as a long refresh, has made the label miss. */
    void catchUp() {
        long now = radio.now();
        while (state.misses < MISSES_TO_SEARCH && now > state.listenAt) {
            state.listenAt += roundMicros() - state.misses % 2 * Schedule.CYCLE_MICROS;
            state.misses = 2;
        }
    }

    /** Gives up the gateway, and searches after this long at the earliest. */
    void planSearch(int leastSeconds) {
        state.misses = Math.max(state.misses, MISSES_TO_SEARCH);
        int failed = state.misses - MISSES_TO_SEARCH;
        int pause = Math.max(leastSeconds, failed == 0 ? 0 : ROUND_SECONDS << (failed - 1));
        state.listenAt = radio.now() + (long) Math.min(pause, LONGEST_PAUSE_SECONDS) * MICROS_PER_SECOND;
    }

    void searchFailed() {
        state.misses++;
        planSearch(0);
    }

    /** Listens for a whole cycle, and takes the strongest gateway. */
    private void search() {
        long end = radio.now() + SEARCH_MICROS;
        int bestDbm = Integer.MIN_VALUE;
        while (radio.canListenUntil(end)) {
            int length = radio.listen(beacon.frame, 0, end);
            int dbm = length > 0 && beacon.read(length) ? radio.strengthDbm() : Integer.MIN_VALUE;
            if (dbm > bestDbm) {
                bestDbm = dbm;
                beaconAt = radio.frameAt();
                sequence = beacon.sequence();
            }
        }
        if (bestDbm > Integer.MIN_VALUE) {
            state.driftPpm = 0;
            planRound();
        } else {
            searchFailed();
        }
    }

    /** Only the expected number counts, so that a forged beacon cannot bring the next one forward. */
    private boolean hear(long expected, int margin, int expectedSequence) {
        int length = radio.listen(beacon.frame, expected - margin, expected + margin);
        if (length <= 0 || !beacon.read(length) || Schedule.cyclesUntil(expectedSequence, beacon.sequence()) != 0) {
            return false;
        }
        beaconAt = radio.frameAt();
        sequence = beacon.sequence();
        return true;
    }

    private void planRound() {
        int cycles = Schedule.cyclesUntil(group, sequence + 1) + 1;
        int micros = cycles * roundMicros() / Schedule.GROUPS;
        state.listenAt = beaconAt + micros;
        state.misses = 0;
    }

    private int roundMicros() {
        return Schedule.ROUND_MICROS + ROUND_SECONDS * state.driftPpm;
    }

    private long readyAt() {
        return state.listenAt - plannedMargin() - AirTime.START_MICROS;
    }

    /** The first try trusts the drift that was learnt. */
    private int plannedMargin() {
        int rounds = state.misses == 0 || state.misses >= MISSES_TO_SEARCH ? 0 : 1 + state.misses / 2;
        return marginAfter(rounds * Schedule.GROUPS);
    }

    private static int marginAfter(int cycles) {
        return Schedule.JITTER_MICROS + cycles * WORST_DRIFT_PPM / (MICROS_PER_SECOND / Schedule.CYCLE_MICROS);
    }
}
