package epaper.tool.products.columns;

import epaper.tool.products.columns.ColumnValues.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the columns that serve for nothing although, by their headers or their values, they may change the label. */
record UnusedColumns(Columns columns) {
    List<String> warnings(List<Heading> unused) {
        PriceSuspects suspects = new PriceSuspects(columns);
        List<Heading> telling = unused.stream()
                .filter(heading ->
                        !columns.values(heading).saysNothing() || deniesTax(heading) || suspects.mayDenySale(heading))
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
                heading -> suspects.mayBearOnPrice(heading)
                        || (suspects.mayBeSwitch(heading) && !mayMarkLoose(heading) && !mayHoldUnits(heading)),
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
                this::mayMarkLoose,
                "not used, but may mark loose goods; if so, give --column by-weight=HEADER");
        describe(
                warnings,
                telling,
                this::mayHoldPackSizes,
                "not used, but may hold the pack size; if so, give --column quantity=HEADER");
        describe(
                warnings,
                telling,
                this::mayHoldUnits,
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
        if (heading.is("size", "quantity")
                || (columns.has(Field.QUANTITY)
                        && HeaderWords.saysOnly(heading.key().replaceAll("\\d", ""), "several"))) {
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

    private boolean mayMarkLoose(Heading heading) {
        ColumnValues seen = columns.values(heading);
        boolean soldOtherwise = heading.is("price-per") && seen.any(Look.WORDS) && !seen.all(Look.PIECE_UNIT);
        return (seen.any(Look.LOOSE) || soldOtherwise) && !columns.has(Field.BY_WEIGHT);
    }

    private boolean mayHoldUnits(Heading heading) {
        ColumnValues seen = columns.values(heading);
        return !columns.has(Field.UNIT)
                && !seen.all(Look.PIECE_UNIT)
                && (heading.is("") ? seen.mostly(Look.PIECE_UNIT) : heading.is("type") && seen.any(Look.PIECE_UNIT));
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
}
