package epaper.driver;

import static epaper.testing.PanelAssert.assertMentions;
import static epaper.testing.PanelAssert.assertShown;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import epaper.emulator.Chip;
import epaper.emulator.Emulator;
import epaper.emulator.PanelModel;
import epaper.testing.TestPicture;
import java.util.Random;
import org.junit.Test;

/** What a description can say of how glass and board are wired. */
public class OwnPanelTest {
    @Test
    public void mirroredGlassShowsThePictureTheRightWayRound() throws PanelException {
        for (String id : new String[] {"2in9", "2in13-v4", "2in13-v2", "3in7", "5in79", "2in9d"}) {
            for (int axes = 1; axes <= 3; axes++) {
                boolean inX = (axes & 1) != 0;
                boolean inY = (axes & 2) != 0;
                Panel panel = Panels.byId(id).toBuilder().mirrored(inX, inY).build();
                assertWindowsWork(panel, Emulator.of(PanelModel.byId(id).withMirroring(inX, inY)));
            }
        }
    }

    @Test
    public void glassMayStartAnywhereInRam() throws PanelException {
        for (int axes = 0; axes <= 3; axes++) {
            boolean inX = (axes & 1) != 0;
            boolean inY = (axes & 2) != 0;
            Panel panel = Panels.waveshare2in7V2().toBuilder()
                    .size(122, 250)
                    .without(RefreshMode.GREY)
                    .ramOffset(16, 30)
                    .mirrored(inX, inY)
                    .build();
            PanelModel model = PanelModel.byId("2in7-v2").withSize(122, 250).withOffset(16, 30);
            assertWindowsWork(panel, Emulator.of(model.withMirroring(inX, inY)));
        }
    }

    @Test
    public void twoChipsThatKeepRamTakeWindowsOnEitherSideOfTheSeam() throws PanelException {
        Panel panel = Panels.byId("5in79").toBuilder().keepsRamAsleep(true).build();
        Emulator emulator = Emulator.of("5in79");
        Driver driver = new Driver(emulator, panel);
        TestPicture shown = TestPicture.noise(panel, 1, 1);
        driver.refresh(RefreshMode.FULL, shown);
        for (int x = 380; x < 410; x += 3) {
            shown = shown.inverted(x, x - 300, 4, 4);
            driver.refreshPartial(null, shown, new Windows().add(x, x - 300, 4, 4));
            assertShown(shown, emulator, "x " + x);
        }
    }

    @Test
    public void withoutBusyEveryModeIsWaitedForByTheClock() throws PanelException {
        for (String id : new String[] {"2in9", "1in54-v2", "2in13-v2", "4in2"}) {
            Panel panel = Panels.byId(id).toBuilder().withoutBusyLine(200).build();
            assertTrue(!panel.hasBusyLine() && !panel.keepsRamAsleep());
            assertWindowsWork(panel, Emulator.of(PanelModel.byId(id).withoutBusyLine()));
        }
    }

    @Test
    public void aTimedWaitIsAsLongWhenPolled() throws PanelException {
        Panel panel = Panels.waveshare2in7V2().toBuilder().withoutBusyLine(150).build();
        Emulator emulator = Emulator.of(PanelModel.byId("2in7-v2").withoutBusyLine());
        Driver driver = new Driver(emulator, panel);
        TestPicture picture = TestPicture.noise(panel, 1, 1);
        driver.start(RefreshMode.FULL, picture);
        emulator.clock().sleep(3000 * 3 / 2 + 299);
        assertTrue(!driver.poll());
        emulator.clock().sleep(1);
        assertTrue(driver.poll());
        assertShown(picture, emulator, "polled");
    }

    @Test
    public void aUc81xxFollowsThePolarityThatItsScriptsSet() throws PanelException {
        for (String polarity : new String[] {"", "50:47", "50:57", "50:67", "50:77"}) {
            Panel panel = Panel.builder("own", Generation.UC8151, 104, 212)
                    .pitchMicrometres(229)
                    .red(true)
                    .init("00:0F 61:68 00 D4 " + polarity)
                    .mode(RefreshMode.FULL, "", 15000)
                    .build();
            Emulator emulator = Emulator.of(PanelModel.of(Chip.UC8151, 104, 212).withRed());
            new Driver(emulator, panel).refresh(RefreshMode.FULL, RedTest.patches(panel, 1));
            RedTest.assertOn(RedTest.patches(panel, 1), emulator, polarity);
        }
    }

    @Test
    public void anAddedPanelIsFoundByItsIdButNotListed() {
        int known = Panels.ids().length;
        Panel.Builder builder = Panels.waveshare2in9().toBuilder();
        Panel other = builder.id("added-other").build();
        Panels.add(other);
        Panels.add(builder.id("added").build());
        Panel latest = builder.mirrored(true, false).build();
        Panels.add(latest);
        assertEquals(latest, Panels.byId("added"));
        assertEquals(other, Panels.byId("added-other"));
        assertEquals(known, Panels.ids().length);
    }

    @Test
    public void contradictionsAreRefused() {
        assertRefused(Panels.byId("2in13-v4").toBuilder().red(true), "no greys");
        assertRefused(Panels.byId("2in9").toBuilder().red(true), "second plane");
        assertRefused(Panels.byId("2in9").toBuilder().border(Border.RED), "red glass");
        assertRefused(Panels.byId("2in9d").toBuilder().ramOffset(8, 0), "a single SSD16xx");
        assertRefused(Panels.byId("5in79").toBuilder().ramOffset(0, 1), "a single SSD16xx");
        assertRefused(Panels.byId("1in54-v2").toBuilder().ramOffset(8, 0), "smaller RAM offset");
        assertRefused(Panels.byId("2in9-v2").toBuilder().ramOffset(0, 1), "smaller RAM offset");
        assertRefused(Panels.byId("2in9").toBuilder().without(RefreshMode.FULL), "a full refresh");
    }

    private static void assertRefused(Panel.Builder builder, String words) {
        try {
            builder.build();
            fail(words);
        } catch (IllegalStateException e) {
            assertMentions(e, words);
        }
    }

    private static void assertWindowsWork(Panel panel, Emulator emulator) throws PanelException {
        String context = panel + " " + panel.settings.mirroredX + " " + panel.settings.mirroredY;
        Driver driver = new Driver(emulator, panel);
        TestPicture shown = TestPicture.noise(panel, 1, 1);
        driver.refresh(RefreshMode.FULL, shown);
        assertShown(shown, emulator, context);
        Random random = new Random(1);
        for (int i = 0; i < (panel.keepsRamAsleep() ? 30 : 1); i++) {
            int x = random.nextInt(panel.width() + 10) - 10;
            int y = random.nextInt(panel.height() + 10) - 10;
            TestPicture next = shown.inverted(x, y, 11 + i, 11);
            driver.refreshPartial(shown, next, new Windows().add(x, y, 11 + i, 11));
            shown = next;
            assertShown(shown, emulator, context + " window " + i);
        }
    }
}
