package epaper.tool.gateway;

import static epaper.tool.gateway.TestShop.MINUTE;
import static epaper.tool.gateway.TestShop.PANEL;
import static epaper.tool.gateway.TestShop.assertUpdated;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.gateway.GatewayMain;
import epaper.radio.RadioSettings;
import epaper.radio.Region;
import epaper.tool.io.BadInputException;
import epaper.tool.link.Checksums;
import epaper.tool.link.Delivery.Result;
import epaper.tool.link.Framing;
import epaper.tool.link.LabelId;
import epaper.tool.link.LabelKey;
import epaper.tool.link.Patience;
import epaper.tool.link.Route;
import epaper.tool.link.SerialRoute;
import epaper.tool.link.Visit;
import epaper.tool.link.Wire;
import epaper.tool.radio.EmulatedRadio;
import epaper.tool.radio.air.Transmission;
import epaper.tool.sim.air.Station;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;

/** The gateway against its host, its limits, and the other gateway. */
public class GatewaySlowTest {
    private static final long CYCLE_NANOS = 250_000_000;

    @Test
    public void distantHostOnALineThatLosesBytesStillServesEveryLabel() throws IOException {
        try (TestShop test = new TestShop(1, 30)) {
            finish(test, new GatewayRoute(new BadWire(test.gateway(0).wire(), 400, 0.001)), 0, 2 * MINUTE);
            finish(test, new GatewayRoute(new BadWire(test.gateway(0).wire(), 400, 0)), 1, 23_000);
        }
    }

    @Test
    public void eitherEndMayRestartInTheMiddleOfAPush() throws IOException {
        try (TestShop test = new TestShop(1, 20)) {
            Route crashed = test.shop.route();
            test.pushes(0).forEach(crashed::add);
            test.work(crashed, 7000);
            Route route = test.shop.route();
            List<Visit> visits = test.pushes(1);
            visits.forEach(route::add);
            for (int reset = 0; reset < 3; reset++) {
                test.work(route, 4100);
                test.gateway(0).pressReset();
            }
            test.work(route, 2 * MINUTE);

            visits.forEach(visit -> assertUpdated(visit.result().getNow(null)));
            test.assertAllShow(1);
        }
    }

    @Test
    public void messagesAreAsDocumentedAndAnotherVersionIsToldOurs() throws IOException {
        try (TestShop test = new TestShop(Region.USA, 1, 0)) {
            Wire wire = test.gateway(0).wire();
            String status = "c101" + "0000002a" + "0001" + "01" + "e5a1" + "00" + "00" + ".." + "0000000000000000";
            assertMatches(status, answers(wire, "4101" + "0000002a" + "0001", 500));
            assertMatches(status, answers(wire, "4102" + "00000001" + "0001", 500));
            assertMatches("", answers(wire, "4101" + "0000002a" + "0001", 500));

            String put =
                    "4201" + "0000002a" + "%04x" + "09" + "beef" + "1234" + "01" + "00" + "28" + "00" + "01" + "07";
            String result = "c201" + "0000002a" + "%04x" + "09" + "beef" + "01";
            assertMatches(result.formatted(2), answers(wire, put.formatted(2), 3000));
            assertMatches(result.formatted(3), answers(wire, put.formatted(3), 500));
        }
    }

    @Test
    public void noHostCanMakeItSendForMoreThanATenthOfTheTimeNorLoseABeacon() throws IOException {
        try (TestShop test = new TestShop(1, 0)) {
            List<Transmission> frames = test.framesOf(test.gateway(0));
            Wire wire = test.gateway(0).wire();
            Random random = new Random(1);
            for (int number = 1; number <= 1000; number++) {
                // Requests that are never acknowledged, and then well-sealed nonsense.
                byte[] message = new byte[number <= 750 ? 261 : 8 + random.nextInt(300)];
                random.nextBytes(message);
                ByteBuffer header = ByteBuffer.wrap(message)
                        .putShort((short) 0x4201)
                        .putInt(7)
                        .putShort((short) number);
                if (number <= 750) {
                    header.put((byte) (number % 64))
                            .putInt(number << 16 | 5)
                            .putInt(40 << 8)
                            .put((byte) 255);
                }
                wire.write(Framing.encode(Checksums.sealed(message)));
                test.world.pass(250);
                if (number % 40 == 0 && number > 250 && number < 500) {
                    test.gateway(0).pressReset();
                    test.world.pass(750);
                }
            }

            assertEquals(9.5, percentOnAir(frames.subList(100, 300)), 0.5);
            for (int from = 0; from < frames.size() - 400; from += 10) {
                assertTrue(percentOnAir(frames.subList(from, frames.size())) < 10);
                assertTrue(percentOnAir(frames.subList(0, from + 400)) < 10.3);
            }
            List<Transmission> beacons =
                    frames.stream().filter(frame -> frame.bytes()[0] == 0).toList();
            for (int i = 1; i < 240; i++) {
                assertEquals(CYCLE_NANOS, start(beacons, i) - start(beacons, i - 1), 300_000.0);
            }
        }
    }

