package epaper.tool.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.tool.Project;
import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.svg.SvgSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** Two engines smooth edges and round advances differently, so ink must lie within two pixels of the other's. */
public class SvgAgainstLibrsvgTest {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 200;
    private static final int REACH = 2;
    private static final double MOST_STRAY = 0.02;
    private static final String TEXT = "<text x='10' y='60' font-size='24' %s>%s</text>";
    private static final String CLIPPED = "<rect x='20' y='10' width='160' height='80' clip-path='url(#c)'/>";
    private static final String PAINTED = "<rect x='20' y='10' width='160' height='80' fill='url(#p)'/>";
    private static final String XLINK = "xmlns:xlink='http://www.w3.org/1999/xlink'";

    @Rule
    public final PictureFiles files = new PictureFiles();

    private final List<String> differences = new ArrayList<>();

    @Test
    public void filesFromTheFieldLookTheSame() throws Exception {
        for (String name : List.of(
                "arabic",
                "context-stroke",
                "devanagari",
                "fallback-cjk",
                "fallback-digits",
                "font-shorthand",
                "font-shorthand-class",
                "hebrew",
                "hsl",
                "inter-italic",
                "lines-centred",
                "lines-right",
                "nested-svg",
                "p3-blank",
                "strike",
                "thai",
                "weight-600",
                "weight-bolder")) {
            // The two differ in the font for text that names none or a missing one, and for a space between two fonts.
            String svg = field(name)
                    .replace("Arial", "Noto Sans Hebrew")
                    .replace("乳 ", "乳")
                    .replace("sans-serif\">ح", "Noto Sans Arabic\">ح")
                    .replaceFirst("<svg ", "<svg font-family='DejaVu Sans' ");
            compare(svg, svg);
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void textAndStylesLookTheSame() throws Exception {
        for (String content : List.of(
                TEXT.formatted("font-family='Inter' font-weight='900'", "Größe éñ 48%"),
                TEXT.formatted("font-family='Inter' font-weight='200'", "Größe éñ 48%"),
                "<rect width='90' height='90'/><rect width='40' height='40' fill='url(#absent) #fff'/>",
                "<rect width='40' height='40'/><rect width='90' height='90' fill='url(#absent)'/>",
                TEXT.formatted("letter-spacing='3'", "Wide  apart"),
                TEXT.formatted("", "A <tspan font-weight='bold' fill='#fff' stroke='#000'>big</tspan> sale"),
                TEXT.formatted("", "up<tspan dx='8' dy='-15'>here</tspan> too"),
                TEXT.formatted("", "Milk חלב טרי (1 l)"),
                "<text x='190' y='60' font-size='24' direction='rtl' font-family='Noto Sans Arabic'>حليب 2</text>",
                TEXT.formatted("transform='rotate(-10 10 60)' style='font-size:18pt'", "Cafe\u0301 Phở"),
                "<defs><text id='t' y='30'>Twice</text></defs>"
                        + "<use href='#t' font-size='30'/><use href='#t' y='40' font-size='12'/>",
                "<clipPath id='c'>" + TEXT.formatted("", "Clipped") + "</clipPath><rect width='60' height='99' "
                        + "clip-path='url(#c)'/>",
                "<style>g rect{fill:#000!important}</style><g><rect width='50' height='50' style='fill:#fff'/></g>",
                "<marker id='m' overflow='visible' orient='auto'>"
                        + "<path d='M-2-2L3 0L-2 2z' fill='context-stroke'/></marker>"
                        + "<rect width='200' height='100'/><path d='M20 50H150' stroke='#fff' stroke-width='6' "
                        + "marker-end='url(#m)'/>")) {
            compare(page(content), page(content));
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void clipsPatternsAndGradientsLookTheSame() throws Exception {
        String frame = "d='M30 15h140v70H30zM60 35h80v30H60z'";
        for (String content : List.of(
                "<clipPath id='c'><path clip-rule='evenodd' " + frame + "/></clipPath>" + CLIPPED,
                "<defs><path id='f' " + frame + "/></defs>"
                        + "<clipPath id='c'><use href='#f' x='9' clip-rule='evenodd'/></clipPath>" + CLIPPED,
                "<clipPath id='c' transform='translate(-300 50)'><circle cx='400' r='28'/></clipPath>" + CLIPPED,
                "<pattern id='p' href='#dots' patternTransform='scale(10)'/><pattern id='dots' width='2' height='2' "
                        + "patternUnits='userSpaceOnUse'><circle cx='1' cy='1' r='.8'/></pattern>" + PAINTED,
                "<linearGradient id='p' color='#fff'><stop offset='50%'/>"
                        + "<stop offset='0' stop-color='currentColor'/></linearGradient>" + PAINTED,
                "<symbol id='s'><circle cx='40' cy='40' r='35'/></symbol><use href='#s' width='80' height='80'/>",
                "<rect width='50' height='50' transform='translate (100, 20) rotate (10)'/>")) {
            compare(page(content), page(content.replace(" href=", " " + XLINK + " xlink:href=")));
        }
        compare(
                page("<clipPath id='left'><rect width='50%' height='100%'/></clipPath>"
                        + "<clipPath id='c' clip-path='url(#left)'><rect x='50' width='99' height='60'/></clipPath>"
                        + CLIPPED),
                page("<rect x='50' y='10' width='50' height='50'/>"));
        assertEquals(List.of(), differences);
    }

    @Test
    public void aClipIsTheUnionOfItsVisibleShapesHoweverTheyArePainted() throws Exception {
        for (String shapes : List.of(
                "<circle cx='90' cy='50' r='30' style='fill:none;clip-rule:evenodd'/>",
                "<circle cx='90' cy='50' r='30' fill='url(#p)'/>",
                "<circle cx='60' cy='50' r='30'/><circle cx='130' cy='50' r='30' visibility='hidden'/>")) {
            String svg = page("<defs><image id='i'/></defs><pattern id='p' patternContentUnits='objectBoundingBox' "
                    + "width='1' height='1'><use href='#i'/></pattern><clipPath id='c' transform='translate(5)'>"
                    + shapes + "</clipPath>" + CLIPPED);
            compare(svg, svg);
        }
        // This librsvg lets shapes that wind in opposite ways cancel each other.
        String crossing = "<path d='M30 20h60v60H30z' clip-rule='evenodd'/><path d='M60 30v40h60V30z'/>"
                + "<path d='M-70 40h-80v20h80z' transform='scale(-1 1)'/>";
        compare(page("<clipPath id='c'>" + crossing + "</clipPath>" + CLIPPED), page(crossing));
        assertEquals(List.of(), differences);
    }

    @Test
    public void aClipMayHoldHiddenShapesAndStyledText() throws Exception {
        for (String shapes : List.of(
                "<circle cx='60' cy='50' r='30'/><circle cx='130' cy='50' r='30' display='none'/>",
                "<text x='30' y='70' font-size='50'>1<tspan fill='red'>99</tspan></text>")) {
            String svg = page("<clipPath id='c'>" + shapes + "</clipPath>" + CLIPPED);
            compare(svg, svg);
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void linksMayBeInQuotesAndWhatTheyNameInheritsItsPaint() throws Exception {
        String disc = "<circle cx='20' cy='20' r='15'/>";
        for (String content : List.of(
                "<clipPath id='c'>" + disc + "</clipPath>" + CLIPPED.replace("#c", "\"#c\""),
                "<g fill='#fff'><mask id='m'>" + disc + "</mask></g><rect width='99' height='99' mask='url(\"#m\")'/>",
                "<marker id='m' overflow='visible' fill='none' stroke='#000' stroke-width='4'>" + disc + "</marker>"
                        + "<path d='M20 50H99' style='marker-end:url(\"#m\")'/>",
                "<pattern id='p' width='40' height='40' patternUnits='userSpaceOnUse' fill='none' stroke='#000' "
                        + "stroke-width='4'>" + disc + "</pattern>" + PAINTED)) {
            compare(page(content), page(content));
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void aGroupFadesAsAWhole() throws Exception {
        // Shape by shape, the two bars would add up to ink.
        String bars = "<rect width='120' height='40'/><rect x='60' y='20' width='120' height='40'/>";
        for (String content : List.of(
                "<g opacity='.4' transform='rotate(9)'>" + bars + "</g>",
                "<defs><g id='b'>" + bars + "</g></defs><use href='#b' opacity='.4'/>",
                "<defs><g id='b'>" + bars + "</g><use id='u' href='#b'/></defs><use href='#u' opacity='.4'/>",
                "<a opacity='4e-1'>" + bars + "</a>",
                "<marker id='m' overflow='visible'><circle r='9'/></marker><g opacity='.7' stroke='#000'>"
                        + "<path d='M40 40H99' stroke-width='3' marker-end='url(#m)'/><path d='M40 35H99'/></g>")) {
            String svg = page(content + "<rect y='80' width='20' height='20'/>");
            compare(svg, svg.replace(" href=", " " + XLINK + " xlink:href="));
        }
        String faded = page("<g fill='#666'>" + bars + "</g><rect y='80' width='20' height='20'/>")
                .replace("<svg ", "<svg opacity='.7' ");
        compare(faded, faded);
        assertEquals(List.of(), differences);
    }

    @Test
    public void whatThisLibrsvgLacksLooksLikeItsPlainForm() throws Exception {
        compare(
                page("<rect width='50' height='50' style='transform:translateX(40px) rotate(0.1turn)'/>"),
                page("<rect width='50' height='50' transform='translate(40) rotate(36)'/>"));
        compare(
                field("css-rotate"),
                page("<rect x='70' y='20' width='60' height='60' transform='rotate(45 100 50)'/>"));
        compare(
                page(TEXT.formatted("", "1<tspan baseline-shift='super' font-size='50%'>99</tspan>€")),
                page(TEXT.formatted("", "1<tspan dy='-9' font-size='12'>99</tspan><tspan dy='9'>€</tspan>")));
        compare(
                page("<rect width='90' height='90' fill='oklch(0.3 0.05 250)'/>"
                        + "<rect width='40' height='40' fill='rgb(255 255 255 / 90%)'/>"),
                page("<rect width='90' height='90'/><rect width='40' height='40' fill='#fff'/>"));
        assertEquals(List.of(), differences);
    }

    @Test
    public void theComparisonNoticesLettersInTheWrongOrderOrWeight() throws Exception {
        compare(page(TEXT.formatted("", "חלב טרי")), page(TEXT.formatted("", "ירט בלח")));
        compare(page(TEXT.formatted("", "Monday")), page(TEXT.formatted("font-weight='bold'", "Monday")));
        assertEquals(2, differences.size());
    }

    @Test
    public void whateverIsNotDrawnIsSaid() throws IOException {
        assertWarns("U+10FFFD", page(TEXT.formatted("", "a&#x10FFFD;")));
        assertWarns("'Absent'", page(TEXT.formatted("font-family='Absent'", "a")));
        assertWarns("writing-mode", page(TEXT.formatted("style='writing-mode:tb'", "a")));
        assertWarns("CSS filter", page("<filter id='f'/><circle r='9' filter='url(#f) blur(2px)'/>"));
        assertWarns("variant-caps", page(TEXT.formatted("style='font-variant-caps:small-caps'", "a")));
        assertWarns("turned", page("<pattern id='p'/><path d='M0 0H99' stroke='url(#p)' transform='rotate(9)'/>"));
        assertWarns(
                "turned", page("<pattern id='p'/><g id='g'>" + PAINTED + "</g><use href='#g' transform='rotate(9)'/>"));
        assertWarns("CSS filter", page("<circle r='9' style='filter:blur(2px)'/>"));
        assertWarns("first-child", page("<style>circle:first-child{fill:red}</style><circle r='9'/>"));
        assertWarns("color-mix", page("<circle r='9' fill='color-mix(in srgb, red, blue)'/>"));
        assertWarns("turned", page("<pattern id='p'/><g transform='rotate(9)'>" + PAINTED + "</g>"));
        assertWarns("translucent", page("<defs>" + "<g opacity='.5'><g/></g>".repeat(201) + "</defs><circle r='9'/>"));
        assertWarns("blank", page("<circle r='9' fill='#fff'/>"));
        assertWarns("no size", field("nosize-icon"));
    }

    @Test
    public void filtersThatMayComeOutWrongAreMentioned() throws IOException {
        for (String name : List.of("feMorphology", "feImage", "feDiffuseLighting", "feComponentTransfer", "feMerge")) {
            assertWarns("<" + name + ">", filtered("<" + name + "/>", ""));
        }
        assertWarns("empty", filtered("", ""));
        assertWarns("mirrored", filtered("<feOffset dy='5'/>", "transform='matrix(1 0 0 -1 0 100)'"));
        assertWarns("to the left", filtered("<feDropShadow dx='-9'/>", ""));
        assertWarns("area of its own", filtered("<feFlood width='9'/>", ""));
        assertWarns("blend mode", filtered("<feBlend in2='SourceGraphic' mode='exclusion'/>", ""));
        assertWarns("background", filtered("<feOffset in='BackgroundImage'/>", ""));
    }

    @Test
    public void plainBlursAndShadowsLookTheSame() throws Exception {
        String shadow = "<feFlood flood-opacity='0' result='sheet'/><feOffset in='SourceAlpha' dx='-9' dy='9'/>"
                + "<feBlend in2='sheet' result='shadow'/><feBlend in='SourceGraphic' in2='shadow'/>";
        for (String svg : List.of(
                filtered("<feGaussianBlur stdDeviation='1'/>", "transform='rotate(9)'"),
                filtered(shadow, ""),
                // Faded before the filter, the shape would add up to ink with its shadow.
                filtered(shadow, "opacity='.4'"))) {
            compare(svg, svg);
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void aTranslucentShapeWithAShadowStillClips() throws Exception {
        String shadow = "<filter id='f'><feDropShadow/></filter>";
        String disc = "<circle id='d' cx='60' cy='50' r='30' opacity='.5' filter='url(#f)'/>";
        for (String clip : List.of(
                "<clipPath id='c'>" + disc + "</clipPath>",
                "<defs>" + disc + "</defs><clipPath id='c'><use href='#d'/></clipPath>")) {
            String svg = page(shadow + clip + CLIPPED);
            compare(svg, svg.replace(" href=", " " + XLINK + " xlink:href="));
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void blurredShapesDoNotCountAsTranslucentGroups() throws IOException {
        String flakes = "<circle cx='9' cy='9' r='5' opacity='.5' filter='url(#f)'/>".repeat(201);
        String svg = page("<filter id='f'><feGaussianBlur stdDeviation='1'/></filter>" + flakes);
        files.levels(svg.getBytes(UTF_8), WIDTH, HEIGHT);
        assertEquals(List.of(), files.warnings);
    }

    @Test
    public void aFilterIsCheckedOnceHoweverOftenItIsUsed() throws IOException {
        String svg = filtered("<feMerge/>", "").replace("<circle", "<g filter='url(#f)'/>".repeat(9) + "<circle");
        List<String> warnings = new ArrayList<>();
        new SvgSource(svg.getBytes(UTF_8), new Deadline("an SVG"), warnings::add);
        assertEquals(warnings.toString(), 1, warnings.size());
    }

    @Test
    public void aTransformMayBeMinifiedOrHaveAUnit() throws Exception {
        for (String transform : List.of("rotate(9deg)", "matrix(.9.2-.2.9 5 5)")) {
            String svg = page("<rect x='50' y='20' width='90' height='40' transform='" + transform + "'/>");
            compare(svg, svg);
        }
        assertEquals(List.of(), differences);
    }

    @Test
    public void clipsThatMayComeOutWrongAreMentioned() throws IOException {
        for (String clip : List.of(
                "><circle r='5em'/>", " clipPathUnits='objectBoundingBox' transform='translate(9)'><circle r='.5'/>")) {
            assertWarns("clip path", page("<clipPath id='c'" + clip + "</clipPath>" + CLIPPED));
        }
    }

    private static String filtered(String steps, String attributes) {
        return page("<filter id='f' x='-.5' y='-.5' width='2' height='2'>" + steps + "</filter><circle r='20'/>"
                + "<rect x='50' y='30' width='90' height='40' filter='url(#f)' " + attributes + "/>");
    }

    private void assertWarns(String words, String svg) throws IOException {
        files.levels(svg.getBytes(UTF_8), WIDTH, HEIGHT);
        assertTrue(files.warnings.toString(), files.warnings.toString().contains(words));
    }

    private static String field(String name) throws IOException {
        return Files.readString(Project.file("desktop/src/test/pictures/field/svg-" + name + ".svg"));
    }

    private static String page(String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100' font-family='DejaVu Sans'>" + content
                + "</svg>";
    }

    private void compare(String ours, String theirs) throws IOException, InterruptedException {
        Path file = Files.writeString(files.getRoot().toPath().resolve("theirs.svg"), theirs);
        Process rsvg = new ProcessBuilder("rsvg-convert", "-w", "" + WIDTH, "-h", "" + HEIGHT, file.toString()).start();
        int[] wanted = files.levels(rsvg.getInputStream().readAllBytes(), WIDTH, HEIGHT);
        assertEquals(0, rsvg.waitFor());
        int[] drawn = files.levels(ours.getBytes(UTF_8), WIDTH, HEIGHT);
        double stray = Math.max(stray(drawn, wanted), stray(wanted, drawn));
        if (!(stray <= MOST_STRAY) || !files.warnings.isEmpty()) {
            differences.add(stray + " " + files.warnings + " " + ours + "\n");
        }
    }

    /** Returns the share of the edge pixels in one picture that have none of their own tone near them in the other. */
    private static double stray(int[] one, int[] other) {
        int edges = 0;
        int strays = 0;
        for (int at = 0; at < one.length; at++) {
            boolean ink = one[at] < 128;
            edges += isNear(one, at, !ink) ? 1 : 0;
            strays += isNear(other, at, ink) ? 0 : 1;
        }
        return strays / (double) edges;
    }

    private static boolean isNear(int[] picture, int at, boolean ink) {
        for (int y = Math.max(0, at / WIDTH - REACH); y <= Math.min(HEIGHT - 1, at / WIDTH + REACH); y++) {
            for (int x = Math.max(0, at % WIDTH - REACH); x <= Math.min(WIDTH - 1, at % WIDTH + REACH); x++) {
                if (picture[y * WIDTH + x] < 128 == ink) {
                    return true;
                }
            }
        }
        return false;
    }
}
