package epaper.shop.imports;

import epaper.shop.designs.ShopTemplates;
import epaper.shop.labels.LabelState;
import epaper.shop.products.Candidate;
import epaper.shop.products.Products;
import epaper.shop.products.Repricing;
import epaper.shop.store.ConflictException;
import epaper.shop.store.DataFolder;
import epaper.shop.store.Database;
import epaper.shop.store.Json;
import epaper.shop.store.NotFoundException;
import epaper.shop.store.Page;
import epaper.shop.store.Search;
import epaper.shop.store.ShopTime;
import epaper.shop.store.Sql;
import epaper.tool.io.BadInputException;
import epaper.tool.products.ProductList;
import epaper.tool.products.values.Texts;
import epaper.tool.table.Cell;
import epaper.tool.table.Tables;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Exports on their way into the shop. Nothing changes until one is approved, and then all of it at once. */
public final class Imports {
    public static final int MAX_BYTES = Tables.MAX_FILE_BYTES;

    private static final int MAX_DRAFTS = 10;
    private static final int MAX_NAME_BYTES = 200;

    /** Earlier previews give way to a large export, and can be made again from their files. */
    private static final long KEPT_CHARACTERS = 8L << 20;

    private final Database database;
    private final DataFolder folder;
    private final ShopTime time;
    private final ShopTemplates templates;
    private final Map<Long, Draft> drafts = new ConcurrentHashMap<>();

    /** A preview, and the number of the reading that made it. */
    private record Draft(int number, String kind, Preview preview) {}

    private record Stored(
            long id, String name, String who, Instant at, int number, boolean approved, Reading reading) {}

    public Imports(Database database, DataFolder folder, ShopTime time, ShopTemplates templates) {
        this.database = database;
        this.folder = folder;
        this.time = time;
        this.templates = templates;
    }

