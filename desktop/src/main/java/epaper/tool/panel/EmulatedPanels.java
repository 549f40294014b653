package epaper.tool.panel;

import epaper.driver.Panel;
import epaper.driver.PanelDetails;
import epaper.driver.RefreshMode;
import epaper.emulator.Chip;
import epaper.emulator.PanelModel;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Gives the emulator a panel that is built as a description says. It can show that they agree, but not with glass. */
public final class EmulatedPanels {
    private static final int SSD1680_SOURCES = 176;
    private static final Map<String, String> SOURCES = new ConcurrentHashMap<>();

    /** A model, and the Java expression that builds it again where this tool is not at hand. */
    private record Built(PanelModel model, String source) {
        Built then(PanelModel next, String call, Object... arguments) {
            String list = Arrays.stream(arguments).map(String::valueOf).collect(Collectors.joining(", "));
            return new Built(next, source + "." + call + "(" + list + ")");
        }
    }

    private EmulatedPanels() {}

    /** Returns a Java expression for the {@link PanelModel} of a panel that was loaded from a file. */
    public static Optional<String> source(String panelId) {
        return Optional.ofNullable(SOURCES.get(panelId));
    }

    /** Throws IllegalArgumentException if the emulator's controller cannot drive such a panel. */
    static void define(Panel panel, Optional<Panel> base) {
        Built built = base.map(known -> like(known.id(), panel)).orElseGet(() -> plain(panel));
        if (panel.hasRed() && !built.model.hasRed()) {
            built = built.then(built.model.withRed(), "withRed");
        }
        if (base.isEmpty() || timesDiffer(panel, base.get())) {
            int full = millis(panel, RefreshMode.FULL);
            int fast = millis(panel, RefreshMode.FAST);
            int partial = millis(panel, RefreshMode.PARTIAL);
            built = built.then(
                    built.model.withRefreshMillis(full, fast, partial), "withRefreshMillis", full, fast, partial);
        }
        built = mounted(built, panel);
        PanelModel.define(panel.id(), built.model);
        SOURCES.put(panel.id(), built.source);
    }

    private static Built mounted(Built glass, Panel panel) {
        int x = PanelDetails.ramOffsetX(panel);
        int y = PanelDetails.ramOffsetY(panel);
        Built built = glass.then(glass.model.withOffset(x, y), "withOffset", x, y);
        boolean leftRight = PanelDetails.isMirroredX(panel);
        boolean topBottom = PanelDetails.isMirroredY(panel);
        built = built.then(built.model.withMirroring(leftRight, topBottom), "withMirroring", leftRight, topBottom);
        return panel.hasBusyLine() ? built : built.then(built.model.withoutBusyLine(), "withoutBusyLine");
    }

    private static Built like(String id, Panel panel) {
        Built known = new Built(PanelModel.byId(id), "PanelModel.byId(\"" + id + "\")");
        return known.then(
                known.model.withSize(panel.width(), panel.height()), "withSize", panel.width(), panel.height());
    }

    private static Built plain(Panel panel) {
        return switch (panel.generation()) {
            case SSD1608 -> on(Chip.IL3820, panel);
            case SSD1675 -> on(Chip.SSD1675, panel);
            case SSD1677 -> on(Chip.SSD1677, panel);
            case SSD1680 ->
                on(
                        PanelDetails.ramOffsetX(panel) + panel.width() > SSD1680_SOURCES ? Chip.SSD1681 : Chip.SSD1680,
                        panel);
            case SSD1683 -> on(Chip.SSD1683, panel);
            case SSD1683_PAIR -> like("5in79", panel);
            case UC8151 -> on(Chip.UC8151, panel);
            case UC8176 -> on(Chip.UC8176, panel);
            case UC8179 -> on(Chip.UC8179, panel);
        };
    }

    private static Built on(Chip chip, Panel panel) {
        return new Built(
                PanelModel.of(chip, panel.width(), panel.height()),
                "PanelModel.of(Chip." + chip.name() + ", " + panel.width() + ", " + panel.height() + ")");
    }

    private static boolean timesDiffer(Panel panel, Panel known) {
        for (RefreshMode mode : RefreshMode.values()) {
            if (panel.supports(mode) && millis(panel, mode) != millis(known, mode)) {
                return true;
            }
        }
        return false;
    }

    private static int millis(Panel panel, RefreshMode mode) {
        return panel.supports(mode) ? panel.typicalMillis(mode) : 0;
    }
}
