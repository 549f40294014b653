package epaper.driver;

import epaper.driver.internal.Check;
import epaper.driver.internal.StrictPort;
import epaper.graphics.Frame;
import epaper.graphics.PixelFormat;
import epaper.hal.PanelPort;

/**
 * Refreshes a panel in the mode that it is told. Every refresh wakes the panel and leaves it in deep sleep with the
 * booster off, also when it fails. Nothing is allocated after construction, except for an exception.
 *
 * <p>To refresh without blocking, call a {@code start} method, then {@link #poll} until it returns true. Frames are
 * read until then, and must not change. CS# is high whenever one is read, so its painter may use the same bus.
 */
public final class Driver {
    private static final int IDLE = 0;
    private static final int PRIMING = 1;
    private static final int REFRESHING = 2;
    private static final int POWERING_OFF = 3;

    private final Panel panel;
    private final Family family;
    private final Connection connection;
    private final Activation activation;
    private final WindowedFrame target;
    private final boolean strict;

    /** A row of the red plane. Null unless the panel has red. */
    private final byte[] redRow;

    private int stage = IDLE;
    private RefreshMode mode;
    private boolean rebuilding;
    private boolean ramStale;
    private boolean powerStaysOn;
    private boolean endedEarly;
    private boolean verifying;

    /** Makes a driver. It does not touch the panel yet. */
    public Driver(PanelPort port, Panel panel) {
        this.panel = panel;
        strict = port instanceof StrictPort;
        family = panel.settings.family.make(port, panel);
        connection = family.connection;
        activation = new Activation(connection);
        target = new WindowedFrame(panel.rowBytes());
        redRow = panel.hasRed() ? new byte[panel.rowBytes()] : null;
    }

    /** Returns the panel. */
    public Panel panel() {
        return panel;
    }

    /**
     * Sets how long RES# is held low at least, 1 to 1000. The default is 1: a sleep can overrun by a tick, and some
     * boards cut the panel's power after 3.
     */
    public void setResetPulseMillis(int millis) {
        connection.resetPulseMillis = Check.range("millis", millis, 1, 1000);
    }

    /** Returns the bytes sent and read so far. The count wraps round, so use differences. */
    public int busBytes() {
        return connection.bus.byteCount();
    }

    /**
     * Returns true if the controller still has the last one-bit picture, so that a partial refresh needs no previous
     * frame. It causes no bus traffic: BUSY is high in deep sleep, and low once power was lost. It cannot see what
     * an earlier run of the program did through {@link #wake} or {@link #sleep}.
     */
    public boolean holdsPicture() {
        return panel.keepsRamAsleep() && !ramStale && connection.isBusy();
    }

    /**
     * Returns true if the last refresh ended without an error, but so soon that a dip in the supply may have reset the
     * panel. The glass is then unknown, and a full refresh should follow. Since a warm panel is quick too, that next
     * refresh is not judged by its length, but by whether the booster is still running at its end.
     */
    public boolean endedEarly() {
        return endedEarly;
    }

    /** Shows a frame and waits. See {@link #start}. */
    public void refresh(RefreshMode refreshMode, Frame frame) throws PanelException {
        start(refreshMode, frame);
        finish();
    }

    /** Changes windows and waits. See {@link #startPartial}. */
    public void refreshPartial(Frame previous, Frame next, Windows windows) throws PanelException {
        startPartial(previous, next, windows);
        finish();
    }

    /**
     * Sends a whole frame and starts the refresh. All modes but grey show plane 0 alone, and with it the red of a
     * {@link PixelFormat#RED} frame if the panel has red.
     *
     * @throws IllegalArgumentException if the panel lacks the mode, or the frame has another size
     */
    public void start(RefreshMode refreshMode, Frame frame) throws PanelException {
        begin(refreshMode, null, frame, null);
    }

    /**
     * Starts a partial refresh. After greys, do a full one first.
     *
     * @param previous what the glass shows. It may be null while {@link #holdsPicture}; then {@code next} must equal
     *     the glass outside the windows.
     * @param windows the pixels to take from {@code next}, or null for all. Their neighbours stay as they are.
     * @throws IllegalArgumentException if a pixel of a panel with red would turn red, or stop being red
     */
    public void startPartial(Frame previous, Frame next, Windows windows) throws PanelException {
        begin(RefreshMode.PARTIAL, previous, next, windows);
    }

    /** Does what is due, without waiting for the glass. Returns true when no refresh is under way any more. */
    public boolean poll() throws PanelException {
        return advance(false);
    }

    /** Waits for the refresh under way, if any. */
    public void finish() throws PanelException {
        advance(true);
    }

    /**
     * Wakes and sets up the panel for commands of your own, and returns its {@link Ssd1608}, {@link Ssd1680} or {@link
     * Ssd1677}. Call {@link #sleep} afterwards, in a {@code finally} block.
     *
     * @throws IllegalStateException if the panel has a UC81xx
     */
    public Controller wake() throws PanelException {
        requireIdle();
        ramStale = true;
        boolean failed = true;
        try {
            Controller controller = family.wake();
            failed = false;
            return controller;
        } finally {
            if (failed) {
                sleep();
            }
        }
    }

    /** Brings the panel to deep sleep from any state. A refresh under way is broken off. */
    public void sleep() {
        stage = IDLE;
        ramStale = true;
        connection.recover();
        family.sleep();
    }