    /** Reads an export, with the settings that were last approved for one with the same headers. */
    public synchronized ImportView draft(String fileName, byte[] bytes, String who) {
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException("an export has at most " + (MAX_BYTES >> 20) + " MiB; split it");
        }
        String name = Texts.shortened(Cell.of(fileName).text(), MAX_NAME_BYTES);
        long id = database.write(sql -> {
            long added = sql.number(
                    "INSERT INTO imports (name, who, at) VALUES (?, ?, ?) RETURNING id", name, who, time.now());
            sql.update("INSERT INTO import_files VALUES (?, ?)", added, bytes);
            sql.list(
                            "DELETE FROM imports WHERE id IN (SELECT id FROM imports WHERE NOT approved"
                                    + " ORDER BY id DESC"
                                    + " LIMIT -1 OFFSET ?) RETURNING id",
                            row -> row.getLong(1),
                            MAX_DRAFTS)
                    .forEach(drafts::remove);
            return added;
        });
        return read(id, 1, name, bytes, null);
    }

    /** Reads it again with these settings in place of the earlier ones. */
    public synchronized ImportView reread(long id, ImportSettings settings) {
        Stored stored = database.read(sql -> unapproved(sql, id));
        byte[] bytes = database.read(
                        sql -> sql.one("SELECT file FROM import_files WHERE import = ?", row -> row.getBytes(1), id))
                .orElse(new byte[0]);
        return read(id, stored.number + 1, stored.name, bytes, settings);
    }

    /**
     * Applies the preview that was seen, whole or not at all, and remembers its settings.
     *
     * @param excluded the SKUs that stay as they are
     */
    public synchronized ImportView approve(long id, int preview, boolean skipBad, Set<String> excluded, String who) {
        database.change(sql -> {
            Stored stored = unapproved(sql, id);
            Draft draft = draft(stored);
            Optional<String> stale = draft.number == preview
                    ? draft.preview.whyStale(sql, time.today())
                    : Optional.of("the file has been read anew");
            if (stale.isPresent()) {
                throw new ConflictException("the preview is out of date, as " + stale.get() + "; look at a new one");
            }
            int bad = stored.reading.counts().bad();
            if (bad > 0 && !skipBad) {
                throw new BadInputException(bad + (bad == 1 ? " row is" : " rows are")
                        + " bad; mend the export, or choose to leave them out");
            }
            excluded.stream()
                    .filter(sku -> draft.preview.product(sku).isEmpty())
                    .findFirst()
                    .ifPresent(sku -> {
                        throw new BadInputException("the export has no product " + Cell.quote(sku) + " to leave out");
                    });
            draft.preview.apply(
                    sql, new Repricing(sql, time, who, "import of " + stored.name, id), excluded, stored.name);
            sql.update(
                    "UPDATE imports SET approved = 1, who = ?, at = ?, reading = ? WHERE id = ?",
                    who,
                    time.now(),
                    Json.write(stored.reading.approved(draft.preview.counts(excluded, bad))),
                    id);
            sql.update("DELETE FROM import_files WHERE import = ?", id);
            sql.update(
                    "INSERT OR REPLACE INTO import_settings VALUES (?, ?)",
                    draft.kind,
                    Json.write(stored.reading.settings()));
        });
        drafts.remove(id);
        return get(id);
    }

    public synchronized void discard(long id) {
        database.change(sql -> sql.update("DELETE FROM imports WHERE id = ?", unapproved(sql, id).id));
        drafts.remove(id);
    }

    public ImportView get(long id) {
        return database.read(sql -> view(sql, stored(sql, id)));
    }

    public List<ImportView> recent(int limit) {
        Search.checkRange(0, limit);
        return database.read(sql -> sql
                .list(
                        "SELECT * FROM imports WHERE reading IS NOT NULL ORDER BY id DESC LIMIT ?",
                        Imports::stored,
                        limit)
                .stream()
                .map(stored -> view(sql, stored))
                .toList());
    }

    /** Returns what would change, with the suspicious rows first. */
    public Page<Change> changes(long id, int offset, int limit) {
        Search.checkRange(offset, limit);
        List<Change> all = preview(id).changes();
        return new Page<>(all.stream().skip(offset).limit(limit).toList(), all.size());
    }

    /** Draws a product as the export would make it. */
    public byte[] picture(long id, String sku) {
        Candidate product = preview(id)
                .product(sku)
                .orElseThrow(() -> new NotFoundException("the export has no product " + Cell.quote(sku)));
        return database.read(sql -> Products.picture(sql, templates, product.subject(), null, null));
    }

    /** Null takes the settings that are remembered. */
    private ImportView read(long id, int number, String name, byte[] bytes, ImportSettings given) {
        drafts.remove(id);
        long kept = 0;
        for (long other : new TreeSet<>(drafts.keySet()).descendingSet()) {
            kept += drafts.get(other).preview.characters();
            if (kept > KEPT_CHARACTERS) {
                drafts.remove(other);
            }
        }
        LocalDate today = time.today();
        Reading reading = folder.withFile(name, bytes, (path, naming) -> {
            ExportFile file = new ExportFile(path);
            Function<ProductList, Preview> compare =
                    list -> database.read(sql -> new Preview(sql, list, today, templates));
            ExportFile.Attempt attempt = given == null
                    ? file.readAsBefore(remembered(file.kind()), bytes, today, compare)
                    : file.read(given, today, compare);
            if (attempt.preview() != null) {
                drafts.put(id, new Draft(number, file.kind(), attempt.preview()));
            }
            return attempt.reading();
        });
        database.change(sql -> sql.update(
                "UPDATE imports SET preview = ?, reading = ? WHERE id = ?", number, Json.write(reading), id));
        return get(id);
    }

    private ImportSettings remembered(String kind) {
        return database.read(sql -> sql.one(
                        "SELECT settings FROM import_settings WHERE headers = ?",
                        row -> Json.read(row.getString(1), ImportSettings.class),
                        kind))
                .orElse(ImportSettings.NONE);
    }

    private Preview preview(long id) {
        return draft(database.read(sql -> unapproved(sql, id))).preview;
    }

    private Draft draft(Stored stored) {
        if (stored.reading.error() != null) {
            throw new ConflictException("the export could not be read: " + stored.reading.error());
        }
        return held(stored)
                .orElseThrow(() -> new ConflictException("the preview is no longer held; look at a new one"));
    }

    private Optional<Draft> held(Stored stored) {
        return Optional.ofNullable(drafts.get(stored.id)).filter(draft -> draft.number == stored.number);
    }

    private ImportView view(Sql sql, Stored stored) {
        Reading reading = stored.reading;
        return new ImportView(
                stored.id,
                stored.name,
                stored.who,
                stored.at,
                state(sql, stored),
                stored.number,
                reading.error(),
                reading.headers(),
                reading.samples(),
                reading.fields(),
                reading.settings(),
                reading.warnings(),
                reading.badRows(),
                reading.counts(),
                stored.approved ? progress(sql, stored.id) : null);
    }

    private ImportView.State state(Sql sql, Stored stored) {
        if (stored.approved) {
            return ImportView.State.APPROVED;
        }
        if (stored.reading.error() != null) {
            return ImportView.State.UNREADABLE;
        }
        return held(stored)
                        .filter(draft ->
                                draft.preview.whyStale(sql, time.today()).isEmpty())
                        .isPresent()
                ? ImportView.State.READY
                : ImportView.State.STALE;
    }

    private static ImportView.Progress progress(Sql sql, long id) {
        String count = "SELECT count(*) FROM labels WHERE import = ?";
        int all = sql.count(count, id);
        int waiting = sql.count(count + " AND state = ?", id, LabelState.SENDING.ordinal());
        int failed = sql.count(count + " AND state = ?", id, LabelState.UNCONFIRMED.ordinal());
        return new ImportView.Progress(all, all - waiting - failed, waiting, failed);
    }

    private static Stored unapproved(Sql sql, long id) {
        Stored stored = stored(sql, id);
        if (stored.approved) {
            throw new ConflictException("this export has been approved already, by " + stored.who);
        }
        return stored;
    }

    private static Stored stored(Sql sql, long id) {
        return sql.one("SELECT * FROM imports WHERE id = ? AND reading IS NOT NULL", Imports::stored, id)
                .orElseThrow(() -> new NotFoundException("there is no import " + id + "; drop the export again"));
    }

    private static Stored stored(ResultSet row) throws SQLException {
        return new Stored(
                row.getLong("id"),
                row.getString("name"),
                row.getString("who"),
                Sql.instantOrNull(row, "at"),
                row.getInt("preview"),
                row.getBoolean("approved"),
                Json.read(row.getString("reading"), Reading.class));
    }
}
