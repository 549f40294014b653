package epaper.tool.picture;

import static epaper.tool.picture.PictureFiles.pixels;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.graphics.PixelFormat;
import epaper.tool.Project;
import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.raster.Container;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.Rule;
import org.junit.Test;

/** Kinds of file that users bring, and the decoders that stand in where the libraries fail them. */
public class FieldPicturesTest {
    @Rule
    public final PictureFiles files = new PictureFiles();

    @Test
    public void losslessWebpDecodesAsLibwebpDoes() throws Exception {
        Path decoded = files.getRoot().toPath().resolve("decoded.png");
        run("dwebp", path("webp-dual-1.webp"), "-o", decoded);
        assertSame(ImageIO.read(decoded.toFile()), Format.WEBP, field("webp-dual-1.webp"));
        assertEquals(0, files.levels(field("webp-arrow-sign.webp"), 41, 31)[15 * 41 + 20]);
        Random random = new Random(1);
        Path webp = files.getRoot().toPath().resolve("random.webp");
        for (int round = 0; round < 30; round++) {
            BufferedImage image = round % 6 == 5
                    ? ImageIO.read(Project.file("examples/pictures/photo.jpg").toFile())
                            .getSubimage(round, 60, 230, 170)
                    : randomImage(random, new int[] {2, 4, 16, 200, 5000}[round % 6], round % 2 == 0);
            ImageIO.write(image, "png", decoded.toFile());
            run("cwebp", "-z", round % 9, "-exact", decoded, "-o", webp);
            assertSame(image, Format.WEBP, Files.readAllBytes(webp));
        }
    }

