package epaper.tool.text;

import epaper.tool.io.BadInputException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fontbox.util.autodetect.FontFileFinder;

/** Finds a face for each letter: in the families asked for, then in the user's own files, then in any installed. */
public final class FontChooser {
    private static final List<String> SANS =
            List.of("Noto Sans", "DejaVu Sans", "Arial", "Liberation Sans", "Helvetica");
    private static final List<String> SERIF =
            List.of("Noto Serif", "DejaVu Serif", "Times New Roman", "Liberation Serif");
    private static final List<String> MONO = List.of("DejaVu Sans Mono", "Noto Sans Mono", "Consolas", "Menlo");
    private static final Map<String, List<String>> STAND_INS = Map.of(
            "sansserif", SANS,
            "sans", SANS,
            "systemui", SANS,
            "serif", SERIF,
            "monospace", MONO,
            "arial", List.of("Liberation Sans", "Arimo"),
            "helvetica", List.of("Arial", "Liberation Sans", "Arimo"),
            "timesnewroman", List.of("Liberation Serif", "Tinos"),
            "couriernew", List.of("Liberation Mono", "Cousine"));

    /** The same Chinese character has another shape in each of these. */
    private static final Map<UnicodeScript, List<String>> EAST_ASIAN = Map.of(
            UnicodeScript.HAN, List.of("Noto Sans CJK SC", "Noto Sans SC", "Microsoft YaHei", "PingFang SC"),
            UnicodeScript.HIRAGANA, List.of("Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Hiragino Sans"),
            UnicodeScript.HANGUL, List.of("Noto Sans CJK KR", "Noto Sans KR", "Malgun Gothic", "Apple SD Gothic Neo"));

    /** These hold the figures, signs and punctuation of East Asian text too, which belong to no script. */
    private static final Pattern EAST_ASIAN_BLOCK = Pattern.compile("CJK|KATAKANA|HIRAGANA|BOPOMOFO|FULLWIDTH");

    private static final String NOTO_PACKAGE = " (on Debian and Ubuntu, fonts-noto-core)";

    private record Request(List<String> families, int weight, boolean italic, UnicodeScript script) {}

    private static final class Installed {
        static final List<Face> FACES = new FontFileFinder()
                .find().stream()
                        .map(Path::of)
                        .sorted()
                        .flatMap(file -> Face.in(file).stream())
                        .toList();
        static final Map<String, List<Face>> BY_KEY = byKey(FACES);
    }

    private final List<Face> own = new ArrayList<>();
    private final Map<String, List<Face>> ownByKey;
    private final Map<Request, List<Face>> rankings = new ConcurrentHashMap<>();

    /** The files come before installed fonts of the same name, and serve whatever no named font can draw. */
    public FontChooser(List<Path> fontFiles) {
        for (Path file : fontFiles) {
            List<Face> faces = Face.in(file);
            if (faces.isEmpty()) {
                throw new BadInputException(
                        Files.exists(file)
                                ? file + " is no TrueType or OpenType font; use a .ttf, .otf or .ttc file"
                                : "cannot read " + file + ": there is no such file");
            }
            own.addAll(faces);
        }
        ownByKey = byKey(own);
    }

    /** Returns whether there is a font of this name, or one that stands in for it. */
    public boolean has(String family) {
        return withStandIns(family).anyMatch(name -> !named(name).isEmpty());
    }

    /** Returns advice on the font to install for a character that none draws. */
    public static String advice(int codePoint) {
        return String.format(
                Locale.ROOT, "no font has '%c' (U+%04X); install %s", codePoint, codePoint, fontWith(codePoint));
    }

    private static String fontWith(int codePoint) {
        UnicodeScript script = UnicodeScript.of(codePoint);
        if (EAST_ASIAN.containsKey(script)
                || EAST_ASIAN_BLOCK
                        .matcher(String.valueOf(Character.UnicodeBlock.of(codePoint)))
                        .find()) {
            return "Noto Sans CJK (on Debian and Ubuntu, fonts-noto-cjk)";
        }
        return switch (script) {
            case COMMON ->
                Character.isLetterOrDigit(codePoint) || Character.getType(codePoint) == Character.CURRENCY_SYMBOL
                        ? "the Noto fonts" + NOTO_PACKAGE
                        : "a black-and-white font that has it, such as Symbola (fonts-symbola)";
            case UNKNOWN, MAKASAR, NANDINAGARI, CHORASMIAN, DIVES_AKURU, KHITAN_SMALL_SCRIPT ->
                "a font for its script, such as a recent one of the Noto family";
            case TIBETAN, AHOM, TANGUT, DOGRA, NYIAKENG_PUACHUE_HMONG, YEZIDI ->
                notoFamily(script).replace("Sans", "Serif") + NOTO_PACKAGE;
            case MEROITIC_CURSIVE, MEROITIC_HIEROGLYPHS -> "Noto Sans Meroitic" + NOTO_PACKAGE;
            case BRAILLE -> "Noto Sans Symbols2" + NOTO_PACKAGE;
            default -> notoFamily(script) + NOTO_PACKAGE;
        };
    }

    /** Returns a face that has all these characters, which belong to a text in this script. */
    Optional<Face> faceFor(int[] codePoints, UnicodeScript script, TextStyle style) {
        Request request = new Request(style.families(), style.weight(), style.italic(), script);
        return rankings.computeIfAbsent(request, unused -> ranking(script, style)).stream()
                .filter(face -> Arrays.stream(codePoints).allMatch(face::draws))
                .findFirst();
    }

    private List<Face> ranking(UnicodeScript script, TextStyle style) {
        Comparator<Face> bestFirst = Comparator.comparingInt(face -> face.distance(style));
        List<String> forScript = script == UnicodeScript.LATIN || script == UnicodeScript.COMMON
                ? List.of()
                : EAST_ASIAN.getOrDefault(script, List.of(notoFamily(script)));
        Set<Face> faces = new LinkedHashSet<>();
        style.families().stream()
                .flatMap(FontChooser::withStandIns)
                .forEach(name -> named(name).stream().min(bestFirst).ifPresent(faces::add));
        own.stream().sorted(bestFirst).forEach(faces::add);
        Stream.concat(forScript.stream(), SANS.stream())
                .forEach(name -> named(name).stream().min(bestFirst).ifPresent(faces::add));
        Installed.FACES.stream()
                .sorted(bestFirst.thenComparing(face -> !face.family.contains("Sans")))
                .forEach(faces::add);
        return List.copyOf(faces);
    }

    private List<Face> named(String family) {
        String key = Face.key(family);
        return ownByKey.containsKey(key) ? ownByKey.get(key) : Installed.BY_KEY.getOrDefault(key, List.of());
    }

    private static Stream<String> withStandIns(String family) {
        return Stream.concat(Stream.of(family), STAND_INS.getOrDefault(Face.key(family), List.of()).stream());
    }

    private static String notoFamily(UnicodeScript script) {
        String name = script.name().replace('_', ' ');
        return switch (script) {
            case LATIN, GREEK, CYRILLIC, INHERITED, UNKNOWN -> "Noto Sans";
            default -> "Noto Sans " + name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
        };
    }

    private static Map<String, List<Face>> byKey(List<Face> faces) {
        Map<String, List<Face>> index = new HashMap<>();
        for (Face face : faces) {
            face.keys().stream()
                    .distinct()
                    .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(face));
        }
        return index;
    }
}
