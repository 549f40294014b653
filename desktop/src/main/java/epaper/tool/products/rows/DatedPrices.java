package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.columns.Heading;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.SaleDates;
import epaper.tool.table.Cell;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Business software keeps a product's old and coming prices beside today's. This tells them apart. */
final class DatedPrices {
    private final LocalDate today;
    private final SaleDates dates;
    private final List<Heading> describing;
    private final Map<List<String>, LocalDate> latestStarts = new HashMap<>();

    DatedPrices(Columns columns, LocalDate today) {
        this.today = today;
        dates = columns.saleDates();
        describing = columns.describing();
        if (columns.datesAreOfPrice()) {
            columns.header().table().scan(row -> {
                FieldCells cells = new FieldCells(columns, row);
                if (!cells.unchecked(Field.SKU).isEmpty()
                        && columns.skips().why(row, row).isEmpty()
                        && mayHold(cells)) {
                    start(cells)
                            .ifPresent(day ->
                                    latestStarts.merge(key(cells), day, BinaryOperator.maxBy(LocalDate::compareTo)));
                }
                return true;
            });
        }
    }

    /** Returns whether another row of the product holds today: one whose dates include it, and that began last. */
    boolean isForOtherDays(FieldCells cells) {
        LocalDate latest = latestStarts.isEmpty() ? null : latestStarts.get(key(cells));
        return latest != null
                && (!mayHold(cells) || start(cells).filter(latest::isAfter).isPresent());
    }

    private boolean mayHold(FieldCells cells) {
        try {
            return dates.include(today, cells.unchecked(Field.SALE_START), cells.unchecked(Field.SALE_END));
        } catch (BadCell e) {
            return true;
        }
    }

    private Optional<LocalDate> start(FieldCells cells) {
        Cell start = cells.unchecked(Field.SALE_START);
        return start.isEmpty() ? Optional.of(LocalDate.MIN) : dates.day(start);
    }

    /** A price takes the place only of one for the same goods, buyers and amounts. */
    private List<String> key(FieldCells cells) {
        return describing.stream()
                .map(heading -> cells.row().cell(heading.column()).text())
                .toList();
    }
}
