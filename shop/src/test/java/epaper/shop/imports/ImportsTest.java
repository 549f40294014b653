package epaper.shop.imports;

import static epaper.shop.TestShop.WHO;
import static epaper.shop.TestShop.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import epaper.shop.TestShop;
import epaper.shop.products.History;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;

public class ImportsTest {
    private static final String HEADER = "sku,name,price,currency,stock\n";

    @Rule
    public final TestShop test = new TestShop();

    @Test
    public void previewsWithSuspiciousJumpsFirstAndChangesNothingUntilApproved() {
        test.approve(test.draft(HEADER + "1,Tea,2.00,EUR,5\n2,Jam,3.00,EUR,5\n3,Oil,4.00,EUR,5\n4,Salt,1.00,EUR,5\n"));
        ImportView draft = test.draft(HEADER
                + "1,Tea,2.10,EUR,5\n2,Jam,300.00,EUR,5\n3,Oil,4.00,EUR,4\n4,Salt,1.00,GBP,5\n5,Rice,1.00,EUR,5\n");
        assertEquals(new ImportView.Counts(1, 3, 1, 2, 0), draft.counts());
        assertEquals(List.of("price"), draft.reading().get("price"));
        assertEquals(
                List.of("2 the price rises by 9900%", "4 the currency was EUR", "1 null", "5 null"),
                imports().changes(draft.id(), 0, 10).items().stream()
                        .map(change -> change.sku() + " " + change.suspicion())
                        .toList());
        assertEquals(200, test.price("1"));
        byte[] promised = imports().picture(draft.id(), "1");

        imports().approve(draft.id(), draft.preview(), false, Set.of("2"), "anna");
        assertEquals(List.of(210L, 300L), List.of(test.price("1"), test.price("2")));
        assertArrayEquals(promised, test.shop().products().picture("1", null, null));
        History.Entry entry = test.shop().history().search("tea", 0, 1).items().get(0);
        assertEquals(List.of("anna", "import of till.csv", 200L), List.of(entry.who(), entry.note(), entry.oldMinor()));
        assertRefused("approved already", () -> test.approve(draft));
    }

    @Test
    public void aRememberedAlphabetIsSaidAndSparesUtf8AndOtherExports() {
        byte[] korean = (HEADER + "1,유기농 녹차,2.00,EUR,5\n").getBytes(Charset.forName("x-windows-949"));
        ImportSettings chosen = new ImportSettings(null, null, "10", null, null, "x-windows-949", null, null, null);
        test.approve(imports().reread(imports().draft("till.csv", korean, WHO).id(), chosen));

        ImportView again = imports().draft("till.csv", korean, WHO);
        assertEquals(1, again.counts().unchanged());
        assertTrue(again.warnings().toString(), again.warnings().get(0).contains("choose the alphabet"));

        byte[] other = "sku,name,price,currency\n2,有机绿茶,2.00,EUR\n".getBytes(Charset.forName("GBK"));
        assertEquals(
                ImportSettings.NONE, imports().draft("other.csv", other, WHO).settings());

        test.approve(test.draft(HEADER + "3,Café,2.00,EUR,5\n"));
        assertEquals("Café", test.shop().products().get("3").name());
        assertEquals(220, test.price("3"));
    }

    @Test
    public void namesAllThatALabelWouldLose() {
        test.approve(test.draft("sku,name,price,barcode,deposit,price per\n1,Tea,€2.00,2048173000012,0.25,kg\n"));
        Change change = imports()
                .changes(test.draft("sku,name,price\n1,Tea,€2.10\n").id(), 0, 1)
                .items()
                .get(0);
        assertEquals("price, what the price buys, deposit, barcode", change.what());
        assertEquals("the price is now for another amount of goods", change.suspicion());
    }

    @Test
    public void suspectsANewProductThatMayBeOneOnTheShelves() {
        test.setReachable(false);
        String header = "sku,name,price,barcode\n";
        test.approve(test.draft(header + "007,Tea,€2.00,\n1003,Loaf,€3.20,20410032\n"));
        test.addLabel("007", "2in9");
        test.addLabel("1003", "2in9");
        ImportView draft = test.draft(header + "7,Tea,€2.10,\n,Loaf,€3.30,20410032\n8,Jam,€1.00,\n");
        List<Change> changes = imports().changes(draft.id(), 0, 3).items();
        assertTrue(changes.toString(), changes.get(0).suspicion().contains("may be the product '007'"));
        assertTrue(changes.toString(), changes.get(1).suspicion().contains("may be the product '1003'"));
        assertNull(changes.get(2).suspicion());
        assertEquals(
                0,
                test.draft(header + "007,Tea,€2.00,\n7,Jam,€1.00,\n").counts().suspicious());
    }

