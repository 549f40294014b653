package epaper.tool.picture;

import static epaper.tool.picture.PictureFiles.pixels;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.svg.SvgSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

public class SvgTest {
    private static final String BOX = "viewBox='0 0 4 2'";
    private static final String LEFT_HALF = "<rect width='2' height='2'/>";
    private static final int[] LEFT_INK = pixels(40, 20, (x, y) -> x < 20 ? 0 : 255);

    @Rule
    public final PictureFiles files = new PictureFiles();

    private static String svg(String attributes, String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' " + attributes + ">" + content + "</svg>";
    }

    private void assertLeftInk(String svg) throws IOException {
        assertArrayEquals(svg, LEFT_INK, files.levels(svg.getBytes(UTF_8), 40, 20));
    }

    private void assertRefused(String words, String svg) {
        files.assertRefused(words, svg.getBytes(UTF_8));
    }

    @Test
    public void aDrawingIsSharpAtThePanelsSizeHoweverItStatesItsOwn() throws IOException {
        for (String size : List.of(
                BOX,
                "width='4' height='2'",
                BOX + " width='100%' height='100%'",
                BOX + " width='1'",
                BOX + " width='20mm' height='1cm'",
                BOX + " width='2e9' height='1e9'")) {
            assertLeftInk(svg(size, LEFT_HALF));
        }
    }

    @Test
    public void filesAsEditorsSaveThemAreRead() throws IOException {
        String declared = "<?xml version='1.0'?><!-- a logo -->" + svg(BOX, LEFT_HALF);
        assertLeftInk("\ufeff" + declared);
        assertLeftInk("\r\n" + declared);
        assertArrayEquals(LEFT_INK, files.levels(declared.getBytes(UTF_16), 40, 20));
        assertLeftInk("<!DOCTYPE svg [<!ENTITY two '2'>]>" + svg(BOX, "<rect width='&two;' height='2'/>"));
        assertLeftInk(svg(BOX + " fill='currentColor'", LEFT_HALF));
        assertLeftInk(svg(BOX, "<defs><g id='a'>" + LEFT_HALF + "</g></defs><use href='#a'/>"));
    }

    @Test
    public void anEmbeddedGreyPictureKeepsItsValuesAndIsCheckedLikeAFile() throws IOException {
        byte[] png = PictureFiles.png(40, 20, 0, 8, (x, y) -> x / 10 * 85);
        assertArrayEquals(
                pixels(40, 20, (x, y) -> x / 10 * 85),
                files.levels(embedding(png).getBytes(UTF_8), 40, 20));
        assertRefused("holds a picture that is a damaged PNG", embedding(Arrays.copyOf(png, 50)));
    }

