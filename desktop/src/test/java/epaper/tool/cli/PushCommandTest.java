package epaper.tool.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import epaper.emulator.Glass;
import epaper.emulator.SimulatedBoard;
import epaper.tool.fleet.KeyFolder;
import epaper.tool.io.BadInputException;
import epaper.tool.link.LabelId;
import epaper.tool.sim.shelf.LabelServer;
import epaper.tool.sim.shelf.SimulatedShop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PushCommandTest {
    private static final List<String> SKUS = List.of("01", "02", "");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path list;
    private Path products;
    private SimulatedShop shop;
    private LabelServer server;

    @Before
    public void openShop() throws IOException {
        list = folder.getRoot().toPath().resolve("devices.csv");
        shop = new SimulatedShop(list, KeyFolder.beside(list));
        server = serve(SKUS);
        products = write("products.csv", "sku,name,price,currency\n01,Milk,1.29,EUR\n02,Bread,3.20,EUR\n");
    }

    @After
    public void closeShop() {
        server.close();
    }

    @Test
    public void productsReachTheirLabelsAndPushingAgainIsSafe() {
        CliRun first = push(products);
        assertEquals(first.err(), 0, first.status());
        assertTrue(first.out(), first.out().startsWith("5EED-0000-0001 updated: shows 01 at 1.29 EUR | "));
        assertTrue(first.err(), first.err().contains("[2/2] 5EED-0000-0002 updated"));

        List<JsonObject> again = objects(push(products, "--json"));
        assertEquals(List.of("unchanged", "unchanged", "skipped"), results(again));
        assertEquals("3.20", again.get(1).getAsJsonObject("glass").get("price").getAsString());

        CliRun status = CliRun.of(new StatusCommand(), "--devices", list);
        assertTrue(status.out(), status.out().contains("0002 ok: shows 02 at 3.20 EUR | battery 3."));
        assertTrue(status.out(), status.out().contains("0003 ok: shows its id"));
    }

    @Test
    public void deadLabelMissingKeyAndMissingPortStopNoOther() throws IOException {
        shop.keys().create(new LabelId(9));
        shop.keys().create(new LabelId(7));
        String port = server.address();
        write(
                "devices.csv",
                "id,sku,port\n0000-0000-0009,01," + port + "\n0000-0000-0008,01," + port + "\n0000-0000-0007,01,\n"
                        + "5EED-0000-0002,02," + port + "\n5EED-0000-0001,1," + port + "\n");

        CliRun run = push(products, "--json", "--timeout", 1);

        assertEquals(1, run.status());
        assertEquals(List.of("silent", "failed", "failed", "updated", "failed"), results(objects(run)));
        assertTrue(run.out(), run.out().contains("its SKU is 1, the product's 01"));
    }

    @Test
    public void badProductListSendsNothing() throws IOException {
        Glass before = glass(0);
        CliRun run = push(write("bad.csv", "sku,name,price,currency\n01,Milk,1.29,EUR\n02,Bread,soon,EUR\n"));
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertEquals(0, glass(0).wrongPixels(before));
    }

    @Test
    public void pictureGoesOnlyToSignsUnlessALabelIsNamed() throws IOException {
        Path picture = write("grey.pgm", "P2 1 1 255 85\n");
        assertEquals(List.of("updated"), results(objects(push(picture, "--grey", "--json"))));
        assertTrue(glass(2).hasGreys());
        assertFalse(glass(0).hasGreys());

        assertEquals(0, push(picture, "--grey", "--to", "5eed-0000-0001").status());
        assertTrue(glass(0).hasGreys());
        assertEquals(2, push(picture, "--to", "nowhere").status());
    }

    @Test
    public void refreshIsMadeOnLabelsThatHaveThePriceAlready() {
        push(products);
        JsonObject first = objects(push(products, "--refresh", "--json")).get(0);
        assertEquals("updated", first.get("result").getAsString());
        assertEquals("full", first.get("refresh").getAsString());
        assertEquals(2, first.get("firmware").getAsInt());
    }

    @Test
    public void warningsOfLabelAreGivenForTheLabelsPanel() throws IOException {
        Path odd = write(
                "odd.csv",
                "sku,name,price,currency\n01,Tea \uDBC0\uDC01,1.29,EUR\n02," + "Long name ".repeat(14) + ",3.20,EUR\n");
        List<String> expected = CliRun.of(
                        new LabelCommand(), odd, "--panel", "1in54-v2", "--out", list.resolveSibling("out"))
                .err()
                .lines()
                .filter(line -> line.contains("warning"))
                .toList();
        assertEquals(2, expected.size());
        assertEquals(
                expected,
                push(odd).err().lines().filter(line -> line.contains("warning")).toList());
    }

    @Test
    public void labelWhoseRowWasLeftOutFails() throws IOException {
        Path bad = write("bad.csv", "sku,name,price,currency\n01,Milk,1.29,EUR\n02,Bread,soon,EUR\n");
        CliRun run = push(bad, "--skip-bad", "--json");
        assertEquals(1, run.status());
        assertEquals(List.of("updated", "failed", "skipped"), results(objects(run)));
        assertTrue(run.out(), run.out().contains("line 3"));
    }

    @Test
    public void labelWhoseRowAnExportDoesNotOfferForSaleFails() throws IOException {
        Path export = write("export.csv", """
                sku,name,price,currency,stock,cost,category,supplier
                01,Milk,1.29,EUR,5,0.80,Dairy,Acme
                02,Bread,,EUR,5,0.80,Bakery,Acme
                """);
        CliRun run = push(export, "--json");
        assertEquals(1, run.status());
        assertEquals(List.of("updated", "failed", "skipped"), results(objects(run)));
        assertTrue(run.out(), run.out().contains("line 3: it is one of the rows without a price"));
    }

    @Test
    public void skuThatAScriptTurnedIntoADecimalInBothListsMatches() throws IOException {
        write("devices.csv", "id,sku,port\n5EED-0000-0001,1001.0," + server.address() + "\n");
        Path floats = write("floats.csv", "sku,name,price,currency\n1001.0,Tea,1.00,EUR\n");
        assertEquals(List.of("updated"), results(objects(push(floats, "--json"))));
    }

    @Test
    public void playlistWithoutItsFlagIsNamed() throws IOException {
        for (String text : List.of("picture,from\nblack.pgm,08:00\n", "Image;Minutes\nblack.pgm;5\n")) {
            CliRun run = push(write("menu.csv", text));
            assertEquals(2, run.status());
            assertEquals(run.err(), 1, run.err().lines().count());
            assertTrue(run.err(), run.err().contains("add --playlist"));
        }
    }

    @Test
    public void redPictureReachesARedPanelOfOnesOwn() throws IOException {
        Path panel = write("door.panel", "format = 1\nid = push-door\nlike = 2in13b-v3\nmirror = x\nbusy-line = no\n");
        String id = PanelOption.parse(panel.toString()).id();
        server.close();
        server = shop.serve(SKUS, () -> new SimulatedBoard(id), 0);

        CliRun run = push(write("red.ppm", "P3 1 1 255 255 0 0\n"), "--panel", panel, "--port", server.address());

        assertEquals(run.err(), 0, run.status());
        assertTrue(glass(2).isRedAt(50, 100));
        assertEquals(
                0, push(products, "--panel", panel, "--port", server.address()).status());
    }

    @Test
    public void playlistIsCheckedBeforeAnythingIsSent() throws IOException {
        Path playlist = write("menu.csv", "picture,from\nblack.pgm,08:00\n");
        CliRun missing = push(playlist, "--playlist");
        assertEquals(2, missing.status());
        assertTrue(missing.err(), missing.err().contains("black.pgm"));

        write("black.pgm", "P2 1 1 255 0\n");
        assertEquals(0, push(playlist, "--playlist").status());
        assertEquals(0, glass(2).lightnessAt(100, 100));
    }

    @Test
    public void secondRunOfTheSimulatorKeepsItsFilesAndAnotherListIsNeverTouched() throws IOException {
        String before = Files.readString(list);
        try (LabelServer second = serve(SKUS)) {
            assertEquals(0, push(products, "--port", second.address()).status());
        }
        assertThrows(BadInputException.class, () -> serve(List.of("01")));
        assertEquals(before, Files.readString(list));
    }

    @Test
    public void aDeviceListAndAPlaylistInACodePageAreReadWithAWarning() throws IOException {
        Files.writeString(list, "Käse\n" + Files.readString(list), StandardCharsets.ISO_8859_1);
        write("a.pbm", "P1 1 1 1");
        Path menu = Files.writeString(
                write("menu.csv", ""), "picture,minutes,note\na.pbm,5,Käse\n", StandardCharsets.ISO_8859_1);
        CliRun run = push(menu, "--playlist");
        assertEquals(run.err(), 0, run.status());
        assertTrue(run.err(), run.err().contains(list + ", line 1: not UTF-8"));
        assertTrue(run.err(), run.err().contains(menu + ", line 2: not UTF-8"));
        assertFalse(run.err(), run.err().contains("--encoding"));
    }

    @Test
    public void aSkuThatAScriptTurnedIntoADecimalIsNotSkippedQuietly() throws IOException {
        CliRun run = push(write("floats.csv", "sku,name,price,currency\n1.0,Tea,1.00,EUR\n"));
        assertEquals(run.err(), 1, run.status());
        assertTrue(run.out(), run.out().contains("make them equal"));
    }

    @Test
    public void aPhonesPhotoIsRefusedAsAPictureAndNotAsAList() throws IOException {
        CliRun run = push(write("IMG_1.HEIC", "\0\0\0\030ftypheic"));
        assertEquals(2, run.status());
        assertTrue(run.err(), run.err().contains("HEIC picture"));
    }

    private LabelServer serve(List<String> skus) {
        return shop.serve(skus, () -> new SimulatedBoard("1in54-v2"), 0);
    }

    private Glass glass(int index) {
        server.labels().get(index).pass(0);
        return server.labels()
                .get(index)
                .withBoard(board -> board.emulator().glass().snapshot());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(list.resolveSibling(name), text);
    }

    private CliRun push(Object... arguments) {
        return CliRun.of(
                new PushCommand(),
                Stream.concat(Stream.of(arguments), Stream.of("--devices", list))
                        .toArray());
    }

    private static List<JsonObject> objects(CliRun run) {
        return run.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    private static List<String> results(List<JsonObject> objects) {
        return objects.stream().map(each -> each.get("result").getAsString()).toList();
    }
}
