package epaper.tool.battery;

import epaper.driver.Panels;

/** The time that the label firmware computes for on the Cortex-M4, where the simulation takes none at all. */
record Computing(WakeCounts counts, double cyclesPerInstruction) {
    private static final double HERTZ = 16e6;
    private static final double PUSH_BYTES = 159;

    static Computing of(String panelId) {
        return new Computing(WakeCounts.of(Panels.byId(panelId)), Scenario.CYCLES_PER_INSTRUCTION);
    }

    Computing at(double cycles) {
        return new Computing(counts, cycles);
    }

    String method() {
        return counts.counted()
                ? "instructions counted in QEMU for this panel"
                : "instructions derived by size from other panels' counts, which can be out by a factor of two";
    }

    double startSeconds() {
        return seconds((double) counts.idleWake());
    }

    /** Checking, storing and answering, for each byte on the line. */
    double linkByteSeconds() {
        return seconds(WakeCounts.PUSH_INSTRUCTIONS / PUSH_BYTES);
    }

    double partialRefreshSeconds() {
        return seconds((double) (counts.priceChange() - counts.idleWake() - WakeCounts.PUSH_INSTRUCTIONS));
    }

    double fullRefreshSeconds() {
        return seconds((double) (counts.dailyRefresh() - counts.idleWake()));
    }

    private double seconds(double instructions) {
        return seconds(instructions, cyclesPerInstruction);
    }

    static double seconds(double instructions, double cyclesEach) {
        return instructions * cyclesEach / HERTZ;
    }
}
