package epaper.tool.products.rows;

import epaper.tool.io.BadInputException;
import epaper.tool.products.ListSettings;
import epaper.tool.products.columns.ColumnChoice;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.columns.Header;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import epaper.tool.table.Table;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a product that comes field by field, under the same rules as a row of a list. */
public final class SingleRow {
    private static final List<Field> FIELDS = List.of(
            Field.SKU,
            Field.NAME,
            Field.PRICE,
            Field.CURRENCY,
            Field.FORMER_PRICE,
            Field.PRIOR_PRICE,
            Field.MEMBER_PRICE,
            Field.DEPOSIT,
            Field.OFFER,
            Field.QUANTITY,
            Field.DRAINED_WEIGHT,
            Field.PRICE_PER,
            Field.BASE,
            Field.BARCODE,
            Field.LINK);
    private static final Path NO_FILE = Path.of("");
    private static final Columns COLUMNS = columns();

    private SingleRow() {}

    /**
     * Takes amounts with a decimal point, and throws {@link BadInputException} for a bad row.
     *
     * @param amend may put what is already known of the goods in place of what the cells give
     */
    public static Listing read(
            Map<Field, String> cells, Locale locale, UnaryOperator<Goods> amend, Consumer<String> warnings) {
        Report report = new Report(NO_FILE, line -> warnings.accept(line.replaceFirst("^.*?line \\d+: ", "")));
        ListSettings settings = new ListSettings(null, null, null, '.', locale, ColumnMapping.NONE, false);
        Row row = new Row(
                2,
                FIELDS.stream()
                        .map(field -> Cell.of(cells.getOrDefault(field, "")))
                        .toList());
        RowReader.Item item = new RowReader(COLUMNS, settings, new NonItems(COLUMNS), report, LocalDate.EPOCH, amend)
                .read(row)
                .orElseThrow(() -> new BadInputException("a product needs a name and a price"));
        if (!item.problems().isEmpty()) {
            throw new BadInputException(item.problems().get(0).replace(", or delete the row", ""));
        }
        report.throwIfErrors();
        return item.listings().get(0);
    }

    private static Columns columns() {
        Row header = new Row(
                1, FIELDS.stream().map(field -> Cell.of(field.toString())).toList());
        ColumnMapping mapping = new ColumnMapping(
                FIELDS.stream().collect(Collectors.toMap(field -> field, field -> List.of(field.toString()))),
                List.of(),
                ColumnMapping.NO_TAX,
                Map.of());
        Report unheard = new Report(NO_FILE, line -> {});
        Table table = visitor -> Stream.of(header).takeWhile(visitor).forEach(row -> {});
        return ColumnChoice.choose(Header.find(List.of(table), mapping, unheard), mapping, null, unheard);
    }
}
