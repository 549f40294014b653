package epaper.tool.products.rows;

import static epaper.tool.products.rows.PackSizes.isHundred;
import static epaper.tool.products.rows.PackSizes.isSellingUnit;
import static epaper.tool.products.rows.PackSizes.measure;

import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Quantity;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.util.Optional;

/** Finds the goods whose price is for a measure, such as a kilogram, and not for a pack. */
final class LooseGoods {
    /** How the list's own unit price compares with the price. */
    enum OwnPrice {
        NONE,
        SAME,
        DIFFERS
    }

    private final Columns columns;
    private final Report report;
    private final Optional<Quantity> perInHeader;
    private final boolean unitIsForSelling;
    private FieldCells cells;
    private String unitText;

    LooseGoods(Columns columns, Report report) {
        this.columns = columns;
        this.report = report;
        perInHeader = columns.heading(Field.PRICE).measure();
        unitIsForSelling =
                columns.shows(Field.UNIT, Look.PIECE_UNIT) || columns.hasGapsBeside(Field.QUANTITY, Field.UNIT);
    }

    /** Returns the measure that the price is for, or null if it is for a pack or a piece. */
    Quantity per(FieldCells row, Prices prices, PackSizes.Written pack, OwnPrice own) throws BadCell {
        cells = row;
        unitText = pack.unit();
        String text = pack.text();
        Optional<Quantity> content = pack.content();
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
        String mark = cells.text(Field.BY_WEIGHT);
        boolean weighed = Words.LOOSE.include(mark) || Words.WEIGHT.include(mark);
        if (weighed || Words.YES.include(mark)) {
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
        if (Words.SOLD_BY.include(unitText) && !columns.has(Field.QUANTITY)) {
            return Quantity.one(unitText);
        }
        return unit.isEmpty() ? null : byUnit(unit.get(), text, content, own);
    }

    /** Without a word on weighing, the unit shows loose goods unless it belongs to a pack size or a unit price. */
    private Quantity byUnit(Quantity unit, String text, Optional<Quantity> content, OwnPrice own) throws BadCell {
        boolean sellsBy = own != OwnPrice.DIFFERS
                && (isSellingUnit(unitText) || (unitText.length() == 1 && !unit.isInSmallUnit()));
        if (columns.has(Field.BY_WEIGHT)) {
            if (sellsBy && text.isEmpty()) {
                warnOfPieces(
                        "that are not marked "
                                + columns.heading(Field.BY_WEIGHT).quoted(),
                        unit);
            }
            return null;
        }
        if (text.isEmpty()) {
            if (sellsBy || isHundred(unitText)) {
                return despiteName(unit, Field.UNIT);
            }
            if (unit.isInSmallUnit() && Quantity.isUnit(unitText) && own == OwnPrice.NONE) {
                // Tills more often mean the unit of a pack size that nobody filled in.
                warnOfPieces("and no pack size", unit);
            }
            return null;
        }
        if (!sellsBy || PackSizes.isBareNumber(cells.text(Field.QUANTITY))) {
            return null;
        }
        if (content.filter(unit::isSameAs).isPresent()) {
            return besideOneOfItself(unit);
        }
        return own == OwnPrice.SAME ? unit : besideAnotherSize(unit);
    }

    /** Among goods that are sold by the piece, "1 kg" sold by the kg is loose unless its name says 1 kg too. */
    private Quantity besideOneOfItself(Quantity unit) {
        if (!unitIsForSelling
                || !unit.isWeightOrVolume()
                || unit.isLiquid()
                || NamedSizes.in(cells).stream().anyMatch(unit::isSameAs)) {
            return null;
        }
        report.warnOnce(
                cells.line(),
                "goods of 1 " + unit + " whose " + columns.heading(Field.UNIT).quoted() + " is " + unit
                        + " are taken to be loose; for a pack, put its size in the name");
        return despiteName(unit, Field.UNIT);
    }

    private Quantity besideAnotherSize(Quantity unit) {
        boolean loose = unitIsForSelling && !unit.isLiquid();
        String header = columns.heading(Field.UNIT).quoted();
        report.warnOnce(
                cells.line(),
                "beside a pack size, " + header + " is taken for what the " + (loose ? "price" : "unit price")
                        + " is per; if it is what the " + (loose ? "unit price" : "price") + " is per, give --column "
                        + (loose ? Field.BASE : Field.PRICE_PER) + "=" + header);
        return loose ? unit : null;
    }

    private void warnOfPieces(String which, Quantity unit) {
        report.warnOnce(
                cells.line(),
                "rows with the unit " + Cell.quote(unitText) + " " + which
                        + " are priced by the piece; if the price is per " + unit + ", give --column price-per="
                        + columns.heading(Field.UNIT).quoted());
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
}
