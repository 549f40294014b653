package epaper.tool.products.columns;

import epaper.tool.products.values.Barcode;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Numbers;
import epaper.tool.products.values.PriceCell;
import epaper.tool.products.values.Quantity;
import epaper.tool.products.values.SaleDates;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the values of a column look like. Only those count that say something: no gap, zero or "no". */
public final class ColumnValues {
    /** The looks that a value can have; one value may have several. */
    public enum Look {
        NUMBER,
        /** A number written with decimals, even if they are zeros. */
        DECIMALS,
        /** A number with two decimals or more. Scripts give a whole number one. */
        CENTS,
        FRACTION,
        /** A whole or half number, as low as tax rates are. */
        RATE,
        /** A multiple of five below 100, as discounts are. */
        ROUND,
        /** A rate of tax written as a fraction, such as 0.19. */
        SHARE,
        MONEY,
        CURRENCY_CODE,
        PERCENT,
        YES,
        DATE,
        COMING_DATE,
        /** Two dates in one cell. */
        PERIOD,
        GTIN,
        /** A number that more zeros would make a GTIN. */
        SHORTENED_GTIN,
        /** A number of that length, or of eight digits, that is no GTIN. */
        SHORT_CODE,
        WORDS,
        /** Several words, or Chinese characters. */
        PHRASE,
        /** Capitals and digits without a space, such as A-001. */
        CODE,
        /** Any text with a figure in it, unless it is a link. */
        FIGURES_IN_TEXT,
        /** A page's name or path without its site. */
        SLUG,
        /** A number with its unit. */
        MEASURED,
        UNIT,
        /** A unit such as kg, in which goods are sold. */
        SELLING_UNIT,
        SMALL_UNIT,
        PIECE_UNIT,
        POINT,
        COMMA,
        /** A number with three or more decimals that cannot be thousands, such as 0.450 or 4.1322. */
        LONG_DECIMALS,
        /** A number with decimals that cannot be thousands, such as 9.5. */
        SURE_DECIMALS,
        /** A word such as "Weighed". */
        LOOSE,
        /** A date such as 31/12/2030. */
        DAY_FIRST,
        MONTH_FIRST
    }

    static final int MAX_UNIT_CHARS = 8;

