package epaper.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.shop.imports.ImportView;
import epaper.shop.labels.LabelState;
import epaper.shop.labels.LabelView;
import epaper.shop.products.ProductFields;
import epaper.shop.products.Stamp;
import epaper.shop.store.Json;
import epaper.tool.fleet.Device;
import epaper.tool.io.BadInputException;
import epaper.tool.link.LabelId;
import epaper.tool.link.LabelKey;
import epaper.tool.link.Patience;
import epaper.tool.link.Route;
import epaper.tool.link.SerialRoute;
import epaper.tool.link.Visit;
import epaper.tool.sim.shelf.SimulatedLabel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.junit.rules.TemporaryFolder;

/** A shop in Berlin on a set clock, whose labels are simulated and outlive its restarts. */
public final class TestShop extends TemporaryFolder {
    public static final String WHO = "tester";

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    public final SetClock clock = new SetClock("2030-03-01T09:00:00Z", ZoneId.of("Europe/Berlin"));

    /** Counts the visits that have been tried. */
    public final AtomicInteger visits = new AtomicInteger();

    /** What the route has to say of itself. */
    public volatile Optional<String> routeWarning = Optional.empty();

    private final WiredShelf shelf = new WiredShelf();
    private final Map<String, SimulatedLabel> labels = new HashMap<>();
    private volatile Consumer<Visit> beforeVisit = visit -> {};
    private Shop shop;

    public Shop shop() {
        if (shop == null) {
            shop = Shop.open(data(), ShopOptions.of(clock).withPorts(port -> route()), opened -> {});
        }
        return shop;
    }

    public Path data() {
        return getRoot().toPath().resolve("data");
    }

    /** The next use opens it again. */
    public void stop() {
        if (shop != null) {
            shop.close();
            shop = null;
        }
    }

    public void beforeEachVisit(Consumer<Visit> action) {
        beforeVisit = action;
    }

    public void setReachable(boolean reachable) {
        beforeEachVisit(reachable ? visit -> {} : Visit::silence);
    }

    /** Returns the id of a new label. The SKU may be empty. */
    public String addLabel(String sku, String panel) {
        LabelKey key = LabelKey.generate(new LabelId(0xABCD_0000_0001L + labels.size()));
        labels.put(key.id().toString(), shelf.add(key, panel));
        shop().labels().add(List.of(new Device(key.id(), sku, "line", "")), id -> key, WHO);
        return key.id().toString();
    }

    public SimulatedLabel label(String id) {
        return labels.get(id);
    }

    /** Asks the label itself, past the server. */
    public String priceOnGlass(String id) {
        try {
            return new SerialRoute(label(id).wire(), Patience.DEFAULT)
                    .finish(Visit.status(label(id).key()))
                    .product()
                    .map(price -> price.amount().toPlainString())
                    .orElse("none");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void put(String sku, String name, long cents) {
        shop().products().put(sku, ProductFields.of(name, cents, "EUR"), Stamp.NONE, WHO);
    }

    public void reprice(String sku, long cents) {
        shop().products().patch(sku, ProductFields.price(cents), Stamp.NONE, WHO);
    }

    /** Returns the price after all that is due has happened. */
    public long price(String sku) {
        shop().sales().catchUp();
        return shop().products().get(sku).priceMinor();
    }

    public ImportView draft(String csv) {
        return shop().imports().draft("till.csv", csv.getBytes(UTF_8), WHO);
    }

    public ImportView approve(ImportView draft) {
        return shop().imports().approve(draft.id(), draft.preview(), true, Set.of(), WHO);
    }

    public LabelView await(String id, LabelState state) {
        return await(id, label -> label.state() == state && (label.lastHeard() != null || label.problem() != null));
    }

    public LabelView await(String id, Predicate<LabelView> wanted) {
        return await(() -> shop().labels().get(id), wanted);
    }

    public static <T> T await(Supplier<T> value, Predicate<T> wanted) {
        long end = System.nanoTime() + Long.getLong("epaper.patience", PATIENCE.toSeconds()) * 1_000_000_000;
        while (true) {
            T now = value.get();
            if (wanted.test(now)) {
                return now;
            }
            assertTrue("still " + now, end - System.nanoTime() > 0);
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        }
    }

    /** Takes fields as the API does. */
    public static ProductFields fields(String json) {
        return Json.read(json, ProductFields.class);
    }

    public static BufferedImage image(byte[] png) {
        try {
            return ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void assertSamePixels(BufferedImage expected, BufferedImage actual) {
        int width = expected.getWidth();
        int height = expected.getHeight();
        assertEquals(List.of(width, height), List.of(actual.getWidth(), actual.getHeight()));
        assertArrayEquals(
                expected.getRGB(0, 0, width, height, null, 0, width),
                actual.getRGB(0, 0, width, height, null, 0, width));
    }

    public static void assertRefused(String words, Runnable request) {
        String message = assertThrows(BadInputException.class, request::run).getMessage();
        assertTrue(message, message.contains(words));
    }

    @Override
    protected void after() {
        stop();
        shelf.close();
        super.after();
    }

    private Route route() {
        Route real = shelf.route();
        return new Route() {
            @Override
            public void add(Visit visit) {
                visits.incrementAndGet();
                beforeVisit.accept(visit);
                if (!visit.isOver()) {
                    real.add(visit);
                }
            }

            @Override
            public boolean work() throws IOException {
                return real.work();
            }

            @Override
            public Optional<String> warning() {
                return routeWarning;
            }

            @Override
            public void close() throws IOException {
                real.close();
            }
        };
    }
}
