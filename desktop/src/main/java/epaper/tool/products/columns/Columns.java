package epaper.tool.products.columns;

import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.values.SaleDates;
import epaper.tool.table.Cell;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which columns of a list hold which field. */
public final class Columns {
    /** Nobody who writes a list for labels fills in this many columns that labels have no use for. */
    private static final int SPARE_COLUMNS_OF_AN_EXPORT = 4;

    private static final int LONG_LIST_ROWS = 200;
    private static final int MANY_UNPRICED = 10;
    private static final int MANY_PRICES = 5;
    private static final int CENTS_OF_A_CHEAP_RANGE = 100;

    private final Header header;
    private final Profile profile;
    private final SkipRules skips;
    private final ColumnMapping choices;
    private final Map<Field, List<Heading>> chosen;
    private final List<ColumnValues> values;
    private final boolean export;
    private final List<Heading> stores;

    Columns(
            Header header,
            Profile profile,
            SkipRules skips,
            ColumnMapping choices,
            Map<Field, List<Heading>> chosen,
            List<ColumnValues> values) {
        this.header = header;
        this.profile = profile;
        this.skips = skips;
        this.choices = choices;
        this.chosen = chosen;
        this.values = values;
        stores = findStores();
        List<Heading> spare = spare().toList();
        export = profile.isKnown()
                || hasManyUnpriced()
                || spare.size() >= SPARE_COLUMNS_OF_AN_EXPORT
                || (spare.size() > 1
                        && spare.stream()
                                .anyMatch(heading ->
                                        heading.is("cost") || (heading.is("price", "vague-price") && heading.isNet())));
    }

    public Header header() {
        return header;
    }

    public Profile profile() {
        return profile;
    }

    public SkipRules skips() {
        return skips;
    }

    /** Returns whether a system, known or not, wrote out all its articles, and so also those that are not for sale. */
    public boolean isExport() {
        return export;
    }

    /** Returns the columns that name a store or a price list, and more than one. */
    public List<Heading> stores() {
        return stores;
    }

    /** Returns the columns that may say what a price is for, or whom. */
    public List<Heading> describing() {
        List<Heading> terms = Stream.of(Field.PRICE, Field.SALE_START, Field.SALE_END, Field.SALE_DATES)
                .map(this::heading)
                .toList();
        return header.headings().stream()
                .filter(heading -> heading.equals(heading(Field.SKU))
                        || !(terms.contains(heading) || isBookkeeping(heading) || isIgnored(heading)))
                .toList();
    }

    /** Returns the unused columns that may hold a description or a note. */
    public List<Heading> freeTexts() {
        return spare().filter(heading -> !isIgnored(heading)
                        && !values(heading).saysNothing()
                        && (!values(heading).mostly(Look.NUMBER)
                                || values(heading).any(Look.MONEY)))
                .toList();
    }

    /** Returns whether an export numbers its records apart from their SKUs, so that each row is a product. */
    public boolean numbersRows() {
        return export
                && stores().isEmpty()
                && !datesAreOfPrice()
                && header.headings().stream()
                        .anyMatch(heading -> heading.is("sku")
                                && !heading.equals(heading(Field.SKU))
                                && 2 * values(heading).filled()
                                        > values(mainPrice()).filled()
                                && values(heading).isUnique());
    }

    public boolean has(Field field) {
        return chosen.containsKey(field);
    }

    public List<Heading> all(Field field) {
        return chosen.getOrDefault(field, List.of());
    }

    /** Returns the field's first column, or one without text whose number is -1. */
    public Heading heading(Field field) {
        return has(field) ? all(field).get(0) : Heading.NONE;
    }

    public int indexOf(Field field) {
        return heading(field).column();
    }

    /** Returns whether any value in the field's first column has the look. */
    public boolean shows(Field field, Look look) {
        return has(field) && values(heading(field)).any(look);
    }

    /** Returns the decimal separator if the prices show that three digits after it are no thousands, or else null. */
    public Character provenDecimal() {
        ColumnValues prices = values(mainPrice());
        // A spreadsheet may have rewritten bare numbers, but leaves those with a currency code as they were.
        if (profile.hasUnroundedPrices() && prices.all(Look.MONEY) && !prices.any(Look.COMMA)) {
            return '.';
        }
        boolean proven =
                (prices.any(Look.LONG_DECIMALS) || prices.longPrices().areHabit()) && prices.all(Look.DECIMALS);
        return proven ? prices.onlyMark().orElse(null) : null;
    }