    @Test
    public void silentGatewayAndItsBrokenRadioAreNamed() {
        try (TestShop test = new TestShop(1, 1)) {
            test.gateway(0).switchOff();
            IOException silence =
                    assertThrows(IOException.class, () -> test.shop.route().finish(test.push(0, 0)));
            assertTrue(silence.getMessage().startsWith("the gateway does not answer"));

            test.gateway(0).radio().setFault(EmulatedRadio.Fault.MISSING);
            test.gateway(0).switchOn();
            IOException fault =
                    assertThrows(IOException.class, () -> test.shop.route().finish(test.push(0, 0)));
            assertTrue(fault.getMessage(), fault.getMessage().matches("gateway: .*radio.*"));

            test.gateway(0).radio().setFault(EmulatedRadio.Fault.NONE);
            test.world.pass(3 * MINUTE);
            test.updateAll(0);
        }
    }

    @Test
    public void gatewayWithoutItsCrystalSendsNothingAndSaysSo() {
        try (TestShop test = new TestShop(0, 1)) {
            List<Transmission> frames = test.framesOf(test.shop.addGateway().setDriftPpm(70_000));
            IOException fault =
                    assertThrows(IOException.class, () -> test.shop.route().finish(test.push(0, 0)));
            test.world.pass(MINUTE);

            assertTrue(fault.getMessage(), fault.getMessage().matches("gateway: .*crystal.*"));
            assertEquals(List.of(), frames);
        }
    }

    @Test
    public void pushEndsIfAnotherProgramKeepsTakingTheGateway() throws IOException {
        try (TestShop test = new TestShop(1, 1)) {
            Wire wire = test.gateway(0).wire();
            byte[] rivalsPing = Framing.encode(Checksums.sealed(HexFormat.of().parseHex("4101" + "0000002a" + "0001")));
            Route route = new GatewayRoute(wire);
            route.add(test.push(0, 0));
            IOException fault = assertThrows(IOException.class, () -> {
                for (int i = 0; i < 120; i++) {
                    test.work(route, 500);
                    wire.write(rivalsPing);
                }
            });

            assertTrue(fault.getMessage(), fault.getMessage().contains("other program"));
            test.updateAll(1);
        }
    }

    @Test
    public void deadLabelsAreCalledAgainOnlyWhenTheOthersHaveHadTheirTurn() throws IOException {
        try (TestShop test = new TestShop(1, 60)) {
            Route route = test.shop.route();
            Random random = new Random(2);
            List<Visit> dead = Stream.generate(() -> new LabelId(random.nextLong() >>> 16))
                    .map(id -> Visit.status(LabelKey.generate(id)))
                    .limit(150)
                    .toList();
            dead.forEach(route::add);
            List<Visit> live = Stream.iterate(0, number -> number < 60, number -> number + 1)
                    .map(number -> Visit.status(test.label(number).key()))
                    .toList();
            live.forEach(route::add);

            test.work(route, 70_000);
            assertEquals(60, live.stream().filter(Visit::isOver).count());
            test.work(route, 3 * MINUTE);
            live.forEach(
                    visit -> assertEquals(Result.OK, visit.result().getNow(null).result()));
            dead.forEach(visit ->
                    assertEquals(Result.SILENT, visit.result().getNow(null).result()));
        }
    }

    @Test
    public void twoGatewaysNeverSendAtOnceAndServeLabelsThatHearEitherOrBoth() {
        try (TestShop test = new TestShop(0, 0)) {
            List<Transmission> first = test.framesOf(test.shop.addGateway().setDriftPpm(-30));
            List<Transmission> second =
                    test.framesOf(test.shop.addGateway().setDriftPpm(30).moveTo(100, 0));
            test.world.pass(3000);
            for (int i = 0; i < 24; i++) {
                test.shop.addLabel(PANEL).station().moveTo(-130 + 360.0 * i / 23, 5);
            }
            test.world.air().setLoss(0.05);
            test.world.pass(10 * MINUTE);
            test.updateAll(0);
            test.gateway(0).switchOff();
            test.world.pass(1100);
            test.gateway(0).switchOn();
            test.world.pass(2000);
            assertTrue(test.updateAll(1) < 40_000);

            assertTrue(requestsAmong(first) > 20 && requestsAmong(second) > 20);
            List<Transmission> all = new ArrayList<>(first);
            all.addAll(second);
            all.sort((one, other) ->
                    Long.compare(one.times().start(), other.times().start()));
            for (int i = 1; i < all.size(); i++) {
                assertTrue(all.get(i - 1).times().end() < start(all, i));
            }
        }
    }

