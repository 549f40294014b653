package epaper.driver;

import epaper.driver.internal.Bus;
import epaper.driver.internal.Check;
import epaper.driver.internal.SsdCommand;

/**
 * The commands that all SSD16xx generations share; the subclasses add the rest. Get one from {@link Driver#wake}.
 *
 * <p>Each method names its command byte, and throws {@link IllegalArgumentException} for a value out of range before
 * it sends anything. Methods that declare {@link PanelException} wait for BUSY.
 */
public abstract class Controller {
    /** Update step: start the oscillator. */
    public static final int STEP_CLOCK_ON = 0x80;

    /** Update step: start the booster. */
    public static final int STEP_BOOSTER_ON = 0x40;

    /** Update step: read the selected sensor into the temperature register. */
    public static final int STEP_LOAD_TEMPERATURE = 0x20;

    /** Update step: load the waveform for that temperature from OTP, replacing an uploaded one. */
    public static final int STEP_LOAD_WAVEFORM = 0x10;

    /** Update step: use display mode 2, the partial refresh. On the SSD1608, an initial display pass. */
    public static final int STEP_MODE_2 = 0x08;

    /** Update step: drive the glass. */
    public static final int STEP_DISPLAY = 0x04;

    /** Update step: stop the booster. */
    public static final int STEP_BOOSTER_OFF = 0x02;

    /** Update step: stop the oscillator. */
    public static final int STEP_CLOCK_OFF = 0x01;

    /** Scan mode: from the last gate to the first, which mirrors the glass (TB). */
    public static final int SCAN_REVERSED = 0x01;

    /** Scan mode: even gates, then odd ones (SM). */
    public static final int SCAN_EVEN_THEN_ODD = 0x02;

    /** Scan mode: each pair of gates swapped (GD). */
    public static final int SCAN_PAIRS_SWAPPED = 0x04;

    /** Entry mode: the cursor moves right, not left. */
    public static final int ENTRY_X_INCREASES = 0x01;

    /** Entry mode: the cursor moves down, not up. */
    public static final int ENTRY_Y_INCREASES = 0x02;

    /** Entry mode: the cursor moves along y first. */
    public static final int ENTRY_Y_FIRST = 0x04;

    final Connection connection;
    final Bus bus;
    final Panel panel;
    private boolean otpAllowed;

    Controller(Connection connection) {
        this.connection = connection;
        this.bus = connection.bus;
        this.panel = connection.panel;
    }

    /** Pulses RES#, which ends deep sleep and restores the registers' defaults. RAM stays. */
    public final void reset() throws PanelException {
        connection.reset();
    }

    /** 12: restores the registers' defaults. RAM stays. */
    public final void softwareReset() throws PanelException {
        command(SsdCommand.SOFTWARE_RESET);
        connection.clock.sleep(softwareResetMillis());
        connection.awaitIdle("software reset", Connection.SHORT_TIMEOUT_MILLIS);
    }

    /** 01: sets how many gates are scanned, and their order as {@code SCAN_} bits. */
    public final void setDriverOutput(int gates, int scanMode) {
        int last = Check.range("gates", gates, 1, panel.generation().maxHeight) - 1;
        command(SsdCommand.DRIVER_OUTPUT, last & 0xFF, last >> 8, Check.bits("scanMode", scanMode, 0x07));
    }

    /** 10: enters the deepest sleep, which loses RAM. Stop the booster first. Only {@link #reset} ends it. */
    public final void enterDeepSleep() {
        boolean oneMode = panel.generation() == Generation.SSD1608;
        command(SsdCommand.DEEP_SLEEP, oneMode ? SsdCommand.SLEEP_MODE_1 : SsdCommand.SLEEP_MODE_2);
    }

    /** 11: sets how the cursor moves, as {@code ENTRY_} bits. */
    public final void setDataEntryMode(int entryMode) {
        command(SsdCommand.DATA_ENTRY_MODE, Check.bits("entryMode", entryMode, 0x07));
    }

    /** 1A: writes the temperature that chooses the waveform, in sixteenths of a degree Celsius. */
    public final void writeTemperature(int sixteenths) {
        Check.range("sixteenths", sixteenths, -2048, 2047);
        command(SsdCommand.WRITE_TEMPERATURE, sixteenths >> 4, sixteenths << 4);
    }

    /** 22: sets what {@link #activate} does, as {@code STEP_} bits. They run from the highest to the lowest. */
    public final void setUpdateSequence(int steps) {
        command(SsdCommand.UPDATE_SEQUENCE, Check.bits("steps", steps, 0xFF));
    }

