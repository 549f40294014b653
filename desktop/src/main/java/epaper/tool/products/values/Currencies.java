package epaper.tool.products.values;

import epaper.label.ProductBuilder;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The currencies that a sign can mean, and how shops write each. What the table lacks comes from the JDK. */
public final class Currencies {
    /** Code, a price as it is written, and further signs that lists use. */
    private static final String CUSTOMS = """
            EUR|1.234,56 €|euro euros
            GBP|£1,234.56|
            USD|$1,234.56|us$
            CAD|$1,234.56|c$ ca$
            AUD|$1,234.56|a$ au$
            NZD|$1,234.56|nz$
            MXN|$1,234.56|mx$
            SGD|$1,234.56|s$
            HKD|$1,234.56|hk$
            ARS|$1.234,56|
            CLP|$1.234,56|
            COP|$1.234,56|
            BRL|R$ 1.234,56|
            CHF|CHF 1'234.56|fr sfr
            PLN|1 234,56 zł|zl
            CZK|1 234,56 Kč|kc
            HUF|1 234,56 Ft|
            RON|1.234,56 lei|
            RSD|1.234,56 din|дин
            SEK|1 234,56 kr|
            NOK|1 234,56 kr|
            DKK|1.234,56 kr|
            ISK|1.234,56 kr|
            UAH|1 234,56 ₴|грн
            RUB|1 234,56 ₽|руб р
            TRY|₺1.234,56|tl
            ILS|₪1,234.56|nis שח
            INR|₹1,234.56|rs
            JPY|¥1,234.56|￥ 円
            CNY|¥1,234.56|￥ 元 rmb
            KRW|₩1,234.56|원
            VND|1.234,56 ₫|đ
            ZAR|R 1 234,56|
            IDR|Rp 1.234,56|
            """;

    /** These have a minor unit in ISO 4217, but no coins of it. */
    private static final Set<String> WHOLE_BY_CUSTOM =
            Set.of("HUF", "COP", "IDR", "TWD", "IQD", "IRR", "LAK", "LBP", "MMK", "UZS");

    /** Shops write these with decimals, but a machine or a car can cost over ten million of them. */
    private static final Set<String> OF_LOW_VALUE = Set.of("ARS", "CRC", "KZT", "MNT", "NGN", "PKR", "LKR", "TZS");

    private static final Pattern EXAMPLE = Pattern.compile("(.*)1(.)234(.)56(.*)");
    private static final Map<String, Style> STYLES = new ConcurrentHashMap<>();
    private static final Set<String> CODES = new HashSet<>();
    private static final Map<String, Set<String>> CODES_BY_SIGN = new HashMap<>();

    static {
        for (Currency currency : Currency.getAvailableCurrencies()) {
            if (currency.getDefaultFractionDigits() >= 0 && currency.getDefaultFractionDigits() <= 3) {
                String code = currency.getCurrencyCode();
                CODES.add(code);
                addSign(code, code);
            }
        }
        CUSTOMS.lines().map(line -> line.split("\\|", -1)).forEach(custom -> {
            Style style = Style.of(custom[1]);
            STYLES.put(custom[0], style);
            for (String sign : (style.sign() + " " + custom[2]).strip().split(" ", -1)) {
                addSign(sign, custom[0]);
            }
        });
    }

    private Currencies() {}

    /** Returns the codes that a sign or code can mean, the commonest first; none if it is unknown. */
    public static Set<String> meanings(String sign) {
        if (sign.isEmpty()) {
            return Set.of();
        }
        Set<String> common = CODES_BY_SIGN.get(key(sign));
        return common == null ? new LinkedHashSet<>(LocalCustoms.meanings(key(sign))) : common;
    }

    /** Returns whether the currency is written with this sign anywhere, as Uruguay's peso is with $. */
    public static boolean isWrittenAs(String code, String sign) {
        return CODES_BY_SIGN.getOrDefault(key(sign), Set.of()).contains(code)
                || LocalCustoms.signs(code).contains(key(sign));
    }

    /** Leaves out the rare signs, many of which are also words. */
    public static boolean isCommonSignOrCode(String text) {
        return CODES_BY_SIGN.containsKey(key(text));
    }

    public static Set<String> codes() {
        return Collections.unmodifiableSet(CODES);
    }

    public static int decimals(String code) {
        return Currency.getInstance(code).getDefaultFractionDigits();
    }

    /** Returns the decimals that shops use, which are none where there are no coins of the minor unit. */
    public static int usualDecimals(String code) {
        return WHOLE_BY_CUSTOM.contains(code) ? 0 : decimals(code);
    }

    public static boolean runsToMillions(String code) {
        return OF_LOW_VALUE.contains(code);
    }

    /** Returns how the currency is written in a locale or, given null, where it is at home. */
    public static Style style(String code, Locale locale) {
        Style custom = STYLES.computeIfAbsent(
                code, key -> LocalCustoms.style(code).orElse(new Style(code, false, true, '.', ',')));
        return locale == null ? custom : LocalCustoms.style(custom.sign(), locale);
    }

    static String key(String sign) {
        return sign.toLowerCase(Locale.ROOT).replace(".", "");
    }

    private static void addSign(String sign, String code) {
        CODES_BY_SIGN.computeIfAbsent(key(sign), key -> new LinkedHashSet<>()).add(code);
    }

    public record Style(String sign, boolean signFirst, boolean spaced, char decimal, char group) {
        static Style of(String example) {
            Matcher parts = EXAMPLE.matcher(example);
            if (!parts.matches()) {
                throw new IllegalArgumentException(example);
            }
            String affix = parts.group(1) + parts.group(4);
            return new Style(
                    affix.strip(),
                    parts.group(4).isEmpty(),
                    affix.contains(" "),
                    parts.group(3).charAt(0),
                    parts.group(2).charAt(0));
        }

        public void applyTo(ProductBuilder product, String code, int decimals) {
            product.currency(code, sign, decimals).signPlace(signFirst, spaced).separators(decimal, group);
        }
    }

    /** Returns a sign, such as the baht's, that a label's own fonts lack, so that its record has the code instead. */
    public static Optional<String> ownSign(String code) {
        return LocalCustoms.ownSign(code);
    }
}