    @Test
    public void labelsOfAGatewayThatFailsMoveToTheOther() throws IOException {
        try (TestShop test = new TestShop(2, 0)) {
            test.gateway(1).moveTo(20, 0);
            for (int i = 0; i < 10; i++) {
                test.shop.addLabel(PANEL).station().moveTo(2 * i, 1);
            }
            test.shop.settle();
            Route route = test.shop.route();
            List<Visit> visits = test.pushes(0);
            visits.forEach(route::add);
            test.work(route, 5000);
            test.gateway(0).switchOff();
            test.work(route, 3 * MINUTE);

            visits.forEach(visit -> assertUpdated(visit.result().getNow(null)));
            test.assertAllShow(0);
            assertTrue(route.warning().orElseThrow().contains("the first: the gateway does not answer"));
        }
    }

    @Test
    public void deadSecondGatewayIsNamedThoughAllLabelsAnswer() throws IOException {
        try (TestShop test = new TestShop(2, 1)) {
            Wire.Opener wires = name -> switch (name) {
                case "north" -> test.gateway(0).wire();
                case "south" -> test.gateway(1).wire();
                default -> throw new IOException("there is no port " + name);
            };
            Route sound = GatewayRoute.open("gateway:north+south", wires);
            finish(test, sound, 0, MINUTE);
            assertEquals(Optional.empty(), sound.warning());
            assertTrue(GatewayRoute.open("gateway:west+north", wires)
                    .warning()
                    .orElseThrow()
                    .endsWith("no port west"));

            test.gateway(1).switchOff();
            test.world.pass(2 * MINUTE);
            // One of these is over before the gateway's silence is.
            for (int edition = 1; edition <= 2; edition++) {
                Route route = GatewayRoute.open("gateway:north+south", wires);
                finish(test, route, edition, MINUTE);
                assertTrue(route.warning().orElseThrow().contains("south: the gateway does not answer"));
                test.world.pass(10_000);
            }
        }
    }

    @Test
    public void secondGatewayFindsAFirstThatComesLate() {
        try (TestShop test = new TestShop(0, 0)) {
            RadioSettings settings = RadioSettings.gateway(Region.EUROPE);
            Station second = test.world.addGateway(board -> GatewayMain.run(board, settings.asSecondGateway()));
            test.world.pass(5000);
            Station first = test.world
                    .addGateway(board -> GatewayMain.run(board, settings))
                    .moveTo(5000, 0);
            test.world.pass(5000);
            first.moveTo(10, 0);
            test.world.pass(MINUTE);
            List<Transmission> firsts = test.framesOf(first);
            List<Transmission> seconds = test.framesOf(second);
            test.world.pass(1000);

            assertEquals(CYCLE_NANOS / 2.0, (double) Math.abs(start(firsts, 0) - start(seconds, 0)), 1e6);
        }
    }

    @Test
    public void gatewayThatIsTakenForALabelIsNamed() throws IOException {
        try (TestShop test = new TestShop(1, 1)) {
            Route route = new SerialRoute(test.gateway(0).wire(), Patience.DEFAULT);
            assertTrue(route.finish(test.push(0, 0)).problem().contains("write gateway:"));
        }
    }

    @Test
    public void twoFirstGatewaysAreRefused() {
        try (TestShop test = new TestShop(1, 1)) {
            Station twin = test.world.addGateway(board -> GatewayMain.run(board, RadioSettings.gateway(Region.EUROPE)));
            test.world.pass(2000);
            Route route = new GatewayRoute(List.of(test.gateway(0).wire(), twin.wire()));
            assertTrue(assertThrows(BadInputException.class, () -> route.finish(test.push(0, 0)))
                    .getMessage()
                    .contains("--second"));
        }
    }

    private static void finish(TestShop test, Route route, int edition, long millis) throws IOException {
        List<Visit> visits = test.pushes(edition);
        visits.forEach(route::add);
        test.work(route, millis);
        assertEquals(0, visits.stream().filter(visit -> !visit.isOver()).count());
        visits.forEach(visit -> assertUpdated(visit.result().join()));
        test.assertAllShow(edition);
    }

    private static String answers(Wire wire, String hex, int millis) throws IOException {
        wire.write(Framing.encode(Checksums.sealed(HexFormat.of().parseHex(hex))));
        Framing framing = new Framing();
        StringBuilder heard = new StringBuilder();
        byte[] input = new byte[512];
        for (long end = wire.millis() + millis; wire.millis() < end; ) {
            for (byte[] frame : framing.accept(input, wire.read(input, 50))) {
                heard.append(HexFormat.of().formatHex(Arrays.copyOf(frame, frame.length - Checksums.BYTES)));
            }
        }
        return heard.toString();
    }

    private static void assertMatches(String pattern, String text) {
        assertTrue(text, text.matches(pattern));
    }

    private static long start(List<Transmission> frames, int index) {
        return frames.get(index).times().start();
    }

    private static long requestsAmong(List<Transmission> frames) {
        return frames.stream()
                .filter(frame -> frame.bytes().length > 40 && frame.bytes()[0] != 0)
                .count();
    }

    private static double percentOnAir(List<Transmission> frames) {
        long air = frames.stream()
                .mapToLong(frame -> frame.times().end() - frame.times().start())
                .sum();
        return 100.0 * air / (frames.get(frames.size() - 1).times().end() - start(frames, 0));
    }
}
