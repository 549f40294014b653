package epaper.emulator;

import epaper.emulator.internal.board.BackupMemory;
import epaper.emulator.internal.board.FreePins;
import epaper.emulator.internal.board.I2cBus;
import epaper.emulator.internal.board.SerialLine;
import epaper.emulator.internal.board.SharedSpi;
import epaper.emulator.internal.board.Supervisor;
import epaper.emulator.internal.board.Timekeeper;
import epaper.hal.Button;
import epaper.hal.Clock;
import epaper.hal.FineTimer;
import epaper.hal.Gpio;
import epaper.hal.I2c;
import epaper.hal.IoBoard;
import epaper.hal.PanelPins;
import epaper.hal.Power;
import epaper.hal.RetainedMemory;
import epaper.hal.Sensors;
import epaper.hal.Serial;
import epaper.hal.Spi;
import epaper.hal.SpiDevice;
import epaper.hal.WallClock;

/**
 * A whole device round an {@link Emulator}, on the emulator's clock. It starts as if a battery had just been put in,
 * with blank flash. Only {@link #host}, the two setters for it, and the button and LED of the {@link #wiring} may be
 * used from other threads than the program's.
 *
 * <p>A subclass may add interfaces that a program looks for on its board.
 */
@SuppressWarnings("EnumOrdinal") // EDC has no EnumMap or EnumSet.
public class SimulatedBoard implements IoBoard {
    private final Emulator emulator;
    private final String panelId;
    private final SimulatedFlash flash;
    private final BackupMemory retained = new BackupMemory(BackupMemory.REGISTER_BYTES);
    private final SerialLine line;
    private final Supervisor supervisor;
    private final Wiring wiring;
    private final FreePins freePins;
    private final I2cBus i2c;
    private final Timekeeper timekeeper;
    private BackupMemory backupRam;
    private long serialNumber = 1;

    /** Creates a board with the STM32F405's six data sectors of 128 KiB, for a panel such as {@code 2in9}. */
    public SimulatedBoard(String panelId) {
        this(Emulator.of(panelId), panelId);
    }

    /** Creates such a board round an emulator, which need not be the panel that the firmware is told of. */
    public SimulatedBoard(Emulator emulator, String panelId) {
        this(emulator, panelId, 6, 128 * 1024);
    }

    /** Creates a board with other flash. An emulator serves one board. */
    @SuppressWarnings("this-escape") // The parts only keep the reference.
    public SimulatedBoard(Emulator emulator, String panelId, int sectors, int sectorBytes) {
        this.emulator = emulator;
        this.panelId = panelId;
        flash = new SimulatedFlash(this, sectors, sectorBytes);
        line = new SerialLine(emulator.environment, emulator.clock);
        wiring = new Wiring(line);
        supervisor = new Supervisor(
                emulator.environment, emulator.clock, emulator.pins, line, wiring.nets, new Supervisor.Restarts() {
                    @Override
                    public Restart restart(String reason, int wakeCause) {
                        return interrupt(reason, wakeCause);
                    }
                });
        freePins = new FreePins(wiring.nets, emulator.clock, supervisor, line);
        i2c = new I2cBus(wiring.nets, emulator.clock);
        timekeeper = new Timekeeper(emulator.clock, supervisor);
        emulator.clock.meter = supervisor;
        connectBattery();
    }

    @Override
    public Spi spi() {
        return emulator.spi();
    }

    @Override
    public PanelPins pins() {
        return emulator.pins();
    }

    @Override
    public Clock clock() {
        return emulator.clock();
    }

    @Override
    public Sensors sensors() {
        return emulator.sensors();
    }

    @Override
    public String panelId() {
        return panelId;
    }

    @Override
    public long serialNumber() {
        return serialNumber;
    }

    @Override
    public SimulatedFlash flash() {
        return flash;
    }

    @Override
    public RetainedMemory retainedMemory() {
        return retained;
    }

    @Override
    public Serial serial() {
        return line;
    }

    @Override
    public Power power() {
        return supervisor;
    }

