package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import epaper.tool.io.BadInputException;
import epaper.tool.products.columns.ColumnMapping;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;

/** Which rows of a list get labels: those of one store, and those for sale. The rows are invented. */
public class ChoiceOfRowsTest {
    private static final String STORES =
            "Branch;sku;name;price\nNorth;1;Tea;2,00\nSouth;1;Tea;2,10\nSouth;2;Jam;3,00\n";
    private static final String SHOPIFY = "Handle,Title,Vendor,Option1 Value,Variant Price,Status\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void storesWhosePricesDifferAreRefusedOnceEvenIfBadRowsAreSkipped() {
        lists.choose(Map.of(), null, true);
        lists.assertRefused(STORES, "line 3: under 'Branch' .*'North' and 'South'.*--where 'Branch=North'");
        lists.assertRefused(STORES.replace("sku;", "x;"), "--where 'Branch=North'");
        assertEquals("1=200; 2=300", lists.labels(STORES.replace("2,10", "2,00")));
        lists.assertSaid("'Branch' is not used, but may name several stores");
    }

    @Test
    public void oneStoreIsReadAndASavedMappingReadsItAgain() {
        lists.choose(ColumnMapping.NONE.onlyWhere(List.of("branch=south")));
        ColumnMapping saved = ColumnMapping.fromJson(
                lists.open(STORES.getBytes(UTF_8)).mapping().toJson());
        lists.choose(saved);
        assertEquals("1=210; 2=300", lists.labels(STORES));
        assertEquals(List.of(), lists.warnings());
        lists.choose(saved.overriddenBy(ColumnMapping.NONE.onlyWhere(List.of("Branch=North"))));
        assertEquals("1=200", lists.labels(STORES));
    }

    @Test
    public void aColumnOrValueThatTheListLacksIsRefused() {
        lists.choose(ColumnMapping.NONE.onlyWhere(List.of("Branch=West")));
        lists.assertRefused(STORES, "no row has 'West' under 'Branch'.*'North', 'South'");
        lists.assertRefused(STORES.replace("Branch", "Shop"), "no column is headed 'Branch'");
    }

    @Test
    public void variantsFollowTheirProductThroughTheFilter() {
        lists.choose(ColumnMapping.NONE.onlyWhere(List.of("Vendor=Acme")));
        assertEquals(
                "tee-S=900; tee-L=950",
                lists.labels(SHOPIFY
                        + "cap,Cap,Other,S,5.00,active\ncap,,,L,6.00,\ntee,Tee,Acme,S,9.00,active\ntee,,,L,9.50,\n"));
    }

    @Test
    public void draftsGetLabelsOnlyIfThereIsNothingElse() {
        String drafts = SHOPIFY + "cap,Cap,Acme,S,5.00,draft\ncap,,,L,6.00,\n";
        assertEquals("cap-S=500; cap-L=600", lists.labels(drafts));
        lists.assertSaid("by 'Status' no row is for sale yet");
        assertEquals("tee-S=900", lists.labels(drafts + "tee,Tee,Acme,S,9.00,active\n"));
    }

    @Test
    public void anySystemsInactiveRowsAreSkippedWithAWarning() {
        for (String words : List.of("Aktiv Ja Nein", "Estado Activo Inactivo", "status 1 0", "Archived no yes")) {
            String[] word = words.split(" ", -1);
            String list = "sku;name;price;%s\n1;Tea;2;%s\n2;Jam;3;%3$s\n3;Rye;4;%2$s\n".formatted((Object[]) word);
            lists.choose(ColumnMapping.NONE);
            assertEquals(words, "1=200; 3=400", lists.labels(list));
            lists.assertSaid("is taken to say which rows are for sale");
            assertTrue(lists.open(list.getBytes(UTF_8)).whyLeftOut("2").isPresent());
            lists.choose(ColumnMapping.of(Map.of(), List.of(word[0]), null));
            assertEquals(3, lists.read(list).size());
        }
    }

    @Test
    public void aStatusThatIsMostlyZeroSkipsNothing() {
        assertEquals(
                3,
                lists.read("sku;name;price;status\n1;Tea;2;0\n2;Jam;3;0\n3;Rye;4;1\n")
                        .size());
        lists.assertSaid("whether they have '0' or '1' under 'status'");
    }

    @Test
    public void aStatusThatVariesAmongTheLabelledRowsGetsAWarning() {
        assertEquals("1=200; 2=300", lists.labels("sku;name;price;is-active\n1;Tea;2;1\n2;Jam;3;\n"));
        lists.assertSaid("whether they have nothing or '1' under 'is-active'");
        lists.read("sku;name;price;status\n1;Tea;2;Active\n2;Jam;3;Expired\n3;Rye;4;Draft\n");
        lists.assertSaid("whether they have 'Active' or 'Expired' under 'status'");
        lists.read("sku;name;price;is-active\n1;Tea;2;1\n2;Jam;3;1\n");
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void anUnknownColumnOfPiecesAndOtherUnitsGetsAWarning() {
        String list = "sku;name;price;zz\n1;Nail;2;pcs\n2;Hook;3;pcs\n3;Screw;40;crate\n";
        lists.read(list);
        lists.assertSaid("'zz' is not used, but may say what the price is for");
        lists.read(list.replace("crate", "pcs"));
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void recordsWithNumbersOfTheirOwnAreTwoProductsAndTheirSharedSkuFails() {
        String list = "id;sku;name;price;cost;stock\n7;A1;Belt;20;9;1\n8;A1;Belt;25;9;1\n";
        assertEquals("Belt=2000; Belt (line 3)=2500", lists.labels(list));
        assertTrue(lists.open(list.getBytes(UTF_8)).whyLeftOut("A1").isPresent());
        lists.assertRefused(list.replace("8;A1", "7;A1"), "line 3: .*repeated from line 2");
    }

    @Test
    public void ofThreeRowsWithOneSkuTheTwoThatClashAreNamed() {
        lists.assertRefused(
                "sku;name;price;cost;stock\nA1;Hook;1;1;1\nA1;Belt;20;9;1\nA1;Belt;25;9;1\n",
                "line 4: .*repeated from line 3",
                "1 problem to mend");
    }

    @Test
    public void oneArticleInTwoUnitsGetsTwoLabels() {
        assertEquals(
                "Noodles=100; Noodles box=3500",
                lists.labels("sku;name;unit;price;cost;stock\nA1;Noodles;pcs;1;1;1\nA1;Noodles;box;35;9;1\n"));
    }

    @Test
    public void headsOfGroupsAreSkippedButNotAProductThatLooksLikeOne() {
        String header = "Name;Internal Reference;Sales Price;Cost\n";
        assertEquals("1=200; 2=300", lists.labels(header + "Food (1);;2;1\nTea;1;2;1\nJars (1);;3;1\nJam;2;3;1\n"));
        assertEquals("1=200; Eggs (12)=300", lists.labels(header + "Tea;1;2;1\nEggs (12);;3;1\n"));
    }

    @Test
    public void aPriceOnRequestIsNoPriceInAnExport() {
        assertEquals("1=200", lists.labels("sku;name;price;cost;stock\n1;Tea;2;1;1\n2;Urn;auf Anfrage;9;1\n"));
        lists.assertRefused("sku;name;price\n1;Tea;2\n2;Urn;auf Anfrage\n", "line 3: price");
    }

    @Test
    public void aStoreThatLeavesAPriceEmptyDoesNotContradictAnother() {
        String list = "sku;name;Price [North];Price [South]\n1;Tea;;2,00\n2;Jam;3,0;3,00\n";
        assertEquals("1=200; 2=300", lists.labels(list));
        lists.assertRefused(list.replace("3,0;", "3,1;"), "could be the price column");
    }

    @Test
    public void aHeaderTakesOneValueAndRowsWithoutOneAreMentioned() {
        assertThrows(BadInputException.class, () -> ColumnMapping.NONE.onlyWhere(List.of("Branch=1", "branch=2")));
        String general = STORES.replace("North", "");
        lists.assertRefused(general, "--where 'Branch=South'");
        lists.choose(ColumnMapping.NONE.onlyWhere(List.of("Branch=South")));
        lists.read(general);
        lists.assertSaid("products with nothing under 'Branch' are not read");
        lists.read("Branch;sku;name;price\nSouth;1;Milk;1,10\nALL;2;Tea;3\n");
        lists.assertSaid("line 3: products with 'ALL' under 'Branch' are not read");
    }

    @Test
    public void storesThatSpellAProductDifferentlyAreStillRefused() {
        lists.assertRefused("Branch;sku;name;price;cost\nA;1;Milk 1l;1,29;1\nB;1;Milk 1 litre;1,39;1\n", "--where");
    }

    @Test
    public void tenMissingPricesInALongListAreNoSlipsButNineAre() {
        String priced = "sku;name;price\n"
                + IntStream.range(0, 200).mapToObj(sku -> sku + ";Tea;2\n").collect(joining());
        String nine = priced
                + IntStream.range(0, 9).mapToObj(sku -> "x" + sku + ";Box;\n").collect(joining());
        lists.assertRefused(nine, "the price is missing");
        assertEquals(200, lists.read(nine + "y;Bag;0\n").size());
        lists.assertSaid("rows without a price are taken not to be for sale");
    }

    @Test
    public void aRowWithNeitherNameNorPriceIsSkippedInAnyList() {
        assertEquals("1=200", lists.labels("sku;name;price;barcode\n1;Tea;2;\n2;;;4006381333931\n"));
        lists.assertSaid("line 3: rows without a price");
    }

    @Test
    public void aListingsVariationsGetLabelsAndTheListingNone() {
        String list = "Item number,Title,Variation details,Start price,Current price\n"
                + "7,Pen,Pack=5;10,15.00,15.00\n7,Pen,Pack=5,15.00,\n7,Pen,Pack=10,28.00,\n";
        assertEquals("Pen, Pack=5=1500; Pen, Pack=10=2800", lists.labels(list));
    }

    @Test
    public void aBookkeepersDiscountIsNoProduct() {
        assertEquals(
                "Pipe=500", lists.labels("Item Name,Rate,Item Type\nPipe,5.00,Inventory\n10% off,10.00,Discount\n"));
    }

    @Test
    public void aLaterPriceForOtherBuyersTakesThePlaceOfNone() {
        lists.assertRefused(
                "sku;name;price;valid from;for\n1;Milk;1,29;2020-01-01;All\n1;Milk;0,89;2021-01-01;Trade\n",
                "repeated from line 2");
    }

    @Test
    public void aRowWhoseStoreHasSlippedIsBadAndNotFilteredOut() {
        lists.choose(ColumnMapping.NONE.onlyWhere(List.of("Shop=A")));
        lists.assertRefused("sku,name,price,Shop\n1,Jam,1.99,A\n2,Tea, green,2.00,A\n", "line 3: the row has 5 cells");
    }

    @Test
    public void aListOfNothingButArchivedRowsGetsLabels() {
        assertEquals("1=200", lists.labels("sku;name;price;Archived\n1;Tea;2;yes\n"));
        lists.assertSaid("by 'Archived' no row is for sale");
    }
}
