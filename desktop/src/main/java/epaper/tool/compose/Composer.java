package epaper.tool.compose;

import epaper.driver.Panel;
import epaper.graphics.Align;
import epaper.graphics.Frame;
import epaper.graphics.FrameBuffer;
import epaper.graphics.Painter;
import epaper.graphics.Rotation;
import epaper.graphics.Shade;
import epaper.hal.ByteSource;
import epaper.hal.ByteSources;
import epaper.label.Product;
import epaper.label.internal.composed.ComposedLayout;
import epaper.label.internal.composed.PriceWording;
import epaper.label.internal.layout.Arrangement;
import epaper.label.internal.layout.Compromise;
import epaper.label.internal.store.Composition;
import epaper.label.internal.store.PictureRows;
import epaper.tool.link.Content;
import epaper.tool.products.ListedProduct;
import epaper.tool.template.Names;
import epaper.tool.template.Place;
import epaper.tool.template.Template;
import epaper.tool.template.Wording;
import epaper.tool.text.TextStyle;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes products' labels for one panel, and lays each out with the label's own code. For one thread. */
public final class Composer {
    /** One sector of a label's flash. A price change copies the content, so this bounds the wear. */
    static final int MAX_BYTES = Content.MAX_BYTES / 2;

    /** The largest size of a name in the built-in layout, as a share of its box's height. */
    private static final double NAME_SHARE = 0.72;

    /** How much of a label is needed. */
    public enum Purpose {
        /** Only its problems. */
        CHECK,
        /** Its painter too. */
        PREVIEW,
        /** Its content too. */
        SEND
    }

    /**
     * A product's label.
     *
     * @param painter valid until the next label is made
     * @param compromises a sum of {@code ProductLayout}'s constants
     */
    public record Label(Content content, Painter painter, Rotation rotation, int compromises, List<String> warnings) {}

    private final Design design;
    private final Panel panel;
    private final Rotation builtInRotation;
    private final Arrangement builtIn;
    private final ComposedLayout composed;
    private final Typesetter typesetter;
    private final CarriedGlyphs glyphs;
    private final TemplateFiller filler;
    private final Product onLabel = new Product();
    private boolean nameShortened;

    public Composer(Design design, Panel panel) {
        this.design = design;
        this.panel = panel;
        builtInRotation = panel.height() > panel.width() ? Rotation.QUARTER : Rotation.NONE;
        builtIn = Arrangement.of(
                Math.max(panel.width(), panel.height()),
                Math.min(panel.width(), panel.height()),
                panel.pitchMicrometres());
        composed = new ComposedLayout(
                panel.width(), panel.height(), () -> builtIn, new PictureRows(2 * ((panel.width() + 7) / 8)));
        typesetter = new Typesetter(design);
        glyphs = new CarriedGlyphs(typesetter, design.fonts());
        filler = new TemplateFiller(panel, typesetter, glyphs);
    }

    /**
     * Makes a label.
     *
     * @throws UnfitProductException if this product's label would be wrong
     * @throws epaper.tool.io.BadInputException if the template is at fault
     */
    public Label compose(ListedProduct listed, Purpose purpose) {
        Product product = listed.decoded();
        List<String> warnings = new ArrayList<>();
        Optional<Template> template = design.templateFor(listed);
        if (template.isPresent()) {
            byte[] content = filler.fill(new Values(listed, product, template.get()), purpose, warnings::add);
            Rotation rotation = layOut(content);
            requireBoxes(template.get());
            return new Label(Content.of(content), composed, rotation, filler.compromises(), warnings);
        }
        if (!typesetter.isPlain(product.sku().toString())) {
            warnings.add("the label's fonts lack letters of the SKU, so boxes stand for them; a template can show it");
        }
        if (typesetter.isPlain(product.name() + CarriedGlyphs.termsOf(product))) {
            builtIn.setProduct(product, null, false);
            return builtIn(Content.product(listed.record()), builtIn.parts, 0, warnings);
        }
        byte[] content = withForeignText(listed, product, purpose, warnings::add);
        layOut(content);
        return builtIn(Content.of(content), composed, nameShortened ? Compromise.NAME_SHORTENED : 0, warnings);
    }

