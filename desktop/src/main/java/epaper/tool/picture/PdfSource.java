package epaper.tool.picture;

import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.Limits;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.pixels.VectorSource;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDSimpleFont;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** The first page of a PDF. */
final class PdfSource extends VectorSource {
    /** Held here, since a logger that is collected forgets its level. */
    private static final List<Logger> LIBRARY_LOGS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private static final Set<String> PAINTING =
            Set.of("f", "F", "f*", "B", "B*", "b", "b*", "S", "s", "sh", "Do", "BI", "Tj", "TJ", "'", "\"");
    private static final int END_MARK_WITHIN = 2048;
    private static final int SAMPLES_PER_PIXEL = 4;
    private static final double PIXELS_PER_POINT = 96 / 72.0;

    private final PDDocument document;
    private final Consumer<String> warnings;

    /** Warnings are in words that follow the file's name. The document is all in memory, and needs no closing. */
    PdfSource(byte[] bytes, Consumer<String> warnings) {
        super(new Deadline("a PDF"));
        this.warnings = warnings;
        LIBRARY_LOGS.forEach(log -> log.setLevel(Level.OFF));
        // The reader repairs a file that is cut short, and shows what is left of it.
        int end = bytes.length;
        while (bytes[end - 1] == 0) {
            end--;
        }
        int tail = Math.min(end, END_MARK_WITHIN);
        if (!new String(bytes, end - tail, tail, StandardCharsets.ISO_8859_1).contains("%%EOF")) {
            throw UnusablePictureException.cutShort(Format.PDF);
        }
        document = deadline.run(() -> open(bytes));
        if (document.getNumberOfPages() > 1) {
            warnings.accept("has " + document.getNumberOfPages() + " pages, and only the first is used");
        }
    }

    private PDDocument open(byte[] bytes) {
        try {
            PDDocument opened = Loader.loadPDF(bytes);
            if (opened.getNumberOfPages() == 0 || !(side(opened, true) > 0 && side(opened, false) > 0)) {
                throw UnusablePictureException.damaged(Format.PDF, "it has no page");
            }
            PdfParts.check(opened.getPage(0), warnings);
            return opened;
        } catch (InvalidPasswordException e) {
            throw new UnusablePictureException("is a PDF with a password; save it without one");
        } catch (IOException e) {
            throw UnusablePictureException.lostData(Format.PDF);
        }
    }

    private static double side(PDDocument document, boolean across) {
        PDPage page = document.getPage(0);
        boolean upright = page.getRotation() % 180 == 0;
        return PIXELS_PER_POINT
                * (across == upright
                        ? page.getCropBox().getWidth()
                        : page.getCropBox().getHeight());
    }

    @Override
    public double width() {
        return side(document, true);
    }

    @Override
    public double height() {
        return side(document, false);
    }

    @Override
    protected void draw(Graphics2D graphics) throws IOException {
        PDFRenderer renderer = new PDFRenderer(document) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                return new Drawer(parameters);
            }
        };
        renderer.setSubsamplingAllowed(true);
        // On white, letters in a blend mode such as Screen would vanish. Viewers blend first, and add the paper last.
        graphics.setBackground(new Color(0, true));
        renderer.renderPageToGraphics(0, graphics, (float) PIXELS_PER_POINT);
    }

    /** The library brings one font, like regular Helvetica, and uses it for any that the computer lacks. */
    private static boolean hasPlainStandIn(PDFont font) throws IOException {
        return font instanceof PDSimpleFont simple
                && "LiberationSans".equals(simple.getFontBoxFont().getName())
                && !font.getName().matches("Helvetica|Arial(MT)?");
    }

    /** Says what the library would only write to its log. */
    private final class Drawer extends PageDrawer {
        /** Whether the group being drawn should blend with what lies under it, which the library cannot give it. */
        private boolean lacksGround;

        /** Whether a pattern's tile is being drawn, where the library may misplace a soft mask. */
        private boolean inPattern;

        Drawer(PageDrawerParameters parameters) throws IOException {
            super(parameters);
        }

        @Override
        protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
            Deadline.stopIfLate();
            if (!PAINTING.contains(operator.getName())) {
                super.processOperator(operator, operands);
                return;
            }
            PDGraphicsState state = getGraphicsState();
            if (state.getSoftMask() != null && (inPattern || !PdfMasks.isDrawnRightly(state))) {
                warnOf("a soft mask");
            }
            if (lacksGround && state.getBlendMode() != BlendMode.NORMAL) {
                warnOf("a blend mode in a translucent group");
            }
            boolean outer = inPattern;
            inPattern |= !operator.getName().equals("Do")
                    && (state.getNonStrokingColor().isPattern()
                            || state.getStrokingColor().isPattern());
            try {
                super.processOperator(operator, operands);
            } finally {
                inPattern = outer;
            }
        }

        /** A group that has no effect of its own is drawn in place, so that a highlighter in it hides no letters. */
        @Override
        public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
            PDGraphicsState state = getGraphicsState();
            boolean isolated = group.getGroup().isIsolated();
            if (!isolated
                    && state.getSoftMask() == null
                    && state.getBlendMode() == BlendMode.NORMAL
                    && state.getNonStrokeAlphaConstant() == 1
                    && state.getAlphaConstant() == 1) {
                showForm(group);
                return;
            }
            boolean outer = lacksGround;
            lacksGround = !isolated && state.getBlendMode() == BlendMode.NORMAL;
            try {
                super.showTransparencyGroup(group);
            } finally {
                lacksGround = outer;
            }
        }

        private void warnOf(String effect) {
            warnings.accept("has " + effect + " that may hide or show the wrong parts; check it, or export it as PNG");
        }

        @Override
        protected void operatorException(Operator operator, List<COSBase> operands, IOException cause) {
            warnings.accept("has a part that cannot be drawn ("
                    + UnusablePictureException.shortened(String.valueOf(cause.getMessage())) + "); export it as PNG");
        }

        @Override
        public void drawImage(PDImage image) throws IOException {
            Limits.checkPixels(Format.PDF, image.getWidth(), image.getHeight());
            if (image.isStencil() && getGraphicsState().getSoftMask() != null) {
                warnOf("a soft mask");
            }
            super.drawImage(image);
        }

        /** The library would read one pixel of a bitmap for each that it draws, and lose thin strokes. */
        @Override
        protected int getSubsampling(PDImage image, AffineTransform place) {
            double pixels = (double) image.getWidth() * image.getHeight();
            int forMemory = (int) Math.ceil(Math.sqrt(pixels / Limits.COPIED_PIXELS));
            return Math.max(Math.max(1, forMemory), super.getSubsampling(image, place) / SAMPLES_PER_PIXEL);
        }

        @Override
        protected void showFontGlyph(Matrix place, PDFont font, int code, Vector advance) throws IOException {
            if (font.isDamaged() || !(font.isEmbedded() || font.isStandard14())) {
                warnings.accept(
                        "does not hold its font '" + UnusablePictureException.shortened(String.valueOf(font.getName()))
                                + "', so letters may differ or be missing; export it with its fonts");
            } else if (!font.isEmbedded() && hasPlainStandIn(font)) {
                warnings.accept("does not hold its font '" + font.getName() + "', and plain letters stand in for it;"
                        + " install the Liberation fonts, or export it with its fonts");
            }
            super.showFontGlyph(place, font, code, advance);
        }
    }
}
