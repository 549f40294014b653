package epaper.tool.template;

import epaper.graphics.Align;
import epaper.graphics.Shade;
import epaper.label.internal.composed.PriceWording;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.Dom;
import epaper.tool.picture.svg.SvgGeometry;
import epaper.tool.picture.svg.SvgLine;
import epaper.tool.text.FontChooser;
import epaper.tool.text.TextStyle;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** Takes a template's placeholders and boxes out of its tree, and pairs them. What is left is the shared picture. */
final class PlaceFinder {
    private static final int MAX_PLACES = 64;

    /** Boxes that are meant to touch may overlap by this many pixels. */
    private static final int SLACK = 2;

    private static final double LINE_SHARE = 0.85;
    private static final String DECIMALS = "[.,]?\\d\\d|[.,:][-\u2013\u2014]{1,2}";
    private static final String FIGMAS_GREY = "#D9D9D9";

    private final Element root;
    private final Rectangle2D page;
    private final AffineTransform toPixels;
    private final TextDrafts texts;
    private final Consumer<String> warnings;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();
    private final Set<Box> used = new LinkedHashSet<>();
    private final Set<Element> taken = new LinkedHashSet<>();

    /** A ground is the first rectangle of a named group that also holds text. It stays in the picture. */
    private record Box(String key, Element element, Rectangle2D area, boolean ground) {}

    PlaceFinder(
            Element root, Rectangle2D page, AffineTransform toPixels, FontChooser fonts, Consumer<String> warnings) {
        this.warnings = warnings;
        this.root = root;
        this.page = page;
        this.toPixels = toPixels;
        texts = new TextDrafts(page, toPixels, fonts, warnings);
    }

    List<Place> take(Rectangle pixels) {
        List<Element> shown = Layers.shown(root);
        Set<String> keys = new LinkedHashSet<>(Names.FIELDS);
        keys.add(Names.ANY_BOX);
        shown.stream().filter(element -> Dom.is(element, "text")).forEach(text -> keys.addAll(keysOf(text)));
        Layers.refuseClones(root);
        findBoxes(root, keys, Set.copyOf(shown));
        // Placeholders have the first claim on a box.
        shown.stream()
                .filter(element -> Dom.is(element, "text"))
                .sorted(Comparator.comparing(text -> keysOf(text).isEmpty()))
                .forEach(this::read);
        boxes.stream().filter(box -> !used.contains(box)).toList().forEach(this::standAlone);
        boxes.stream().filter(box -> used.contains(box) && !box.ground).forEach(box -> taken.add(box.element));
        taken.forEach(Dom::remove);
        if (Layers.shown(root).stream()
                .anyMatch(each -> each.getAttribute("fill").equals(FIGMAS_GREY))) {
            warnings.accept("has a shape in Figma's default grey that is no box; if it is meant as one, name it"
                    + " after its placeholder or code, and export with 'Include \"id\" attribute' on");
        }
        drafts.stream().map(draft -> draft.wording).forEach(this::warnOfFixedTerms);
        drafts.forEach(this::warnOfSampleDecimals);
        List<Draft> wanted = drafts.stream().filter(draft -> draft.kind != null).toList();
        if (wanted.size() > MAX_PLACES) {
            throw new UnusablePictureException("has over " + MAX_PLACES + " placeholders and boxes; use fewer");
        }
        List<Place> places =
                wanted.stream().map(draft -> draft.place(drafts, pixels)).toList();
        refuseOverlaps(wanted, places);
        return places;
    }

    private void findBoxes(Element parent, Set<String> keys, Set<Element> shown) {
        for (Element element : Dom.children(parent)) {
            if (!shown.contains(element) || Dom.is(element, "text")) {
                continue;
            }
            String key = Names.keyOf(element);
            boolean named = Names.isPriceOrCode(key) || keys.contains(key);
            if (named && (Names.isCode(key) || isShape(element))) {
                boxes.add(new Box(key, element, area(element), false));
                continue;
            }
            int before = boxes.size();
            findBoxes(element, keys, shown);
            List<Element> rects = Dom.children(element).stream()
                    .filter(child -> Dom.is(child, "rect"))
                    .toList();
            if (named && boxes.size() == before && !rects.isEmpty() && holdsOneThing(element)) {
                boolean ground = !Dom.named(element, "text").isEmpty();
                boxes.add(new Box(key, ground ? rects.get(0) : element, area(rects.get(0)), ground));
            }
        }
    }

