package epaper.shop.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import epaper.tool.io.BadInputException;
import epaper.tool.products.ListSettings;
import epaper.tool.products.ProductList;
import epaper.tool.products.columns.Header;
import epaper.tool.products.values.Texts;
import epaper.tool.table.Report;
import epaper.tool.table.Tables;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an uploaded export with the tool's own reader. */
final class ExportFile {
    private static final int SAMPLE_ROWS = 5;
    private static final int MAX_SAMPLE_CHARS = 80;

    private final Path file;
    private final String kind;
    private final List<String> headers = new ArrayList<>();
    private final List<List<String>> samples = new ArrayList<>();

    /** The preview is null if the reading has an error. */
    record Attempt(Reading reading, Preview preview) {}

    ExportFile(Path file) {
        this.file = file;
        peek(ListSettings.DEFAULTS);
        boolean legible = !headers.isEmpty();
        if (!legible) {
            // Any bytes can be read in this, so an export in an unknown code page still has a kind of its own.
            peek(ImportSettings.NONE.withEncoding(ISO_8859_1.name()).forList());
        }
        kind = headers.stream().map(Tables::headerKey).sorted().collect(Collectors.joining(" "));
        if (!legible) {
            headers.clear();
            samples.clear();
        }
    }

    /** Returns a text that is the same for all exports with these headers, or nothing if it has none. */
    String kind() {
        return kind;
    }

    /** A code page that was right for an earlier export would garble UTF-8, and may be wrong for any other. */
    Attempt readAsBefore(
            ImportSettings earlier, byte[] bytes, LocalDate today, Function<ProductList, Preview> compare) {
        if (earlier.encoding() == null || isUtf8(bytes)) {
            return read(earlier.withEncoding(null), today, compare);
        }
        Remarks remarks = new Remarks(file);
        remarks.accept("read as " + earlier.encoding() + ", as last time; " + Remarks.CHOOSE_ALPHABET);
        return read(earlier, remarks, today, compare);
    }

    Attempt read(ImportSettings settings, LocalDate today, Function<ProductList, Preview> compare) {
        return read(settings, new Remarks(file), today, compare);
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
    }

    private Attempt read(
            ImportSettings settings, Remarks remarks, LocalDate today, Function<ProductList, Preview> compare) {
        try {
            ListSettings forList = settings.forList();
            if (!settings.equals(ImportSettings.NONE)) {
                peek(forList);
            }
            ProductList list = ProductList.open(forList, new Report(file, remarks), today);
            Preview preview = compare.apply(list);
            preview.warning().ifPresent(remarks);
            Map<String, List<String>> fields = new LinkedHashMap<>();
            list.mapping().columns().forEach((field, names) -> fields.put(field.toString(), names));
            return new Attempt(
                    reading(null, fields, settings, remarks, preview.counts(Set.of(), remarks.badCount())), preview);
        } catch (BadInputException e) {
            ImportView.Counts counts = new ImportView.Counts(0, 0, 0, 0, remarks.badCount());
            return new Attempt(reading(remarks.error(e), Map.of(), settings, remarks, counts), null);
        }
    }

    private Reading reading(
            String error,
            Map<String, List<String>> fields,
            ImportSettings settings,
            Remarks remarks,
            ImportView.Counts counts) {
        return new Reading(error, headers, samples, fields, settings, remarks.warnings(), remarks.badRows(), counts);
    }

    /** Finds the header and a few rows, which staff need most when the rest cannot be read. */
    private void peek(ListSettings settings) {
        Report unheard = new Report(file, line -> {});
        try {
            ProductList.tables(settings, unheard, tables -> {
                Header header = Header.find(tables, settings.mapping(), unheard);
                headers.clear();
                samples.clear();
                header.row().cells().forEach(cell -> headers.add(cell.text()));
                header.table().scan(row -> {
                    if (header.isAbove(row)) {
                        samples.add(IntStream.range(0, headers.size())
                                .mapToObj(column ->
                                        Texts.shortened(row.cell(column).text(), MAX_SAMPLE_CHARS))
                                .toList());
                    }
                    return samples.size() < SAMPLE_ROWS;
                });
            });
        } catch (BadInputException e) {
            // The reading proper gives the reason.
        }
    }
}
