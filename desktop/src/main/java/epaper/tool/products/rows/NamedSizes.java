package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.Quantity;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds sizes in products' names. They only ever check or refine what a list says elsewhere. */
final class NamedSizes {
    /** A range or a guess, as in "200-300 g" and "ca. 2 kg", describes loose goods and is no pack size. */
    private static final Pattern SIZE_IN_NAME =
            Pattern.compile("(?i)(?<![\\d.,]|\\d ?[-–/] ?|[~±] ?|\\b(?:ca|circa|approx|about)\\.? ?)"
                    + "(?:[1-9]\\d? ?[x×] ?)?\\d{1,5}(?:[.,]\\d{1,3})?[ -]?[\\p{L}\\p{M}]+");

    private static final Pattern MULTIPACK =
            Pattern.compile("(?i)(?<![\\d.,\\p{L}])(?:[2-9]|[1-9]\\d) ?[x×] ?(\\d{1,5}(?:[.,]\\d{1,3})? ?\\p{L}+)");
    private static final Pattern FRACTION = Pattern.compile("(?<![\\d.,/])(?:([1-9]) )?([13])/([24])(?= ?\\p{L})");

    private NamedSizes() {}

    static List<Quantity> in(FieldCells cells) {
        String name = FRACTION.matcher(cells.unchecked(Field.NAME).text()).replaceAll(NamedSizes::decimal);
        return SIZE_IN_NAME
                .matcher(name)
                .results()
                .flatMap(found -> Quantity.base(found.group()).stream())
                .toList();
    }

    /** Returns whether the name says "6 x" or the like before this size. */
    static boolean hasSeveralOf(FieldCells cells, Quantity size) {
        return MULTIPACK
                .matcher(cells.unchecked(Field.NAME).text())
                .results()
                .flatMap(found -> Quantity.base(found.group(1)).stream())
                .anyMatch(one -> one.isSameAs(size) && one.isWeightOrVolume());
    }

    private static String decimal(MatchResult fraction) {
        int whole = fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1));
        return String.valueOf(whole + Double.parseDouble(fraction.group(2)) / Integer.parseInt(fraction.group(3)));
    }

    /** Returns whether a column such as "Price/kg" is also filled in for goods that are measured otherwise. */
    static boolean contradict(Columns columns, Quantity base) {
        return columns.header().anyRow(row -> {
            FieldCells cells = new FieldCells(columns, row);
            List<Quantity> sizes = cells.unchecked(Field.UNIT_PRICE).isEmpty() ? List.of() : in(cells);
            return !sizes.isEmpty() && sizes.stream().noneMatch(base::isLike);
        });
    }
}
