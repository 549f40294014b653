package epaper.shop.products;

import epaper.label.Product;
import epaper.shop.designs.ShopTemplates;
import epaper.shop.designs.Subject;
import epaper.shop.store.ConflictException;
import epaper.shop.store.Database;
import epaper.shop.store.Json;
import epaper.shop.store.NotFoundException;
import epaper.shop.store.Page;
import epaper.shop.store.Scans;
import epaper.shop.store.Search;
import epaper.shop.store.ShopTime;
import epaper.shop.store.Sql;
import epaper.shop.store.Wishes;
import epaper.tool.io.BadInputException;
import epaper.tool.products.values.Barcode;
import epaper.tool.table.Cell;
import epaper.tool.table.Tables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The shop's products. A price that a label cannot draw is kept, and that label shows as a problem. */
public final class Products {
    private static final int MAX_SKU_CHARS = 200;
    private static final String NO_COLUMNS = "{}";

    private final Database database;
    private final ShopTime time;
    private final ShopTemplates templates;

    public Products(Database database, ShopTime time, ShopTemplates templates) {
        this.database = database;
        this.time = time;
        this.templates = templates;
    }

    /** Adds a product, or replaces it whole, with the coming prices of its export. Sales entered by hand stay. */
    public Outcome put(String sku, ProductFields fields, Stamp stamp, String who) {
        if (sku.isEmpty()
                || sku.length() > MAX_SKU_CHARS
                || !Cell.of(sku).text().equals(sku)) {
            throw new BadInputException("a SKU has 1 to " + MAX_SKU_CHARS
                    + " characters, none of them invisible, and no space at either end");
        }
        fields.checkLimits();
        Definition definition = new Definition(List.of(Phase.of(sku, fields.tidy())));
        Candidate product = new Candidate(sku, definition, columns(NO_COLUMNS, fields));
        return database.write(sql -> store(sql, product, stamp, who));
    }

    /** Changes the fields that are not null. An amount of 0 or an empty text clears one. */
    public Outcome patch(String sku, ProductFields fields, Stamp stamp, String who) {
        fields.checkLimits();
        return database.write(sql -> {
            Definition next = definition(sql, sku).on(time.today()).patched(sku, fields);
            String kept =
                    sql.texts("SELECT columns FROM products WHERE sku = ?", sku).get(0);
            return store(sql, new Candidate(sku, next, columns(kept, fields)), stamp, who);
        });
    }

    /** Deletes a product and its sales. Its labels go back to showing their ids. */
    public Outcome delete(String sku, Stamp stamp, String who) {
        stamp.check(time.now());
        return database.write(sql -> {
            Optional<ProductView> old = sql.one(ProductView.SELECT, ProductView::read, sku);
            if (old.isEmpty() && stamp.equals(Stamp.NONE)) {
                throw missing(sku);
            }
            if (!Stamp.lastOf(sql, sku).map(stamp::follows).orElse(true)) {
                return old.isEmpty() ? Outcome.UNCHANGED : Outcome.STALE;
            }
            // A deletion may overtake the message that adds the product.
            stamp.save(sql, sku, time.now(), Stamp.nextRevision(sql));
            old.ifPresent(product -> {
                sql.update("DELETE FROM sales WHERE sku = ?", sku);
                sql.update("DELETE FROM products WHERE sku = ?", sku);
                Wishes.clear(sql, "sku = ?", sku);
                History.add(
                        sql,
                        new History.Entry(
                                0,
                                time.now(),
                                History.Kind.DELETED,
                                who,
                                sku,
                                product.name(),
                                null,
                                product.priceMinor(),
                                null,
                                product.currency(),
                                null));
            });
            return old.isEmpty() ? Outcome.UNCHANGED : Outcome.CHANGED;
        });
    }

    public ProductView get(String sku) {
        return database.read(sql -> sql.one(ProductView.SELECT, ProductView::read, sku))
                .orElseThrow(() -> missing(sku));
    }

    /** Searches names, SKUs and barcodes, and sorts by name. */
    public Page<ProductView> search(String text, int offset, int limit) {
        Search search = Search.of(text, "search");
        String from = " FROM products INDEXED BY products_by_search WHERE " + search.condition();
        return database.read(sql -> new Page<>(
                sql
                        .texts(
                                "SELECT sku" + from + " ORDER BY search, sku LIMIT ? OFFSET ?",
                                search.withRange(offset, limit))
                        .stream()
                        .map(this::get)
                        .toList(),
                sql.count("SELECT count(*)" + from, search.arguments().toArray())));
    }

