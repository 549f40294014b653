package epaper.tool.compose;

import epaper.label.Product;
import epaper.label.ProductBuilder;
import epaper.label.internal.layout.CarriedFont;
import epaper.tool.font.ShapeFont;
import epaper.tool.font.ShapeFont.Letter;
import epaper.tool.products.values.Currencies;
import epaper.tool.text.FontChooser;
import epaper.tool.text.ShapedLine;
import epaper.tool.text.TextStyle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Gathers the font that travels with one label. A word beside a price that the label's fonts lack is shaped here, and
 * becomes a private-use character or two, which the label measures, scales and draws like any other.
 */
final class CarriedGlyphs {
    private static final TextStyle WORDS = new TextStyle(List.of(), TextStyle.BOLD, 1);
    private static final String FIGURES = "0123456789.,' +/%\u2212";
    private static final int KEPT = 256;

    /** The label sets lines for its own font, so a word is made to stay within that font's heights. */
    private static final double MOST_ABOVE = 0.9;

    private static final double MOST_BELOW = 0.24;

    /** The height of the label's own figure 8. */
    private static final double EIGHT_EMS = 0.73;

    private static final double SLICE_EMS = ShapeFont.MAX_EMS - 0.25;

    /** Slices overlap, so that rounding leaves no gap in a joined script. */
    private static final double OVERLAP_EMS = 0.1;

    private final Typesetter typesetter;
    private final FontChooser fonts;
    private final Recent<String, Word> shapedWords = new Recent<>(KEPT);
    private final Recent<List<Object>, byte[]> files = new Recent<>(KEPT);
    private final Map<String, String> standIns = new LinkedHashMap<>();
    private final Map<Integer, Letter> letters = new HashMap<>();
    private Consumer<String> warnings;
    private Optional<TextStyle> figureStyle;
    private String figures;

    private record Word(List<Letter> slices, List<Integer> missing) {}

    CarriedGlyphs(Typesetter typesetter, FontChooser fonts) {
        this.typesetter = typesetter;
        this.fonts = fonts;
    }

    /** Starts on a label, whose prices may have a font of their own. */
    void start(Optional<TextStyle> priceStyle, Consumer<String> labelWarnings) {
        standIns.clear();
        letters.clear();
        figureStyle = priceStyle.map(CarriedGlyphs::face);
        figures = FIGURES;
        warnings = labelWarnings;
    }

    /** Returns whether the figures that travel are those of this style. */
    boolean hasFiguresFor(TextStyle style) {
        return figureStyle.equals(Optional.of(face(style)));
    }

    /** Hairlines fall between the pixels, and what is left of an 8 may be a 3. */
    private static TextStyle face(TextStyle style) {
        return new TextStyle(style.families(), Math.max(TextStyle.REGULAR, style.weight()), style.italic(), 1, 0, 0);
    }

    /** Returns the texts of a product that the label writes beside its prices. */
    static String termsOf(Product product) {
        return String.join(
                " ",
                product.sign(),
                product.packSize(),
                product.unit(),
                product.offer(),
                product.pricePer(),
                product.priceFor(),
                product.depositWords(),
                product.priorWords(),
                product.multibuyWords(),
                product.memberWords());
    }

