package epaper.tool.compose;

import epaper.driver.Panel;
import epaper.graphics.Align;
import epaper.graphics.Frame;
import epaper.graphics.FrameBuffer;
import epaper.graphics.Painter;
import epaper.graphics.PixelFormat;
import epaper.graphics.Rotation;
import epaper.graphics.Shade;
import epaper.label.internal.composed.PriceBox;
import epaper.label.internal.composed.PriceWording;
import epaper.label.internal.layout.BatteryMark;
import epaper.label.internal.store.Composition;
import epaper.tool.compose.Composer.Purpose;
import epaper.tool.compose.CompositionWriter.Box;
import epaper.tool.compose.CompositionWriter.Face;
import epaper.tool.table.Cell;
import epaper.tool.template.Look;
import epaper.tool.template.Place;
import epaper.tool.template.Template;
import epaper.tool.template.Wording;
import epaper.tool.text.TextStyle;
import java.awt.Rectangle;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Fills templates in for one panel. The picture that products share is drawn once. For one thread. */
final class TemplateFiller {
    private static final int KEPT_LOOKS = 48;

    /** A template with a layer such as if-link means some labels to have no code. */
    private static final Set<String> CODE_CONDITIONS = Set.of("link", "qr", "gtin", "barcode");

    private final Panel panel;
    private final Typesetter typesetter;
    private final CarriedGlyphs glyphs;
    private final Codes codes;
    private final Recent<List<Object>, Look> looks = new Recent<>(KEPT_LOOKS);

    TemplateFiller(Panel panel, Typesetter typesetter, CarriedGlyphs glyphs) {
        this.panel = panel;
        this.typesetter = typesetter;
        this.glyphs = glyphs;
        codes = new Codes(panel.pitchMicrometres());
    }

    /** Returns what the last product's codes gave up. */
    int compromises() {
        return codes.compromises;
    }

    byte[] fill(Values values, Purpose purpose, Consumer<String> warnings) {
        values.checkNames();
        boolean offer = PriceWording.isOffer(values.product());
        Look present = look(values, offer);
        // A label is sent both faces, so that an offer can start and end with a price change.
        List<Look> faces = purpose == Purpose.SEND
                ? List.of(look(values, false), look(values, true)).stream()
                        .distinct()
                        .toList()
                : List.of(present);
        glyphs.start(ownFigures(look(values, false)).or(() -> ownFigures(look(values, true))), warnings);
        if (present.places().stream().noneMatch(place -> values.showsName(place.wording()))) {
            values.template().warn("shows no product's name; if it has a sample, write {name} in its place");
        }
        warnOfHiddenCodes(values, present, warnings);
        codes.compromises = 0;
        List<Face> filled = new ArrayList<>();
        int flags =
                (present.rotation() == Rotation.NONE ? 0 : Composition.TURNED) | (panel.hasRed() ? Composition.RED : 0);
        for (Look look : faces) {
            int before = codes.compromises;
            filled.add(face(look, values, purpose, look.equals(present) ? warnings : warning -> {}));
            codes.compromises = look.equals(present) ? codes.compromises : before;
            flags |= coversBatteryMark(look) ? Composition.NO_BATTERY_MARK : 0;
        }
        byte[] record = glyphs.record(values.product(), "", "", "");
        return CompositionWriter.write(panel, flags, waived(values, present, warnings), filled, glyphs.font(), record);
    }

    private static void warnOfHiddenCodes(Values values, Look look, Consumer<String> warnings) {
        Template template = values.template();
        if (!Collections.disjoint(template.conditions(), CODE_CONDITIONS)) {
            return;
        }
        boolean hidesQr = template.hides(Place.Kind.QR, look);
        boolean noCode = !look.has(Place.Kind.QR) && !look.has(Place.Kind.BARCODE);
        boolean losesLink = hidesQr && !values.product().link().isEmpty();
        if (losesLink || (noCode && (hidesQr || template.hides(Place.Kind.BARCODE, look)))) {
            warnings.accept("the " + (hidesQr ? "QR code" : "barcode") + " is left out, since " + template.name()
                    + " has it in a layer that this product hides; if it is needed, use another template");
        }
    }

    /** An offer mark with no figures in it tells the shopper nothing about the price. */
    private static int waived(Values values, Look present, Consumer<String> warnings) {
        String mark = values.product().offer().toString();
        if (mark.chars().anyMatch(Character::isDigit)) {
            return values.template().waived();
        }
        if (!mark.isEmpty()
                && present.places().stream().noneMatch(place -> (place.wording().parts() & PriceWording.OFFER) != 0)) {
            warnings.accept("the offer mark " + Cell.quote(mark) + " is left out; add {offer} to "
                    + values.template().name());
        }
        return values.template().waived() | PriceWording.OFFER;
    }

