package epaper.mock;

import com.is2t.hil.HIL;
import com.is2t.hil.NativeInterface;
import epaper.emulator.Emulator;
import epaper.emulator.Fault;
import epaper.emulator.SimulatedBoard;
import epaper.emulator.internal.board.MicroEjPins;
import epaper.emulator.internal.board.Nets;
import epaper.hal.Gpio;
import epaper.hal.Power;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The one board of a simulation. Java threads take turns at it, and its clock follows real time, so that a program
 * which polls between calls of {@code Thread.sleep} sees the panel get on.
 */
public final class MockBoard {
    /** What a wait can end on. */
    public enum Event {
        NONE,
        BUSY_LOW,
        BUSY_HIGH,
        SERIAL,
        PIN_LOW,
        PIN_HIGH,
        /** The host calls, or the button is pressed if it may end Standby. */
        WAKE
    }

    /** TCP has no baud rate, so this is far more than a UART's buffer. What comes on top is lost, as there. */
    private static final int RECEIVER_BYTES = 65536;

    private static final int LARGEST_KEY_FILE_BYTES = 256;

    private static MockBoard instance;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Queue<Byte> received = new ArrayDeque<>();
    private final Turn turn = new Turn();
    private final boolean fast = Options.flag("fast", false);
    private final SimulatedBoard board = newBoard();
    private final Emulator panel = board.emulator();
    private final MicroEjPins pins = new MicroEjPins(board, Nets.of(board.wiring()));
    private final Nets nets = Nets.of(board.wiring());
    private final HostPort host;
    private long caughtUpAtNanos;
    private boolean buttonWakes;
    private int pressesBeforeStandby;
    private long plannedPressNanos;

    private MockBoard() {
        flashKey();
        injectFault();
        GlassView view = new GlassView(board.panelId(), panel.glass());
        panel.addListener(view);
        board.wiring().attachPin(Gpio.LED, view.led());
        attachDevices();
        host = HostPort.open(new HostPort.Receiver() {
            @Override
            public void received(byte[] bytes, int count) {
                try (Turn mine = begin()) {
                    mine.deliver(bytes, count);
                }
            }
        });
        caughtUpAtNanos = System.nanoTime();
    }

    /** Returns the board, which the first call makes from the options. */
    public static synchronized MockBoard instance() {
        if (instance == null) {
            instance = new MockBoard();
        }
        return instance;
    }

    /** Gives the board to this thread until the result is closed. */
    public static Turn take() {
        return instance().begin();
    }

    /** Returns the board. Anything on it that can change needs a turn. */
    public SimulatedBoard board() {
        return board;
    }

    public void send(byte[] data, int offset, int length) {
        host.send(data, offset, length);
    }

    /** Blocks the calling Java thread, and no other, until the event holds or the time has passed. */
    public void suspend(Event event, long millis) {
        suspend(event, Gpio.NO_PIN, TimeUnit.MILLISECONDS.toNanos(millis));
    }

    /** Does the same for a level of an open pin. */
    public void suspendForPin(int pin, boolean high, long millis) {
        suspend(high ? Event.PIN_HIGH : Event.PIN_LOW, pin, TimeUnit.MILLISECONDS.toNanos(millis));
    }

