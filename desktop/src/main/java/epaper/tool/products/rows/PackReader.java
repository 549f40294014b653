package epaper.tool.products.rows;

import epaper.tool.products.ListSettings;
import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.PriceCell;
import epaper.tool.products.values.PriceTerms;
import epaper.tool.products.values.Quantity;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what a row's price buys, and so its unit price. A list's own unit price is checked against it. */
final class PackReader {
    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,' x×]+");
    private static final Pattern ZERO = Pattern.compile("0+([.,]0+)?( ?\\p{L}+)?");
    private static final Pattern IDLE_ZEROS = Pattern.compile("[.,](0{1,2}|0{4,})$");
    private static final Pattern STEP = Pattern.compile(" \\(?[01.]{1,7}\\)?$");
    private static final Pattern SHORT_WORDS = Pattern.compile("[^_]{1,20}");

    private static final List<String> PINT_CURRENCIES = List.of("USD", "GBP");

    /** Lists round their quantities, so that a right unit price may be this far from ours, but not further. */
    private static final double MAX_RATIO = 2;

    private static final double AGREEMENT = 0.002;
    private static final double HALF_A_CENT = 0.0051;

    private final Columns columns;
    private final ListSettings settings;
    private final Report report;
    private final Optional<Quantity> perInHeader;
    private final Optional<Quantity> baseInHeader;
    private final boolean baseVaries;
    private final boolean unitIsForSelling;
    private final boolean unitsHaveSteps;
    private FieldCells cells;
    private String unitText;

    PackReader(Columns columns, ListSettings settings, Report report) {
        this.columns = columns;
        this.settings = settings;
        this.report = report;
        perInHeader = columns.heading(Field.PRICE).measure();
        baseInHeader = columns.heading(Field.UNIT_PRICE).measure();
        baseVaries = baseInHeader
                .filter(base -> NamedSizes.contradict(columns, base))
                .isPresent();
        unitsHaveSteps = columns.profile().hasStepsInUnits();
        unitIsForSelling =
                columns.shows(Field.UNIT, Look.PIECE_UNIT) || columns.hasGapsBeside(Field.QUANTITY, Field.UNIT);
    }

    Pack read(FieldCells row, Prices prices, Amounts money) throws BadCell {
        cells = row;
        String container = container(prices.currency());
        unitText = container.isEmpty() ? Quantity.unqualified(cells.text(Field.UNIT)) : "";
        if (unitsHaveSteps) {
            unitText = STEP.matcher(unitText).replaceFirst("");
        }
        String text = packText();
        Optional<Quantity> content = quantity(Field.QUANTITY, text);
        PriceTerms ownTerms = PriceTerms.of(cells.text(Field.UNIT_PRICE));
        BigDecimal own = ownUnitPrice(ownTerms, money);
        Quantity per = per(prices, text, content, own);
        if (per == null && content.filter(this::isBeliedByName).isPresent()) {
            report.warn(
                    cells.line(),
                    columns.heading(Field.QUANTITY).quoted() + " differs from the size in the name, so it is not used");
            return new Pack("", null, null, null);
        }
        if (per != null && content.isPresent() && content.get().isSameAs(per)) {
            text = "";
        }
        Optional<Quantity> drained = quantity(Field.DRAINED_WEIGHT, withUnit(Field.DRAINED_WEIGHT, ""));
        Optional<Quantity> sold = per != null ? Optional.of(per) : drained.or(() -> content);
        Optional<Quantity> named = Optional.ofNullable(ownTerms.per()).or(() -> baseInHeader);
        named = named.isPresent() ? named : namedBase();
        Pack pack = new Pack(text.isEmpty() ? container : text, per, null, null);
        if (sold.isPresent()) {
            pack = withBase(pack, sold.get(), named.filter(sold.get()::isLike).orElse(usualBase(sold.get(), per)));
        }
        if (own.signum() == 0) {
            return pack;
        }
        return sold.isEmpty() && baseVaries && ownTerms.per() == null
                ? checkedByName(pack, own, prices)
                : checked(pack, sold, named, own, prices);
    }

    /** A column of weights is only guessed to hold pack sizes. */
    private boolean isBeliedByName(Quantity content) {
        if (!columns.heading(Field.QUANTITY).is("weight") || columns.has(Field.UNIT_PRICE)) {
            return false;
        }
        List<Quantity> sizes = NamedSizes.in(cells);
        return sizes.stream().anyMatch(size -> size.isLike(content) || size.isLiquid())
                && sizes.stream().noneMatch(content::isSameAs);
    }

