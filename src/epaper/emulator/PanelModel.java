package epaper.emulator;

import epaper.emulator.internal.chip.ChipFacts;
import epaper.emulator.internal.chip.PanelFacts;
import epaper.emulator.internal.chip.Timing;
import epaper.emulator.internal.glass.Film;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The hardware that an {@link Emulator} plays: a controller, and how a glass is bonded to it. Immutable.
 *
 * <pre>{@code
 * Emulator.of(PanelModel.of(Chip.SSD1680, 152, 152).withRed().withOffset(8, 0))
 * }</pre>
 */
public final class PanelModel {
    private static final int MAX_REFRESH_MILLIS = 600000;

    // Assumed for a panel of one's own.
    private static final int FULL_MILLIS = 4000;
    private static final int RED_FULL_MILLIS = 15000;
    private static final int RED_FAST_MILLIS = 11000;

    private static final Map<String, PanelModel> DEFINED = new HashMap<>();

    final PanelFacts facts;

    /** The traits that the traffic of working drivers decides, although no datasheet does. */
    private final List<Reading.Trait> settled;

    PanelModel(PanelFacts facts, List<Reading.Trait> settled) {
        Film.checkSize(facts.width, facts.height);
        int sources = facts.limits.ramWidth - facts.firstSource;
        int gates = facts.limits.ramHeight - facts.firstGate;
        if (facts.width > sources * facts.chips || facts.height > gates) {
            throw new IllegalArgumentException("the " + facts.chip + " drives at most "
                    + Math.max(0, sources) * facts.chips + "x" + Math.max(0, gates)
                    + (facts.firstSource > 0 || facts.firstGate > 0 ? " from that offset" : "") + ", not "
                    + facts.width + "x" + facts.height);
        }
        if (facts.width % facts.chips != 0) {
            throw new IllegalArgumentException("two chips cannot share a width of " + facts.width);
        }
        this.facts = facts;
        this.settled = settled;
    }

    /** Returns the ids of the known panels. */
    public static String[] ids() {
        return KnownPanels.ids();
    }

    /**
     * Returns a known panel such as {@code 2in9}, or one from {@link #define}.
     *
     * @throws IllegalArgumentException naming the known panels, if this is none of them
     */
    public static synchronized PanelModel byId(String panelId) {
        PanelModel model = DEFINED.containsKey(panelId) ? DEFINED.get(panelId) : KnownPanels.find(panelId);
        if (model == null) {
            StringBuilder known = new StringBuilder();
            for (String id : ids()) {
                known.append(known.length() == 0 ? "" : ", ").append(id);
            }
            throw new IllegalArgumentException("unknown panel '" + panelId + "'; choose one of " + known);
        }
        return model;
    }

    /**
     * Gives a panel of your own an id, which everything in this package then takes. It replaces an earlier panel of
     * your own with that id, and is not listed in {@link #ids}.
     *
     * @throws IllegalArgumentException if a known panel has the id
     */
    public static synchronized void define(String panelId, PanelModel model) {
        if (KnownPanels.find(panelId) != null) {
            throw new IllegalArgumentException("'" + panelId + "' is a known panel; choose another id");
        }
        DEFINED.put(panelId, model);
    }

    /**
     * Returns a black-and-white panel on the chip's first sources and gates, with the times of a known one.
     *
     * @throws IllegalArgumentException if the chip cannot drive that size
     */
    public static PanelModel of(Chip chip, int width, int height) {
        PanelModel model = KnownPanels.typicalOf(chip).withSize(width, height);
        boolean lacksOtp = model.facts.timing.fullScanMillis == 0 && !ChipFacts.isFirstGeneration(chip);
        return lacksOtp ? model.withRefreshMillis(FULL_MILLIS, 0, 0) : model;
    }

    /**
     * Returns a copy with another glass.
     *
     * @throws IllegalArgumentException if the chip cannot drive that size
     */
    public PanelModel withSize(int width, int height) {
        PanelFacts changed = facts.copy();
        changed.width = width;
        changed.height = height;
        if (width != facts.width || height != facts.height) {
            changed.likeliest = facts.likeliest.with(Reading.Trait.SIZE_IN_OTP, false);
        }
        return new PanelModel(changed, settled);
    }