    /** Draws a product as it should look now. A panel or template that is null is taken from its first label. */
    public byte[] picture(String sku, String panel, String template) {
        return database.read(sql -> picture(sql, templates, subject(sql, sku), panel, template));
    }

    /** Likewise, for a product that need not be stored yet. */
    public static byte[] picture(Sql sql, ShopTemplates templates, Subject subject, String panel, String template) {
        Optional<Mount> first = mounts(sql, subject.sku()).stream().findFirst();
        String chosen =
                template == null ? first.map(Mount::template).orElse(null) : ShopTemplates.existing(sql, template);
        String on = panel != null ? panel : first.map(Mount::panel).orElseGet(() -> ShopTemplates.commonPanel(sql));
        return templates.draw(subject, chosen, on).pictures().get(0);
    }

    /** Returns the SKU for what a scanner or a person has typed: a SKU, or else a barcode. */
    public static String skuFor(Sql sql, String typed) {
        Cell code = Cell.of(Scans.code(typed));
        List<String> skus = sql.texts("SELECT sku FROM products WHERE sku = ?", code.text());
        if (skus.isEmpty()) {
            // A scanner may add or drop leading zeros, and gives a UPC-E in its short form.
            String gtin = Barcode.of(code, true, true).gtin();
            String key = codeKey(gtin.isEmpty() ? code.text() : gtin);
            skus = sql.texts(
                    "SELECT sku FROM products WHERE barcode IN (?1, ?2) OR sku IN (?2, ?3, ?4, ?5) LIMIT 2",
                    codeKey(code.text()),
                    key,
                    gtin.isEmpty() ? null : "0" + key,
                    gtin.isEmpty() ? null : "00" + key,
                    gtin);
        }
        if (skus.size() > 1) {
            throw new ConflictException("the products " + skus.get(0) + " and " + skus.get(1)
                    + " both have this barcode; type the SKU of the right one");
        }
        return skus.stream()
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "no product has the SKU or barcode " + code.quoted() + "; import it, or scan again"));
    }

    public static Subject subject(Sql sql, String sku) {
        return sql.one(
                        "SELECT name, record, template, columns FROM products WHERE sku = ?",
                        row -> {
                            String columns = row.getString(4);
                            return new Subject(
                                    sku,
                                    row.getString(1),
                                    row.getBytes(2),
                                    row.getString(3),
                                    () -> Json.texts(columns));
                        },
                        sku)
                .orElseThrow(() -> missing(sku));
    }

    /** Returns why one of a product's labels could not show it, in words that start with "cannot". */
    public static Optional<String> misfit(Sql sql, ShopTemplates templates, Subject subject) {
        return mounts(sql, subject.sku()).stream()
                .flatMap(mount -> templates.misfit(subject, mount.template(), mount.panel()).stream())
                .findFirst()
                .map(problem -> "cannot be drawn on its label: " + problem);
    }

    static Definition definition(Sql sql, String sku) {
        return sql.one(
                        "SELECT definition FROM products WHERE sku = ?",
                        row -> Json.read(row.getString(1), Definition.class),
                        sku)
                .orElseThrow(() -> missing(sku));
    }

    /** A GTIN is the same number whatever its leading zeros. */
    static String codeKey(String code) {
        return code.startsWith("0") && Product.isGtin(code) ? code.replaceFirst("^0+", "") : code;
    }

    /** How a label shows its product. The template may be null. */
    private record Mount(String panel, String template) {}

    private static List<Mount> mounts(Sql sql, String sku) {
        return sql.list(
                "SELECT DISTINCT panel, template FROM labels WHERE sku = ? AND panel IS NOT NULL",
                row -> new Mount(row.getString(1), row.getString(2)),
                sku);
    }

    private Outcome store(Sql sql, Candidate product, Stamp stamp, String who) {
        stamp.check(time.now());
        if (product.template != null) {
            try {
                ShopTemplates.existing(sql, product.template);
            } catch (NotFoundException e) {
                throw new BadInputException(e.getMessage(), e);
            }
        }
        return new Repricing(sql, time, who, null, null).store(product, stamp);
    }

    private static String columns(String kept, ProductFields fields) {
        if (fields.columns() == null) {
            return kept;
        }
        Map<String, String> columns = new TreeMap<>(Json.texts(kept));
        fields.columns().forEach((header, text) -> columns.put(Tables.headerKey(header), text));
        columns.values().removeIf(text -> text == null || text.isEmpty());
        return Json.write(columns);
    }

    private static NotFoundException missing(String sku) {
        return new NotFoundException("there is no product with the SKU " + Cell.quote(sku) + "; import it first");
    }
}
