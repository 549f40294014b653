package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import epaper.tool.io.BadInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;

/** No list of words holds every header, so the values must show what a header does not. The rows are invented. */
public class UnknownHeadersTest {
    private static final String UNKNOWN = "Xqzw";
    private static final List<List<String>> COLUMNS = List.of(
            List.of("name", "Green tea", "Rye bread", "Loose apples", "Olive oil"),
            List.of("price", "2,50", "3,20", "1,99", "7,49"),
            List.of("sale price", "1,95", "", "", "5,99"),
            List.of("pack size", "100 g", "750 g", "", "500 ml"),
            List.of("unit", "pcs", "pcs", "kg", "pcs"),
            List.of("deposit", "", "", "", "0,25"),
            List.of("cost", "1,10", "1,40", "0,80", "4,00"),
            List.of("category", "Food", "Food", "Food", "Food"));
    private static final List<String> PROSE = List.of(
            "description",
            "Picked in the first days of spring, and dried in the sun.",
            "Baked every morning from whole rye and our own sourdough.",
            "Crisp and a little sour, from the orchards along the river.",
            "Pressed cold within hours of the harvest, and left unfiltered.");

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void anyOneHeaderMayBeUnknownWithoutALabelChangingInSilence() {
        Random random = new Random(11);
        for (int round = 0; round < 5; round++) {
            List<List<String>> columns = new ArrayList<>(COLUMNS);
            Collections.shuffle(columns, random);
            columns.add(PROSE);
            String right = everything(text(columns, ""));
            for (List<String> column : columns) {
                String list = text(columns, column.get(0));
                try {
                    boolean same = everything(list).equals(right);
                    assertTrue(list, same || lists.warnings().toString().contains(UNKNOWN));
                } catch (BadInputException e) {
                    assertEquals(e.getMessage(), "price", column.get(0));
                }
            }
        }
    }

    @Test
    public void namesAndUnitsAreFoundByTheirValues() {
        List<List<String>> columns = new ArrayList<>(COLUMNS);
        columns.add(PROSE);
        String right = everything(text(columns, ""));
        assertEquals(right, everything(text(columns, "name")));
        assertEquals(right, everything(text(columns, "unit")));
        lists.assertSaid("'Xqzw' is taken for the unit");
        assertNotEquals(right, everything(text(columns, "pack size")));
        lists.assertSaid("'Xqzw' is not used, but may hold the pack size");
    }

    @Test
    public void codesAreNoNamesWhateverTheirHeader() {
        assertEquals(List.of("Green tea"), lists.names("Name;Display Name;Price\nA-001;Green tea;2\n"));
        lists.assertSaid("'Display Name' is taken for the name");
        assertEquals(List.of("TR-808"), lists.names("Name;Price\nTR-808;2\n"));
        lists.assertSaid("'Name' is taken for the name");
        assertEquals(List.of("شاي أخضر"), lists.names("name_ar;name_en;price\nشاي أخضر;;2\n"));
    }

    @Test
    public void aColourOrMakerJoinsTheNameOnlyWhereNamesRepeat() {
        String list = "sku;name;colour;price\n1;Cap;Red;5\n2;Cap;Navy;6\n3;Scarf;Red;9\n";
        assertEquals(List.of("Cap, Red", "Cap, Navy", "Scarf, Red"), lists.names(list));
        assertEquals(List.of("Cap", "Hat", "Scarf"), lists.names(list.replace("2;Cap", "2;Hat")));
    }

    @Test
    public void variantsLoseTheirMarkupButNoWordsAndLeadALongName() {
        String list = """
                sku;name;variant;price
                1;Fee;Leader : yearly;5
                2;Tee;\"\"\"Maat : L\"\",\"\"Kleur : Zwart\"\"\";5
                3;Tee;Tee-S;5
                4;A very long name of the kind that web shops write so that every search finds it;XL;5
                """;
        assertEquals(
                List.of(
                        "Fee, Leader : yearly",
                        "Tee, L, Zwart",
                        "Tee-S",
                        "(XL) A very long name of the kind that web shops write so that every search finds it"),
                lists.names(list));
    }

