package epaper.tool.panel;

import epaper.driver.Border;
import epaper.driver.Generation;
import epaper.driver.GreyCoding;
import epaper.driver.Panel;
import epaper.driver.PanelDetails;
import epaper.driver.Panels;
import epaper.driver.RefreshMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** A panel described in a file; docs/panels.md gives the format. */
public final class PanelFile {
    private static final int FORMAT = 1;
    private static final Map<String, Path> FILES = new ConcurrentHashMap<>();

    /** The id travels in each greeting of a label. */
    private static final String ID = "[a-z0-9][a-z0-9_-]{0,15}";

    /** The same allowance for the cold that the time-outs make. */
    private static final int DEFAULT_WAIT_PERCENT = 400;

    private static final List<String> KEYS = keys("format id name like controller width height pitch-micrometres red"
            + " ram-offset-x ram-offset-y mirror border busy-line wait-percent min-celsius max-celsius min-millivolts"
            + " max-clock-hertz keeps-ram ping-pong full-needs-old-plane grey-coding times-measured init");

    private enum Mirror {
        NONE,
        X,
        Y,
        BOTH
    }

    private final SettingsFile file;
    private final Optional<Panel> base;
    private final Generation generation;
    private final Panel.Builder builder;

    private PanelFile(Path path) {
        file = new SettingsFile(path);
        if (!file.require("format", "" + FORMAT).equals("" + FORMAT)) {
            throw file.error("format", "this tool reads format " + FORMAT + "; use that, or a newer tool");
        }
        file.allowOnly(KEYS);
        base = file.value("like", PanelFile::known);
        if (base.isPresent() == file.has("controller")) {
            throw file.error("give either like, as in like = 2in13-v4, or controller, as in controller = SSD1680");
        }
        generation = base.map(Panel::generation)
                .or(() -> file.value("controller", PanelFile::controller))
                .orElseThrow();
        builder = base.map(Panel::toBuilder).orElseGet(() -> Panel.builder("new", generation, 1, 1));
    }

    /** Reads a panel, and from then on lets driver and emulator find it by its id. */
    public static Panel load(Path path) {
        PanelFile description = new PanelFile(path);
        Panel panel = description.build();
        try {
            EmulatedPanels.define(panel, description.base);
        } catch (IllegalArgumentException e) {
            throw description.file.error(e.getMessage());
        }
        Panels.add(panel);
        FILES.put(panel.id(), path);
        return panel;
    }

    /** Returns the file that a panel was loaded from, or nothing for one of the library's. */
    public static Optional<Path> fileOf(Panel panel) {
        return Optional.ofNullable(FILES.get(panel.id()));
    }

    private Panel build() {
        identity();
        size();
        mounting();
        limits();
        file.use("init", builder::init);
        for (RefreshMode mode : RefreshMode.values()) {
            mode(mode);
        }
        try {
            Panel panel = builder.build();
            base.ifPresent(known -> requireFittingInit(panel, known));
            return panel;
        } catch (IllegalStateException e) {
            throw file.error(e.getMessage());
        }
    }

    private void identity() {
        String id = file.require("id", "my-panel").toLowerCase(Locale.ROOT);
        if (!id.matches(ID)) {
            throw file.error("id", "use 1 to 16 letters, digits and hyphens");
        }
        if (List.of(Panels.ids()).contains(id)) {
            throw file.error("id", id + " comes with the library; choose another id, and write like = " + id);
        }
        builder.id(id).lookalike(null);
        PanelDetails.setBasis(
                builder, base.map(known -> "your file, from " + known.id()).orElse("your file"));
        file.use("name", name -> builder.name(name.isEmpty() ? id : name));
        if (base.isPresent() && file.has("red")) {
            throw file.error("red", "like decides this; start from a panel with the same colours");
        }
        flag("red", builder::red);
    }

    private void size() {
        if (base.isEmpty()) {
            file.require("width", "122");
            file.require("height", "250");
            file.require("pitch-micrometres", "194");
            file.require("full-ms", "3000");
        }
        int width = file.value("width", PanelFile::number)
                .orElseGet(() -> base.orElseThrow().width());
        int height = file.value("height", PanelFile::number)
                .orElseGet(() -> base.orElseThrow().height());
        // One value at a time, so that a refusal names its own line.
        number("width", value -> builder.size(value, 1));
        number("height", value -> builder.size(1, value));
        builder.size(width, height);
        number("pitch-micrometres", builder::pitchMicrometres);
    }

    private void mounting() {
        int offsetX = file.value("ram-offset-x", PanelFile::number).orElse(0);
        number("ram-offset-x", x -> builder.ramOffset(x, 0));
        number("ram-offset-y", y -> builder.ramOffset(offsetX, y));
        Mirror mirror =
                file.value("mirror", text -> named(Mirror.values(), text)).orElse(Mirror.NONE);
        builder.mirrored(
                (mirror == Mirror.X || mirror == Mirror.BOTH)
                        != base.map(PanelDetails::isMirroredX).orElse(false),
                (mirror == Mirror.Y || mirror == Mirror.BOTH)
                        != base.map(PanelDetails::isMirroredY).orElse(false));
        file.use("border", text -> builder.border(named(Border.values(), text)));
        if (!file.value("busy-line", PanelFile::flag).orElse(true)) {
            builder.withoutBusyLine(DEFAULT_WAIT_PERCENT);
            number("wait-percent", builder::withoutBusyLine);
        } else if (file.has("wait-percent")) {
            throw file.error("wait-percent", "this is for timed waits; add busy-line = no, or leave it out");
        }
        flag("keeps-ram", builder::keepsRamAsleep);
        flag("ping-pong", builder::pingPong);
        flag("full-needs-old-plane", builder::fullNeedsOldPlane);
        file.use("grey-coding", text -> builder.greyCoding(named(GreyCoding.values(), text)));
    }

