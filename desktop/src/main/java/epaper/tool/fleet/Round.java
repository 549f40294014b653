package epaper.tool.fleet;

import epaper.tool.io.BadInputException;
import epaper.tool.link.Delivery;
import epaper.tool.link.Delivery.Result;
import epaper.tool.link.LabelKey;
import epaper.tool.link.Visit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Visits the labels of a device list, and tells how far it has got. */
public record Round(KeyFolder keys, Courier.Ports ports, Consumer<String> progress) {
    private static final int PROGRESS_STEP_PERCENT = 25;

    /** Returns the deliveries in the devices' order. */
    public Map<Device, Delivery> run(List<Device> devices, BiFunction<Device, LabelKey, Visit> visits) {
        Courier courier = new Courier(ports);
        try (courier) {
            AtomicInteger ended = new AtomicInteger();
            Map<Device, CompletableFuture<Delivery>> results = new LinkedHashMap<>();
            for (Device device : devices) {
                results.put(device, start(courier, device, visits).thenApply(delivery -> {
                    progress.accept("[" + ended.incrementAndGet() + "/" + devices.size() + "] " + device.id() + " "
                            + DeliveryText.result(delivery));
                    return delivery;
                }));
            }
            Map<Device, Delivery> deliveries = new LinkedHashMap<>();
            results.forEach((device, result) -> deliveries.put(device, result.join()));
            return deliveries;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            courier.warnings().values().forEach(warning -> progress.accept("warning: " + warning));
        }
    }

    private CompletableFuture<Delivery> start(
            Courier courier, Device device, BiFunction<Device, LabelKey, Visit> visits) {
        try {
            Visit visit = visits.apply(device, keys.read(device.id()));
            if (device.port().isEmpty()) {
                throw new BadInputException("it has no port in the device list; fill that in, or give --port");
            }
            AtomicInteger shown = new AtomicInteger();
            return courier.send(device.port(), visit.progress(percent -> {
                if (percent >= shown.get() + PROGRESS_STEP_PERCENT) {
                    shown.set(percent);
                    progress.accept(device.id() + " " + percent + "%");
                }
            }));
        } catch (BadInputException e) {
            return CompletableFuture.completedFuture(Delivery.without(Result.FAILED, e.getMessage()));
        }
    }
}