    /** The header's measure does not hold for every row, so a size in the name must bear the figure out. */
    private Pack checkedByName(Pack pack, BigDecimal own, Prices prices) {
        List<Pack> fitting = NamedSizes.in(cells).stream()
                .map(size ->
                        withBase(pack, size, baseInHeader.filter(size::isLike).orElse(size.usualBase())))
                .filter(sized -> agree(own, sized.unitPrice(prices.price(), 1)))
                .toList();
        // The price of one pot fits "Pot 1 l" too, and "30 bags of 30 l" fits twice.
        if (!agree(own, prices.price())
                && fitting.stream().map(Pack::base).distinct().count() == 1) {
            return fitting.get(0);
        }
        report.warnOnce(
                cells.line(),
                columns.heading(Field.UNIT_PRICE).quoted() + " also serves for goods that are measured otherwise, so it"
                        + " is shown only where a size in the name bears it out; add a pack size");
        return pack;
    }

    /** Tills write PT for a packet or pot where nothing is sold in pints, and Brazil's write LT for a tin too. */
    private String container(String currency) throws BadCell {
        String unit = cells.text(Field.UNIT);
        boolean doubtful = unit.equalsIgnoreCase("PT")
                ? !PINT_CURRENCIES.contains(currency)
                : unit.equalsIgnoreCase("LT") && currency.equals("BRL");
        if (!doubtful || !withUnit(Field.QUANTITY, "").isEmpty()) {
            return "";
        }
        report.warnOnce(
                cells.line(),
                "the unit " + Cell.quote(unit) + " may be a container or a measure, so it is shown as it stands; for a"
                        + " measure, spell it out");
        return unit;
    }

    private String packText() throws BadCell {
        String amount = withUnit(Field.QUANTITY, unitText);
        if (amount.isEmpty()) {
            return unitAsPack();
        }
        if (BARE_NUMBER.matcher(amount).matches()
                && !columns.heading(Field.QUANTITY).is("size")) {
            report.warnOnce(
                    cells.line(),
                    "a quantity without a unit in "
                            + columns.heading(Field.QUANTITY).quoted()
                            + " is not shown, and gives no unit price; write it as 500 g");
            return "";
        }
        return isSellingUnit(amount) ? "" : amount;
    }

    /** Without a quantity, a dozen or a word such as "box" says what the price buys. A measure does not. */
    private String unitAsPack() {
        if (Quantity.isUnit(unitText)) {
            Quantity unit = Quantity.base(unitText).orElseThrow();
            return unit.isCounted() && !unit.isOne() ? "1 " + unitText : "";
        }
        boolean word = !isHundred(unitText)
                && !BARE_NUMBER.matcher(unitText).matches()
                && SHORT_WORDS.matcher(unitText).matches();
        return word ? unitText : "";
    }

    private String withUnit(Field field, String unit) throws BadCell {
        String amount = cells.text(field);
        if (ZERO.matcher(amount).matches()) {
            return "";
        }
        String inHeader = columns.heading(field).unit();
        // A unit such as "100 g" is what a price is for, and no unit of this number.
        return BARE_NUMBER.matcher(amount).matches() && !(inHeader.isEmpty() && unit.matches("\\d.*"))
                ? (IDLE_ZEROS.matcher(amount).replaceFirst("") + " " + (inHeader.isEmpty() ? unit : inHeader)).strip()
                : amount;
    }

    private Optional<Quantity> quantity(Field field, String text) {
        boolean numeric = cells.unchecked(field).number() != null;
        try {
            return Quantity.parse(text, numeric ? Character.valueOf('.') : settings.decimal());
        } catch (BadCell e) {
            report.warn(cells.line(), e.getMessage());
            return Optional.empty();
        }
    }

