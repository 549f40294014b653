package epaper.teavm.qemu;

import static epaper.teavm.qemu.HarnessException.require;

import epaper.emulator.Emulator;
import epaper.emulator.McuState;
import epaper.emulator.Scheduler;
import epaper.emulator.SimulatedBoard;
import epaper.emulator.internal.board.Nets;
import epaper.hal.Serial;
import epaper.teavm.Firmware;
import epaper.teavm.qemu.GdbStub.Stop;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * An unchanged image, running in QEMU on a board with an emulated panel. Breaking a rule of the chip throws a {@link
 * HarnessException}.
 *
 * <p>The core runs only inside the {@code run} methods. Time passes while it sleeps or waits for a peripheral, so a
 * run repeats exactly on any machine. Work is counted in instructions, and takes time only for the watchdog.
 */
public final class QemuBoard implements AutoCloseable {
    /** What board-bsp makes of this chip's unique id. Keys are tied to it, so it must never change. */
    public static final long SERIAL_NUMBER = 0xFE1C44F0BBA9E0F0L;

    private static final int WFI = 0xBF30;
    private static final int STOPS_BETWEEN_COUNTS = 200;

    /** Lets time pass for a program that polls and never sleeps. */
    private static final int ACCESSES_PER_MILLI = 256;

    private static final long MOST_INSTRUCTIONS_WITHOUT_TIME = 2_000_000_000L;

    /** Either takes QEMU some seconds, and neither is reached by a program that ever waits. */
    private static final int MOST_LONG_RUNS_WITHOUT_SLEEP = 2;

    private static final int MOST_ACCESSES_WITHOUT_SLEEP = 50_000;

    private final Qemu qemu;
    private final GdbStub gdb;
    private final Emulator panel;
    private final Peripherals chip;
    private final RamGauge ram;
    private final EndingWatch endings;
    private final TickSkipper skipper;
    private final ByteBuffer program;
    private boolean inStandby;
    private int accessesSinceTick;
    private int accessesSinceSleep;
    private int longRunsSinceSleep;
    private long lastAccess;
    private int repeats;
    private long starts;
    private long stops;
    private long countedInstructions;
    private long instructionsSinceTick;
    private long awakeNanos;
    private long idReads;
    private double nanosPerInstruction;

    private QemuBoard(Qemu qemu, Firmware firmware, Emulator panel, Nets nets) {
        this.qemu = qemu;
        this.panel = panel;
        gdb = qemu.gdb;
        chip = new Peripherals(qemu, panel, nets);
        ram = new RamGauge(qemu, firmware);
        endings = new EndingWatch(gdb, firmware);
        skipper = new TickSkipper(qemu, firmware);
        program = ByteBuffer.wrap(firmware.binary()).order(ByteOrder.LITTLE_ENDIAN);
        // Data that looks like the instruction is never run, so a breakpoint there does no harm.
        for (int position = 0; position < program.limit() - 1; position += 2) {
            if (program.getChar(position) == WFI) {
                gdb.breakAt(FlashInterface.MEMORY + position);
            }
        }
        restart(Rcc.POWER_ON_FLAGS);
        ram.spoil();
    }

    /** Connects power to a board whose data flash is blank. */
    public static QemuBoard start(Firmware firmware, Emulator panel) throws IOException {
        return start(firmware, panel, false);
    }

    /** As {@link #start(Firmware, Emulator)}; a board that keeps a {@link #takeProfile profile} is far slower. */
    public static QemuBoard start(Firmware firmware, Emulator panel, boolean profiles) throws IOException {
        return start(firmware, panel, new Nets(), profiles);
    }

    /** Runs the image in place of a program on this board: with its panel and its {@code wiring}, and nothing else. */
    public static QemuBoard start(Firmware firmware, SimulatedBoard board) throws IOException {
        return start(firmware, board.emulator(), Nets.of(board.wiring()), false);
    }

    private static QemuBoard start(Firmware firmware, Emulator panel, Nets nets, boolean profiles) throws IOException {
        Qemu qemu = new Qemu(firmware, profiles);
        try {
            return new QemuBoard(qemu, firmware, panel, nets);
        } catch (RuntimeException e) {
            qemu.close();
            throw e;
        }
    }

    /** Runs, or rests in Standby, until the condition holds. Returns false if the time has passed first. */
    public boolean runUntil(BooleanSupplier condition, long limitMillis) {
        long most = Long.MAX_VALUE / Time.NANOS_PER_MILLI - millis();
        long deadline = (millis() + Math.min(limitMillis, most)) * Time.NANOS_PER_MILLI;
        while (!condition.getAsBoolean()) {
            if (nanos() >= deadline) {
                return false;
            }
            if (inStandby) {
                rest(deadline);
            } else {
                runToNextStop(() -> nanos() < deadline && !condition.getAsBoolean());
            }
        }
        return true;
    }

    /** Puts this board's time under a scheduler, which is called on the thread that runs the board. */
    public void setScheduler(Scheduler scheduler) {
        chip.scheduler = scheduler;
    }

