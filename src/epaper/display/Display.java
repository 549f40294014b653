package epaper.display;

import epaper.display.internal.OneWake;
import epaper.driver.Driver;
import epaper.driver.Generation;
import epaper.driver.Panel;
import epaper.driver.PanelException;
import epaper.driver.RefreshMode;
import epaper.driver.internal.StrictPort;
import epaper.graphics.Canvas;
import epaper.graphics.Frame;
import epaper.graphics.FrameBuffer;
import epaper.graphics.Painter;
import epaper.graphics.PixelFormat;
import epaper.graphics.Rotation;
import epaper.hal.PanelPort;
import epaper.hal.RetainedMemory;

/**
 * A panel that refreshes itself the right way. Draw on {@link #canvas} and call {@link #update()}, or hand a {@link
 * Painter} to {@link #update(Painter)}, which also works in bands. All memory is allocated by the constructor.
 *
 * <p>Each {@code update} has a {@code start} twin that returns while the glass is moving. Call {@link #poll} or {@link
 * #finish} to the end, and leave the picture as it is until then: the booster may be running, and the picture is read
 * again.
 *
 * <p>A display has no lock and starts no thread. Any one thread may use it at a time; while that thread waits for the
 * panel, all others run.
 */
public final class Display {
    /** The size of the saved state, in this release and all later ones. */
    public static final int STATE_BYTES = GlassState.BYTES;

    private final PanelPort port;
    private final OneWake oneWake;
    private final Driver driver;
    private final FrameBuffer buffer;
    private final Pictures pictures;
    private final RefreshPolicy policy;
    private final GlassState glass;
    private final ChangeFinder finder;
    private final ModeChooser chooser;
    private final SinglePass singlePass;
    private final UpdateResult result = new UpdateResult();
    private final byte[] savedState = new byte[STATE_BYTES];
    private RetainedMemory retained;
    private int retainedPosition;
    private boolean underWay;
    private boolean glassWasUnknown;
    private boolean forgotten;
    private boolean mayBeRedrawn;
    private long startMillis;
    private int startBusBytes;

    /**
     * Makes a display with a whole frame buffer, in ink and paper and in red if the panel has it. A panel with a
     * partial refresh gets a second buffer for the picture on the glass.
     */
    public Display(PanelPort port, Panel panel) {
        this(port, panel, wholeBuffer(panel), panel.supports(RefreshMode.PARTIAL) ? wholeBuffer(panel) : null);
    }

    /**
     * Makes a display with one buffer, whole or a band, in any format. Panels that lose their RAM in sleep then
     * need {@link #update(Painter, Painter)} for a partial refresh.
     */
    public Display(PanelPort port, Panel panel, FrameBuffer buffer) {
        this(port, panel, buffer, null);
    }

    /**
     * Makes a display that keeps the picture on the glass in a second buffer.
     *
     * @param copy a whole buffer for the display's own use, or null. It has one plane, or red if the buffer has.
     * @throws IllegalArgumentException if a buffer does not fit the panel, or has greys or red that the panel lacks
     */
    public Display(PanelPort port, Panel panel, FrameBuffer buffer, FrameBuffer copy) {
        if (!fits(buffer, panel) || (copy != null && (copy == buffer || !copy.isWhole() || !fits(copy, panel)))) {
            throw new IllegalArgumentException("panel " + panel.id() + " needs buffers of " + panel.width() + " x "
                    + panel.height() + ", the copy being a whole one of its own");
        }
        if (buffer.format() == PixelFormat.GREY) {
            panel.require(RefreshMode.GREY);
        }
        boolean red = buffer.format() == PixelFormat.RED;
        if (red && (!panel.hasRed() || (copy != null && copy.format() != PixelFormat.RED))) {
            throw new IllegalArgumentException("a buffer with red needs a panel and a copy with red; use MONO");
        }
        this.port = port;
        oneWake = port instanceof OneWake ? (OneWake) port : null;
        this.buffer = buffer;
        driver = new Driver(new StrictPort(port), panel);
        pictures = new Pictures(buffer, copy);
        policy = new RefreshPolicy(panel);
        glass = new GlassState(panel);
        finder = new ChangeFinder(panel, copy, pictures.paintsInCopy(), oneWake == null);
        singlePass = new SinglePass(finder.picture);
        chooser = new ModeChooser(port, panel, policy, glass, finder, buffer.format() == PixelFormat.GREY);
    }

    /** Returns the canvas of a whole buffer. What is drawn on it stays from one update to the next. */
    public Canvas canvas() {
        return buffer.canvas();
    }

    /** Turns what is drawn from now on. */
    public void setRotation(Rotation rotation) {
        requireIdle();
        buffer.setRotation(rotation);
    }

