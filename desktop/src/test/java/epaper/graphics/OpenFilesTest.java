package epaper.graphics;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.sun.management.UnixOperatingSystemMXBean;
import epaper.hal.ByteSource;
import epaper.hal.ByteSources;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class OpenFilesTest {
    /** The resource is a file of its own, as fonts are in a folder of classes. */
    @Test
    public void anOpenResourceHoldsNoFile() {
        assumeTrue(ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean);
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long before = system.getOpenFileDescriptorCount();

        List<ByteSource> open = Stream.generate(() -> ByteSources.resource("/epaper/graphics/OpenFilesTest.class"))
                .limit(200)
                .toList();

        assertTrue(system.getOpenFileDescriptorCount() - before < open.size() / 2);
    }
}
