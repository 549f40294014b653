package epaper.tool.radio;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.hal.Gpio;
import epaper.radio.Radio;
import epaper.radio.RadioSettings;
import epaper.radio.Region;
import epaper.radio.internal.AirTime;
import epaper.radio.internal.mac.Fcs;
import epaper.tool.Project;
import epaper.tool.radio.air.Air;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.Test;

/** Holds the emulator and the driver to what Semtech's driver and RadioLib put on the bus. */
public class RadioTracesTest {
    private static final List<String> PROFILES =
            List.of("gfsk100-sx1261", "gfsk100-sx1262", "lora5-500-sx1261", "lora7-125-sx1261", "sun100-sx1261");
    private static final Map<String, RadioSettings> DRIVEN = Map.of(
            "gfsk100-sx1261", RadioSettings.label(Region.EUROPE),
            "gfsk100-sx1262", RadioSettings.gateway(Region.EUROPE).withSx1262(22),
            "lora5-500-sx1261", RadioSettings.label(Region.USA));

    /** The packet type, the flags, the frame's place and bytes, and the errors. */
    private static final Set<String> READS_OF_FACTS = Set.of("11", "12", "13", "1E", "17");

    @Test
    public void theEmulatorPlaysEveryTraceAndAnswersAsItExpects() throws IOException {
        for (String profile : PROFILES) {
            for (String driver : List.of("semtech", "radiolib")) {
                Rig rig = play(driver + "-" + profile, new Air(1), line -> false);
                assertEquals(driver + profile, List.of(), rig.chip.misuses());
                assertEquals(2, rig.chip.framesSent());
                assertEquals(2, rig.chip.framesReceived());
                assertEquals(RadioState.SLEEP, rig.chip.state());
            }
        }
    }

    @Test
    public void theDriverSendsWithThePeersSettings() throws IOException {
        for (Map.Entry<String, RadioSettings> profile : DRIVEN.entrySet()) {
            Rig ours = new Rig(new Air(1), Rig.moduleOf(profile.getValue()));
            ours.started(profile.getValue()).send(new byte[20], 20);
            Map<String, String> semtech = settingsAtFirstFrame("semtech-" + profile.getKey());
            Map<String, String> radioLib = settingsAtFirstFrame("radiolib-" + profile.getKey());
            // The peers differ in the image's band. A damaged LoRa header also raises our DIO1.
            semtech.put("CALIBRATE_IMAGE", radioLib.get("CALIBRATE_IMAGE"));
            semtech.compute("SET_DIO_IRQ_PARAMS", (name, masks) -> masks.replace("02630203", "02630223"));
            assertEquals(profile.getKey(), semtech, settingsOf(ours));
        }
    }

    @Test
    public void theDriverHearsWhatThePeersSend() throws IOException {
        for (Map.Entry<String, RadioSettings> profile : DRIVEN.entrySet()) {
            for (String driver : List.of("semtech", "radiolib")) {
                Air air = new Air(1);
                Radio radio = new Rig(air, Rig.moduleOf(profile.getValue())).started(profile.getValue());
                Rig peer = play(driver + "-" + profile.getKey(), air, "step transmit"::equals);
                peer.board.clock().sleep(50);
                sendWith(peer, "00010203");
                byte[] frame = new byte[4];
                assertEquals(4, radio.receiveWithin(frame, 1_000_000));
                assertArrayEquals(new byte[] {0, 1, 2, 3}, frame);
            }
        }
    }

