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
import java.util.stream.Stream;

/** Business software keeps a product's old and coming prices beside today's. This tells them apart. */
final class DatedPrices {
    private final Columns columns;
    private final LocalDate today;
    private final SaleDates dates;
    private final boolean dated;
    private final List<Heading> stores;
    private final Map<List<String>, LocalDate> latestStarts = new HashMap<>();

    DatedPrices(Columns columns, LocalDate today) {
        this.columns = columns;
        this.today = today;
        dates = columns.saleDates();
        stores = columns.stores();
        dated = columns.datesAreOfPrice();
        if (dated && columns.profile().chargesLatestPrice()) {
            columns.header().table().scan(row -> {
                FieldCells cells = new FieldCells(columns, row);
                if (columns.skips().why(row, row).isEmpty() && mayHold(cells)) {
                    start(cells)
                            .ifPresent(day -> latestStarts.merge(
                                    key(cells), day, (one, other) -> one.isAfter(other) ? one : other));
                }
                return true;
            });
        }
    }

    /** Returns whether the row's dates leave out today, or a later price has taken its place. */
    boolean isForOtherDays(FieldCells cells) {
        return dated
                && (!mayHold(cells)
                        || start(cells)
                                .filter(day -> day.isBefore(latestStarts.getOrDefault(key(cells), day)))
                                .isPresent());
    }

    private boolean mayHold(FieldCells cells) {
        try {
            return dates.include(today, cells.unchecked(Field.SALE_START), cells.unchecked(Field.SALE_END));
        } catch (BadCell e) {
            return true;
        }
    }

    private Optional<LocalDate> start(FieldCells cells) {
        return dates.day(cells.unchecked(Field.SALE_START));
    }

    /** A price takes the place only of one for the same unit in the same price list. */
    private List<String> key(FieldCells cells) {
        return Stream.concat(
                        Stream.of(Field.SKU, Field.UNIT).map(cells::unchecked),
                        stores.stream().map(store -> cells.row().cell(store.column())))
                .map(Cell::text)
                .toList();
    }
}