    @Test
    public void twoDatesOfASaleAreItsStartAndEndInAnyWordsOrForm() {
        for (String dates : List.of("2030-01-01;2030-01-31", "20300101;20300131", "1893499200;1896091200")) {
            String list = "sku;name;price;sale price;Promo xq;Promo zw\n1;Tea;3;2;" + dates + "\n";
            assertEquals(dates, 200, priceOn(LocalDate.of(2030, 1, 15), list));
            assertEquals(dates, 300, priceOn(LocalDate.of(2030, 2, 15), list));
        }
    }

    @Test
    public void datesThatStandOnlyBesideSalePricesAreTheirs() {
        for (String dates : List.of("2030-01-01;2030-01-31", "2030-01-01T00:00+0100/2030-01-31T23:59+0100;")) {
            String list = "sku;name;price;sale price;Xq;Zw\n1;Tea;3;2;" + dates + "\n2;Jam;4;;;\n";
            assertEquals(dates, 200, priceOn(LocalDate.of(2030, 1, 15), list));
            assertEquals(dates, 300, priceOn(LocalDate.of(2030, 2, 15), list));
            lists.assertSaid("'Xq' is taken for the sale-");
        }
    }

    @Test
    public void aFewSalePricesDoNotStandInForAPriceUnderAnUnknownHeader() {
        lists.assertRefused(
                "sku;name;Xqzw;sale price;cost;stock\n1;Tea;3;2;1;1\n2;Jam;4;;1;1\n", "no column for price");
    }

    @Test
    public void theBarcodeOfACaseAndOdoosCodeStayOffTheLabel() {
        ListedProduct tea = lists.read("sku;name;price;Packages/Barcode\nA1;[A1] Tea;3;4006381333931\n")
                .get(0);
        assertEquals("Tea", tea.name() + tea.decoded().gtin());
    }

    @Test
    public void headersAreKnownByTheirTwoWordsAndColumnsWithoutOneByTheirPlace() {
        assertEquals("7=246", lists.labels("NumeroArticulo;Descrição;S/ Iva;C/ Iva;Foto\n7;Chá;2;2,46;\n8;Mel;;;\n"));
        lists.choose(Map.of("price", "column 4"), null, false);
        assertEquals("1=300", lists.labels("sku;name;Site;\n1;Tea;pcs;3\n"));
    }

    @Test
    public void aPagesContentAndKilogramsInStockAreNoPackSizes() {
        String page = "<p>" + PROSE.get(1) + "</p>";
        assertEquals(List.of(""), lists.sizes("name;content;price\nTea;" + page + ";2\n"));
        assertEquals(
                "Kale=250 per kg; Chia=200", lists.labels("name;qty;unit;price\nKale;146;kg;2,50\nChia;449;g;2\n"));
    }

    @Test
    public void etsyIsKnownInAnyLanguageByItsOrder() {
        String images =
                IntStream.rangeClosed(1, 10).mapToObj(number -> "B " + number).collect(Collectors.joining(","));
        lists.read("TITRE,D,PRIX,C,Q,T,M," + images + ",T 1,N 1,V 1\nCube,,1.80,EUR" + ",".repeat(16) + "Grand\n");
        lists.assertSaid("export of Etsy", "one price for all variants");
    }

    @Test
    public void anEmptyEndOfTheSaleDoesNotGiveWayToAPlugInsDate() {
        String list = "sku;name;price;sale price;Date sale price ends;Meta: timer sale to\n1;Tea;3;2;;2029-01-01\n";
        assertEquals(200, priceOn(LocalDate.of(2030, 1, 15), list));
        assertEquals(300, priceOn(LocalDate.of(2030, 1, 15), list.replace("Meta: timer sale to", "Valid until")));
    }

    @Test
    public void aColumnOfNoesBesideTheSalePriceIsNamed() {
        lists.read("sku;name;price;sale price;Xqzw\n1;Tea;3;2;No\n");
        lists.assertSaid("'Xqzw' is not used, but may bear on the price");
    }

    @Test
    public void aShortDescriptionAfterOtherNamesServesWithAWarning() {
        assertEquals(List.of("With basil"), lists.names("Xqzw;description;price\nTomato toast;With basil;3\n"));
        lists.assertSaid("'description' is taken for the name");
    }

