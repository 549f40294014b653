package epaper.driver;

import epaper.driver.internal.Check;
import epaper.driver.internal.ScriptRules;

/** An immutable description of a panel. {@link Panels} has the known ones; {@link #builder} describes another. */
public final class Panel {
    final Settings settings;

    Panel(Settings settings) {
        this.settings = settings;
    }

    /**
     * Starts a description.
     *
     * @param width the source lines, which need not fill whole bytes
     * @param height the gate lines
     */
    public static Builder builder(String id, Generation generation, int width, int height) {
        Family.Maker family = generation.isUc81xx() ? new Uc81xx.Maker() : new Ssd16xx.Maker();
        return builder(family, id, generation, width, height);
    }

    static Builder builder(Family.Maker family, String id, Generation generation, int width, int height) {
        Settings settings = new Settings();
        settings.generation = generation;
        settings.family = family;
        settings.maxCelsius = Builder.DEFAULT_MAX_CELSIUS;
        settings.minSupplyMillivolts = Builder.DEFAULT_MIN_SUPPLY_MILLIVOLTS;
        settings.maxClockHertz = generation.maxClockHertz;
        settings.greyCoding = GreyCoding.DARKNESS;
        settings.initScript = "";
        return new Builder(settings).id(id).size(width, height).basis("", "");
    }

    /** Returns a builder that starts as a copy of this panel, for instance to replace a waveform. */
    public Builder toBuilder() {
        return new Builder(settings.copy());
    }

    /** Returns the short name, such as {@code 2in9}. */
    public String id() {
        return settings.id;
    }

    /** Returns the name for people. */
    public String name() {
        return settings.name;
    }

    /** Returns the kind of controller. */
    public Generation generation() {
        return settings.generation;
    }

    /** Returns the native width in pixels. */
    public int width() {
        return settings.width;
    }

    /** Returns the native height in pixels. */
    public int height() {
        return settings.height;
    }

    /** Returns the distance from one pixel to the next. */
    public int pitchMicrometres() {
        return settings.pitchMicrometres;
    }

    /** Returns the lowest rated temperature. */
    public int minCelsius() {
        return settings.minCelsius;
    }

    /** Returns the highest rated temperature. */
    public int maxCelsius() {
        return settings.maxCelsius;
    }

    /** Returns the lowest rated supply. */
    public int minSupplyMillivolts() {
        return settings.minSupplyMillivolts;
    }

    /** Returns true if the controller keeps its picture in deep sleep, so that a partial refresh sends little. */
    public boolean keepsRamAsleep() {
        // Only BUSY shows that RAM has lasted, and with red the second plane holds no old picture.
        return settings.keepsRamAsleep && hasBusyLine() && !settings.red;
    }

    /** Returns true if the glass shows red beside black and white. */
    public boolean hasRed() {
        return settings.red;
    }

    /** Returns false if the driver waits by the clock, because the board has no BUSY line. */
    public boolean hasBusyLine() {
        return settings.timedWaitPercent == 0;
    }

    /** Returns true if the panel has the mode. */
    public boolean supports(RefreshMode mode) {
        return settings.profile(mode) != null;
    }

    /**
     * Returns how long a refresh takes at room temperature.
     *
     * @throws IllegalArgumentException if the panel lacks the mode
     */
    public int typicalMillis(RefreshMode mode) {
        return profile(mode).typicalMillis;
    }

    /**
     * Checks that the panel has the mode.
     *
     * @throws IllegalArgumentException naming the modes that it has
     */
    public void require(RefreshMode mode) {
        if (supports(mode)) {
            return;
        }
        StringBuilder message = new StringBuilder("panel " + id() + " has no " + mode + " refresh; it has full");
        for (RefreshMode other : RefreshMode.values()) {
            if (other != RefreshMode.FULL && supports(other)) {
                message.append(", ").append(other);
            }
        }
        throw new IllegalArgumentException(message.toString());
    }

    @Override
    public String toString() {
        return settings.id;
    }

    Settings.Profile profile(RefreshMode mode) {
        require(mode);
        return settings.profile(mode);
    }

    int rowBytes() {
        return (settings.width + 7) / 8;
    }

    /** Collects a description. Each value is checked as it is given. Pitch and a full refresh are required. */
    public static final class Builder {
        private static final int DEFAULT_MAX_CELSIUS = 50;
        private static final int DEFAULT_MIN_SUPPLY_MILLIVOLTS = 2400;

