package epaper.tool.picture;

import static epaper.tool.picture.PictureFiles.pixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.junit.Rule;
import org.junit.Test;

public class BitmapsInDrawingsTest {
    private static final int SIDE = 24;
    private static final int SHRINK = 8;

    /** A quarter of each pixel on the panel is ink, in lines that miss its corner and its middle. */
    private static final IntBinaryOperator THIN_LINES = (x, y) -> x % SHRINK == 1 || x % SHRINK == 2 ? 0 : 255;

    @Rule
    public final PictureFiles files = new PictureFiles();

    @Test
    public void thinLinesSurviveInAnSvg() throws IOException {
        assertDrawn((x, y) -> 170, image("width='24' height='24'", SIDE * SHRINK, THIN_LINES));
    }

    @Test
    public void thinLinesSurviveInAPdf() throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(SIDE, SIDE));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawImage(
                        LosslessFactory.createFromImage(document, grey(SIDE * SHRINK, THIN_LINES)), 0, 0, SIDE, SIDE);
            }
            document.save(pdf);
        }
        assertArrayEquals(pixels(SIDE, SIDE, (x, y) -> 170), files.levels(pdf.toByteArray(), SIDE, SIDE));
    }

    @Test
    public void aWatermarkIsAsPaleAsItsOpacitySays() throws IOException {
        String size = "width='24' height='24'";
        assertDrawn((x, y) -> 170, image(size + " opacity='0.33'", SIDE, (x, y) -> 0));
        assertDrawn((x, y) -> 170, "<g opacity='0.33'>" + image(size, SIDE, (x, y) -> 0) + "</g>");
    }

    @Test
    public void aLogoFromFigmaHasNoFrameAndTurnsWithItsShape() throws IOException {
        String logo = "<defs><pattern id='p' patternContentUnits='objectBoundingBox' width='1' height='1'>"
                + "<use href='#i' transform='scale(0.0625)'/></pattern>"
                + image("id='i' width='16' height='16'", 16, (x, y) -> x < 8 ? 0 : 255) + "</defs>";
        assertDrawn(
                (x, y) -> x >= 4 && x < 20 && y >= 4 && y < 12 ? 0 : 255,
                logo + "<rect x='4' y='4' width='16' height='16' transform='rotate(90 12 12)' fill='url(#p)'/>");
        assertDrawn(
                (x, y) -> 255,
                logo.replaceFirst("<image.*?/>", image("id='i' width='16' height='16'", 16, (x, y) -> 255))
                        + "<rect x='3.3' y='3.3' width='15.2' height='15.2' fill='url(#p)'/>");
    }

    private void assertDrawn(IntBinaryOperator expected, String content) throws IOException {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>" + content + "</svg>";
        assertArrayEquals(pixels(SIDE, SIDE, expected), files.levels(svg.getBytes(UTF_8), SIDE, SIDE));
        assertEquals(
                List.of(),
                files.warnings.stream().filter(each -> !each.contains("blank")).toList());
    }

    private static String image(String attributes, int side, IntBinaryOperator grey) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(grey(side, grey), "png", png);
        return "<image " + attributes + " href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "'/>";
    }

    private static BufferedImage grey(int side, IntBinaryOperator grey) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, side, side, pixels(side, side, grey));
        return image;
    }
}