    /** Returns the decimal separator of the field's numbers if one such as 0.450 shows it, or else null. */
    public Character decimalOf(Field field) {
        return shows(field, Look.LONG_DECIMALS)
                ? values(heading(field)).onlyMark().orElse(null)
                : null;
    }

    /** Small tills have one column for both. */
    public boolean skusAreBarcodes() {
        return has(Field.SKU)
                && values(heading(Field.SKU)).mostly(Look.GTIN)
                && all(Field.BARCODE).stream()
                        .allMatch(heading -> values(heading).saysNothing());
    }

    /** A system writes all prices alike. Returns the one mark that they have, if some show it to be decimal. */
    public Optional<Character> likelyDecimal() {
        ColumnValues prices = values(mainPrice());
        boolean shown = profile.isKnown() ? prices.any(Look.SURE_DECIMALS) : export && prices.any(Look.LONG_DECIMALS);
        return shown ? prices.onlyMark() : Optional.empty();
    }

    /** Returns whether prices with too many decimals are what a system holds, and rounds when it charges them. */
    public boolean roundsPrices() {
        return export || values(mainPrice()).longPrices().areHabit();
    }

    /** Returns whether the prices' decimals show that tax was taken off them, although no header says so. */
    public boolean seemsNet() {
        return !isTaxSettled() && values(mainPrice()).longPrices().lackTax();
    }

    /** Returns whether every price is a bare whole number, as high as they would be in cents. */
    public boolean mayCountCents() {
        ColumnValues prices = values(mainPrice());
        return !profile.isKnown()
                && !choices.columns().containsKey(Field.PRICE)
                && prices.telling() >= MANY_PRICES
                && !prices.any(Look.FRACTION)
                && !prices.any(Look.CENTS)
                && !prices.any(Look.MONEY)
                && prices.typicalNumber() >= CENTS_OF_A_CHEAP_RANGE;
    }

    /** One in-store code in ten has a check digit that agrees by chance, so the column as a whole must agree. */
    public boolean barcodesMayLackZeros() {
        return !has(Field.BARCODE) || !values(heading(Field.BARCODE)).outnumbers(Look.SHORT_CODE, Look.SHORTENED_GTIN);
    }

    /** Returns the order of day and month, if the dates of the sales show one and never the other. */
    public SaleDates saleDates() {
        boolean dayFirst = shows(Field.SALE_START, Look.DAY_FIRST) || shows(Field.SALE_END, Look.DAY_FIRST);
        boolean monthFirst = shows(Field.SALE_START, Look.MONTH_FIRST) || shows(Field.SALE_END, Look.MONTH_FIRST);
        return dayFirst == monthFirst ? SaleDates.EITHER_FIRST : dayFirst ? SaleDates.DAY_FIRST : SaleDates.MONTH_FIRST;
    }

    /** Returns whether the list has dates but no sales, so that they say when a price holds. */
    public boolean datesAreOfPrice() {
        return Stream.of(Field.SALE_START, Field.SALE_END, Field.SALE_DATES).anyMatch(this::has) && !hasSales(chosen);
    }

    /** Under the likes of "Valid from", the dates of a row without a sale say when its price holds. */
    public boolean datesMayBeOfPrice() {
        return datesAreOfPrice()
                || (heading(Field.SALE_START).is("sale-start")
                        && heading(Field.SALE_START).rank() > 0);
    }

    /** Returns whether the one field is empty in rows where the other is filled in. */
    public boolean hasGapsBeside(Field field, Field other) {
        return has(field)
                && has(other)
                && values(heading(field)).filled() < values(heading(other)).filled();
    }

    public boolean addsTax() {
        return addsTax(chosen, choices);
    }

    /** Returns the rate that the user gave for all rows, or nothing. */
    public String fixedTaxRate() {
        return choices.tax() != null && Character.isDigit(choices.tax().charAt(0)) ? choices.tax() : "";
    }