    /**
     * Returns a copy whose glass also has red. Its OTP holds a full refresh of 15 s, a fast one of 11 s and no other.
     *
     * @throws IllegalArgumentException if the chip has no plane for red
     */
    public PanelModel withRed() {
        if (ChipFacts.isFirstGeneration(facts.chip)) {
            throw new IllegalArgumentException("the " + facts.chip + " has no plane for red");
        }
        if (facts.red) {
            return this;
        }
        PanelFacts changed = facts.copy();
        changed.red = true;
        return new PanelModel(changed, settled).withRefreshMillis(RED_FULL_MILLIS, RED_FAST_MILLIS, 0);
    }

    /** Returns a copy whose glass has no red. The times stay. */
    public PanelModel withoutRed() {
        PanelFacts changed = facts.copy();
        changed.red = false;
        return new PanelModel(changed, settled);
    }

    /**
     * Returns a copy whose glass starts this many sources and gates further into the chip, so that a driver must add as
     * many pixels to its RAM addresses.
     *
     * @throws IllegalArgumentException if one is negative, or the glass no longer fits
     */
    public PanelModel withOffset(int sources, int gates) {
        if (Math.min(sources, gates) < 0 || sources > facts.limits.ramWidth || gates > facts.limits.ramHeight) {
            throw new IllegalArgumentException(
                    "an offset of " + sources + ", " + gates + " is outside the " + facts.chip);
        }
        PanelFacts changed = facts.copy();
        changed.firstSource += sources;
        changed.firstGate += gates;
        return new PanelModel(changed, settled);
    }

    /** Returns a copy whose first source is at the right edge, whose first gate is at the bottom, both or neither. */
    public PanelModel withMirroring(boolean leftRight, boolean topBottom) {
        PanelFacts changed = facts.copy();
        changed.mirroredLeftRight = leftRight;
        changed.mirroredTopBottom = topBottom;
        return new PanelModel(changed, settled);
    }

    /** Returns a copy whose BUSY is not wired, so that the host always reads it low. */
    public PanelModel withoutBusyLine() {
        PanelFacts changed = facts.copy();
        changed.hasBusyLine = false;
        return new PanelModel(changed, settled);
    }

    /**
     * Returns a copy whose waveforms in OTP take these times. The OTP lacks one whose time is 0, and all of them if the
     * full refresh is missing.
     *
     * @throws IllegalArgumentException if a time is negative or over ten minutes
     */
    public PanelModel withRefreshMillis(int full, int fast, int partial) {
        if (Math.min(full, Math.min(fast, partial)) < 0
                || Math.max(full, Math.max(fast, partial)) > MAX_REFRESH_MILLIS) {
            throw new IllegalArgumentException("a refresh takes 0 to " + MAX_REFRESH_MILLIS + " ms");
        }
        PanelFacts changed = facts.copy();
        changed.timing = new Timing(facts.chip, full, fast, partial);
        changed.likeliest = Readings.withOtpOf(changed, facts.likeliest);
        return new PanelModel(changed, settled);
    }

    /** Returns the controller. */
    public Chip chip() {
        return facts.chip;
    }

    /** Returns the number of source lines on the glass. */
    public int width() {
        return facts.width;
    }

    /** Returns the number of gate lines on the glass. */
    public int height() {
        return facts.height;
    }

    /** Returns true if the glass can show red. */
    public boolean hasRed() {
        return facts.red;
    }

    /** Returns true if the host can read BUSY. */
    public boolean hasBusyLine() {
        return facts.hasBusyLine;
    }

    /** Returns the reading that an emulator of this panel starts with. */
    Reading likeliestReading() {
        return facts.likeliest;
    }

    /** Returns the readings to test a driver under, the likeliest first. See {@link Reading#plausible}. */
    List<Reading> plausibleReadings() {
        return Readings.plausible(facts, settled);
    }
}
