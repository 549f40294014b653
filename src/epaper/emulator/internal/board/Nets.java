package epaper.emulator.internal.board;

import epaper.emulator.I2cTarget;
import epaper.emulator.PinDriver;
import epaper.emulator.PinDriver.Level;
import epaper.emulator.internal.Environment;
import epaper.hal.Gpio;

/** The lines outside the microcontroller. A program on the JVM and an image in QEMU both drive them. */
public final class Nets {
    public static final int PINS = 9 * 16;
    public static final int SPI_INPUT = Gpio.PA + 6;
    public static final int I2C_CLOCK = Gpio.PB + 10;
    public static final int I2C_DATA = Gpio.PB + 11;
    private static final int FIRST_ADDRESS = 0x08;
    private static final int LAST_ADDRESS = 0x77;
    private static final int UNDRIVEN_BYTE = 0xFF;

    /** From {@link Gpio#LED} on. */
    private static final int[] NAMED = {
        Gpio.PB + 4, Gpio.PC + 13, Gpio.PB + 12, Gpio.PC + 6, Gpio.PB + 14, Gpio.PC + 7, Gpio.PB + 15
    };

    /** By port: the serial wake, the panel and the debugger; the serial line; the crystal. */
    private static final int[] TAKEN = {0x60BF, 0x00C0, 0xC000};

    public final PushButton button = new PushButton();
    public volatile int dataHeldForPulses;
    public volatile boolean clockHeld;
    public volatile boolean i2cDisturbed;
    public volatile boolean spiStalled;

    private final Net[] byPin = new Net[PINS];

    /** Empty until it is used, since a simulated shop has thousands of boards without any. */
    private I2cTarget[] i2cTargets = new I2cTarget[0];

    /** The nets that exist, replaced and never changed. */
    private volatile Net[] all = new Net[0];

    public static Nets of(Wired wiring) {
        return wiring.nets;
    }

    public Nets() {
        at(Gpio.BUTTON).driver = button;
        at(I2C_CLOCK).driver = new PinDriver() {
            @Override
            public Level level(long nanos) {
                return clockHeld ? Level.LOW : Level.FLOATING;
            }

            @Override
            public void driven(Level level, long nanos) {
                if (level == Level.LOW) {
                    pulseI2cClock();
                }
            }
        };
        at(I2C_DATA).driver = new PinDriver() {
            @Override
            public Level level(long nanos) {
                return dataHeldForPulses > 0 ? Level.LOW : Level.FLOATING;
            }
        };
    }

    public static int pinOf(int name) {
        if (name >= Gpio.LED && name < Gpio.LED + NAMED.length) {
            return NAMED[name - Gpio.LED];
        }
        return name >= 0 && name < PINS ? name : Gpio.NO_PIN;
    }

    public static boolean isTaken(int pin) {
        return pin / 16 < TAKEN.length && (TAKEN[pin / 16] >> (pin % 16) & 1) != 0;
    }

    public static String nameOf(int pin) {
        return "P" + (char) ('A' + pin / 16) + pin % 16;
    }

    static void checkAddress(int address) {
        if (address < FIRST_ADDRESS || address > LAST_ADDRESS) {
            throw new IllegalArgumentException("an I2C address has 7 bits, 0x08 to 0x77; halve one that has 8");
        }
    }

    public synchronized Net at(int name) {
        int pin = pinOf(name);
        if (pin == Gpio.NO_PIN) {
            throw new IllegalArgumentException("there is no pin " + name + "; write one as Gpio.PB + 3");
        }
        if (byPin[pin] == null) {
            Net[] more = new Net[all.length + 1];
            System.arraycopy(all, 0, more, 1, all.length);
            more[0] = new Net();
            byPin[pin] = more[0];
            all = more;
        }
        return byPin[pin];
    }

    public void attachI2c(int address, I2cTarget target) {
        checkAddress(address);
        if (i2cTargets.length == 0) {
            i2cTargets = new I2cTarget[LAST_ADDRESS + 1];
        }
        i2cTargets[address] = target;
    }

    /** Returns null if there is none. */
    public I2cTarget i2cTarget(int address) {
        return address < i2cTargets.length ? i2cTargets[address] : null;
    }

    /** SCL has pulsed outside a transfer. */
    void pulseI2cClock() {
        int left = dataHeldForPulses;
        if (left > 0 && left != Integer.MAX_VALUE) {
            dataHeldForPulses = left - 1;
        }
    }

    /** Clocks a byte to every device that is selected, and returns what is on the line back, which has a pull-up. */
    public int exchange(int value, int hertz, int mode, long nanos) {
        int answer = UNDRIVEN_BYTE;
        for (Net net : all) {
            if (net.spiTarget != null && net.output == Level.LOW) {
                answer &= net.spiTarget.exchange(value, hertz, mode, nanos);
            }
        }
        return answer;
    }

    /** Returns true if a device on the panel's bus is selected. */
    public boolean isAnySelected() {
        for (Net net : all) {
            if (net.spiTarget != null && net.output == Level.LOW) {
                return true;
            }
        }
        return false;
    }

    /** Returns the next time at which any pin may change by itself. */
    public long nextChange(long nanos) {
        long next = Environment.NEVER;
        for (Net net : all) {
            next = Math.min(next, net.nextChange(nanos));
        }
        return next;
    }

    /** Closes all pins, as a reset or Standby does. */
    public void release(long nanos) {
        for (Net net : all) {
            net.pull = null;
            net.onBus = false;
            net.latchedHigh = false;
            net.drive(Level.FLOATING, nanos);
        }
    }
}
