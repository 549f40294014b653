package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.label.Product;
import epaper.tool.io.BadInputException;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.table.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.rules.TemporaryFolder;

/** Reads lists that a test spells out, and keeps what was said about the last one. */
final class ListFiles extends TemporaryFolder {
    final List<String> messages = new ArrayList<>();
    ListSettings settings = withCurrency("EUR");

    static ListSettings withCurrency(String code) {
        return new ListSettings(code, null, null, null, null, ColumnMapping.NONE, false);
    }

    List<ListedProduct> read(String text) {
        return read(text.getBytes(UTF_8));
    }

    List<ListedProduct> read(byte[] bytes) {
        return open(bytes).products();
    }

    /** Reads a list, and gives each product as "sku=price" with what else its label says about the price. */
    String labels(String text) {
        return read(text).stream().map(ListFiles::describe).collect(Collectors.joining("; "));
    }

    List<String> names(String text) {
        return read(text).stream().map(ListedProduct::name).toList();
    }

    void choose(Map<String, String> columns, String tax, boolean skipBad) {
        settings = new ListSettings(
                settings.currency(), null, null, null, null, ColumnMapping.of(columns, List.of(), tax), skipBad);
    }

    void choose(ColumnMapping mapping) {
        settings = new ListSettings(settings.currency(), null, null, null, null, mapping, false);
    }

    /** Returns the pack size of each product. */
    List<String> sizes(String text) {
        return read(text).stream()
                .map(product -> product.decoded().packSize().toString())
                .toList();
    }

    List<String> warnings() {
        return messages.stream().filter(said -> said.startsWith("warning")).toList();
    }

    private static String describe(ListedProduct listed) {
        Product product = listed.decoded();
        return listed.sku() + "=" + listed.priceMinor()
                + (product.pricePer().isEmpty() ? "" : " per " + product.pricePer())
                + (product.formerPriceMinor() == 0 ? "" : " was " + product.formerPriceMinor())
                + (product.unit().isEmpty() ? "" : " at " + product.unitPriceMinor() + "/" + product.unit());
    }

    ProductList open(byte[] bytes) {
        return open(bytes, null);
    }

    ProductList openFrom(LocalDate firstDay, String text) {
        return open(text.getBytes(UTF_8), firstDay);
    }

    private ProductList open(byte[] bytes, LocalDate firstDay) {
        messages.clear();
        try {
            Path file = Files.write(getRoot().toPath().resolve("list"), bytes);
            return ProductList.open(settings, new Report(file, messages::add), firstDay);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void assertRefused(String text, String... expected) {
        assertRefused(text.getBytes(UTF_8), expected);
    }

    /** Expects the list to be refused, with a message to match each pattern. */
    void assertRefused(byte[] bytes, String... expected) {
        messages.add(assertThrows(BadInputException.class, () -> read(bytes)).getMessage());
        assertSaid(expected);
    }

    void assertSaid(String... expected) {
        for (String pattern : expected) {
            assertTrue(
                    pattern + " in " + messages,
                    messages.stream().anyMatch(said -> said.matches(".*" + pattern + ".*")));
        }
    }
}
