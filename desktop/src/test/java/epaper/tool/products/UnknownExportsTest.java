package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.tool.products.rows.Listing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.Rule;
import org.junit.Test;

/** Invented rows from systems that have no profile. */
public class UnknownExportsTest {
    private static final String SPARE = "stock;cost;category;supplier;";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void rowsThatAreNotForSaleAreSkippedWithAWarningButStopAListOfOnesOwn() {
        String list = "sku;name;price\n1;Tea;2,00\n2;Box;\n3;Bag;0,00\n4;Coupon;-1,00\n5;;3,00\n";
        ProductList read = lists.open(export(list).getBytes(UTF_8));
        assertEquals(1, read.products().size());
        lists.assertSaid("skipped 4 rows", "line 3: rows without a price", "line 6: rows with a price but no name");
        assertEquals(
                "line 3: it is one of the rows without a price",
                read.whyLeftOut("2").orElseThrow());
        assertEquals(4, read.leftOut().size());
        lists.assertRefused(list, "line 3: the price is missing", "line 6: the name is missing");
        lists.assertRefused(export("sku;name;price\n1;Tea;2,00\n2;Box;soon\n"), "line 3: price 'soon'");
    }

    @Test
    public void productsThatShareACodeGoByNameButOneProductAtTwoPricesIsRefused() {
        for (String code : List.of("sku", "barcode")) {
            String list = code + ";name;price\n4006381333931;Red pen;2,00\n4006381333931;Blue pen;3,00\n";
            assertEquals("Red pen=200; Blue pen=300", lists.labels(export(list)));
            assertTrue(lists.open(export(list).getBytes(UTF_8))
                    .whyLeftOut("4006381333931")
                    .isPresent());
            lists.assertRefused(export(list.replace("Blue", "Red")), "line 3: .*repeated from line 2");
        }
    }

    @Test
    public void aProductWithARowForEachBarcodeShowsTheFirst() {
        String list = "sku;name;price;barcode\n1;Pen;2,00;4006381333931\n1;Pen;2,00;2049000000014\n";
        ProductList read = lists.open(export(list).getBytes(UTF_8));
        assertEquals(
                List.of("4006381333931"),
                read.products().stream()
                        .map(pen -> pen.decoded().gtin().toString())
                        .toList());
        assertEquals(Map.of(), read.leftOut());
        lists.assertRefused(export(list + "1;Pen;2,10;2048173000012\n"), "line 4: .*repeated");
    }

    @Test
    public void eightDigitsAreNoUpcEAmongCodesThatAreNone() {
        String list = "sku;name;price;barcode\n1;Game;2;10000037\n";
        assertEquals("100000000007", lists.read(list).get(0).decoded().gtin().toString());
        assertEquals(
                "",
                lists.read(list + "2;Pad;2;10000031\n3;Box;2;10000032\n")
                        .get(0)
                        .decoded()
                        .gtin()
                        .toString());
    }

    @Test
    public void aNamelessVariantTakesTheNameAboveIt() {
        String list = "sku;name;variant;price\n1;Latte;Small;3,00\n2;;Large;4,00\n3;Tea;;\n4;;Pot;5,00\n";
        assertEquals(List.of("Latte, Small", "Latte, Large", "Tea, Pot"), lists.names(export(list)));
        lists.assertSaid("line 3: variants without a name take");
    }

    @Test
    public void markedUpPricesAreRoundedAndPricesWithTheTaxTakenOffAreRefused() {
        Random random = new Random(11);
        for (String factor : List.of("1.055", "1.07", "1.16", "1.19", "1.21", "1.27")) {
            BigDecimal rate = new BigDecimal(factor);
            List<BigDecimal> cents = random.ints(40, 101, 90_000)
                    .mapToObj(n -> BigDecimal.valueOf(n, 2))
                    .toList();
            lists.settings = ListFiles.withCurrency("EUR");
            List<ListedProduct> read =
                    lists.read(priced(cents, cost -> cost.multiply(rate).setScale(5)));
            for (int row = 0; row < cents.size(); row++) {
                assertEquals(
                        factor,
                        cents.get(row).multiply(rate).doubleValue() * 100,
                        read.get(row).priceMinor(),
                        0.5001);
            }
            lists.assertSaid("is rounded to", "more rounded prices");
            String net = priced(cents, gross -> gross.divide(rate, 4, RoundingMode.HALF_UP));
            lists.assertRefused(net, "seem to be before tax");
            lists.choose(
                    Map.of(), rate.subtract(BigDecimal.ONE).movePointRight(2).toPlainString(), false);
            assertEquals(
                    cents.get(0).unscaledValue().longValue(),
                    lists.read(net).get(0).priceMinor());
            lists.choose(Map.of(), "none", false);
            assertEquals(cents.size(), lists.read(net).size());
        }
        lists.settings = ListFiles.withCurrency("EUR");
        lists.assertRefused("sku;name;price\n1;Tea;1,9999\n2;Box;2,00\n", "line 2: .*more decimals");
    }