    @Override
    public Gpio gpio() {
        return freePins;
    }

    @Override
    public Button button() {
        return freePins.openButton();
    }

    @Override
    public I2c i2c() {
        return i2c.open();
    }

    @Override
    public SpiDevice spiDevice(int chipSelect, int limitHertz, int mode) {
        return new SharedSpi(freePins, emulator.pins, chipSelect, limitHertz, mode);
    }

    @Override
    public WallClock wallClock() {
        return timekeeper;
    }

    @Override
    public FineTimer fineTimer() {
        return timekeeper;
    }

    @Override
    public RetainedMemory backupRam() {
        if (backupRam == null) {
            backupRam = new BackupMemory(BackupMemory.RAM_BYTES);
            emulator.environment.noise.fill(backupRam.bytes);
        }
        return backupRam;
    }

    /** Returns the button and the LED, and the place to attach devices. */
    public final Wiring wiring() {
        return wiring;
    }

    /**
     * Makes the 32 kHz crystal run fast by this many parts in a million, or slow. That moves the date, the powered time
     * and the end of Standby. Beyond 1,000 it stands for a crystal that did not start, so the clock is not accurate.
     * Set it on the program's thread, or before the program starts.
     */
    public final SimulatedBoard setDriftPpm(int ppm) {
        emulator.clock.crystal.setDrift(ppm, emulator.nanos());
        return this;
    }

    /** Puts this board's time under a scheduler, or with null takes it back. */
    public final SimulatedBoard setScheduler(Scheduler scheduler) {
        emulator.clock.scheduler = scheduler;
        return this;
    }

    /** Returns the panel. */
    public final Emulator emulator() {
        return emulator;
    }

    /**
     * Returns the host's end of the serial line. Writing returns at once, and the bytes then arrive at 115200 baud.
     * Reading waits only in real-time mode. Each direction holds 1 MiB and loses what comes on top.
     */
    public final Serial host() {
        return line.hostSide;
    }

    /** Sets the serial number, which is 1 at first. Returns this, as all setters do. */
    public final SimulatedBoard setSerialNumber(long number) {
        serialNumber = number;
        return this;
    }

    /** Makes serial reads at both ends, and Standby, wait in real time for a host on another thread. */
    public final SimulatedBoard setRealTime(boolean realTime) {
        line.realTime = realTime;
        return this;
    }

    /** Sets the hook, or removes it with null. */
    public final SimulatedBoard setHook(BoardHook hook) {
        line.hook = hook;
        return this;
    }

    /** Takes the battery out and puts it back. Only flash and the glass keep their content. */
    public final void pullBattery() {
        emulator.powerCycle();
        line.dropAll();
        connectBattery();
    }

    /**
     * Restarts the microcontroller alone, as the reset pin does or a crash. The caller starts the program afresh.
     *
     * @param wakeCause the {@code WAKE_} constant of {@link Power} that the program will see
     */
    public final void restart(int wakeCause) {
        line.dropAll();
        supervisor.start(wakeCause);
    }

    /** Enters again, with the same end, the Standby that a {@link BoardHook} left by throwing. */
    public final void resumeStandby() {
        supervisor.resumeStandby();
    }

    /** Returns how often the program had to start: the first time, after each Standby, and after each restart. */
    public final long starts() {
        return supervisor.starts;
    }

    /** Returns the time that the microcontroller spent in a state. */
    public final long nanosIn(McuState state) {
        return supervisor.stateNanos[state.ordinal()];
    }

    /** Restarts the board under a running program, and returns what to throw through it. */
    final Restart interrupt(String reason, int wakeCause) {
        if (wakeCause == Power.WAKE_POWER_ON) {
            pullBattery();
        } else {
            restart(wakeCause);
        }
        return new Restart(reason, wakeCause);
    }

    private void connectBattery() {
        emulator.environment.noise.fill(retained.bytes);
        emulator.clock.crystal.start(emulator.nanos());
        timekeeper.forget();
        backupRam = null;
        supervisor.start(Power.WAKE_POWER_ON);
    }
}
