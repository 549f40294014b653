package epaper.tool.cli;

import static org.junit.Assert.assertEquals;

/** Runs {@code epaper sim}. */
final class SimRuns {
    private SimRuns() {}

    static CliRun sim(Object... arguments) {
        return CliRun.of(new SimCommand(), arguments);
    }

    /** Returns what it printed. */
    static String succeed(Object... arguments) {
        CliRun run = sim(arguments);
        assertEquals(run.err(), 0, run.status());
        return run.out();
    }
}