    /** Returns the limits, to be changed in place. */
    public RefreshPolicy policy() {
        return policy;
    }

    /** Returns the tier below. Before it refreshes, wakes or sleeps the panel, call {@link #forgetGlass}. */
    public Driver driver() {
        return driver;
    }

    /**
     * Asks for a mode in the next update that is not deferred. It overrides the ghosting count and the size of the
     * change, but not the cold, a due refresh, or what a partial refresh needs. Modes but grey show no greys.
     *
     * @param mode null to choose automatically
     * @throws IllegalArgumentException naming the panel's modes, if it lacks this one
     */
    public void requestMode(RefreshMode mode) {
        if (mode != null) {
            driver.panel().require(mode);
        }
        chooser.requested = mode;
    }

    /**
     * Shows what was drawn on {@link #canvas}.
     *
     * @throws PanelException if the last retry failed too. The panel is asleep, and the next update is a full one.
     */
    public UpdateResult update() throws PanelException {
        start();
        mayBeRedrawn = false;
        return finish();
    }

    /** Shows what the painter draws. */
    public UpdateResult update(Painter next) throws PanelException {
        return update(next, null);
    }

    /**
     * Shows what a painter draws, knowing what the glass shows now.
     *
     * @param previous draws the picture on the glass, or is null. It is ignored if it draws any other.
     */
    public UpdateResult update(Painter next, Painter previous) throws PanelException {
        start(next, previous);
        mayBeRedrawn = false;
        return finish();
    }

    /** Starts {@link #update()}. */
    public void start() throws PanelException {
        begin(buffer, null);
    }

    /** Starts {@link #update(Painter)}. */
    public void start(Painter next) throws PanelException {
        start(next, null);
    }

    /** Starts {@link #update(Painter, Painter)}. */
    public void start(Painter next, Painter previous) throws PanelException {
        requireIdle();
        begin(pictures.next(next), pictures.previous(previous));
    }

    /** Does what is due, without waiting for the glass. Returns the result once the update has ended, else null. */
    public UpdateResult poll() throws PanelException {
        return advance(false) ? result : null;
    }

    /** Waits for the update under way, if any, and returns the latest result. */
    public UpdateResult finish() throws PanelException {
        advance(true);
        return result;
    }

    /** Clears the glass with a full refresh, as the datasheets ask before storage. The buffer keeps its picture. */
    public UpdateResult whiteOut() throws PanelException {
        requireIdle();
        RefreshMode pending = chooser.requested;
        chooser.requested = RefreshMode.FULL;
        try {
            begin(pictures.blank(), null);
        } finally {
            chooser.requested = pending;
        }
        return finish();
    }

    /** Returns the time until an update will refresh even an unchanged picture: 0 if it would now. */
    public int secondsUntilRefreshDue() {
        return chooser.secondsUntilDue();
    }

    /** Makes the next update a full one, because something else has changed the glass, or is changing it. */
    public void forgetGlass() {
        forgotten = true;
        glass.known = false;
        retain();
    }

    /**
     * Restores the state from memory that survives Standby, and keeps it there from now on. It is marked unknown before
     * the glass moves, so a restart at any moment is safe.
     *
     * @return true if the memory said what the glass shows
     */
    public boolean retainIn(RetainedMemory memory, int position) {
        memory.read(position, savedState, 0, STATE_BYTES);
        retained = memory;
        retainedPosition = position;
        return restoreState(savedState, 0);
    }

    /**
     * Writes {@link #STATE_BYTES} bytes for {@link #restoreState}. They hold only until the next update starts, so
     * erase a stored copy before that; {@link #retainIn} does so by itself.
     */
    public void saveState(byte[] into, int offset) {
        glass.save(into, offset);
    }

    /** Takes saved state. Returns false if it is damaged or another panel's; the next update is then a full one. */
    public boolean restoreState(byte[] from, int offset) {
        requireIdle();
        return glass.restore(from, offset);
    }

