package epaper.tool.products.columns;

import epaper.tool.products.columns.HeaderWords.Meaning;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Quantity;
import epaper.tool.table.Cell;
import epaper.tool.table.Tables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the words of one header say.
 *
 * @param key by which systems.txt knows the header
 * @param kind a name from headers.txt, or nothing
 * @param rank 0 for the clearest headers of the kind
 * @param remark what it adds in brackets or as its last word: the currency of "Price (EUR)", the unit of "Weight g"
 */
public record Heading(int column, String text, String key, String kind, int rank, String remark) {
    static final Heading NONE = new Heading(-1, "", "", "", 0, "");

    private static final int MAX_CHARS = 130;
    private static final Pattern BRACKETS = Pattern.compile("(.+?) ?[(\\[（](?:in )?(.+)[)\\]）]");

    /** Japanese and Chinese forms say in the header whether a cell is required, and how to fill it in. */
    private static final Pattern ANNOTATION = Pattern.compile("^【[^】]{1,8}】|※.*|（必填）");

    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: in| en)?[ _/,]+([^ _/,]+)");
    private static final Pattern PER = Pattern.compile(
            "(?iu).*(?:/|(?-i:\\p{Ll}Per(?=\\p{Lu}))|[ _(](?:per|pro|je|par|por|al|au|za|за)[ _])(.+?)\\)?(?: \\(.*)?");

    private static final Pattern JOINED_MEASURE = Pattern.compile("(?i)(kilo|liter|litra)(?:pris|preis|prijs|hinta)");

    /** Parts that make "Price (wholesale)" something other than the price. */
    private static final Set<String> OVERRULING =
            Set.of("cost", "terms", "qualifier", "prior-price", "sale-price", "unit-price");

    static Heading of(int column, String text) {
        String bare = ANNOTATION.matcher(text).replaceAll("").strip();
        if (!bare.isEmpty() && bare.length() < text.length()) {
            return of(column, bare).writtenAs(text);
        }
        if (text.isEmpty() || text.length() > MAX_CHARS) {
            return new Heading(column, text, "", "", HeaderWords.BY_PART, "");
        }
        Matcher parts = BRACKETS.matcher(text);
        boolean bracketed = parts.matches();
        if (!bracketed) {
            parts = LAST_WORD.matcher(text);
        }
        String remark = parts.matches() ? parts.group(2) : "";
        // Square brackets name a store.
        boolean harmless = text.endsWith("]") || Currencies.isCommonSignOrCode(remark) || Quantity.isUnit(remark);
        Meaning meaning = HeaderWords.whole(text);
        if (meaning == null && !bracketed) {
            meaning = HeaderWords.afterSubject(text);
        }
        if (meaning == null && !remark.isEmpty() && (harmless || (bracketed && !overrules(remark)))) {
            meaning = HeaderWords.whole(parts.group(1));
        }
        if (meaning == null) {
            meaning = byPart(text);
        }
        boolean perMeasure =
                meaning.kind().contains("price") && measure(text, remark).isPresent();
        String key = Tables.headerKey(bracketed ? parts.group(1) : text);
        return new Heading(column, text, key, perMeasure ? "unit-price" : meaning.kind(), meaning.rank(), remark);
    }

    /** Returns the same meaning under the words of another language. */
    Heading writtenAs(String words) {
        return new Heading(column, words, key, kind, rank, remark);
    }

    /** Returns the header for a message, or its place if it is empty. */
    public String quoted() {
        return Cell.quote(text.isEmpty() ? place() : text);
    }

    String place() {
        return "column " + (column + 1);
    }

    /** Returns the sign or code in "Price (EUR)", or nothing. */
    public String currency() {
        return Currencies.isCommonSignOrCode(remark) ? remark : "";
    }

    /** Returns the unit in "Weight (g)", or nothing. */
    public String unit() {
        return Quantity.isUnit(remark) ? remark : "";
    }

    /** Returns the measure in "Price per kg". */
    public Optional<Quantity> measure() {
        return measure(text, remark);
    }

    /** Packs are weighed in grams or ounces, and parcels in kilograms or pounds. */
    boolean isParcelWeight() {
        return is("weight") && remark.matches("(?i)(kg|lb)s?");
    }

    public boolean isNet() {
        // The brackets of "Price incl. VAT (sugar tax not included)" are about another tax.
        Matcher parts = BRACKETS.matcher(text);
        return HeaderWords.says(text, "net")
                && !(parts.matches() && (includesTax(parts.group(1)) || HeaderWords.says(parts.group(1), "taxed")));
    }

    public boolean isGross() {
        return !isNet() && (is("shelf-price") || HeaderWords.says(text, "gross"));
    }

    public boolean is(String... kinds) {
        return List.of(kinds).contains(kind);
    }

    /** Headers such as "P. Venta" shorten the word for price, or leave it out. */
    boolean speaksOfSelling() {
        return is("") && HeaderWords.says(text, "selling");
    }

    boolean speaksOfStartOrEnd() {
        return HeaderWords.says(text, "start") || HeaderWords.says(text, "end");
    }

    boolean mentionsPrice() {
        return HeaderWords.kindsByPart(text).contains("price");
    }

    /** Square brackets name a store. */
    boolean hasUnknownRemark() {
        return BRACKETS.matcher(text).matches()
                && !remark.isEmpty()
                && !text.endsWith("]")
                && currency().isEmpty()
                && measure().isEmpty()
                && !Quantity.base(remark).filter(Quantity::isOne).isPresent()
                && !HeaderWords.says(remark, "net")
                && !HeaderWords.saysOnly(remark, "gross")
                && !(includesTax(remark) && !PER.matcher(text.replace('/', ' ')).matches());
    }

    boolean isKnownWhole() {
        return rank < HeaderWords.BY_PART;
    }

    private static Optional<Quantity> measure(String text, String remark) {
        Matcher joined = JOINED_MEASURE.matcher(text);
        if (joined.matches()) {
            return Quantity.base(joined.group(1));
        }
        Matcher per = PER.matcher(text);
        // A last word of one letter, as in "Price L", more often names a size.
        String measure = per.matches() ? per.group(1) : remark.length() > 1 ? remark : "";
        return Currencies.isCommonSignOrCode(measure)
                ? Optional.empty()
                : Quantity.base(measure).filter(base -> !base.isCounted());
    }

    /** "Gross" alone may also mean before a discount. */
    private static boolean includesTax(String words) {
        return HeaderWords.says(words, "gross")
                && !HeaderWords.says(words, "net")
                && HeaderWords.kindsByPart(words).contains("tax");
    }

    private static boolean overrules(String remark) {
        return HeaderWords.kindsByPart(remark).stream().anyMatch(OVERRULING::contains);
    }

    private static Meaning byPart(String text) {
        List<String> kinds = HeaderWords.kindsByPart(text);
        if (kinds.contains("price") && (HeaderWords.says(text, "net") || HeaderWords.says(text, "gross"))) {
            kinds.remove("tax");
        }
        // "Retail (incl. VAT)" is a price, and no tax.
        if (kinds.equals(List.of("tax")) && text.endsWith(")") && HeaderWords.says(text, "gross")) {
            kinds = List.of("price");
        }
        if (!kinds.contains("price")) {
            kinds.remove("qualifier");
        }
        return kinds.isEmpty() ? Meaning.UNKNOWN : new Meaning(kinds.get(0), HeaderWords.BY_PART);
    }
}
