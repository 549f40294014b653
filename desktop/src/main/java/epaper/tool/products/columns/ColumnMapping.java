package epaper.tool.products.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import epaper.tool.io.BadInputException;
import epaper.tool.io.OutputFiles;
import epaper.tool.table.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Choices about a list's columns. What it leaves open is worked out from the list.
 *
 * @param columns the headers that serve for each field
 * @param ignored the headers that serve for nothing, and get no warning
 * @param tax "add" for each row's own rate, a rate in percent, "none" for prices as they stand, or null
 * @param where the value that a row must have under each of these headers, or else it is not read
 */
public record ColumnMapping(
        Map<Field, List<String>> columns, List<String> ignored, String tax, Map<String, String> where) {
    public static final ColumnMapping NONE = new ColumnMapping(Map.of(), List.of(), null, Map.of());
    public static final String ADD_TAX = "add";
    public static final String NO_TAX = "none";

    private static final int VERSION = 1;
    private static final int MAX_FILE_BYTES = 1 << 16;

    private record Saved(
            Integer version,
            Map<String, List<String>> columns,
            List<String> ignored,
            String tax,
            Map<String, String> where) {}

    public ColumnMapping {
        Map<Field, List<String>> ordered = new EnumMap<>(Field.class);
        columns.forEach((field, headers) -> ordered.put(field, List.copyOf(headers)));
        columns = Collections.unmodifiableMap(ordered);
        ignored = List.copyOf(ignored);
        where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
        if (tax != null && !tax.matches(ADD_TAX + "|" + NO_TAX + "|[1-4]?\\d([.,]\\d{1,4})?%?")) {
            throw new BadInputException("tax " + Cell.quote(tax) + " is unknown; use add, none, or a rate such as 19");
        }
    }

    /** Takes a header for each field's name. */
    public static ColumnMapping of(Map<String, String> headers, List<String> ignored, String tax) {
        Map<Field, List<String>> columns = new EnumMap<>(Field.class);
        headers.forEach((field, header) -> columns.put(Field.named(field), List.of(header)));
        return new ColumnMapping(columns, ignored, tax, Map.of());
    }

    /** Returns this for the rows that meet all conditions, each of which is written HEADER=VALUE. */
    public ColumnMapping onlyWhere(List<String> conditions) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String condition : conditions) {
            String[] parts = condition.split("=", 2);
            if (parts.length < 2 || values.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new BadInputException(
                        Cell.quote(condition) + " picks no rows; give a header one value, as in Store=12");
            }
        }
        return new ColumnMapping(columns, ignored, tax, values);
    }

    public static ColumnMapping read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new BadInputException("it is too large for a mapping; make one with --save-mapping");
            }
            return fromJson(new String(bytes, UTF_8));
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    public static ColumnMapping fromJson(String json) {
        String fault = "this is no mapping of columns; make one with --save-mapping";
        Saved saved;
        try {
            saved = new Gson().fromJson(json, Saved.class);
        } catch (JsonParseException e) {
            throw new BadInputException(fault, e);
        }
        if (saved != null && saved.version != null && saved.version != VERSION) {
            throw new BadInputException("the mapping has version " + saved.version + "; use a newer epaper");
        }
        if (saved == null || saved.version == null || saved.columns == null) {
            throw new BadInputException(fault);
        }
        List<String> ignored = Objects.requireNonNullElse(saved.ignored, new ArrayList<>());
        Map<String, String> where = Objects.requireNonNullElse(saved.where, new LinkedHashMap<>());
        if (ignored.contains(null)
                || where.containsValue(null)
                || saved.columns.values().stream().anyMatch(all -> all == null || all.contains(null))) {
            throw new BadInputException(fault);
        }
        Map<Field, List<String>> columns = new EnumMap<>(Field.class);
        saved.columns.forEach((field, headers) -> columns.put(Field.named(field), headers));
        return new ColumnMapping(columns, ignored, saved.tax, where);
    }

    public String toJson() {
        Map<String, List<String>> named = new LinkedHashMap<>();
        columns.forEach((field, headers) -> named.put(field.toString(), headers));
        Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        return gson.toJson(new Saved(VERSION, named, ignored, tax, where.isEmpty() ? null : where)) + "\n";
    }

    public void write(Path file) {
        OutputFiles.write(file, toJson().getBytes(UTF_8));
    }

    /** Returns this with the later choices in place of those that they contradict. */
    public ColumnMapping overriddenBy(ColumnMapping later) {
        List<String> claimed = later.headers();
        Map<Field, List<String>> all = new EnumMap<>(Field.class);
        columns.forEach((field, headers) -> all.put(field, without(headers, claimed)));
        all.values().removeIf(List::isEmpty);
        all.putAll(later.columns);
        List<String> unwanted = new ArrayList<>(without(ignored, claimed));
        unwanted.addAll(later.ignored);
        Map<String, String> rows = new LinkedHashMap<>(where);
        rows.keySet().retainAll(without(List.copyOf(where.keySet()), List.copyOf(later.where.keySet())));
        rows.putAll(later.where);
        return new ColumnMapping(all, unwanted, later.tax == null ? tax : later.tax, rows);
    }

    /** Returns the headers that are given to a field, or to none. */
    List<String> headers() {
        List<String> all = new ArrayList<>(ignored);
        columns.values().forEach(all::addAll);
        return all;
    }

    private static List<String> without(List<String> headers, List<String> others) {
        return headers.stream()
                .filter(header -> others.stream().noneMatch(header::equalsIgnoreCase))
                .toList();
    }
}
