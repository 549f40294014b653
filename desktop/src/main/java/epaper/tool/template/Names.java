package epaper.tool.template;

import epaper.label.internal.composed.PriceWording;
import epaper.tool.table.Tables;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The names that mean something in a template. Case, spaces and punctuation do not count. */
public final class Names {
    static final String BARCODE = "barcode";
    static final String QR = "qr";
    static final String ANY_BOX = "box";
    static final String FLAT_PRICE = "flatprice";

    /** Like the prices, these need no braces in the name of a text or a box. */
    static final Set<String> FIELDS = Set.of("name", "sku", "pack", "packsize");

    private static final Map<Integer, List<String>> PRICES = Map.ofEntries(
            Map.entry(PriceWording.PRICE, List.of("price", "flat price")),
            Map.entry(PriceWording.FORMER, List.of("former price", "former", "was price", "prior price")),
            Map.entry(PriceWording.UNIT_PRICE, List.of("unit price")),
            Map.entry(PriceWording.DEPOSIT, List.of("deposit")),
            Map.entry(PriceWording.MULTIBUY, List.of("multibuy")),
            Map.entry(PriceWording.MEMBER, List.of("member price", "member")),
            Map.entry(PriceWording.MULTIBUY | PriceWording.MEMBER, List.of("second price")),
            Map.entry(PriceWording.OFFER, List.of("offer", "offer mark")),
            Map.entry(PriceWording.REDUCTION, List.of("reduction")));

    private static final Map<String, Integer> PARTS_BY_KEY = PRICES.entrySet().stream()
            .flatMap(entry -> entry.getValue().stream().map(name -> Map.entry(Tables.headerKey(name), entry.getKey())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Editors number the copies of a layer. */
    private static final Pattern COPY = Pattern.compile("(?:[_ -]\\d{1,6}| copy){1,4}$");

    private static final Pattern BOX = Pattern.compile("(?i)^box[-_ :.]+|[-_ :.]+box$");
    private static final Pattern RULE = Pattern.compile("(?i)(if|unless|omit)[-_ :.]+(.+)");

    /** A layer's name such as "if-offer", as its first word and the key of the rest. */
    record Rule(String word, String key) {}

    private Names() {}

    /** Returns the {@link PriceWording} parts that a key stands for, or 0. */
    public static int partsOf(String key) {
        return PARTS_BY_KEY.getOrDefault(key, 0);
    }

    /** Returns the usual names of some parts. */
    public static String ofParts(int parts) {
        int first = Integer.lowestOneBit(parts);
        return PRICES.containsKey(parts) ? PRICES.get(parts).get(0) : ofParts(first) + " and " + ofParts(parts - first);
    }

    /** Returns whether a template may say that it leaves this part out. */
    public static boolean isOptional(int parts) {
        return parts == PriceWording.UNIT_PRICE || parts == PriceWording.FORMER;
    }

    /** Returns the name that the designer sees: Inkscape's label, Illustrator's name, or the id, as from Figma. */
    static String of(Element element) {
        String name = Stream.of("inkscape-label", "data-name", "id")
                .map(element::getAttribute)
                .filter(given -> !given.isBlank())
                .findFirst()
                .orElse("");
        return COPY.matcher(decoded(name).strip()).replaceFirst("");
    }

    /** Returns the key of an element's label, or of its id if only that is a price or a code. */
    static String keyOf(Element element) {
        String named = key(of(element));
        String byId = key(COPY.matcher(element.getAttribute("id")).replaceFirst(""));
        return !isPriceOrCode(named) && isPriceOrCode(byId) ? byId : named;
    }

    /** Returns what a text without braces is a sample of, going by its name. */
    static Optional<Wording> sampleOf(Element text) {
        String key = keyOf(text);
        // Figma names a text after its words, so "Unit price:" and "Pack 6" are no samples of what they name.
        String words = Tables.headerKey(text.getTextContent());
        boolean caption = words.equals(key)
                || words.equals(Tables.headerKey(text.getAttribute("id").replaceFirst("_\\d+$", "")));
        return Optional.of(new Wording(of(text)))
                .filter(named -> !named.names().isEmpty())
                .or(() -> needsNoBraces(key) && !caption ? Optional.of(new Wording("{" + key + "}")) : Optional.empty())
                .filter(named -> !text.getTextContent().contains("{"));
    }

    static boolean needsNoBraces(String key) {
        return partsOf(key) != 0 || FIELDS.contains(key);
    }

    static boolean isPriceOrCode(String key) {
        return partsOf(key) != 0 || isCode(key);
    }

    static boolean isCode(String key) {
        return key.equals(BARCODE) || key.equals(QR);
    }

    static Place.Kind kindOfCode(String key) {
        return key.equals(QR) ? Place.Kind.QR : Place.Kind.BARCODE;
    }

    static Optional<Rule> ruleOf(Element element) {
        Matcher rule = RULE.matcher(of(element));
        // Figma names a text after its words, and "If it is not fresh, it is free" is no rule.
        return rule.matches() && !Tables.headerKey(element.getTextContent()).startsWith(Tables.headerKey(of(element)))
                ? Optional.of(new Rule(Tables.headerKey(rule.group(1)), Tables.headerKey(rule.group(2))))
                : Optional.empty();
    }

    /** Figma writes each byte of a name's UTF-8 as a character. */
    private static String decoded(String name) {
        String text = new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1).equals(name)
                ? text
                : name;
    }

    private static String key(String name) {
        String key = Tables.headerKey(BOX.matcher(name).replaceFirst(""));
        return key.equals("qrcode") ? QR : key.matches("ean(8|13)?|upca?") ? BARCODE : key;
    }
}