    /** Returns the measure that the price is for, or null if it is for a pack or a piece. */
    private Quantity per(Prices prices, String text, Optional<Quantity> content, BigDecimal own) throws BadCell {
        Optional<Quantity> stated = Optional.ofNullable(prices.terms().per()).or(() -> perInHeader);
        Optional<Quantity> unit = measure(unitText);
        if (stated.isPresent()) {
            return stated.get();
        }
        if (columns.profile().isPieceRow(cells.row())) {
            return null;
        }
        String listed = cells.text(Field.PRICE_PER);
        if (!listed.isEmpty()) {
            if (Quantity.base(listed).isEmpty()) {
                report.warnOnce(cells.line(), "a price per " + Cell.quote(listed) + " is shown as a price per piece");
            }
            return measure(listed).orElse(null);
        }
        boolean weighed = Words.LOOSE.include(cells.text(Field.BY_WEIGHT));
        if (weighed || Words.YES.include(cells.text(Field.BY_WEIGHT))) {
            return unit.isPresent() ? unit.get() : usualWeight(prices.currency(), weighed);
        }
        if (isSellingUnit(cells.text(Field.QUANTITY))) {
            return measure(cells.text(Field.QUANTITY)).orElse(null);
        }
        boolean bare = isSellingUnit(unitText) || isOneLetterUnit(unit);
        boolean ownDiffers = own.signum() > 0 && !agree(own, prices.price()) && !agree(own, prices.regular());
        if (columns.has(Field.BY_WEIGHT) || unit.isEmpty()) {
            return null;
        }
        if (text.isEmpty()) {
            boolean loose = isHundred(unitText) || (bare && !ownDiffers);
            if (!loose && unit.get().isInSmallUnit() && Quantity.isUnit(unitText) && own.signum() == 0) {
                // Tills more often mean the unit of a pack size that nobody filled in.
                report.warnOnce(
                        cells.line(),
                        "rows with the unit " + Cell.quote(unitText)
                                + " and no pack size are priced by the piece; if the price is per " + unit.get()
                                + ", give --column price-per="
                                + columns.heading(Field.UNIT).quoted());
            }
            return loose ? despiteName(unit.get(), Field.UNIT) : null;
        }
        boolean twoReadings = bare
                && !BARE_NUMBER.matcher(cells.text(Field.QUANTITY)).matches()
                && content.filter(unit.get()::isSameAs).isEmpty();
        if (!twoReadings || own.signum() > 0) {
            return twoReadings && !ownDiffers ? unit.get() : null;
        }
        boolean loose = unitIsForSelling && !unit.get().isLiquid();
        String header = columns.heading(Field.UNIT).quoted();
        report.warnOnce(
                cells.line(),
                "beside a pack size, " + header + " is taken for what the " + (loose ? "price" : "unit price")
                        + " is per; if it is what the " + (loose ? "unit price" : "price") + " is per, give --column "
                        + (loose ? Field.BASE : Field.PRICE_PER) + "=" + header);
        return loose ? unit.get() : null;
    }

    private boolean isOneLetterUnit(Optional<Quantity> unit) throws BadCell {
        return unit.isPresent() && unitText.length() == 1 && !unit.get().isInSmallUnit();
    }

    private Quantity usualWeight(String currency, boolean weighed) throws BadCell {
        Quantity weight = Quantity.base(currency.equals("USD") ? "lb" : "kg").orElseThrow();
        // Tills also say yes for packs, only to allow fractions of them.
        Optional<Quantity> pack = packInName(weight);
        if (pack.isPresent() && !weighed) {
            String header = columns.heading(Field.BY_WEIGHT).quoted();
            throw new BadCell("the price may be per " + weight + ", as " + header + " says, or for the " + pack.get()
                    + " in the name; mend one of them or, if no goods are loose, give --ignore " + header);
        }
        report.warnOnce(
                cells.line(),
                "goods marked " + columns.heading(Field.BY_WEIGHT).quoted() + " are taken to be priced per " + weight
                        + "; if they are not, add a column 'price per'");
        return despiteName(weight, Field.BY_WEIGHT);
    }

    private Quantity despiteName(Quantity measure, Field source) {
        packInName(measure)
                .ifPresent(size -> report.warn(
                        cells.line(),
                        "the price is shown per " + measure + ", as "
                                + columns.heading(source).quoted() + " says; check that it is not for the " + size
                                + " in the name"));
        return measure;
    }

    private Optional<Quantity> packInName(Quantity measure) {
        return NamedSizes.in(cells).stream()
                .filter(size -> size.isLike(measure) && !size.isSameAs(measure))
                .findFirst();
    }