    @Test(timeout = 60_000)
    public void nothingOutsideTheFileIsLoaded() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/x";
            String neighbour = files.newFile("neighbour.svg").toURI().toString();
            for (String link : List.of(url, neighbour, "neighbour.svg")) {
                assertRefused("nothing outside", svg(BOX, "<image width='4' height='2' href='" + link + "'/>"));
                assertRefused("nothing outside", svg(BOX, "<use href='" + link + "#a'/>"));
                assertRefused(
                        "nothing outside", "<!DOCTYPE svg [<!ENTITY e SYSTEM '" + link + "'>]>" + svg(BOX, "&e;"));
                assertRefused(
                        "nothing outside", "<!DOCTYPE svg [<!ENTITY % e SYSTEM '" + link + "'>%e;]>" + svg(BOX, ""));
                assertLeftInk("<!DOCTYPE svg SYSTEM '" + link + "'>" + svg(BOX, LEFT_HALF));
                assertLeftInk("<?xml-stylesheet href='" + link + "'?>"
                        + svg(BOX, "<a href='" + link + "'>" + LEFT_HALF + "</a>"));
                assertLeftInk(svg(
                        BOX + " fill='#fff'",
                        "<style>@import url(" + link + "?a;b); rect{fill:#000}</style>" + LEFT_HALF));
                assertLeftInk(svg(BOX, LEFT_HALF + "<rect width='1' height='1' fill='url(" + link + "#a)'/>"));
            }
            assertNull(server.accept());
        }
    }

    @Test
    public void aSmallFileThatAsksForEndlessWorkIsRefusedByCount() {
        StringBuilder groups = new StringBuilder("<rect id='g0' width='1' height='1'/>");
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'lots'>");
        for (int i = 0; i < 12; i++) {
            groups.append("<g id='g" + (i + 1) + "'>" + ("<use href='#g" + i + "'/>").repeat(10) + "</g>");
            entities.append("<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>");
        }
        assertRefused("100000 elements", svg(BOX, groups.toString()));
        assertRefused("100 deep", svg(BOX, "<g id='a'><use href='#a'/></g>"));
        assertRefused("100 deep", svg(BOX, "<g>".repeat(5000) + "</g>".repeat(5000)));
        assertRefused("limit", "<!DOCTYPE svg [" + entities + "]>" + svg(BOX, "<text>&e12;</text>"));
    }

    @Test
    public void aDrawingThatIsCutShortOrHasNoAreaIsRefused() {
        String whole = "<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY two '2'>]>" + svg(BOX, LEFT_HALF);
        for (int length = 1; length < whole.length(); length++) {
            assertRefused("damaged SVG", whole.substring(0, length));
        }
        assertRefused("without a size", svg("width='0' height='0'", LEFT_HALF));
    }

    @Test
    public void aSwitchDrawsItsFirstChildThatCanBeDrawn() throws IOException {
        String html = "<div xmlns='http://www.w3.org/1999/xhtml'>Text</div>";
        String all = "<rect width='4' height='2'/>";
        for (String unfit : List.of(
                "<foreignObject>" + html + "</foreignObject>",
                "<g requiredExtensions='urn:editor'>" + all + "</g>",
                "<g systemLanguage='de'>" + all + "</g>")) {
            assertLeftInk(svg(BOX, "<switch><title>Logo</title>" + unfit + LEFT_HALF + all + "</switch>"));
        }
    }

    @Test
    public void textThatWouldBeLeftOutIsRefused() throws IOException {
        assertRefused("text to paths", svg(BOX, "<foreignObject><p>Open</p></foreignObject>"));
        assertRefused("text to paths", svg(BOX, "<switch><foreignObject>Open</foreignObject></switch>"));
        assertRefused("text to paths", svg(BOX, "<flowRoot><flowPara>Open</flowPara></flowRoot>"));
        assertLeftInk(svg(BOX, "<foreignObject> <div/> </foreignObject>" + LEFT_HALF));
    }

    @Test
    public void blendModesUnknownColoursAndTextThatIsCutShortGetAWarning() throws IOException {
        Map<String, String> contents = Map.of(
                "blend mode", "<g style='mix-blend-mode: multiply'/>",
                "fill: blak", "<g fill='blak'/>",
                "cut short", "<switch><foreignObject>Open daily</foreignObject><text y='9'>Open...</text></switch>");
        for (Map.Entry<String, String> content : contents.entrySet()) {
            files.levels(svg(BOX, LEFT_HALF + content.getValue()).getBytes(UTF_8), 40, 20);
            assertTrue(files.warnings.toString(), files.warnings.toString().contains(content.getKey()));
        }
        assertLeftInk(svg(
                BOX,
                "<g fill='none'><rect width='2' height='2' fill='RebeccaPurple'/><rect width='2' height='2'"
                        + " fill='Black' style='mix-blend-mode: normal'/></g>"));
        assertTrue(files.warnings.toString(), files.warnings.isEmpty());
    }

    @Test
    public void aBackgroundColourIsPainted() throws IOException {
        assertLeftInk(svg(
                "viewBox='-4 -2 4 2' style='background-color: #000'",
                "<rect x='-2' y='-2' width='2' height='2' fill='#fff'/>"));
        assertLeftInk(svg(BOX + " style='background: transparent'", LEFT_HALF));
    }

    @Test
    public void styleSheetsApplyAsInABrowser() throws IOException {
        String shapes = "<g id='g'><rect class='a b' x='2' width='2' height='2'/></g>" + LEFT_HALF;
        for (String sheet : List.of(
                "rect.a{fill:#fff}",
                "svg .b { fill: #fff; }",
                "g > rect, a:hover{fill:#fff}",
                "*{fill:#fff} svg>rect{fill:#000}",
                "#g rect{fill:#fff} rect.a.b{fill:#000}",
                "@charset 'utf-8'; /* } */ .a{fill:#fff !important}",
                ".a{fill:#fff} @media (prefers-color-scheme:dark){.a{fill:#000}} ",
                ":root{--paper:#fff} .a{fill:var(--paper)}",
                ".a{fill:light-dark(rgb(255, 255, 255), var(--dark, #121212))}")) {
            assertLeftInk(svg(BOX, "<style>" + sheet + "</style>" + shapes));
        }
        assertLeftInk(svg(BOX, shapes + "<style>.a{fill:#fff}</style>"));
        assertLeftInk(svg(BOX, "<style>svg rect{fill:#fff}</style><rect width='2' height='2' style='fill:#000'/>"));
    }

    @Test
    public void aMissingFontGivesWayToTheNextInItsList() throws IOException {
        String text = svg("viewBox='0 0 80 20'", "<text y='15' font-size='16' %s>Fill it</text>");
        int[] wanted = files.levels(text.formatted("font-family='monospace'").getBytes(UTF_8), 80, 20);
        for (String list : List.of("font-family='Absent, monospace'", "style='font-family: Absent, monospace'")) {
            assertArrayEquals(wanted, files.levels(text.formatted(list).getBytes(UTF_8), 80, 20));
        }
    }

    @Test(timeout = 120_000)
    public void aDrawingPastItsTimeIsRefusedAndItsWorkEnds() throws InterruptedException {
        String blur = "<filter id='f'><feGaussianBlur stdDeviation='1'/></filter>";
        String hours = svg(BOX, blur + "<rect width='4' height='2' filter='url(#f)'/>".repeat(20_000));
        SvgSource source = new SvgSource(
                hours.getBytes(UTF_8), new Deadline("an SVG", Duration.ofMillis(100)), files.warnings::add);
        String message = assertThrows(
                        UnusablePictureException.class,
                        () -> source.render(Fit.FIT.place(4, 2, 960, 680), Channel.LUMA))
                .getMessage();
        assertTrue(message, message.contains("seconds to draw"));
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("drawing")) {
                thread.join();
            }
        }
    }

    @Test
    public void timeWithoutTheProcessorDoesNotCount() {
        Duration limit = Duration.ofMillis(200);
        assertTrue(new Deadline("an SVG", limit).run(() -> {
            Thread.sleep(2 * limit.toMillis());
            return true;
        }));
    }

    private static String embedding(byte[] png) {
        String link = "data:image/png;base64," + Base64.getMimeEncoder().encodeToString(png);
        return svg("viewBox='0 0 40 20'", "<image width='40' height='20' href='" + link + "'/>");
    }
}