        private final Settings settings;

        private Builder(Settings settings) {
            this.settings = settings;
        }

        /** Sets the short name, and the name for people with it. */
        public Builder id(String value) {
            Check.range("the length of the id", value.length(), 1, 64);
            settings.id = value;
            return name(value);
        }

        /** Sets the source and gate lines. The scripts stay as they are, and may have to follow. */
        public Builder size(int width, int height) {
            settings.width = Check.range("width", width, 1, settings.generation.maxWidth);
            settings.height = Check.range("height", height, 1, settings.generation.maxHeight);
            return this;
        }

        /** Sets the name for people. The default is the id. */
        public Builder name(String value) {
            settings.name = value;
            return this;
        }

        /** Sets the distance from one pixel to the next. */
        public Builder pitchMicrometres(int value) {
            settings.pitchMicrometres = Check.range("pitchMicrometres", value, 1, 10000);
            return this;
        }

        /** Sets the rated temperatures. The default is 0 to 50. */
        public Builder ratedCelsius(int min, int max) {
            settings.minCelsius = Check.range("the lowest temperature", min, -128, 127);
            settings.maxCelsius = Check.range("the highest temperature", max, min, 127);
            return this;
        }

        /** Sets the lowest rated supply. The default is 2400. */
        public Builder minSupplyMillivolts(int value) {
            settings.minSupplyMillivolts = Check.range("minSupplyMillivolts", value, 0, 3700);
            return this;
        }

        /** Lowers the SPI clock below the controller's limit, for instance for a long cable. */
        public Builder maxClockHertz(int value) {
            settings.maxClockHertz = Check.range("maxClockHertz", value, 1, settings.generation.maxClockHertz);
            return this;
        }

        /** Says that deep sleep mode 1 keeps both planes, and is to be used. The default, false, is always safe. */
        public Builder keepsRamAsleep(boolean value) {
            if (value && (settings.generation == Generation.SSD1608 || settings.generation.isUc81xx())) {
                throw new IllegalArgumentException("this generation has no deep sleep that keeps RAM");
            }
            settings.keepsRamAsleep = value;
            return this;
        }

        /**
         * Says that the controller itself moves the new plane to the old after a partial refresh, which saves writing
         * it. The default, false, is always safe.
         */
        public Builder pingPong(boolean value) {
            settings.pingPong = value;
            return this;
        }

        /** Says that the glass shows red beside black and white. */
        public Builder red(boolean value) {
            settings.red = value;
            return this;
        }

        /** Says that a full or fast refresh needs the picture in the old plane as well as in the new. */
        public Builder fullNeedsOldPlane(boolean value) {
            settings.fullNeedsOldPlane = value;
            return this;
        }

        /** Says what the grey waveform expects in the planes. The default is {@link GreyCoding#DARKNESS}. */
        public Builder greyCoding(GreyCoding value) {
            settings.greyCoding = value;
            return this;
        }

        /** Says at which RAM column, a multiple of 8, and at which RAM row the glass starts. For one SSD16xx only. */
        public Builder ramOffset(int x, int y) {
            settings.ramOffsetX = 8 * Check.steps("the RAM offset in x", x, 0, settings.generation.maxWidth, 8);
            settings.ramOffsetY = Check.range("the RAM offset in y", y, 0, settings.generation.maxHeight);
            return this;
        }

        /** Says that RAM runs from right to left on the glass, or from bottom to top. The driver makes up for it. */
        public Builder mirrored(boolean inX, boolean inY) {
            settings.mirroredX = inX;
            settings.mirroredY = inY;
            return this;
        }

        /** Sets the border of full and fast refreshes. The default, null, leaves it to the scripts. */
        public Builder border(Border value) {
            settings.border = value;
            return this;
        }

        /**
         * Says that the board has no BUSY line. The driver then waits by the clock, and can notice no fault.
         *
         * @param waitPercent how much of its typical time a refresh is given, 100 to 1000. The cold can take 400.
         */
        public Builder withoutBusyLine(int waitPercent) {
            settings.timedWaitPercent = Check.range("waitPercent", waitPercent, 100, 1000);
            return this;
        }

        /** Gives the revision that is printed on the product, and what the description rests on. */
        Builder basis(String revision, String restsOn) {
            settings.revision = revision;
            settings.basis = restsOn;
            return this;
        }

