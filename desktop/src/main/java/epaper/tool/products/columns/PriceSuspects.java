package epaper.tool.products.columns;

import epaper.tool.products.columns.ColumnValues.Look;
import java.util.stream.Stream;

/** Judges whether a column that is not used may change a price, or say when it holds. */
record PriceSuspects(Columns columns) {
    /** Whole numbers within this factor of the prices may be prices too. */
    private static final int NEAR = 3;

    private static final int MAX_SWITCH_POSITIONS = 3;
    private static final int MAX_SWITCH_CHARS = 15;

    /** A column beside the sale price says much by saying no in every row. */
    boolean mayDenySale(Heading heading) {
        return heading.is("", "terms", "sale-price")
                && columns.values(heading).saysNothing()
                && columns.values(heading).filled() > 0
                && columns.shows(Field.SALE_PRICE, Look.NUMBER)
                && !columns.has(Field.ON_SALE)
                && Math.abs(heading.column() - columns.indexOf(Field.SALE_PRICE)) == 1;
    }

    boolean mayBearOnPrice(Heading heading) {
        ColumnValues seen = columns.values(heading);
        if (mayDenySale(heading) || (!columns.profile().isKnown() && mayLimitInTime(heading))) {
            return true;
        }
        if (heading.is("minimum")) {
            // A special price may hold only from this many pieces on.
            return !columns.profile().isKnown() && hasReductions() && seen.typicalNumber() > 1;
        }
        if (heading.kind().endsWith("price") || heading.is("terms", "qualifier", "deposit", "on-sale", "price-per")) {
            boolean repeats = heading.isNet()
                    ? columns.mainPrice().isGross()
                    : seen.equalsInEveryRow(columns.values(columns.mainPrice()));
            boolean inText = (heading.kind().endsWith("price") || heading.mentionsPrice() || heading.isKnownWhole())
                    && seen.any(Look.FIGURES_IN_TEXT);
            return !repeats
                    && (inText
                            || Stream.of(Look.NUMBER, Look.MONEY, Look.PERCENT, Look.YES, Look.DATE)
                                    .anyMatch(seen::any));
        }
        if (heading.is("cost")
                && heading.mentionsPrice()
                && !columns.mainPrice().isKnownWhole()
                && seen.mostly(Look.NUMBER)) {
            // No shop sells most of its goods at a loss, so one of the two columns is not what it seems.
            return seen.typicalNumber() > columns.values(columns.mainPrice()).typicalNumber()
                    && 2 * seen.filled() > columns.values(columns.mainPrice()).filled();
        }
        return (heading.is("") && looksLikeTerms(seen))
                || (seen.mostly(Look.CURRENCY_CODE) && !heading.is("cost") && !columns.has(Field.CURRENCY));
    }

    /** People write when a sale holds in any words, such as "Dec 7" or "expired". */
    private boolean mayLimitInTime(Heading heading) {
        ColumnValues seen = columns.values(heading);
        if (heading.is("terms")) {
            return hasReductions() && HeaderWords.says(heading.text(), "sale");
        }
        if (!heading.is("")) {
            return heading.is("sale-start", "sale-end", "sale-dates")
                    || (seen.mostly(Look.DATE)
                            && heading.speaksOfStartOrEnd()
                            && (hasReductions() || seen.any(Look.COMING_DATE)));
        }
        boolean besideSales = Stream.of(Field.SALE_PRICE, Field.FORMER_PRICE)
                        .anyMatch(field -> seen.filled() <= columns.telling(field))
                && seen.mostly(Look.FIGURES_IN_TEXT)
                && !seen.mostly(Look.NUMBER);
        return besideSales || seen.any(Look.PERIOD) || seen.any(Look.COMING_DATE);
    }

    /** A column of two or three short words may set some prices apart: per kilogram, before tax, or no longer on. */
    boolean mayBeSwitch(Heading heading) {
        ColumnValues seen = columns.values(heading);
        if (columns.profile().isKnown()
                || seen.distinct() > MAX_SWITCH_POSITIONS
                || seen.meanLength() > MAX_SWITCH_CHARS
                || (seen.mostly(Look.NUMBER) && !seen.holdsFlags())
                || seen.mostly(Look.DATE)) {
            return false;
        }
        boolean varies = seen.distinct() > 1 || seen.telling() < columns.telling(Field.NAME);
        return heading.kind().endsWith("price") || (varies && heading.is(""));
    }

    private boolean hasReductions() {
        return Stream.of(Field.SALE_PRICE, Field.FORMER_PRICE, Field.DISCOUNT, Field.DISCOUNT_PERCENT)
                .anyMatch(field -> columns.shows(field, Look.NUMBER));
    }

    /** Judges a column whose header is in no known language. */
    private boolean looksLikeTerms(ColumnValues seen) {
        double ratio =
                seen.typicalNumber() / columns.values(columns.mainPrice()).typicalNumber();
        boolean amounts = seen.mostly(Look.NUMBER)
                && (seen.any(Look.DECIMALS)
                        || seen.all(Look.RATE)
                        || seen.all(Look.ROUND)
                        || (ratio < NEAR && ratio * NEAR > 1));
        return amounts
                || seen.mostly(Look.MONEY)
                || seen.mostly(Look.PERCENT)
                || (seen.any(Look.SELLING_UNIT)
                        && seen.meanLength() > 1
                        && !columns.has(Field.UNIT)
                        && seen.meanLength() <= ColumnValues.MAX_UNIT_CHARS)
                || (hasReductions() && (seen.mostly(Look.DATE) || seen.all(Look.YES)));
    }
}