    @Test
    public void aLongOfferIsLeftOffUnlessThePriceMayDependOnIt() {
        String list = export("sku;name;price;former price;offer\n1;Ale;2,00;;Any 3 for 5 among selected beers\n");
        assertEquals("", lists.read(list).get(0).decoded().offer().toString());
        lists.assertSaid("line 2: offer .* is left off");
        lists.assertRefused(list.replace("2,00;", "2,00;3,00"), "line 2: offer .* is over 24 bytes");
    }

    @Test
    public void aColumnThatMarksLooseGoodsOrNamesACurrencyIsNamed() {
        String list = "sku;name;price;Kind;symbol\n1;Yam;2,00;Weighed;USD\n2;Oil;3,00;Standard;USD\n";
        lists.read(list);
        lists.assertSaid("'Kind' is not used, but may mark loose goods", "'symbol' is not used, but may bear");
        lists.choose(Map.of("by-weight", "Kind"), null, false);
        assertEquals("1=200 per kg; 2=300", lists.labels(list));
    }

    @Test
    public void aPricePerKilogramBesideAPackInTheNameIsDoubted() {
        assertEquals(
                "1=900 per kg; 2=200 per kg", lists.labels("sku;name;unit;price\n1;Rice 5 kg;kg;9\n2;Figs;kg;2\n"));
        assertEquals(1, lists.warnings().size());
        lists.assertSaid("line 2: .*not for the 5 kg in the name");
    }

    @Test
    public void ofTwoCurrenciesTheShopsOwnServes() {
        String list = "sku;name;Price USD;Price EUR\n1;Tea;2,20;2,00\n";
        assertEquals("1=200", lists.labels(list));
        lists.settings = ListFiles.withCurrency("USD");
        assertEquals("1=220", lists.labels(list));
        lists.settings = ListFiles.withCurrency("GBP");
        lists.assertRefused(list, "could be the price column");
    }

    @Test
    public void theCurrencyShowsTheCodePageUnderEnglishHeaders() {
        for (String sample : List.of(
                "UAH windows-1251 Чай",
                "PLN windows-1250 Żółty ser",
                "CNY GBK 绿茶",
                "KRW x-windows-949 녹차",
                "JPY windows-31j 緑茶です",
                "TRY windows-1254 Kaşar",
                "ILS windows-1252 Café crème")) {
            String[] parts = sample.split(" ", 3);
            lists.settings = ListFiles.withCurrency(parts[0]);
            byte[] bytes = ("sku,name,price\n1," + parts[2] + ",20\n").getBytes(Charset.forName(parts[1]));
            assertEquals(parts[2], lists.read(bytes).get(0).name());
            lists.assertSaid("not UTF-8");
        }
    }

    @Test
    public void otherRowsShowWhetherTheDayOrTheMonthComesFirst() {
        int year = 2030;
        for (String format : List.of("%1$02d/%2$02d/%3$d", "%2$02d/%1$02d/%3$d")) {
            String list = "sku;name;price;sale price;sale start\n1;Tea;3;2;" + format.formatted(1, 12, year)
                    + "\n2;Jam;3;2;" + format.formatted(25, 12, year) + "\n";
            List<Listing> days = lists.openFrom(LocalDate.of(year, 6, 1), list)
                    .products()
                    .get(0)
                    .listings();
            assertEquals(
                    List.of(LocalDate.of(year, 6, 1), LocalDate.of(year, 12, 1)),
                    days.stream().map(Listing::from).toList());
        }
    }