    /** Returns a product's record in words that the label can write, with the description that is given. */
    byte[] record(Product product, String name, String pack, String link) {
        String code = product.currency().toString();
        Optional<String> own = Optional.of(code)
                .filter(unused -> !code.isEmpty() && code.contentEquals(product.sign()))
                .flatMap(Currencies::ownSign)
                .filter(sign -> shaped(sign).missing.isEmpty());
        String sign = writable(own.orElse(product.sign().toString()));
        figures += sign + product.pricePer();
        try {
            ProductBuilder record = new ProductBuilder(product.sku().toString(), name, product.priceMinor())
                    .currency(code, sign, product.decimals())
                    .signPlace(product.isSignFirst(), product.isSignSpaced())
                    .separators(product.decimalSeparator(), product.groupSeparator())
                    .packSize(writable(pack))
                    .link(link)
                    .unitPrice(product.unitPriceMinor(), writable(product.unit()))
                    .pricePer(writable(product.pricePer()))
                    .priceFor(writable(product.priceFor()))
                    .deposit(product.depositMinor(), writable(product.depositWords()))
                    .priorPrice(product.formerPriceMinor(), writable(product.priorWords()))
                    .offer(writable(product.offer()));
            if (!product.gtin().isEmpty()) {
                record.gtin(product.gtin().toString());
            }
            if (product.multibuyMinor() > 0) {
                record.multibuy(
                        writable(product.multibuyWords()), product.multibuyMinor(), product.multibuyUnitPriceMinor());
            }
            if (product.memberPriceMinor() > 0) {
                record.memberPrice(
                        writable(product.memberWords()), product.memberPriceMinor(), product.memberUnitPriceMinor());
            }
            return record.encode();
        } catch (IllegalArgumentException e) {
            throw new UnfitProductException("the words beside its prices are too long for a label; shorten them");
        }
    }

    /** Returns the text as the label can write it. Text that runs from right to left is shaped as a whole. */
    String writable(CharSequence given) {
        String text = given.toString();
        if (Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return standIn(text);
        }
        return Arrays.stream(text.split(" ", -1))
                .map(word -> typesetter.isPlain(word) ? word : standIn(word))
                .collect(Collectors.joining(" "));
    }

    /** Returns no bytes if the label's own fonts will do. */
    byte[] font() {
        if (letters.isEmpty() && figureStyle.isEmpty()) {
            return new byte[0];
        }
        return files.get(List.of(List.copyOf(standIns.keySet()), figureStyle, figures), () -> {
            figureStyle.ifPresent(this::addFigures);
            return ShapeFont.of(letters);
        });
    }

    private void addFigures(TextStyle style) {
        double eight = new ShapedLine("8", style, fonts).outline().getBounds2D().getHeight();
        for (int character : figures.codePoints().toArray()) {
            ShapedLine figure = new ShapedLine(Character.toString(character), style.scaled(EIGHT_EMS / eight), fonts);
            if (character < CarriedFont.FIRST_WORD && figure.missing().isEmpty()) {
                letters.put(character, new Letter(figure.outline(), figure.width()));
            }
        }
    }

    private String standIn(String text) {
        return standIns.computeIfAbsent(text, unused -> {
            Word word = shaped(text);
            word.missing.forEach(missing -> Typesetter.tellMissing(missing, warnings));
            StringBuilder characters = new StringBuilder();
            for (Letter slice : word.slices) {
                characters.append((char) (CarriedFont.FIRST_WORD + letters.size()));
                letters.put(CarriedFont.FIRST_WORD + letters.size(), slice);
            }
            return characters.toString();
        });
    }

    private Word shaped(String text) {
        return shapedWords.get(text, () -> {
            ShapedLine line = new ShapedLine(text, WORDS, fonts);
            Rectangle2D ink = line.outline().getBounds2D();
            double scale = 1 / Math.max(1, Math.max(-ink.getY() / MOST_ABOVE, ink.getMaxY() / MOST_BELOW));
            Area all = new Area(AffineTransform.getScaleInstance(scale, scale).createTransformedShape(line.outline()));
            double width = line.width() * scale;
            List<Letter> slices = new ArrayList<>();
            for (double left = 0; left < width; left += SLICE_EMS) {
                Area slice = new Area(new Rectangle2D.Double(left - OVERLAP_EMS, -1, SLICE_EMS + 2 * OVERLAP_EMS, 2));
                slice.intersect(all);
                slice.transform(AffineTransform.getTranslateInstance(-left, 0));
                slices.add(new Letter(slice, Math.min(SLICE_EMS, width - left)));
            }
            return new Word(slices, List.copyOf(line.missing()));
        });
    }
}