    /** A frame named Price or Offer may hold many placeholders, and is then the box of none. */
    private boolean holdsOneThing(Element group) {
        return Dom.named(group, "text").stream()
                        .filter(text -> !keysOf(text).isEmpty())
                        .count()
                <= 1;
    }

    private List<String> keysOf(Element text) {
        return TextDrafts.wordingOf(text, SvgLine.of(text, page)).keys();
    }

    private static boolean isShape(Element element) {
        return Dom.is(element, "rect")
                || (Dom.is(element, "path") && element.getAttribute("d").split("[Mm]", -1).length == 2);
    }

    private Rectangle2D area(Element element) {
        return toPixels.createTransformedShape(SvgGeometry.bounds(element, page))
                .getBounds2D();
    }

    private void read(Element text) {
        List<SvgLine> lines = SvgLine.of(text, page);
        if (lines.isEmpty()) {
            return;
        }
        Draft whole = texts.of(text, lines);
        boolean plain = whole.wording.names().isEmpty();
        Optional<Box> box = boxes.stream()
                .filter(candidate -> (plain || !used.contains(candidate)) && holds(candidate, whole))
                .findFirst();
        if (plain && (box.isEmpty() || isRemark(whole, box.get()))) {
            drafts.add(whole);
            return;
        }
        taken.add(text);
        if (plain && (used.contains(box.get()) || Names.isCode(box.get().key) || isSign(whole))) {
            return;
        }
        whole.wording = plain ? new Wording("{" + box.get().key + "}") : whole.wording;
        Optional<Rectangle2D> frame = texts.frameOf(text, lines, root);
        if (box.isPresent()) {
            used.add(box.get());
            whole.putIn(box.get().area);
            add(whole);
        } else if (frame.isPresent()) {
            whole.box = frame.get();
            whole.down = Align.START;
            add(whole);
        } else {
            TextDrafts.paragraphs(text, lines).stream()
                    .map(paragraph -> texts.of(text, paragraph))
                    .filter(draft -> !draft.wording.text().isBlank())
                    .forEach(this::add);
        }
    }

    /** Words such as "per 100 g" in a price's box are no second sample. */
    private boolean isRemark(Draft text, Box box) {
        return used.contains(box)
                && (box.ground || Names.partsOf(box.key) != 0)
                && text.wording.text().chars().anyMatch(Character::isLetter);
    }

    private static boolean isSign(Draft text) {
        return text.wording.text().strip().matches("\\p{Sc}");
    }

    private void warnOfFixedTerms(Wording wording) {
        String words = "'" + UnusablePictureException.shortened(wording.text().strip()) + "'";
        if (wording.hasFixedAmount()) {
            warnings.accept("shows the figures of " + words + " on every label; if they are a sample, put a placeholder"
                    + " such as {former price} in their place");
        }
        if (wording.text().strip().matches("\\p{Sc}|\\p{Sc}?\\h?/.{1,8}")) {
            warnings.accept(
                    "shows " + words + " on every label; take it out, since a price brings its own sign and unit");
        }
        if (wording.parts() != 0 && wording.suffix().text().strip().startsWith("/")) {
            warnings.accept("shows the unit of " + words + " whatever a product is sold by; take it out, since a price"
                    + " brings its own");
        }
    }

    /** Designers set a price's decimals as a text or span of their own, which would then follow every price. */
    private void warnOfSampleDecimals(Draft draft) {
        boolean price = draft.wording.parts() != 0;
        String words = (price ? draft.wording.suffix() : draft.wording).text().strip();
        if (words.matches(DECIMALS) && (price || drafts.stream().anyMatch(other -> followsPrice(draft, other)))) {
            warnings.accept("shows '" + words + "' after a price on every label; take it out, since a price brings its"
                    + " own decimals");
        }
    }

