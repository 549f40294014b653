package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;

/** How columns are understood, and what is said about those that are not. */
public class ColumnsTest {
    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void headersInOtherScriptsAreKnownAndShowTheCodePage() {
        Map.of(
                        "windows-1254", "Stok Kodu;ÜRÜN ADI;SATIŞ FİYATI",
                        "windows-1251", "Артикул;Наименование;Розничная цена",
                        "windows-31j", "商品コード;商品名;販売価格(税込)",
                        "windows-1255", "מקט;שם פריט;מחיר",
                        "windows-1256", "رمز المنتج;اسم المنتج;السعر")
                .forEach((page, header) -> {
                    assertEquals(header, "1=199", lists.labels(header + "\n1;Tea;1,99"));
                    assertEquals(List.of(), lists.warnings());
                    lists.read((header + "\n1;Tea;1,99").getBytes(Charset.forName(page)));
                    lists.assertSaid("read as " + page);
                });
    }

    @Test
    public void anUnusedPriceIsNamedEvenIfItsFiguresStandAmongWords() {
        lists.read("sku;name;price;tier_prices\n1;Tea;2;All,1,1.80\n");
        lists.assertSaid("'tier_prices' is not used, but may bear on the price");
        lists.read("id,title,price,availability,installment\n1,Phone,49.00 EUR,in_stock,24:40.00 EUR\n");
        lists.assertSaid("'installment' is not used, but may bear on the price");
    }

