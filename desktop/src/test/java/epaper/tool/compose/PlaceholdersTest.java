package epaper.tool.compose;

import static epaper.tool.compose.Images.bounds;
import static epaper.tool.compose.Images.pixels;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.tool.io.BadInputException;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.List;
import org.junit.Test;

public class PlaceholdersTest {
    private static final String PANEL = "2in9";
    private static final String TEA = "7,Tea,1.29,EUR";
    private static final String NAME = "<text x='8' y='20' font-size='16'>{name}</text>";
    private static final String PRICE = "<text x='100' y='100' font-size='40'>{price}</text>";

    @Test
    public void aLayerIsHiddenByANoInAnyLanguageAndByWhatStandsForNothing() {
        String badge = PRICE + "<rect id='if-country-of-origin' y='30' width='20' height='20'/>";
        TestLabels labels = TestLabels.of(badge, PANEL);
        for (String cell : List.of("FALSCH", "FAUX", "нет", "否", "ei", "NULL", "-", "n/a", "0.00", "")) {
            assertEquals(cell, false, showsBadge(labels, cell));
        }
        assertTrue(showsBadge(labels, "WAHR"));

        TestLabels printing = TestLabels.of(badge + "<text x='40' y='20'>{country of origin}</text>", PANEL);
        assertTrue("German for egg", showsBadge(printing, "Ei"));
        assertEquals(false, showsBadge(printing, "No"));
    }

    @Test
    public void decimalsThatAreLeftOfASampleGetAWarning() {
        for (String price : List.of(
                PRICE + "<text x='260' y='85' font-size='20'>99</text>",
                PRICE + "<text x='260' y='100' font-size='20'>,–</text>",
                PRICE.replace("}", "}<tspan font-size='20' dy='-15'>,99</tspan>"))) {
            TestLabels labels = TestLabels.of(NAME + price, PANEL);
            labels.label(TEA);
            assertTrue(price, labels.warnings.toString().contains("its own decimals"));
        }
        TestLabels badge = TestLabels.of(NAME + PRICE + "<text x='8' y='100' font-size='20'>18</text>", PANEL);
        badge.label(TEA);
        assertEquals(List.of(), badge.warnings);
    }

    @Test
    public void spansFarApartStayApartAndNoFigureTouchesAPrice() {
        assertSameLabel(
                "<text x='8' y='60'>{sku}</text><text x='200' y='60'>{price}</text>",
                "<text y='60'><tspan x='8'>{sku}</tspan><tspan x='200'>{price}</tspan></text>");
        assertSameLabel("<text x='8' y='60'>{sku} {price}</text>", "<text x='8' y='60'>{sku}{price}</text>");
    }

    @Test
    public void aPlaceholderStandsWhereItsBaselineAndANestedDrawingPutIt() {
        assertSameLabel(PRICE, PRICE.replace("y='100'", "y='86' dominant-baseline='central'"));
        assertSameLabel(
                PRICE,
                "<svg x='60' y='40' width='236' height='80' viewBox='0 0 108 40'>"
                        + "<text x='15' y='30' font-size='20'>{price}</text></svg>");
    }

    @Test
    public void underliningAndCapitalsGetAWarningOnlyWhereTheyAreLost() {
        for (String style : List.of("text-decoration='underline'", "style='text-transform:uppercase'")) {
            TestLabels lost = TestLabels.of(PRICE + NAME.replace("<text", "<text " + style), PANEL);
            lost.label(TEA);
            assertTrue(style, lost.warnings.toString().contains("underlined or in a style of capitals"));

            TestLabels fixed = TestLabels.of(PRICE + NAME + "<text x='8' y='60' " + style + ">Fresh</text>", PANEL);
            fixed.label(TEA);
            assertEquals(List.of(), fixed.warnings);
        }
    }

    @Test
    public void aLostStyleIsNoticedWhereverInTheTextItIsSet() {
        for (String spans : List.of(
                "{name} <tspan text-decoration='underline'>{sku}</tspan>",
                "<tspan text-decoration='underline'><tspan text-decoration='none'>{name}</tspan></tspan>",
                "<tspan font-variant='small-caps'>{name}</tspan>",
                "<tspan style='text-transform:lowercase'>{name}</tspan>")) {
            TestLabels lost = TestLabels.of(PRICE + NAME.replace("{name}", spans), PANEL);
            lost.label(TEA);
            assertTrue(spans, lost.warnings.toString().contains("filled in without that"));
        }
    }

    @Test
    public void verticalWritingIsRefused() {
        String design = PRICE + NAME.replace("<text", "<text writing-mode='vertical-rl'");
        String message = assertThrows(
                        BadInputException.class,
                        () -> TestLabels.of(design, PANEL).label(TEA))
                .getMessage();
        assertTrue(message, message.contains("vertical writing"));
    }

    private static boolean showsBadge(TestLabels labels, String origin) {
        return !bounds(labels.image(TEA + ",,,,,,,," + origin), new Rectangle(0, 30, 20, 20), Color.BLACK)
                .isEmpty();
    }

    private static void assertSameLabel(String expected, String elements) {
        assertArrayEquals(
                elements,
                pixels(TestLabels.of(expected, PANEL).image(TEA)),
                pixels(TestLabels.of(elements, PANEL).image(TEA)));
    }
}
