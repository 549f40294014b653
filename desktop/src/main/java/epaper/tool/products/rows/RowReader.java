package epaper.tool.products.rows;

import epaper.label.Product;
import epaper.tool.products.ListSettings;
import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Barcode;
import epaper.tool.products.values.Quantity;
import epaper.tool.products.values.Skus;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import epaper.tool.table.Tables;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes products of rows, and finds every cell that stands in the way. */
public final class RowReader {
    /** A price in a lone cell shows a product under another separator, which must not pass for a heading. */
    private static final Pattern UNSPLIT_ROW = Pattern.compile("[,;| ]\"?\\d{1,7}[.,]\\d\\d([,;|\" ]|$)");

    /** What is left of UTF-8 that a program read as Windows-1252, and the mark for a letter that one could not read. */
    private static final Pattern GARBLED =
            Pattern.compile("(?:[ÃÂ]|[Î-Ù][^ -~][Î-Ù])[¡-¿ƒ„…†‡ˆ‰Š‘“–šœ]|à[¤¥¸¹]|â€|(?<=\\p{L})Â |\\x{fffd}");

    /** What exporters put before a text, so that no spreadsheet takes it for a formula. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[-+=@])");

    private static final Pattern IN_STORE_CODE = Pattern.compile("[!-~]{1,20}");
    private static final String ROUNDED = " that were rounded by a spreadsheet, as in 4.00638E+12, ";
    private static final String AS_TEXT = "; export the list again, or format the column as text";

    private final Columns columns;
    private final Report report;
    private final NonItems nonItems;
    private final RowShapes shapes;
    private final Variants variants;
    private final FreeText freeText;
    private final DatedPrices dated;
    private final Reckoner forToday;
    private final Reckoner forLater;
    private final Goods.Wording wording;
    private final UnaryOperator<Goods> amend;
    private final LocalDate today;
    private final boolean looksAhead;
    private final boolean upc;
    private final boolean skusAreBarcodes;
    private final List<String> problems = new ArrayList<>();

    /**
     * What came of a row. If there are problems, the SKU may be empty and the rest null.
     *
     * @param madeUp whether a handle or name stands in for the SKU
     * @param row the row, with what it takes from its product
     */
    @SuppressWarnings("ArrayRecordComponent") // An item is handed on once, and never compared.
    public record Item(
            Row row,
            String sku,
            boolean madeUp,
            String name,
            byte[] record,
            List<Listing> listings,
            List<String> problems) {}

    private interface Step<T> {
        T run() throws BadCell;
    }

    /** Works out prices and writes records, and tells one report of its doubts. */
    private record Reckoner(PriceReader prices, PackReader packs, RecordWriter records) {
        static Reckoner of(Columns columns, ListSettings settings, Report report) {
            RowCurrency currencies = new RowCurrency(settings.currency(), columns.has(Field.CURRENCY), report);
            Character decimal = settings.decimal() == null ? columns.provenDecimal() : settings.decimal();
            return new Reckoner(
                    new PriceReader(columns, decimal, currencies, report),
                    new PackReader(columns, settings, report),
                    new RecordWriter(report));
        }
    }

    /** Given a first day, items have a listing for it and for each later day on which their price or sale changes. */
    public RowReader(Columns columns, ListSettings settings, NonItems nonItems, Report report, LocalDate firstDay) {
        this(columns, settings, nonItems, report, firstDay, goods -> goods);
    }

    RowReader(
            Columns columns,
            ListSettings settings,
            NonItems nonItems,
            Report report,
            LocalDate firstDay,
            UnaryOperator<Goods> amend) {
        this.columns = columns;
        this.nonItems = nonItems;
        this.report = report;
        this.amend = amend;
        looksAhead = firstDay != null;
        today = looksAhead ? firstDay : LocalDate.now(ZoneId.systemDefault());
        upc = Tables.headerKey(columns.heading(Field.BARCODE).text()).matches("upc([ae]|code)?");
        skusAreBarcodes = columns.skusAreBarcodes();
        shapes = new RowShapes(columns, settings, report);
        variants = new Variants(columns);
        freeText = new FreeText(columns, report);
        dated = new DatedPrices(columns, today);
        forToday = Reckoner.of(columns, settings, report);
        // Making one can take a pass over the whole list.
        forLater = looksAhead ? Reckoner.of(columns, settings, new Report(report.file(), line -> {})) : null;
        wording = new Goods.Wording(
                settings.locale(),
                Words.onLabel(settings.locale(), columns.heading(Field.NAME).text()));
    }

