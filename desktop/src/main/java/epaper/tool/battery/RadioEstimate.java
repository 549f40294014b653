package epaper.tool.battery;

import epaper.tool.battery.Estimate.Work;
import java.util.List;
import java.util.Map;

/**
 * Adds a radio to the label's estimate. A month of beacons would take too long to simulate, so samples of listening
 * and of price changes by radio are scaled to the period.
 */
public final class RadioEstimate {
    /** A sample of changes must have so many, as those on the serial line that it is compared with have. */
    public static final int SAMPLED_CHANGES = 6;

    private RadioEstimate() {}

    /** The words say where the label is, and follow its use. */
    public static Estimate of(
            Scenario scenario,
            RadioSample idle,
            RadioSample changes,
            String where,
            Currents currents,
            List<Battery> cells) {
        Work wired = Estimate.runLabel(scenario);
        RadioSample radio = RadioSample.NONE.plus(scenario.seconds() / idle.seconds(), idle);
        if (scenario.changes() > 0) {
            RadioSample beyondWired =
                    changes.plus(-changes.seconds() / idle.seconds(), idle).plus(-1, wiredChanges(scenario));
            radio = radio.plus((double) scenario.changes() / SAMPLED_CHANGES, beyondWired);
        }
        Operation before = wired.operation();
        Operation operation = new Operation(
                before.usage().withRadio(radio),
                before.wakes() + Math.round(radio.wakes()),
                before.partialRefreshes(),
                before.fullRefreshes(),
                before.erases());
        Estimate.requireRest(operation);
        String leftOut = "It leaves out the radio module's own parts, and"
                + " the real-time clock's extra current for fine timing.";
        return new Estimate(
                scenario,
                new Work(wired.use() + ", " + where, operation, wired.computing(), List.of(), leftOut),
                currents,
                cells);
    }

    /** Returns what the wired label's estimate has already counted for the microcontroller. */
    private static RadioSample wiredChanges(Scenario scenario) {
        Computing computing = Computing.of(scenario.panelId()).at(scenario.cyclesPerInstruction());
        StockedLabel bench = new StockedLabel(scenario.panelId());
        Usage before = Usage.of(bench.board, bench.label.millis(), computing);
        for (int i = 0; i < SAMPLED_CHANGES; i++) {
            bench.changePrice();
        }
        Usage used = Usage.of(bench.board, bench.label.millis(), computing).since(before);
        double running = used.seconds(Activity.COMPUTING) + used.seconds(Activity.PANEL_BUS);
        return new RadioSample(
                0,
                SAMPLED_CHANGES,
                Map.of(
                        Activity.COMPUTING,
                        running + used.seconds(Activity.LINK),
                        Activity.WAITING,
                        used.seconds(Activity.WAITING)));
    }
}
