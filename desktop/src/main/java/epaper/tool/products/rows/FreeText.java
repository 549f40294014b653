package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Heading;
import epaper.tool.products.values.Quantity;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import epaper.tool.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns where a description or a note says what a label lacks. Such text is too loose to be put on the label. */
final class FreeText {
    private static final int LEAD_CHARS = 30;

    /** One word may stand before the unit, as in "per running metre". */
    private static final Pattern PER = Pattern.compile("(?iu)(?:/ ?|(?<!\\p{L})" + Words.inText("per")
            + " )((?:1|10|100) ?)?(\\p{L}{1,20}+[²³23]?)(?:\\.? (\\p{L}{1,20}+))?");

    private static final Pattern PRICED = Pattern.compile(
            "(?iu)(?:(?<!\\p{L})" + Words.inText("priced") + "(?: \\p{L}{1,12}){0,2}|(?:\\p{Sc}|(?<!\\p{L})"
                    + Words.inText("money") + ")[\\d.,\\- ]{0,10})[ (\\[:]*$");
    private static final Pattern TAX_ON_TOP = Pattern.compile("(?iu)(?:\\+|(?<!\\p{L})" + Words.inText("plus")
            + ")\\.? ?(?:\\d\\d? ?% )?" + Words.inText("tax") + "(?!\\p{L})");
    private static final Pattern BARCODE =
            Pattern.compile("(?i)(?:ean|upc|gtin|barcode)\\w{0,8}=\"?\\d[\\d-]{7,20}(?![\\d-])");

    private static final Pattern MARKUP = Pattern.compile("<[^<>]{0,300}+>|&nbsp;");
    private static final Pattern BASE64 = Pattern.compile("(?:b')?[A-Za-z0-9+/]{60}");
    private static final Pattern SPACES = Pattern.compile(" {2,}");

    private final List<Heading> texts;
    private final boolean taxIsSettled;
    private final Report report;

    FreeText(Columns columns, Report report) {
        texts = columns.freeTexts();
        taxIsSettled = columns.isTaxSettled();
        this.report = report;
    }

    /** The flags say whether the row's label names a measure, and whether it has a barcode. */
    void check(Row row, boolean measured, boolean coded) {
        for (Heading heading : texts) {
            String text = withoutMarkup(row.cell(heading.column()).text());
            if (BASE64.matcher(text).lookingAt()) {
                // Odoo exports pictures as Base64, which spells any short word somewhere.
                continue;
            }
            if (!measured) {
                measure(text)
                        .ifPresent(words -> report.warnOfFew(
                                "prices that may be for a measure",
                                row.line(),
                                says(heading, words)
                                        + "the label shows a price per piece; check it, or add a column 'price per'"));
            }
            if (!taxIsSettled) {
                first(TAX_ON_TOP, text)
                        .ifPresent(words -> report.warnOfFew(
                                "prices that may lack tax",
                                row.line(),
                                says(heading, words)
                                        + "no tax is added; give --tax RATE or, if the prices are right, --tax none"));
            }
            if (!coded && text.indexOf('=') > 0 && first(BARCODE, text).isPresent()) {
                report.warnOnce(
                        row.line(), "the barcodes within " + heading.quoted() + " are not read; give them a column");
            }
        }
    }

    private static String withoutMarkup(String text) {
        return text.indexOf('<') < 0 && text.indexOf('&') < 0
                ? text
                : SPACES.matcher(MARKUP.matcher(text).replaceAll(" ")).replaceAll(" ");
    }

    private static String says(Heading heading, String words) {
        return heading.quoted() + " says " + Cell.quote(words.strip()) + ", but ";
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(MatchResult::group);
    }

    private static Optional<String> measure(String text) {
        Matcher per = PER.matcher(text);
        Matcher lead = PRICED.matcher(text).useTransparentBounds(true);
        while (per.find()) {
            if (per.group().equals(text) && namesMeasure(per)) {
                return Optional.of(text);
            }
            if (namesMeasure(per)
                    && lead.region(Math.max(0, per.start() - LEAD_CHARS), per.start())
                            .find()) {
                return Optional.of(text.substring(lead.start(), per.end()));
            }
        }
        return Optional.empty();
    }

    private static boolean namesMeasure(MatchResult per) {
        // Shorter units, such as "in", are also words.
        if (Words.WEIGHT.include(per.group(2)) || (per.group(2).length() > 2 && Words.SOLD_BY.include(per.group(2)))) {
            return true;
        }
        String count = per.group(1) == null ? "" : per.group(1);
        Stream<String> readings = per.group(3) == null
                ? Stream.of(per.group(2))
                : Stream.of(per.group(2), per.group(2) + " " + per.group(3), per.group(3));
        return readings.flatMap(unit -> Quantity.base(count + unit).stream()).anyMatch(base -> !base.isCounted());
    }
}
