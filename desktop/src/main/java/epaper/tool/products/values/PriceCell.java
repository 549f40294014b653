package epaper.tool.products.values;

import epaper.tool.table.Cell;
import epaper.tool.table.Workbook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A price as a list writes it, split into its number and the currency signs around it.
 *
 * @param field what messages call it
 * @param coin the sign of a minor unit, as in 79¢, or nothing
 */
public record PriceCell(String field, Cell cell, String digits, List<String> signs, String coin) {
    private static final int COIN_DECIMALS = 2;

    /** Fewer decimals than these are meant; more are a binary fraction's noise, as in 1.9900000000000002. */
    private static final int SIGNIFICANT_DECIMALS = 9;

    private static final Pattern COINS = Pattern.compile("(\\d{1,3}|\\d{1,2}\\.\\d(?= ?[p¢])) ?(p|¢|c|ct)");
    private static final String SIGN = "([\\p{L}\\p{Sc}][\\p{L}\\p{M}\\p{Sc}./]{0,5})?";
    private static final Pattern PRICE =
            Pattern.compile(SIGN + " ?([.,]?\\d(?:[\\d.,'’ ]{0,40}\\d)?)(?:([.,:])[-–—]{1,2})? ?" + SIGN);
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d{1,20}[eE][+-]0?\\d");
    private static final Pattern SIGN_AS_SEPARATOR = Pattern.compile("(\\d+) ?€ ?(\\d\\d)");
    private static final Pattern SIGN_IN_FORMAT = Pattern.compile("\\[\\$([^]-]+)|\"([^\"]+)\"|(?<!\\[)(\\p{Sc})");

    /** A point written into the digits, or a comma after them, makes a sheet show another amount than it holds. */
    private static final Pattern SCALING_FORMAT = Pattern.compile("[0#](\"[.,]\"|\\\\[.,])00(?![0#])|[0#],(?![0#?-])");

    private static final Pattern ESCAPED_LETTERS = Pattern.compile("(?:\\\\\\p{L}){1,5}");

    public static PriceCell of(String field, Cell cell) throws BadCell {
        return of(field, cell, cell.text());
    }

    /** Reads the part of the cell's text that is the amount. */
    public static PriceCell of(String field, Cell cell, String part) throws BadCell {
        if (SCALING_FORMAT.matcher(cell.format()).find()) {
            throw bad(field, cell, "is shown as another amount by its cell's format; enter it as it is shown");
        }
        // India closes a whole amount with a stroke and a dash.
        String text = narrowed(part).replaceFirst("(?<=\\d) ?/-$", "");
        Matcher coins = COINS.matcher(text);
        if (coins.matches()) {
            return new PriceCell(field, cell, coins.group(1), List.of(), coins.group(2));
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            return new PriceCell(field, cell, text.replace(',', '.'), List.of(), "");
        }
        text = SIGN_AS_SEPARATOR.matcher(text).matches()
                ? text.replaceAll(" ?€ ?", ",") + "€"
                : text.replaceFirst("^(\\p{Sc})\\.(?=\\d)", "$10.");
        Matcher parts = PRICE.matcher(text);
        if (!parts.matches()) {
            boolean negative = text.matches("[^\\d]{0,5}[-−(].*\\d.*|.*\\d-");
            throw bad(field, cell, negative ? "is negative; mend it" : "is not a price; write it as 1.99 or 1,99");
        }
        List<String> signs = new ArrayList<>();
        for (String sign : new String[] {parts.group(1), parts.group(4)}) {
            if (sign != null && Currencies.meanings(sign).isEmpty()) {
                throw bad(field, cell, "holds " + Cell.quote(sign) + ", which is no currency; use a code such as EUR");
            }
            if (sign != null) {
                signs.add(sign);
            }
        }
        SIGN_IN_FORMAT
                .matcher(ESCAPED_LETTERS
                        .matcher(cell.format())
                        .replaceAll(word -> "\"" + word.group().replace("\\", "") + "\""))
                .results()
                .map(found -> found.group().replaceAll("^\\[\\$|\"", "").strip())
                .filter(Currencies::isCommonSignOrCode)
                .limit(1)
                .forEach(signs::add);
        // The dash of "1.299,-" stands for zero decimals, and so tells which separator is which.
        String zeros = parts.group(3) == null ? "" : parts.group(3).replace(':', ',') + "00";
        return new PriceCell(field, cell, parts.group(2) + zeros, signs, "");
    }

