package epaper.tool.products.rows;

import epaper.label.Product;
import epaper.label.ProductBuilder;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Texts;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Puts what was read of a row into the record that a label is sent. */
final class RecordWriter {
    private static final Pattern DECIMAL_IN_PACK = Pattern.compile("(?<![\\d.,])(\\d+)[.,](?=\\d\\d? ?\\p{L})");

    private final Report report;
    private int line;
    private int decimals;

    RecordWriter(Report report) {
        this.report = report;
    }

    byte[] write(int rowLine, Goods goods, Prices prices) throws BadCell {
        line = rowLine;
        Goods.Description description = goods.description();
        String currency = prices.currency();
        boolean whole = prices.shownAmounts()
                .allMatch(amount -> amount.stripTrailingZeros().scale() <= 0);
        decimals = whole ? Currencies.usualDecimals(currency) : Currencies.decimals(currency);
        if (whole
                && Currencies.runsToMillions(currency)
                && !prices.shownAmounts().allMatch(this::fits)) {
            decimals = 0;
            report.warn(line, "a price is ten million or more; check that it has not lost its decimal mark");
        }
        if (!prices.shownAmounts().allMatch(this::fits)) {
            throw new BadCell("a price is above the limit of "
                    + BigDecimal.valueOf(Product.MAX_AMOUNT, decimals).toPlainString()
                    + (!whole && Currencies.runsToMillions(currency)
                            ? "; round it to a whole amount"
                            : "; check the column"));
        }
        Currencies.Style style = Currencies.style(currency, goods.wording().locale());
        // "1.5 l" follows the price to "1,5 l".
        String packText = DECIMAL_IN_PACK.matcher(goods.measure().packSize()).replaceAll("$1" + style.decimal());
        try {
            ProductBuilder product = new ProductBuilder(
                            shortened(Field.SKU, description.number(), Product.MAX_SKU_BYTES),
                            shortened(Field.NAME, description.name(), Product.MAX_NAME_BYTES),
                            minor(prices.price()))
                    .packSize(shortened(Field.QUANTITY, packText, Product.MAX_PACK_BYTES))
                    .offer(shortened(Field.OFFER, prices.mark(), Product.MAX_OFFER_BYTES))
                    .link(link(description.link()));
            style.applyTo(product, currency, decimals);
            if (!description.gtin().isEmpty()) {
                product.gtin(description.gtin());
            }
            addTerms(product, prices, goods.measure(), goods.wording().words());
            return product.encode();
        } catch (IllegalArgumentException e) {
            throw new BadCell("the label cannot hold this product: " + e.getMessage());
        }
    }

    private void addTerms(ProductBuilder product, Prices prices, Goods.Measure pack, Words.OnLabel words) {
        if (prices.prior()) {
            product.priorPrice(minor(prices.former()), words.prior());
        } else if (prices.former().signum() > 0) {
            product.formerPrice(minor(prices.former()));
        }
        if (!pack.per().isEmpty()) {
            product.pricePer(pack.per());
        }
        int count = prices.terms().count();
        if (count > 1) {
            product.priceFor(prices.terms().words());
        }
        int each = unitPrice(pack, prices.price(), count);
        if (each > 0) {
            product.unitPrice(each, pack.base());
        }
        if (prices.deposit().signum() > 0) {
            product.deposit(minor(prices.deposit()), words.deposit());
        }
        if (prices.multibuy() != null) {
            int unit = each > 0
                    ? unitPrice(pack, prices.multibuyTotal(), prices.multibuy().count())
                    : 0;
            product.multibuy(prices.multibuy().words(), minor(prices.multibuyTotal()), unit);
        }
        if (prices.member().signum() > 0) {
            int unit = each > 0 ? unitPrice(pack, prices.member(), count) : 0;
            product.memberPrice(words.member(), minor(prices.member()), unit);
        }
    }

    /** Returns 0 for none, as where the large price is the unit price. */
    private int unitPrice(Goods.Measure pack, BigDecimal amount, int packs) {
        if (pack.base().isEmpty()) {
            return 0;
        }
        BigDecimal each = pack.unitPrice(amount, packs);
        if (!fits(each)) {
            report.warn(line, "the unit price has over nine digits, so it is not shown");
            return 0;
        }
        return minor(each);
    }

    private String link(String text) {
        String link = Texts.link(text);
        if (link.length() > Product.MAX_LINK_BYTES) {
            report.warnOfFew(
                    "long links",
                    line,
                    "the link has over " + Product.MAX_LINK_BYTES + " characters, so it is left out");
            return "";
        }
        return link;
    }

    /** An offer with figures is a condition of the price, and would be another one if it were cut. */
    static boolean isTooLongToCut(String offer) {
        return offer.chars().anyMatch(Character::isDigit)
                && !Texts.shortened(offer, Product.MAX_OFFER_BYTES).equals(offer);
    }

    private String shortened(Field field, String text, int maxBytes) throws BadCell {
        String brief = Texts.shortened(text, maxBytes);
        if (!brief.equals(text)) {
            if (field == Field.OFFER && isTooLongToCut(text)) {
                throw new BadCell("offer " + Cell.quote(text) + " is over " + maxBytes + " bytes; shorten it");
            }
            report.warnOfFew(
                    "shortened " + field + " texts",
                    line,
                    field + " " + Cell.quote(text) + " is shortened to " + maxBytes + " bytes on the label");
        }
        return brief;
    }

    private boolean fits(BigDecimal amount) {
        return amount.compareTo(BigDecimal.valueOf(Product.MAX_AMOUNT, decimals)) <= 0;
    }

    private int minor(BigDecimal amount) {
        return amount.setScale(decimals, RoundingMode.HALF_UP).unscaledValue().intValueExact();
    }
}
