package epaper.driver.internal;

import epaper.hal.Clock;
import epaper.hal.PanelPins;
import epaper.hal.PanelPort;
import epaper.hal.Sensors;
import epaper.hal.Spi;

/** A port on which the driver treats a refresh that ended early as a failure, for a caller that will repeat it. */
public final class StrictPort implements PanelPort {
    private final PanelPort port;

    public StrictPort(PanelPort port) {
        this.port = port;
    }

    @Override
    public Spi spi() {
        return port.spi();
    }

    @Override
    public PanelPins pins() {
        return port.pins();
    }

    @Override
    public Clock clock() {
        return port.clock();
    }

    @Override
    public Sensors sensors() {
        return port.sensors();
    }
}
