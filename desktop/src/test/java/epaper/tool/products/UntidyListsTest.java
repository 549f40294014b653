package epaper.tool.products;

import static org.junit.Assert.assertEquals;

import epaper.label.Product;
import epaper.tool.products.columns.ColumnMapping;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** A flaw that leaves the price certain gets a warning, and one that makes it doubtful stops the list. */
public class UntidyListsTest {
    private static final String SQUARE = "Item Name,Variation Name,SKU,Price,Option Value 1,Option Value 2\n";
    private static final String BIGCOMMERCE = "Item Type,Product Name,Product Code/SKU,Price,Sale Price\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void aSpoiltBarcodeIsNotDrawn() {
        for (String code : List.of("4006381333932", "4.00638E+12")) {
            Product tea = lists.read("sku,name,price,barcode\nT,Tea,1.00," + code)
                    .get(0)
                    .decoded();
            assertEquals("T/", tea.sku() + "/" + tea.gtin());
            assertEquals(1, lists.warnings().size());
        }
    }

    @Test
    public void anInStoreCodeIsWhatTheLabelDraws() {
        List<ListedProduct> products = lists.read("sku,name,price,barcode\nP,Pears,2.50,4409\nF,Figs,3.00,ask staff é");
        assertEquals("P", products.get(0).sku());
        assertEquals("4409", products.get(0).decoded().sku().toString());
        assertEquals("F", products.get(1).decoded().sku().toString());
        lists.assertSaid("line 2: .*as Code 128", "line 3: .*left off");
    }

    @Test
    public void aRoundedSkuNamesNoLabel() {
        assertEquals("Tea=100; Jam=200", lists.labels("sku,name,price\n2.1E+11,Tea,1.00\n2.1E+11,Jam,2.00"));
        lists.assertSaid("SKUs that were rounded");
    }

    @Test
    public void aSystemsProductsMayShareASkuButNotHaveTwoPrices() {
        assertEquals("Tea=100; Jam=200", lists.labels(SQUARE + "Tea,,X,1.00,,\nJam,,X,2.00,,\nCoupon,,C,-5.00,,"));
        lists.assertSaid("share a SKU", "1 with a negative price");
        lists.assertRefused(SQUARE + "Tea,,X,1.00,,\nJam,,X,2.00,,\nTea,,X,1.50,,", "'X' is repeated");
    }

    @Test
    public void threeDecimalsAreReadOnlyWhereTheListProvesThem() {
        assertEquals("1=1250; 2=45", lists.labels("sku;name;price\n1;Tea;12,500\n2;Gum;0,450"));
        lists.assertRefused("sku;name;price\n1;Tea;12,500\n2;Gum;0,45", "ambiguous");
        lists.assertRefused("sku;name;price\n1;Tea;12,500\n2;Gum;0.450", "ambiguous");
        lists.assertRefused("sku;name;price\n1;Tea;12,505\n2;Gum;0,450", "more decimals");
        lists.settings = ListFiles.withCurrency("INR");
        assertEquals("1=11999900", lists.labels("sku;name;price\n1;TV;Rs. 1,19,999/-"));
    }

    @Test
    public void theTermsOfASaleAreKnownByTheirParts() {
        String list = "sku;name;price;sale price;%s\n1;Tea;4,00;3,00;%s";
        for (String header : List.of("Promocja do", "Sale ends", "Fine offerta", "セール終了日", "تاريخ نهاية التخفيض")) {
            assertEquals(header, "1=400", lists.labels(list.formatted(header, "31.01.2001")));
            assertEquals(header, "1=300 was 400", lists.labels(list.formatted(header, "31.01.2999")));
        }
        assertEquals("1=400", lists.labels(list.formatted("Angebot ab", "01.01.2999")));
        assertEquals("1=400", lists.labels(list.formatted("Aktion aktiv", "nein")));
        lists.read(list.formatted("Gildir", "31.01.2001"));
        lists.assertSaid("'Gildir' is not used");
    }

    @Test
    public void aPriceOutsideItsOwnDatesGetsAWarning() {
        lists.read("Item Code,Item Name,Price List,Rate,Valid Upto\nR,Rice,Shop,6.00,2001-01-01");
        lists.assertSaid("line 2: .*does not hold today");
    }

    @Test
    public void bigCommercesVariantsTakeTheirProductsNameAndPrice() {
        String older = BIGCOMMERCE + "Product,Tee,T,20.00,0.00\n  SKU,[RB]Size=S,S,,\n"
                + "  SKU,\"[RB]Size=XL,[CS]Colour=Red:#ff0000\",XL,24.00,\nProduct,Mug,M,9.00,7.00\n";
        String newer = """
                Item,Name,SKU,Options,Price,Retail Price,Sale Price
                Product,Tee,T,,20.00,0,0
                Variant,,S,Type=Radio|Name=Size|Value=S,,,
                Variant,,XL,Type=Radio|Name=Size|Value=XLType=Swatch|Name=Colour|Value=Red[#ff0000],24.00,,
                Product,Mug,M,,9.00,12.00,7.00
                Image,,,,,,
                """;
        for (String list : List.of(older, newer)) {
            assertEquals("S=2000; XL=2400; M=700 was 900", lists.labels(list));
            assertEquals(List.of("Tee, S", "Tee, XL, Red", "Mug"), lists.names(list));
        }
        lists.assertRefused(older + "SKU,[RB]Size=L,L,,\nRule,,L,[ADD]2.00,", "line 6: the rule on line 7");
        lists.assertRefused(older + "SKU,[RB]Size=L,L,11.00,", "line 6: the sale price on line 5");
    }

    @Test
    public void aBuyingPriceListGivesNoLabel() {
        assertEquals(
                "R=600",
                lists.labels("item_code,item_name,price_list,price_list_rate\n"
                        + "R,Rice,Standard Selling,6.00\nS,Soap,Standard Buying,1.00"));
    }

    @Test
    public void wixsColourCodesAreNoPartOfTheName() {
        assertEquals(
                List.of("Top, Brown"),
                lists.names("handleId,fieldType,name,price,productOptionDescription1\n"
                        + "t,Product,Top,9.00,\nt,Variant,,,\"rgb(122,80,36):Brown\""));
    }

    @Test
    public void squareNamesAVariationOnce() {
        assertEquals(List.of("Tee, L, Red"), lists.names(SQUARE + "Tee,\"L, Red\",T,9.00,L,Red"));
    }

    @Test
    public void cloverPricesByAnyUnitAndListsCategoriesBelowAnItem() {
        assertEquals(
                "A=99 per oz",
                lists.labels("Clover ID,Name,Price,Price Type,Price Unit,Categories\n"
                        + "A,Fudge,0.99,Per Unit,oz,Sweets\n,,,,,Gifts"));
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void aFixedPriceInCloverIgnoresALeftoverUnit() {
        assertEquals("A=450; B=450; C=450 per lb", lists.labels("""
        Clover ID,Name,Price,Price Type,Price Unit
        A,Pie,4.50,Fixed,lb
        B,Tart,4.50,FIXED,oz
        C,Ham,4.50,Per Unit,lb
        """));
    }

    @Test
    public void joinersStayInTheWordsThatAreShown() {
        String persian = "تخم\u200Cمرغ";
        // Malayalam may end a word in a joiner.
        for (String word : List.of(persian, "ශ්\u200Dරී", "പാല്\u200D")) {
            ListedProduct product = lists.read("name,variant,offer,note,price\n"
                            + (word + ",").repeat(4).replaceFirst(",", " 1,") + "2")
                    .get(0);
            assertEquals(word + " 1, " + word, product.decoded().name().toString());
            assertEquals(word, product.decoded().offer().toString());
            assertEquals(word, product.cell("note").orElseThrow());
            assertEquals((word + " 1, " + word).replaceAll("\\p{Cf}", ""), product.sku());
        }
        assertEquals(
                List.of(persian, "Tea", "Чай"),
                lists.names("name,price\nتخم&zwnj;مرغ,1\n\u200DT\u200Cea,1\nЧ\u200Cай,1"));
    }

    @Test
    public void joinersDoNotCountInSkusPricesOrHeaders() {
        assertEquals("کد1=120", lists.labels("sku,نام\u200Cکالا,قی\u200Dمت\nک\u200Cد1,Tea,۱\u200C.۲\u200D۰"));
    }

    @Test
    public void anAbsurdFormerPriceIsNotStruckOut() {
        assertEquals("1=199; 2=199; 3=100 was 2000", lists.labels("""
        sku,name,price,old price
        1,Tea,1.99,249.00
        2,Jam,1.99,99000000000.00
        3,Hat,1.00,20.00
        """));
        lists.assertSaid("line 2: the former price is over 20 times", "line 3: the former price is over 20 times");
        assertEquals("1=15", lists.labels("sku,name,price,sale price\n1,Tea,19.00,0.15"));
        lists.assertSaid("over 20 times the price.*check both");
    }

    @Test
    public void aPackThatIsMarkedAsLooseHasTwoReadings() {
        String header = "sku,name,price,sold by weight\n";
        for (String name : List.of("Rice 5 kg", "RICE-2.5KG", "RICE-2.5-KG", "Nuts (250g)")) {
            lists.assertRefused(header + "1," + name + ",9.00,Y", "line 2: the price may be per kg.*--ignore");
        }
        for (String name : List.of("Sugar 1 kg", "Trout 200-300 g", "Goose ca. 4 kg", "Gouda 48 plus")) {
            assertEquals(name, "1=900 per kg", lists.labels(header + "1," + name + ",9.00,Y"));
        }
        assertEquals("1=900", lists.labels(header + "1,Rice 5 kg,9.00,N"));
    }

    @Test
    public void stockWithDecimalsIsNotTheRestOfAPrice() {
        assertEquals(
                "1=45000",
                lists.labels("Handle,SKU,Name,Sold by weight,Price [A],In stock [A]\nwok,1,Wok,N,450,102.000"));
        String own = "sku,name,price,stock\n1,Wok,450,102.000\n2,Pan,30,4.000\n3,Pot,25,12.000\n";
        assertEquals("1=45000; 2=3000; 3=2500", lists.labels(own));
        lists.assertRefused(own + "4,Lid,5\n", "line 2: price '450,102.000' seems split.*--decimal point");
        lists.settings = new ListSettings("EUR", null, null, '.', null, ColumnMapping.NONE, false);
        assertEquals("1=45000; 2=3000; 3=2500; 4=500", lists.labels(own + "4,Lid,5\n"));
    }

    @Test
    public void aRepeatedRowDoesNotKeepASkuFromBeingShared() {
        String list = "default_code,name,list_price\nS,Soap,2.00\nS,Salve,3.00\n";
        assertEquals("Soap=200; Salve=300", lists.labels(list + "S,Salve,3.00"));
        lists.assertRefused(list + "S,Salve,3.10", "sku 'S' is repeated");
    }

    @Test
    public void aListWithoutAHeaderIsToldToGetOne() {
        lists.assertRefused("1;Dog lead;11,99\n2;Collar;3,99", "seems to have no header");
    }

    @Test
    public void productsWhoseVariantsWereNotExportedGetAWarning() {
        String list = "Type,SKU,Name,Regular price\nsimple,1,Mug,8.00\nvariable,2,Tee,\nvariable,3,Cap,\n";
        assertEquals("1=800", lists.labels(list));
        lists.assertSaid("line 3: 2 products with variants get no label");
        lists.read(list + "variation,4,Tee - S,9.00\nvariation,5,Cap - S,7.00");
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void packsHaveTheirUnitPriceAndParcelsNone() {
        assertEquals("1=1800", lists.labels("sku,name,price,Weight (lbs)\n1,Hat,18.00,0.2"));
        lists.assertSaid("taken to be for shipping");
        assertEquals(
                "1=450 at 563/100 g",
                lists.labels("ItemCode,ItemName,UnitQty,Quantity,UnitOfMeasure,ItemPrice,UnitOfMeasurePrice\n"
                        + "1,Nuts,גרמים,80.00,100 גרם,4.50,5.63"));
        assertEquals(
                "1=300 at 120/100 g",
                lists.labels("handle,fieldType,name,sku,price,baseUnit,baseUnitMeasurement,totalUnits,"
                        + "totalUnitsMeasurement\nt,PRODUCT,Tea,1,3.00,100,G,250,G"));
    }

    @Test
    public void labelsThatDifferOnlyInPriceGetAWarning() {
        lists.read("sku,name,kind,price\n1,Fizz,Lime,2.00\n2,Fizz,Cola,2.20");
        lists.assertSaid("line 3: .*--column variant=");
    }
}
