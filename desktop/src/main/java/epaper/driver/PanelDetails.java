package epaper.driver;

import java.util.Objects;

/** The parts of a panel's description that only the tool needs. It shares the library's package to reach them. */
public final class PanelDetails {
    private PanelDetails() {}

    public static String revision(Panel panel) {
        return panel.settings.revision;
    }

    public static String basis(Panel panel) {
        return panel.settings.basis;
    }

    public static String lookalikes(Panel panel) {
        return Objects.toString(panel.settings.lookalikes, "");
    }

    public static int ramOffsetX(Panel panel) {
        return panel.settings.ramOffsetX;
    }

    public static int ramOffsetY(Panel panel) {
        return panel.settings.ramOffsetY;
    }

    public static boolean isMirroredX(Panel panel) {
        return panel.settings.mirroredX;
    }

    public static boolean isMirroredY(Panel panel) {
        return panel.settings.mirroredY;
    }

    public static String script(Panel panel, RefreshMode mode) {
        return panel.profile(mode).script;
    }

    /** Returns the parameter of command 22 that starts a mode, or 0 if none is sent. */
    public static int updateSequence(Panel panel, RefreshMode mode) {
        return panel.profile(mode).updateSequence;
    }

    public static boolean isTimeMeasured(Panel panel, RefreshMode mode) {
        return panel.profile(mode).measured;
    }

    /** Says what the description rests on, and drops the revision of the panel that it was copied from. */
    public static void setBasis(Panel.Builder builder, String restsOn) {
        builder.basis("", restsOn);
    }
}