    /** Returns nothing for a row that is no shelf item. Rows must come in order. */
    public Optional<Item> read(Row written) {
        problems.clear();
        Row row = variants.completed(written);
        if (isHeading(written)) {
            return Optional.empty();
        }
        FieldCells cells = new FieldCells(columns, row);
        try {
            shapes.check(written);
            Optional<String> skipped = nonItems.why(written, row, variants);
            skipped = skipped.isPresent() ? skipped : pastOrComing(cells);
            if (skipped.isPresent()) {
                if (variants.isParent(written) || NonItems.hasParentWord(written)) {
                    // What a product's description says holds for its variants.
                    freeText.check(row, false, true);
                }
                nonItems.count(row.line(), skipped.get());
                nonItems.passOver(cells, "it is one of the rows " + skipped.get());
                return Optional.empty();
            }
            variants.checkPrice(written);
        } catch (BadCell e) {
            return Optional.of(new Item(
                    row, cells.unchecked(Field.SKU).text(), false, null, null, List.of(), List.of(e.getMessage())));
        }
        if (variants.isNamedByRowAbove(written)) {
            report.warnOnce(row.line(), "variants without a name take that of the product above them");
        }
        if (columns.profile().hasFromPrice(row)) {
            report.warnOfFew(
                    "products with one price for all variants",
                    row.line(),
                    "the list gives one price for all variants of this product; check that none costs more");
        }
        (variants.product().line() == row.line() ? Stream.of(row) : Stream.of(variants.product(), row))
                .flatMap(marked -> columns.profile().doubtsAbout(marked).stream())
                .forEach(doubt -> report.warnOnce(row.line(), doubt));
        if (!looksAhead) {
            dated.nextChange(cells)
                    .ifPresent(day -> report.warnOfFew(
                            "coming prices",
                            row.line(),
                            "another price starts on " + day + "; read the list again then"));
        }
        return Optional.of(item(cells));
    }

    private Optional<String> pastOrComing(FieldCells cells) throws BadCell {
        if (dated.turnsAtAnHour(cells, looksAhead)) {
            report.warnOnce(cells.line(), "times of day are not used: prices run from midnight to midnight");
        }
        return dated.isForOtherDays(cells) ? Optional.of("with a price for other days") : Optional.empty();
    }

    private boolean isHeading(Row row) {
        Cell first =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        boolean alone = row.filledCells() == 1
                && variants.product().line() == row.line()
                && first.fault() == null
                // Clover and Odoo give each further category a row, which is counted as one without a price.
                && !(columns.isExport() && row.cell(0).isEmpty())
                && !UNSPLIT_ROW.matcher(first.text()).find();
        if (alone) {
            report.warnOfFew(
                    "rows with a single cell",
                    row.line(),
                    first.quoted() + " stands alone, and is skipped as a heading");
        }
        return alone;
    }

    private Item item(FieldCells cells) {
        Barcode barcode = attempt(() -> barcode(cells));
        String own = attempt(() -> ownSku(cells, barcode));
        String name = attempt(() -> name(cells));
        Prices prices = attempt(() -> forToday.prices.read(cells, today));
        Pack pack = prices == null ? null : attempt(() -> forToday.packs.read(cells, prices, forToday.prices.money()));
        String link = attempt(() -> cells.text(Field.LINK));
        String sku = own == null ? "" : own.isEmpty() && name != null ? standInSku(cells, name) : own;
        List<Listing> listings = new ArrayList<>();
        byte[] record = null;
        if (problems.isEmpty()) {
            freeText.check(
                    cells.row(),
                    pack.per() != null || pack.base() != null,
                    !barcode.text().isEmpty());
            Goods goods = amend.apply(new Goods(
                    new Goods.Description(number(cells.line(), own, barcode), name, barcode.gtin(), link),
                    pack.worded(wording.words()),
                    wording));
            record = attempt(() -> forToday.records.write(cells.line(), goods, prices));
            if (looksAhead && record != null) {
                listings.add(new Listing(today, goods, prices, record));
                addLaterDays(cells, listings);
            }
        }
        return new Item(cells.row(), sku, "".equals(own), name, record, List.copyOf(listings), List.copyOf(problems));
    }

