package epaper.tool.template;

import epaper.graphics.Align;
import epaper.graphics.Rotation;
import epaper.graphics.Shade;
import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.GreyImage;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.Dom;
import epaper.tool.picture.svg.SvgFonts;
import epaper.tool.picture.svg.SvgGeometry;
import epaper.tool.picture.svg.SvgLine;
import epaper.tool.picture.svg.SvgPaints;
import epaper.tool.text.FontChooser;
import epaper.tool.text.ShapedLine;
import epaper.tool.text.TextStyle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Reads the wording, style and position of a template's texts. */
final class TextDrafts {
    /** In quarter turns. */
    private static final double NEARLY_LEVEL = 0.005;

    private static final double LINE_EMS = 1.25;
    private static final double USUAL_LETTER_EMS = 0.5;
    private static final int HALF = GreyImage.PAPER / 2;

    private final Rectangle2D page;
    private final AffineTransform toPixels;
    private final FontChooser fonts;
    private final Consumer<String> warnings;

    TextDrafts(Rectangle2D page, AffineTransform toPixels, FontChooser fonts, Consumer<String> warnings) {
        this.warnings = warnings;
        this.page = page;
        this.toPixels = toPixels;
        this.fonts = fonts;
    }

    /** Returns the words of some lines of a text, or the placeholder that the text is a sample of. */
    static Wording wordingOf(Element text, List<SvgLine> lines) {
        return Names.sampleOf(text)
                .orElseGet(() -> new Wording(paragraphs(text, lines).stream()
                        .map(paragraph -> paragraph.stream().map(SvgLine::text).collect(Collectors.joining()))
                        .collect(Collectors.joining("\n"))));
    }

    /** Editors save where they wrapped a text, even within a placeholder. That is no line end of the designer's. */
    static List<List<SvgLine>> paragraphs(Element text, List<SvgLine> lines) {
        boolean inOnePiece = isFlowed(text) || Names.sampleOf(text).isPresent();
        List<List<SvgLine>> paragraphs = new ArrayList<>();
        long openBraces = 0;
        int start = 0;
        for (int end = 1; end <= lines.size(); end++) {
            SvgLine line = lines.get(end - 1);
            openBraces += line.text()
                    .chars()
                    .map(c -> c == '{' ? 1 : c == '}' ? -1 : 0)
                    .sum();
            if (end == lines.size() || !(inOnePiece || openBraces > 0 || wrapsAtSpace(line))) {
                paragraphs.add(lines.subList(start, end));
                start = end;
            }
        }
        return paragraphs;
    }

    /** Figma ends a line with a line feed if the designer did, and else with the space at which it wrapped. */
    private static boolean wrapsAtSpace(SvgLine line) {
        Element last = line.owners().get(line.owners().size() - 1);
        return Dom.is(last, "tspan")
                && !last.hasAttribute("sodipodi-role")
                && Dom.inherited(last, "white-space").equals("pre")
                && last.getTextContent().endsWith(" ");
    }

    /** Returns the panel's nearest colour, or null if the element has no plain one. */
    static Shade shadeOf(Element element, String property) {
        return SvgPaints.colour(element, property)
                .map(colour -> Channel.NOT_RED.onPaper(colour.getRGB()) <= HALF
                        ? Shade.RED
                        : Channel.PAPER.onPaper(colour.getRGB()) > GreyImage.PAPER * 3 / 4 ? Shade.PAPER : Shade.INK)
                .orElse(null);
    }