    private static final int SAMPLE = 500;
    private static final int MAX_SHORT_CHARS = 40;
    private static final int MAX_TAX_PERCENT = 30;
    private static final int LEAST_GTIN_DIGITS = 12;
    private static final Pattern ZERO = Pattern.compile("\\D{0,4}0+([.,]0+)?\\D{0,4}");
    private static final Pattern IDLE_ZEROS = Pattern.compile("[.,]0+$|(?<=[.,]\\d)0+$");
    private static final Pattern AMOUNT = Pattern.compile("[-+]?(\\D{0,4}?) ?(\\d[\\d.,' ]*?) ?(\\D{0,4})");
    private static final Pattern MONEY_IN_TEXT = Pattern.compile("\\p{Sc} ?\\d|\\d ?\\p{Sc}");
    private static final Pattern PERCENT_OFF = Pattern.compile("(?i)-? ?\\d+([.,]\\d+)? ?%( off)?");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+[.,]\\d{4,}|(0|\\d{4,})[.,]\\d{3}");
    private static final Pattern SLUG = Pattern.compile("[^.: ]{1,300}+(\\.html?)?");
    private static final Pattern PHRASE = Pattern.compile("[\\p{L}\\p{M}] |\\p{IsHan}|\\p{IsThai}|\\p{IsKatakana}");
    private static final Pattern CODE = Pattern.compile("(?=.*\\d)[A-Z\\d._/-]+");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("\\d{8}");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}{3}|\\p{IsHan}");

    private final int[] looks = new int[Look.values().length];
    private final LongPrices longPrices = new LongPrices();
    private final Set<Integer> hashes = new HashSet<>();
    private int filled;
    private int telling;
    private int recurrences;
    private long characters;
    private long digest;
    private double logSum;

    /** Reads the whole table, and returns an entry for each heading. */
    static List<ColumnValues> survey(Header header) {
        List<ColumnValues> all = new ArrayList<>();
        header.headings().forEach(heading -> all.add(new ColumnValues()));
        header.table().scan(row -> {
            if (header.isAbove(row) && row.filledCells() > 1) {
                for (int column = 0; column < Math.min(all.size(), row.cells().size()); column++) {
                    all.get(column).add(row.line(), row.cell(column));
                }
            }
            return true;
        });
        return all;
    }

    public boolean any(Look look) {
        return looks[look.ordinal()] > 0;
    }

    boolean mostly(Look look) {
        return 2 * looks[look.ordinal()] > Math.min(telling, SAMPLE);
    }

    boolean outnumbers(Look look, Look other) {
        return looks[look.ordinal()] > looks[other.ordinal()];
    }

    /** Also true of a column that says nothing. */
    boolean all(Look look) {
        return looks[look.ordinal()] == Math.min(telling, SAMPLE);
    }

    /** Returns the point or the comma, if the numbers have one of them and never the other. */
    Optional<Character> onlyMark() {
        return any(Look.POINT) == any(Look.COMMA) ? Optional.empty() : Optional.of(any(Look.POINT) ? '.' : ',');
    }

    LongPrices longPrices() {
        return longPrices;
    }

    int filled() {
        return filled;
    }

    int telling() {
        return telling;
    }

    /** Returns whether most cells that are filled in hold zero or "no". */
    boolean mostlyDenies() {
        return 2 * telling < filled;
    }

    /** Returns whether the values are yes and no, or 1 and 0, and so no amounts. */
    boolean holdsFlags() {
        return any(Look.YES) && all(Look.YES) && !any(Look.DECIMALS);
    }

    boolean saysNothing() {
        return telling == 0;
    }

    /** Returns how many different values there are, up to a few hundred. */
    int distinct() {
        return hashes.size();
    }

    boolean isUnique() {
        return recurrences == 0;
    }

    /** Returns whether over a tenth of the values have come before. */
    boolean repeats() {
        return recurrences * 10 > hashes.size() + recurrences;
    }

    boolean equalsInEveryRow(ColumnValues other) {
        return digest == other.digest;
    }

    double meanLength() {
        return (double) characters / Math.max(1, telling);
    }

    /** Returns the geometric mean of the numbers. */
    double typicalNumber() {
        return Math.exp(logSum / Math.max(1, looks[Look.NUMBER.ordinal()]));
    }

    /** Returns the text without the zeros that only some columns give an amount. */
    static String plain(String text) {
        return text.length() <= MAX_SHORT_CHARS && text.endsWith("0")
                ? IDLE_ZEROS.matcher(text).replaceFirst("")
                : text;
    }

    private void add(int line, Cell cell) {
        String text = cell.text();
        boolean brief = text.length() <= MAX_SHORT_CHARS;
        boolean mayBeIdle = brief && text.chars().noneMatch(c -> c >= '1' && c <= '9');
        if (text.isEmpty() || (brief && Words.isNothing(text))) {
            return;
        }
        filled++;
        if (mayBeIdle && (ZERO.matcher(text).matches() || Words.NO.include(text))) {
            return;
        }
        characters += text.length();
        digest = (digest * 1_000_003 + line) * 1_000_003 + plain(text).hashCode();
        if (cell.number() != null) {
            longPrices.add(cell.number());
        } else if (brief && LONG_NUMBER.matcher(text).matches()) {
            longPrices.add(new BigDecimal(text.replace(',', '.')));
        }
        if (hashes.size() < SAMPLE && !hashes.add(text.hashCode())) {
            recurrences++;
        }
        if (++telling <= SAMPLE) {
            note(Look.WORDS, LETTERS.matcher(text).find() && !text.contains("://"));
            note(Look.PHRASE, PHRASE.matcher(text).find());
            note(Look.CODE, brief && CODE.matcher(text).matches());
            note(Look.FIGURES_IN_TEXT, text.chars().anyMatch(Character::isDigit) && !text.contains("://"));
            note(Look.SLUG, SLUG.matcher(text).matches());
            note(Look.PERIOD, text.length() <= 2 * MAX_SHORT_CHARS && SaleDates.isPeriod(cell));
            if (brief) {
                classify(cell);
            }
        } else if (text.length() <= MAX_UNIT_CHARS && Character.isLetter(text.charAt(0))) {
            // The few loose goods may stand anywhere in a long list.
            classifyUnit(text);
        }
    }

    private void classify(Cell cell) {
        String text = PriceCell.narrowed(cell.text());
        note(Look.YES, Words.YES.include(text) || text.equals("✓"));
        note(Look.PERCENT, PERCENT_OFF.matcher(text).matches());
        boolean date = SaleDates.isDate(cell);
        note(Look.DATE, date);
        note(Look.COMING_DATE, date && SaleDates.mayBeToCome(cell));
        note(Look.DAY_FIRST, SaleDates.DAY_FIRST.isProvenBy(cell));
        note(Look.MONTH_FIRST, SaleDates.MONTH_FIRST.isProvenBy(cell));
        Matcher parts = AMOUNT.matcher(text);
        String sign = parts.matches() ? (parts.group(1) + parts.group(3)).strip() : "?";
        boolean money = MONEY_IN_TEXT.matcher(text).find() || Currencies.isCommonSignOrCode(sign);
        note(Look.MONEY, money);
        note(Look.CURRENCY_CODE, Currencies.codes().contains(text));
        boolean number = sign.isEmpty() || sign.equals("%") || money;
        if (parts.matches() && (number || Quantity.isUnit(sign))) {
            List<BigDecimal> readings = Numbers.readings(parts.group(2), null);
            readings.stream().findFirst().filter(reading -> number).ifPresent(this::classify);
            note(Look.POINT, parts.group(2).contains("."));
            note(Look.COMMA, parts.group(2).contains(","));
            note(Look.SURE_DECIMALS, readings.size() == 1 && readings.get(0).scale() > 0);
            note(Look.LONG_DECIMALS, readings.size() == 1 && readings.get(0).scale() > 2);
        }
        note(Look.MEASURED, !Quantity.isUnit(text) && Quantity.base(text).isPresent());
        classifyUnit(text);
        // Shopify puts an apostrophe before each barcode.
        String code = text.startsWith("'") ? text.substring(1) : text;
        boolean shortened = Barcode.mayLackZeros(code);
        boolean eight = EIGHT_DIGITS.matcher(code).matches();
        boolean gtin = (shortened || eight || text.length() >= LEAST_GTIN_DIGITS)
                && !Barcode.of(cell, false, true).gtin().isEmpty();
        note(Look.GTIN, gtin && !shortened && !eight);
        note(Look.SHORTENED_GTIN, gtin && shortened);
        note(Look.SHORT_CODE, !gtin && (shortened || eight));
    }

    private void classifyUnit(String text) {
        note(Look.LOOSE, Words.LOOSE.include(text));
        if (Quantity.isUnit(text)) {
            Quantity.base(text).ifPresent(unit -> {
                note(Look.UNIT, true);
                note(Look.PIECE_UNIT, unit.isCounted());
                note(Look.SMALL_UNIT, unit.isInSmallUnit());
                note(Look.SELLING_UNIT, !unit.isCounted() && !unit.isInSmallUnit());
            });
        }
    }

    private void classify(BigDecimal number) {
        double value = number.doubleValue();
        note(Look.NUMBER, true);
        note(Look.DECIMALS, number.scale() > 0);
        note(Look.CENTS, number.scale() > 1);
        note(Look.FRACTION, value % 1 != 0);
        note(Look.RATE, value > 1 && value <= MAX_TAX_PERCENT && value % 0.5 == 0);
        note(Look.SHARE, value * 100 > 1 && value * 100 <= MAX_TAX_PERCENT);
        note(Look.ROUND, value < 100 && value % 5 == 0);
        logSum += value > 0 ? Math.log(value) : 0;
    }

    private void note(Look look, boolean seen) {
        looks[look.ordinal()] += seen ? 1 : 0;
    }
}
