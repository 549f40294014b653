package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Numbers;
import epaper.tool.products.values.Quantity;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a row's pack size together from its number and unit, wherever they stand. */
final class PackSizes {
    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,' x×]+");
    private static final Pattern ZERO = Pattern.compile("0+([.,]0+)?( ?\\p{L}+)?");
    private static final Pattern SURELY_IDLE_ZEROS = Pattern.compile("[.,](0{1,2}|0{4,})$");
    private static final Pattern IDLE_ZEROS = Pattern.compile("^(\\d+)(?:[.,]0+|([.,]\\d*[1-9])0+)(?= ?\\p{L})");
    private static final Pattern STEP = Pattern.compile(" \\(?[01.]{1,7}\\)?$");
    private static final Pattern SHORT_WORDS = Pattern.compile("[^_]{1,20}");
    private static final List<String> PINT_CURRENCIES = List.of("USD", "GBP");

    /** Lists round to two decimals of a kilogram or litre. */
    private static final double MAX_ROUNDING = 0.005;

    private final Columns columns;
    private final Character decimal;
    private final Character shownDecimal;
    private final Report report;
    private final boolean unitsHaveSteps;
    private FieldCells cells;

    /**
     * What a row says of its pack.
     *
     * @param text the pack size to show, or nothing
     * @param content that size, if it can be reckoned with
     * @param unit the row's unit, unless that is the pack size or a container
     * @param container a unit that may not be the measure that it spells, or nothing
     */
    record Written(String text, Optional<Quantity> content, String unit, String container) {}

    /** The decimal separator may be null. */
    PackSizes(Columns columns, Character decimal, Report report) {
        this.columns = columns;
        this.decimal = decimal;
        shownDecimal = decimal == null ? columns.decimalOf(Field.QUANTITY) : decimal;
        this.report = report;
        unitsHaveSteps = columns.profile().hasStepsInUnits();
    }

    /** The test says whether the list's own unit price bears a size out. */
    Written read(FieldCells row, String currency, Predicate<Quantity> fitsUnitPrice) throws BadCell {
        cells = row;
        String container = container(currency);
        String unit = container.isEmpty() ? Quantity.unqualified(cells.text(Field.UNIT)) : "";
        unit = unitsHaveSteps ? STEP.matcher(unit).replaceFirst("") : unit;
        Optional<Quantity> inUnit =
                Quantity.isUnit(unit) ? Optional.empty() : measure(unit).filter(this::hasTheNumber);
        if (inUnit.isPresent()) {
            return new Written(unit, inUnit, "", "");
        }
        String amount = withUnit(Field.QUANTITY, unit);
        Optional<Quantity> content = quantity(Field.QUANTITY, amount);
        Optional<Quantity> corrected = inRightUnit(amount, content, fitsUnitPrice);
        corrected = corrected.isPresent() ? corrected : unrounded(content, fitsUnitPrice);
        if (corrected.isPresent()) {
            return new Written(corrected.get().spelledOut(), corrected, unit, "");
        }
        if (content.filter(PackSizes::isPartOfAPiece).isPresent()) {
            amount = cells.text(Field.QUANTITY);
        }
        String text = amount.isEmpty() ? unitAsPack(unit) : shown(amount);
        content = text.equals(amount) ? content : quantity(Field.QUANTITY, text);
        boolean decimals = columns.isExport()
                && content.filter(size -> size.count().scale() > 0).isPresent();
        return new Written(decimals ? IDLE_ZEROS.matcher(text).replaceFirst("$1$2") : text, content, unit, container);
    }

    Optional<Quantity> drainedWeight() throws BadCell {
        return quantity(Field.DRAINED_WEIGHT, withUnit(Field.DRAINED_WEIGHT, ""));
    }

    /** Returns the field's text, with the unit of its header or else this one if it is a bare number. */
    String withUnit(Field field, String unit) throws BadCell {
        String amount = cells.text(field);
        if (ZERO.matcher(amount).matches()) {
            return "";
        }
        String inHeader = columns.heading(field).unit();
        // A unit such as "100 g" is what a price is for, and no unit of this number.
        return isBareNumber(amount) && !(inHeader.isEmpty() && unit.matches("\\d.*"))
                ? (SURELY_IDLE_ZEROS.matcher(amount).replaceFirst("") + " " + (inHeader.isEmpty() ? unit : inHeader))
                        .strip()
                : amount;
    }

    /** Grocers write 0.5 for half a litre under "kg", beside "piece", or with no unit at all. */
    private Optional<Quantity> inRightUnit(
            String amount, Optional<Quantity> content, Predicate<Quantity> fitsUnitPrice) {
        boolean inDoubt = isBareNumber(amount)
                || !columns.heading(Field.QUANTITY).unit().isEmpty()
                || content.filter(Quantity::isCounted).isPresent();
        if (!inDoubt) {
            return Optional.empty();
        }
        return NamedSizes.in(cells).stream()
                .filter(size ->
                        hasTheNumber(size) && (numbers().anyMatch(PackSizes::isFraction) || fitsUnitPrice.test(size)))
                .findFirst()
                .or(() -> inUnitsOfUnitPrice().filter(fitsUnitPrice).findFirst())
                .filter(size -> content.filter(size::isLike).isEmpty());
    }