    @Test
    public void inStoreCodesGetNoZerosForACheckDigitThatAgreesByChance() {
        String list = "sku;name;price;barcode\n1;Tea;2;1234565\n";
        assertEquals("01234565", lists.read(list).get(0).decoded().gtin().toString());
        assertEquals(
                "",
                lists.read(list + "2;Jam;2;1234561\n3;Oil;2;1234562\n")
                        .get(0)
                        .decoded()
                        .gtin()
                        .toString());
        assertEquals(
                "",
                lists.read(list.replace("1234565", "0110046"))
                        .get(0)
                        .decoded()
                        .gtin()
                        .toString());
    }

    @Test
    public void wholePesosMayRunToNineDigitsButEurosMayNot() {
        String list = "sku;name;price\n1;Horno;11502158\n";
        lists.assertRefused(list, "above the limit");
        lists.settings = ListFiles.withCurrency("ARS");
        assertEquals("1=1150215800", lists.labels(list));
        lists.assertSaid("ten million or more");
    }

    @Test
    public void rowsThatExplainTheColumnsAreSkippedOnlyAboveTheProducts() {
        String notes = "Optional;Optional;Optional;Optional;Needed;Needed;Between 1 and 100\n";
        String list = export("sku;name;price\n1;Tea;2,00\n");
        assertEquals("1=200", lists.labels(list.replaceFirst("\n", "\n" + notes)));
        lists.assertSaid("1 with words about the columns");
        lists.assertRefused(list + notes, "line 3: price");
        lists.assertRefused(list.replace("2,00", "soon"), "line 2: price");
    }

    @Test
    public void aDescriptionMayHoldAWholePicture() {
        String picture = "\"<img src=data:;" + "Ab,;".repeat(200_000) + "\n>\"";
        assertEquals("1=200", lists.labels("sku;name;price;body\n1;Tea;2,00;" + picture + "\n"));
    }

    @Test
    public void threeDecimalsAreSettledByASystemsOtherPricesButNotInAListOfOnesOwn() {
        String list = "sku;name;price\n1;Gin;44.992\n2;Rum;%s\n3;Ale;4\n";
        assertEquals("1=4499; 2=3500; 3=400", lists.labels(export(list.formatted("35.000042"))));
        lists.assertSaid("line 2: '44.992' is read with '.' as the decimal mark");
        lists.assertRefused(export(list.formatted("9.5")), "line 2: .*ambiguous");
        String known = "handle;name;supply_price;retail_price\ngin;Gin;1;44.992\nrum;Rum;1;%s\n";
        assertEquals("gin=4499; rum=950", lists.labels(known.formatted("9.5")));
        lists.assertRefused(known.formatted("9"), "line 2: .*ambiguous");
        lists.assertRefused(known.formatted("9,5"), "line 2: .*ambiguous");
    }

    @Test
    public void aWholePriceBeforeALargeNumberIsNotSplitWhereEveryRowHasTheHeadersWidth() {
        assertEquals("1=17500", lists.labels("a,b,c,sku,name,price,d\nx,x,x,1,Wine,175,233.33\n"));
    }

    @Test
    public void aBareGramIsNeverDroppedWithoutAWord() {
        String list = "sku;name;unit;price\n1;Saffron;GRAM;9\n2;Jar;PCS;2\n";
        assertEquals("1=900; 2=200", lists.labels(list));
        lists.assertSaid("line 2: .*'GRAM' .*--column price-per='unit'");
        lists.choose(Map.of("price-per", "unit"), null, false);
        assertEquals("1=900 per g at 900000/kg; 2=200", lists.labels(list));
    }

    @Test
    public void aSizeIsDoubtedAndNotesOnStockAreNoPackSize() {
        lists.read(export("sku;name;size;price\n1;Washer;9 kg;300\n"));
        lists.assertSaid("'size' is taken for the pack size");
        String notes = "sku;name;quantity;price\n1;Pump;Delivery time on request;300\n";
        assertEquals("", lists.read(notes).get(0).decoded().packSize().toString());
    }

    @Test
    public void messagesNameWhatTellsSimilarRowsApart() {
        String list = "origin;sku;name;price\nNorth;1;Tea;2,00\nSouth;1;Tea;2,10\n";
        lists.assertRefused(list, "line 3: .*differs from line 2 in 'origin', 'price'");
        lists.read(list.replace("South;1", "South;2"));
        lists.assertSaid("variant=HEADER .it differs from line 2 in 'origin'.$");
    }

