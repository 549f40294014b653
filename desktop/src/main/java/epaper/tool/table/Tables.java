package epaper.tool.table;

import epaper.tool.io.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Opens a CSV or XLSX file, going by its content and not by its name. */
public final class Tables {
    public static final int MAX_FILE_BYTES = 20 << 20;
    private static final int MAX_HELD_CELLS = 500_000;
    private static final int MAGIC_BYTES = 8;
    private static final int SAMPLE_ROWS = 50;
    private static final Pattern NOT_IN_KEYS = Pattern.compile("[^\\p{L}\\p{N}#]");

    private Tables() {}

    /** A row that is not empty: its line in the file, and its trimmed cells. */
    public record TextRow(int line, List<String> cells) {}

    /** Returns the rows of any list, from the sheet or under the separator that gives the most cells. */
    public static List<TextRow> read(Path file, Consumer<String> warnings) {
        List<TextRow> rows = new ArrayList<>();
        Report report = new Report(file, warnings);
        open(
                null,
                null,
                null,
                report,
                tables -> tables.stream()
                        .max(Comparator.comparingLong(Tables::leadingCells))
                        .ifPresent(table -> collect(table, rows, report)));
        return rows;
    }

    /** Returns a header without case, accents, spaces and punctuation. */
    public static String headerKey(String header) {
        if (header.chars().allMatch(c -> (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'))) {
            return header;
        }
        String plain = Normalizer.normalize(header.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return NOT_IN_KEYS
                .matcher(plain)
                .replaceAll("")
                .replace("ß", "ss")
                .replace('ς', 'σ')
                .replace('ı', 'i');
    }

    /**
     * Hands over every way to read the file, in tables that last until the user returns. Null means any.
     *
     * @param clues null for a list whose code page cannot be named
     */
    public static void open(
            String sheet, Charset encoding, CodePageClues clues, Report report, Consumer<List<Table>> user) {
        try (InputStream in = Files.newInputStream(report.file())) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw report.fatal("it is over the limit of " + (MAX_FILE_BYTES >> 20) + " MiB; split the list");
            }
            if (bytes.length >= MAGIC_BYTES && ReadableWorkbook.isOLE2Header(bytes)) {
                throw report.fatal("this is an old XLS file, or has a password; save it as XLSX or CSV without one");
            }
            if (bytes.length >= MAGIC_BYTES && ReadableWorkbook.isOOXMLZipHeader(bytes)) {
                try (Workbook workbook = new Workbook(bytes, report)) {
                    user.accept(workbook.sheets(sheet));
                }
            } else {
                String text = new TextDecoding(report, clues).decode(bytes, encoding);
                user.accept(CsvTable.readings(text, report));
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", report.file(), e);
        }
    }

    private static void collect(Table table, List<TextRow> rows, Report report) {
        long[] cells = {0};
        table.scan(row -> {
            cells[0] += row.cells().size();
            if (cells[0] > MAX_HELD_CELLS) {
                throw report.fatal(row.line(), "the list is over the limit of " + MAX_HELD_CELLS + " cells; split it");
            }
            return rows.add(
                    new TextRow(row.line(), row.cells().stream().map(Cell::text).toList()));
        });
    }

    private static long leadingCells(Table table) {
        List<Row> sample = new ArrayList<>();
        table.scan(row -> sample.add(row) && sample.size() < SAMPLE_ROWS);
        return sample.stream().mapToLong(Row::filledCells).sum();
    }
}
