package epaper.tool.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import epaper.tool.Project;
import epaper.tool.radio.air.Tshark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SimRadioSlowTest {
    private static final Path PRODUCTS = Project.file("examples/products.csv");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void aShelfOnALossyAirShowsWhatCablesDoAndLeavesACapture() throws Exception {
        CliRun wired = sim("--labels 3 --select 3 --png", file("wired.png"), PRODUCTS);
        CliRun radio = sim(
                "--link radio --region usa --loss 10 --labels 3 --select 3 --png",
                file("radio.png"),
                "--pcap",
                file("new/air.pcap"),
                PRODUCTS);
        assertEquals(wired.err() + radio.err(), 0, wired.status() + radio.status());
        assertArrayEquals(Files.readAllBytes(file("wired.png")), Files.readAllBytes(file("radio.png")));

        List<List<String>> frames =
                Tshark.decode(Files.readAllBytes(file("new/air.pcap")), "wpan.fcs_ok", "wpan.dst16");
        assertTrue(frames.stream().allMatch(frame -> frame.get(0).equals("1")));
        assertEquals(
                "three labels, the gateway, and none",
                5,
                frames.stream().map(frame -> frame.get(1)).distinct().count());
    }

    @Test
    public void labelsThatHearNothingAreReported() {
        CliRun run = sim("--link radio --region europe --loss 100 --labels 1 --for 1s", PRODUCTS);
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("no answer by radio"));
    }

    @Test(timeout = 300_000)
    public void pushAndStatusReachAServedShelfThroughItsGateway() throws Exception {
        Path list = file("devices.csv");
        Path glass = file("5EED-0000-0002.png");
        FutureTask<CliRun> sim = new FutureTask<>(() -> sim(
                "--link radio --region europe --headless --speed 6 --labels 2 --port 0 --products",
                PRODUCTS,
                "--devices",
                list,
                "--out",
                folder.getRoot()));
        Thread thread = new Thread(sim);
        thread.start();
        try {
            while (!Files.exists(glass) && !sim.isDone()) {
                Thread.sleep(10);
            }
            byte[] empty = Files.readAllBytes(glass);
            assertTrue(Files.readString(list).contains("gateway:tcp:127.0.0.1:"));
            CliRun push = CliRun.of(new PushCommand(), PRODUCTS, "--devices", list);
            assertEquals(push.out() + push.err(), 0, push.status());
            assertFalse(Arrays.equals(empty, Files.readAllBytes(glass)));
            Files.writeString(list, Files.readString(list).replace("gateway:", "gateway:" + file("no-port") + "+"));
            CliRun status = CliRun.of(new StatusCommand(), "--devices", list);
            assertEquals(status.out() + status.err(), 0, status.status());
            assertTrue(status.err(), status.err().contains("warning: one of the two gateways is out of order"));
        } finally {
            thread.interrupt();
        }
        assertEquals(sim.get().err(), 0, sim.get().status());
    }

    @Test
    public void mistakenOptionsAreRefused() throws IOException {
        String radio = "--link radio --region usa ";
        Files.writeString(file("prices.csv"), "kept");
        assertRefused("--region europe or --region usa", sim("--link radio"));
        assertRefused("need --link radio", sim("--pcap air.pcap"));
        assertRefused("0 to 100", sim(radio + "--loss NaN"));
        assertRefused("1 to 10", sim(radio + "--headless --speed 11"));
        assertRefused("for --headless", sim(radio + "--speed 2"));
        assertRefused("leave out --firmware and --main", sim(radio + "--main example.Hello"));
        assertRefused("1d at most", sim(radio + "--for 2d"));
        assertRefused("20000 labels", sim(radio + "--headless --labels 20001 --devices", file("devices.csv")));
        assertRefused("ends in .pcap", sim(radio + "--pcap", file("prices.csv")));
        assertRefused("cannot write", sim(radio + "--for 1s --pcap", file("prices.csv/air.pcap")));
        assertEquals("kept", Files.readString(file("prices.csv")));
    }

    private static void assertRefused(String cause, CliRun run) {
        assertEquals(run.err(), 2, run.status());
        assertTrue(run.err(), run.err().contains(cause));
    }

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    private static CliRun sim(String words, Object... more) {
        return CliRun.of(
                new SimCommand(),
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    }
}
