package epaper.shop.imports;

import epaper.shop.products.Locales;
import epaper.tool.io.BadInputException;
import epaper.tool.products.ListSettings;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.products.columns.Field;
import epaper.tool.table.Cell;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Corrections to how an export is read. Whatever is null or empty is worked out from the file.
 *
 * @param columns the header for each field that is named
 * @param tax "add" for each row's own rate, a rate in percent, or "none"
 * @param decimal "point" or "comma"
 * @param where "HEADER=VALUE", to read only the rows that have that value
 */
public record ImportSettings(
        Map<String, String> columns,
        List<String> ignored,
        String tax,
        String currency,
        String decimal,
        String encoding,
        String sheet,
        String locale,
        String where) {
    public static final ImportSettings NONE = new ImportSettings(null, null, null, null, null, null, null, null, null);

    /** Returns the names of the fields that a column can serve for. */
    public static List<String> fields() {
        return Stream.of(Field.values()).map(Field::toString).toList();
    }

    ImportSettings withEncoding(String other) {
        return new ImportSettings(columns, ignored, tax, currency, decimal, other, sheet, locale, where);
    }

    /** Bad rows are always listed and left out, so that the preview can show the rest. */
    ListSettings forList() {
        Map<String, String> named = new HashMap<>(columns == null ? Map.of() : columns);
        named.values().removeIf(header -> given(header) == null);
        List<String> unused = ignored == null
                ? List.of()
                : ignored.stream().filter(Objects::nonNull).toList();
        return new ListSettings(
                given(currency),
                charset(),
                given(sheet),
                separator(),
                Locales.parse(given(locale)),
                ColumnMapping.of(named, unused, given(tax))
                        .onlyWhere(Stream.ofNullable(given(where)).toList()),
                true);
    }

    private Character separator() {
        return switch (Objects.toString(given(decimal), "")) {
            case "" -> null;
            case "point" -> '.';
            case "comma" -> ',';
            default ->
                throw new BadInputException("decimal " + Cell.quote(decimal) + " is unknown; use point or comma");
        };
    }

    private Charset charset() {
        try {
            return given(encoding) == null ? null : Charset.forName(given(encoding));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "encoding " + Cell.quote(encoding) + " is unknown; use a name such as windows-1250", e);
        }
    }

    private static String given(String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
