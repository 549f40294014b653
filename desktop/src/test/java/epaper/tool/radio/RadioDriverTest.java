package epaper.tool.radio;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.radio.Radio;
import epaper.radio.RadioException;
import epaper.radio.RadioSettings;
import epaper.radio.Region;
import epaper.radio.internal.AirTime;
import epaper.tool.radio.EmulatedRadio.Fault;
import epaper.tool.radio.RadioModule.SwitchPin;
import epaper.tool.radio.air.Air;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class RadioDriverTest {
    private static final RadioSettings EUROPE = RadioSettings.label(Region.EUROPE);

    private final Air air = new Air(1);
    private final Rig rig = new Rig(air, RadioModule.SX1261);
    private final Rig peer = new Rig(air, RadioModule.SX1261);
    private final byte[] frame = new byte[255];

    @Test
    public void anyOrderOfUseKeepsTheChipsRulesAndCarriesEveryFrame() {
        for (int seed = 0; seed < 48; seed++) {
            Region region = Region.values()[seed % 2];
            RadioModule module = new RadioModule(seed / 2 % 2 == 1, seed / 4 % 2 == 1, SwitchPin.values()[seed % 3]);
            RadioSettings plain = module.sx1262() ? RadioSettings.gateway(region) : RadioSettings.label(region);
            RadioSettings settings = (module.tcxo() ? plain.withTcxo(1800) : plain).withSwitch(seed % 3);
            useAtRandom(new Random(seed), module, settings);
        }
    }

    private void useAtRandom(Random random, RadioModule module, RadioSettings settings) {
        Air shared = new Air(1);
        Rig own = new Rig(shared, module);
        Rig other = new Rig(shared, RadioModule.SX1261);
        Radio radio = own.started(settings);
        Radio partner = other.started(RadioSettings.label(settings.region()));
        for (int step = 0; step < 40; step++) {
            own.meet(other);
            switch (random.nextInt(8)) {
                case 0 -> carry(random, own, radio, other, partner);
                case 1, 2 -> carry(random, other, partner, own, radio);
                case 3 -> assertEquals(Radio.TIMED_OUT, radio.receiveWithin(frame, 1 + random.nextInt(20_000)));
                case 4 -> radio.listen(random.nextInt(2) * 3000);
                case 5 -> {
                    radio.sleep();
                    radio.wake();
                }
                case 6 -> radio.load(frame, 3);
                default -> {
                    if (random.nextBoolean()) {
                        radio.sleep();
                    }
                    if (random.nextBoolean()) {
                        own.chip.powerCycle();
                    }
                    own.board.power().standby(1);
                    radio = new Radio(own.board, settings);
                    radio.wake();
                }
            }
        }
        assertEquals(List.of(), own.chip.misuses());
    }

    private void carry(Random random, Rig from, Radio sender, Rig to, Radio receiver) {
        byte[] sent = new byte[1 + random.nextInt(255)];
        random.nextBytes(sent);
        receiver.listen(random.nextInt(2) * 50_000);
        from.meet(to);
        sender.send(sent, sent.length);
        assertEquals(sent.length, receiver.receive(frame, 100_000));
        assertArrayEquals(sent, Arrays.copyOf(frame, sent.length));
    }

    @Test
    public void aWakeThatHearsABeaconTakesTenCommands() {
        rig.started(EUROPE).sleep();
        rig.board.power().standby(16);
        Radio gateway = peer.started(EUROPE);
        peer.meet(rig);
        peer.board.clock().sleep(1);
        gateway.send(frame, 13);
        long commands = rig.chip.commands();
        long bytes = rig.chip.busBytes();

        Radio radio = new Radio(rig.board, EUROPE);
        radio.wake();
        assertEquals(13, radio.receiveWithin(frame, 3000));
        radio.sleep();
        assertEquals(10, rig.chip.commands() - commands);
        assertEquals(53, rig.chip.busBytes() - bytes);
        assertEquals(List.of(), rig.chip.misuses());
    }

    @Test
    public void aFrameThatHasSyncedOutlivesTheTimeoutAndIsTimedAtItsEnd() {
        for (Region region : Region.values()) {
            for (int spareMicros : new int[] {-100, 100}) {
                RadioSettings settings = RadioSettings.label(region);
                Radio radio = rig.started(settings);
                Radio sender = peer.started(settings);
                sender.load(frame, 200);
                rig.meet(peer);
                long start = rig.board.fineTimer().poweredMicros();
                sender.transmit();
                int result = radio.receiveWithin(frame, region.syncMicros() + 43 + spareMicros);
                assertEquals(spareMicros < 0 ? Radio.TIMED_OUT : 200, result);
                if (result > 0) {
                    long end = start + AirTime.START_MICROS + region.airMicros(200);
                    assertEquals((double) end, (double) radio.receivedAtMicros(), 200);
                    assertEquals(-21, radio.rssiDbm());
                }
            }
        }
    }

    @Test
    public void aFrameThatIsDamagedOrTooLongIsNeverHandedOver() {
        Radio radio = rig.started(EUROPE);
        Radio sender = peer.started(EUROPE);
        radio.listen(0);
        assertEquals(Radio.PENDING, radio.receive(frame, 0));
        rig.meet(peer);
        sender.send(frame, 21);
        assertEquals(Radio.DAMAGED, radio.receive(new byte[20], 10_000));
        radio.listen(0);
        rig.meet(peer);
        air.jam(peer.chip.nanos() + 2_000_000, peer.chip.nanos() + 2_100_000);
        sender.send(frame, 21);
        assertEquals(Radio.DAMAGED, radio.receive(frame, 10_000));
    }

    @Test
    public void eachFaultEndsInTimeWithItsCauseAndStartRecovers() {
        assertFails(Fault.MISSING, "no radio answers");
        assertFails(Fault.BUSY_STUCK_HIGH, "stays busy");
        assertFails(Fault.DIO1_CUT, "check DIO1");
    }

    private void assertFails(Fault fault, String words) {
        Radio radio = rig.started(EUROPE);
        for (Runnable use : List.<Runnable>of(() -> radio.send(frame, 9), () -> radio.receiveWithin(frame, 1000))) {
            rig.chip.setFault(fault);
            long before = rig.chip.nanos();
            String message = assertThrows(RadioException.class, use::run).getMessage();
            assertTrue(message, message.contains(words));
            assertTrue(rig.chip.nanos() - before < 30_000_000);
            rig.chip.setFault(Fault.NONE);
            radio.start();
            use.run();
        }
        assertEquals(List.of(), rig.chip.misuses());
    }

    @Test
    public void aStalledBusAndALossOfPowerAreReportedAndNotTakenForSuccess() {
        Radio radio = rig.started(EUROPE);
        rig.board.wiring().stallSpi();
        assertThrows(RadioException.class, () -> radio.send(frame, 9));
        radio.start();
        rig.chip.powerCycle();
        assertThrows(RadioException.class, () -> radio.send(frame, 9));
        assertEquals(0, rig.chip.framesSent());
        radio.start();
        radio.send(frame, 9);
        assertEquals(1, rig.chip.framesSent());
    }

    @Test
    public void theWrongOscillatorIsNamed() {
        Rig withTcxo = new Rig(air, new RadioModule(false, true, SwitchPin.NONE));
        assertTrue(assertThrows(RadioException.class, () -> withTcxo.started(EUROPE))
                .getMessage()
                .contains("TCXO"));
        assertThrows(RadioException.class, () -> rig.started(EUROPE.withTcxo(1800)));
    }

    @Test
    public void aTcxoStartsOnceAWake() {
        Rig withTcxo = new Rig(air, new RadioModule(false, true, SwitchPin.POWER));
        RadioSettings settings = EUROPE.withTcxo(3000);
        Radio radio = withTcxo.started(settings);
        assertEquals("06000140", withTcxo.chip.settings().get("SET_DIO3_AS_TCXO_CTRL"));
        radio.sleep();
        radio.wake();
        long before = withTcxo.chip.nanos();
        radio.send(frame, 1);
        radio.listen(0);
        radio.send(frame, 1);
        assertTrue(withTcxo.chip.nanos() - before < 3_000_000);
    }

    @Test
    public void useOutOfOrderAndImpossibleSettingsAreRefused() {
        Radio radio = new Radio(rig.board, EUROPE);
        assertThrows(IllegalStateException.class, () -> radio.listen(0));
        radio.start();
        assertThrows(IllegalStateException.class, radio::transmit);
        assertThrows(IllegalStateException.class, () -> radio.receive(frame, 0));
        radio.sleep();
        assertThrows(IllegalStateException.class, () -> radio.send(frame, 1));
        List<Runnable> wrong = List.of(
                () -> radio.send(frame, 0),
                () -> radio.send(new byte[256], 256),
                () -> radio.listen(-1),
                () -> RadioSettings.label(null),
                () -> Region.byId("mars"),
                () -> EUROPE.withSx1261(15),
                () -> EUROPE.withSx1262(-10),
                () -> EUROPE.withTcxo(1850),
                () -> EUROPE.withNetwork(0xFFFF),
                RadioSettings::ofBuild);
        wrong.forEach(use -> assertThrows(IllegalArgumentException.class, use::run));
        assertEquals(List.of(), rig.chip.misuses());
    }
}
