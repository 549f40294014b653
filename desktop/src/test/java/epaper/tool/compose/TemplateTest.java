package epaper.tool.compose;

import static epaper.tool.compose.Images.bounds;
import static epaper.tool.compose.Images.pixels;
import static epaper.tool.compose.Images.scan;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.NotFoundException;
import epaper.graphics.Fonts;
import epaper.graphics.FrameBuffer;
import epaper.graphics.Rotation;
import epaper.tool.Project;
import epaper.tool.io.BadInputException;
import epaper.tool.picture.FrameImages;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class TemplateTest {
    private static final String MONO = "2in9";
    private static final String RED = "2in9b-v4";
    private static final String GTIN = "2048173000012";
    private static final String LINK = "https://example.com/p/1";
    private static final String TEA = "1,Tea,1.29,EUR";
    private static final String FULL = "1,Tea,1.29,EUR,1.99,,100 g," + GTIN + "," + LINK + ",,,India";
    private static final String PRICE = "<rect id='price' x='150' y='60' width='140' height='60'/>";
    private static final Rectangle LEFT = new Rectangle(0, 0, 150, 128);

    @Test
    public void anInkscapeFileIsFilledInWhereItsBoxesAre() throws NotFoundException {
        TestLabels labels = new TestLabels(fixture("inkscape.svg"), RED);
        BufferedImage image = labels.image(FULL);
        assertEquals(List.of(), labels.warnings);
        assertEquals(GTIN, scan(image, BarcodeFormat.EAN_13));

        // The box named price is at 160, 18, is 128 x 64, and its sample is red and set to the right.
        Rectangle price = bounds(image, new Rectangle(100, 0, 196, 100), Color.RED);
        assertTrue(price.toString(), new Rectangle(160, 18, 128, 64).contains(price) && price.getMaxX() > 283);
        assertTrue(price.toString(), price.height > 40);
        assertEquals(new Rectangle(6, 102, 20, 20), bounds(image, new Rectangle(0, 100, 50, 28), Color.RED));

        BufferedImage wordy = labels.image(FULL.replace("Tea", "Second flush Darjeeling from the Makaibari estate"));
        Rectangle name = bounds(wordy, new Rectangle(0, 0, 160, 64), Color.BLACK);
        assertTrue(name.toString(), new Rectangle(7, 7, 142, 54).contains(name) && name.height > 35);
    }

    @Test
    public void aFigmaFileIsFilledInAndBlackOnRedTurnsWhiteWhereRedIsBlack() throws NotFoundException {
        Rectangle band = new Rectangle(0, 0, 296, 36);
        for (String panel : List.of(RED, MONO)) {
            BufferedImage image = new TestLabels(fixture("figma.svg"), panel).image(FULL);
            assertEquals(LINK, scan(image, BarcodeFormat.QR_CODE));
            Rectangle name = bounds(image, band, panel.equals(RED) ? Color.BLACK : Color.WHITE);
            assertEquals("centred, as its sample is", 133, name.getCenterX(), 2);
        }
        BufferedImage plain = new TestLabels(fixture("figma.svg"), MONO).image(TEA);
        assertTrue(
                "neither the samples nor the boxes show",
                bounds(plain, new Rectangle(98, 106, 198, 22), Color.BLACK).isEmpty());
    }

    @Test
    public void theNumberTakesThePlaceOfALinkThatDoesNotFit() throws NotFoundException {
        assertEquals(GTIN, scan(new TestLabels("market", "2in7-v2").image(FULL), BarcodeFormat.QR_CODE));
    }

    @Test
    public void wordsBesideAPriceComeAndGoWithIt() {
        TestLabels labels = TestLabels.of(
                PRICE + "<text x='10' y='30' font-size='16' font-weight='bold'>Only {unit price} here</text>", MONO);
        FrameBuffer expected = FrameBuffer.whole(296, 128, 1);
        expected.canvas().drawText(Fonts.bold16(), "Only £12.90/kg here", 10, 30);
        Rectangle top = new Rectangle(0, 0, 296, 60);
        assertArrayEquals(
                pixels(FrameImages.image(expected), top), pixels(labels.image("1,Tea,6.45,GBP,,,500 g"), top));
        assertTrue(bounds(labels.image(TEA), top, Color.BLACK).isEmpty());
    }

    @Test
    public void aPriceTooSmallForRaisedDecimalsIsSetOnOneLine() {
        String text = "<text x='10' y='60' font-size='%d'>{%s}</text>";
        assertSameLabel(text.formatted(26, "flat price"), text.formatted(26, "price"));
        assertFalse(Arrays.equals(
                pixels(TestLabels.of(text.formatted(27, "flat price"), MONO).image(TEA)),
                pixels(TestLabels.of(text.formatted(27, "price"), MONO).image(TEA))));

        String narrow = "<rect id='box' x='10' y='10' width='48' height='80'/>" + text;
        String row = "1,Tea,11.29,GBP";
        assertArrayEquals(
                pixels(TestLabels.of(narrow.formatted(60, "flat price"), MONO).image(row)),
                pixels(TestLabels.of(narrow.formatted(60, "price"), MONO).image(row)));
    }

    @Test
    public void hebrewWordsBeforeAPriceStandOnItsRight() {
        String text = "<text x='10' y='30' font-size='16'>%s</text>";
        Rectangle price = bounds(TestLabels.of(text.formatted("{price}"), MONO).image(TEA), LEFT, Color.BLACK);
        price.width += 2;
        assertArrayEquals(
                pixels(TestLabels.of(text.formatted("{price}"), MONO).image(TEA), price),
                pixels(TestLabels.of(text.formatted("רק {price}"), MONO).image(TEA), price));
    }

    @Test
    public void aBoxGoesToTheTextThatStandsInIt() {
        String name = "<text x='8' y='20' font-size='20'>{name}</text>";
        String box = "<rect id='box' x='60' y='4' width='200' height='30'/>";
        String price = "<text x='150' y='26' font-size='16'>{price}</text>";
        assertSameLabel(name + box.replace("'box'", "'price'") + price, name + box + price);
    }

    @Test
    public void aShopsFontReachesThePrice() {
        String text = "<text x='280' y='100' font-size='70' text-anchor='end' font-family='%s'>{price}</text>";
        BufferedImage own = TestLabels.of(text.formatted("Noto Serif"), MONO).image(TEA);
        BufferedImage usual = TestLabels.of(text.formatted("Roboto"), MONO).image(TEA);
        assertFalse(Arrays.equals(pixels(own), pixels(usual)));

        String weighted = text.replace("font-family='%s'", "font-family='Inter' font-weight='%d'");
        assertSameLabel(weighted.formatted(400), weighted.formatted(100));

        TestLabels lacking = TestLabels.of(text.formatted("No Such Grotesk"), MONO);
        assertArrayEquals(pixels(usual), pixels(lacking.image(TEA)));
        assertTrue(
                lacking.warnings.toString(), lacking.warnings.toString().contains("'No Such Grotesk', which is not"));
    }

    @Test
    public void layersFollowTheirConditions() {
        TestLabels labels = TestLabels.of(
                PRICE + "<g id='omit-former-price'/><rect id='if-offer' display='none' width='10' height='10'/>"
                        + "<rect id='unless country of origin' x='20' width='10' height='10'/>",
                MONO);
        assertEquals(new Rectangle(20, 0, 10, 10), bounds(labels.image(TEA), LEFT, Color.BLACK));
        assertEquals(new Rectangle(0, 0, 30, 10), bounds(labels.image(TEA + ",1.99"), LEFT, Color.BLACK));
        assertTrue(
                bounds(labels.image(TEA + ",,,,,,,,India"), LEFT, Color.BLACK).isEmpty());
    }

    @Test
    public void aTextMayStandUprightAndSoMayTheLabel() {
        BufferedImage image = TestLabels.of(
                        PRICE + "<text transform='translate(20 120) rotate(-90)' font-size='14'>{name}</text>", MONO)
                .image("1,Green tea leaves,1.29,EUR");
        Rectangle name = bounds(image, LEFT, Color.BLACK);
        assertTrue(name.toString(), name.height > 80 && name.width < 16 && name.getMaxY() <= 120);
        assertEquals(Rotation.QUARTER, TestLabels.of(PRICE, MONO).label(TEA).rotation());
    }

    @Test
    public void whatAShopperMustBeToldIsNeverLeftOutOrCut() {
        TestLabels bare = TestLabels.of(PRICE, MONO);
        Map.of(
                        ",1.99", "no place for its former price",
                        ",,,100 g", "no place for its unit price; add {unit price}, or a layer named omit-unit-price",
                        ",,,,,,0.25", "no place for its deposit",
                        ",,,,,,,0.99", "no place for its member price",
                        ",,2 for 2.00", "no place for its multibuy",
                        ",,Save 10 points", "no place for its offer")
                .forEach((cells, words) -> assertUnfit(bare, TEA + cells, words));
        assertUnfit(
                TestLabels.of("<rect id='price' x='10' y='10' width='60' height='60'/>", MONO),
                "1,Tea,1234567.89,EUR",
                "is too small on 2in9 for its price");
        assertUnfit(
                TestLabels.of(PRICE + "<text x='270' y='40' font-size='12'>{Country of origin}</text>", MONO),
                TEA + ",,,,,,,,only 12345.67 each",
                "does not fit the box of '{Country of origin}'");

        bare.label(TEA + ",,New");
        assertTrue(bare.warnings.toString(), bare.warnings.toString().contains("offer mark 'New' is left out"));
    }

    @Test
    public void aNameThatIsTooLongEndsEarlyWithAWarningAndStaysInItsBox() {
        TestLabels labels = TestLabels.of(PRICE + "<rect id='name' x='10' y='10' width='100' height='30'/>", MONO);
        Rectangle ink = bounds(labels.image("1," + "Wordy 500 ".repeat(12) + ",1.29,EUR"), LEFT, Color.BLACK);
        assertTrue(ink.toString(), new Rectangle(10, 9, 100, 32).contains(ink) && ink.height > 20);
        assertTrue(labels.warnings.toString(), labels.warnings.get(0).contains("is shortened to fit"));
    }

    @Test
    public void aFaultyTemplateSaysWhatToDo() {
        String letters = "M0 0C1 1 2 2 3 0ZM5 0C6 1 7 2 8 0ZM9 0H10Z";
        Map.ofEntries(
                        Map.entry("<text y='20'>{name}</text>", "has no place for the price"),
                        Map.entry(
                                PRICE + "<text y='20'>{colour}</text>", "asks for 'colour', and the list has no such"),
                        Map.entry(PRICE + "<g id='if-vegan'/>", "asks for 'vegan'"),
                        Map.entry(PRICE + "<g id='if-deposit'><text y='20'>{x}</text></g>", "asks for 'x'"),
                        Map.entry(PRICE + "<text y='20'>{name</text>", "a brace without its partner"),
                        Map.entry(PRICE + "<path id='{name}' d='" + letters + "'/>", "'Outline text' off"),
                        Map.entry("<path id='Price' d='" + letters + "'/>", "'Outline text' off"),
                        Map.entry(PRICE + "<g aria-label='{name}'><path d='M0 0H9V9Z'/></g>", "as outlines"),
                        Map.entry(PRICE + PRICE.replace("price", "deposit"), "on top of each other"),
                        Map.entry("<rect width='220' height='128'/>" + PRICE, "could not be read"),
                        Map.entry("<text y='60' transform='rotate(10)'>{price}</text>", "at an angle"),
                        Map.entry("<text y='60'>{price} was {former}</text>", "words between two prices"),
                        Map.entry("<rect id='price' x='300' width='90' height='50'/>", "off the page"),
                        Map.entry(PRICE + "<g id='omit-deposit'/>", "only the unit price and the former price"),
                        Map.entry(PRICE + "<image href='logo.png'/>", "embed it"),
                        Map.entry(PRICE + "<rect y='90' width='296' height='2'/>", "could not be read"),
                        Map.entry(PRICE + "<path id='1,99' d='" + letters + "'/>", "'Outline text' off"),
                        Map.entry(
                                PRICE + "<text id='a' y='20'>{sku}</text><use href='#a' y='20'/>", "unlink the clone"),
                        Map.entry(PRICE + "<text y='20' text-decoration='line-through'>{sku}</text>", "struck through"),
                        Map.entry(
                                PRICE
                                        + "<text y='20'>{name} <tspan"
                                        + " text-decoration='line-through'>{sku}</tspan></text>",
                                "struck through"),
                        Map.entry("<g>", "is a damaged SVG"))
                .forEach((elements, words) -> {
                    String message = assertThrows(
                                    elements,
                                    BadInputException.class,
                                    () -> TestLabels.of(elements, MONO).label(TEA))
                            .getMessage();
                    assertTrue(message, message.contains("design.svg ") && message.contains(words));
                });
    }

    @Test
    public void aDoubtfulTemplateGetsAWarning() {
        Map.ofEntries(
                        Map.entry("<text y='20'>was 2,49</text>", "figures of 'was 2,49' on every label"),
                        Map.entry("<text y='20'>{unit price} €/kg</text>", "whatever a product is sold by"),
                        Map.entry("<text y='20'>$</text>", "brings its own sign and unit"),
                        Map.entry("<text y='20'>€/100 g</text>", "brings its own sign and unit"),
                        Map.entry(
                                "<text id='Title' y='20'>Milk</text><text y='40'>{currency}</text>",
                                "shows no product's name"),
                        Map.entry("<rect id='EAN-13' width='236' height='4'/>", "too low"),
                        Map.entry("<rect width='99' height='30' fill='#D9D9D9'/>", "default grey that is no box"),
                        Map.entry("<rect id='qr' width='30' height='30'/>", "makes no QR code that fits"),
                        Map.entry("<rect id='barcode' width='110' height='120'/>", "upright barcode box"),
                        Map.entry("<rect id='barcode' width='30' height='20'/>", "its SKU makes none that fits"),
                        Map.entry(
                                "<rect id='name' width='99' height='40'/><rect y='19' width='99' height='2'/>",
                                "hard to read"))
                .forEach((elements, words) -> {
                    TestLabels labels = TestLabels.of(PRICE + elements, MONO);
                    labels.label(TEA);
                    assertTrue(
                            labels.warnings.toString(),
                            labels.warnings.toString().contains(words));
                });
    }

    @Test
    public void nothingIsWrittenUnderArtwork() {
        // Red shows any ink that strays onto it, which black would hide.
        Rectangle logo = new Rectangle(260, 0, 36, 128);
        String design = "<rect x='260' width='36' height='128' fill='red'/><text x='8' y='20'>{name}</text>"
                + "<text x='8' y='100' font-size='70'>{flat price}</text>";
        BufferedImage image = TestLabels.of(design, RED).image("1," + "Tea leaves ".repeat(9) + ",12345.67,EUR");
        assertTrue(bounds(image, logo, Color.BLACK).isEmpty());

        String bar = "<rect x='275' y='60' width='21' height='60'/>";
        assertSameLabel(PRICE.replace("140", "125") + bar, PRICE + bar);

        BufferedImage hebrew = new TestLabels("shelf", RED).image("1,Tea,1.29,ILS,1.99,,1 ליטר");
        assertTrue(bounds(hebrew, new Rectangle(146, 0, 150, 100), Color.BLACK).isEmpty());
    }

    @Test
    public void theDotsOfATintAreKeptFromAPrice() {
        Rectangle box = new Rectangle(150, 60, 140, 60);
        BufferedImage tinted = TestLabels.of("<rect width='296' height='128' fill='#f0f0f0'/>" + PRICE, MONO)
                .image(TEA);
        assertArrayEquals(pixels(TestLabels.of(PRICE, MONO).image(TEA), box), pixels(tinted, box));
        assertFalse(bounds(tinted, LEFT, Color.BLACK).isEmpty());
    }

    @Test
    public void aLineOnASmallBadgeKeepsItsColour() {
        String badge = "<rect width='60' height='30'/><text x='6' y='20' fill='white'>{name}</text>";
        assertFalse(bounds(TestLabels.of(PRICE + badge, MONO).image(TEA), new Rectangle(60, 30), Color.WHITE)
                .isEmpty());
    }

    @Test
    public void anEditorsHabitsChangeNothing() {
        String price = "<text x='160' y='110' font-size='40'>%s</text>";
        assertSameLabel(price.formatted("{price}"), price.formatted("{price} €"));
        assertSameLabel(price.formatted("{price}"), price.formatted("${price}"));
        assertSameLabel(PRICE, PRICE + price.formatted("€"));
        assertSameLabel(PRICE, PRICE + "<g opacity='0'><text y='20'>{sku}</text></g>");
        assertSameLabel(PRICE, PRICE + "<text y='20' visibility='hidden'>{sku}</text>");

        String promise = PRICE + "<text id='%s' y='20'>If in doubt, ask</text>";
        assertSameLabel(promise.formatted("text"), promise.formatted("If in doubt, ask"));
        String layer = PRICE + "<rect id='unless-%s' width='9' height='9'/>";
        assertSameLabel(layer.formatted("depósit"), layer.formatted("dep&#195;&#179;sit"));
    }

    @Test
    public void wordsInAPricesBoxAreKept() {
        String design = PRICE + "<text x='155' y='100' font-size='30'>{price}</text>"
                + "<text x='262' y='118' font-size='9' fill='red'>per 2</text>";
        assertFalse(bounds(TestLabels.of(design, RED).image(TEA), new Rectangle(296, 128), Color.RED)
                .isEmpty());
    }

    @Test
    public void aTextMayStartWithAnEmptyPlaceholder() {
        String design = PRICE + "<text y='20' font-family='Noto Serif'>{link} {name}</text>";
        assertFalse(bounds(TestLabels.of(design, MONO).image(TEA), LEFT, Color.BLACK)
                .isEmpty());
    }

    @Test
    public void aFrameFromAnOldInkscapeIsABox() {
        String frame = "<flowRoot id='f' font-size='20'><flowRegion><rect x='10' y='10' width='90' height='60'/>"
                + "</flowRegion><flowPara>{name}</flowPara></flowRoot>";
        Rectangle ink =
                bounds(TestLabels.of(PRICE + frame, MONO).image("1,Green tea leaves,1.29,EUR"), LEFT, Color.BLACK);
        assertTrue(ink.toString(), new Rectangle(10, 9, 90, 61).contains(ink) && ink.height > 30);
    }

    @Test
    public void theShippedTemplatesTakeEveryKindOfLabelAndTheirCodesScan() throws NotFoundException {
        Map<String, List<String>> panels = Map.of(
                "shelf", List.of(MONO, RED),
                "market", List.of("2in7-v2", "4in2b-v2"),
                "square", List.of("1in54-v2", "1in54b-v2"));
        String start = "1,Dark chocolate with almonds,2.79,EUR,";
        for (var template : panels.entrySet()) {
            for (String panel : template.getValue()) {
                TestLabels labels = new TestLabels(template.getKey(), panel);
                BarcodeFormat format = template.getKey().equals("shelf") ? BarcodeFormat.EAN_13 : BarcodeFormat.QR_CODE;
                for (String terms : List.of(",,100 g,%s", "3.49,Offer,100 g,%s", "3.49,,0.5 l,%s,,0.25")) {
                    assertEquals(panel, GTIN, scan(labels.image(start + terms.formatted(GTIN)), format));
                }
                assertEquals(panel, List.of(), labels.warnings);
                labels.label(start + ",2 for 5.00,100 g");
                labels.label(start + ",,100 g,,,,2.49");
                assertEquals(panel, template.getKey().equals("square") ? 2 : 0, labels.warnings.size());
                labels.warnings.forEach(warning -> assertTrue(warning, warning.contains("QR code is left out")));
            }
        }
    }

    @Test
    public void aCodeInAHiddenLayerIsRemarkedOnUnlessTheLayerAsksForIt() {
        String code = "<g id='%s'><rect id='%s' x='0' y='60' width='66' height='66'/></g><text y='20'>{name}</text>";
        for (String kind : List.of("qr", "barcode")) {
            TestLabels labels = TestLabels.of(PRICE + code.formatted("if-deposit", kind), MONO);
            labels.label("1,Tea,1.29,EUR");
            assertTrue(labels.warnings.toString(), labels.warnings.toString().contains("code is left out, since"));
        }
        TestLabels meant = TestLabels.of(PRICE + code.formatted("if-link", "qr"), MONO);
        meant.label("1,Tea,1.29,EUR");
        assertEquals(List.of(), meant.warnings);
    }

    @Test
    public void shelfRefusesFivePricesAndTheBuiltInLayoutTakesThem() {
        String row = "1,Tea,1.29,EUR,1.49,3 for 3.00,750 ml,,,0.25,1.09";
        String message = assertThrows(UnfitProductException.class, () -> new TestLabels("shelf", RED).label(row))
                .getMessage();
        assertTrue(message, message.contains("second price") && message.contains("use another template"));
        assertEquals(0, new TestLabels(null, RED).label(row).compromises());
    }

    private static void assertSameLabel(String expected, String elements) {
        assertArrayEquals(
                elements,
                pixels(TestLabels.of(expected, MONO).image(TEA)),
                pixels(TestLabels.of(elements, MONO).image(TEA)));
    }

    private static void assertUnfit(TestLabels labels, String row, String words) {
        String message = assertThrows(row, UnfitProductException.class, () -> labels.label(row))
                .getMessage();
        assertTrue(message, message.contains(words));
    }

    private static Path fixture(String name) {
        return Project.file("desktop/src/test/resources/templates/" + name);
    }
}
