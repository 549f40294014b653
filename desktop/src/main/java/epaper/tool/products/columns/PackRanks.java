package epaper.tool.products.columns;

import static epaper.tool.products.columns.Ranks.GUESS;
import static epaper.tool.products.columns.Ranks.UNFIT;
import static epaper.tool.products.columns.Ranks.rankIf;

import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.values.Quantity;
import java.util.List;
import java.util.Map;

/** How well a column suits the pack size, its unit or the unit price. Stock and parcels look much like them. */
record PackRanks(Header header, boolean knownSystem, List<ColumnValues> values, Map<Field, List<Heading>> chosen) {
    /** Bare numbers around this many kilograms or litres are packs, whereas stock runs higher. */
    private static final int MAX_USUAL_PACK = 2;

    /** Words for a pack, such as "1 bunch", are shorter than notes on stock. */
    private static final int MAX_USUAL_PACK_CHARS = 15;

    private static final int MAX_PACK = 50;

    /** Longer texts under "Content" are a web page's. */
    private static final int MAX_PACK_CHARS = 40;

    int unitPriceRank(Heading heading, int own) {
        ColumnValues seen = of(heading);
        if (seen.holdsFlags() || seen.mostly(Look.MEASURED)) {
            return UNFIT;
        }
        return heading.is("each-price") ? 1 : own;
    }

    /** Units of weight alone may be for shipping, but not if pieces stand among them. */
    int unitRank(Heading heading, int own) {
        ColumnValues seen = of(heading);
        boolean sellsBy = heading.is("", "stock", "type", "harmless")
                && seen.any(Look.PIECE_UNIT)
                && seen.any(Look.SELLING_UNIT)
                && seen.mostly(Look.UNIT);
        return seen.mostly(Look.NUMBER) ? UNFIT : sellsBy && !knownSystem ? GUESS : own;
    }

    int quantityRank(Heading heading, int own) {
        if (of(heading).meanLength() > MAX_PACK_CHARS) {
            return UNFIT;
        }
        ColumnValues units =
                chosen.containsKey(Field.UNIT) ? of(chosen.get(Field.UNIT).get(0)) : new ColumnValues();
        boolean measured = of(heading).mostly(Look.MEASURED) || !heading.unit().isEmpty();
        if (heading.is("count")) {
            boolean packs = units.any(Look.SMALL_UNIT)
                    || (units.any(Look.SELLING_UNIT)
                            && (chosen.containsKey(Field.UNIT_PRICE)
                                    || of(heading).typicalNumber() <= MAX_USUAL_PACK));
            boolean worded = !knownSystem
                    && !of(heading).mostly(Look.NUMBER)
                    && !of(heading).saysNothing()
                    && of(heading).meanLength() <= MAX_USUAL_PACK_CHARS;
            return measured || worded
                    ? (measured && exceedsPacks(heading) ? GUESS : 1)
                    : rankIf(packs && !knownSystem && !exceedsPacks(heading), GUESS);
        }
        if (heading.is("weight")) {
            boolean shipped = knownSystem
                    || (heading.isParcelWeight() && !chosen.containsKey(Field.UNIT_PRICE))
                    || header.headings().stream()
                            .anyMatch(
                                    other -> other.is("parcel") || other.text().matches("(?i).*shipping.*"));
            boolean pricedByMeasure = chosen.getOrDefault(Field.UNIT_PRICE, List.of()).stream()
                    .anyMatch(price -> price.measure().isPresent());
            boolean inGrams = units.any(Look.SMALL_UNIT) && !units.any(Look.PIECE_UNIT);
            return rankIf(!shipped && (measured || pricedByMeasure || inGrams), GUESS + 1);
        }
        // Shopify's "Size (product.metafields.shopify.size)" lists all the sizes of a product.
        return heading.is("size")
                ? rankIf(
                        !heading.remark().contains("metafields") || of(heading).mostly(Look.MEASURED),
                        2 + heading.rank())
                : own;
    }

    /** Returns whether a row has more kilograms than any pack holds. */
    private boolean exceedsPacks(Heading amounts) {
        int units = of(amounts).mostly(Look.MEASURED)
                ? -1
                : chosen.getOrDefault(Field.UNIT, List.of(Heading.NONE)).get(0).column();
        return header.anyRow(row -> Quantity.base((row.cell(amounts.column()).text() + " "
                                + row.cell(units).text())
                        .strip())
                .filter(size -> !size.isCounted()
                        && !size.isInSmallUnit()
                        && size.count().intValue() > MAX_PACK)
                .isPresent());
    }

    private ColumnValues of(Heading heading) {
        return values.get(heading.column());
    }
}