    private void suspend(Event event, int pin, long nanos) {
        NativeInterface simulator = HIL.getInstance();
        // Outside the turn, since the simulator may run other threads' natives before it answers.
        simulator.notifySuspendStart();
        try (Turn mine = begin()) {
            mine.await(event, pin, panel.nanos() + nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Options.failure("a wait was interrupted", e);
        } finally {
            simulator.notifySuspendEnd();
        }
    }

    /** Returns as a restart does. The bytes that end Standby are lost, as on the board. */
    public void standby(long nanos) {
        try (Turn mine = begin()) {
            mine.dropReceived();
            nets.release(mine.board().emulator().nanos());
            pressesBeforeStandby = nets.button.presses();
            plannedPressNanos = nets.button.nextPress(panel.nanos());
        }
        suspend(Event.WAKE, Gpio.NO_PIN, nanos);
        try (Turn mine = begin()) {
            boolean called = mine.dropReceived();
            board.restart(isWokenByButton() ? Power.WAKE_BUTTON : called ? Power.WAKE_LINK : Power.WAKE_TIMER);
            buttonWakes = false;
        }
    }

    private boolean isWokenByButton() {
        return buttonWakes && (nets.button.presses() != pressesBeforeStandby || panel.nanos() >= plannedPressNanos);
    }

    @SuppressWarnings("LockNotBeforeTry") // Turn.close unlocks.
    private Turn begin() {
        lock.lock();
        return turn;
    }

    private void catchUp() {
        long now = System.nanoTime();
        long elapsed = Math.max(0, now - caughtUpAtNanos);
        caughtUpAtNanos = now;
        panel.advanceNanos(elapsed);
    }

    private static SimulatedBoard newBoard() {
        String id = Options.text("panel", null);
        if (id == null) {
            throw Options.bad("panel", "it is not set; give a panel such as 2in9 (Architecture 8.3 or later)", null);
        }
        try {
            OwnPanel.define();
            return new SimulatedBoard(id);
        } catch (IllegalArgumentException e) {
            throw Options.bad("panel", e.getMessage(), e);
        }
    }

    private void injectFault() {
        String name = Options.text("fault", null);
        try {
            if (name != null) {
                panel.inject(Fault.named(name));
            }
        } catch (IllegalArgumentException e) {
            throw Options.bad("fault", e.getMessage(), e);
        }
    }

    private void attachDevices() {
        String name = Options.text("devices", null);
        try {
            if (name != null) {
                Class.forName(name).getMethod("attach", SimulatedBoard.class).invoke(null, board);
            }
        } catch (InvocationTargetException e) {
            throw Options.bad("devices", name + ".attach threw " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw Options.bad("devices", "the mock has no " + name + " with a public static attach(SimulatedBoard)", e);
        }
    }

    private void flashKey() {
        String name = Options.text("key", null);
        if (name == null) {
            return;
        }
        try {
            Path file = Paths.get(name);
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_KEY_FILE_BYTES) {
                throw Options.bad("key", file.toAbsolutePath() + " is not a file that `epaper key` wrote", null);
            }
            byte[] image = Files.readAllBytes(file);
            board.flash().program(0, image, 0, image.length);
        } catch (IOException | InvalidPathException e) {
            throw Options.bad("key", "cannot read " + name, e);
        }
    }

    /** One thread's use of the board. */
    public final class Turn implements AutoCloseable {
        private Turn() {}

        public SimulatedBoard board() {
            catchUp();
            return board;
        }

        public MicroEjPins pins() {
            catchUp();
            return pins;
        }

        public void letButtonWake() {
            buttonWakes = true;
        }

        /** Takes what the host has sent, and returns the count. */
        public int receive(byte[] into, int offset, int length) {
            int count = Math.min(length, received.size());
            for (int i = 0; i < count; i++) {
                into[offset + i] = received.remove();
            }
            return count;
        }

        /** Whatever this thread did may be what another waits for. */
        @Override
        public void close() {
            changed.signalAll();
            lock.unlock();
        }

        private void deliver(byte[] bytes, int count) {
            for (int i = 0; i < count && received.size() < RECEIVER_BYTES; i++) {
                received.add(bytes[i]);
            }
        }

        private boolean dropReceived() {
            boolean any = !received.isEmpty();
            received.clear();
            return any;
        }

        private void await(Event event, int pin, long deadlineNanos) throws InterruptedException {
            for (catchUp(); !holds(event, pin) && panel.nanos() < deadlineNanos; catchUp()) {
                long untilEdge = panel.nanosUntilBusyChanges();
                long left = Math.min(deadlineNanos, nets.nextChange(panel.nanos())) - panel.nanos();
                long step = untilEdge < 0 ? left : Math.min(left, Math.max(1, untilEdge));
                // A host lives in real time, so a wait for it is never cut short.
                if (fast && event != Event.SERIAL && event != Event.WAKE) {
                    panel.advanceNanos(step);
                } else {
                    changed.awaitNanos(step);
                }
            }
        }

        private boolean holds(Event event, int pin) {
            switch (event) {
                case SERIAL:
                    return !received.isEmpty();
                case WAKE:
                    return !received.isEmpty() || isWokenByButton();
                case PIN_LOW:
                case PIN_HIGH:
                    return nets.at(pin).readsHigh(panel.nanos()) == (event == Event.PIN_HIGH);
                default:
                    return event == (panel.isBusyHigh() ? Event.BUSY_HIGH : Event.BUSY_LOW);
            }
        }
    }
}