    /** Makes work take time too, which slows a run down. The uptime counts at most one tick of each stretch of it. */
    public void setNanosPerInstruction(double nanos) {
        nanosPerInstruction = nanos;
    }

    public void run(long millis) {
        runUntil(() -> false, millis);
    }

    /** Runs until the board is in Standby, which must be within the time. */
    public void runToStandby(long limitMillis) {
        require(runUntil(() -> inStandby, limitMillis), "the board is still awake after " + limitMillis + " ms");
    }

    /** Rests until the wake-up timer or the host ends Standby, and returns how long that took. */
    public long restUntilWoken() {
        long start = millis();
        long limitMillis = chip.rcc.rtc.nanosUntilTimer() / Time.NANOS_PER_MILLI + 2;
        require(runUntil(() -> !inStandby, limitMillis), "the timer did not end Standby");
        return millis() - start;
    }

    /** Returns the host's end of the serial line. Its waits run the board. */
    public Serial host() {
        return new HostEnd(this, chip.usart);
    }

    /** Takes the battery out and puts it back. */
    public void pullBattery() {
        endings.ending = null;
        restart(Rcc.POWER_ON_FLAGS);
        ram.spoil();
        panel.powerCycle();
    }

    /** Lets the chip's supply fall this far for a moment. The panel is not touched. */
    public void dipSupply(int millivolts) {
        chip.resetByDip(millivolts).ifPresent(this::restart);
    }

    public Circuit circuit() {
        return chip.circuit;
    }

    /** Returns the pins that are not in analogue mode, by names such as PA5. */
    public List<String> digitalPins() {
        return chip.digitalPins();
    }

    public void pressReset() {
        endings.ending = null;
        restart(Rcc.PIN_FLAG);
    }

    /** Writes to the start of the data flash, as a debug probe does. */
    public void writeData(byte[] bytes) {
        gdb.write(FlashInterface.DATA, bytes);
    }

    public boolean isInStandby() {
        return inStandby;
    }

    /** Returns how the program first ended since the battery was put in or reset was pressed. */
    public Optional<Ending> ending() {
        return Optional.ofNullable(endings.ending);
    }

    /** Returns true if the program has computed or polled for a long time without a wait. */
    public boolean neverWaits() {
        return longRunsSinceSleep >= MOST_LONG_RUNS_WITHOUT_SLEEP || accessesSinceSleep >= MOST_ACCESSES_WITHOUT_SLEEP;
    }

    /** Returns how often the board was powered or left Standby. */
    public long starts() {
        return starts;
    }

    /** Stops the 32 kHz crystal for good. */
    public void removeCrystal() {
        chip.rcc.hasCrystal = false;
    }

    public int crystalStarts() {
        return chip.rcc.crystalStarts;
    }

    /** Returns the time since the board was made. */
    public long millis() {
        return chip.time.millis();
    }

    /** Returns the same time as attached devices are told it. */
    public long nanos() {
        return chip.time.nanos();
    }

    /** Returns the part of that time that the core slept through, out of Standby. */
    public long awakeMillis() {
        return awakeNanos / Time.NANOS_PER_MILLI;
    }

    public long instructions() {
        return qemu.instructions() + skipper.skippedInstructions;
    }

    /** Returns how often the program has read its serial number, which a benchmark does to mark a moment. */
    public long serialNumberReads() {
        return idReads;
    }

    /** Returns the instructions by function since the last call. */
    public Map<String, Long> takeProfile() {
        return qemu.trace.takeProfile();
    }

    public int stackHighWaterBytes() {
        return ram.stackBytes();
    }

    /** Returns how far the heap was ever filled, garbage included. */
    public int heapHighWaterBytes() {
        return ram.heapBytes();
    }

    private void runToNextStop(BooleanSupplier goesOn) {
        Stop stop = gdb.resume();
        int[] registers = gdb.registers();
        int pc = registers[GdbStub.PC];
        qemu.trace.replay(chip::write);
        Access access = stop == Stop.ACCESS ? new Access(registers, halfwordAt(pc), halfwordAt(pc + 2)) : null;
        boolean ticked = nanosPerInstruction > 0 && passWorkedTime();
        // Asking also reads away the events that QEMU queues for each stop.
        if (stop == Stop.LONG_RUN
                || ++stops % STOPS_BETWEEN_COUNTS == 0
                || (access != null && access.address == Watchdog.BASE)) {
            countInstructions();
        }
        if (chip.watchdog.hasRunOut()) {
            endings.note(Ending.WATCHDOG);
            restart(Rcc.WATCHDOG_FLAGS);
        } else if (access != null) {
            accessesSinceSleep++;
            access.complete(gdb, carryOut(access));
            if (chip.resetRequested) {
                restart(Rcc.SOFTWARE_FLAGS);
            } else {
                long spent = chip.time.takeSpent();
                boolean looksAtLength =
                        spent == 0 && (isPolling(pc, access) || ++accessesSinceTick >= ACCESSES_PER_MILLI);
                work(looksAtLength ? chip.time.nextTick() : nanos() + spent);
            }
        } else if (stop == Stop.LONG_RUN) {
            longRunsSinceSleep++;
        } else if (!endings.takes(registers)) {
            sleep(registers, ticked, goesOn);
        }
        if (!inStandby && chip.exti.passOnEdges()) {
            skipper.spoilTrial();
        }
    }