    private static boolean followsPrice(Draft text, Draft price) {
        Rectangle2D figures = price.box != null ? price.box : price.sample;
        return price.kind == Place.Kind.PRICE
                && text.sample.getX() > figures.getX()
                && text.sample.getMaxY() > figures.getY()
                && text.sample.getY() < figures.getMaxY();
    }

    /** A plain text is a sample if it has figures or is a currency sign, and stands in the box of a price or code. */
    private static boolean holds(Box box, Draft text) {
        if (text.wording.names().isEmpty()) {
            boolean figures = isSign(text) || text.wording.text().chars().anyMatch(Character::isDigit);
            return (Names.FIELDS.contains(box.key) || (figures && Names.isPriceOrCode(box.key)))
                    && box.area.contains(text.sample.getCenterX(), text.sample.getCenterY());
        }
        if (box.key.equals(Names.ANY_BOX)) {
            // A neighbour's sample may reach into it too.
            return box.area.contains(text.sample.getCenterX(), text.sample.getCenterY())
                    || box.area.contains(text.sample.getX() + SLACK, text.sample.getCenterY());
        }
        boolean meant = (Names.partsOf(box.key) & text.wording.parts()) != 0
                || (text.wording.keys().contains(box.key) && !Names.isPriceOrCode(box.key));
        return meant && box.area.intersects(text.sample);
    }

    private void add(Draft draft) {
        if (draft.wording.hasWordsBetweenPrices()) {
            throw new UnusablePictureException("has words between two prices in '"
                    + UnusablePictureException.shortened(draft.wording.text()) + "'; make a text of each");
        }
        draft.kind = draft.wording.parts() == 0 ? Place.Kind.TEXT : Place.Kind.PRICE;
        drafts.add(draft);
    }

    /** A box without a text is filled as far as it goes, in the label's own font. */
    private void standAlone(Box box) {
        boolean named = drafts.stream().anyMatch(draft -> draft.wording.keys().contains(box.key));
        if (box.ground || !(Names.isPriceOrCode(box.key) || (Names.FIELDS.contains(box.key) && !named))) {
            return;
        }
        used.add(box);
        Draft draft = new Draft();
        draft.wording = new Wording("{" + box.key + "}");
        draft.box = box.area;
        boolean main = draft.wording.parts() == PriceWording.PRICE;
        draft.across = main ? Align.END : Align.START;
        draft.style = new TextStyle(List.of(), TextStyle.BOLD, box.area.getHeight() * (main ? 2 : LINE_SHARE));
        boolean red = TextDrafts.shadeOf(box.element, "fill") == Shade.RED
                || TextDrafts.shadeOf(box.element, "stroke") == Shade.RED;
        draft.shade = red ? Shade.RED : null;
        add(draft);
        if (Names.isCode(box.key)) {
            draft.kind = Names.kindOfCode(box.key);
        }
    }

    /** One thing printed over a price could make it read as another. */
    private static void refuseOverlaps(List<Draft> drafts, List<Place> places) {
        for (int i = 0; i < drafts.size(); i++) {
            for (int j = 0; j < i; j++) {
                Rectangle2D shared =
                        core(drafts.get(i), places.get(i)).createIntersection(core(drafts.get(j), places.get(j)));
                boolean harmless = drafts.get(i).kind == Place.Kind.TEXT && drafts.get(j).kind == Place.Kind.TEXT;
                if (!harmless && shared.getWidth() > SLACK && shared.getHeight() > SLACK) {
                    throw new UnusablePictureException("has " + places.get(j).title() + " and "
                            + places.get(i).title() + " on top of each other; move them apart, or put them in layers"
                            + " such as if-deposit and unless-deposit");
                }
            }
        }
    }

    private static Rectangle2D core(Draft draft, Place place) {
        Rectangle box = place.box();
        // A line without a box may reach into the air above and below its neighbours.
        return draft.box != null || draft.turn.swapsAxes()
                ? box
                : new Rectangle2D.Double(box.x, draft.sample.getY(), box.width, draft.sample.getHeight());
    }
}
