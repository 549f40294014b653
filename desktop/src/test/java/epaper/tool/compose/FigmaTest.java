package epaper.tool.compose;

import static epaper.tool.compose.Images.bounds;
import static epaper.tool.compose.Images.pixels;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.Test;

/** The forms in which Figma saves text give the same label as the plain form. */
public class FigmaTest {
    private static final String PANEL = "2in9";
    private static final String PLAIN = "1,Green tea leaves from the hills,1.29,EUR";
    private static final String OFFER = "1,Tea,1.29,EUR,1.99,,,,,,,India";
    private static final String PRICE = text("id='{price}' font-size='40'", span(160, 110, "{price}"));
    private static final String NAME = text("id='{name}'", span(8, 20, "{name}"));
    private static final String FORMER = text("id='{former price}'", span(8, 60, "{former price}"));
    private static final String ALL = PRICE + NAME + FORMER;

    @Test
    public void aTextInSeveralStylesIsOneText() {
        String struck = text("text-decoration='line-through'", span(40, 60, "{former price}"));
        assertSame(
                PRICE + NAME + text("", span(8, 60, "Was {former price}")),
                PRICE + NAME + group("Was {former price}", text("", span(8, 60, "Was ")) + struck));

        String around = text("", span(8, 80, "From ") + span(170, 80, " today"));
        String between = text("font-weight='bold'", span(45, 80, "{Country of origin}"));
        assertSame(
                ALL + text("font-weight='bold'", span(8, 80, "From {Country of origin} today")),
                ALL + group("Origin", around + between));

        String dollar = text("font-size='20'", span(160, 110, "$"));
        assertSame(ALL, NAME + FORMER + group("${price}", dollar + text("font-size='40'", span(172, 110, "{price}"))));
        assertSame(ALL, NAME + FORMER + group("price", dollar + text("font-size='40'", span(172, 110, "9.99"))));
    }

    @Test
    public void aTextWithAStrokeOrAnEffectIsOneText() {
        String letters = span(8, 20, "{name}");
        assertSame(ALL, PRICE + FORMER + group("{name}", text("", letters) + text("stroke='black'", letters)));
        assertSame(ALL, PRICE + FORMER + group("name_2", text("", span(8, 20, "Organic milk"))));
    }

    @Test
    public void aPlaceWhereFigmaWrappedIsNoLineEnd() {
        assertSame(
                PRICE + NAME + text("", span(8, 60, "{former ") + span(8, 76, "price}")),
                PRICE + NAME + text("", span(8, 60, "{former pri") + span(8, 76, "ce}")));

        String wrapped = text("", span(8, 90, "Grown in ") + span(8, 106, "{Country of ") + span(8, 122, "origin}"));
        Rectangle corner = new Rectangle(0, 70, 150, 58);
        assertTrue(bounds(image(ALL + wrapped, PLAIN), corner, Color.BLACK).isEmpty());
        BufferedImage oneLine = image(ALL + text("", span(8, 90, "Grown in {Country of origin}")), OFFER);
        assertEquals(
                bounds(oneLine, corner, Color.BLACK).getSize(),
                bounds(image(ALL + wrapped, OFFER), corner, Color.BLACK).getSize());
    }

    @Test
    public void aLineEndOfTheDesignersIsKept() {
        for (String end : List.of(" &#10;", "&#x2028;", "&#13;&#10;")) {
            assertSame(ALL, PRICE + text("", span(8, 20, "{name}" + end) + span(8, 60, "{former price}")));
        }
        assertSame(ALL, PRICE + NAME + text("", span(8, 60, "{former price}&#10;") + span(8, 160, " &#10;")));
    }

    @Test
    public void aSampleOfTwoLinesGivesRoomForTwo() {
        String sample = text("id='name' font-size='24'", span(8, 24, "Organic whole ") + span(8, 52, "milk"));
        Rectangle ink = bounds(image(PRICE + sample, PLAIN), new Rectangle(296, 64), Color.BLACK);
        assertTrue(ink.toString(), ink.height > 40);
    }

    @Test
    public void aLayersNameSaysWhatItsTextIsASampleOf() {
        assertSame(
                ALL + text("", span(8, 80, "{Country of origin}")),
                ALL + text("id='{Country of origin}_2'", span(8, 80, "Spain")));
        assertSame(ALL + text("", span(8, 80, "Pack 6")), ALL + text("id='Pack 6_2'", span(8, 80, "Pack 6")));
    }

    @Test
    public void aFrameThatHoldsSeveralPlaceholdersIsTheBoxOfNone() {
        String content = "<rect width='296' height='128' fill='white'/>" + ALL + text("", span(8, 80, "Aisle 5"));
        assertSame(content, group("Offer", content));
        assertSame(content, group("Price", content));
    }

    @Test
    public void aSampleShowsItsAlignmentWhateverItsWidth() {
        String box = "<rect id='price box' x='140' y='60' width='148' height='60'/>";
        for (String sample : List.of(
                text("font-size='60'", span(96, 112, "{price}")),
                text("id='price' font-size='40'", span(264, 104, "9")))) {
            Rectangle ink = bounds(image(NAME + box + sample, PLAIN), new Rectangle(0, 50, 296, 78), Color.BLACK);
            assertEquals(sample, 288, ink.getMaxX(), 4);
        }
    }

    private static void assertSame(String expected, String elements) {
        for (String row : List.of(PLAIN, OFFER)) {
            assertArrayEquals(elements, pixels(image(expected, row)), pixels(image(elements, row)));
        }
    }

    private static BufferedImage image(String elements, String row) {
        return TestLabels.of("<g font-size='14'>" + elements + "</g>", PANEL).image(row);
    }

    private static String group(String name, String elements) {
        return "<g id='" + name + "'>\n" + elements + "</g>";
    }

    private static String text(String attributes, String spans) {
        return "<text " + attributes + " xml:space='preserve' style='white-space: pre' font-family='Roboto'"
                + " letter-spacing='0em'>" + spans + "</text>\n";
    }

    private static String span(int x, int y, String words) {
        return "<tspan x='" + x + "' y='" + y + "'>" + words + "</tspan>";
    }
}