    private void addLaterDays(FieldCells cells, List<Listing> listings) {
        Set<LocalDate> days = attempt(() -> dated.turningDays(cells));
        for (LocalDate day : days == null ? Set.<LocalDate>of() : days) {
            try {
                Listing later = listingOn(day, cells, listings.get(0));
                if (!Arrays.equals(
                        later.record(), listings.get(listings.size() - 1).record())) {
                    listings.add(later);
                }
            } catch (BadCell e) {
                problems.add("on " + day + ", " + e.getMessage().replace(" today", ""));
                return;
            }
        }
    }

    private Listing listingOn(LocalDate day, FieldCells todays, Listing first) throws BadCell {
        Optional<FieldCells> repriced = dated.on(day, todays);
        FieldCells cells = repriced.orElse(todays);
        // The doubts about the row's own cells have been told already.
        Reckoner reckoner = repriced.isPresent() ? forToday : forLater;
        Prices prices = reckoner.prices.read(cells, day);
        if (repriced.isPresent() && prices.price().signum() == 0) {
            throw new BadCell("the price is zero; mend it");
        }
        Pack pack = reckoner.packs.read(cells, prices, reckoner.prices.money());
        Goods goods = new Goods(first.goods().description(), pack.worded(wording.words()), wording);
        return new Listing(day, goods, prices, reckoner.records.write(cells.line(), goods, prices));
    }

    private <T> T attempt(Step<T> step) {
        try {
            return step.run();
        } catch (BadCell e) {
            problems.add(e.getMessage());
            return null;
        }
    }

    private Barcode barcode(FieldCells cells) throws BadCell {
        Cell cell = cells.cell(Field.BARCODE);
        if (skusAreBarcodes) {
            String sku = cells.unchecked(Field.SKU).text();
            return Product.isGtin(sku) ? new Barcode(sku, "", Barcode.Flaw.NONE) : Barcode.NONE;
        }
        Barcode barcode = Barcode.of(cell, upc, columns.barcodesMayLackZeros());
        if (!cell.isEmpty() && barcode.equals(Barcode.NONE)) {
            // A till with columns for both UPC and EAN may fill the first with zeros.
            barcode = columns.all(Field.BARCODE).stream()
                    .map(heading -> Barcode.of(cells.row().cell(heading.column()), false, false))
                    .filter(other -> !other.gtin().isEmpty())
                    .findFirst()
                    .orElse(barcode);
        }
        switch (barcode.flaw()) {
            case LOST_ZEROS ->
                report.warnOnce(
                        cells.line(), "barcodes that lack leading zeros get them back where the check digit agrees");
            case ROUNDED -> report.warnOnce(cells.line(), "barcodes" + ROUNDED + "are left off" + AS_TEXT);
            case CHECK_DIGIT ->
                report.warnOfFew(
                        "wrong check digits",
                        cells.line(),
                        "barcode " + cell.quoted() + " has a wrong check digit, so it is not drawn as an EAN or UPC;"
                                + " compare it with the pack");
            default -> {}
        }
        return barcode;
    }

    /** Without a GTIN, a label draws its number as Code 128. The till must know it, so an in-store code comes first. */
    private String number(int line, String sku, Barcode barcode) {
        if (barcode.inStore().isEmpty() || barcode.flaw() != Barcode.Flaw.NONE) {
            return sku;
        }
        boolean drawn = IN_STORE_CODE.matcher(barcode.inStore()).matches();
        report.warnOnce(
                line,
                drawn
                        ? "barcodes that are no EAN or UPC are taken for in-store codes: they take the SKU's place on"
                                + " the label, as Code 128 where that fits"
                        : "in-store codes with spaces, accents or over 20 characters are left off");
        return drawn ? barcode.inStore() : sku;
    }

