package epaper.tool.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text, split by one separator. */
record CsvTable(String text, char separator, Report report) implements Table {
    private static final String SEPARATORS = ",;\t|~";
    private static final Pattern PADDED_HEADER = Pattern.compile("(?:[^,;\\r\\n]{0,200}+,){2}[^;\\r\\n]*+;++[\\r\\n]");
    private static final Pattern PADDING = Pattern.compile("(?m)(?<!;);++$");
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?=[\\r\\n])");

    /** A heading such as "Size 1,5" would pass for two. */
    private static final int LEAST_WRAPPED_CELLS = 3;

    private static final int MAX_FIRST_LINE_CHARS = 100_000;

    /** Web shops put whole pictures into descriptions. */
    private static final int MAX_LINE_CHARS = 2_000_000;

    /** Returns a table for each separator that the text may have. */
    static List<Table> readings(String decoded, Report report) {
        // Old tools end a file with Ctrl-Z or pad it with zeros.
        int end = decoded.length();
        while (end > 0 && (decoded.charAt(end - 1) == 0x1a || decoded.charAt(end - 1) == 0)) {
            end--;
        }
        int start = 0;
        while (start < end && decoded.charAt(start) == '\ufeff') {
            start++;
        }
        String text = withoutPadding(decoded.substring(start, end));
        checkLengths(text.lines().limit(1), MAX_FIRST_LINE_CHARS, report);
        checkLengths(text.lines(), MAX_LINE_CHARS, report);
        Matcher declared = DECLARED.matcher(text);
        return (declared.lookingAt() ? declared.group(1) : SEPARATORS)
                .chars()
                .<Table>mapToObj(separator -> new CsvTable(text, (char) separator, report))
                .toList();
    }

    /** A spreadsheet that expects semicolons splits only the rows that hold one, and pads the others to match. */
    private static String withoutPadding(String text) {
        return PADDED_HEADER.matcher(text).lookingAt() ? PADDING.matcher(text).replaceAll("") : text;
    }

    private static void checkLengths(Stream<String> lines, int limit, Report report) {
        if (lines.anyMatch(line -> line.length() > limit)) {
            throw report.fatal("a line has over " + limit + " characters; save the list as CSV or XLSX");
        }
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        int line = 1;
        int width = 0;
        try (CSVParser parser = CSVParser.parse(text, format())) {
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
                List<String> cells = unwrapped(records.next().toList(), width);
                Row row = new Row(line, cells.stream().map(this::cell).toList());
                width = Math.max(width, cells.size());
                if (row.filledCells() > 0 && !visitor.test(row)) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw report.fatal(line, "a quotation mark opens a cell and is never closed; close it or remove it");
        }
    }

    private CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /**
     * A spreadsheet that expects another separator puts each row into one cell, and saves that in quotation marks.
     */
    private List<String> unwrapped(List<String> cells, int widthAbove) {
        String row = cells.get(0);
        if (cells.size() > 1 || row.indexOf(separator) < 0) {
            return cells;
        }
        try (CSVParser parser = CSVParser.parse(row, format())) {
            List<CSVRecord> inner = parser.getRecords();
            int width = inner.size() == 1 ? inner.get(0).size() : 0;
            boolean heading = widthAbove > 1 && row.chars().noneMatch(Character::isDigit);
            return width >= Math.max(LEAST_WRAPPED_CELLS, widthAbove) && !heading
                    ? inner.get(0).toList()
                    : cells;
        } catch (IOException | UncheckedIOException e) {
            return cells;
        }
    }

    /** Two stray quotation marks join the lines between them, and so give one product another's price. */
    private Cell cell(String raw) {
        Cell cell = Cell.of(raw);
        int lineEnd = Math.max(raw.lastIndexOf('\n'), raw.lastIndexOf('\r'));
        int first = raw.indexOf(separator);
        boolean swallowedRow = first >= 0
                && first < lineEnd
                && (raw.indexOf(separator, lineEnd) > 0 || raw.indexOf('"', lineEnd) > 0)
                && Pattern.compile("\\Q" + separator + "\\E[^\\p{L} \\d\\Q" + separator + "\\E]*+\\d")
                        .matcher(raw.lines().findFirst().orElse(""))
                        .find();
        return swallowedRow
                ? Cell.faulty(cell.text(), "runs on into the next lines; close its quotation mark or remove it")
                : cell;
    }
}
