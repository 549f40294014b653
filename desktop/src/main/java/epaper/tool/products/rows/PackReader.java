package epaper.tool.products.rows;

import static epaper.tool.products.rows.PackSizes.isHundred;
import static epaper.tool.products.rows.PackSizes.isSellingUnit;
import static epaper.tool.products.rows.PackSizes.measure;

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
import java.util.stream.Stream;

/** Works out what a row's price buys, and so its unit price. A list's own unit price is checked against it. */
final class PackReader {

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
    private final PackSizes sizes;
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
        sizes = new PackSizes(columns, settings.decimal(), report);
        unitIsForSelling =
                columns.shows(Field.UNIT, Look.PIECE_UNIT) || columns.hasGapsBeside(Field.QUANTITY, Field.UNIT);
    }

    Pack read(FieldCells row, Prices prices, Amounts money) throws BadCell {
        cells = row;
        PriceTerms ownTerms = PriceTerms.of(cells.text(Field.UNIT_PRICE));
        BigDecimal own = ownUnitPrice(ownTerms, money);
        PackSizes.Written written = sizes.read(
                row,
                prices.currency(),
                size -> baseInHeader
                        .filter(size::isLike)
                        .filter(base -> gives(own, size, base, prices))
                        .isPresent());
        unitText = written.unit();
        String text = written.text();
        Optional<Quantity> content = written.content();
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
        Optional<Quantity> drained = sizes.drainedWeight();
        Optional<Quantity> sold = per != null ? Optional.of(per) : drained.or(() -> content);
        Optional<Quantity> named = Optional.ofNullable(ownTerms.per()).or(() -> baseInHeader);
        named = named.isPresent() ? named : namedBase();
        Pack pack = new Pack(text.isEmpty() ? written.container() : text, per, null, null);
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
        List<Quantity> named = NamedSizes.in(cells);
        return named.stream().anyMatch(size -> size.isLike(content) || size.isLiquid())
                && named.stream().noneMatch(content::isSameAs);
    }

    /** The header's measure does not hold for every row, so a size in the name must bear the figure out. */
    private Pack checkedByName(Pack pack, BigDecimal own, Prices prices) {
        List<Pack> fitting = NamedSizes.in(cells).stream()
                .map(size ->
                        withBase(pack, size, baseInHeader.filter(size::isLike).orElse(size.usualBase())))
                .filter(sized -> charged(prices).stream().anyMatch(price -> agree(own, sized.unitPrice(price, 1))))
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
            if (!unitText.isEmpty() && Quantity.base(unitText).isEmpty()) {
                report.warnOnce(
                        cells.line(), "the unit " + Cell.quote(unitText) + " is unknown, so it is shown as it stands");
                return null;
            }
            // Beside a number, the gram is that number's unit, and not what the price is for.
            return unit.filter(sold -> content.isEmpty() || !sold.isInSmallUnit())
                            .isPresent()
                    ? unit.get()
                    : usualWeight(prices.currency(), weighed);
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
                && !PackSizes.isBareNumber(cells.text(Field.QUANTITY))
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
        String text = sizes.withUnit(Field.BASE, cells.text(Field.BASE_UNIT));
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
        List<BigDecimal> candidates = charged(prices);
        String subject = columns.heading(Field.UNIT_PRICE).quoted();
        if (sold.isPresent()) {
            Quantity usual = pack.base();
            for (Quantity base :
                    named.isEmpty() && isMetric(usual) ? List.of(usual, usual.hundred()) : List.of(usual)) {
                if (gives(own, sold.get(), base, prices)) {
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
        if (base != null
                && base.isCounted()
                && base.isOne()
                && candidates.stream().allMatch(price -> own.compareTo(price) > 0 && !agree(own, price))) {
            // No piece costs more than its pack, so the figure is for a kilogram or a litre.
            return checkedByName(new Pack(pack.text(), pack.per(), null, null), own, prices);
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

    private static boolean gives(BigDecimal unitPrice, Quantity sold, Quantity base, Prices prices) {
        return charged(prices).stream().anyMatch(price -> agree(unitPrice, sold.priceOf(base, price)));
    }

    private static List<BigDecimal> charged(Prices prices) {
        return Stream.of(prices.price(), prices.regular(), prices.former())
                .filter(price -> price.signum() > 0)
                .toList();
    }

    private static Pack withBase(Pack pack, Quantity sold, Quantity base) {
        return new Pack(pack.text(), pack.per(), base, base.priceOf(sold, BigDecimal.ONE));
    }

    private static boolean agree(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().doubleValue() <= 2 * HALF_A_CENT + AGREEMENT * other.doubleValue();
    }

    private static boolean isMetric(Quantity base) {
        return base.isOne() && base.isLike(base.hundred());
    }
}
