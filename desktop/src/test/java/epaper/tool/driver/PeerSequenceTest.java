package epaper.tool.driver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.driver.Driver;
import epaper.driver.Panel;
import epaper.driver.PanelDetails;
import epaper.driver.PanelException;
import epaper.driver.Panels;
import epaper.driver.RefreshMode;
import epaper.graphics.FrameBuffer;
import epaper.tool.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** With no hardware at hand, the driver may send only what a driver that works on hardware sends. No emulator here. */
public class PeerSequenceTest {
    private static final int MAX_DELAY_MILLIS = 30;
    private static final Map<Path, List<String>> PEER_SETTINGS = new HashMap<>();

    /** Bytes of one full refresh, sleep to sleep: GxEPD2's, or Waveshare's for the two panels that it lacks. */
    private static final String PEER_BYTES = """
            2in13-v2 8374  2in13-v3 16104  2in13-v4 12082  2in66 22600  2in9-v2 19042  3in7 67444  4in2-v2 60096
            4in26 192117  5in79 109106  2in9d 14717  4in2 30749  5in83-v2 77809  7in5-v2 48082  1in54b-v2 10044
            2in13b-v3 5555  2in13b-v4 8047  2in15b 11863  2in66b 11295  2in7b-v2 11641  2in9b-v3 9517  2in9b-v4 9519
            4in2b-v2 30061  5in79b 54545  7in5b-v2 96064
            """;

    @Test
    public void everySettingIsOneThatAPeerSendsToThatPanel() throws IOException, PanelException {
        Map<String, Set<String>> unproven = new TreeMap<>();
        for (String id : Panels.ids()) {
            Panel panel = Panels.byId(id);
            Set<String> ours =
                    settings(panel, record(panel, RefreshMode.values()).commands());
            ours.removeAll(settings(panel, peerCommands(id, "")));
            if (!ours.isEmpty()) {
                unproven.put(id, ours);
            }
        }
        Map<String, Set<String>> explained = Map.of(
                // GxEPD2 has a fast mode for this controller too, but was not recorded in it.
                "1in54-v2", Set.of("1A 64", "22 D7"),
                // Waveshare reverses both the scan and the rows. GxEPD2, not recorded here, reverses neither.
                "1in54b-v2", Set.of("01 C7 00 00", "11 03"),
                // Waveshare's 1C needs the power left on. From deep sleep, these are what GxEPD2 sends to an SSD1680.
                "2in9b-v4", Set.of("22 83", "22 FC"));
        assertEquals(explained, unproven);
    }

    @Test
    public void aUc81xxRefreshesPartlyInsideAWindowAndThenPowersOff() throws PanelException {
        List<String> sent = record(Panels.byId("5in83-v2"), RefreshMode.PARTIAL).commands().stream()
                .map(command -> command.matches("1[03] .*") ? command.substring(0, 2) : command)
                .toList();
        assertEquals(
                "00 1F, E0 02, E5 6E, 50 A9 07, 04, 91, 90 00 00 02 87 00 00 01 DF 01,"
                        + " 10, 13, 12, 92, 50 F7, 02, 07 A5",
                String.join(", ", sent));
    }

    @Test
    public void everyWaveformIsOneOfWaveshares() throws IOException, PanelException {
        Set<String> waveshares = new TreeSet<>();
        Set<String> ours = new TreeSet<>();
        for (String id : Panels.ids()) {
            Panel panel = Panels.byId(id);
            String table = panel.generation().isUc81xx() ? "2[0-5] .*" : "32 .*";
            ours.addAll(matching(record(panel, RefreshMode.values()).commands(), table));
            waveshares.addAll(matching(peerCommands(id, "waveshare"), table));
        }
        assertTrue(ours.size() > 30);
        ours.removeAll(waveshares);
        assertEquals(Set.of(), ours);
    }