    /** Returns the SKU or, failing that, the barcode. Returns nothing if the row has neither to itself. */
    private String ownSku(FieldCells cells, Barcode barcode) throws BadCell {
        if (columns.profile().hasFromPrice(cells.row())
                && cells.unchecked(Field.SKU).text().contains(",")) {
            report.warnOnce(cells.line(), "rows that list the SKUs of all their variants go by their name instead");
            return "";
        }
        boolean cut = columns.isExport() && Skus.isCutShort(cells.unchecked(Field.SKU));
        Cell cell = cut ? cells.unchecked(Field.SKU) : cells.cell(Field.SKU);
        if (cut || Skus.isRounded(cell)) {
            report.warnOnce(cells.line(), "SKUs" + ROUNDED + "give way to the barcode, handle or name" + AS_TEXT);
        } else if (!cell.isEmpty() && variants.isShared(cell.text(), cells.row())) {
            report.warnOnce(
                    cells.line(),
                    "rows that share a SKU go by their " + (columns.has(Field.HANDLE) ? "handle and variant" : "name")
                            + " instead");
            nonItems.passOver(cells, "several products share this SKU");
            return "";
        } else if (!cell.isEmpty()) {
            return Skus.read(cell, columns.shows(Field.SKU, Look.FRACTION));
        }
        if (barcode == null) {
            return null;
        }
        boolean byBarcode = !barcode.text().isEmpty() && !(columns.has(Field.SKU) && columns.has(Field.HANDLE));
        if (byBarcode && variants.isSharedBarcode(cells.unchecked(Field.BARCODE).text(), cells.row())) {
            report.warnOnce(cells.line(), "rows that have no SKU and share a barcode go by their name instead");
            nonItems.passOver(cells.line(), barcode.text(), "several products share this barcode");
            return "";
        }
        if (byBarcode && columns.has(Field.SKU) && cell.isEmpty()) {
            report.warnOnce(cells.line(), "rows without a SKU go by their barcode");
        }
        return byBarcode ? barcode.text() : "";
    }

    private String standInSku(FieldCells cells, String name) {
        String handle = cells.unchecked(Field.HANDLE).text();
        if (cells.unchecked(Field.SKU).isEmpty()) {
            report.warnOnce(cells.line(), "rows without a SKU go by their " + (handle.isEmpty() ? "name" : "handle"));
        }
        List<String> parts = new ArrayList<>(List.of(handle.isEmpty() ? name : handle));
        parts.addAll(handle.isEmpty() ? List.of(cells.unchecked(Field.QUANTITY).text()) : variants.of(cells.row()));
        // A till may sell one article by the piece and by the box.
        String unit = cells.unchecked(Field.UNIT).text();
        if (handle.isEmpty() && !cells.unchecked(Field.SKU).isEmpty() && !Quantity.isUnit(unit)) {
            parts.add(unit);
        }
        parts.removeIf(String::isEmpty);
        return Cell.of(String.join(handle.isEmpty() ? " " : "-", parts)).text();
    }

    private String name(FieldCells cells) throws BadCell {
        String name = cells.cell(Field.NAME).isEmpty() ? "" : variants.name(cells.row());
        if (name.isEmpty()) {
            throw FieldCells.missing(Field.NAME);
        }
        // Odoo puts the SKU before the name.
        String code = "[" + cells.unchecked(Field.SKU).text() + "] ";
        name = name.startsWith(code) ? name.substring(code.length()) : name;
        name = FORMULA_GUARD.matcher(name).replaceFirst("");
        if (GARBLED.matcher(name).find()) {
            report.warnOfFew(
                    "garbled names",
                    cells.line(),
                    "name " + Cell.quote(name)
                            + " seems to have been garbled before the list was saved; type it again");
        }
        return name;
    }
}
