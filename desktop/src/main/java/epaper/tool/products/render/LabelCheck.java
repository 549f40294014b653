package epaper.tool.products.render;

import epaper.driver.Panel;
import epaper.label.ProductLayout;
import epaper.tool.compose.Composer;
import epaper.tool.compose.Composer.Label;
import epaper.tool.compose.Design;
import epaper.tool.compose.UnfitProductException;
import epaper.tool.io.BadInputException;
import epaper.tool.products.ListedProduct;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Lays products out as a label would, and tells where that differs from what the list asked for. */
public final class LabelCheck {
    private final Report report;
    private final Design design;
    private final Map<String, Composer> composers = new HashMap<>();

    public LabelCheck(Report report, Design design) {
        this.report = report;
        this.design = design;
    }

    /** Warns of what is shortened or left out. Returns why the label must not be shown, if a price is among that. */
    public synchronized Optional<String> misfit(ListedProduct listed, Panel panel) {
        try {
            warn(listed, composer(panel).compose(listed, Composer.Purpose.CHECK));
            return Optional.empty();
        } catch (UnfitProductException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Returns a label that is ready to send, without a warning, or throws {@link BadInputException}. */
    public synchronized Label toSend(ListedProduct listed, Panel panel) {
        try {
            return composer(panel).compose(listed, Composer.Purpose.SEND);
        } catch (UnfitProductException e) {
            throw new BadInputException("it keeps what it shows, as " + e.getMessage(), e);
        }
    }

    private Composer composer(Panel panel) {
        return composers.computeIfAbsent(panel.id(), id -> new Composer(design, panel));
    }

    private void warn(ListedProduct listed, Label label) {
        int line = listed.line();
        label.warnings().forEach(warning -> report.warn(line, warning));
        if (has(label, ProductLayout.NAME_SHORTENED)) {
            report.warnOfFew(
                    "names too long for this panel",
                    line,
                    "name " + Cell.quote(listed.name()) + " is shortened to fit this panel");
        }
        if (has(label, ProductLayout.DETAIL_CUT)) {
            report.warn(line, "the pack size, offer, unit price or former price is too wide, and is cut or left out");
        }
        // What comes of the panel's size holds for most of a list, and is said once.
        if (has(label, ProductLayout.BARCODE_LEFT_OUT)) {
            report.warn(line, "no code of the barcode's number fits this panel");
        } else if (has(label, ProductLayout.BARCODE_REPLACED)) {
            report.warnOnce(line, replacement(listed.decoded().gtin().length() == 14));
        }
        if (has(label, ProductLayout.LINK_LEFT_OUT)) {
            report.warnOnce(
                    line, "the link's QR code does not fit this panel beside the rest, so such labels leave it out");
        }
    }

    private static String replacement(boolean gtin14) {
        return (gtin14 ? "a GTIN-14 has no EAN" : "an EAN-13 or UPC-A does not fit this panel at a size that scans")
                + ", so such labels carry its digits as a QR code or, where that fits, as Code 128";
    }

    private static boolean has(Label label, int compromise) {
        return (label.compromises() & compromise) != 0;
    }
}
