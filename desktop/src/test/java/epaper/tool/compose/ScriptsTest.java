package epaper.tool.compose;

import static epaper.tool.compose.Images.bounds;
import static epaper.tool.compose.Images.pixels;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.management.ThreadMXBean;
import epaper.tool.text.FontChooser;
import epaper.tool.text.ShapedLine;
import epaper.tool.text.TextStyle;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.text.Bidi;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;

public class ScriptsTest {
    private static final Rectangle NAME_BAND = new Rectangle(0, 0, 296, 34);

    @Test
    public void namesAreWhatTheJdksOwnLayoutDraws() {
        Map<String, String> families = Map.of(
                "山の緑茶", "Noto Sans CJK JP",
                "ข้าวหอมมะลิ", "Noto Sans Thai",
                "زيتون", "Noto Sans Arabic",
                "חלבון", "Noto Sans Hebrew",
                "शुद्धिकृत", "Noto Sans Devanagari",
                "Nước mắm", "Noto Sans");
        TestLabels labels = TestLabels.of(
                "<rect id='price' x='150' y='90' width='140' height='38'/>"
                        + "<rect id='box' x='10' y='5' width='280' height='80'/>"
                        + "<text x='10' y='60' font-size='44'>{name}</text>",
                "2in9");
        families.forEach((name, family) -> {
            BufferedImage expected = new BufferedImage(400, 120, BufferedImage.TYPE_BYTE_BINARY);
            Graphics2D graphics = expected.createGraphics();
            graphics.fillRect(0, 0, 400, 120);
            graphics.setColor(Color.BLACK);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            new TextLayout(name, new Font(family, Font.PLAIN, 44), graphics.getFontRenderContext())
                    .draw(graphics, 20, 80);
            BufferedImage shown = labels.image("1," + name + ",280,JPY");
            Rectangle wanted = bounds(expected, new Rectangle(400, 120), Color.BLACK);
            Rectangle ink = bounds(shown, new Rectangle(296, 90), Color.BLACK);
            assertEquals(name, wanted.width, ink.width, 3);
            int strays = strays(shown, ink, expected, wanted) + strays(expected, wanted, shown, ink);
            assertTrue(name + ": " + strays, strays < 20);
        });
    }

    @Test
    public void theBuiltInLayoutKeepsItsPricesAndSetsHebrewToTheRight() {
        TestLabels labels = new TestLabels(null, "2in9");
        BufferedImage hebrew = labels.image("1,חלב,6.90,ILS,7.90,,500 ml,2048173000012");
        BufferedImage latin = labels.image("1,Milk,6.90,ILS,7.90,,500 ml,2048173000012");
        Rectangle below = new Rectangle(0, 34, 296, 94);
        assertArrayEquals(pixels(latin, below), pixels(hebrew, below));
        assertTrue(bounds(hebrew, NAME_BAND, Color.BLACK).x > 200);
        assertEquals(List.of(), labels.warnings);
    }

    @Test
    public void linesEndWhereTheLanguageAllows() {
        assertEquals(List.of("ข้าว", "หอม", "มะลิ"), Paragraph.words("ข้าวหอมมะลิ"));
        assertEquals(List.of("豆", "腐、", "三", "個"), Paragraph.words("豆腐、三個"));
        assertEquals(List.of("현미 ", "녹차"), Paragraph.words("현미 녹차"));
        assertEquals(List.of("Nước ", "mắm"), Paragraph.words("Nước mắm"));
    }

