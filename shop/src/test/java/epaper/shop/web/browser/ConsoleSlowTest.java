package epaper.shop.web.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import epaper.shop.TestShop;
import epaper.shop.labels.LabelState;
import epaper.shop.labels.LabelView;
import epaper.shop.products.ProductFields;
import epaper.shop.products.Stamp;
import epaper.shop.web.Client;
import epaper.shop.web.TestServer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.Rule;
import org.junit.Test;
import org.openqa.selenium.Keys;

/**
 * A shop assistant's journeys in Chromium, each with products of its own in one demo shop. -Depaper.screenshots=FOLDER
 * saves the pages at the size of a desktop and of a phone.
 */
public class ConsoleSlowTest extends DemoInBrowser {
    private static final Path EXAMPLES = Path.of(System.getProperty("epaper.root"), "examples");

    @Rule
    public final TestShop wired = new TestShop();

    @Test
    public void anExportIsCorrectedOnceLookedOverAndConfirmed() throws IOException {
        String header = "Artikelnummer;Bezeichnung;Inhalt;VK Filiale 1;VK Filiale 2\n";
        Path export = write("kasse.csv", header + """
                1001;Organic whole milk;1 litre;1,19;1,39
                1003;Sourdough country loaf;750 g;3,10;34,00
                2001;Räucherlachs;100 g;3,49;3,99
                2002;Butter;250 g;1,99;auf Anfrage
                """);
        browser.press("Import");
        browser.upload("Drop your", write("empty.csv", ""));
        browser.see("It is empty");
        browser.press("Discard");
        browser.upload("Drop your", export);
        browser.see("This file needs your help");
        browser.inspect("import-columns");
        browser.choose("Use of column VK Filiale 2", "Price");
        browser.choose("Currency", "EUR");
        browser.press("Read again");

        browser.see(".changes li:first-child", "The price rises by 962%");
        browser.see(".reading", "Not used VK Filiale 1");
        browser.see("1 row cannot be read");
        browser.inspect("import-changes");
        browser.press("Approve 3 changes");
        browser.click("//input[@aria-label='Include Sourdough country loaf']");
        browser.press("I have checked");
        browser.press("Leave out 1 row");
        assertEquals(129, price("1001"));
        browser.press("Approve all but 1");
        browser.see("Done. The label has confirmed.");
        browser.inspect("import-done");
        assertEquals(Long.valueOf(139), labelOf("1001").confirmedPriceMinor());
        assertEquals(320, price("1003"));
        assertEquals("Räucherlachs", server.shop.products().get("2001").name());

        browser.press("Import");
        browser.see("1 label confirmed");
        browser.inspect("imports");
        browser.run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'next.csv'));
                document.querySelector('.drop').dispatchEvent(new DragEvent('drop', {dataTransfer}));
                """, header + "1001;Organic whole milk;1 litre;1,19;1,45\n");
        browser.see(".changes", "€1.45");
        server.shop.products().patch("1001", ProductFields.price(141), Stamp.NONE, "a till");
        browser.press("Compare again");
        browser.see(".changes", "€1.41");
        browser.press("Discard");
        browser.see("Earlier imports");
        assertEquals(141, price("1001"));
    }

    @Test
    public void anExportInAnAsianCodePageIsNeverGarbledWithoutAWord() throws IOException {
        // The first two pass for Windows-1252, and the third does not.
        for (List<String> each : List.of(
                List.of("GBK", "Simplified Chinese", "茶"),
                List.of("windows-31j", "Japanese", "緑茶"),
                List.of("x-windows-949", "Korean", "유기농 녹차"))) {
            Path export = FOLDER.getRoot().toPath().resolve("asia.csv");
            Files.writeString(
                    export,
                    "sku,name,price,currency\n4001," + each.get(2) + ",3.50,EUR\n",
                    Charset.forName(each.get(0)));
            browser.press("Import");
            browser.upload("Drop your", export);
            browser.see("choose the alphabet");
            browser.see("Sheet of a workbook");
            browser.save("alphabet-" + each.get(0));
            browser.choose("Alphabet", each.get(1));
            browser.press("Read again");
            browser.see(".changes", each.get(2));
            browser.press("Discard");
            browser.see("Drop your");
        }
    }

    @Test
    public void aSheetIsChosenWhateverTheWorkbookIsCalled() throws IOException {
        Path export = FOLDER.getRoot().toPath().resolve("branches.xlsm");
        try (OutputStream out = Files.newOutputStream(export);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String branch : List.of("North", "South")) {
                Worksheet sheet = book.newWorksheet(branch);
                List<String> cells =
                        List.of("sku", "name", "price", "currency", "4002", branch + " tea", "3.50", "EUR");
                IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 4, i % 4, cells.get(i)));
            }
        }
        browser.press("Import");
        browser.upload("Drop your", export);
        browser.see("name the sheet");
        browser.save("sheet");
        browser.fill("Sheet", "South");
        browser.press("Read again");
        browser.see(".changes", "South tea");
        browser.press("Discard");
    }

    @Test
    public void aScannerBindsLabelsFasterThanTheServerAnswers() throws IOException {
        List<String> blank = server.shop.labels().search("", LabelState.BLANK, 0, 3).items().stream()
                .map(LabelView::id)
                .toList();
        browser.press("Link");
        browser.see("Choose a blank label");
        browser.type(blank.get(0), Keys.ENTER, "9999999999994", Keys.ENTER);
        browser.see("Start again with the label");
        browser.type(blank.get(0), Keys.ENTER, blank.get(1), Keys.ENTER);
        browser.see("That was another label");
        browser.click("//h1");
        browser.type("2048297110109", Keys.ENTER, blank.get(2), Keys.TAB, "1012", Keys.ENTER);
        browser.see("Dual-boiler espresso machine is linked");
        browser.await("both labels", () -> browser.text(".cards .pill").equals("Confirmed\nConfirmed"));
        browser.type(blank.get(0), Keys.ENTER);
        browser.see("It has no product yet");
        browser.inspect("link");

        assertEquals(null, server.shop.labels().get(blank.get(0)).sku());
        assertEquals("1010", server.shop.labels().get(blank.get(1)).confirmedSku());
        assertEquals("1012", server.shop.labels().get(blank.get(2)).confirmedSku());
    }

    @Test
    public void aLabelIsFoundFlashedAndRepricedByKeyboard() throws IOException {
        browser.type("creme", Keys.ENTER);
        browser.see("h1", "Crème fraîche");
        tabTo("Flash its light");
        browser.see("The label reports that it flashed");
        browser.inspect("label");

        tabTo("Change price");
        browser.see("dialog", "Price in EUR");
        browser.type("2.499", Keys.ENTER);
        browser.see("is not a price in EUR");
        browser.inspect("dialog");
        browser.fill("Price in", "249");
        browser.press("Save price");
        browser.see("If that is right");
        assertEquals(235, price("1004"));
        browser.fill("Price in", "2,3");
        browser.press("Save price");
        browser.see(".facts", "€2.30");
        assertEquals("Change price", browser.run("return document.activeElement.textContent"));
        browser.await(
                "the shelf", () -> Long.valueOf(230).equals(labelOf("1004").confirmedPriceMinor()));
        browser.await(
                "its picture",
                () -> browser.find("//main//img")
                        .getDomAttribute("src")
                        .endsWith(labelOf("1004").picture()));
    }

    private static void tabTo(String words) {
        browser.await(words, () -> {
            browser.type(Keys.TAB);
            return words.equals(browser.run("return document.activeElement.textContent"));
        });
        browser.type(Keys.ENTER);
    }

    @Test
    public void aSaleIsPlannedInTheShopsTimeAndShowsInTheHistory() throws IOException {
        LocalDateTime end =
                LocalDateTime.now(server.shop.zone()).plusDays(2).withHour(18).withMinute(0);
        browser.press("Sales");
        browser.press("Plan a sale");
        browser.see("dialog", "Which product?");
        browser.type("masło", Keys.ENTER);
        browser.fill("Sale price in PLN", "6,99");
        browser.set("Ends", end.toString().substring(0, "2030-05-31T18:00".length()));
        browser.press("Plan sale");
        browser.see("Running");
        browser.see("18:00");
        browser.inspect("sales");
        browser.await(
                "the shelf", () -> Long.valueOf(699).equals(labelOf("1006").confirmedPriceMinor()));
        browser.press("End now");
        browser.press("End sale");
        browser.see("No sale is planned");
        assertEquals(799, price("1006"));

        browser.press("History");
        browser.see("Shelf confirmed");
        browser.inspect("history");
        browser.fill("Product or label", "1006");
        browser.await("the search", () -> browser.text(".history .main strong").matches("(Masło.*\n?)+"));
        browser.press("Export");
        Path export = FOLDER.getRoot().toPath().resolve("downloads/price-history.csv");
        browser.await("the export", () -> export.toFile().length() > 0);
        assertTrue(Files.readString(export).contains("6.99"));
        assertFalse(Files.readString(export).contains("Sencha"));
    }

    @Test
    public void templatesAndPlaylistsAreLoadedAndChosen() throws IOException {
        browser.press("Designs");
        browser.upload(
                "Add a template",
                write(
                        "plain.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='296'"
                                + " height='128'><rect id='name' x='8' y='8' width='280' height='30'/>"
                                + "<g id='omit-unit-price'/>"
                                + "<rect id='price' x='20' y='44' width='250' height='76'/></svg>"));
        browser.press("Save template");
        browser.see(".cards", "plain");
        browser.upload(
                "Add a sign",
                EXAMPLES.resolve("pictures/lighthouse.svg"),
                EXAMPLES.resolve("pictures/photo.jpg"),
                write("window.csv", "picture,minutes\nlighthouse.svg,30\nphoto.jpg,10\n"));
        browser.press("Save sign");
        browser.see("Playlist of 2 pictures");
        browser.inspect("designs");

        LabelView label = labelOf("1008");
        browser.driver.get(server.address() + "#/labels/" + label.id());
        browser.press("Choose template");
        browser.choose("Template", "shelf");
        browser.press("Use template");
        browser.await(
                "a new picture", () -> !label.picture().equals(labelOf("1008").picture()));
        browser.see(".facts", "shelf");
        browser.press("Choose sign");
        browser.press("Show sign");
        browser.see("h1", "window");
        browser.see(".vitals", "Confirmed");
    }

    @Test
    public void aProductIsAddedPutOnALabelAndDeleted() {
        browser.press("Products");
        browser.press("Add product");
        browser.type("1009", Keys.TAB, "Rye flour", Keys.TAB, "1.10");
        browser.choose("Currency", "EUR");
        browser.press("Add product");
        browser.see("Pale ale has this item number already");
        browser.fill("Item number", "3001/A");
        browser.press("Add product");
        browser.see("main", "Rye flour");

        String id = labelOf("1009").id();
        browser.driver.get(server.address() + "#/labels/" + id);
        browser.press("Change price");
        browser.fill("Struck-out price", "");
        browser.press("Save price");
        browser.await("no offer", () -> !server.shop.products().get("1009").onSale());
        browser.see("Price saved");
        browser.driver.get(server.address() + "#/labels/" + labelOf("1005").id());
        browser.see("h1", "Apfelsaft");
        browser.press("Change price");
        browser.fill("Offer text", "");
        browser.press("Save price");
        browser.await(
                "no offer text",
                () -> server.shop.products().get("1005").fields().offer() == null);
        browser.driver.get(server.address() + "#/labels/" + id);
        browser.see("h1", "Pale ale");
        browser.press("Choose product");
        browser.fill("Name, item number or barcode", "rye");
        browser.press("Rye flour");
        browser.see("h1", "Rye flour");
        browser.press("Name place");
        browser.fill("Place", "Baking");
        browser.press("Save");
        browser.see(".facts", "Baking");

        browser.press("Products");
        browser.click("//li[contains(., 'Rye flour')]//button[. = 'Delete']");
        browser.see("Its 1 label will go blank");
        browser.press("Delete product");
        browser.await("a blank label", () -> server.shop.labels().get(id).sku() == null);
    }

    @Test
    public void aNameIsOnlyEverTextAndMoneyKeepsItsPoint() throws IOException {
        String sku = "<img src=x onerror=alert(1)>";
        server.shop.products().put(sku, ProductFields.of("Dates", 1250L, "IQD"), Stamp.NONE, "<b>till</b>");
        browser.press("Products");
        browser.see(sku);
        browser.see("1.250");
        browser.inspect("products");
        browser.press("History");
        browser.see("<b>till</b>");
        assertEquals(0L, browser.run("return document.querySelectorAll('main img, main b').length"));
        assertEquals("TypeError", browser.run("try { document.body.innerHTML = '<b>' } catch (e) { return e.name }"));
        assertTrue(browser.errors().toString().contains("Trusted"));
    }

    @Test
    public void aLostServerIsSaidAndOldStateIsNotShownAsCurrent() throws IOException {
        String port = "--port=" + server.address().getPort();
        server.stop();
        try {
            browser.see("No answer from the server");
            assertEquals("0.4", browser.find("//main").getCssValue("opacity"));
            browser.save("offline");
            browser.usePhone();
            browser.press("More");
            browser.save("more-phone");
            browser.press("Sign out");
            browser.see("You are still signed in");
            browser.useDesktop();
        } finally {
            server.start(port);
        }
        browser.see("main", "You were signed out");
        assertFalse(browser.text("body").contains("No answer"));
    }

    /** The picture named console is the one in the manual. */
    @Test
    public void problemsComeFirstAndAnOldPriceIsShownAsOld() throws IOException {
        wired.approve(wired.draft(Files.readString(EXAMPLES.resolve("products.csv"))));
        List<String> ids = Stream.of("1002", "1004", "1011", "1005", "1012", "1007", "1003", "1001")
                .map(sku -> wired.addLabel(sku, sku.matches("1002|1005") ? "2in9b-v4" : "2in9"))
                .toList();
        ids.forEach(id -> wired.await(id, LabelState.OK));
        String weak = ids.get(6);
        String lost = ids.get(7);
        wired.label(weak).withBoard(board -> board.emulator().setSupplyMillivolts(2500));
        wired.beforeEachVisit(visit -> {
            if (visit.id().toString().equals(lost)) {
                visit.silence();
            }
        });
        wired.clock.pass(Duration.ofMinutes(25));
        wired.reprice("1001", 139);
        wired.reprice("1003", 330);
        wired.await(lost, LabelState.UNCONFIRMED);
        wired.await(weak, LabelState.BATTERY_WEAK);

        TestServer own = new TestServer(wired.shop()).start("--port=0");
        try {
            browser.driver.get(own.link());
            browser.see("Welcome");
            browser.type("Manager", Keys.TAB, "three plain words", Keys.ENTER);
            browser.see("2 labels need a look");
            browser.see(".cards li:nth-child(1)", "Should show €1.39, not €1.29");
            browser.see(".cards li:nth-child(2)", "Battery weak");
            browser.inspect("console");
            browser.press("Not confirmed");
            browser.await("the filter", () -> browser.text(".cards .name").equals("Organic whole milk"));
            browser.press("Organic whole milk");
            browser.see("The shelf may be wrong");
            browser.press("Flash its light");
            browser.see("The label did not flash");
            browser.inspect("problem");

            long harmless = wired.approve(wired.draft("sku,name,price,currency\n9,Salt,0.50,EUR\n"))
                    .id();
            browser.driver.get(own.address() + "#/imports/" + harmless);
            browser.see("No label had to change");
            browser.see("1 label in the shop may still show an old price");

            wired.routeWarning = Optional.of("one of the two gateways is out of order; COM4: no answer");
            wired.reprice("1002", 111);
            browser.press("Labels");
            browser.see("One of the two gateways is out of order");
            browser.save("gateway");
            wired.routeWarning = Optional.empty();
            wired.setReachable(false);
            wired.shop().labels().each(label -> wired.shop().labels().retry(label.id()));
            browser.see("None of the 8 labels");
            browser.await("no warning", () -> !browser.text("main").contains("out of order"));
        } finally {
            own.stop();
        }
    }

    @Test
    public void aFirstRunMakesAManagerWhoLetsOthersIn() throws IOException {
        try (TestServer fresh = TestServer.empty(FOLDER.newFolder().toPath()).start("--port=0")) {
            browser.driver.get(fresh.address().toString());
            browser.see("Open the whole link");
            browser.driver.get(fresh.link());
            browser.see("Welcome");
            browser.inspect("welcome");
            browser.type("Manager", Keys.TAB, "three plain words", Keys.ENTER);
            browser.see("No labels yet");
            assertFalse(browser.driver.getCurrentUrl().contains("invitation"));

            browser.press("Access");
            browser.press("Add a person");
            browser.fill("Name", "Night shift");
            browser.fill("First password", "some other words");
            browser.press("Add person");
            browser.see(".rows", "Night shift");
            browser.press("Connect a till");
            browser.type("Till 1", Keys.ENTER);
            browser.see("Copy it now");
            Client till = fresh.stranger()
                    .with("Authorization", "Bearer " + browser.find("//input").getDomProperty("value"));
            till.get("/api/labels").ok();
            browser.press("Close");
            browser.see(".rows", "Till 1");
            browser.inspect("access");
            browser.press("Revoke");
            browser.press("Revoke token");
            browser.see("No token has been made");
            till.get("/api/labels").refused(401, "revoked");

            IntStream.range(100, 160)
                    .forEach(i -> fresh.shop
                            .products()
                            .put("" + i, ProductFields.of("Tea " + i, i, "EUR"), Stamp.NONE, "a till"));
            browser.press("Products");
            browser.press("Next");
            browser.see("51–60 of 60");
            browser.see("Tea 159");

            browser.press("Sign out");
            browser.see("h1", "Sign in");
            browser.type("night shift", Keys.TAB, "some other words", Keys.ENTER);
            browser.press("Access");
            browser.see("Only a manager can");
            browser.press("Change my password");
            browser.type("some other words", Keys.TAB, "words of my own", Keys.ENTER);
            browser.see("Password changed");
        }
    }
}
