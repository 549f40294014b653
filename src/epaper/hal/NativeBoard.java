package epaper.hal;

/** The hardware. MicroEJ and the open toolchain both run this binding, on the same C functions. */
final class NativeBoard implements IoBoard {
    private static final int LONGEST_PANEL_ID = 32;

    private final Spi spi = new NativeSpi();
    private final Clock clock = new NativeClock();
    private final Flash flash = new NativeFlash();
    private final RetainedMemory retainedMemory = new NativeRetainedMemory();
    private final Serial serial = new NativeSerial();
    private final NativePower power = new NativePower();
    private final PanelPins pins;

    // Made on demand, so that the open toolchain links only those that a program asks for.
    private NativeGpio gpio;
    private I2c i2c;
    private WallClock wallClock;
    private FineTimer fineTimer;
    private RetainedMemory backupRam;

    NativeBoard() {
        BoardNatives.open();
        pins = new NativePins();
    }

    @Override
    public String panelId() {
        byte[] ascii = new byte[LONGEST_PANEL_ID];
        // Not new String(bytes), which would link a character set decoder.
        char[] id = new char[NativeStatus.require(BoardNatives.panelId(ascii))];
        for (int i = 0; i < id.length; i++) {
            id[i] = (char) ascii[i];
        }
        return new String(id);
    }

    @Override
    public long serialNumber() {
        return BoardNatives.serialNumber();
    }

    @Override
    public Spi spi() {
        return spi;
    }

    @Override
    public PanelPins pins() {
        return pins;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public Sensors sensors() {
        return power;
    }

    @Override
    public Flash flash() {
        return flash;
    }

    @Override
    public RetainedMemory retainedMemory() {
        return retainedMemory;
    }

    @Override
    public Serial serial() {
        return serial;
    }

    @Override
    public Power power() {
        return power;
    }

    @Override
    public NativeGpio gpio() {
        if (gpio == null) {
            gpio = new NativeGpio();
        }
        return gpio;
    }

    @Override
    public Button button() {
        gpio().openInput(Gpio.BUTTON, Gpio.PULL_UP);
        return gpio;
    }

    @Override
    public I2c i2c() {
        if (i2c == null) {
            i2c = new NativeI2c();
        }
        return i2c;
    }

    @Override
    public SpiDevice spiDevice(int chipSelect, int limitHertz, int mode) {
        return new NativeSpiDevice(chipSelect, limitHertz, mode);
    }

    @Override
    public WallClock wallClock() {
        if (wallClock == null) {
            wallClock = new NativeWallClock();
        }
        return wallClock;
    }

    @Override
    public FineTimer fineTimer() {
        if (fineTimer == null) {
            fineTimer = new NativeFineTimer(power);
        }
        return fineTimer;
    }

    @Override
    public RetainedMemory backupRam() {
        if (backupRam == null) {
            backupRam = new NativeBackupRam();
        }
        return backupRam;
    }
}