    @Test
    public void figuresKeepTheirOrderOnALaterLine() {
        String first = "Cola كولا ";
        String second = "6 × 330 مل";
        Bidi whole = new Bidi(first + second, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String marked = Paragraph.withContext(List.of(first.strip(), second)).get(1);
        Bidi line = new Bidi(marked, Bidi.DIRECTION_LEFT_TO_RIGHT);
        for (int i = 0; i < second.length(); i++) {
            assertEquals(whole.getLevelAt(first.length() + i), line.getLevelAt(marked.indexOf(second) + i));
        }
    }

    @Test
    public void wordsAndSignsBesideThePriceAreNoBoxes() {
        // Boxes would look the same for any two words of one length.
        for (String template : Arrays.asList(null, "shelf")) {
            TestLabels labels = new TestLabels(template, "2in9");
            assertFalse(Arrays.equals(
                    pixels(labels.image("1,Tea,280,JPY,350,特価")), pixels(labels.image("1,Tea,280,JPY,350,新品"))));
            assertFalse(Arrays.equals(pixels(labels.image("1,ชา,28.50,THB")), pixels(labels.image("1,ชา,28.50,AMD"))));
            assertEquals(List.of(), labels.warnings);
        }
    }

    @Test
    public void aScriptThatNoFontHasIsRefusedByName() {
        TestLabels labels = new TestLabels(null, "2in9");
        String khitan = Character.toString(0x18B00);
        String message = assertThrows(UnfitProductException.class, () -> labels.label("1," + khitan + ",1.00,EUR"))
                .getMessage();
        assertTrue(message, message.contains("U+18B00); install a font for its script") && message.contains("--font"));

        String garay = Character.toString(0x10D50);
        assertThrows(UnfitProductException.class, () -> labels.label("1," + garay + ",1.00,EUR"));
    }

    @Test
    public void theAdviceNamesAFontThatHasTheCharacter() {
        Pattern advice = Pattern.compile("install (.+) \\(on Debian");
        "山ーカ현１ㄅขزחशཀ⠁ក".codePoints().forEach(character -> {
            Matcher named = advice.matcher(FontChooser.advice(character));
            assertTrue(FontChooser.advice(character), named.find());
            String family = named.group(1).replace("CJK", "CJK JP");
            Font font = new Font(family, Font.PLAIN, 12);
            assertEquals(family, font.getFamily());
            assertTrue(family, font.canDisplay(character));
        });
    }

    @Test
    public void measuringAWordMakesNoOutlinesAndFindsTheirBounds() {
        FontChooser fonts = new FontChooser(List.of());
        TextStyle style = new TextStyle(List.of("Inter"), TextStyle.BOLD, 20);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (String words :
                List.of("Grüne Äpfel, jung", "鹹檸檬 蘇打餅乾", "ข้าวกล้องญี่ปุ่น", "زَيْتُون بِكْر", "शुद्धिकृत घी")) {
            Rectangle2D outline = new ShapedLine(words, style, fonts).outline().getBounds2D();
            Rectangle2D ink = new ShapedLine(words, style, fonts).ink();
            assertArrayEquals(words, edges(outline), edges(ink), 1e-4);

            long start = threads.getCurrentThreadAllocatedBytes();
            ShapedLine line = new ShapedLine(words, style, fonts);
            assertEquals(ink, line.ink());
            long measured = threads.getCurrentThreadAllocatedBytes();
            assertEquals(outline, line.outline().getBounds2D());
            long outlined = threads.getCurrentThreadAllocatedBytes();
            assertTrue(words, measured - start < outlined - measured);
        }
    }

    private static double[] edges(Rectangle2D box) {
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    }

    /** Counts the ink of one picture that has none near it in the other. */
    private static int strays(BufferedImage one, Rectangle inOne, BufferedImage other, Rectangle inOther) {
        int count = 0;
        for (int y = 0; y < inOne.height; y++) {
            for (int x = 0; x < inOne.width; x++) {
                Rectangle near = new Rectangle(inOther.x + x - 2, inOther.y + y - 2, 5, 5)
                        .intersection(new Rectangle(other.getWidth(), other.getHeight()));
                boolean inked = one.getRGB(inOne.x + x, inOne.y + y) == Color.BLACK.getRGB();
                count += inked && bounds(other, near, Color.BLACK).isEmpty() ? 1 : 0;
            }
        }
        return count;
    }
}