        /** Names the panels that are easily mistaken for this one, for error messages to suggest. May be null. */
        public Builder lookalike(String otherId) {
            settings.lookalikes = otherId;
            return this;
        }

        /**
         * Sets the commands sent after each reset. The driver adds the entry mode and the windows, and on a UC81xx it
         * switches the power and follows the polarity that command 50 sets.
         *
         * @param script hex bytes, with a colon after each command and {@code *} for repeats, as in {@code "01:C7 00 00
         *     3C:05 37:00*5 40 00*4"}. After {@code 20:} on an SSD16xx, the driver waits for BUSY.
         */
        public Builder init(String script) {
            check(script);
            settings.initScript = script;
            return this;
        }

        /**
         * Adds or replaces a mode of an SSD16xx.
         *
         * @param script sent after {@link #init}, in the same notation: waveform, voltages, border
         * @param updateSequence the parameter of command 22; see {@link Controller#setUpdateSequence}
         * @param typicalMillis the time at room temperature. Under a quarter of it counts as cut short, and over four
         *     times it plus two seconds as a timeout.
         */
        public Builder mode(RefreshMode mode, String script, int updateSequence, int typicalMillis) {
            if (settings.generation.isUc81xx()) {
                throw new IllegalArgumentException("a UC81xx has no update sequence; leave it out");
            }
            if ((Check.bits("updateSequence", updateSequence, 0xFF) & Controller.STEP_DISPLAY) == 0) {
                throw new IllegalArgumentException("updateSequence must include STEP_DISPLAY");
            }
            return setMode(mode, script, updateSequence, typicalMillis);
        }

        /** Adds or replaces a mode without an update sequence. A UC81xx has none; an SSD16xx then runs every step. */
        public Builder mode(RefreshMode mode, String script, int typicalMillis) {
            return setMode(mode, script, Settings.Profile.NO_SEQUENCE, typicalMillis);
        }

        /** Says that the times of these modes were measured, so that {@link Driver#endedEarly} may go by them. */
        public Builder measured(RefreshMode... modes) {
            for (RefreshMode mode : modes) {
                Settings.Profile old = new Panel(settings).profile(mode);
                settings.setProfile(mode, Settings.Profile.of(old.script, old.updateSequence, old.typicalMillis, true));
            }
            return this;
        }

        /** Takes a mode away, for instance one that this glass shows badly. */
        public Builder without(RefreshMode mode) {
            settings.setProfile(mode, null);
            return this;
        }

        /**
         * Returns the panel.
         *
         * @throws IllegalStateException if a value is missing, or two contradict each other
         */
        public Panel build() {
            Settings s = settings;
            Generation chip = s.generation;
            need(s.pitchMicrometres != 0 && s.full != null, "a pitch and a full refresh mode");
            need(!s.red || (s.grey == null && chip != Generation.SSD1608), "its second plane for red, and so no greys");
            need(s.red || s.border != Border.RED, "red glass for a red border");
            boolean addressable = !chip.isUc81xx() && chip != Generation.SSD1683_PAIR;
            need(addressable || s.ramOffsetX + s.ramOffsetY == 0, "a single SSD16xx for a RAM offset");
            need(
                    s.ramOffsetX + s.width <= chip.maxWidth && s.ramOffsetY + s.height <= chip.maxHeight,
                    "a smaller RAM offset to stay inside the controller's RAM");
            return new Panel(s.copy());
        }

        private Builder setMode(RefreshMode mode, String script, int updateSequence, int typicalMillis) {
            if (mode == RefreshMode.GREY && settings.generation == Generation.SSD1608) {
                throw new IllegalArgumentException("this generation cannot show greys");
            }
            check(script);
            Check.range("typicalMillis", typicalMillis, 1, 120000);
            settings.setProfile(mode, Settings.Profile.of(script, updateSequence, typicalMillis, false));
            return this;
        }

        private void check(String script) {
            if (settings.generation.isUc81xx()) {
                ScriptRules.checkUc81xx(script);
            } else {
                ScriptRules.checkSsd16xx(script, settings.generation.waveformBytes);
            }
        }

        private void need(boolean met, String what) {
            if (!met) {
                throw new IllegalStateException("panel " + settings.id + " needs " + what);
            }
        }
    }
}