    private void begin(Frame next, Frame claimedPrevious) throws PanelException {
        requireIdle();
        if (next == buffer && !buffer.isWhole()) {
            throw new IllegalStateException("a display that draws in bands needs a painter for each update");
        }
        startMillis = port.clock().uptimeMillis();
        startBusBytes = driver.busBytes();
        result.retries = 0;
        result.certain = false;
        mayBeRedrawn = true;
        // The old picture serves only a partial refresh, or to confirm a checksum.
        Frame claimed = glass.hasOnlyChecksum || chooser.allowsPartial() ? claimedPrevious : null;
        if (claimed != null && suitsSinglePass() && startSinglePass(next, claimed)) {
            underWay = true;
            return;
        }
        boolean inController = driver.holdsPicture();
        Frame previous = finder.recall(glass, claimed, !inController);
        RefreshMode requested = chooser.requested;
        finder.examine(glass, next, requested == null || requested == RefreshMode.GREY, result.windows);
        // Painting takes time, in which the panel may have lost power.
        inController &= driver.holdsPicture();
        chooser.choose(result, inController || previous != null);
        if (result.mode == null) {
            if (result.reason == Reason.UNCHANGED) {
                finder.remember();
                result.certain = true;
            }
            report();
            return;
        }
        markGlassMoving();
        Frame checked = finder.picture;
        try {
            if (result.mode != RefreshMode.PARTIAL) {
                driver.start(result.mode, checked);
            } else if (inController) {
                driver.startPartial(null, checked, result.windows);
            } else {
                driver.startPartial(previous, checked, null);
            }
        } catch (PanelException e) {
            retry(e);
        }
        underWay = true;
    }

    /** An SSD1608 refreshes between the two pictures, and RAM that is kept asleep must not get a picture in vain. */
    private boolean suitsSinglePass() {
        Panel panel = driver.panel();
        return oneWake != null
                && oneWake.expectsSmallChange()
                && !buffer.isWhole()
                && buffer.format() == PixelFormat.MONO
                && !panel.keepsRamAsleep()
                && panel.generation() != Generation.SSD1608
                && chooser.requested == null
                && !glass.hasOnlyChecksum
                && !finder.remembers(glass);
    }

    /** Starts a partial refresh with pictures that are not examined yet. Returns false if the glass was left alone. */
    private boolean startSinglePass(Frame next, Frame claimedPrevious) throws PanelException {
        Frame previous = singlePass.open(claimedPrevious, next, glass, policy.largeChangePercent);
        finder.assumeSmallChange(result.windows);
        chooser.choose(result, true);
        if (result.mode != RefreshMode.PARTIAL) {
            return false;
        }
        markGlassMoving();
        try {
            driver.startPartial(previous, singlePass, null);
        } catch (SinglePass.Misjudged e) {
            glass.known = !forgotten;
            retain();
            return false;
        } catch (PanelException e) {
            finder.picture.open(next, false);
            retry(e);
        }
        return true;
    }

    private void markGlassMoving() {
        if (oneWake != null) {
            oneWake.willRefresh();
        }
        glassWasUnknown = !glass.known;
        forgetGlass();
        forgotten = false;
    }

    private boolean advance(boolean wait) throws PanelException {
        if (!underWay) {
            return true;
        }
        // Cleared first, so that any exception ends the update.
        underWay = false;
        while (true) {
            try {
                if (wait) {
                    driver.finish();
                } else if (!driver.poll()) {
                    underWay = true;
                    return false;
                }
                complete();
                return true;
            } catch (PanelException e) {
                retry(e);
            }
        }
    }

    /** Starts again with a refresh that relies on nothing, or throws the latest failure. */
    private void retry(PanelException failure) throws PanelException {
        PanelException latest = failure;
        while (result.retries < policy.retries && chooser.deferral() == null) {
            result.retries++;
            result.reason = Reason.RECOVERY;
            result.mode = result.mode == RefreshMode.GREY ? RefreshMode.GREY : RefreshMode.FULL;
            try {
                driver.start(result.mode, finder.picture);
                return;
            } catch (PanelException e) {
                latest = e;
            }
        }
        throw latest;
    }

    private void complete() {
        if (mayBeRedrawn) {
            finder.picture.readAll();
        }
        // Drawing during the refresh leaves planes that differ from the glass, which then stays unknown.
        result.certain = !forgotten && finder.remember();
        if (result.certain) {
            glass.record(
                    result.mode,
                    finder.picture.fingerprint,
                    glassWasUnknown,
                    port.clock().poweredSeconds());
            retain();
        }
        report();
    }

    private void report() {
        result.busBytes = driver.busBytes() - startBusBytes;
        result.millis = (int) (port.clock().uptimeMillis() - startMillis);
        if (port instanceof UpdateListener) {
            ((UpdateListener) port).updated(result);
        }
    }

    private void retain() {
        if (retained != null) {
            glass.save(savedState, 0);
            retained.write(retainedPosition, savedState, 0, STATE_BYTES);
        }
    }

    private void requireIdle() {
        if (underWay) {
            throw new IllegalStateException("an update is under way; poll or finish it first");
        }
    }

    private static FrameBuffer wholeBuffer(Panel panel) {
        return FrameBuffer.whole(panel.width(), panel.height(), panel.hasRed() ? PixelFormat.RED : PixelFormat.MONO);
    }

    private static boolean fits(FrameBuffer buffer, Panel panel) {
        return buffer.width() == panel.width() && buffer.height() == panel.height();
    }
}