    @Test
    public void anExportOfSeveralStoresAsksForOneAndRemembersIt() {
        String list = "Store,sku,name,price,currency\nNorth,1,Tea,2.00,EUR\nSouth,1,Tea,2.20,EUR\n";
        ImportView draft = test.draft(list);
        assertTrue(draft.error(), draft.error().endsWith("(see line 2); say which rows to read"));
        draft = imports()
                .reread(draft.id(), new ImportSettings(null, null, null, null, null, null, null, null, "South"));
        assertTrue(draft.error(), draft.error().contains("as in Store=12"));
        test.approve(imports()
                .reread(
                        draft.id(),
                        new ImportSettings(null, null, null, null, null, null, null, null, "Store = South")));
        test.approve(test.draft(list.replace("2.20", "2.30")));
        assertEquals(230, test.price("1"));
    }

    @Test
    public void remembersACorrectionForTheNextExportOfThatKind() {
        String header = "Nr;Text;Filiale A;Filiale B\n";
        ImportView draft = test.draft(header + "1;Tee;2,00;2,20\n");
        assertEquals(ImportView.State.UNREADABLE, draft.state());
        assertEquals(List.of("Nr", "Text", "Filiale A", "Filiale B"), draft.headers());
        assertEquals(List.of(List.of("1", "Tee", "2,00", "2,20")), draft.samples());
        assertFalse(draft.error(), draft.error().contains("--") || draft.error().contains("scratch"));
        Map<String, String> columns = Map.of("sku", "Nr", "name", "Text", "price", "Filiale B");
        draft = imports()
                .reread(draft.id(), new ImportSettings(columns, null, null, null, null, null, null, null, null));
        assertTrue(draft.error(), draft.error().endsWith("no currency; choose the currency"));
        test.approve(imports()
                .reread(draft.id(), new ImportSettings(columns, null, "", "EUR", null, null, null, null, null)));
        test.stop();
        test.approve(test.draft(header + "1;Tee;2,10;2,30\n"));
        assertEquals(230, test.price("1"));
    }

    @Test
    public void refusesAPreviewThatIsNoLongerTrue() {
        test.approve(test.draft(HEADER + "1,Tea,2.00,EUR,5\n"));
        ImportView draft = test.draft(HEADER + "1,Tea,2.00,EUR,5\n2,Jam,3.00,EUR,5\n");
        test.put("9", "Not in the export", 100);
        assertEquals(ImportView.State.READY, imports().get(draft.id()).state());
        test.reprice("1", 250);
        assertEquals(ImportView.State.STALE, imports().get(draft.id()).state());
        assertRefused("'1' has been changed since", () -> test.approve(draft));

        ImportView second = imports().reread(draft.id(), draft.settings());
        assertRefused("read anew", () -> test.approve(draft));
        test.clock.pass(Duration.ofDays(1));
        assertRefused("another day", () -> test.approve(second));
        ImportView third = imports().reread(draft.id(), draft.settings());
        test.stop();
        assertRefused("no longer held", () -> test.approve(third));
        assertEquals(250, test.price("1"));
        test.approve(imports().reread(draft.id(), draft.settings()));
        assertEquals(200, test.price("1"));
    }

    @Test
    public void leavesBadRowsOutOnlyWhenToldTo() {
        ImportView draft = test.draft(
                "sku,name,price,currency,template\n1,Tea,two,EUR,\n2,Jam,3.00,EUR,gone\n3,Oil,4.00,EUR,Shelf\n");
        assertEquals(2, draft.counts().bad());
        assertTrue(draft.badRows().toString(), draft.badRows().get(0).startsWith("line 2: price 'two'"));
        assertRefused("2 rows are bad", () -> imports().approve(draft.id(), draft.preview(), false, Set.of(), WHO));
        test.approve(draft);
        assertEquals("shelf", test.shop().products().get("3").fields().template());
    }

    @Test
    public void saysWhyAFileIsNoExport() {
        assertEquals(
                "it is empty; it needs a header such as sku,name,price",
                test.draft("").error());
        ImportView picture = imports().draft("../../x.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 1, 0}, WHO);
        assertEquals(ImportView.State.UNREADABLE, picture.state());
        assertRefused("could not be read", () -> test.approve(picture));
        assertRefused("at most 20 MiB", () -> imports().draft("big.csv", new byte[Imports.MAX_BYTES + 1], WHO));
    }

    private Imports imports() {
        return test.shop().imports();
    }
}
