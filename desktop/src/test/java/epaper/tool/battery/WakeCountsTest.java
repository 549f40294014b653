package epaper.tool.battery;

import static org.junit.Assert.assertEquals;

import epaper.driver.Panels;
import java.util.Map;
import org.junit.Test;

public class WakeCountsTest {
    /** The daily refreshes were counted in QEMU. */
    @Test
    public void derivedCountsOfRedPanelsAreNearTheRealOnes() {
        Map.of("1in54b-v2", 1.86e6, "2in13b-v3", 1.55e6, "2in9b-v4", 2.20e6, "4in2b-v2", 5.12e6, "7in5b-v2", 11.59e6)
                .forEach((id, real) -> assertEquals(
                        id, 1, (double) WakeCounts.of(Panels.byId(id)).dailyRefresh() / real, 0.25));
    }
}
