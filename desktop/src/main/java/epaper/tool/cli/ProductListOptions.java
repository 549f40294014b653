package epaper.tool.cli;

import epaper.tool.io.BadInputException;
import epaper.tool.products.ListSettings;
import epaper.tool.products.ListedProduct;
import epaper.tool.products.ProductList;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.table.Report;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The options of every command that reads a product list. */
public final class ProductListOptions {
    enum Decimal {
        POINT,
        COMMA
    }

    @Option(names = "--currency", paramLabel = "CODE", description = "For prices that name none, such as EUR.")
    private String currency;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER",
            description = "Names the column of a field, such as sku, name, price, sale-price, former-price, quantity"
                    + " or barcode. docs/labels.md lists them all.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--ignore", paramLabel = "HEADER", description = "Uses this column for nothing, without a warning.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--tax",
            paramLabel = "add|none|RATE",
            description = "Adds each row's rate of tax to its prices, or none, or this many percent to all.")
    private String tax;

    @Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            description = "Reads only the rows with this value in this column, such as those of one store.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--mapping", paramLabel = "FILE", description = "Reads the columns as a saved mapping says.")
    private Path mapping;

    @Option(names = "--save-mapping", paramLabel = "FILE", description = "Saves which column served for what.")
    private Path savedMapping;

    @Option(names = "--skip-bad", description = "Lists bad rows and goes on with the good ones, instead of stopping.")
    private boolean skipBad;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The list's decimal separator, which settles prices such as 1.234.")
    private Decimal decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a CSV file that is not Unicode or Windows-1252, such as windows-1250.")
    private String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, if several hold products.")
    private String sheet;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "Writes prices on the labels as this place does, such as en-IE or fr-FR."
                    + " By default, as is usual for the currency.")
    private String locale;

    /** Prints every problem of the list, and then throws {@link BadInputException} if any was an error. */
    public List<ListedProduct> read(Path file, PrintWriter err) {
        return open(file, err).products();
    }

    /** Does as {@link #read}, and also tells which rows were left out. */
    public ProductList open(Path file, PrintWriter err) {
        Character separator = decimal == null ? null : Character.valueOf(decimal == Decimal.POINT ? '.' : ',');
        ColumnMapping choices = (mapping == null ? ColumnMapping.NONE : ColumnMapping.read(mapping))
                .overriddenBy(ColumnMapping.of(columns, ignored, tax).onlyWhere(where));
        if (savedMapping != null && Files.isRegularFile(savedMapping)) {
            // A slip of the hand must not put a mapping in place of the list.
            ColumnMapping.read(savedMapping);
        }
        ProductList list = ProductList.open(
                new ListSettings(currency, charset(), sheet, separator, place(), choices, skipBad), report(file, err));
        if (savedMapping != null) {
            list.mapping().write(savedMapping);
        }
        return list;
    }

    static Report report(Path file, PrintWriter err) {
        return new Report(file, printer(err));
    }

    /** Prints what is said about a list of any kind. */
    static Consumer<String> printer(PrintWriter err) {
        return line -> err.println("epaper: " + Cli.oneLine(line));
    }

    private Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--encoding '" + encoding + "' is unknown; use a name such as windows-1250", e);
        }
    }

    private Locale place() {
        Locale place = locale == null ? null : Locale.forLanguageTag(locale.replace('_', '-'));
        if (place != null && !List.of(Locale.getISOLanguages()).contains(place.getLanguage())) {
            throw new BadInputException("--locale '" + locale + "' is unknown; use a tag such as en-IE or fr-FR");
        }
        return place;
    }
}