    /** A list rounds 75 g to 0.08 kg, but reckons its unit price from the true size. */
    private Optional<Quantity> unrounded(Optional<Quantity> content, Predicate<Quantity> fitsUnitPrice) {
        return content.filter(size -> columns.has(Field.UNIT_PRICE) && !fitsUnitPrice.test(size))
                .flatMap(rounded -> NamedSizes.in(cells).stream()
                        .filter(size -> roundsTo(size, rounded))
                        .filter(fitsUnitPrice)
                        .findFirst());
    }

    /** Returns whether the row's quantity is a bare number that gives this size in kilograms or litres. */
    private boolean hasTheNumber(Quantity size) {
        return size.isWeightOrVolume()
                && numbers()
                        .anyMatch(number -> size.isSameAs(
                                new Quantity(number, size.usualBase().unit())));
    }

    /** Beside a price per litre, a bare number may be litres or millilitres. */
    private Stream<Quantity> inUnitsOfUnitPrice() {
        return columns.heading(Field.UNIT_PRICE).measure().stream()
                .flatMap(base ->
                        Stream.of(base.usualBase().unit(), base.hundred().unit()))
                .flatMap(unit -> numbers().map(number -> new Quantity(number, unit)));
    }

    private Stream<BigDecimal> numbers() {
        return Numbers.readings(cells.unchecked(Field.QUANTITY).text(), null).stream()
                .filter(number -> number.signum() > 0);
    }

    /**
     * Tills write PT for a packet or pot where nothing is sold in pints, and MT for a metre or a tonne. Brazil's write
     * LT for a tin too, and CT for a hundred.
     */
    private String container(String currency) throws BadCell {
        String unit = cells.text(Field.UNIT);
        boolean doubtful =
                switch (unit.toUpperCase(Locale.ROOT)) {
                    case "PT" -> !PINT_CURRENCIES.contains(currency);
                    case "LT", "CT" -> currency.equals("BRL");
                    case "MT" -> true;
                    default -> false;
                };
        if (!doubtful || !withUnit(Field.QUANTITY, "").isEmpty()) {
            return "";
        }
        report.warnOnce(
                cells.line(),
                "the unit " + Cell.quote(unit) + " may be a container or a measure, so it is shown as it stands; for a"
                        + " measure, spell it out");
        return unit;
    }

    private String shown(String amount) {
        if (isBareNumber(amount) && !columns.heading(Field.QUANTITY).is("size")) {
            report.warnOnce(
                    cells.line(),
                    "a quantity without a unit in "
                            + columns.heading(Field.QUANTITY).quoted()
                            + " is not shown, and gives no unit price; write it as 500 g");
            return "";
        }
        return isSellingUnit(amount) ? "" : amount;
    }

    private Optional<Quantity> quantity(Field field, String text) {
        boolean numeric = cells.unchecked(field).number() != null;
        try {
            Optional<Quantity> size = Quantity.parse(text, numeric ? Character.valueOf('.') : shownDecimal);
            // Whatever other sizes show, "1.000 g" is more likely a kilogram than a gram.
            return numeric || size.filter(Quantity::isInSmallUnit).isEmpty() ? size : Quantity.parse(text, decimal);
        } catch (BadCell e) {
            report.warn(cells.line(), e.getMessage());
            return Optional.empty();
        }
    }

    /** Without a quantity, a dozen or a word such as "box" says what the price buys. A measure does not. */
    private static String unitAsPack(String unit) {
        if (Quantity.isUnit(unit)) {
            Quantity one = Quantity.base(unit).orElseThrow();
            return one.isCounted() && !one.isOne() ? "1 " + unit : "";
        }
        return !isHundred(unit)
                        && !isBareNumber(unit)
                        && SHORT_WORDS.matcher(unit).matches()
                ? unit
                : "";
    }

    private static boolean roundsTo(Quantity size, Quantity rounded) {
        Quantity base = size.usualBase();
        return size.isLike(rounded)
                && base.priceOf(size, BigDecimal.ONE)
                                .subtract(base.priceOf(rounded, BigDecimal.ONE))
                                .abs()
                                .doubleValue()
                        <= MAX_ROUNDING;
    }

    private static boolean isFraction(BigDecimal number) {
        return number.remainder(BigDecimal.ONE).signum() != 0;
    }

    private static boolean isPartOfAPiece(Quantity size) {
        return size.isCounted() && isFraction(size.count().multiply(size.unit().size()));
    }

    static boolean isBareNumber(String text) {
        return BARE_NUMBER.matcher(text).matches();
    }

    static Optional<Quantity> measure(String text) {
        return Quantity.base(text).filter(unit -> !unit.isCounted());
    }

    /** A single letter, such as L or M, is more often a size. */
    static boolean isSellingUnit(String text) {
        return text.length() > 1
                && Quantity.isUnit(text)
                && measure(text).filter(unit -> !unit.isInSmallUnit()).isPresent();
    }

    static boolean isHundred(String text) {
        return measure(text)
                .filter(unit -> !unit.isLiquid() && unit.isSameAs(unit.hundred()))
                .isPresent();
    }
}