    @Test
    public void aPanelHasEveryModeThatWasRecordedForIt() throws IOException {
        for (String id : Panels.ids()) {
            Set<RefreshMode> missing = EnumSet.noneOf(RefreshMode.class);
            for (RefreshMode mode : RefreshMode.values()) {
                if (!traces(id, "-" + mode).isEmpty() && !Panels.byId(id).supports(mode)) {
                    missing.add(mode);
                }
            }
            assertEquals(id, Set.of(), missing);
        }
    }

    @Test
    public void whatAPanelIsSaidToRestOnWasRecorded() throws IOException {
        for (String id : Panels.ids()) {
            String basis = PanelDetails.basis(Panels.byId(id));
            assertEquals(id, !traces(id, "waveshare").isEmpty(), basis.contains("Waveshare"));
            assertEquals(id, !traces(id, "gxepd2").isEmpty(), basis.contains("GxEPD2"));
        }
    }

    @Test
    public void aFullRefreshCostsNoMoreThanThePeers() throws PanelException {
        Map<String, Integer> budgets = new HashMap<>();
        for (Matcher pair = Pattern.compile("(\\S+) (\\d+)").matcher(PEER_BYTES); pair.find(); ) {
            budgets.put(pair.group(1), Integer.parseInt(pair.group(2)));
        }
        for (String id : Panels.ids()) {
            RecordingPort port = record(Panels.byId(id), RefreshMode.FULL);
            assertTrue(id + " " + port.delayMillis, port.delayMillis <= MAX_DELAY_MILLIS);
            if (!PanelDetails.basis(Panels.byId(id)).contains("datasheet")) {
                assertTrue(id + " " + port.bytes, port.bytes <= budgets.remove(id));
            }
        }
        assertEquals(Map.of(), budgets);
    }

    /** Returns the commands that carry no picture and no address. */
    private static Set<String> settings(Panel panel, List<String> commands) {
        boolean uc81xx = panel.generation().isUc81xx();
        Set<String> settings = new TreeSet<>(commands);
        settings.removeAll(Set.copyOf(matching(commands, uc81xx ? "(10|13|90).*" : "([2A][46]|[4C][45EF]).*")));
        // Only the low two bits of GxEPD2's 11 count.
        if (!uc81xx && settings.remove("10 11")) {
            settings.add("10 01");
        }
        return settings;
    }

    private static List<String> matching(List<String> commands, String pattern) {
        return commands.stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .toList();
    }

    private static List<String> peerCommands(String id, String namePart) throws IOException {
        List<String> all = new ArrayList<>();
        for (Path file : traces(id, namePart)) {
            if (!PEER_SETTINGS.containsKey(file)) {
                PEER_SETTINGS.put(
                        file,
                        Files.readAllLines(file).stream()
                                .filter(line ->
                                        line.startsWith("cmd ") && line.length() <= RecordingPort.LONGEST_SETTING)
                                .map(line -> line.substring("cmd ".length()))
                                .toList());
            }
            all.addAll(PEER_SETTINGS.get(file));
        }
        return all;
    }

    private static List<Path> traces(String id, String namePart) throws IOException {
        Path first = Project.reference("traces").resolve(id);
        try (Stream<Path> files = Files.list(Files.exists(first) ? first : Project.reference("more-traces/" + id))) {
            return files.filter(file -> file.getFileName().toString().matches(".*" + namePart + ".*\\.trace"))
                    .toList();
        }
    }

    private static RecordingPort record(Panel panel, RefreshMode... modes) throws PanelException {
        RecordingPort port = new RecordingPort();
        Driver driver = new Driver(port, panel);
        FrameBuffer frame = FrameBuffer.whole(panel.width(), panel.height(), 1);
        for (RefreshMode mode : modes) {
            if (mode == RefreshMode.PARTIAL && panel.supports(mode)) {
                driver.refreshPartial(frame, frame, null);
            } else if (panel.supports(mode)) {
                driver.refresh(mode, frame);
            }
        }
        return port;
    }
}