    @Test
    public void shortenedTextsDoNotBuryOtherWarnings() {
        StringBuilder list = new StringBuilder("sku;name;price\n");
        for (int row = 0; row < 100; row++) {
            list.append("S".repeat(40) + row + ";Tea " + row + ";2,00\n");
        }
        lists.read(list + "1;Gift;0,00\n");
        assertEquals(22, lists.warnings().size());
        lists.assertSaid("line 22: there are more shortened sku texts", "line 102: the price is zero");
    }

    @Test
    public void aNameThatWasGarbledBeforeItWasSavedGetsAWarning() {
        lists.read("sku;name;price\n1;CafÃ©;2,00\n2;MAÇÃ SÃO JOÃO;2,00\n3;Pok\ufffdmon;2,00\n");
        assertEquals(2, lists.warnings().size());
        lists.assertSaid("line 2: .*garbled", "line 4: .*garbled");
        for (String name : List.of("NIÑO", "Молоко", "حليب", "กาแฟ")) {
            lists.read(
                    "sku;name;price\n1;" + new String(name.getBytes(UTF_8), Charset.forName("windows-1252")) + ";2\n");
            lists.assertSaid("garbled");
        }
    }

    @Test
    public void namesAreNeitherRowNumbersNorCategories() {
        assertEquals(List.of("Ratón"), lists.names("item;Descripción del Producto;precio\n1;Ratón;2,00\n"));
        assertEquals(List.of("Ratón"), lists.names("item;Xyz;precio\n1;Ratón;2,00\n"));
        StringBuilder list = new StringBuilder("TYPE_NAME;LONG_NAME;price\n");
        for (int row = 0; row < 20; row++) {
            list.append("Liquor;Wine " + row + ";2,00\n");
        }
        assertEquals("Wine 0", lists.names(list.toString()).get(0));
        lists.assertSaid("'LONG_NAME' is taken for the name");
    }

    @Test
    public void shortRowsAreAllBadOnceManyHaveSlipped() {
        String header = "sku,name,note,price,shown,stock\n";
        StringBuilder list = new StringBuilder(header + "1,Sofa,Soft,9.00,true,1\n2,Table,1350.00,1\n");
        for (int sku = 3; sku < 13; sku++) {
            list.append(sku + ",Chair " + sku + ",929.00,true,1\n");
        }
        lists.choose(Map.of(), null, true);
        assertEquals("1=900", lists.labels(list.toString()));
        lists.assertSaid("line 3: left out: .*lost their empty cells");
    }

    @Test
    public void aPagesNameWithoutItsSiteIsNoLink() {
        String list = "sku;name;price;URL\n1;Tea;2,00;%s\n";
        assertEquals(
                "",
                lists.read(list.formatted("/shop/green-tea.html"))
                        .get(0)
                        .decoded()
                        .link()
                        .toString());
        assertEquals(
                "example.com/tea",
                lists.read(list.formatted("example.com/tea"))
                        .get(0)
                        .decoded()
                        .link()
                        .toString());
    }

    @Test
    public void pricesInsideTextsAreNamed() {
        lists.read(export("sku;name;price;offer;Prices by size\n"
                + "1;Tray;5,00;Now 2,97;Small 4 and large 9 in any of our colours\n"));
        lists.assertSaid("'Prices by size' is not used", "line 2: offer 'Now 2,97' is shown as it stands");
    }

    @Test
    public void skippingIsSuggestedOnlyWhereMostRowsAreGood() {
        String list = "sku;name;price\n1;Tea;2,00\n2;Jam;soon\n";
        lists.assertRefused(list + "3;Oil;3,00\n", "give --skip-bad");
        lists.assertRefused(list, "line 3");
        assertTrue(lists.messages.stream().noneMatch(said -> said.contains("--skip-bad")));
    }

    /** Adds the columns that only a system would write. */
    private static String export(String list) {
        return SPARE + list.replaceAll("\n(?=.)", "\n7;1,00;Food;Acme;");
    }

    private static String priced(List<BigDecimal> amounts, UnaryOperator<BigDecimal> change) {
        StringBuilder list = new StringBuilder("sku;name;price\n");
        for (int row = 0; row < amounts.size(); row++) {
            list.append(row + ";Item " + row + ";" + change.apply(amounts.get(row)) + "\n");
        }
        return list.toString();
    }
}
