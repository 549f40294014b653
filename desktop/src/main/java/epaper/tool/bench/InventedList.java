package epaper.tool.bench;

import epaper.graphics.Barcode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A product list in one script. Its words are random letters, so that remembering words saves next to nothing. */
enum InventedList {
    LATIN("Latin", "EUR", " ", 3, "bcdfghklmnprstvwz", "aeiouaeio\u00FC\u00E9"),
    CHINESE("Chinese", "CNY", "", 3, range('\u4E00', 3500)),
    THAI("Thai", "THB", "", 3, range('\u0E01', 35), "\u0E30\u0E32\u0E34\u0E35\u0E38"),
    ARABIC("Arabic", "SAR", " ", 5, range('\u0627', 20) + range('\u0641', 8));

    final String script;

    private final String currency;
    private final String space;
    private final int syllables;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> letters;

    /** A syllable has a letter from each of the last arguments. */
    InventedList(String script, String currency, String space, int syllables, String... letters) {
        this.script = script;
        this.currency = currency;
        this.space = space;
        this.syllables = syllables;
        this.letters = List.of(letters);
    }

    /** Every name differs and every product has a barcode; one in five is an offer, and one in four has a link. */
    String csv(int products) {
        Random random = new Random(products);
        Set<String> names = new LinkedHashSet<>();
        while (names.size() < products) {
            names.add(IntStream.range(0, 2 + random.nextInt(4))
                    .mapToObj(unused -> word(random))
                    .collect(Collectors.joining(space)));
        }
        StringBuilder csv = new StringBuilder("sku,name,price,currency,quantity,barcode,former price,link\n");
        int i = 0;
        for (String name : names) {
            String digits = Long.toString(200_000_000_000L + i);
            csv.append(String.format(
                    Locale.ROOT,
                    "%d,%s,%d.%02d,%s,%d g,%s%d,%s,%s\n",
                    i,
                    name,
                    1 + random.nextInt(98),
                    random.nextInt(100),
                    currency,
                    50 + random.nextInt(900),
                    digits,
                    Barcode.checkDigit(digits, digits.length()),
                    i % 5 == 0 ? "99.99" : "",
                    i % 4 == 0 ? "https://example.com/p/" + i : ""));
            i++;
        }
        return csv.toString();
    }

    private String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int left = syllables - 1 + random.nextInt(3); left > 0; left--) {
            for (String choice : letters) {
                word.append(choice.charAt(random.nextInt(choice.length())));
            }
        }
        return word.toString();
    }

    private static String range(char first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