    /** Returns what reads this list the same way again. It leaves out empty columns, which may mean nothing. */
    public ColumnMapping mapping() {
        Map<Field, List<String>> headers = new EnumMap<>(Field.class);
        chosen.forEach((field, headings) -> headers.put(
                field,
                headings.stream()
                        .filter(heading -> !values(heading).saysNothing()
                                || choices.columns().containsKey(field)
                                || field == Field.PRICE
                                || ((field == Field.ON_SALE || field == Field.SKU)
                                        && values(heading).filled() > 0))
                        .map(header::nameOf)
                        .toList()));
        headers.values().removeIf(List::isEmpty);
        return new ColumnMapping(headers, choices.ignored(), choices.tax(), choices.where());
    }

    static boolean hasSales(Map<Field, List<Heading>> chosen) {
        return Stream.of(Field.SALE_PRICE, Field.FORMER_PRICE, Field.DISCOUNT, Field.DISCOUNT_PERCENT, Field.OFFER)
                .anyMatch(chosen::containsKey);
    }

    static boolean addsTax(Map<Field, List<Heading>> chosen, ColumnMapping choices) {
        return choices.tax() == null
                ? mainPrice(chosen).isNet() || choices.columns().containsKey(Field.TAX_RATE)
                : !choices.tax().equals(ColumnMapping.NO_TAX);
    }

    Heading mainPrice() {
        return mainPrice(chosen);
    }

    public boolean isTaxSettled() {
        return choices.tax() != null || addsTax() || mainPrice().isGross();
    }

    ColumnValues values(Heading heading) {
        return values.get(heading.column());
    }

    /** Returns how many rows say something in the field's first column. */
    int telling(Field field) {
        return has(field) ? values(heading(field)).telling() : 0;
    }

    String summary() {
        String fields = mapping().columns().entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + entry.getValue().stream().map(Cell::quote).collect(Collectors.joining("+")))
                .collect(Collectors.joining(", "));
        return (profile.isKnown() ? "read as an export of " + profile.system() + ", with " : "read with ")
                + fields
                + (addsTax() ? "; tax is added" : "");
    }

    /** One missing price is a slip, but ten in a long list are articles that a till holds and does not sell. */
    private boolean hasManyUnpriced() {
        int rows = values(heading(Field.NAME)).filled();
        int priced = values(mainPrice()).telling()
                + (has(Field.PRICE) && has(Field.SALE_PRICE)
                        ? values(heading(Field.SALE_PRICE)).telling()
                        : 0);
        return rows >= LONG_LIST_ROWS && rows - priced >= MANY_UNPRICED && 2 * priced > rows;
    }

    /** A cost, a record's number and the day on which it was saved do not bear on its price. */
    private boolean isBookkeeping(Heading heading) {
        ColumnValues seen = values(heading);
        return (heading.is("cost")
                        && seen.mostly(Look.NUMBER)
                        && !seen.holdsFlags()
                        && (heading.mentionsPrice()
                                || HeaderWords.says(heading.text(), "cost")
                                || seen.any(Look.FRACTION)))
                || (heading.is("sku") && seen.isUnique() && (profile.isKnown() || !seen.mostly(Look.WORDS)))
                || (heading.is("harmless") && seen.mostly(Look.DATE) && !heading.speaksOfStartOrEnd());
    }

    private List<Heading> findStores() {
        return spare().filter(heading -> heading.is("store")
                        && !values(heading).saysNothing()
                        && (values(heading).distinct() > 1
                                || values(heading).filled()
                                        < values(heading(Field.NAME)).filled()))
                .filter(heading -> !isIgnored(heading))
                .toList();
    }

    private boolean isIgnored(Heading heading) {
        return choices.ignored().stream().anyMatch(name -> header.named(name).contains(heading));
    }

    private Stream<Heading> spare() {
        return header.headings().stream()
                .filter(heading -> !heading.text().isEmpty()
                        && chosen.values().stream().noneMatch(used -> used.contains(heading)));
    }

    private static Heading mainPrice(Map<Field, List<Heading>> chosen) {
        return chosen.getOrDefault(Field.PRICE, chosen.getOrDefault(Field.SALE_PRICE, List.of(Heading.NONE)))
                .get(0);
    }
}