    @Test
    public void anUnusedColumnIsNamedByItsValuesWhateverItsLanguage() {
        for (String values : List.of("3,50|4,25", "10%|20%", "€3|", "24|14", "2 for €7|", "kg|")) {
            String[] cells = values.split("\\|", -1);
            lists.read("sku;name;price;Afsláttur\n1;Tea;4,00;" + cells[0] + "\n2;Pen;5,00;" + cells[1]);
            lists.assertSaid("warning: .*'Afsláttur' is not used, but may bear on the price");
        }
        lists.read("sku;name;price;sale price;Gildir\n1;Tea;4,00;3,00;2001-01-01");
        lists.assertSaid("'Gildir' is not used");
        lists.read("sku;name;price;cost;stock;category;created\n1;Tea;4,00;2,10;5;Drinks;2001-01-01");
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void anotherKindOfPriceIsNeverTakenForThePrice() {
        for (String header :
                List.of("Cost price", "Price (wholesale)", "price_cents", "Max price", "Einkaufspreis", "Old price")) {
            lists.assertRefused("sku;name;" + header + "\n1;Tea;199", "no column for price");
        }
        lists.assertRefused("sku;name;Unit price;Preis Filiale\n1;Tea;8,00;2,00", "could be the price");
    }

    @Test
    public void theOrderOfColumnsMakesNoDifference() {
        List<String> columns = new ArrayList<>(List.of(
                "id=9",
                "SKU=T",
                "Description=Long text",
                "Name=Tea",
                "Cost=1,00",
                "Price=4,00",
                "Sale price=3,00",
                "Net price=3,36",
                "Unit price=12,00",
                "Pack size=250 g",
                "Quantity=40",
                "Weight (kg)=0,3"));
        Random random = new Random(11);
        for (int run = 0; run < 30; run++) {
            Collections.shuffle(columns, random);
            String list = columns.stream().map(one -> one.split("=", -1)[0]).collect(Collectors.joining(";")) + "\n"
                    + columns.stream().map(one -> one.split("=", -1)[1]).collect(Collectors.joining(";"));
            assertEquals(list, "T=300 was 400 at 1200/kg", lists.labels(list));
        }
    }

    @Test
    public void taxIsAddedToAPriceThatIsSaidToLackIt() {
        for (String rate : List.of("19", "19 %", "0,19")) {
            assertEquals("1=1190", lists.labels("sku;name;Preis netto;Steuersatz\n1;Tea;10,0000;" + rate));
        }
        assertEquals("1=1190", lists.labels("sku;name;Preis netto;MwSt;Preis brutto\n1;Tea;10,00;19;11,90"));
        assertEquals(List.of(), lists.warnings());
        lists.assertRefused("sku;name;Preis netto;MwSt\n1;Tea;10,00;1,90", "no column gives the rate");
        lists.read("sku;name;price;Tax included\n1;Tea;2,00;no");
        lists.assertSaid("'Tax included' is not used");
        String open = "sku;name;price;sale price;VAT rate\n1;Tea;2,00;1,50;7";
        lists.choose(Map.of(), "add", false);
        assertEquals("1=161 was 214", lists.labels(open));
        lists.choose(Map.of(), "none", false);
        assertEquals("1=150 was 200", lists.labels(open));
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void aSaleThatIsOverNeverGivesThePrice() {
        assertEquals("1=500", lists.labels("sku;name;sale price;was;sale end\n1;Tea;3,00;5,00;2001-01-01"));
        lists.assertRefused("sku;name;sale price;sale end\n1;Tea;3,00;2001-01-01", "no other price");
        lists.assertRefused("sku;name;price;was;sale end\n1;Tea;3,00;5,00;2001-01-01", "may hold");
        assertEquals("1=500", lists.labels("sku;name;Preis;Aktionspreis;Aktion\n1;Tea;5,00;3,00;nein"));
    }

    @Test
    public void aListsOwnUnitPriceIsUsedOrChecked() {
        String header = "sku;name;price;sale price;pack size;unit price\n1;Tea;4,00;";
        assertEquals("1=400 at 160/100 g", lists.labels(header + ";250 g;1,60"));
        assertEquals("1=200 was 400 at 800/kg", lists.labels(header + "2,00;250 g;16,00"));
        assertEquals("1=400 at 1600/kg", lists.labels(header + ";;16,00 €/kg"));
        assertEquals(List.of(), lists.warnings());
        assertEquals("1=400", lists.labels(header + ";250 g;99,00"));
        lists.assertSaid("'unit price' does not fit");
        assertEquals("1=400 per kg", lists.labels("sku;name;Price per kg\n1;Tea;4,00"));
        assertEquals("1=200 at 800/kg", lists.labels("sku;name;price;Inhalt;Abtropfgewicht\n1;Peas;2;400 g;250 g"));
        assertEquals("1=400", lists.labels("sku;name;price;size\n1;Tee;4,00;L"));
    }

    @Test
    public void localSignsComeFromTheJdk() {
        Map.of(
                        "THB",
                        "฿1,250.50",
                        "PEN",
                        "S/ 1,250.50",
                        "UYU",
                        "$ 1.250,50",
                        "EGP",
                        "١٢٥٠٫٥٠ ج.م.",
                        "MYR",
                        "RM1,250.50")
                .forEach((code, price) -> {
                    lists.settings = ListFiles.withCurrency(code);
                    assertEquals(code, "1=125050", lists.labels("sku;name;price\n1;Tea;" + price));
                    assertEquals(List.of(), lists.warnings());
                });
    }

    @Test
    public void skippingBadRowsLeavesOutBothRowsOfARepeatedSku() {
        lists.choose(Map.of(), null, true);
        ProductList list = lists.open(
                "sku;name;price\n1;Tea;1,00\n2;Pen;x\n3;Ink;2,00\n3;Ink;2,50\n2;Pen;1,00\n;Total;6,50".getBytes(UTF_8));
        assertEquals(
                List.of("1"), list.products().stream().map(ListedProduct::sku).toList());
        assertTrue(list.whyLeftOut("2").orElseThrow().startsWith("line 3: price 'x'"));
        assertTrue(list.whyLeftOut("3").isPresent() && list.whyLeftOut("1").isEmpty());
        lists.assertSaid("left out 4 bad rows", "1 with a total");
        lists.settings = new ListSettings(null, null, null, null, null, list.mapping(), true);
        lists.assertRefused("sku;name;price\n1;Tea;1,00", "no currency");
    }

    @Test
    public void aPricePerKgThatAlsoServesLiquidsAndPiecesIsCheckedByTheName() {
        String weighed = "sku;name;price;Price/kg\n1;Salt 500g;1,00;2,00\n2;Ham;3,00;12,00\n";
        assertEquals("1=100 at 200/kg; 2=300 at 1200/kg", lists.labels(weighed));
        assertEquals(
                "1=100 at 200/kg; 2=300; 3=200 at 800/l; 4=900; 5=150",
                lists.labels(weighed + "3;Oil 250ml;2,00;8,00\n4;Pot 1L;9,00;9,00\n5;30 pcs 30 l;1,50;0,05"));
        lists.assertSaid("line 3: 'Price/kg' also serves for goods that are measured otherwise");
    }

    @Test
    public void aWeightThatTheNameContradictsGivesNoUnitPrice() {
        assertEquals(
                "1=100 at 200/kg; 2=100",
                lists.labels("sku;name;price;Weight\n1;Salt 0.5kg;1,00;500 g\n2;Salt 200g;1,00;500 g"));
        lists.assertSaid("line 3: 'Weight' differs from the size in the name");
    }

    @Test
    public void aListPriceDoesNotWinOverASellingPrice() {
        assertEquals("1=300", lists.labels("sku;name;Selling;MRP\n1;Tea;3,00;4,50"));
        lists.assertRefused("sku;name;Sell at;MRP\n1;Tea;3,00;4,50", "both 'Sell at' and 'MRP' could be the price");
    }

    @Test
    public void headersAreKnownByTheirWords() {
        assertEquals("7=200 was 300", lists.labels("Código de producto;Nombre;Precio;Precio promo\n7;Té;3,00;2,00"));
    }

    @Test
    public void aTotalMayStandInAColumnThatIsNotRead() {
        String list = "Brand;sku;name;price;Stock\nAcme;1;Tea;3,00;5\n";
        assertEquals("1=300", lists.labels(list + "NET TOTAL;;;;5"));
        lists.assertRefused(list + "Total;2;Oil;;5", "line 3: the price is missing");
    }

    @Test
    public void namesakesWithoutASkuGetALabelEach() {
        assertEquals("Tea=100; Tea (line 4)=200", lists.labels("name;price\nTea;1,00\nTea;1,00\nTea;2,00"));
        lists.assertSaid("line 4: no SKU tells this row from line 2", "1 with the same label");
    }

    @Test
    public void aProductGivesAnyCellOfItsRow() {
        ListedProduct tea = lists.read(
                        "sku;name;price;Note;Country of Origin;Shelf\n1;Tea;1,00;;\"C&ocirc;te d'Ivoire\"")
                .get(0);
        assertEquals(Optional.of("Côte d'Ivoire"), tea.cell("country_of_origin"));
        assertEquals(Optional.of(""), tea.cell("Shelf"));
        assertEquals(Optional.empty(), tea.cell("Brand"));
    }
}
