package epaper.driver;

import static epaper.testing.PanelAssert.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import epaper.emulator.Emulator;
import org.junit.Test;

public class PanelTest {
    @Test
    public void scriptsAreCheckedWhenThePanelIsDescribed() {
        assertRefused("C7 00", "start with a command");
        assertRefused("01:C7 0", "two hex digits");
        assertRefused("01:C700", "a space between");
        assertRefused("01:00*", "character 6");
        assertRefused("01:00*99999999999", "repeat count");
        assertRefused("32:00*159", "has 159 bytes; it must have 153");
        assertRefused("3C:05 2A:", "burn OTP");
        assertRefused("10:01", "sleep");
    }

    @Test
    public void aChangedCopyLeavesTheOriginal() {
        Panel original = Panels.waveshare2in9();
        Panel copy = original.toBuilder()
                .mode(RefreshMode.FAST, "32:00*30", 0xC4, 700)
                .build();
        assertTrue(copy.supports(RefreshMode.FAST) && !original.supports(RefreshMode.FAST));
        assertEquals(1575, copy.typicalMillis(RefreshMode.FULL));
        assertEquals(227, copy.pitchMicrometres());
    }

    @Test
    public void aUc81xxHasRulesOfItsOwn() throws PanelException {
        Panel.Builder builder = Panels.byId("2in9d").toBuilder().init("20:00*44 2A:00 50:97");
        for (String script : new String[] {"07:A5", "A0:", "A1:", "04:", "02:", "12:", "17:A5", "50:"}) {
            try {
                builder.mode(RefreshMode.FULL, "00:1F " + script, 1000);
                fail(script);
            } catch (IllegalArgumentException e) {
                assertMentions(e, "bad script");
            }
        }
        try {
            builder.mode(RefreshMode.FULL, "", 0xF7, 1000);
            fail();
        } catch (IllegalArgumentException e) {
            assertMentions(e, "no update sequence");
        }
        try {
            new Driver(Emulator.of("2in9d"), builder.build()).wake();
            fail();
        } catch (IllegalStateException e) {
            assertMentions(e, "has a UC81xx");
        }
    }

    @Test
    public void aDescriptionGivesBackWhatItWasTold() {
        Panel panel = Panel.builder("own", Generation.SSD1680, 104, 200)
                .name("Mine")
                .basis("V9", "hearsay")
                .lookalike("yours")
                .pitchMicrometres(150)
                .ratedCelsius(-20, 30)
                .minSupplyMillivolts(2500)
                .maxClockHertz(1000000)
                .ramOffset(96, 96)
                .mode(RefreshMode.FULL, "3c:af 37:00*255", 0xF7, 900)
                .mode(RefreshMode.FAST, "", 700)
                .measured(RefreshMode.FAST)
                .build();
        assertEquals("own Mine V9", panel + " " + panel.name() + " " + panel.settings.revision);
        assertEquals("hearsay yours", panel.settings.basis + " " + panel.settings.lookalikes);
        assertEquals("-20 30 2500", panel.minCelsius() + " " + panel.maxCelsius() + " " + panel.minSupplyMillivolts());
        assertTrue(!panel.settings.full.measured && panel.settings.fast.measured);
        assertEquals("3c:af 37:00*255", panel.settings.full.script);
        assertEquals(null, Panels.waveshare2in7V2().settings.lookalikes);
    }

    @Test
    public void aListOfWindowsIsClampedAndBounded() {
        Windows windows = new Windows().add(-3, -4, 5, 7).add(1, 1, 0, 5).add(1, 1, 5, 0);
        assertEquals(1, windows.count());
        assertEquals("0 0 2 3", windows.x(0) + " " + windows.y(0) + " " + windows.width(0) + " " + windows.height(0));
        try {
            for (int i = 0; i < Windows.CAPACITY; i++) {
                windows.add(i, i, 1, 1);
            }
            fail();
        } catch (IllegalStateException e) {
            assertEquals(Windows.CAPACITY, windows.count());
        }
    }

    @Test
    public void anUnknownIdListsTheKnownOnes() {
        try {
            Panels.byId("2in13");
            fail();
        } catch (IllegalArgumentException e) {
            assertMentions(e, "1in54 1in54-v2 2in9 2in7-v2 13in3k");
        }
    }

    private static void assertRefused(String script, String words) {
        try {
            Panel.builder("test", Generation.SSD1680, 8, 8).init(script);
            fail(script);
        } catch (IllegalArgumentException e) {
            assertMentions(e, words);
        }
    }
}