    private Optional<Quantity> namedBase() throws BadCell {
        String text = withUnit(Field.BASE, cells.text(Field.BASE_UNIT));
        String named = text.isEmpty() ? cells.text(Field.BASE_UNIT) : text;
        Optional<Quantity> base = Quantity.base(named);
        if (base.isEmpty() && !named.isEmpty()) {
            report.warnOnce(
                    cells.line(), "the unit price's base " + Cell.quote(named) + " is unknown, and is not used");
        }
        return base;
    }

    private Quantity usualBase(Quantity sold, Quantity per) {
        Quantity base = sold.usualBase();
        boolean australian =
                settings.locale() != null && settings.locale().getCountry().equals("AU");
        return australian && per == null && isMetric(base) ? base.hundred() : base;
    }

    private BigDecimal ownUnitPrice(PriceTerms terms, Amounts money) {
        try {
            Cell cell = cells.cell(Field.UNIT_PRICE);
            if (cell.isEmpty()) {
                return BigDecimal.ZERO;
            }
            BigDecimal own = PriceCell.of(Field.UNIT_PRICE.toString(), cell, terms.amount())
                    .unrounded(money.currency(), money.decimal());
            return money.taxFactor() == null
                            || columns.heading(Field.UNIT_PRICE).isGross()
                    ? own
                    : own.multiply(money.taxFactor());
        } catch (BadCell e) {
            report.warn(cells.line(), e.getMessage());
            return BigDecimal.ZERO;
        }
    }

    /** The list's figure may be for the regular price or for today's, and seldom says what it is per. */
    private Pack checked(Pack pack, Optional<Quantity> sold, Optional<Quantity> named, BigDecimal own, Prices prices)
            throws BadCell {
        List<BigDecimal> candidates = Stream.of(prices.price(), prices.regular(), prices.former())
                .filter(price -> price.signum() > 0)
                .toList();
        String subject = columns.heading(Field.UNIT_PRICE).quoted();
        if (sold.isPresent()) {
            Quantity usual = pack.base();
            for (Quantity base :
                    named.isEmpty() && isMetric(usual) ? List.of(usual, usual.hundred()) : List.of(usual)) {
                if (candidates.stream().anyMatch(price -> agree(own, sold.get().priceOf(base, price)))) {
                    return withBase(pack, sold.get(), base);
                }
            }
        }
        Optional<Quantity> unit = measure(unitText);
        Quantity base =
                named.or(() -> Optional.ofNullable(pack.base())).or(() -> unit).orElse(null);
        if (named.isEmpty() && candidates.stream().anyMatch(price -> agree(own, price))) {
            // It is the price of one piece.
            return pack;
        }
        boolean oneMeaning = candidates.stream().distinct().count() == 1;
        double ratio = pack.base() == null || !pack.base().isLike(base)
                ? 1
                : own.doubleValue() / pack.unitPrice(prices.price(), 1).doubleValue();
        if (base == null || !oneMeaning || !(ratio < MAX_RATIO && ratio * MAX_RATIO > 1)) {
            if (pack.base() == null) {
                report.warnOnce(
                        cells.line(), subject + " is not shown where it is unclear what it is for; add a pack size");
            } else {
                report.warn(cells.line(), subject + " does not fit the price and pack size, so no unit price is shown");
            }
            return new Pack(pack.text(), pack.per(), null, null);
        }
        if (pack.base() != null) {
            report.warnOnce(
                    cells.line(), subject + " is shown where it differs from what the pack size gives; check both");
        }
        return new Pack(pack.text(), pack.per(), base, prices.price().divide(own, MathContext.DECIMAL128));
    }

    private static Pack withBase(Pack pack, Quantity sold, Quantity base) {
        return new Pack(pack.text(), pack.per(), base, base.priceOf(sold, BigDecimal.ONE));
    }

    private static boolean agree(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().doubleValue() <= 2 * HALF_A_CENT + AGREEMENT * other.doubleValue();
    }

    private static Optional<Quantity> measure(String text) {
        return Quantity.base(text).filter(unit -> !unit.isCounted());
    }

    /** A single letter, such as L or M, is more often a size. */
    private static boolean isSellingUnit(String text) {
        return text.length() > 1
                && Quantity.isUnit(text)
                && measure(text).filter(unit -> !unit.isInSmallUnit()).isPresent();
    }

    private static boolean isHundred(String text) {
        return measure(text)
                .filter(unit -> !unit.isLiquid() && unit.isSameAs(unit.hundred()))
                .isPresent();
    }

    private static boolean isMetric(Quantity base) {
        return base.isOne() && base.isLike(base.hundred());
    }
}
