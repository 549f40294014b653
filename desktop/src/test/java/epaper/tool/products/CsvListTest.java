package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.label.Product;
import epaper.tool.io.BadInputException;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.table.Tables;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;

public class CsvListTest {
    private static final String CLEAN =
            "sku,name,price,quantity,barcode\n007,Crème brûlée,1.99,200 g,4006381333931\nB,\"Tea, green\",12.00,,\n";
    private static final String GERMAN = "Preis (€);EAN;Art.-Nr.;Bezeichnung;Inhalt\r\n"
            + "1,99;4006381333931;007;Crème brûlée;200 g\r\n12,-;;B;Tea, green;\r\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    private void assertReadsAsClean(byte[] bytes) {
        List<ListedProduct> expected = lists.read(CLEAN);
        List<ListedProduct> actual = lists.read(bytes);
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertArrayEquals(expected.get(i).record(), actual.get(i).record());
        }
    }

    @Test
    public void aListImportsAlikeWithOrWithoutAByteOrderMarkWithCommasOrSemicolons() {
        for (String text : List.of(CLEAN, GERMAN)) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                assertReadsAsClean(text.getBytes(Charset.forName(charset)));
                assertReadsAsClean(("\ufeff" + text).getBytes(Charset.forName(charset)));
            }
            assertReadsAsClean(text.getBytes(Charset.forName("windows-1252")));
            lists.assertSaid("warning: .*read as Windows-1252");
        }
    }

    @Test
    public void whatSurroundsTheProductsMakesNoDifference() {
        for (String text : List.of(
                GERMAN.replace(';', '\t'),
                GERMAN.replace(';', '|'),
                "sep=^\n" + GERMAN.replace(';', '^'),
                "Price list, week 12\n\n;;;;\n" + GERMAN + ";;;;\n\nPage 1\n\u001a",
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", ",\n").replaceFirst(",\n", "\n"),
                CLEAN.replace("\nB", "\nsku,name,price,quantity,barcode\nB"),
                CLEAN.replace("007", "=\"007\"").replace("è", "e\u0300").replace("1.99", " 1.99\u00a0"),
                CLEAN.replace("Tea, green", "Tea,\ngreen"))) {
            assertReadsAsClean(text.getBytes(UTF_8));
        }
    }

    @Test
    public void otherCodePagesAreNamedNotGuessed() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "sku;name;price\n1;Молоко;1,99\n".getBytes(cyrillic);
        lists.assertRefused(bytes, "line 2: .*--encoding");
        lists.settings = new ListSettings("EUR", cyrillic, null, null, null, ColumnMapping.NONE, false);
        assertEquals("Молоко", lists.read(bytes).get(0).name());
    }

    @Test
    public void headersComeInManyLanguages() {
        for (String header : List.of(
                "Référence;Désignation;Prix TTC",
                "ITEM_NO;Product Name;Price in EUR",
                "Indeks;Nazwa;Cena",
                "ΚΩΔΙΚΟΣ;ΠΕΡΙΓΡΑΦΗ;ΤΙΜΗ",
                "Артикул;Наименование;Цена")) {
            assertEquals(header, 199, lists.read(header + "\n1;Tea;1,99").get(0).priceMinor());
        }
    }

    @Test
    public void aClearHeaderBeatsAVagueOneAndEqualOnesNeedAChoice() {
        ListedProduct tea = lists.read("id,description,cost price,sku,name,price\n9,Long,0.50,T,Tea,1.99")
                .get(0);
        assertEquals("T Tea 199", tea.sku() + " " + tea.name() + " " + tea.priceMinor());

        String twoPrices = "sku,name,price,retail price\nT,Tea,1.00,1.99";
        lists.assertRefused(twoPrices, "line 1: both 'price' and 'retail price'");
        lists.assertRefused("sku,name,price (net)\nT,Tea,1.00", "'price \\(net\\)' is a price before tax.*--tax");
        lists.settings = new ListSettings(
                "EUR",
                null,
                null,
                null,
                null,
                ColumnMapping.of(Map.of("price", "Retail Price"), List.of(), null),
                false);
        assertEquals(199, lists.read(twoPrices).get(0).priceMinor());
    }

    @Test
    public void allProblemsAreReportedAtOnceWithTheirLines() {
        lists.assertRefused(
                """
                Title
                sku,name,price,currency,barcode
                1,"Two
                lines",1.234,EUR,4006381333932

                2,Pen,1.00,EUR,4.00638E+12
                2,Pen,$1.00,EUR,36000291452
                3,Tea,1,99,EUR,
                4,,-1,EUR,
                """,
                "line 3: price '1.234' is ambiguous",
                "line 3: barcode .* wrong check digit",
                "line 6: barcodes that were rounded",
                "line 7: sku '2' is repeated from line 6",
                "line 7: the currencies 'EUR' and '\\$' conflict",
                "line 7: barcodes that lack leading zeros",
                "line 8: price '1,99' seems split",
                "line 9: the name is missing",
                "line 9: price '-1' is negative",
                "6 problems");
    }

    @Test
    public void anUnquotedDecimalCommaNeverLeavesAWholePrice() {
        for (String header : List.of("", ",quantity", ",stock", ",", ",stock,note,link")) {
            lists.assertRefused("sku,name,price" + header + "\n1,Tea,1,99\n", "line 2: price '1,99' seems split");
        }
        lists.assertRefused("sku,name,price,note\n1,Tea,2.00,\n2,TV,1,299.00\n", "line 3: .*seems split");
        lists.assertRefused("sku,name,price,note\n1,Tea,2.00,\n2,Cola 1,5,2.00,\n", "line 3: the row has 5 cells");
        assertEquals(
                300,
                lists.read("sku,name,price,stock\n1,Tea,3,12\n2,Pen,0.50,7")
                        .get(0)
                        .priceMinor());
    }

    @Test
    public void strayQuotationMarksNeverGiveAProductAnothersPrice() {
        lists.assertRefused("sku,name,price\n1,\"Tea,1.99\n2,Pizza 12\",5.00\n", "line 2: .* runs on");
        lists.assertRefused("name,sku,price\n\"Tea,1,1.99\n\"Pen\",2,5.00\n", "line 2: .* runs on");
        lists.assertRefused("sku,name,note,price\n1,Tea,\"new,1.99\n2,Pizza,12\",5.00\n", "line 2: .* runs on");
        lists.assertRefused("sku,name,price\n1,Tea,1.99\n2,\"Pen,5.00\n", "line 3: a quotation mark");
        lists.assertRefused("sku,name,price\n1,Tea,1.99\n2;Pen;5.00\n", "line 3: ");
    }

    @Test
    public void aSalePriceMakesThePriceTheFormerOne() {
        List<ListedProduct> list =
                lists.read("sku,name,Regular price,Sale price,offer\n1,A,2.00,1.50,no\n2,B,2.00,,yes");
        Product reduced = list.get(0).decoded();
        assertEquals("150 200 ", reduced.priceMinor() + " " + reduced.formerPriceMinor() + " " + reduced.offer());
        Product marked = list.get(1).decoded();
        assertEquals("200 0 OFFER", marked.priceMinor() + " " + marked.formerPriceMinor() + " " + marked.offer());
    }

    @Test
    public void longTextsAreShortenedWithAWarning() {
        Product product = lists.read("sku,name,price,link\n1," + "ж".repeat(99) + ",1.00," + "x".repeat(107))
                .get(0)
                .decoded();
        assertEquals("ж".repeat(73) + "…", product.name().toString());
        lists.assertSaid("name .* is shortened", "the link .* is left out");
    }

    @Test
    public void emptyForeignAndOversizedFilesAreRefused() {
        lists.assertRefused("", "it is empty");
        lists.assertRefused("sku,name,price\n", "no product");
        lists.assertRefused(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 1}, "not a list");
        lists.assertRefused(new byte[Tables.MAX_FILE_BYTES + 1], "limit of 20 MiB");
    }

    @Test
    public void mangledListsAreReadOrRefusedButNeverCrash() {
        Random random = new Random(23);
        byte[] likely = "\",;\n\r.-€0E '\t".getBytes(UTF_8);
        int refused = 0;
        for (int run = 0; run < 600; run++) {
            byte[] bytes = (run % 2 == 0 ? CLEAN : GERMAN).getBytes(UTF_8);
            for (int i = random.nextInt(3); i >= 0; i--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            try {
                lists.read(bytes).forEach(ListedProduct::decoded);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 550);
    }

    @Test
    public void rowsThatASpreadsheetPutIntoOneCellEachAreRead() {
        String some = "sku,name,price\n1,Tea,2.00\n\"2,\"\"Jam, red\"\",3.00\"\n\"Bread, rolls, cakes\"\n";
        assertEquals(List.of("Tea", "Jam, red"), lists.names(some));
        lists.assertSaid("line 4: .*skipped as a heading");
        assertEquals("1=200", lists.labels("\"sku,name,price\"\n\"1,Tea,2.00\"\n"));
        assertEquals(List.of("Tea", "Jam; red"), lists.names("sku,name,price;\r\n1,Tea,2.00;\r\n2,Jam; red,3.00\r\n"));
        lists.assertRefused("\"sku\"\";\"\"name\"\";\"\"price\"\n", "quotation marks are doubled");
    }
}
