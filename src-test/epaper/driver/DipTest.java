package epaper.driver;

import static epaper.testing.PanelAssert.assertShown;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import epaper.emulator.Emulator;
import epaper.testing.TestPicture;
import org.junit.Test;

/** A dip in the supply that resets only the panel, and ends by itself. */
public class DipTest {
    private TappedPort port;
    private Driver driver;
    private TestPicture base;

    @Test
    public void aDipDuringAPartialRefreshIsNoticedAndAFullOneMendsIt() throws PanelException {
        for (String id : new String[] {"1in54-v2", "2in13-v2", "2in9d"}) {
            assertPartialDipIsNoticed(id);
        }
    }

    void assertPartialDipIsNoticed(String id) throws PanelException {
        Panel panel = Panels.byId(id);
        if (panel.supports(RefreshMode.PARTIAL)) {
            connect(panel);
            driver.refresh(RefreshMode.FULL, base);
            TestPicture next = base.inverted(8, 8, 40, 40);
            port.dipAfterMillis = panel.typicalMillis(RefreshMode.PARTIAL) / 3;
            assertTrue(id, isNoticed(RefreshMode.PARTIAL, next));
            assertTrue(id, !driver.holdsPicture());
            assertTrue(id, !isNoticed(RefreshMode.FULL, next));
            next.assertOn(port.emulator.glass(), id);
        }
    }

    @Test
    public void theLastMomentOfARefreshThatLeavesTheBoosterOnIsWatchedToo() throws PanelException {
        connect(Panels.waveshare1in54V2());
        driver.refresh(RefreshMode.FULL, base);
        port.dipAfterMillis = driver.panel().typicalMillis(RefreshMode.PARTIAL) - 5;
        assertTrue(isNoticed(RefreshMode.PARTIAL, base.inverted(8, 8, 40, 40)));
    }

    @Test
    public void anSsd1608ShowsALateDipByStartingItsBoosterAgain() {
        for (String id : new String[] {"1in54", "2in9"}) {
            connect(Panels.byId(id));
            assertTrue(id, !isNoticed(RefreshMode.FULL, base));
            port.dipAfterMillis = driver.panel().typicalMillis(RefreshMode.FULL) * 9 / 10;
            assertTrue(id, isNoticed(RefreshMode.FULL, base));
        }
    }

    @Test
    public void aDipInTheFirstFifthOfALongGreyRefreshIsNoticed() {
        connect(Panels.byId("4in2-v2"));
        port.dipAfterMillis = 1000;
        assertTrue(isNoticed(RefreshMode.GREY, base));
    }

    @Test
    public void aLatePollIsNoSignOfADip() throws PanelException {
        connect(Panels.waveshare2in9());
        driver.start(RefreshMode.FULL, base);
        port.clock().sleep(2000);
        assertTrue(!driver.poll());
        port.clock().sleep(500);
        driver.finish();
        assertTrue(!driver.endedEarly());
    }

    @Test
    public void aDipInAFullRefreshOfKnownLengthIsNoticedAlsoWhenItRepeats() {
        for (String id : new String[] {"1in54", "2in7-v2", "2in66b", "2in9d"}) {
            assertFullDipIsNoticed(id);
        }
    }

    void assertFullDipIsNoticed(String id) {
        Panel panel = Panels.byId(id);
        connect(panel);
        for (int i = 0; i < 2 && panel.settings.full.measured; i++) {
            port.dipAfterMillis = panel.typicalMillis(RefreshMode.FULL) * 7 / 10;
            assertTrue(id + " " + i, isNoticed(RefreshMode.FULL, base));
        }
    }

    @Test
    public void aPanelThatIsMerelyQuickPassesAtTheSecondTry() {
        Panel panel = Panels.waveshare1in54V2();
        int twice = 2 * panel.typicalMillis(RefreshMode.FULL);
        Panel.Builder slower = panel.toBuilder().mode(RefreshMode.FULL, "", panel.settings.full.updateSequence, twice);
        Panel guessed = slower.build();
        connect(slower.measured(RefreshMode.FULL).build());
        assertTrue(isNoticed(RefreshMode.FULL, base));
        assertTrue(!isNoticed(RefreshMode.FULL, base));
        assertShown(base, port.emulator, "second try");

        connect(guessed);
        assertTrue(!isNoticed(RefreshMode.FULL, base));
    }

    @Test
    public void aRefreshOfUnderAQuarterFailsOutright() {
        connect(Panels.waveshare2in7V2());
        port.dipAfterMillis = 700;
        try {
            driver.refresh(RefreshMode.FULL, base);
            fail();
        } catch (PanelException e) {
            assertEquals("2in7-v2, refresh: over after only 700 ms; check the supply", e.getMessage());
        }
    }

    private void connect(Panel panel) {
        port = new TappedPort(Emulator.of(panel.id()));
        driver = new Driver(port, panel);
        base = TestPicture.noise(panel, 1, 1);
    }

    private boolean isNoticed(RefreshMode mode, TestPicture next) {
        try {
            if (mode == RefreshMode.PARTIAL) {
                driver.refreshPartial(base, next, null);
            } else {
                driver.refresh(mode, next);
            }
            return driver.endedEarly();
        } catch (PanelException e) {
            return true;
        }
    }
}
