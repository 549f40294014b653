package epaper.tool.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** Soft masks and blend modes, on a page of 30 x 30 points. The greys expected are the PDF standard's. */
public class PdfTransparencyTest {
    private static final int SIDE = 30;
    private static final int MIDDLE = SIDE * SIDE / 2 + SIDE / 2;
    private static final String PAGE = " 0 0 30 30 re f ";
    private static final String WHOLE = "0 0 30 30";
    private static final String CORNER = "0 0 20 20";
    private static final String INVERTED = "/TR<</FunctionType 2/N 1/Domain[0 1]/C0[1]/C1[0]>>";
    private static final String HIGHLIGHTER = "/Multiply gs .7 g" + PAGE;

    @Rule
    public final PictureFiles files = new PictureFiles();

    @Test
    public void aHighlighterHidesNothingUnlessItsGroupIsIsolated() throws IOException {
        assertDrawn(0, pdf(PAGE + "/Group Do", "", WHOLE, "", HIGHLIGHTER));
        assertDrawn(170, pdf(PAGE + "/Group Do", "", WHOLE, "/I true", HIGHLIGHTER));
        assertWarns("blend mode", pdf(PAGE + "/Faded gs /Group Do", "", WHOLE, "", HIGHLIGHTER));
    }

    @Test
    public void aTranslucentGroupFadesAsAWhole() throws IOException {
        assertDrawn(170, pdf("/Faded gs /Group Do", "", WHOLE, "", PAGE + PAGE));
    }

    @Test
    public void nothingBlendsWithBarePaper() throws IOException {
        assertDrawn(0, pdf("/Screen gs" + PAGE, "", WHOLE, "", ""));
    }

    @Test
    public void usualMasksAreDrawnWithoutAWord() throws IOException {
        assertDrawn(170, masked(PAGE, "", CORNER));
        assertDrawn(170, masked(PAGE, "/BC[0]/TR/Identity", CORNER));
        assertDrawn(170, masked(PAGE, "/BC[]", CORNER));
        assertDrawn(170, masked(PAGE, "/BC[1]", WHOLE));
        assertDrawn(85, masked(PAGE, INVERTED, WHOLE));
    }

    @Test
    public void masksThatComeOutWrongAreMentioned() throws IOException {
        for (byte[] pdf : List.of(
                masked(PAGE, INVERTED, CORNER),
                masked(PAGE, "/BC[1]", CORNER),
                masked("25 0 5 30 re W n" + PAGE, "", CORNER),
                masked("30 0 0 30 0 0 cm BI /W 1 /H 1 /IM true /F /AHx ID 00> EI", "", WHOLE),
                pdf("/Pattern cs /Tile scn" + PAGE, "", WHOLE, "", "1 g" + PAGE))) {
            assertWarns("soft mask", pdf);
        }
    }

    private void assertDrawn(int grey, byte[] pdf) throws IOException {
        assertEquals(grey, files.levels(pdf, SIDE, SIDE)[MIDDLE]);
        files.warnings.removeIf(warning -> warning.contains("blank"));
        assertEquals(List.of(), files.warnings);
    }

    private void assertWarns(String words, byte[] pdf) throws IOException {
        files.levels(pdf, SIDE, SIDE);
        assertTrue(files.warnings.toString(), files.warnings.toString().contains(words));
    }

    /** The mask lets a third through. */
    private static byte[] masked(String content, String maskKeys, String area) {
        return pdf("/Mask gs " + content, maskKeys, area, "", ".33 g" + PAGE);
    }

    /** The one group serves as the mask too. The reader finds the objects without a table. */
    private static byte[] pdf(String content, String maskKeys, String area, String groupKeys, String group) {
        String states = "/ExtGState<</Multiply<</BM/Multiply>>/Screen<</BM/Screen>>/Faded<</ca .33>>"
                + "/Mask<</SMask<</S/Luminosity/G 5 0 R" + maskKeys + ">>>>>>";
        List<String> objects = List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[" + WHOLE + "]/Contents 4 0 R/Resources 6 0 R>>",
                stream("", content),
                stream(
                        "/Subtype/Form/Resources 6 0 R/BBox[" + area + "]/Group<</S/Transparency/CS/DeviceGray"
                                + groupKeys + ">>",
                        group),
                "<<" + states + "/XObject<</Group 5 0 R>>/Pattern<</Tile 7 0 R>>>>",
                stream(
                        "/PatternType 1/PaintType 1/TilingType 1/XStep 30/YStep 30/Resources 6 0 R/BBox[" + WHOLE + "]",
                        "/Mask gs 0 g" + PAGE));
        StringBuilder pdf = new StringBuilder("%PDF-1.5\n");
        for (int i = 0; i < objects.size(); i++) {
            pdf.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        return pdf.append("trailer<</Root 1 0 R>>\n%%EOF\n").toString().getBytes(ISO_8859_1);
    }

    private static String stream(String keys, String content) {
        return "<<" + keys + "/Length " + content.length() + ">>stream\n" + content + "\nendstream";
    }
}