    /** Makes one draft of these lines, in the style of their first placeholder, or else of their largest letters. */
    Draft of(Element text, List<SvgLine> lines) {
        SvgLine lead = lines.stream()
                .filter(line -> line.text().contains("{"))
                .findFirst()
                .orElse(lines.get(0));
        Element owner = lead.text().contains("{")
                ? lead.owners().get(lead.text().indexOf('{'))
                : Collections.max(
                        lead.owners(),
                        Comparator.comparingDouble(
                                span -> SvgFonts.styleOf(span).size()));
        AffineTransform onPage = onPage(text);
        Draft draft = new Draft();
        draft.wording = wordingOf(text, lines);
        draft.style = SvgFonts.styleOf(owner).scaled(Math.hypot(onPage.getShearX(), onPage.getScaleY()));
        draft.shade = shadeOf(owner, "fill");
        draft.across = alignment(text, owner);
        draft.down = lines.size() > 1 ? Align.START : Align.CENTRE;
        for (SvgLine line : lines) {
            double width = width(line);
            // In a frame, Inkscape saves where each line starts, however it is aligned.
            double left = line.x() - (isFramed(text) ? 0 : before(draft.across, width));
            double capitals = Draft.CAPITALS_EMS * SvgFonts.styleOf(owner).size();
            Rectangle2D covered = onPage.createTransformedShape(
                            new Rectangle2D.Double(left, line.baseline() - capitals, width, capitals))
                    .getBounds2D();
            draft.sample = draft.sample == null ? covered : draft.sample.createUnion(covered);
        }
        double quarters = Math.atan2(onPage.getShearY(), onPage.getScaleX()) / (Math.PI / 2);
        draft.turn = Rotation.values()[Math.floorMod(Math.round(quarters), Rotation.values().length)];
        boolean askew = Math.abs(quarters - Math.round(quarters)) > NEARLY_LEVEL || onPage.getDeterminant() <= 0;
        if (!draft.wording.names().isEmpty()
                && (askew || !Dom.named(text, "textPath").isEmpty())) {
            throw new UnusablePictureException("has '" + UnusablePictureException.shortened(lead.text())
                    + "' at an angle, mirrored or on a path; keep a placeholder level or upright");
        }
        if (!draft.wording.names().isEmpty()
                && Dom.inherited(owner, "writing-mode").matches("(tb|vertical).*")) {
            throw new UnusablePictureException("has '" + UnusablePictureException.shortened(lead.text())
                    + "' in vertical writing, which cannot be filled in; make it a level text, and turn that");
        }
        if (!draft.wording.names().isEmpty() && draft.wording.parts() == 0 && hasStyle(lines, "line-through")) {
            throw new UnusablePictureException("has '" + UnusablePictureException.shortened(lead.text())
                    + "' struck through, which only {former price} can be; use that, or take the line off");
        }
        if (!draft.wording.names().isEmpty() && hasStyle(lines, "underline|overline|case|capitalize|caps")) {
            warnings.accept("has '" + UnusablePictureException.shortened(lead.text())
                    + "' underlined or in a style of capitals or small letters, and it is filled in without that");
        }
        return draft;
    }

    /** Returns the frame that Inkscape flows a text in. One with only a width gets the lines that the sample has. */
    Optional<Rectangle2D> frameOf(Element text, List<SvgLine> lines, Element root) {
        String link = Dom.link(text.getAttribute("shape-inside"));
        Optional<Rectangle2D> frame = Dom.named(root, "rect").stream()
                .filter(rect -> link.equals("#" + rect.getAttribute("id")))
                .findFirst()
                .map(rect -> SvgGeometry.area(rect, page));
        double width = SvgGeometry.length(text, "inline-size", page.getWidth());
        if (frame.isEmpty() && width > 0) {
            Element owner = lines.get(0).owners().get(0);
            Align across = alignment(text, owner);
            double size = SvgFonts.styleOf(owner).size();
            frame = Optional.of(new Rectangle2D.Double(
                    lines.get(0).x() - before(across, width),
                    lines.get(0).baseline() - size,
                    width,
                    LINE_EMS * size * lines.size()));
        }
        return frame.map(own -> onPage(text).createTransformedShape(own).getBounds2D());
    }

    /** A sample such as 1 and a small 99 has several sizes. */
    private double width(SvgLine line) {
        String words = line.text().stripTrailing();
        double width = 0;
        for (int start = 0, end = 1; end <= words.length(); end++) {
            Element owner = line.owners().get(start);
            if (end == words.length() || !line.owners().get(end).equals(owner)) {
                TextStyle style = SvgFonts.styleOf(owner);
                ShapedLine shaped = new ShapedLine(words.substring(start, end), style, fonts);
                // The label's Roboto needs no font on the computer, so neither may its sample.
                boolean noFont = shaped.width() == 0 && !shaped.missing().isEmpty();
                width += noFont ? (end - start) * USUAL_LETTER_EMS * style.size() : shaped.width();
                start = end;
            }
        }
        return width;
    }

    private AffineTransform onPage(Element text) {
        AffineTransform onPage = new AffineTransform(toPixels);
        onPage.concatenate(SvgGeometry.toPage(text));
        return onPage;
    }

    private static double before(Align across, double width) {
        return across == Align.END ? width : across == Align.CENTRE ? width / 2 : 0;
    }

    private static boolean hasStyle(List<SvgLine> lines, String words) {
        Pattern wanted = Pattern.compile(words);
        return lines.stream()
                .flatMap(line -> line.owners().stream())
                .distinct()
                .anyMatch(owner -> wanted.matcher(SvgFonts.decorationOf(owner)
                                + Dom.inherited(owner, "text-transform")
                                + Dom.inherited(owner, "font-variant")
                                + Dom.inherited(owner, "font-variant-caps"))
                        .find());
    }

    private static boolean isFramed(Element text) {
        return text.getAttribute("shape-inside").startsWith("url");
    }

    private static boolean isFlowed(Element text) {
        return isFramed(text) || SvgGeometry.length(text, "inline-size", 1) > 0;
    }

    private static Align alignment(Element text, Element owner) {
        String word = Dom.inherited(owner, isFramed(text) ? "text-align" : "text-anchor");
        boolean rightToLeft = Dom.inherited(owner, "direction").equals("rtl");
        if (word.matches("middle|center")) {
            return Align.CENTRE;
        }
        return word.equals("right") || word.equals("end") != rightToLeft ? Align.END : Align.START;
    }
}
