package epaper.shop.labels;

import epaper.shop.designs.DesignNames;
import epaper.shop.designs.Drawing;
import epaper.shop.designs.ShopSigns;
import epaper.shop.designs.ShopTemplates;
import epaper.shop.products.History;
import epaper.shop.products.Products;
import epaper.shop.store.Database;
import epaper.shop.store.NotFoundException;
import epaper.shop.store.Page;
import epaper.shop.store.Scans;
import epaper.shop.store.Search;
import epaper.shop.store.ShopTime;
import epaper.shop.store.Sql;
import epaper.shop.store.Wishes;
import epaper.tool.fleet.Device;
import epaper.tool.io.BadInputException;
import epaper.tool.link.LabelId;
import epaper.tool.link.LabelKey;
import epaper.tool.table.Cell;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The shop's labels, as staff find and change them. A code is a label's id as it was scanned or typed. */
public final class Labels {
    private static final int MAX_NAME_CHARS = 100;

    private final Database database;
    private final ShopTime time;
    private final Contents contents;
    private final Dispatcher dispatcher;

    /** A serial port or gateway, and how many of its labels did not answer when they were last called. */
    public record Port(String name, int labels, int silent, Instant lastHeard) {}

    public Labels(Database database, ShopTime time, Contents contents, Dispatcher dispatcher) {
        this.database = database;
        this.time = time;
        this.contents = contents;
        this.dispatcher = dispatcher;
    }

    public LabelView get(String code) {
        return database.read(sql -> view(sql, existing(sql, code)));
    }

    /** Searches ids, names, ports and products, with problems first. The state may be null. */
    public Page<LabelView> search(String text, LabelState only, int offset, int limit) {
        Search search = Search.of(text, "product_search", "search");
        // Words are looked for in one pass through the table, which is quicker than going there from an index.
        String from = " FROM labels" + (search.arguments().isEmpty() ? "" : " NOT INDEXED") + " WHERE "
                + search.condition() + (only == null ? "" : " AND state = " + only.ordinal());
        return database.read(sql -> new Page<>(
                sql
                        .texts(
                                "SELECT id" + from + " ORDER BY state, id LIMIT ? OFFSET ?",
                                search.withRange(offset, limit))
                        .stream()
                        .map(id -> view(sql, id))
                        .toList(),
                sql.count("SELECT count(*)" + from, search.arguments().toArray())));
    }

    /** Passes on all labels by their ids, and holds neither all of them nor the database meanwhile. */
    public void each(Consumer<LabelView> reader) {
        for (List<LabelView> batch = after("");
                !batch.isEmpty();
                batch = after(batch.get(batch.size() - 1).id())) {
            batch.forEach(reader);
        }
    }

    public Map<LabelState, Integer> counts() {
        Map<LabelState, Integer> counts = new EnumMap<>(LabelState.class);
        return database.read(sql -> {
            for (LabelState state : LabelState.values()) {
                counts.put(state, sql.count("SELECT count(*) FROM labels WHERE state = ?", state.ordinal()));
            }
            return counts;
        });
    }

    public List<Port> ports() {
        return database.read(sql -> sql.list(
                "SELECT port, count(*), count(silence), max(heard_at) AS heard FROM labels NOT INDEXED GROUP BY port",
                row -> new Port(row.getString(1), row.getInt(2), row.getInt(3), Sql.instantOrNull(row, "heard"))));
    }

    /** Returns what is wrong with the ports in use, though their labels may all answer. */
    public List<String> warnings() {
        Map<String, String> byPort = dispatcher.warningsByPort();
        return database.read(sql -> byPort.keySet().stream()
                .filter(port -> !sql.texts("SELECT id FROM labels WHERE port = ? LIMIT 1", port)
                        .isEmpty())
                .map(byPort::get)
                .toList());
    }

    /** Returns the PNG of what the label last reported, or nothing if the server does not know that picture. */
    public Optional<byte[]> picture(String code) {
        return database.read(sql -> sql.one(
                "SELECT id, panel, glass_id = 0, png FROM labels"
                        + " LEFT JOIN pictures ON content = glass_id AND number = glass_picture WHERE id = ?",
                row -> row.getBoolean(3)
                        ? Drawing.blank(row.getString(1), row.getString(2))
                                .pictures()
                                .get(0)
                        : row.getBytes(4),
                existing(sql, code)));
    }

    /** Puts a product on a label, unless the label is known to be unable to show it. */
    public LabelView bind(String code, String productCode, String who) {
        return change(code, (sql, id) -> {
            String sku = Products.skuFor(sql, productCode);
            if (!sku.equals(view(sql, id).sku())) {
                Enrolment.bind(sql, id, sku, who, time.now());
                contents.check(sql, id);
            }
        });
    }

    /** Takes the product or sign off a label, which then shows its id again. */
    public LabelView unbind(String code, String who) {
        return change(code, (sql, id) -> {
            noteUnbound(sql, id, who, null);
            Wishes.clear(sql, "id = ?", id);
        });
    }