    @Test
    public void gifsDecodeAsTheyWereWritten() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 12; round++) {
            BufferedImage image = randomImage(random, new int[] {2, 3, 17, 250}[round % 4], false);
            ByteArrayOutputStream gif = new ByteArrayOutputStream();
            ImageIO.write(image, "gif", gif);
            assertSame(ImageIO.read(files.write(gif.toByteArray()).toFile()), Format.GIF, gif.toByteArray());
        }
        for (String name : new String[] {"gif-clear-double.gif", "gif-clear-twice.gif"}) {
            int[] triangle = files.levels(field(name), 16, 16);
            for (int at = 0; at < triangle.length; at++) {
                assertTrue(name, at % 16 == at / 16 || (triangle[at] == 0) == (at % 16 > at / 16));
            }
        }
        assertEquals(0.85, paperShare(load("gif-gifsicle-1.gif", Tones.AUTO)), 0.1);
    }

    @Test
    public void pdfTiffAndSvgzAreRead() throws IOException {
        int[] disc = files.levels(field("sign.svgz"), 200, 100);
        assertEquals(1 - Math.PI * 45 * 45 / 20_000, paperShare(disc), 0.01);
        assertEquals(paperShare(disc), paperShare(files.levels(field("sign.pdf"), 200, 100)), 0.01);
        assertSame(ImageIO.read(path("sign.tiff").toFile()), Format.TIFF, field("sign.tiff"));
        byte[] padded =
                PictureFiles.join("\uFEFF\r\n".getBytes(StandardCharsets.UTF_8), field("sign.pdf"), new byte[4096]);
        assertArrayEquals(files.levels(field("sign.pdf"), 200, 100), files.levels(padded, 200, 100));
        for (String name : new String[] {"sign.pdf", "sign.tiff", "sign.svgz"}) {
            files.assertRefused("damaged", Arrays.copyOf(field(name), field(name).length * 2 / 3));
        }
    }

    @Test
    public void aPdfsPageIsTurnedAsItSaysAndFurtherPagesAreMentioned() throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(30, 60));
            page.setRotation(90);
            document.addPage(page);
            document.addPage(new PDPage());
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.addRect(0, 0, 30, 30);
                content.fill();
            }
            document.save(pdf);
        }
        assertArrayEquals(pixels(40, 20, (x, y) -> x < 20 ? 0 : 255), files.levels(pdf.toByteArray(), 40, 20));
        assertTrue(files.warnings.toString(), files.warnings.get(0).contains("2 pages"));
    }

    @Test
    public void aPdfsGreysKeepTheirPlacesUnderAnRgbProfileAndDamageIsMentioned() throws IOException {
        int[] expected = pixels(24, 12, (x, y) -> x * y % 5 == 0 ? 0 : 255);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            BufferedImage greys = new BufferedImage(24, 12, BufferedImage.TYPE_BYTE_GRAY);
            greys.getRaster().setPixels(0, 0, 24, 12, expected);
            PDImageXObject image = LosslessFactory.createFromImage(document, greys);
            byte[] rgb = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
            COSStream profile = new PDStream(document, new ByteArrayInputStream(rgb)).getCOSObject();
            profile.setInt(COSName.N, 1);
            image.getCOSObject().setItem(COSName.COLORSPACE, new COSArray(List.of(COSName.ICCBASED, profile)));
            document.addPage(new PDPage(new PDRectangle(18, 9)));
            try (PDPageContentStream content = new PDPageContentStream(document, document.getPage(0))) {
                content.drawImage(image, 0, 0, 18, 9);
            }
            document.save(saved, CompressParameters.NO_COMPRESSION);
        }
        byte[] pdf = saved.toByteArray();
        assertArrayEquals(expected, files.levels(pdf, 24, 12));
        assertEquals(List.of(), files.warnings);

        pdf[saved.toString(StandardCharsets.ISO_8859_1).indexOf("endstream") - 12] ^= 1;
        files.levels(pdf, 24, 12);
        assertTrue(files.warnings.toString(), files.warnings.toString().contains("has damaged data"));
    }

    /** Which of the two it is depends on the computer's fonts. */
    @Test
    public void aBoldFontThatAPdfDoesNotHoldIsBoldOrMentioned() throws IOException {
        double regularInk = 1 - paperShare(letterIn(Standard14Fonts.FontName.HELVETICA));
        assertEquals(List.of(), files.warnings);
        double boldInk = 1 - paperShare(letterIn(Standard14Fonts.FontName.HELVETICA_BOLD));
        assertEquals(boldInk < 1.2 * regularInk, files.warnings.toString().contains("'Helvetica-Bold'"));
    }

    private int[] letterIn(Standard14Fonts.FontName font) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(100, 100));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.beginText();
                content.setFont(new PDType1Font(font), 100);
                content.showText("H");
                content.endText();
            }
            document.save(pdf);
        }
        return files.levels(pdf.toByteArray(), 100, 100);
    }

    @Test
    public void aHoleInAPdfsPhotoIsMentioned() throws IOException {
        byte[] whole = PictureFiles.fixture("colour.jpg");
        files.levels(withPhoto(whole), 24, 12);
        assertEquals(List.of(), files.warnings);
        byte[] holed = PictureFiles.join(Arrays.copyOf(whole, whole.length - 8), new byte[] {-1, (byte) 0xd9});
        files.levels(withPhoto(holed), 24, 12);
        assertTrue(files.warnings.toString(), files.warnings.toString().contains("has damaged data"));
    }

    private static byte[] withPhoto(byte[] jpeg) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage(new PDRectangle(18, 9)));
            try (PDPageContentStream content = new PDPageContentStream(document, document.getPage(0))) {
                content.drawImage(PDImageXObject.createFromByteArray(document, jpeg, "photo"), 0, 0, 18, 9);
            }
            document.save(saved);
        }
        return saved.toByteArray();
    }

    @Test
    public void aTiffOfFractionsOrThirtyTwoBitsIsRead() throws IOException {
        int[] expected = pixels(8, 4, (x, y) -> x < y ? 0 : 255);
        for (int type : new int[] {DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_INT}) {
            ColorModel model = new ComponentColorModel(
                    ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, ColorModel.OPAQUE, type);
            WritableRaster raster = model.createCompatibleWritableRaster(8, 4);
            int white = type == DataBuffer.TYPE_FLOAT ? 1 : -1;
            raster.setPixels(
                    0,
                    0,
                    8,
                    4,
                    Arrays.stream(expected).map(grey -> grey / 255 * white).toArray());
            assertArrayEquals(expected, files.levels(tiff(model, raster), 8, 4));
        }
    }

    @Test
    public void aTiffsGreysKeepTheirValuesWhenAlphaIsMultipliedIn() throws IOException {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), true, true, ColorModel.TRANSLUCENT, DataBuffer.TYPE_BYTE);
        WritableRaster raster = model.createCompatibleWritableRaster(3, 1);
        raster.setPixels(0, 0, 3, 1, new int[] {85, 255, 85, 170, 0, 0});
        assertArrayEquals(new int[] {85, 170, 255}, files.levels(tiff(model, raster), 3, 1));
    }

    @Test
    public void aFlatPosterThatPacksVeryTightlyIsNoDamagedTiff() throws IOException {
        BufferedImage poster = new BufferedImage(20_000, 200, BufferedImage.TYPE_BYTE_BINARY);
        poster.getGraphics().fillRect(0, 0, 20_000, 100);
        byte[] tiff = tiff(poster.getColorModel(), poster.getRaster());
        assertTrue(tiff.length + " bytes", tiff.length < 20_000 * 200 / 512);
        assertArrayEquals(pixels(200, 2, (x, y) -> y == 0 ? 255 : 0), files.levels(tiff, 200, 2));
    }

    /** The JDK writes it, and another library reads it. */
    private static byte[] tiff(ColorModel model, WritableRaster raster) throws IOException {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("tiff");
        ImageWriter writer = writers.next();
        while (!writer.getClass().getModule().equals(ImageIO.class.getModule())) {
            writer = writers.next();
        }
        ByteArrayOutputStream tiff = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(tiff)) {
            writer.setOutput(out);
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType(model.getPixelSize() == 1 ? "CCITT T.6" : "ZLib");
            BufferedImage image = new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return tiff.toByteArray();
    }

    @Test
    public void aScreenshotHasACleanGroundAndAllSixLines() throws IOException {
        for (String theme : new String[] {"light", "dark"}) {
            int[] glass = load("screenshot-" + theme + ".png", Tones.AUTO);
            int ground = theme.equals("light") ? 255 : 0;
            long[] marks = IntStream.range(0, 200)
                    .mapToLong(y -> Arrays.stream(glass, y * 200, y * 200 + 200)
                            .filter(grey -> grey != ground)
                            .count())
                    .toArray();
            assertEquals(
                    6,
                    IntStream.range(2, 200)
                            .filter(y -> marks[y] > 0 && marks[y - 1] + marks[y - 2] == 0)
                            .count());
            assertTrue(Arrays.stream(marks).sum() > 2000);
        }
    }

    @Test
    public void aWhiteStrokeOnAColouredBarStandsClearOfItsDots() throws IOException {
        int[] glass = load(PictureFiles.pgm(200, 200, (x, y) -> y == 100 ? 255 : 110), Tones.AUTO);
        assertArrayEquals(pixels(200, 5, (x, y) -> y == 2 ? 255 : 0), Arrays.copyOfRange(glass, 98 * 200, 103 * 200));
        assertTrue(Arrays.stream(glass, 0, 50 * 200).anyMatch(grey -> grey == 255));
    }

    @Test
    public void aPhotoIsStillDiffused() throws IOException {
        byte[] photo = Files.readAllBytes(Project.file("examples/pictures/photo.jpg"));
        assertArrayEquals(load(photo, Tones.of(Dither.DIFFUSION)), load(photo, Tones.AUTO));
    }

    @Test
    public void gammaAndThresholdMoveTheTones() throws IOException {
        assertEquals(0.502, paperShare(load("grey-128.png", Tones.AUTO)), 0.005);
        assertEquals(0.216, paperShare(load("grey-128.png", new Tones(null, Tones.MIDDLE, true))), 0.005);
        assertEquals(0.051, paperShare(load("grey-64.png", new Tones(null, Tones.MIDDLE, true))), 0.005);
        assertEquals(1, paperShare(load("grey-64.png", new Tones(Dither.NONE, 64, false))), 0);
        assertEquals(0, paperShare(load("grey-64.png", new Tones(Dither.NONE, 65, false))), 0);
        load("logo-orange.svg", Tones.of(Dither.NONE));
        assertTrue(files.warnings.toString(), files.warnings.get(0).contains("blank"));
    }

    private static BufferedImage randomImage(Random random, int colours, boolean alpha) {
        int[] palette = random.ints(colours)
                .map(argb -> alpha ? argb : argb | 0xff000000)
                .toArray();
        BufferedImage image =
                new BufferedImage(1 + random.nextInt(150), 1 + random.nextInt(150), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int near = image.getRGB(Math.max(0, x - random.nextInt(3)), Math.max(0, y - 1));
                image.setRGB(x, y, y == 0 || random.nextInt(4) == 0 ? palette[random.nextInt(colours)] : near);
            }
        }
        return image;
    }

    private void assertSame(BufferedImage wanted, Format format, byte[] file) {
        BufferedImage decoded =
                Container.check(format, file, files.warnings::add).decode(Channel.LUMA);
        int width = wanted.getWidth();
        assertArrayEquals(
                wanted.getRGB(0, 0, width, wanted.getHeight(), null, 0, width),
                decoded.getRGB(0, 0, decoded.getWidth(), decoded.getHeight(), null, 0, width));
    }

    private int[] load(String name, Tones tones) throws IOException {
        return load(field(name), tones);
    }

    private int[] load(byte[] file, Tones tones) throws IOException {
        return pixels(files.load(file, 200, 200, new PictureSettings(Fit.FIT, null, tones, PixelFormat.MONO, null)));
    }

    private static double paperShare(int[] pixels) {
        return Arrays.stream(pixels).average().orElseThrow() / 255;
    }

    private static Path path(String name) {
        return Project.file("desktop/src/test/pictures/field/" + name);
    }

    private static byte[] field(String name) throws IOException {
        return Files.readAllBytes(path(name));
    }

    private static void run(Object... words) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Arrays.stream(words).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes());
        assertEquals(printed, 0, process.waitFor());
    }
}
