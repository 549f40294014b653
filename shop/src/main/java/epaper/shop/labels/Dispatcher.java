package epaper.shop.labels;

import epaper.shop.products.Sales;
import epaper.shop.store.Database;
import epaper.shop.store.NotFoundException;
import epaper.shop.store.ShopTime;
import epaper.tool.fleet.Courier;
import epaper.tool.io.BadInputException;
import epaper.tool.link.Content;
import epaper.tool.link.Delivery;
import epaper.tool.link.Delivery.Result;
import epaper.tool.link.LabelKey;
import epaper.tool.link.Visit;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Visits the labels that are due. The database is the only queue, so delivery goes on after any restart. A label has
 * one visit at a time, whose content is made when the label answers, so an older price never follows a newer one.
 */
public final class Dispatcher implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class.getName());

    /** A gateway serves many labels at once, each when it next listens. */
    private static final int PUSHES_PER_PORT = 1000;

    /** Few, so that a new price never waits long behind questions. */
    private static final int QUESTIONS_PER_PORT = 16;

    private static final int ROUND_MILLIS = 100;
    private static final int AFTER_FAULT_MILLIS = 5000;
    private static final int CLOSING_MILLIS = 30_000;
    private static final int FLASH_SECONDS = 30;

    /** Steps through the index from port to port, where DISTINCT would read every label. */
    private static final String PORTS = "WITH RECURSIVE ports (port) AS (SELECT min(port) FROM labels UNION ALL"
            + " SELECT (SELECT min(port) FROM labels WHERE port > ports.port) FROM ports WHERE port IS NOT NULL)"
            + " SELECT port FROM ports WHERE port IS NOT NULL";

    private final Database database;
    private final ShopTime time;
    private final Contents contents;
    private final Sales sales;
    private final Courier courier;
    private final Thread thread = new Thread(this::run, "dispatcher");
    private final CountDownLatch closing = new CountDownLatch(1);
    private final BlockingQueue<Errand> ended = new LinkedBlockingQueue<>();
    private final Map<String, LabelView.Led> leds = new ConcurrentHashMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    // Only the thread uses these.
    private final Set<String> visited = new HashSet<>();
    private final Map<Line, Integer> underWay = new HashMap<>();
    private final List<Errand> unstored = new ArrayList<>();

    /** The pushes of a port, or its questions. */
    private record Line(String port, boolean pending) {}

    public Dispatcher(Database database, ShopTime time, Contents contents, Sales sales, Courier courier) {
        this.database = database;
        this.time = time;
        this.contents = contents;
        this.sales = sales;
        this.courier = courier;
    }

    /** Whatever was in the way may have been mended while the server was off, so all that is open is tried at once. */
    public void start() {
        sales.catchUp();
        database.change(sql -> sql.update(
                "UPDATE labels SET due_at = 0, failures = 0 WHERE due_at > 0 AND (failures > 0 OR due_at > ?)",
                time.now().plus(Findings.IDLE_INTERVAL)));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        closing.countDown();
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            courier.close();
        }
    }

    Map<String, String> warningsByPort() {
        return courier.warnings();
    }

    LabelView.Led led(String id) {
        return leds.getOrDefault(id, LabelView.Led.NONE);
    }

    void flash(String id) {
        Map.Entry<String, LabelKey> label = database.read(sql -> sql.one(
                        "SELECT port, key FROM labels WHERE id = ?", row -> Map.entry(row.getString(1), key(row)), id))
                .orElseThrow(() -> new NotFoundException("the label " + id + " has been removed"));
        if (leds.put(id, LabelView.Led.ASKED) != LabelView.Led.ASKED) {
            send(
                    label.getKey(),
                    Visit.locate(label.getValue(), FLASH_SECONDS),
                    delivery ->
                            leds.put(id, delivery.result().isTrouble() ? LabelView.Led.FAILED : LabelView.Led.FLASHED));
        }
    }

    AutoCloseable listen(Consumer<String> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void run() {
        int pause = 0;
        try {
            while (!closing.await(pause, TimeUnit.MILLISECONDS)) {
                try {
                    storeFindings();
                    sales.catchUp();
                    database.read(sql -> sql.texts(PORTS)).forEach(this::sendDue);
                    pause = ROUND_MILLIS;
                } catch (RuntimeException | OutOfMemoryError e) {
                    LOG.log(Level.SEVERE, "delivery is held up, and will be tried again", e);
                    pause = AFTER_FAULT_MILLIS;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Results that cannot be stored, as on a full disk, are kept for the next round. */
    private void storeFindings() {
        ended.drainTo(unstored);
        if (unstored.isEmpty()) {
            return;
        }
        database.change(sql -> unstored.forEach(errand -> Findings.store(sql, time, errand)));
        List<Errand> stored = List.copyOf(unstored);
        unstored.clear();
        for (Errand errand : stored) {
            visited.remove(errand.id);
            underWay.merge(new Line(errand.port, errand.pending), -1, Integer::sum);
        }
        stored.forEach(errand -> listeners.forEach(listener -> tell(listener, errand.id)));
    }

    private static void tell(Consumer<String> listener, String id) {
        try {
            listener.accept(id);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "a listener failed for " + id, e);
        }
    }

    private void sendDue(String port) {
        sendDue(new Line(port, true), PUSHES_PER_PORT);
        sendDue(new Line(port, false), QUESTIONS_PER_PORT);
    }

    private void sendDue(Line line, int most) {
        int busy = underWay.getOrDefault(line, 0);
        if (busy == most) {
            return;
        }
        List<Runnable> starts = database.read(sql -> sql
                .texts(
                        "SELECT id FROM labels WHERE port = ? AND pending = ? AND due_at <= ? ORDER BY due_at LIMIT ?",
                        line.port,
                        line.pending,
                        time.now(),
                        most + QUESTIONS_PER_PORT)
                .stream()
                .filter(id -> !visited.contains(id))
                .limit(most - busy)
                .map(id -> sql.one(
                                "SELECT key, wanted, sign IS NOT NULL FROM labels WHERE id = ?",
                                row -> prepare(new Errand(id, line.port, row.getLong(2), line.pending), row),
                                id)
                        .orElseThrow())
                .toList());
        starts.forEach(Runnable::run);
    }

    private Runnable prepare(Errand errand, ResultSet row) throws SQLException {
        // Pushing a sign that the label has sends only the time, which keeps its playlist right.
        boolean push = errand.pending || row.getBoolean(3);
        Optional<LabelKey> key = LabelKey.ofImage(row.getBytes("key"));
        Consumer<Delivery> end = delivery -> {
            errand.delivery = delivery;
            ended.add(errand);
        };
        return () -> {
            visited.add(errand.id);
            underWay.merge(new Line(errand.port, errand.pending), 1, Integer::sum);
            if (key.isEmpty()) {
                end.accept(Delivery.without(Result.FAILED, "its key is damaged; add the label again"));
            } else {
                send(
                        errand.port,
                        push ? Visit.push(key.get(), panel -> make(errand, panel)) : Visit.status(key.get()),
                        end);
            }
        };
    }

    private Content make(Errand errand, String panel) {
        Contents.Made made = contents.make(errand.id, panel);
        errand.made = made;
        return made.drawing().content();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Faults become results, and taking a result cannot fail.
    private void send(String port, Visit visit, Consumer<Delivery> end) {
        courier.send(port, visit.time(time::local))
                .exceptionally(fault -> {
                    if (closing.getCount() > 0) {
                        LOG.log(Level.SEVERE, "the visit to " + visit.id() + " broke off", fault);
                    }
                    return Delivery.without(Result.FAILED, "internal error, please report it: " + fault);
                })
                .thenAccept(end);
    }

    private static LabelKey key(ResultSet row) throws SQLException {
        return LabelKey.ofImage(row.getBytes("key"))
                .orElseThrow(() -> new BadInputException("its key is damaged; add the label again"));
    }
}
