package epaper.tool.products.values;

import epaper.tool.products.values.WordFile.Line;
import epaper.tool.table.Cell;
import epaper.tool.table.Tables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An amount of goods: what a pack holds, or what a price is for. */
public record Quantity(BigDecimal count, Unit unit) {
    private static final int MAX_CHARS = 40;
    private static final String NUMBER = "([.,]?\\d(?:[\\d.,' ]{0,20}\\d)?)";
    private static final Pattern PACK = Pattern.compile("(?:([1-9]\\d{0,3})[ -]?(?:[x×*х]|pk|pack|ct|cans?) ?x? ?)?"
            + NUMBER + "[ -]?(\\p{L}[\\p{L}\\p{M}. ]{0,14}?[²³23]?)\\.?(?: ?[x×*] ?([1-9]\\d{0,3}))?(?: ?℮| e)?");
    private static final Pattern POUNDS_AND_OUNCES = Pattern.compile("(\\d+ ?lbs?)\\.?,? (.*oz\\.?)");
    private static final Pattern HALF = Pattern.compile("^(?:1/2|½|half) ?");

    /** What stands before the unit in "per kg" and "€/kg". */
    private static final Pattern LEAD = Pattern.compile("^(?:per |pro |je |\\D{0,3}/ ?)");

    /** Odoo writes "uom.product_uom_kgm", and SumUp "length.metre". */
    private static final Pattern QUALIFIER =
            Pattern.compile("^(?:[\\w.]{0,30}product_uom_|(?:each|length|weight|volume|area|time)\\.)(?=\\p{L})");

    private static final Map<String, Unit> UNITS = new HashMap<>();

    static {
        WordFile.read(Quantity.class, "units.txt").forEach((kind, lines) -> {
            for (Line line : lines) {
                Unit unit = new Unit(
                        line.words().get(1),
                        kind,
                        new BigDecimal(line.name()),
                        line.words().get(0));
                line.keys().stream().skip(1).forEach(key -> UNITS.put(key, unit));
            }
        });
    }

    /**
     * A unit of measure.
     *
     * @param size in the first unit of its kind
     * @param usualBase the unit that unit prices are for
     */
    public record Unit(String name, String kind, BigDecimal size, String usualBase) {}

    public static String unqualified(String unit) {
        return QUALIFIER.matcher(unit).replaceFirst("");
    }

    /** Returns one of a unit that cannot be converted. */
    public static Quantity one(String unit) {
        return new Quantity(BigDecimal.ONE, new Unit(unit, unit, BigDecimal.ONE, unit));
    }

    public static boolean isUnit(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && base(text).isPresent();
    }

    /** Reads what a price is for, such as "kg" or "per 100 g". */
    public static Optional<Quantity> base(String text) {
        if (text.isEmpty() || text.length() > MAX_CHARS) {
            return Optional.empty();
        }
        String bare = LEAD.matcher(unqualified(text).toLowerCase(Locale.ROOT)).replaceFirst("");
        Unit unit = UNITS.get(Tables.headerKey(bare));
        try {
            return unit == null ? parse(bare, null) : Optional.of(new Quantity(BigDecimal.ONE, unit));
        } catch (BadCell e) {
            return Optional.empty();
        }
    }

    /**
     * Returns nothing for a text that is no known quantity.
     *
     * @param decimal the decimal separator if it is known, else null
     * @throws BadCell for the likes of "1.500 g"
     */
    public static Optional<Quantity> parse(String text, Character decimal) throws BadCell {
        if (text.isEmpty() || text.length() > MAX_CHARS) {
            return Optional.empty();
        }
        String lower = PriceCell.narrowed(text).toLowerCase(Locale.ROOT);
        Matcher both = POUNDS_AND_OUNCES.matcher(lower);
        if (both.matches()) {
            Optional<Quantity> pounds = parse(both.group(1), decimal);
            return parse(both.group(2), decimal)
                    .flatMap(ounces -> pounds.filter(ounces::isLike).map(ounces::plus));
        }
        Matcher parts = PACK.matcher(HALF.matcher(lower).replaceFirst("0.5 "));
        Unit unit = parts.matches() ? UNITS.get(Tables.headerKey(parts.group(3))) : null;
        List<BigDecimal> values = unit == null ? List.of() : Numbers.readings(parts.group(2), null);
        if (values.size() > 1 && decimal != null) {
            values = Numbers.readings(parts.group(2), decimal);
        }
        if (values.size() > 1) {
            throw new BadCell("quantity " + Cell.quote(text) + " is ambiguous, so no unit price is shown; write it"
                    + " without a thousands separator, or give --decimal point or --decimal comma");
        }
        if (values.isEmpty() || values.get(0).signum() == 0) {
            return Optional.empty();
        }
        BigDecimal count = values.get(0);
        for (String packs : new String[] {parts.group(1), parts.group(4)}) {
            count = packs == null ? count : count.multiply(new BigDecimal(packs));
        }
        return Optional.of(new Quantity(count, unit));
    }

    /** Returns what the unit price is for unless the list says otherwise: a kilogram for grams, a piece for dozens. */
    public Quantity usualBase() {
        return new Quantity(BigDecimal.ONE, UNITS.getOrDefault(Tables.headerKey(unit.usualBase), unit));
    }

    /** Returns 100 g or, for a liquid, 100 ml. */
    public Quantity hundred() {
        return base(isLiquid() ? "100 ml" : "100 g").orElseThrow();
    }

    /** Returns whether both measure the same kind of thing. */
    public boolean isLike(Quantity other) {
        return unit.kind.equals(other.unit.kind);
    }

    public boolean isSameAs(Quantity other) {
        return isLike(other) && size().compareTo(other.size()) == 0;
    }

    public boolean isCounted() {
        return unit.kind.equals("pieces");
    }

    public boolean isWashes() {
        return unit.kind.equals("washes");
    }

    public boolean isLiquid() {
        return unit.kind.equals("volume");
    }

    public boolean isWeightOrVolume() {
        return isLiquid() || unit.kind.equals("mass");
    }

    public boolean isOne() {
        return size().compareTo(BigDecimal.ONE) == 0;
    }

    /** Returns whether the unit is one such as the gram, in which packs are measured but goods are not sold. */
    public boolean isInSmallUnit() {
        return unit.size.compareTo(usualBase().unit.size) < 0 || unit.name.endsWith("oz");
    }

    /** Returns what the base costs if this costs the price, unrounded. */
    public BigDecimal priceOf(Quantity base, BigDecimal price) {
        return price.multiply(base.size()).divide(size(), MathContext.DECIMAL128);
    }

    /** Returns "kg" or "100 g". */
    @Override
    public String toString() {
        return count.compareTo(BigDecimal.ONE) == 0 ? unit.name : spelledOut();
    }

    /** Returns "1 kg" or "100 g". */
    public String spelledOut() {
        // Three decimals could be read as thousands.
        if (count.stripTrailingZeros().scale() > 2 && unit.size.compareTo(BigDecimal.ONE) == 0 && isWeightOrVolume()) {
            return new Quantity(count.movePointRight(3), hundred().unit).spelledOut();
        }
        return count.stripTrailingZeros().toPlainString() + " " + unit.name;
    }

    private Quantity plus(Quantity other) {
        return new Quantity(size().add(other.size()).divide(other.unit.size, MathContext.DECIMAL128), other.unit);
    }

    private BigDecimal size() {
        return count.multiply(unit.size);
    }
}
