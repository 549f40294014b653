package epaper.tool.fleet;

import epaper.tool.gateway.GatewayRoute;
import epaper.tool.link.Delivery;
import epaper.tool.link.Patience;
import epaper.tool.link.Route;
import epaper.tool.link.SerialRoute;
import epaper.tool.link.Visit;
import epaper.tool.link.Wire;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** Makes visits on all ports at once. No label and no port can stop the rest, and any thread may use it. */
public final class Courier implements AutoCloseable {
    private final Ports ports;
    private final Map<String, Lane> lanes = new HashMap<>();
    private boolean closed;

    /** Opens the route that a port's name stands for. */
    public interface Ports {
        Route open(String port) throws IOException;
    }

    public Courier(Ports ports) {
        this.ports = ports;
    }

    /** Returns the ports that a device list can name. */
    public static Ports ports(int baud, Patience patience) {
        return ports(name -> Wire.open(name, baud), patience);
    }

    /** Likewise, over other kinds of wire. */
    public static Ports ports(Wire.Opener wires, Patience patience) {
        return port -> port.startsWith(GatewayRoute.PREFIX)
                ? GatewayRoute.open(port, wires)
                : new SerialRoute(wires.open(port), patience);
    }

    /**
     * Returns the visit's result, whose listeners run on the port's thread. Visits to one label on one port are made in
     * the order in which they were sent.
     */
    public CompletableFuture<Delivery> send(String port, Visit visit) {
        Lane lane;
        synchronized (this) {
            lane = closed ? null : lanes.computeIfAbsent(port, name -> new Lane(name, ports));
        }
        if (lane == null || !lane.offer(visit)) {
            visit.result().cancel(false);
        }
        return visit.result();
    }

    /** Returns, by port, what was wrong with each route that worked all the same when it was last used. */
    public synchronized Map<String, String> warnings() {
        Map<String, String> warnings = new TreeMap<>();
        lanes.forEach((port, lane) -> lane.warning().ifPresent(warning -> warnings.put(port, warning)));
        return warnings;
    }

    /** Cancels the visits that remain, and closes the ports. */
    @Override
    public void close() {
        List<Lane> open;
        synchronized (this) {
            closed = true;
            open = List.copyOf(lanes.values());
        }
        open.forEach(Lane::stop);
        open.forEach(Lane::awaitEnd);
    }
}
