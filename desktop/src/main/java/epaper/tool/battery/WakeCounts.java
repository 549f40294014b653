package epaper.tool.battery;

import epaper.driver.Panel;
import epaper.driver.Panels;
import epaper.driver.RefreshMode;
import epaper.tool.firmware.QemuLabel.WakeCost;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * The instructions that the label firmware runs on the Cortex-M4, from one Standby to the next.
 *
 * @param idleWake a wake with nothing to do
 * @param priceChange a wake that takes a new price and shows it
 * @param dailyRefresh a wake that makes a full refresh
 * @param counted true if they were counted in QEMU, false if they are derived from other panels' counts
 */
public record WakeCounts(String panelId, long idleWake, long priceChange, long dailyRefresh, boolean counted) {
    /** What a push adds to a full refresh on the V1 panels. It is taken to be the same on all. */
    public static final long PUSH_INSTRUCTIONS = 430_000;

    /** A pixel of a panel with red costs about as much as four without, by counts in QEMU on five such panels. */
    private static final int RED_WEIGHT = 4;

    static final String RENEW =
            "./epaper benchmark wakes --record desktop/src/main/resources/epaper/tool/battery/wakes.tsv";

    static final List<WakeCounts> RECORDED = read();

    /** Picks the counts out of what {@code QemuLabel.measureDay} gives. */
    public static WakeCounts of(String panelId, List<WakeCost> day) {
        return new WakeCounts(
                panelId,
                named(day, "noise on the line"),
                named(day, "price change"),
                named(day, "daily refresh"),
                true);
    }

    /** Returns the text of the file that the battery model reads. */
    public static String table(List<WakeCounts> rows) {
        return rows.stream()
                .map(row -> row.panelId + "\t" + row.idleWake + "\t" + row.priceChange + "\t" + row.dailyRefresh + "\n")
                .collect(Collectors.joining(
                        "", "# Written by " + RENEW + "\n# panel\tnothing to do\tprice change\tdaily refresh\n", ""));
    }

    public static WakeCounts of(Panel panel) {
        return RECORDED.stream()
                .filter(row -> row.panelId.equals(panel.id()))
                .findFirst()
                .orElseGet(() -> derived(panel));
    }

    private static WakeCounts derived(Panel panel) {
        long full = onLine(panel, WakeCounts::dailyRefresh);
        long change =
                panel.supports(RefreshMode.PARTIAL) ? onLine(panel, WakeCounts::priceChange) : full + PUSH_INSTRUCTIONS;
        return new WakeCounts(panel.id(), Math.round(mean(WakeCounts::idleWake)), change, full, false);
    }

    /** Reads the least-squares line through the recorded counts at this panel's size. */
    private static long onLine(Panel panel, ToLongFunction<WakeCounts> count) {
        double meanWeight = mean(WakeCounts::weight);
        double covariance = 0;
        double variance = 0;
        for (WakeCounts row : RECORDED) {
            double distance = row.weight() - meanWeight;
            covariance += distance * count.applyAsLong(row);
            variance += distance * distance;
        }
        return Math.round(mean(count) + covariance / variance * (weight(panel) - meanWeight));
    }

    private static double mean(ToLongFunction<WakeCounts> count) {
        return RECORDED.stream().mapToLong(count).average().orElseThrow();
    }

    private long weight() {
        return weight(Panels.byId(panelId));
    }

    private static long weight(Panel panel) {
        return (long) panel.width() * panel.height() * (panel.hasRed() ? RED_WEIGHT : 1);
    }

    private static long named(List<WakeCost> day, String name) {
        return day.stream()
                .filter(cost -> cost.name().equals(name))
                .findFirst()
                .orElseThrow()
                .instructions();
    }

    private static List<WakeCounts> read() {
        try (InputStream file = WakeCounts.class.getResourceAsStream("wakes.tsv")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new WakeCounts(
                            cells[0],
                            Long.parseLong(cells[1]),
                            Long.parseLong(cells[2]),
                            Long.parseLong(cells[3]),
                            true))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
