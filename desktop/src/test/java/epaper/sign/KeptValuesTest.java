package epaper.sign;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import epaper.display.Display;
import epaper.display.Reason;
import epaper.driver.PanelException;
import epaper.driver.Panels;
import epaper.emulator.SimulatedBoard;
import epaper.hal.Power;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.Test;

public class KeptValuesTest {
    private static final int NONE = History.NONE;

    private final SimulatedBoard board = new SimulatedBoard("1in54-v2");

    @Test
    public void valuesAndTheDisplaysStateOutlastStandbySideBySide() throws PanelException {
        for (int wake = 0; wake < 3; wake++) {
            KeptValues kept = KeptValues.few(board, 1);
            Display display = new Display(board, Panels.byId(board.panelId()));
            kept.keepStateOf(display);
            int[] all = kept.array("all", 10, -7);
            assertEquals(wake - 7, all[9]++);
            assertEquals(wake > 0, display.update().reason() == Reason.UNCHANGED);
            kept.save();
            board.power().standby(60);
        }
    }

    /** The checksums were worked out with zlib. */
    @Test
    public void formatOneStillOpens() {
        byte[] stored = HexFormat.of().parseHex("01000d5d5819cd0001fffffffebb87d740");
        board.restart(Power.WAKE_RESET);
        board.backupRam().write(0, stored, 0, stored.length);

        assertEquals(-2, KeptValues.many(board, 7).value("page", 0).get());
    }

    @Test
    public void anotherFirmwareGetsOnlyWhatHasItsNameLengthAndVersion() {
        store(5);
        KeptValues other = KeptValues.many(board, 1);

        assertEquals(-1, other.value("new", -1).get());
        assertArrayEquals(new int[] {-1, -1, -1}, other.array("pair", 3, -1));
        assertEquals(5, other.value("page", -1).get());
        board.restart(Power.WAKE_RESET);
        assertEquals(-1, KeptValues.many(board, 2).value("page", -1).get());
        other.save();
        board.restart(Power.WAKE_RESET);
        assertEquals(List.of(5, 0, 0), load());
    }

    @Test
    public void aLossOfPowerDropsEvenBytesThatSurvivedIt() {
        store(5);
        board.restart(Power.WAKE_POWER_ON);
        assertEquals(List.of(0, 0, 0), load());
        board.restart(Power.WAKE_WATCHDOG);
        assertEquals(List.of(0, 0, 0), load());
    }

    @Test
    public void aTornOrDamagedSaveGivesAllOrNothing() {
        byte[] older = store(5);
        byte[] newer = store(600);
        for (int cut = 0; cut <= newer.length; cut++) {
            board.backupRam().write(0, older, 0, older.length);
            board.backupRam().write(0, newer, 0, cut);
            int first = load().get(0);
            assertEquals(List.of(first, first, first), load());
        }
        assertEquals(List.of(600, 600, 600), load());
        for (int bit = 0; bit < 8 * newer.length; bit++) {
            byte[] damaged = newer.clone();
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            board.backupRam().write(0, damaged, 0, damaged.length);
            assertEquals(List.of(0, 0, 0), load());
        }
    }

    @Test
    public void aSecondOfOneKindIsRefusedUntilTheNextStartAndHarmsNothing() {
        KeptValues first = KeptValues.many(board, 1);
        first.value("page", 0).set(5);
        first.save();
        KeptValues.few(board, 1);

        assertThrows(IllegalStateException.class, () -> KeptValues.many(board, 2));
        assertThrows(IllegalStateException.class, () -> KeptValues.few(board, 1));
        board.power().standby(1);
        assertEquals(List.of(5, 0, 0), load());
    }

    @Test
    public void slipsAreRefused() {
        KeptValues kept = KeptValues.few(board, 1);
        assertEquals(
                "big takes 50 bytes, but 49 are left; KeptValues.many holds 4 KiB in all",
                assertThrows(IllegalArgumentException.class, () -> kept.array("big", 11, 0))
                        .getMessage());
        assertEquals(
                "none needs a length of 1 or more",
                assertThrows(IllegalArgumentException.class, () -> kept.array("none", 0, 0))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> kept.array("huge", Integer.MAX_VALUE, 0));
        kept.value("page", 0);
        assertThrows(IllegalArgumentException.class, () -> kept.value("page", 0));
        kept.save();
        assertThrows(IllegalStateException.class, () -> kept.value("late", 0));
    }

    @Test
    public void aHistoryLeavesGapsAndForgetsWhatIsTooOld() {
        History history = new History(KeptValues.few(board, 1), "day", 4, 10);
        history.record(5, 1);
        history.record(10, 2);
        history.record(19, NONE);
        history.record(30, 3);
        history.record(31, 4);
        assertArrayEquals(new int[] {1, 2, NONE, 4}, history.readings());
        history.record(60, NONE);
        assertArrayEquals(new int[] {4, NONE, NONE, NONE}, history.readings());
        history.record(59, 5);
        assertArrayEquals(new int[] {NONE, NONE, NONE, 5}, history.readings());
    }

    private byte[] store(int number) {
        KeptValues kept = KeptValues.many(board, 1);
        kept.value("page", 0).set(number);
        Arrays.fill(kept.array("pair", 2, 0), number);
        kept.save();
        board.power().standby(1);
        byte[] bytes = new byte[31];
        board.backupRam().read(0, bytes, 0, bytes.length);
        return bytes;
    }

    private List<Integer> load() {
        KeptValues kept = KeptValues.many(board, 1);
        int[] pair = kept.array("pair", 2, 0);
        board.restart(Power.WAKE_RESET);
        return List.of(kept.value("page", 0).get(), pair[0], pair[1]);
    }
}
