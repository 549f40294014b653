package epaper.tool.products.columns;

import epaper.tool.products.columns.ColumnValues.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns that serve for nothing although, by their headers or their values, they may change the label. */
record UnusedColumns(Columns columns) {
    /** Whole numbers within this factor of the prices may be prices too. */
    private static final int NEAR = 3;

    List<String> warnings(List<Heading> unused) {
        List<Heading> telling = unused.stream()
                .filter(heading -> !columns.values(heading).saysNothing() || deniesTax(heading) || mayDenySale(heading))
                .toList();
        List<String> warnings = new ArrayList<>();
        describe(
                warnings,
                telling,
                this::concernsTax,
                columns.addsTax()
                        ? "not used, but may hold a further tax; check the prices"
                        : "not used, so no tax is added; if the prices lack it give --tax add or --tax RATE, and if"
                                + " they are right, --tax none");
        describe(
                warnings,
                telling,
                this::mayBearOnPrice,
                "not used, but may bear on the price; give --column FIELD=HEADER to use it, or --ignore HEADER");
        describe(
                warnings,
                telling,
                heading -> heading.is("count")
                        && !columns.has(Field.QUANTITY)
                        && !columns.profile().isKnown()
                        && columns.has(Field.UNIT),
                "taken to count stock; if it is the pack size, give --column quantity=HEADER");
        describe(
                warnings,
                telling,
                heading -> heading.isParcelWeight()
                        && !columns.has(Field.QUANTITY)
                        && !columns.profile().isKnown(),
                "taken to be for shipping; if it is the pack size, give --column quantity=HEADER");
        describe(
                warnings,
                telling,
                heading -> columns.values(heading).any(Look.LOOSE) && !columns.has(Field.BY_WEIGHT),
                "not used, but may mark loose goods; if so, give --column by-weight=HEADER");
        describe(
                warnings,
                telling,
                this::mayHoldPackSizes,
                "not used, but may hold the pack size; if so, give --column quantity=HEADER");
        describe(
                warnings,
                telling,
                heading -> heading.is("")
                        && !columns.has(Field.UNIT)
                        && columns.values(heading).mostly(Look.PIECE_UNIT)
                        && !columns.values(heading).all(Look.PIECE_UNIT),
                "not used, but may say what the price is for; if so, give --column unit=HEADER");
        describe(
                warnings,
                columns.stores(),
                heading -> true,
                "not used, but may name several stores or price lists; to read one, give --where HEADER=VALUE");
        telling.stream()
                .filter(heading -> !columns.has(Field.BARCODE)
                        && !columns.skusAreBarcodes()
                        && columns.values(heading).mostly(Look.GTIN))
                .limit(1)
                .forEach(heading -> warnings.add(heading.quoted()
                        + " seems to hold barcodes; to show them, give --column barcode=" + heading.quoted()));
        return warnings;
    }

    private static void describe(List<String> into, List<Heading> unused, Predicate<Heading> test, String message) {
        List<String> names = unused.stream().filter(test).map(Heading::quoted).toList();
        if (!names.isEmpty()) {
            into.add(names.stream().collect(Collectors.joining(", "))
                    + (names.size() == 1 ? " is " : " are ")
                    + message);
        }
    }

    private boolean mayHoldPackSizes(Heading heading) {
        ColumnValues seen = columns.values(heading);
        if (heading.is("size", "quantity")) {
            // Beside "12 oz", this may say that there are 24 of them.
            return !columns.profile().isKnown() && (seen.mostly(Look.NUMBER) || seen.mostly(Look.MEASURED));
        }
        boolean measures = heading.is("", "harmless")
                && (seen.mostly(Look.MEASURED)
                        || (seen.mostly(Look.UNIT)
                                && !columns.has(Field.UNIT)
                                && seen.any(Look.SMALL_UNIT)
                                && seen.distinct() > 2));
        return !columns.has(Field.QUANTITY) && !columns.profile().isKnown() && measures;
    }

    private boolean concernsTax(Heading heading) {
        return (heading.is("tax", "tax-rate", "vague-tax") || deniesTax(heading))
                && (!columns.isTaxSettled()
                        || (columns.addsTax() && columns.values(heading).mostly(Look.RATE)));
    }

    /** A column such as "Tax included" says much by saying no. */
    private boolean deniesTax(Heading heading) {
        ColumnValues seen = columns.values(heading);
        return seen.saysNothing()
                && seen.filled() > 0
                && !heading.isKnownWhole()
                && !heading.is("cost")
                && heading.isGross();
    }

    /** So does one beside the sale price that says no in every row. */
    private boolean mayDenySale(Heading heading) {
        return heading.is("", "terms")
                && columns.values(heading).saysNothing()
                && columns.values(heading).filled() > 0
                && columns.shows(Field.SALE_PRICE, Look.NUMBER)
                && !columns.has(Field.ON_SALE)
                && Math.abs(heading.column() - columns.indexOf(Field.SALE_PRICE)) == 1;
    }

    private boolean mayBearOnPrice(Heading heading) {
        ColumnValues seen = columns.values(heading);
        if (mayDenySale(heading) || mayLimitInTime(heading)) {
            return true;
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
            return hasReductions()
                    && HeaderWords.says(heading.text(), "sale")
                    && !columns.profile().isKnown();
        }
        if (!heading.is("") || columns.profile().isKnown()) {
            return false;
        }
        boolean besideSales = columns.has(Field.SALE_PRICE)
                && seen.filled()
                        <= columns.values(columns.heading(Field.SALE_PRICE)).telling()
                && seen.mostly(Look.FIGURES_IN_TEXT)
                && !seen.mostly(Look.NUMBER);
        return besideSales || seen.any(Look.PERIOD) || seen.any(Look.COMING_DATE);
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