    private Look look(Values values, boolean offer) {
        Template template = values.template();
        Set<String> holding = values.holding(offer);
        return looks.get(List.of(template, holding), () -> {
            Look look = template.look(panel, holding);
            look.places().stream()
                    .map(Place::style)
                    .filter(typesetter::lacksFont)
                    .forEach(style -> template.warn("asks for the font "
                            + Cell.quote(style.families().get(0))
                            + ", which is not installed, so another is used; install it, or give it with --font"));
            if (coversBatteryMark(look)) {
                template.warn("has a price or code in its top right corner, so it shows no mark for a weak battery");
            }
            return look;
        });
    }

    private Optional<TextStyle> ownFigures(Look look) {
        return look.places().stream()
                .filter(place -> (place.wording().parts() & PriceWording.PRICE) != 0)
                .map(Place::style)
                .findFirst()
                .filter(style -> !typesetter.isLabelStyle(style))
                .map(Typesetter::resolved);
    }

    private Face face(Look look, Values values, Purpose purpose, Consumer<String> warnings) {
        FrameBuffer picture = null;
        if (purpose != Purpose.CHECK) {
            picture = FrameBuffer.whole(panel.width(), panel.height(), PixelFormat.of(look.picture()));
            picture.copyFrom(look.picture());
            picture.setRotation(look.rotation());
        }
        boolean hasBars = look.has(Place.Kind.BARCODE);
        List<Box> boxes = new ArrayList<>();
        for (Place place : look.places()) {
            Painter painter =
                    switch (place.kind()) {
                        case BARCODE -> codes.barcode(values.product(), place.box(), warnings);
                        case QR -> codes.qr(values.product(), place.box(), hasBars, warnings);
                        case TEXT -> text(place, values, warnings);
                        case PRICE, RAISED_PRICE -> {
                            boxes.add(box(place, values));
                            yield canvas -> {};
                        }
                    };
            if (picture != null) {
                painter.paint(picture.canvas());
            }
        }
        return new Face(Optional.<Frame>ofNullable(picture), boxes);
    }

    /** Figures that are cut short are other figures, and any column may hold a price. A name may end early. */
    private Painter text(Place place, Values values, Consumer<String> warnings) {
        String text = place.wording().filled(values::text);
        if (text.isBlank()) {
            return canvas -> {};
        }
        Paragraph paragraph = typesetter.set(text, place, warnings);
        if (paragraph.isShortened()) {
            String withoutName = text.replace(values.listed().name(), "");
            if (paragraph.lines().isEmpty() || withoutName.chars().anyMatch(Character::isDigit)) {
                throw new UnfitProductException(Cell.quote(text) + " does not fit the box of " + place.title() + " in "
                        + values.template().name() + " on " + panel.id() + "; shorten it, or make the box larger");
            }
            warnings.accept(Cell.quote(text) + " is shortened to fit the box of " + place.title());
        }
        return paragraph::draw;
    }

    private Box box(Place place, Values values) {
        int style = (place.kind() == Place.Kind.RAISED_PRICE ? PriceBox.RAISED : 0)
                | (glyphs.hasFiguresFor(Typesetter.resolved(place.style())) ? PriceBox.OWN_FONT : 0)
                | (place.shade() == Shade.PAPER ? PriceBox.IN_PAPER : place.shade() == Shade.RED ? PriceBox.IN_RED : 0)
                | (place.across() == Align.CENTRE
                        ? PriceBox.CENTRED
                        : place.across() == Align.END ? PriceBox.AT_END : 0);
        // The label writes from left to right, and Hebrew or Arabic words that come first belong on the right.
        Wording before = place.wording().prefix();
        Wording after = place.wording().suffix();
        boolean leftToRight = new Bidi(before.text(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
        return new Box(
                place.wording().parts(),
                style,
                place.box(),
                (int) Math.min(Short.MAX_VALUE, Math.round(place.style().size())),
                affix(leftToRight ? before : after, values, "(?<=\\d)$"),
                affix(leftToRight ? after : before, values, "^(?=\\d)"));
    }

    /** A figure that touched the price would be read as part of it, so a space goes where {@code touching} matches. */
    private String affix(Wording wording, Values values, String touching) {
        String text = glyphs.writable(wording.filled(values::text)).replaceFirst(touching, " ");
        if (text.length() > PriceBox.MAX_AFFIX_CHARS) {
            throw new UnfitProductException(values.template().name() + " has over " + PriceBox.MAX_AFFIX_CHARS
                    + " characters beside a price; put " + Cell.quote(wording.text()) + " in a text of its own");
        }
        return text;
    }

    private boolean coversBatteryMark(Look look) {
        int width = look.rotation() == Rotation.NONE ? panel.width() : panel.height();
        int reach = BatteryMark.reach(panel.width(), panel.height());
        Rectangle mark = new Rectangle(width - reach, 0, reach, BatteryMark.depth(panel.width(), panel.height()));
        return look.places().stream()
                .anyMatch(
                        place -> place.kind() != Place.Kind.TEXT && place.box().intersects(mark));
    }
}
