package epaper.tool.template;

import epaper.driver.Panel;
import epaper.tool.io.BadInputException;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.Dom;
import epaper.tool.picture.svg.SvgDrawing;
import epaper.tool.picture.svg.SvgGeometry;
import epaper.tool.picture.svg.SvgLine;
import epaper.tool.text.FontChooser;
import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** A label's design. Every method throws {@link BadInputException} for a fault in it. It may be shared by threads. */
public final class Template {
    private final String name;
    private final byte[] svg;
    private final FontChooser fonts;
    private final Consumer<String> warnings;
    private final Set<String> conditions = new LinkedHashSet<>();
    private final Set<String> placeholders = new LinkedHashSet<>();
    private final Set<Place.Kind> codes = EnumSet.noneOf(Place.Kind.class);
    private final Rectangle2D page;
    private int waived;

    Template(String name, byte[] svg, FontChooser fonts, Consumer<String> warnings) {
        this.name = name;
        this.svg = svg;
        this.fonts = fonts;
        this.warnings = warning -> warnings.accept(name + " " + warning);
        try {
            Element root = SvgDrawing.tree(svg, fonts);
            page = SvgGeometry.settlePage(root);
            Layers.choose(root, this::note);
            Layers.shown(root).stream().filter(each -> Dom.is(each, "text")).forEach(this::note);
            Layers.shown(root).stream()
                    .filter(each -> !Dom.is(each, "text"))
                    .map(Names::keyOf)
                    .filter(Names::isCode)
                    .forEach(key -> codes.add(Names.kindOfCode(key)));
        } catch (UnusablePictureException e) {
            throw fault(e.getMessage());
        } catch (NumberFormatException e) {
            throw fault("has '" + UnusablePictureException.shortened(e.getMessage()) + "' for a length; mend it");
        }
    }

    public String name() {
        return name;
    }

    /** Returns the keys that its if and unless layers ask about. */
    public Set<String> conditions() {
        return conditions;
    }

    /** Returns what stands between braces anywhere in it. */
    public Set<String> placeholders() {
        return placeholders;
    }

    /** Returns whether a look lacks a kind of code that other layers have. */
    public boolean hides(Place.Kind code, Look look) {
        return codes.contains(code) && !look.has(code);
    }

    /** Returns the parts of a price that it leaves out on purpose. */
    public int waived() {
        return waived;
    }

    /** Draws the shared picture, which is slow, given which {@link #conditions} hold. */
    public Look look(Panel panel, Set<String> holding) {
        try {
            return new Look(
                    svg,
                    page,
                    rule -> !rule.word().equals("omit")
                            && holding.contains(rule.key()) == rule.word().equals("if"),
                    panel,
                    fonts,
                    warnings);
        } catch (UnusablePictureException e) {
            throw fault(e.getMessage());
        }
    }

    public void warn(String predicate) {
        warnings.accept(predicate);
    }

    /** Takes words that follow the template's name. */
    public BadInputException fault(String predicate) {
        return new BadInputException(name + " " + predicate);
    }

    private boolean note(Names.Rule rule) {
        if (!rule.word().equals("omit")) {
            conditions.add(rule.key());
            return true;
        }
        int parts = Names.partsOf(rule.key());
        if (!Names.isOptional(parts)) {
            throw fault("has a layer omit-" + rule.key() + "; only the unit price and the former price can be omitted");
        }
        waived |= parts;
        return false;
    }

    private void note(Element text) {
        Wording wording = TextDrafts.wordingOf(text, SvgLine.of(text, page));
        if (wording.hasStrayBrace()) {
            throw fault("has a brace without its partner in '" + UnusablePictureException.shortened(wording.text())
                    + "'; write a placeholder as {name}, in one text");
        }
        placeholders.addAll(wording.names());
    }
}
