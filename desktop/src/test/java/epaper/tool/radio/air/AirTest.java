package epaper.tool.radio.air;

import static org.junit.Assert.assertEquals;

import epaper.radio.internal.mac.Fcs;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class AirTest {
    private static final Waveform CHANNEL = new Waveform(869_525_000, 234_300, 1, 0x904E, 1);
    private static final long MILLI = 1_000_000;

    private enum Fate {
        WHOLE,
        DAMAGED,
        MISSED
    }

    private final Air air = new Air(1);
    private final Antenna receiver = air.newAntenna();

    @Test
    public void aFrameReachesAsFarAsItsPower() {
        assertEquals(Fate.WHOLE, fateOf(send(0, 340, CHANNEL)));
        assertEquals(Fate.MISSED, fateOf(send(100, 360, CHANNEL)));
    }

    @Test
    public void aListenerNeedsEnoughOfThePreambleAndTheSyncWord() {
        Transmission frame = send(10, 5, CHANNEL);
        assertEquals(frame, air.firstHeard(receiver, CHANNEL, 11 * MILLI, 12 * MILLI));
        assertEquals(null, air.firstHeard(receiver, CHANNEL, 11 * MILLI + 1, 99 * MILLI));
        assertEquals(null, air.firstHeard(receiver, CHANNEL, 0, 12 * MILLI - 1));
    }

    @Test
    public void framesCollideUnlessOneIsFarStrongerOrOnAnotherChannel() {
        assertEquals(List.of(Fate.MISSED, Fate.MISSED), fatesOf(send(0, 10, CHANNEL), send(0, 12, CHANNEL)));
        assertEquals(List.of(Fate.DAMAGED, Fate.MISSED), fatesOf(send(100, 10, CHANNEL), send(105, 12, CHANNEL)));
        assertEquals(List.of(Fate.WHOLE, Fate.MISSED), fatesOf(send(200, 10, CHANNEL), send(205, 20, CHANNEL)));
        assertEquals(List.of(Fate.WHOLE, Fate.WHOLE), fatesOf(send(300, 10, CHANNEL), send(310, 10, CHANNEL)));
        Waveform elsewhere = new Waveform(868_300_000, 234_300, 1, 0x904E, 1);
        assertEquals(List.of(Fate.WHOLE, Fate.MISSED), fatesOf(send(400, 10, CHANNEL), send(400, 1, elsewhere)));
    }

    @Test
    public void otherSettingsAreNotUnderstood() {
        assertEquals(Fate.MISSED, fateOf(send(0, 1, new Waveform(869_525_000, 234_300, 2, 0x904E, 1))));
        assertEquals(Fate.MISSED, fateOf(send(20, 1, new Waveform(869_525_000, 234_300, 1, 0x12AD, 1))));
        assertEquals(Fate.DAMAGED, fateOf(send(40, 1, new Waveform(869_525_000, 234_300, 1, 0x904E, 2))));
    }

    @Test
    public void aJammerAndASenderThatStopsSpoilWhatTheyTouch() {
        air.jam(5 * MILLI, 25 * MILLI);
        assertEquals(
                List.of(Fate.DAMAGED, Fate.MISSED, Fate.WHOLE),
                fatesOf(send(0, 1, CHANNEL), send(12, 1, CHANNEL), send(25, 1, CHANNEL)));
        Transmission cut = send(50, 1, CHANNEL);
        cut.cutOff(55 * MILLI);
        assertEquals(Fate.DAMAGED, fateOf(cut));
    }

    @Test
    public void theShareOfLostFramesIsTheOneAskedFor() {
        air.setLoss(0.05);
        Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
        for (int i = 0; i < 20_000; i++) {
            counts.merge(fateOf(send(20L * i, 1, CHANNEL)), 1, Integer::sum);
            air.reportUntil(20L * i * MILLI);
        }
        assertEquals(500, (double) counts.get(Fate.MISSED), 70);
        assertEquals(500, (double) counts.get(Fate.DAMAGED), 70);
    }

    @Test
    public void tsharkReadsTheCaptureWithItsTimesAndChecksEachFcs() throws Exception {
        Pcap pcap = new Pcap();
        air.addListener(pcap);
        byte[] beacon = Arrays.copyOf(HexFormat.of().parseHex("009006A1E50000FFCF000246018602"), 17);
        Fcs.append(beacon, 15);
        air.send(new Transmission(receiver, CHANNEL, 0, timesFrom(3250), beacon));
        beacon[16] ^= 1;
        air.send(new Transmission(receiver, CHANNEL, 0, timesFrom(7), beacon));
        air.reportUntil(4000 * MILLI);
        assertEquals(
                List.of(List.of("0.007000000", "0", "0x0146,0x0286"), List.of("3.250000000", "1", "0x0146,0x0286")),
                Tshark.decode(pcap.toBytes(), "frame.time_epoch", "wpan.fcs_ok", "wpan.pending16"));
    }

    private Transmission send(long millis, double metres, Waveform waveform) {
        Antenna sender = air.newAntenna();
        sender.moveTo(0, metres);
        Transmission frame = new Transmission(sender, waveform, 10, timesFrom(millis), new byte[1]);
        air.send(frame);
        return frame;
    }

    private static Transmission.Times timesFrom(long millis) {
        long start = millis * MILLI;
        return new Transmission.Times(start, start + MILLI, start + 2 * MILLI, start + 10 * MILLI);
    }

    private List<Fate> fatesOf(Transmission... frames) {
        return Arrays.stream(frames).map(this::fateOf).toList();
    }

    private Fate fateOf(Transmission frame) {
        if (!frame.equals(air.firstHeard(
                receiver, CHANNEL, frame.times().start(), frame.times().synced()))) {
            return Fate.MISSED;
        }
        return air.arrivesWhole(receiver, CHANNEL, frame) ? Fate.WHOLE : Fate.DAMAGED;
    }
}