    private Label builtIn(Content content, Painter painter, int further, List<String> warnings) {
        int compromises = builtIn.parts.compromises | further;
        if ((compromises & (Compromise.PRICE_LEFT_OUT | Compromise.TERMS_LEFT_OUT)) != 0) {
            throw new UnfitProductException("a price or its condition does not fit " + panel.id()
                    + "; shorten the words or use a larger panel");
        }
        return new Label(content, painter, builtInRotation, compromises, warnings);
    }

    /** The built-in layout over a picture of the name, which leaves room for the battery mark. */
    private byte[] withForeignText(ListedProduct listed, Product product, Purpose purpose, Consumer<String> warnings) {
        boolean plainName = typesetter.isPlain(product.name().toString());
        FrameBuffer picture = purpose == Purpose.CHECK ? null : FrameBuffer.whole(panel.width(), panel.height(), 1);
        nameShortened = false;
        if (!plainName) {
            int[] box = new int[4];
            builtIn.nameBox(true, box);
            Paragraph name = typesetter.set(listed.name(), namePlace(box), warnings);
            nameShortened = name.isShortened();
            if (picture != null) {
                picture.setRotation(builtInRotation);
                name.draw(picture.canvas());
            }
        }
        glyphs.start(Optional.empty(), warnings);
        byte[] record = glyphs.record(
                product,
                plainName ? product.name().toString() : "",
                product.packSize().toString(),
                product.link().toString());
        int flags = Composition.BUILT_IN | (builtInRotation == Rotation.NONE ? 0 : Composition.TURNED);
        CompositionWriter.Face face = new CompositionWriter.Face(Optional.<Frame>ofNullable(picture), List.of());
        return CompositionWriter.write(panel, flags, 0, List.of(face), glyphs.font(), record);
    }

    private Place namePlace(int[] box) {
        double size = Math.min(builtIn.parts.fonts.text[0].size() + 2, NAME_SHARE * box[3]);
        return new Place(
                Place.Kind.TEXT,
                new Wording("{name}"),
                new Rectangle(box[0], box[1], box[2], box[3]),
                Optional.empty(),
                Rotation.NONE,
                Align.START,
                Align.CENTRE,
                new TextStyle(List.of(), TextStyle.BOLD, size),
                Shade.INK);
    }

    private Rotation layOut(byte[] content) {
        if (content.length > MAX_BYTES) {
            throw new UnfitProductException("its label takes " + content.length / 1024 + " KiB, and the limit is "
                    + MAX_BYTES / 1024 + "; use smaller photos and fewer greys in the template");
        }
        ByteSource source = ByteSources.of(content);
        if (!composed.set(source, composed.fontOf(source), onLabel, false)) {
            throw new IllegalStateException("a composed record does not decode");
        }
        return composed.rotationOf(source);
    }

    private void requireBoxes(Template template) {
        int homeless = composed.partsWithoutBox();
        if (homeless != 0) {
            String part = Names.ofParts(Integer.lowestOneBit(homeless));
            throw new UnfitProductException(template.name() + " has no place for its " + part + "; add {" + part + "}"
                    + (Names.isOptional(Integer.lowestOneBit(homeless))
                            ? ", or a layer named omit-" + part.replace(' ', '-') + " if it need not be shown"
                            : ""));
        }
        int misfit = composed.partsThatDoNotFit();
        if (misfit != 0) {
            throw new UnfitProductException("the box in " + template.name() + " is too small on " + panel.id()
                    + " for its " + Names.ofParts(misfit & (PriceWording.partsOf(onLabel) | PriceWording.REDUCTION))
                    + "; make the box larger, or use another template for this product");
        }
    }
}
