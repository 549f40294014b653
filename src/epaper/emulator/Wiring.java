package epaper.emulator;

import epaper.emulator.internal.Environment;
import epaper.emulator.internal.board.Nets;
import epaper.emulator.internal.board.SerialLine;
import epaper.emulator.internal.board.Wired;
import epaper.hal.Gpio;

/**
 * What is wired to a {@link SimulatedBoard} besides its panel, on the pins that {@code board_config.h} has by default.
 * Pins are numbered or named as in {@link Gpio}. Any thread may use the button and look at the LED. Attach devices
 * before the program starts, or on its thread. Methods that change something return this.
 */
public final class Wiring extends Wired {
    /** For {@link #holdI2cDataLow}: no number of clock pulses frees the line. */
    public static final int FOR_EVER = Integer.MAX_VALUE;

    final Nets nets = Nets.of(this);
    private final SerialLine line;

    Wiring(SerialLine line) {
        super(new Nets());
        this.line = line;
    }

    /** Puts a device on the I2C bus at a 7-bit address, or with null takes it off. */
    public Wiring attachI2c(int address, I2cTarget target) {
        nets.attachI2c(address, target);
        return this;
    }

    /** Puts a device on the panel's bus, or with null takes it off. */
    public Wiring attachSpi(int chipSelect, SpiTarget target) {
        nets.at(chipSelect).spiTarget = target;
        return this;
    }

    /** Puts a driver on a pin, or with null takes it off. */
    public Wiring attachPin(int pin, PinDriver driver) {
        nets.at(pin).driver = driver;
        return this;
    }

    /** Holds a pin at a level from outside, as a switch does. It replaces the pin's driver. */
    public Wiring setLevel(int pin, final PinDriver.Level level) {
        return attachPin(pin, new PinDriver() {
            @Override
            public Level level(long nanos) {
                return level;
            }
        });
    }

    /** Returns what the program does to a pin. */
    public PinDriver.Level outputOf(int pin) {
        return nets.at(pin).output;
    }

    /** Returns true while the LED is lit. */
    public boolean isLedOn() {
        return outputOf(Gpio.LED) == PinDriver.Level.HIGH;
    }

    /** Returns how often the LED has been lit. */
    public int ledFlashes() {
        return nets.at(Gpio.LED).rises();
    }

    /** Presses the button or lets it go, now. A {@link BoardHook} that does so in Standby must then return. */
    public Wiring setButton(boolean pressed) {
        nets.button.set(pressed);
        line.disturb();
        return this;
    }

    /** Plans a press of the button, at a virtual time counted from the board's creation. */
    public Wiring pressButtonAt(long millis, int forMillis) {
        if (millis < 0 || forMillis < 1 || millis > Environment.NEVER / Environment.NANOS_PER_MILLI - forMillis) {
            throw new IllegalArgumentException("no press can start at " + millis + " ms and last " + forMillis);
        }
        nets.button.plan(millis * Environment.NANOS_PER_MILLI, (millis + forMillis) * Environment.NANOS_PER_MILLI);
        return this;
    }

    /**
     * Holds SDA low until SCL has pulsed this often, as a device does that was cut off in the middle of a byte. A board
     * tries nine pulses for each transfer. 0 lets the line go.
     */
    public Wiring holdI2cDataLow(int pulses) {
        nets.dataHeldForPulses = Math.max(0, pulses);
        return this;
    }

    /** Holds SCL low, as a short circuit or a missing pull-up does, or lets it go. */
    public Wiring holdI2cClockLow(boolean held) {
        nets.clockHeld = held;
        return this;
    }

    /** Makes the next I2C transfer lose the bus while it sends the address, as noise or a second controller does. */
    public Wiring disturbI2c() {
        nets.i2cDisturbed = true;
        return this;
    }

    /** Stalls the microcontroller's SPI in the next transfer to a further device, until the board resets it. */
    public Wiring stallSpi() {
        nets.spiStalled = true;
        return this;
    }
}
