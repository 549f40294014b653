package epaper.hal;

import epaper.hal.internal.Claims;

/** Standby, the watchdog and the supply's and chip's sensors. */
final class NativePower implements Power, Sensors, Claims {
    /** Cleared where Standby returns, as it does in MicroEJ's simulator. */
    int claimed;

    @Override
    public boolean claim(int part) {
        boolean free = (claimed & part) == 0;
        claimed |= part;
        return free;
    }

    @Override
    public int wakeCause() {
        return BoardNatives.wakeCause();
    }

    @Override
    public void feedWatchdog() {
        BoardNatives.feedWatchdog();
    }

    @Override
    public void standby(int seconds) {
        if (BoardNatives.standby(seconds) == BoardNatives.OUT_OF_RANGE) {
            throw new IllegalArgumentException("Standby takes 1 to 131072 seconds");
        }
        claimed = 0;
    }

    @Override
    public int temperatureCelsius() {
        return BoardNatives.temperatureCelsius();
    }

    @Override
    public int supplyMillivolts() {
        return BoardNatives.supplyMillivolts();
    }
}
