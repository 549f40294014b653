package epaper.tool.products.columns;

import epaper.tool.products.values.WordFile;
import epaper.tool.products.values.WordFile.Line;
import epaper.tool.table.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks headers up in headers.txt. */
public final class HeaderWords {
    /** A header known only by a part is vaguer than any that is known whole. */
    static final int BY_PART = 1000;

    private static final Pattern SHORT_PART = Pattern.compile("[a-z]{1,3}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern BETWEEN_INITIALS = Pattern.compile("(?<=\\b\\p{Lu})\\.(?=\\p{Lu}\\b)");
    private static final Pattern WITH_OR_WITHOUT = Pattern.compile("(?i)(?<!\\p{L})([cs])/ ?(?=iva)");
    private static final Pattern OHNE = Pattern.compile("(?i)(?<!\\p{L})o\\.? ?(?=mwst)");
    private static final Pattern NOT_INCLUDED =
            Pattern.compile("(?iu)(?<!\\p{L})(?:not|non?|nicht|niet|n[ãa]o|ej|ikke)[ _-]?in[ck]l\\p{L}*");
    private static final Map<String, Meaning> WHOLE = new HashMap<>();
    private static final List<Parts> PARTS = new ArrayList<>();
    private static final Map<String, Parts> REMARKS = new HashMap<>();

    static {
        Map<String, List<Line>> file = WordFile.read(HeaderWords.class, "headers.txt");
        Map<String, Integer> lines = new HashMap<>();
        for (Line line : file.get("fields")) {
            Meaning meaning = new Meaning(line.name(), lines.merge(line.name(), 1, Integer::sum) - 1);
            line.keys().forEach(key -> WHOLE.putIfAbsent(key, meaning));
        }
        file.get("parts").forEach(line -> PARTS.add(Parts.of(line)));
        file.get("remarks").forEach(line -> REMARKS.put(line.name(), Parts.of(line)));
    }

    private HeaderWords() {}

    /** The kind is the name of a line, without its star. The rank is 0 for the clearest headers of that kind. */
    record Meaning(String kind, int rank) {
        static final Meaning UNKNOWN = new Meaning("", BY_PART);
    }

    private record Parts(String kind, Set<String> words, List<String> stems) {
        static Parts of(Line line) {
            return new Parts(
                    line.name().replace("*", ""),
                    Set.copyOf(line.keys()),
                    line.keys().stream()
                            .filter(key -> !SHORT_PART.matcher(key).matches())
                            .toList());
        }

        boolean occurIn(String key, List<String> headerWords) {
            return headerWords.stream().anyMatch(words::contains)
                    || stems.stream().anyMatch(key::contains);
        }
    }

    /** Returns whether a product list would take this {@link Tables#headerKey} for its SKUs, whatever else it has. */
    public static boolean isSkuKey(String key) {
        Meaning meaning = WHOLE.getOrDefault(key, Meaning.UNKNOWN);
        return meaning.kind.equals("sku") && (meaning.rank <= 1 || key.matches("(item|product)id|partnumber"));
    }

    static boolean isClearName(String header) {
        return new Meaning("name", 0).equals(WHOLE.get(Tables.headerKey(header)));
    }

    public static boolean isKnown(String header) {
        return whole(header) != null;
    }

    /** Returns null for a header that is not known whole, with or without a remark such as "incl. VAT". */
    static Meaning whole(String header) {
        String key = key(header);
        if (WHOLE.containsKey(key)) {
            return WHOLE.get(key);
        }
        return Stream.of(REMARKS.get("net"), REMARKS.get("gross"))
                .flatMap(remarks -> remarks.words.stream())
                .filter(remark -> key.startsWith(remark) || key.endsWith(remark))
                .map(remark -> WHOLE.get(
                        key.startsWith(remark)
                                ? key.substring(remark.length())
                                : key.substring(0, key.length() - remark.length())))
                .filter(meaning -> meaning != null && meaning.kind.endsWith("price"))
                .findFirst()
                .orElseGet(() -> composed(header));
    }

    /** Reads headers of two known words, such as "Código de producto", "name_ar" and "Precio promo". */
    private static Meaning composed(String header) {
        List<String> words = new ArrayList<>(words(header));
        if (header.chars().anyMatch(Character::isDigit)) {
            return null;
        }
        if (words.size() == 3 && REMARKS.get("link").words.contains(words.get(1))) {
            words.remove(1);
        }
        if (words.size() != 2) {
            return null;
        }
        List<String> kinds = words.stream()
                .map(word -> WHOLE.getOrDefault(word, Meaning.UNKNOWN).kind)
                .toList();
        if (kinds.get(0).equals("name") && REMARKS.get("language").words.contains(words.get(1))) {
            return new Meaning("name", WHOLE.get(words.get(0)).rank + 1);
        }
        if (kinds.containsAll(List.of("sku", "name")) && WHOLE.get(words.get(kinds.indexOf("name"))).rank == 1) {
            return new Meaning("sku", 2);
        }
        // "Price sale" is as often the selling price.
        if (kinds.containsAll(List.of("price", "on-sale")) && !words.contains("sale")) {
            return new Meaning("sale-price", 1);
        }
        if (words.size() == words(header).size()) {
            return null;
        }
        // "Descripción del producto" is what its first word says.
        return WHOLE.getOrDefault(String.join("", words), kinds.get(1).equals("name") ? WHOLE.get(words.get(0)) : null);
    }

    /** Reads "product_unit" as "unit", but a little vaguer. Returns null if the rest is not known whole. */
    static Meaning afterSubject(String header) {
        List<String> words = words(header);
        Meaning rest = words.size() > 1 && REMARKS.get("subject").words.contains(words.get(0))
                ? whole(header.substring(BETWEEN_WORDS.split(header, 2)[0].length()))
                : null;
        return rest == null || rest.kind.equals("sku") ? null : new Meaning(rest.kind, rest.rank + 1);
    }

    /** Returns the kinds of which the header holds a part, in the file's order. */
    static List<String> kindsByPart(String header) {
        List<String> words = words(header);
        String key = words.stream()
                .filter(REMARKS.get("lookalike").words::contains)
                .reduce(Tables.headerKey(header), (rest, lookalike) -> rest.replace(lookalike, " "));
        return PARTS.stream()
                .filter(parts -> parts.occurIn(key, words))
                .map(Parts::kind)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The remark is the name of a line among the remarks, such as "net". */
    static boolean says(String header, String remark) {
        String said = remark.equals("gross") ? NOT_INCLUDED.matcher(header).replaceAll(" ") : header;
        return REMARKS.get(remark).occurIn(key(said), words(said));
    }

    static boolean saysOnly(String header, String remark) {
        return REMARKS.get(remark).words.contains(key(header));
    }

    /** Spells out "c/IVA", "s/IVA" and "o. MwSt.", whose letters alone also end words such as "exclusiva". */
    private static String key(String header) {
        return Tables.headerKey(WITH_OR_WITHOUT
                .matcher(OHNE.matcher(header).replaceAll("ohne"))
                .replaceAll(found -> found.group(1).equalsIgnoreCase("c") ? "con" : "sin"));
    }

    private static List<String> words(String header) {
        return Arrays.stream(
                        BETWEEN_WORDS.split(BETWEEN_INITIALS.matcher(header).replaceAll(""), -1))
                .map(Tables::headerKey)
                .toList();
    }
}