    private void limits() {
        Panel usual = base.orElseGet(Panels::waveshare2in9);
        int min = file.value("min-celsius", PanelFile::number).orElse(usual.minCelsius());
        int max = file.value("max-celsius", PanelFile::number).orElse(usual.maxCelsius());
        file.use(file.has("min-celsius") ? "min-celsius" : "max-celsius", text -> builder.ratedCelsius(min, max));
        number("min-millivolts", builder::minSupplyMillivolts);
        number("max-clock-hertz", builder::maxClockHertz);
    }

    private void mode(RefreshMode mode) {
        String scriptKey = mode.toString();
        String sequenceKey = mode + "-sequence";
        String timeKey = mode + "-ms";
        Optional<Panel> inherited = base.filter(known -> known.supports(mode));
        String script = file.value(scriptKey, text -> text)
                .or(() -> inherited.map(known -> PanelDetails.script(known, mode)))
                .orElse("");
        if (script.equalsIgnoreCase("none")) {
            for (String key : List.of(sequenceKey, timeKey)) {
                if (file.has(key)) {
                    throw file.error(key, "the file takes this mode away; leave the line out");
                }
            }
            builder.without(mode);
            return;
        }
        if (!file.has(scriptKey) && !file.has(sequenceKey) && !file.has(timeKey)) {
            return;
        }
        if (inherited.isEmpty()) {
            file.require(timeKey, "3000");
            if (!generation.isUc81xx()) {
                file.require(sequenceKey, "F7");
            }
        }
        // One value at a time, so that a refusal names its own line.
        file.use(scriptKey, text -> builder.mode(mode, script, 1));
        number(timeKey, millis -> builder.mode(mode, script, millis));
        int millis = file.value(timeKey, PanelFile::number)
                .orElseGet(() -> inherited.orElseThrow().typicalMillis(mode));
        int sequence =
                inherited.map(known -> PanelDetails.updateSequence(known, mode)).orElse(0);
        if (sequence == 0) {
            builder.mode(mode, script, millis);
        } else {
            builder.mode(mode, script, sequence, millis);
        }
        file.use(sequenceKey, text -> builder.mode(mode, script, hexByte(text), millis));
        if (file.value("times-measured", PanelFile::flag).orElse(false) && file.has(timeKey)) {
            builder.measured(mode);
        }
    }

    /** A known panel's start-up commands tell the controller its size. */
    private void requireFittingInit(Panel panel, Panel known) {
        if (file.has("init")) {
            return;
        }
        if (generation.isUc81xx() && (panel.width() != known.width() || panel.height() != known.height())) {
            throw file.error("the size is not that of " + known.id() + "; add an init whose command 61 gives it");
        }
        if (PanelDetails.ramOffsetY(panel) + panel.height() > known.height()) {
            throw file.error("it has more gates than " + known.id() + "; add an init whose command 01 counts them");
        }
    }

    private void number(String key, IntConsumer user) {
        file.use(key, text -> user.accept(number(text)));
    }

    private void flag(String key, Consumer<Boolean> user) {
        file.use(key, text -> user.accept(flag(text)));
    }

    private static int number(String text) {
        String plain = text.replace('\u2212', '-');
        if (!plain.matches("[-+]?\\d{1,9}")) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number; write only digits");
        }
        return Integer.parseInt(plain);
    }

    private static int hexByte(String text) {
        if (!text.matches("(0[xX])?\\p{XDigit}{2}")) {
            throw new IllegalArgumentException("'" + text + "' is not a byte; write two hex digits, such as F7");
        }
        return Integer.parseInt(text.substring(text.length() - 2), 16);
    }

    private static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither yes nor no");
        };
    }

    private static Panel known(String text) {
        String id = text.toLowerCase(Locale.ROOT);
        if (!List.of(Panels.ids()).contains(id)) {
            throw new IllegalArgumentException("no panel '" + text + "'; 'epaper panels' lists them");
        }
        return Panels.byId(id);
    }

    private static Generation controller(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "IL3820", "IL3829", "SSD1607" -> Generation.SSD1608;
            case "SSD1675A" -> Generation.SSD1675;
            case "SSD1680A", "SSD1681" -> Generation.SSD1680;
            case "UC8151D" -> Generation.UC8151;
            default -> named(Generation.values(), text);
        };
    }

    private static <E extends Enum<E>> E named(E[] choices, String text) {
        for (E choice : choices) {
            if (spelling(choice).equalsIgnoreCase(text.replace('_', '-'))) {
                return choice;
            }
        }
        String all = Arrays.stream(choices).map(PanelFile::spelling).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("'" + text + "' is unknown; use one of " + all);
    }

    private static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<String> keys(String plain) {
        List<String> keys = new ArrayList<>(List.of(plain.split(" ")));
        for (RefreshMode mode : RefreshMode.values()) {
            keys.addAll(List.of(mode.toString(), mode + "-sequence", mode + "-ms"));
        }
        return List.copyOf(keys);
    }
}