    @Test
    public void ofTwoGuessesThePriceWithTaxServes() {
        assertEquals("1=246", lists.labels("sku;name;PVP1;PVP1 c/ IVA\n1;Tea;2,00;2,46\n"));
        assertEquals("1=200", lists.labels("sku;name;Precio;Con IVA\n1;Tea;2,00;1\n"));
    }

    @Test
    public void aGuessedPriceBelowTheCostIsDoubted() {
        lists.read("sku;name;price_H;price_EK\n1;Tea;2,00;2,50\n");
        lists.assertSaid("'price_EK' is not used, but may bear on the price");
        lists.assertRefused("sku;name;Base Price;Unit Price\n1;Tea;1,10;2,50\n", "could be the price column");
    }

    @Test
    public void skusThatAreBarcodesAreDrawnAsSuch() {
        List<ListedProduct> read = lists.read("code;name;price\n4006381333931;Pen;2\n2049000000014;Ink;3\n77;Bag;1\n");
        assertEquals(
                List.of("4006381333931", "2049000000014", ""),
                read.stream()
                        .map(product -> product.decoded().gtin().toString())
                        .toList());
    }

    @Test
    public void loyverseIsKnownInAnyLanguageByItsOrder() {
        String list = """
                Handle,SKU,ชื่อ,หมวด,คำอธิบาย,ขายตามน้ำหนัก,ก 1,ข 1,ก 2,ข 2,ก 3,ข 3,ราคา [ร้าน]
                rice,1,Rice,,,Y,Kind,White,,,,,40
                rice,2,,,,,,Brown,,,,,45
                """;
        assertEquals("1=4000 per kg; 2=4500 per kg", lists.labels(list));
        assertEquals(List.of("Rice, White", "Rice, Brown"), lists.names(list));
    }

    @Test
    public void twoColumnsWithOneHeaderAreToldApartByTheirPlace() {
        String list = "name;price;price\nTea;2;3\n";
        lists.assertRefused(list, "both 'column 2' and 'column 3'");
        lists.choose(Map.of("price", "column 3"), null, false);
        lists.choose(lists.open(list.getBytes(UTF_8)).mapping());
        assertEquals("Tea=300", lists.labels(list));
        lists.assertRefused("name;note;cost;price;price\nTea;;1;2;3\n", "no column for 'column 3'");
    }

    @Test
    public void aRowThatReachesPastTheLastHeaderIsNamed() {
        lists.read("name,rating,price,\nRadio,4.1,20.00,\nLamp,4.0,9.00,\nTV,big,4.40,477.99\n");
        lists.assertSaid("line 4: the row has a cell past the last header");
    }

    @Test
    public void furtherOptionsOnRowsOfTheirOwnJoinTheName() {
        String list = "Internal Reference,Name,Sales Price,Variant Values\n"
                + "1,Desk,5,Steel\n,,,White\n2,Desk,6,Steel\n,,,Black\n";
        assertEquals(List.of("Desk, Steel, White", "Desk, Steel, Black"), lists.names(list));
    }

    @Test
    public void variantsWithoutASkuMayShareTheirProductsNumber() {
        String list = "product id;sku;name;variant;price;cost;stock\n7;A;Cap;S;5;1;1\n8;;Hat;S;6;1;1\n8;;Hat;L;7;1;1\n";
        assertEquals("A=500; Hat, S=600; Hat, L=700", lists.labels(list));
    }

    private long priceOn(LocalDate day, String list) {
        return lists.openFrom(day, list).products().get(0).priceMinor();
    }

    private String everything(String list) {
        return lists.labels(list)
                + lists.names(list)
                + lists.sizes(list)
                + lists.read(list).stream()
                        .map(one -> one.decoded().depositMinor())
                        .toList();
    }

    private static String text(List<List<String>> columns, String hidden) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < PROSE.size(); line++) {
            int row = line;
            text.append(columns.stream()
                            .map(column -> row == 0 && column.get(0).equals(hidden) ? UNKNOWN : column.get(row))
                            .collect(Collectors.joining(";")))
                    .append('\n');
        }
        return text.toString();
    }
}