    /** 20: starts the update sequence and returns at once. Follow it with {@link #awaitIdle}. */
    public final void activate() {
        command(SsdCommand.ACTIVATE);
    }

    /** Waits for the operation that was just started. Without a BUSY line, waits for the whole timeout. */
    public final void awaitIdle(int timeoutMillis) throws PanelException {
        Check.range("timeoutMillis", timeoutMillis, 1, Integer.MAX_VALUE);
        if (panel.hasBusyLine()) {
            connection.awaitOperation("operation", timeoutMillis);
        } else {
            connection.clock.sleep(timeoutMillis);
        }
    }

    /** 24: writes the new picture at the cursor. A 1 is paper. */
    public final void writeRam(byte[] data, int offset, int length) {
        send(SsdCommand.WRITE_RAM, data, offset, length);
    }

    /** 32: uploads a waveform: 30 bytes on the SSD1608, 153 on the SSD1680, 105 on the SSD1677. */
    public final void writeWaveform(byte[] table) {
        sendExactly(SsdCommand.WRITE_WAVEFORM, "the waveform", table, panel.generation().waveformBytes);
    }

    /** 3C: sets how the border is driven. The bits differ by generation; see the datasheet. */
    public final void setBorder(int bits) {
        int allowed = this instanceof Ssd1680 ? 0xF7 : 0xF3;
        command(SsdCommand.BORDER, Check.bits("border", bits, allowed));
    }

    /**
     * 44, 45: sets the window for RAM access, in pixels, ends included, in the order that the cursor moves. An x stands
     * for the byte that holds it.
     */
    public final void setWindow(int startX, int startY, int endX, int endY) {
        checkPoint(startX, startY);
        checkPoint(endX, endY);
        sendWindow(0, startX, startY, endX, endY);
    }

    /** 4E, 4F: moves the cursor to the byte that holds this pixel. */
    public final void setCursor(int x, int y) {
        checkPoint(x, y);
        sendCursor(0, x, y);
    }

    /** Lets through, or again refuses, the commands that burn one-time memory. They cannot be undone. */
    public final void allowOtpProgramming(boolean allowed) {
        otpAllowed = allowed;
    }

    /**
     * Sends any command with unchecked data.
     *
     * @throws IllegalStateException if it burns OTP and {@link #allowOtpProgramming} was not called
     */
    public final void send(int command, byte[] data, int offset, int length) {
        Check.slice(data, offset, length);
        begin(Check.range("command", command, 0, 0xFF));
        bus.put(data, offset, length);
        bus.end();
    }

    int softwareResetMillis() {
        return Connection.SETTLE_MILLIS;
    }

    void putX(int x) {
        bus.put(x >> 3);
    }

    final void putWide(int value) {
        bus.put(value);
        bus.put(value >> 8);
    }

    /** {@code chip} holds the bit that makes a command address the second of two chips, or is 0. */
    final void sendWindow(int chip, int startX, int startY, int endX, int endY) {
        boolean rightwards = startX <= endX;
        bus.begin(chip | SsdCommand.WINDOW_X);
        putX(rightwards ? startX & ~7 : startX | 7);
        putX(rightwards ? endX | 7 : endX & ~7);
        bus.end();
        bus.begin(chip | SsdCommand.WINDOW_Y);
        putWide(startY);
        putWide(endY);
        bus.end();
    }

    final void sendCursor(int chip, int x, int y) {
        bus.begin(chip | SsdCommand.CURSOR_X);
        putX(x & ~7);
        bus.end();
        bus.begin(chip | SsdCommand.CURSOR_Y);
        putWide(y);
        bus.end();
    }

    final void sendExactly(int command, String name, byte[] data, int length) {
        Check.length(name, data.length, length);
        send(command, data, 0, length);
    }

    final void command(int command) {
        begin(command);
        bus.end();
    }

    final void command(int command, int first) {
        begin(command);
        bus.put(first);
        bus.end();
    }

    final void command(int command, int first, int second) {
        begin(command);
        bus.put(first);
        bus.put(second);
        bus.end();
    }

    final void command(int command, int first, int second, int third) {
        begin(command);
        bus.put(first);
        bus.put(second);
        bus.put(third);
        bus.end();
    }

    private void begin(int command) {
        if (SsdCommand.burnsOtp(command) && !otpAllowed) {
            throw new IllegalStateException("this command burns OTP for good; call allowOtpProgramming(true) first");
        }
        bus.begin(command);
    }

    private void checkPoint(int x, int y) {
        Check.range("x", x, 0, panel.settings.ramOffsetX + panel.rowBytes() * 8 - 1);
        Check.range("y", y, 0, panel.settings.ramOffsetY + panel.height() - 1);
    }
}