    @Test
    public void airTimesEqualSemtechsInTheDriverAndInTheEmulator() throws IOException {
        List<String> rows = lines("time-on-air.csv");
        assertEquals(1 + 288, rows.size());
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            int[] n = Arrays.stream(cells)
                    .mapToInt(cell -> cell.matches("\\d+") ? Integer.parseInt(cell) : 0)
                    .toArray();
            double micros = Double.parseDouble(cells[11]);
            boolean lora = cells[0].equals("lora");
            int computed = lora
                    ? AirTime.loraMicros(n[2], n[3] / 1000, n[6], n[9])
                    : AirTime.gfskMicros(n[1] / 1000, n[6] + n[7] + 8 * n[8], n[9]);
            assertEquals(row, (int) Math.ceil(micros), computed);

            Configuration chip = new Configuration(RadioModule.SX1261);
            chip.set(Command.SET_PACKET_TYPE, new byte[] {(byte) (lora ? 1 : 0)});
            String modulation = lora
                    ? "%02X%02X01%02X".formatted(n[2], 4 + n[3] / 250_000, n[5])
                    : "%06X0909006666".formatted(Math.round(1.024e9 / n[1]));
            String packet = lora
                    ? "%04X00%02X0100".formatted(n[6], n[9])
                    : "%04X05%02X0001%02X%s01".formatted(n[6], n[7], n[9], n[8] == 0 ? "01" : "06");
            chip.set(Command.SET_MODULATION_PARAMS, Rig.HEX.parseHex(modulation));
            chip.set(Command.SET_PACKET_PARAMS, Rig.HEX.parseHex(packet));
            // The chip cannot make 150 kb/s exactly.
            assertEquals(row, micros, chip.timesFrom(0).end() / 1000.0, n[1] == 150_000 ? 1 : 0);
            if (row.startsWith("gfsk,100000,,,,,64,16,2") || row.startsWith("lora,,5,500000")) {
                assertEquals(row, computed, (lora ? Region.USA : Region.EUROPE).airMicros(n[9]));
            }
        }
    }

    @Test
    public void theFcsIsTheOneThatTsharkAccepts() throws IOException {
        for (String line : lines("ieee802154.txt")) {
            byte[] frame = Rig.HEX.parseHex(line.substring(line.indexOf(' ') + 1));
            byte[] rebuilt = frame.clone();
            Arrays.fill(rebuilt, frame.length - 2, frame.length, (byte) 0);
            assertEquals(frame.length, Fcs.append(rebuilt, frame.length - 2));
            assertEquals(line, !line.startsWith("bad-fcs"), Fcs.isRight(frame, frame.length));
            assertEquals(line, !line.startsWith("bad-fcs"), Arrays.equals(frame, rebuilt));
        }
    }

    private static Map<String, String> settingsAtFirstFrame(String trace) throws IOException {
        return settingsOf(play(trace, new Air(1), "event tx-done"::equals));
    }

    private static Map<String, String> settingsOf(Rig rig) {
        Map<String, String> settings = new TreeMap<>(rig.chip.settings());
        int[][] runs = {
            {0x029F, 9},
            {0x06B8, 2},
            {0x06BC, 6},
            {0x0736, 1},
            {0x0740, 2},
            {0x0889, 1},
            {0x08AC, 1},
            {0x08D8, 1},
            {0x08E7, 1}
        };
        for (int[] run : runs) {
            for (int address = run[0]; address < run[0] + run[1]; address++) {
                settings.put("%04X".formatted(address), "%02X".formatted(rig.chip.register(address)));
            }
        }
        return settings;
    }

    private static Rig play(String trace, Air air, Predicate<String> stop) throws IOException {
        Rig rig = new Rig(air, trace.endsWith("sx1262") ? RadioModule.SX1262 : RadioModule.SX1261);
        rig.board.gpio().openOutput(Gpio.RADIO_SWITCH, true);
        rig.board.gpio().openInput(Gpio.RADIO_DIO1, Gpio.PULL_NONE);
        for (String line : lines(trace + ".txt")) {
            if (stop.test(line)) {
                break;
            }
            String[] words = line.split(" ", -1);
            switch (words[0]) {
                case "reset" -> rig.pulseReset(100);
                case "delay" -> rig.board.fineTimer().delayMicros(Integer.parseInt(words[1]));
                case "wake" -> {
                    rig.board.clock().sleep(1);
                    rig.command("");
                }
                case "spi" -> {
                    // The traces have no timing: at SF7 the header alone is longer than their 10 ms of listening.
                    boolean slow = trace.contains("lora7") && words[1].equals("82000280");
                    String answer = rig.command(slow ? "82000A00" : words[1]);
                    if (READS_OF_FACTS.contains(words[1].substring(0, 2))) {
                        int from = words[1].startsWith("1E") ? 6 : 4;
                        assertEquals(trace + ": " + line, words[2].substring(from), answer.substring(from));
                    }
                }
                case "event" -> {
                    if (words[1].equals("rx-done")) {
                        Rig peer = play(trace, air, "step transmit"::equals);
                        peer.meet(rig);
                        sendWith(peer, words[2]);
                    }
                    assertTrue(trace + ": " + line, rig.board.gpio().await(Gpio.RADIO_DIO1, true, 100));
                }
                default -> assertTrue(line, Set.of("#", "step", "result").contains(words[0]));
            }
        }
        return rig;
    }

    private static void sendWith(Rig peer, String frame) {
        StringBuilder packet = new StringBuilder(peer.chip.settings().get("SET_PACKET_PARAMS"));
        int lengthAt = packet.length() - 6;
        peer.command("8C" + packet.replace(lengthAt, lengthAt + 2, "%02X".formatted(frame.length() / 2)));
        // RadioLib sees to this erratum only when it sends.
        boolean wide = peer.chip.settings().get("SET_MODULATION_PARAMS").startsWith("0506");
        peer.command(wide ? "0D088900" : "0D088904");
        peer.command("0E00" + frame);
        peer.command("83000000");
        assertEquals(List.of(), peer.chip.misuses());
    }

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(Project.reference("radio-traces/" + name));
    }
}