    public LabelView setSign(String code, String sign, String who) {
        return change(code, (sql, id) -> {
            String name = ShopSigns.existing(sql, sign);
            noteUnbound(sql, id, who, "replaced by the sign " + name);
            Wishes.clear(sql, "id = ?", id);
            sql.update("UPDATE labels SET sign = ?, product_search = ? WHERE id = ?", name, Search.index(name), id);
            contents.check(sql, id);
        });
    }

    /** Null leaves the choice to the product, or to the shop's usual template. */
    public LabelView setTemplate(String code, String template) {
        return change(code, (sql, id) -> {
            String name = DesignNames.key(template) == null ? null : ShopTemplates.existing(sql, template);
            if (sql.update("UPDATE labels SET template = ?1 WHERE id = ?2 AND template IS NOT ?1", name, id) > 0) {
                Wishes.renew(sql, "id = ? AND sku IS NOT NULL", id);
                contents.check(sql, id);
            }
        });
    }

    public LabelView rename(String code, String name) {
        String text = name == null ? "" : Cell.of(name).spelling();
        if (text.length() > MAX_NAME_CHARS) {
            throw new BadInputException("a label's name has at most " + MAX_NAME_CHARS + " characters; shorten it");
        }
        return change(
                code, (sql, id) -> Enrolment.place(sql, id, text, view(sql, id).port()));
    }

    /** Asks a label to flash its LED. Its view tells whether it did. */
    public LabelView flash(String code) {
        dispatcher.flash(get(code).id());
        return get(code);
    }

    /** Calls a label now, instead of when its turn comes. */
    public LabelView retry(String code) {
        return change(code, (sql, id) -> sql.update("UPDATE labels SET due_at = 0, failures = 0 WHERE id = ?", id));
    }

    /** Calls at once the labels of a port that were silent or are not up to date, as when its gateway is back. */
    public void retryPort(String port) {
        database.change(sql -> sql.update(
                "UPDATE labels SET due_at = 0, failures = 0 WHERE port = ? AND (pending OR silence IS NOT NULL)",
                port));
    }

    /** Forgets a label and its key. Its glass keeps what it shows. */
    public void remove(String code, String who) {
        database.change(sql -> {
            String id = existing(sql, code);
            noteUnbound(sql, id, who, "the label was removed");
            long glass = sql.number("DELETE FROM labels WHERE id = ? RETURNING glass_id", id);
            Findings.dropUnusedPictures(sql, glass);
        });
    }

    /** Adds labels with their keys, or updates them: all or none. Returns how many were new. */
    public int add(List<Device> devices, Function<LabelId, LabelKey> keys, String who) {
        return Enrolment.add(database, devices, keys, who, time.now());
    }

    /** Tells of a label after each visit to it, once the result is stored. The listener must not take long. */
    public AutoCloseable onChange(Consumer<LabelView> listener) {
        return dispatcher.listen(id -> database.read(sql -> find(sql, id)).ifPresent(listener));
    }

    private LabelView change(String code, BiConsumer<Sql, String> change) {
        return database.write(sql -> {
            String id = existing(sql, code);
            change.accept(sql, id);
            return view(sql, id);
        });
    }

    private void noteUnbound(Sql sql, String id, String who, String note) {
        LabelView label = view(sql, id);
        if (label.sku() != null) {
            History.add(
                    sql,
                    new History.Entry(
                            0,
                            time.now(),
                            History.Kind.UNBOUND,
                            who,
                            label.sku(),
                            label.productName(),
                            id,
                            null,
                            null,
                            null,
                            note));
        }
    }

    private List<LabelView> after(String id) {
        return database.read(sql -> sql.list(
                LabelView.SELECT + "WHERE id > ? ORDER BY id LIMIT ?",
                row -> LabelView.read(row, dispatcher::led),
                id,
                Search.MAX_PAGE));
    }

    private Optional<LabelView> find(Sql sql, String id) {
        return sql.one(LabelView.SELECT + "WHERE id = ?", row -> LabelView.read(row, dispatcher::led), id);
    }

    private LabelView view(Sql sql, String id) {
        return find(sql, id).orElseThrow();
    }

    private static String existing(Sql sql, String code) {
        String id;
        try {
            // A scanner that is set to another keyboard than the computer's types some other sign for a dash.
            id = LabelId.parse(Scans.code(code).replaceFirst("^(.{4})\\P{XDigit}(.{4})\\P{XDigit}(.{4})$", "$1$2$3"))
                    .toString();
        } catch (IllegalArgumentException e) {
            throw new NotFoundException(Cell.quote(code) + " is no label's id, such as 3F2A-91C4-07BE; scan it again");
        }
        if (sql.count("SELECT count(*) FROM labels WHERE id = ?", id) == 0) {
            throw new NotFoundException("the shop has no label " + id + "; add it with its key first");
        }
        return id;
    }
}