    private void begin(RefreshMode refreshMode, Frame previous, Frame next, Windows windows) throws PanelException {
        requireIdle();
        panel.require(refreshMode);
        requireSize(next);
        rebuilding = refreshMode == RefreshMode.PARTIAL && !holdsPicture();
        if (previous != null) {
            requireSize(previous);
        } else if (rebuilding) {
            throw new IllegalStateException(
                    "the controller has lost its picture; give the previous frame, or do a full refresh");
        }
        mode = refreshMode;
        target.set(previous, next, windows, panel);
        if (mode == RefreshMode.PARTIAL && panel.hasRed() && !target.keepsRed(redRow)) {
            throw new IllegalArgumentException("a partial refresh cannot change what is red; do a full refresh");
        }
        ramStale = true;
        verifying = endedEarly;
        endedEarly = false;
        try {
            family.start(mode);
            writeBefore(previous, next);
            startRefresh();
            stage = rebuilding && hasOneWriteCommand() ? PRIMING : REFRESHING;
        } finally {
            if (stage == IDLE) {
                sleep();
            }
        }
    }

    private void startRefresh() throws PanelException {
        Settings.Profile profile = panel.profile(mode);
        powerStaysOn = family.refresh(profile, verifying);
        activation.watchRefresh(profile);
    }

    private void writeBefore(Frame previous, Frame next) {
        if (mode == RefreshMode.GREY) {
            writeGreys(next);
        } else if (mode != RefreshMode.PARTIAL) {
            writePicture(next);
        } else if (!rebuilding) {
            writeWindows(Family.NEW);
        } else if (hasOneWriteCommand()) {
            // Only a refresh reaches the old bank. Refreshing to what the glass already shows moves no pixel.
            writeWhole(Family.NEW, previous, 0, false);
        } else {
            writeWhole(Family.OLD, previous, 0, false);
            writeWhole(Family.NEW, target, 0, false);
        }
    }

    private void writePicture(Frame frame) {
        if (panel.hasRed()) {
            boolean red = PixelFormat.of(frame) == PixelFormat.RED;
            writeWhole(Family.BLACK, frame, 0, false);
            writeWhole(Family.RED, frame, red ? WindowedFrame.RED_PLANE : PlaneWriter.ALL_ONES, false);
            return;
        }
        // A full refresh leaves the old plane alone, and the next partial one needs it.
        if (panel.keepsRamAsleep() || panel.settings.fullNeedsOldPlane) {
            writeWhole(Family.OLD, frame, 0, false);
        }
        writeWhole(Family.NEW, frame, 0, false);
    }

    private void writeGreys(Frame frame) {
        int lowBit = PixelFormat.of(frame) == PixelFormat.GREY ? 1 : 0;
        boolean swapped = panel.settings.greyCoding == GreyCoding.LIGHTNESS_SWAPPED;
        boolean invert = panel.settings.greyCoding == GreyCoding.DARKNESS;
        writeWhole(Family.OLD, frame, swapped ? lowBit : 0, invert);
        writeWhole(Family.NEW, frame, swapped ? 0 : lowBit, invert);
    }

    /** Leaves a plane equal to the glass, whether the controller swapped the two, copied one or did neither. */
    private void writeAfterPartial(int plane) {
        if (rebuilding) {
            writeWhole(plane, target, 0, false);
        } else {
            writeWindows(plane);
        }
    }

    private void writeWhole(int plane, Frame frame, int framePlane, boolean invert) {
        family.writer.selectAll();
        family.writePlane(plane, frame, framePlane, invert);
    }

    private void writeWindows(int plane) {
        Windows windows = target.windows;
        for (int i = 0; i < windows.count(); i++) {
            family.writer.select(windows.x(i), windows.y(i), windows.width(i), windows.height(i));
            family.writePlane(plane, target, 0, false);
        }
    }

    private boolean advance(boolean wait) throws PanelException {
        boolean failed = true;
        try {
            while (stage != IDLE && activation.isDone(wait)) {
                stage = nextStage();
            }
            failed = false;
        } finally {
            if (failed) {
                sleep();
            }
        }
        if (strict && endedEarly && stage == IDLE) {
            throw connection.failure(PanelException.Kind.CUT_SHORT, "refresh", "it ended early; check the supply");
        }
        return stage == IDLE;
    }

    private int nextStage() throws PanelException {
        // While verifying, the power-off alone tells a quick panel from one that was reset.
        endedEarly |= activation.suggestsReset() && (stage == POWERING_OFF || !verifying || !powerStaysOn);
        if (stage == PRIMING) {
            writeWhole(Family.NEW, target, 0, false);
            startRefresh();
            return REFRESHING;
        }
        if (stage == REFRESHING) {
            if (mode == RefreshMode.PARTIAL && panel.keepsRamAsleep()) {
                if (!panel.settings.pingPong) {
                    writeAfterPartial(Family.OLD);
                }
                writeAfterPartial(Family.NEW);
            }
            if (powerStaysOn) {
                family.powerOff(mode, verifying);
                activation.watchPowerOff(panel.profile(mode), verifying);
                return POWERING_OFF;
            }
        }
        family.sleep();
        if (family.isBusyAsleep()) {
            // A panel that lost power mid-refresh also lowers BUSY, but only a live one raises it for deep sleep.
            connection.requireBusy("deep sleep");
        }
        ramStale = mode == RefreshMode.GREY || endedEarly;
        return IDLE;
    }

    private boolean hasOneWriteCommand() {
        return panel.generation() == Generation.SSD1608;
    }

    private void requireIdle() {
        if (stage != IDLE) {
            throw new IllegalStateException("a refresh is under way; poll or finish it first");
        }
    }

    private void requireSize(Frame frame) {
        if (frame.width() != panel.width() || frame.height() != panel.height()) {
            throw new IllegalArgumentException("the frame is " + frame.width() + " x " + frame.height() + "; panel "
                    + panel.id() + " needs " + panel.width() + " x " + panel.height());
        }
    }
}
