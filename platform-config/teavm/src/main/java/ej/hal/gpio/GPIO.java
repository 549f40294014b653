package ej.hal.gpio;

import epaper.emulator.SimulatedBoard;
import epaper.emulator.internal.board.MicroEjPins;
import epaper.emulator.internal.board.Nets;
import epaper.hal.Boards;
import org.teavm.interop.Import;
import org.teavm.interop.PlatformMarker;

/** MicroEJ HAL's interface. In an image it calls the C that MicroEJ would call, and on a JVM the simulated board. */
public class GPIO {
    public enum Mode {
        DIGITAL_INPUT,
        DIGITAL_INPUT_PULLUP,
        DIGITAL_OUTPUT,
        ANALOG_INPUT,
        ANALOG_OUTPUT
    }

    public static void setMode(int port, int pin, Mode mode) {
        if (isImage()) {
            require(setPinMode(port, pin, mode.ordinal()));
        } else {
            simulated().setMode(port, pin, mode.ordinal());
        }
    }

    public static boolean getDigitalValue(int port, int pin) {
        return isImage() ? require(readDigital(port, pin)) != 0 : simulated().read(port, pin);
    }

    public static void setDigitalValue(int port, int pin, boolean value) {
        if (isImage()) {
            require(writeDigital(port, pin, value ? 1 : 0));
        } else {
            simulated().write(port, pin, value);
        }
    }

    public static int getAnalogValue(int port, int pin) {
        return isImage() ? require(readAnalog(port, pin)) : simulated().readAnalogue(port, pin);
    }

    public static void setAnalogValue(int port, int pin, int percentage) {
        require(isImage() ? writeAnalog(port, pin, percentage) : -1);
    }

    /** TeaVM takes this for true, and drops the branches that are for a JVM. */
    @PlatformMarker
    private static boolean isImage() {
        return false;
    }

    private static MicroEjPins simulated() {
        if (Boards.current() instanceof SimulatedBoard board) {
            return new MicroEjPins(board, Nets.of(board.wiring()));
        }
        throw new UnsupportedOperationException("on a JVM, ej.hal.gpio.GPIO needs a SimulatedBoard");
    }

    private static int require(int result) {
        if (result < 0) {
            throw new IllegalArgumentException("no such pin, or it lacks this function");
        }
        return result;
    }

    @Import(name = "LLHAL_GPIO_IMPL_setPinMode")
    private static native int setPinMode(int port, int pin, int mode);

    @Import(name = "LLHAL_GPIO_IMPL_getDigitalValue")
    private static native int readDigital(int port, int pin);

    @Import(name = "LLHAL_GPIO_IMPL_setDigitalValue")
    private static native int writeDigital(int port, int pin, int value);

    @Import(name = "LLHAL_GPIO_IMPL_getAnalogValue")
    private static native int readAnalog(int port, int pin);

    @Import(name = "LLHAL_GPIO_IMPL_setAnalogValue")
    private static native int writeAnalog(int port, int pin, int percentage);
}
