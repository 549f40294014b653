package epaper.tool.products;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.label.Product;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** What a list says about its prices in places that the reader does not use. The rows are invented. */
public class UnspokenTermsTest {
    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void pricesInHundredthsOrThousandsAreRefusedUnlessTheyAreWrittenInFull() {
        for (String header : List.of("Price (p)", "Preis in Cent", "Giá bán (nghìn đồng)")) {
            lists.assertRefused(
                    "sku;name;" + header + "\n1;Tea;299\n2;Gum;12,5\n", "seems to count hundredths or thousands");
        }
        assertEquals("1=299", lists.labels("sku;name;Price (p)\n1;Tea;€2.99\n"));
        assertEquals("1=299", lists.labels("sku;name;Price (P)\n1;Tea;2.99\n"));
    }

    @Test
    public void pricesThatMayCountCentsGetAWarning() {
        String list = "sku;name;price\n1;Gin;1199\n2;Rum;1399\n3;Rye;34999\n4;Ale;299\n5;Ice;150\n";
        lists.read(list);
        lists.assertSaid("if they count cents");
        lists.read(list.replace("150", "150.0"));
        lists.assertSaid("if they count cents");
        lists.read(list.replace("150", "150,50"));
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void theNameOfASaleIsNotItsPrice() {
        assertEquals("1=650; 2=500", lists.labels("""
                sifra;naziv;maloprodajna_cijena;posebni_oblik_prodaje;naziv_posebnog_oblika_prodaje
                1;Sapun;6,50;NE;
                2;Ulje;5,00;DA;Akcija
                """));
        lists.assertSaid("'naziv_posebnog_oblika_prodaje' are not used");
    }

    @Test
    public void whatASystemSaysOfARowBesideItsPriceGetsAWarning() {
        String list = "sku,attribute_set_code,name,price,is_qty_decimal\n1,A,Nail,2,0\n2,A,Beam,820,1\n";
        assertEquals("1=200; 2=82000", lists.labels(list));
        lists.assertSaid("line 3: .*by 'is_qty_decimal' they are sold in fractions");
    }

    @Test
    public void aSystemsPlaceholderPricesGetAWarning() {
        lists.read("name,default_code,list_price\nDesk,1,90.0\nLamp,2,1.0\n");
        lists.assertSaid("line 3: .*the price that Odoo gives every new product");
        assertEquals("1=1200", lists.labels("SKU,Type,Name,Sale price,Regular price\n1,simple,Mug,0,12\n"));
        lists.assertSaid("by 'Sale price' the web shop gives them away");
    }

    @Test
    public void aSpecialPriceThatMayNeedSeveralPiecesGetsAWarning() {
        String list = "sku;name;price;special price;min qty\n1;Wine;9;7;6\n2;Gin;20;;\n";
        lists.read(list);
        lists.assertSaid("'min qty' is not used, but may bear on the price");
        lists.read(list.replace(";6", ";1"));
        assertEquals(List.of(), lists.warnings());
        lists.read("sku;name;Preis;Ab Menge\n1;Wein;7;6\n");
        lists.assertSaid("'Ab Menge' is not used, but may bear on the price");
    }

    @Test
    public void taxThatIsNotIncludedIsAdded() {
        for (String header : List.of(
                "Price (not incl. VAT)",
                "Price not including VAT",
                "Price (GST not included)",
                "Precio (impuestos no incluidos)",
                "Hinta (ei sis. alv)",
                "Brutoprijs (excl. btw)",
                "Precio (no incluye IVA)",
                "Preis (MwSt. nicht inkl.)",
                "Precio (I.V.A. no incluido)",
                "Price (VAT is not included)",
                "Prezzo (IVA non compresa)")) {
            assertEquals(header, "1=120", lists.labels("sku;name;" + header + ";VAT rate\n1;Tea;1,00;20\n"));
        }
    }

    @Test
    public void anUnknownWayToSayThatTaxIsNotIncludedGetsAWarning() {
        lists.read("sku;name;Price (not including 20% VAT)\n1;Tea;10\n");
        lists.assertSaid("'not including 20% VAT' in .* is not understood");
    }

    @Test
    public void yesAndNoUnderASalePricesHeaderSwitchTheSale() {
        String list = "sku;name;price;Promo price;%s\n1;Tea;3;2;no\n2;Jam;5;4;yes\n";
        assertTrue(lists.labels(list.formatted("Special price")).startsWith("1=300; 2=400 was 500"));
        assertEquals("1=200 was 300; 2=400 was 500", lists.labels(list.formatted("Sale price tax included")));
    }

    @Test
    public void aColumnThatSaysHowGoodsAreSoldIsNamedAndCanBeChosen() {
        String list = "sku;name;price;Sold by\n1;Ham;20;weight\n2;Bun;1;each\n";
        lists.read(list);
        lists.assertSaid("'Sold by' is not used, but may mark loose goods");
        lists.choose(Map.of("by-weight", "Sold by"), null, false);
        assertEquals("1=2000 per kg; 2=100", lists.labels(list));
    }

    @Test
    public void aTitleThatLimitsThePricesGetsAWarning() {
        for (String title : List.of("Prices not including VAT", "Prices from 1 May 2099", "Wholesale price list")) {
            lists.read(title + ";;\nsku;name;price\n1;Tea;2\n");
            lists.assertSaid("the title '" + title + "' is not used");
        }
    }

    @Test
    public void datesMayNameTheirMonthInEnglish() {
        String list = "sku;name;price;sale price;sale ends\n1;Tea;3;2;%s\n";
        for (String date : List.of("4 Jan %s", "04-Sept-%s", "January 4th, %s")) {
            assertEquals(date, "1=300", lists.labels(list.formatted(date.formatted(2001))));
            assertEquals(date, "1=200 was 300", lists.labels(list.formatted(date.formatted(2999))));
        }
        lists.assertRefused(list.formatted("4 Janx 2999"), "is not a date");
    }

    @Test
    public void germanShortensWithoutToOneLetter() {
        for (String header : List.of("Preis o. MwSt.", "Preis (o. MwSt.)")) {
            assertEquals(header, "1=119", lists.labels("sku;name;" + header + ";MwSt. %\n1;Tee;1,00;19\n"));
        }
        assertEquals("1=100", lists.labels("sku;name;Preis brutto;Brutto MwSt. %\n1;Tee;1,00;19\n"));
    }

    @Test
    public void unknownWordsInAPricesHeaderAreNamedUntilTheUserChoosesIt() {
        String list = "sku;name;Price (per dozen)\n1;Rolls;6\n";
        lists.read(list);
        lists.assertSaid("'per dozen' in .* is not understood");
        for (String known : List.of("(EUR)", "(each)", "(incl. VAT)", "[Main]")) {
            lists.read(list.replace("(per dozen)", known));
            assertEquals(known, List.of(), lists.warnings());
        }
        lists.choose(Map.of("price", "Price (per dozen)"), null, false);
        lists.read(list);
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void anUnknownColumnThatSetsSomeRowsApartIsNamed() {
        String list = "sku;name;price;%s\n1;Ham;20;%s\n2;Bun;1;%s\n";
        for (String column :
                List.of("Zzz;Y;N", "Zzz;x;", "Zzz;foo;bar", "Preisart;netto;netto", "Customer price;9;1")) {
            lists.read(list.formatted((Object[]) column.split(";", -1)));
            lists.assertSaid("is not used, but may bear on the price");
        }
        lists.read(list.formatted("Zzz", "foo", "foo"));
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void aTitleAboutTaxMeasureOrCurrencyIsNamed() {
        String list = "\nsku;name;price\n1;Brie;11\n";
        for (String title : List.of("Prezzi IVA esclusa", "Subject to VAT", "Cheese (per kg)", "Prices in CHF")) {
            lists.read(title + list);
            lists.assertSaid("line 1: the title");
        }
        for (String title : List.of("Price list", "ALL PRICES INCL. VAT", "www.shop.net")) {
            lists.read(title + list);
            assertEquals(title, List.of(), lists.warnings());
        }
    }

    @Test
    public void anAmountOfTaxIsNotTakenForItsRate() {
        String list = "sku;name;net price;VAT\n1;Drill;50;10\n2;Saw;25;5\n";
        lists.assertRefused(list, "no column gives the rate");
        assertEquals(
                "1=5500000; 2=3150000",
                lists.labels(list.replace("25;5", "30000;5").replace("50;", "50000;")));
    }

    @Test
    public void noTaxIsAddedForWordsThatOnlyResembleNet() {
        for (String header : List.of(
                "Preis (brutto, MwSt. inkl.)",
                "Price (bag not included)",
                "Prix TTC (net)",
                "Prix (écotaxes non incluses)",
                "Prix TTC (écotaxe non incluse)",
                "Price incl. VAT (sugar tax not included)",
                "Price incl. VAT (bag not included)",
                "Price (nett)")) {
            assertEquals(header, "1=119", lists.labels("sku;name;" + header + ";VAT rate\n1;Cola;1,19;19\n"));
        }
    }

    @Test
    public void aNameIsNotLostToAHeaderThatOnlyResemblesOne() {
        assertEquals(List.of("Chá verde"), lists.names("Código;Designação;Marca;Preço\n1;Chá verde;Ilha;2,00\n"));
        assertEquals(List.of("Old coin"), lists.names("sku;Title;Denomination;price\n1;Old coin;Crown;2,00\n"));
    }

    @Test
    public void aFlagAboutTheSalePriceIsNotThatPriceAndAnEndedSaleNeedsNoStart() {
        assertEquals("1=150 was 200; 2=300", lists.labels("""
                sku;name;price;Sale Price;Sale Price Tax Included;sale start;sale end
                1;Tea;2;1,50;true;;
                2;Jam;3;2,50;true;6941;2020-01-01
                """));
    }

    @Test
    public void anInStoreCodeThatPassesAsUpcEByChanceStaysAsItIs() {
        String list = "sku;name;price;barcode\n1;Tea;2;'00819509\n";
        assertEquals("008000001959", lists.read(list).get(0).decoded().gtin().toString());
        List<ListedProduct> read = lists.read(list + "2;Jam;3;'91793717\n3;Rye;4;'42169397\n");
        assertEquals("", read.get(0).decoded().gtin().toString());
    }

    @Test
    public void aWebShopsFlagWithoutASalePriceGivesNoBadgeAndItsGuardIsNoPartOfTheName() {
        Product label = lists.read("""
                Product ID,Variant ID,Title,Price,Sale Price,On Sale
                p,v,'+Size tee,22.00,0.00,Yes
                """).get(0).decoded();
        assertEquals("+Size tee|", label.name() + "|" + label.offer());
        lists.assertSaid("on sale but has no sale price");
    }

    @Test
    public void dottedAbbreviationsAndExemptGoodsAreUnderstood() {
        assertEquals("1=106", lists.labels("Code;Libellé;Prix H.T.;Prix T.T.C.\n1;Lait;1,00;1,06\n"));
        assertEquals("1=315; 2=2000", lists.labels("Kod;Nazwa;Cena netto;Stawka VAT\n1;Mleko;3;5%\n2;Tom;20;zw\n"));
    }

    @Test
    public void figuresThatSuggestAnotherMeaningGetAWarning() {
        lists.read("sku;name;price;Qty\n1;Apples;2,99;120 kg\n");
        lists.assertSaid("if it counts stock");
        lists.read("sku;name;price;content;compare price\n1;Tea;2,99;250 g;11,96\n");
        lists.assertSaid("is struck out although it equals the unit price");
        lists.read("sku;name;price;deposit\n1;Cola;1,29;25\n");
        lists.assertSaid("the deposit is above the price");
        lists.read("sku;name;price;size;Pack qty\n1;Cola;5,99;330 ml;6\n");
        lists.assertSaid("'Pack qty' is not used, but may hold the pack size");
    }
}
