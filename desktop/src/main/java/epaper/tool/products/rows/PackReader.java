package epaper.tool.products.rows;

import static epaper.tool.products.rows.PackSizes.measure;

import epaper.tool.products.ListSettings;
import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.rows.LooseGoods.OwnPrice;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.PriceCell;
import epaper.tool.products.values.PriceTerms;
import epaper.tool.products.values.Quantity;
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
    private final Optional<Quantity> baseInHeader;
    private final boolean baseVaries;
    private final LooseGoods loose;
    private final PackSizes sizes;
    private FieldCells cells;
    private String unitText;

    PackReader(Columns columns, ListSettings settings, Report report) {
        this.columns = columns;
        this.settings = settings;
        this.report = report;
        loose = new LooseGoods(columns, report);
        baseInHeader = columns.heading(Field.UNIT_PRICE).measure();
        baseVaries = baseInHeader
                .filter(base -> NamedSizes.contradict(columns, base))
                .isPresent();
        sizes = new PackSizes(columns, settings.decimal(), report);
    }

    Pack read(FieldCells row, Prices prices, Amounts money) throws BadCell {
        cells = row;
        PriceTerms ownTerms = PriceTerms.of(cells.text(Field.UNIT_PRICE));
        BigDecimal own = ownUnitPrice(ownTerms, money);
        PackSizes.Written written = sizes.read(
                row,
                prices.currency(),
                size -> own.signum() > 0
                        && gives(own, size, baseInHeader.filter(size::isLike).orElse(size.usualBase()), prices));
        Optional<Quantity> named = Optional.ofNullable(ownTerms.per())
                .filter(base -> own.signum() > 0)
                .or(() -> baseInHeader);
        named = named.isPresent() ? named : namedBase();
        if (isGrossWeight(written, named, own)) {
            report.warnOnce(
                    cells.line(),
                    columns.heading(Field.QUANTITY).quoted()
                            + " is not shown where neither the name nor a unit price bears it out,"
                            + " since it may be a gross weight");
            written = new PackSizes.Written("", Optional.empty(), written.unit(), "");
        }
        unitText = written.unit();
        String text = written.text();
        Optional<Quantity> content = written.content();
        boolean ownDiffers = own.signum() > 0 && !agree(own, prices.price()) && !agree(own, prices.regular());
        Quantity per = loose.per(
                row,
                prices,
                written,
                own.signum() == 0 ? OwnPrice.NONE : ownDiffers ? OwnPrice.DIFFERS : OwnPrice.SAME);
        if (per == null && content.filter(this::isBeliedByName).isPresent()) {
            report.warn(
                    cells.line(),
                    columns.heading(Field.QUANTITY).quoted() + " differs from the size in the name, so it is not used");
            return new Pack("", null, null, null);
        }
        if (per != null
                && (text.equals(per.toString()) || content.filter(per::isSameAs).isPresent())) {
            text = "";
        }
        Optional<Quantity> drained = sizes.drainedWeight();
        Optional<Quantity> sold = per != null ? Optional.of(per) : drained.or(() -> content);
        Pack pack = new Pack(text.isEmpty() ? written.container() : text, per, null, null);
        if (sold.isPresent()) {
            pack = withBase(pack, sold.get(), named.filter(sold.get()::isLike).orElse(usualBase(sold.get(), per)));
        }
        if (own.signum() == 0) {
            if (pack.base() != null && amountsToUnitPrice(prices, pack)) {
                report.warnOnce(
                        cells.line(),
                        columns.heading(Field.FORMER_PRICE).quoted()
                                + " is struck out although it equals the unit price; if it is that, give"
                                + " --column unit-price=HEADER");
            }
            return pack;
        }
        return sold.isEmpty() && baseVaries && ownTerms.per() == null
                ? checkedByName(pack, own, prices)
                : checked(pack, sold, named, own, prices);
    }

    /** "Compare price" is the former price in web shops, and the unit price among grocers. */
    private boolean amountsToUnitPrice(Prices prices, Pack pack) {
        return !cells.unchecked(Field.FORMER_PRICE).isEmpty()
                && prices.former().signum() > 0
                && agree(prices.former(), pack.unitPrice(prices.price(), 1));
    }

    /** Under "Net quantity (kg)", goods that a list does not compare by the kilogram have only a gross weight. */
    private boolean isGrossWeight(PackSizes.Written pack, Optional<Quantity> base, BigDecimal own) {
        if (columns.heading(Field.QUANTITY).unit().isEmpty()
                || baseInHeader.isPresent()
                || pack.content().isEmpty()) {
            return false;
        }
        Quantity size = pack.content().get();
        boolean uncompared = own.signum() == 0 && columns.shows(Field.UNIT_PRICE, Look.NUMBER);
        return (uncompared || base.filter(other -> !other.isLike(size)).isPresent())
                && NamedSizes.in(cells).stream().noneMatch(size::isSameAs);
    }

    /** A size may be that of one can of six, and a column of weights is only guessed to hold pack sizes. */
    private boolean isBeliedByName(Quantity content) {
        if (NamedSizes.hasSeveralOf(cells, content)) {
            return true;
        }
        if (!columns.heading(Field.QUANTITY).is("weight") || columns.has(Field.UNIT_PRICE)) {
            return false;
        }
        List<Quantity> named = NamedSizes.in(cells);
        return named.stream()
                        .anyMatch(size -> size.isLike(content)
                                || size.isLiquid()
                                || (content.isLiquid() && size.isWeightOrVolume()))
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
                    .unrounded(
                            money.currency(),
                            money.decimal() == null ? columns.decimalOf(Field.UNIT_PRICE) : money.decimal());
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
        return base.isOne() && base.isWeightOrVolume();
    }
}
