package epaper.tool.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.emulator.SimulatedBoard;
import epaper.hal.Power;
import epaper.sign.KeptValues;
import epaper.sign.SignClock;
import epaper.sign.Zone;
import epaper.tool.io.FailureException;
import epaper.tool.link.Wire;
import epaper.tool.sign.ClockSetter;
import epaper.tool.sign.LocalZone;
import epaper.tool.sim.machine.JvmMachine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.After;
import org.junit.Test;

public class ClockCommandTest {
    private static final Instant JULY = Instant.parse("2027-07-01T00:00:00Z");
    private static final LocalZone BERLIN = LocalZone.of(ZoneId.of("Europe/Berlin"), JULY);

    private final SimulatedBoard board = new SimulatedBoard("2in9") {
        /** Hides the check for a second KeptValues, so that the tests can look into the sign between its wakes. */
        @Override
        public Power power() {
            Power power = super.power();
            return (Power) Proxy.newProxyInstance(
                    Power.class.getClassLoader(), new Class<?>[] {Power.class}, (self, method, values) -> {
                        try {
                            return method.invoke(power, values);
                        } catch (InvocationTargetException e) {
                            throw e.getCause();
                        }
                    });
        }
    };
    private final JvmMachine sign = new JvmMachine(board, ignored -> {
        clock().listen();
        board.power().standby(3600);
    });

    @After
    public void stop() {
        sign.stop();
    }

    @Test(timeout = 120_000)
    public void aSignBehindATcpBridgeGetsTimeAndZone() throws IOException {
        sign.runUntil(10_000);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            long before = Instant.now().getEpochSecond();
            CompletableFuture<CliRun> command = CompletableFuture.supplyAsync(() -> CliRun.of(
                    new ClockCommand(),
                    "--port",
                    "tcp:127.0.0.1:" + server.getLocalPort(),
                    "--zone",
                    "Australia/Adelaide"));
            try (Socket socket = server.accept()) {
                byte[] chunk = new byte[256];
                for (int count; (count = socket.getInputStream().read(chunk)) > 0; ) {
                    socket.getOutputStream().write(answerTo(new String(chunk, 0, count, StandardCharsets.US_ASCII)));
                }
            }
            CliRun run = command.join();

            assertTrue(run.toString(), run.status() == 0 && run.out().endsWith(" in Australia/Adelaide\n"));
            assertTrue(board.wallClock().utcSeconds() >= before);
            assertTrue(board.wallClock().utcSeconds() <= Instant.now().getEpochSecond() + 2);
            assertEquals(9 * 3600 + 1800, clock().zone().offsetSecondsAt(JULY.getEpochSecond()));
        }
    }

    @Test
    public void damageOnTheLineIsMendedOrReported() throws IOException {
        int[] damaged = {0};
        set(line -> damaged[0]++ < 4 ? line.replace("time 18", "time 19") : line);
        assertEquals(2027, clock().now().year());

        String problem = assertThrows(FailureException.class, () -> set(line -> line.replace("M3.", "M4.")))
                .getMessage();
        assertTrue(problem, problem.contains("may now have a wrong time"));
    }

    @Test
    public void aBatteryChangeOrAnotherFirmwareLeavesNoTimeRatherThanAWrongOne() throws IOException {
        set(line -> line);
        assertEquals(2, clock().now().hour());
        assertEquals(null, new SignClock(board, KeptValues.few(board, 2)).now());
        sign.pullBattery();
        assertEquals(null, clock().now());
    }

    @Test
    public void aLongStandbyEndsWhenTheClocksChange() {
        clock().set(Instant.parse("2027-03-27T23:00:00Z").getEpochSecond(), Zone.parse(BERLIN.rule()));
        board.restart(Power.WAKE_RESET);
        assertEquals(2 * 3600, clock().secondsUntilNext(86_400));
        board.clock().sleep(2 * 3600 * 1000);
        assertEquals(21 * 3600, clock().secondsUntilNext(86_400));
    }

    @Test
    public void aPeriodStartsAgainAtMidnightAndIsAtMostADay() {
        clock().set(Instant.parse("2027-01-10T21:00:00Z").getEpochSecond(), Zone.parse("UTC0"));
        board.restart(Power.WAKE_RESET);
        assertEquals(3 * 3600, clock().secondsUntilNext(7 * 3600));
        for (int period : new int[] {-5, 0, 86_401, 300_000}) {
            assertThrows(IllegalArgumentException.class, () -> clock().secondsUntilNext(period));
        }
    }

    @Test
    public void theRuleIsPrintedAndAZoneWithoutOneIsSaidSo() {
        CliRun berlin = CliRun.of(new ClockCommand(), "--zone", "Europe/Berlin", "--print");
        CliRun morocco = CliRun.of(new ClockCommand(), "--zone", "Africa/Casablanca", "--print");

        assertEquals(new CliRun(0, "<+01>-1<+02>-2,M3.5.0,M10.5.0/3\n", ""), berlin);
        boolean changes = ZoneId.of("Africa/Casablanca").getRules().nextTransition(Instant.now()) != null;
        assertEquals(morocco.err(), changes, morocco.err().contains("follow no yearly rule"));
        assertEquals(2, CliRun.of(new ClockCommand()).status());
    }

    private SignClock clock() {
        return new SignClock(board, KeptValues.few(board, 1));
    }

    private byte[] answerTo(String request) {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        sign.receive(request.getBytes(StandardCharsets.US_ASCII), answer::writeBytes);
        return answer.toByteArray();
    }

    private void set(UnaryOperator<String> line) throws IOException {
        sign.runUntil(sign.millis() + 10_000);
        ClockSetter.set(new DamagingWire(line), () -> JULY.plusMillis(sign.millis()), BERLIN, 5);
    }

    private final class DamagingWire implements Wire {
        private final UnaryOperator<String> damage;
        private byte[] answer = {};

        DamagingWire(UnaryOperator<String> damage) {
            this.damage = damage;
        }

        @Override
        public void write(byte[] bytes) {
            answer = answerTo(damage.apply(new String(bytes, StandardCharsets.US_ASCII)));
        }

        @Override
        public int read(byte[] into, int timeoutMillis) {
            int count = answer.length;
            System.arraycopy(answer, 0, into, 0, count);
            answer = new byte[0];
            sign.runUntil(sign.millis() + timeoutMillis);
            return count;
        }

        @Override
        public long millis() {
            return sign.millis();
        }

        @Override
        public void close() {}
    }
}