    /** A loop that does nothing but look at BUSY until it changes need not take many stops for each millisecond. */
    private boolean isPolling(int pc, Access access) {
        long place = (long) pc << Integer.SIZE | Integer.toUnsignedLong(access.address);
        repeats = place == lastAccess ? repeats + 1 : 0;
        lastAccess = place;
        return repeats > ACCESSES_PER_MILLI && panel.nanosUntilBusyChanges() > 0;
    }

    /** Returns true if a tick fell into the time that the core has worked since its last stop. */
    private boolean passWorkedTime() {
        long tick = chip.time.nextTick();
        work(nanos() + Math.round(countInstructions() * nanosPerInstruction));
        return nanos() >= tick;
    }

    private long countInstructions() {
        long added = qemu.instructions() - countedInstructions;
        countedInstructions += added;
        instructionsSinceTick += added;
        chip.watchdog.passInstructions(added);
        require(
                chip.watchdog.running || instructionsSinceTick < MOST_INSTRUCTIONS_WITHOUT_TIME,
                "the firmware hangs, with no watchdog");
        return added;
    }

    private int carryOut(Access access) {
        if ((access.address & -FlashInterface.MEMORY_BYTES) == FlashInterface.MEMORY) {
            accessesSinceSleep = 0;
            chip.flash.program(access.address, access.bytes, access.storedValue());
            return 0;
        }
        require(access.bytes == Integer.BYTES, "a register was not accessed as a whole word");
        if (access.isLoad) {
            idReads += access.address == Adc.FACTORY_DATA ? 1 : 0;
            return chip.read(access.address);
        }
        chip.write(access.address, access.storedValue());
        return 0;
    }

    private void sleep(int[] registers, boolean tickIsPending, BooleanSupplier goesOn) {
        repeats = 0;
        accessesSinceSleep = 0;
        longRunsSinceSleep = 0;
        if (chip.choosesStandby()) {
            chip.enterStandby();
            inStandby = true;
        } else {
            require(chip.ticking, "the core sleeps with SysTick stopped");
            gdb.setRegister(GdbStub.PC, registers[GdbStub.PC] + 2);
            if (tickIsPending || chip.usart.deliverOne() || chip.exti.hasEdge()) {
                skipper.spoilTrial();
            } else {
                sleepThrough(chip.usart.toBoard.isEmpty() ? skipper.idleTicks(registers, stops) : 0, goesOn);
            }
        }
    }

    /** Sleeps to the next tick or edge, and through up to this many more ticks while nobody has anything to see. */
    private void sleepThrough(long idleTicks, BooleanSupplier goesOn) {
        int ticks = 0;
        boolean heardHost;
        do {
            long tick = chip.time.nextTick();
            heardHost = passAwake(Math.min(tick, chip.nets.nextChange(nanos())), McuState.WAITING);
            ticks += nanos() == tick ? 1 : 0;
        } while (!chip.exti.hasEdge()
                && !heardHost
                && (ticks == 0 || (ticks <= idleTicks && !chip.watchdog.hasRunOut() && goesOn.getAsBoolean())));
        if (ticks > 0) {
            skipper.skip(ticks - 1);
            qemu.raiseSysTick();
        }
    }

    /** Lets time pass while the core runs. It can hold only one tick. */
    private void work(long untilNanos) {
        long tick = chip.time.nextTick();
        while (nanos() < untilNanos) {
            passAwake(untilNanos, McuState.RUNNING);
        }
        if (chip.ticking && nanos() >= tick) {
            qemu.raiseSysTick();
        }
    }

    /** Returns true if a byte from the host has arrived. */
    private boolean passAwake(long towardsNanos, McuState state) {
        long from = nanos();
        long tick = chip.time.nextTick();
        chip.passTowards(towardsNanos, state);
        awakeNanos += nanos() - from;
        if (nanos() >= tick) {
            accessesSinceTick = 0;
            instructionsSinceTick = 0;
            chip.usart.startMillisecond();
            return chip.usart.deliverOne();
        }
        return false;
    }

    private void rest(long deadline) {
        if (chip.rest(deadline)) {
            restart(Rcc.WAKE_FLAGS);
            ram.spoil();
        }
    }

    private void restart(int resetFlags) {
        ram.measure();
        qemu.reset();
        endings.restart();
        starts += inStandby || resetFlags == Rcc.POWER_ON_FLAGS ? 1 : 0;
        accessesSinceSleep = 0;
        longRunsSinceSleep = 0;
        chip.reset(resetFlags);
        inStandby = false;
    }

    private int halfwordAt(int address) {
        int position = address - FlashInterface.MEMORY;
        require(position >= 0 && position < program.limit() - 1, "the core is running outside the program");
        return program.getChar(position);
    }

    @Override
    public void close() throws IOException {
        qemu.close();
    }
}
