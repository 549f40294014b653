package epaper.tool.products.columns;

import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.values.Numbers;
import epaper.tool.table.Cell;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * How well a column suits a field, by its header and its values.
 *
 * @param chosen the columns of the fields that come earlier
 */
record Ranks(
        Header header,
        ColumnMapping mapping,
        Profile profile,
        List<ColumnValues> values,
        Map<Field, List<Heading>> chosen) {
    static final int UNFIT = Integer.MAX_VALUE;

    /** From this rank on, a choice is made with a warning. */
    static final int GUESS = HeaderWords.BY_PART;

    /** How well headers name the price, the best first. Anything vaguer is a guess. */
    private enum PriceRank {
        SYSTEMS_OWN,
        WITH_TAX,
        PLAIN,
        REGULAR,
        BEFORE_TAX,
        LISTED
    }

    private static final int BY_WORD_FOR_SALE = 2;
    private static final double SAME_SHARE = 1.02;
    private static final int MAX_USUAL_DETAIL_CHARS = 20;

    /** Returns 0 for the best, and more for worse. */
    int rank(Field field, Heading heading) {
        ColumnValues seen = of(heading);
        int own = heading.is(field.toString()) ? heading.rank() : UNFIT;
        return switch (field) {
            case SKU -> seen.mostly(Look.CURRENCY_CODE) ? UNFIT : own;
            case NAME -> new NameRanks(header.headings(), values, profile.isKnown()).rank(heading);
            case VARIANT -> variantRank(heading, own);
            case PRICE -> priceRank(heading);
            case SALE_PRICE, PRIOR_PRICE, MEMBER_PRICE, FORMER_PRICE -> otherPriceRank(field, heading, own);
            case DEPOSIT -> seen.holdsFlags() ? UNFIT : own;
            case DISCOUNT ->
                rankIf(
                        chosen.containsKey(Field.DISCOUNT_MODE)
                                && !hasFilled("sale-price", "former-price")
                                && heading.text().matches("(?i)discount[ _]?(value)?"),
                        0);
            case ON_SALE -> seen.all(Look.YES) ? Math.min(own, switchRank(heading)) : UNFIT;
            case SALE_START -> dateRank(heading, own, "start", 0);
            case SALE_END -> dateRank(heading, own, "end", 1);
            case SALE_DATES -> Math.min(own, rankIf(seen.mostly(Look.PERIOD) && filled(Field.SALE_PRICE) > 0, GUESS));
            case OFFER -> heading.is("on-sale") && !seen.mostly(Look.NUMBER) ? 1 : own;
            case TAX_RATE -> taxRank(heading, own);
            case UNIT_PRICE -> packs().unitPriceRank(heading, own);
            case QUANTITY -> packs().quantityRank(heading, own);
            case UNIT -> packs().unitRank(heading, own);
            case BY_WEIGHT -> heading.isKnownWhole() || seen.holdsFlags() ? own : UNFIT;
            case PRICE_PER -> seen.any(Look.SELLING_UNIT) || seen.any(Look.MEASURED) ? own : UNFIT;
            case BARCODE ->
                heading.isKnownWhole() || (seen.mostly(Look.GTIN) && !HeaderWords.says(heading.text(), "outer"))
                        ? own
                        : UNFIT;
            case LINK -> seen.mostly(Look.SLUG) && !heading.key().matches("qr.*|link") ? UNFIT : own;
            default -> own;
        };
    }

    /** Yes and no under "Special price" switch the sale price in another column. */
    private int switchRank(Heading heading) {
        boolean besideSalePrice = heading.is("sale-price")
                && heading.isKnownWhole()
                && !(heading.isGross() || heading.isNet())
                && of(heading).holdsFlags()
                && filled(Field.SALE_PRICE) > 0;
        return besideSalePrice ? BY_WORD_FOR_SALE : saleRank(heading, "active");
    }

    private static int saleRank(Heading heading, String remark) {
        return rankIf(
                heading.is("terms")
                        && HeaderWords.says(heading.text(), "sale")
                        && HeaderWords.says(heading.text(), remark),
                // "Sales start date" may be when the product is first sold, whereas "Promo from" may not.
                heading.key().contains("sale") ? BY_WORD_FOR_SALE : 1);
    }

    /** A colour or a maker tells products apart where their names do not. */
    private int variantRank(Heading heading, int own) {
        boolean telling = heading.is("detail")
                && !hasFilled("variant")
                && profile.columns(Field.VARIANT).isEmpty()
                && chosen.containsKey(Field.NAME)
                && of(chosen.get(Field.NAME).get(0)).repeats()
                && of(heading).distinct() > 1
                && !of(heading).mostly(Look.NUMBER)
                && of(heading).meanLength() <= MAX_USUAL_DETAIL_CHARS;
        return telling ? heading.column() + 1 : own;
    }

    /** Knows headers such as "Promocja do" by their parts or, failing that, two columns of dates by their order. */
    private int dateRank(Heading heading, int own, String remark, int place) {
        if (own != UNFIT) {
            // "Valid from" has as good a claim as "On sale from". "Effective date" is about the price, and no sale.
            return own == 0 ? 0 : rankIf(own == 1 || !Columns.hasSales(chosen), BY_WORD_FOR_SALE);
        }
        if (!mayDateSales(heading)) {
            return UNFIT;
        }
        List<Heading> dates =
                header.headings().stream().filter(this::mayDateSales).toList();
        return Math.min(
                saleRank(heading, remark),
                rankIf(dates.size() == 2 && dates.get(place).equals(heading), GUESS));
    }

    private boolean mayDateSales(Heading heading) {
        ColumnValues seen = of(heading);
        boolean onlyOnSales = heading.is("", "price")
                && !hasFilled("sale-dates")
                && seen.filled() <= filled(Field.SALE_PRICE)
                && 2 * seen.filled() <= filled(Field.PRICE);
        return seen.mostly(Look.DATE)
                && !seen.mostly(Look.PERIOD)
                && (onlyOnSales || (heading.is("terms") && HeaderWords.says(heading.text(), "sale")));
    }

    int filled(Field field) {
        return chosen.containsKey(field) ? of(chosen.get(field).get(0)).filled() : 0;
    }

    private int priceRank(Heading heading) {
        boolean numbers = of(heading).mostly(Look.NUMBER) || of(heading).mostly(Look.MONEY);
        if (heading.is("unit-price")) {
            return rankIf(numbers && heading.measure().isPresent() && !hasFilled("sale-price"), GUESS + 3);
        }
        boolean forOne = heading.is("each-price") && !hasFilled("quantity", "size", "weight", "count");
        if (numbers && (heading.speaksOfSelling() || forOne) && hasFilled("list-price")) {
            return PriceRank.LISTED.ordinal();
        }
        if (heading.is("")) {
            boolean priced = (numbers && heading.speaksOfSelling())
                    || (of(heading).mostly(Look.MONEY) && of(heading).mostly(Look.NUMBER));
            return rankIf(priced && !profile.isKnown() && !hasFilled("sale-price"), GUESS + 4);
        }
        if (!heading.isKnownWhole() || heading.is("vague-price", "each-price")) {
            boolean priced = heading.is("price", "vague-price", "each-price");
            return rankIf(
                    priced && (numbers || heading.isKnownWhole()),
                    GUESS + (heading.isGross() ? 0 : heading.isNet() ? 2 : 1));
        }
        if (heading.is("list-price")) {
            return PriceRank.LISTED.ordinal();
        }
        if (!heading.is("price", "shelf-price", "regular-price")) {
            return UNFIT;
        }
        // Without a column for sale prices, a plain "price" beside the regular one is today's.
        if (heading.is("regular-price")
                && profile.chargesRegularPrice()
                && header.headings().stream().anyMatch(other -> other.is("sale-price"))) {
            return PriceRank.SYSTEMS_OWN.ordinal();
        }
        PriceRank rank = heading.isNet()
                ? PriceRank.BEFORE_TAX
                : heading.is("regular-price")
                        ? PriceRank.REGULAR
                        : HeaderWords.says(heading.text(), "gross") ? PriceRank.WITH_TAX : PriceRank.PLAIN;
        return rank.ordinal();
    }

    /** A price before tax serves only beside a price of that kind, and a sale's name is no price. */
    private int otherPriceRank(Field field, Heading heading, int own) {
        int rank = field == Field.FORMER_PRICE && heading.is("regular-price") ? 1 : own;
        boolean flags = of(heading).holdsFlags() && !of(heading).any(Look.NUMBER);
        boolean words = !heading.isKnownWhole()
                && !of(heading).saysNothing()
                && !of(heading).mostly(Look.FIGURES_IN_TEXT);
        if (rank == UNFIT || words || flags || (heading.isNet() && chosen.containsKey(Field.PRICE) && !wantsTax())) {
            return UNFIT;
        }
        // The parts by which these are known are whole phrases, and so no guess.
        return Math.min(rank, 2) * 2 + (heading.isGross() ? 0 : 1);
    }

    private int taxRank(Heading heading, int own) {
        if (!wantsTax() || (mapping.tax() != null && !mapping.tax().equals(ColumnMapping.ADD_TAX))) {
            return UNFIT;
        }
        boolean percent = heading.text().contains("%") || of(heading).mostly(Look.PERCENT);
        if (heading.is("vague-tax", "tax") && of(heading).mostly(Look.NUMBER)) {
            return percent
                    ? 1
                    : rankIf(
                            (of(heading).all(Look.RATE) || of(heading).all(Look.SHARE)) && !followsPrice(heading),
                            GUESS);
        }
        return own;
    }

    /** Amounts of tax rise with the price, whereas rates do not. */
    private boolean followsPrice(Heading tax) {
        if (!chosen.containsKey(Field.PRICE) || of(tax).distinct() < 2) {
            return false;
        }
        int price = chosen.get(Field.PRICE).get(0).column();
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        return !header.anyRow(row -> {
            double share = number(row.cell(tax.column())) / number(row.cell(price));
            if (share > 0 && Double.isFinite(share)) {
                shares.accept(share);
            }
            return shares.getCount() > 0 && shares.getMax() > shares.getMin() * SAME_SHARE;
        });
    }

    private static double number(Cell cell) {
        return Numbers.readings(cell.text(), null).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .findFirst()
                .orElse(0);
    }

    private PackRanks packs() {
        return new PackRanks(header, profile.isKnown(), values, chosen);
    }

    private boolean wantsTax() {
        return Columns.addsTax(chosen, mapping);
    }

    boolean hasFilled(String... kinds) {
        return header.headings().stream()
                .anyMatch(heading -> heading.is(kinds) && !of(heading).saysNothing());
    }

    private ColumnValues of(Heading heading) {
        return values.get(heading.column());
    }

    static int rankIf(boolean fit, int rank) {
        return fit ? rank : UNFIT;
    }
}