    /** Returns the exact amount, with as many decimals as the currency has. */
    public BigDecimal amount(String currency, Character decimal) throws BadCell {
        return exactly(currency, decimal)
                .orElseThrow(() -> bad(
                        field,
                        cell,
                        "has more decimals than the " + Currencies.decimals(currency) + " of " + currency
                                + "; round it"));
    }

    /** Likewise, but returns nothing for an amount with too many decimals. */
    public Optional<BigDecimal> exactly(String currency, Character decimal) throws BadCell {
        int decimals = Currencies.decimals(currency);
        BigDecimal value = cell.number() == null ? unrounded(currency, decimal) : calculated(decimals);
        return value.stripTrailingZeros().scale() > decimals
                ? Optional.empty()
                : Optional.of(value.setScale(decimals, RoundingMode.UNNECESSARY));
    }

    /** Returns whether it is the likes of 1.234 in a currency with cents. */
    public boolean isAmbiguous(String currency) {
        return cell.number() == null
                && Currencies.usualDecimals(currency) == COIN_DECIMALS
                && Numbers.readings(digits, null).size() > 1;
    }

    /** Returns an amount that may have any number of decimals, as a price before tax does. */
    public BigDecimal unrounded(String currency, Character decimal) throws BadCell {
        if (!coin.isEmpty()) {
            if (coin.equals("p") != currency.equals("GBP") || Currencies.decimals(currency) != COIN_DECIMALS) {
                throw bad(field, cell, "is not in " + currency + "; write it as 0.99, or give the right --currency");
            }
            return new BigDecimal(digits).movePointLeft(COIN_DECIMALS);
        }
        BigDecimal value = cell.number() == null ? written(currency, decimal) : cell.number();
        return value.setScale(SIGNIFICANT_DECIMALS, RoundingMode.HALF_UP);
    }

    private BigDecimal written(String currency, Character decimal) throws BadCell {
        int decimals = Currencies.decimals(currency);
        if (SCIENTIFIC.matcher(digits).matches()) {
            BigDecimal value = new BigDecimal(digits);
            if (value.scale() < decimals) {
                throw bad(field, cell, "may have lost digits to its exponent; export it as a plain number");
            }
            return value;
        }
        List<BigDecimal> values = Numbers.readings(digits, decimal);
        if (values.isEmpty()) {
            String rule = decimal == null ? "write it as 1.99 or 1,99" : "--decimal says it is 1" + decimal + "99";
            throw bad(field, cell, "has a separator out of place; " + rule);
        }
        if (values.size() == 1 || (Currencies.usualDecimals(currency) == 3 && digits.contains("."))) {
            return values.get(0);
        }
        // A database writes 980 yen as 980.000, and a German list 980,000 yen.
        boolean padded =
                digits.endsWith(".000") && Currencies.style(currency, null).group() != '.';
        if (Currencies.usualDecimals(currency) == 0 && !padded) {
            return values.get(1);
        }
        throw bad(
                field,
                cell,
                "is ambiguous: is it " + values.get(1).toPlainString() + ", or are those decimals? Write it without a"
                        + " thousands separator, or give --decimal point or --decimal comma");
    }

    /** A formula's result is rounded only where the sheet shows it so rounded. */
    private BigDecimal calculated(int decimals) {
        String shown = Workbook.placeholders(cell.format());
        boolean rounded = shown.matches(decimals == 0 ? "[^.]*0[^.]*" : ".*\\.0{" + decimals + "}([^0#?].*)?");
        return rounded ? cell.number().setScale(decimals, RoundingMode.HALF_UP) : cell.number();
    }

    /** Replaces the full-width characters and the digits of other scripts, and only those: 1⁹⁹ must not become 199. */
    public static String narrowed(String text) {
        StringBuilder narrow = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int plain = c >= '！' && c <= '～' ? c - '！' + '!' : c;
            narrow.append((char) (Character.isDigit(c) ? '0' + Character.digit(c, 10) : plain));
        }
        return narrow.toString().replace('٫', '.').replace('٬', ',');
    }

    private static BadCell bad(String field, Cell cell, String fault) {
        return new BadCell(field + " " + cell.quoted() + " " + fault);
    }
}
