package epaper.tool.products;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** The ways in which grocers spread a pack size over number, unit and name. The rows are invented. */
public class GrocersListsTest {
    private static final String CROATIAN =
            "šifra;naziv;neto količina;jedinica mjere;mpc;cijena za jedinicu mjere;a;b;c;d\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void halfALitreIsFoundHoweverItIsWritten() {
        for (String cells : List.of("0,5;0.5l", "0,5;KOM", "0,500;l", "0.500 l;kom", "500;ml")) {
            assertEquals(
                    cells, "1=749 at 1498/l", lists.labels(CROATIAN + "1;Ulje 0,5L;" + cells + ";7,49;14,98;;;;\n"));
        }
        assertEquals("1=749 at 1498/l", lists.labels("šifra;naziv;neto količina(KG);mpc\n1;Ulje 0,5L;0,5;7,49\n"));
    }

    @Test
    public void aPieceNeverCostsMoreThanItsPack() {
        assertEquals("1=749", lists.labels(CROATIAN + "1;Ulje;0,5;KOM;7,49;14,98;;;;\n"));
        String serbian = "Naziv proizvoda;Jedinica mere;Redovna cena;Snižena cena;Cena po jedinici mere\n";
        assertEquals(
                "Ulje 500ml=900 at 1800/l; Sok=100", lists.labels(serbian + "Ulje 500ml;kom;9;;18\nSok;kom;1;;5\n"));
        lists.assertSaid("only where a size in the name bears it out");
    }

    @Test
    public void oneSizeWithSureDecimalsSettlesTheOthers() {
        String list = CROATIAN + "1;Mlijeko;1.000 l;kom;1.19;;;;;\n2;Jaja;10.000 kom;kom;2.80;;;;;\n";
        assertEquals("1=119; 2=280", lists.labels(list));
        String settled = list + "3;Pivo;0.500 l;kom;1.29;;;;;\n";
        assertEquals("1=119 at 119/l; 2=280 at 28/kom; 3=129 at 258/l", lists.labels(settled));
        assertEquals(List.of("1 l", "10 kom", "0,5 l"), lists.sizes(settled));
    }

    @Test
    public void thePricePerLitreGivesABareNumberItsUnit() {
        String list = "sku;name;Volum;Pris;Literpris\n1;Gin;0,70;35;50\n2;Ale;330;3,30;10\n3;Rum;9;35;50\n";
        assertEquals(List.of("0,7 l", "330 ml", ""), lists.sizes(list));
    }

    @Test
    public void aFactorOfOneIsNoUnitPrice() {
        assertEquals(
                "1=200; 2=300", lists.labels("sku;name;price;GrundpreisFaktor;base\n1;Tea;2;1;kg\n2;Jam;3;1;kg\n"));
    }

    @Test
    public void theSizeComesBeforeTheCountOfACaseWhichIsNamed() {
        assertEquals("1=400 at 25/oz", lists.labels("sku;name;Pack;Size;UOM;price\n1;Rice;12;16;OZ;4\n"));
        lists.assertSaid("'Pack' is not used, but may hold the pack size");
    }

    @Test
    public void aKilogramSoldByTheKilogramAmongPiecesIsLoose() {
        String list = CROATIAN + "1;Pile CCA 1.6kg;1.00 kg;kg;6,09;6,09;;;;\n2;Brašno 1kg;1.00 kg;kg;1;1;;;;\n"
                + "3;Kolač 75g;0.08 kg;ko;1,25;16,67;;;;\n";
        assertEquals("1=609 per kg; 2=100 at 100/kg; 3=125 at 1667/kg", lists.labels(list));
        assertEquals(List.of("", "1 kg", "75 g"), lists.sizes(list));
        lists.assertSaid("line 2: goods of 1 kg .* are taken to be loose");
        assertEquals(List.of("355 ml"), lists.sizes(CROATIAN + "1;Pivo 0.355L;0.36 l;ko;1,42;4,00;;;;\n"));
    }

    @Test
    public void goodsAreSoldByTheInchButAPizzaHasNoPricePerInch() {
        assertEquals("1=100 per in", lists.labels("sku;name;unit;price\n1;Tape;in;1\n"));
        assertEquals("1=100; 2=900", lists.labels("sku;name;size;unit;price\n1;Pot;;cm;1\n2;Pizza;12 in;;9\n"));
    }

    @Test
    public void weighedGoodsAreNeverPricedPerAUnitThatTheRowDoesNotMean() {
        String header = "sku;name;net content;unit;weighed;price\n";
        assertEquals("1=5200 per kg", lists.labels(header + "1;Cheese;1000;g;1;52\n"));
        assertEquals("1=598 per 斤", lists.labels(header + "1;Apples;;斤;1;5,98\n"));
        assertEquals("1=598", lists.labels(header + "1;Rice;;viss;1;5,98\n"));
        lists.assertSaid("the unit 'viss' is unknown");
        assertEquals("1=598", lists.labels(header + "1;Rice;;kg;0;5,98\n"));
        lists.assertSaid("unit 'kg' that are not marked 'weighed' are priced by the piece");
    }

    @Test
    public void aFlagForWeighingIsKnownByAPartOfItsHeader() {
        assertEquals(
                "1=3800 per kg; 2=500", lists.labels("sku;name;IS WEIGHTABLE;price\n1;Millet;Yes;38\n2;Soap;No;5\n"));
    }

    @Test
    public void aVolumeThatTheNameBeliesIsNotUsed() {
        assertEquals("1=1500", lists.labels("sku;name;weight;price\n1;Salt 50G;1000ML;15\n"));
    }

    @Test
    public void aPaddedEanIsDrawnAsAnEan() {
        ListedProduct pen =
                lists.read("sku;name;price;gtin\n1;Pen;2;04006381333931\n").get(0);
        assertEquals("4006381333931", pen.decoded().gtin().toString());
    }

    @Test
    public void fractionsAndMultipacksInANameBelieAWeightToo() {
        String list = "sku;name;weight;price\n1;Oil 1/4 lt;4 lt;8\n2;Jam 3 x 720 g;720 g;9\n3;Rice 1/2kg;500 g;1\n";
        assertEquals("1=800; 2=900; 3=100 at 200/kg", lists.labels(list));
        assertEquals("1=400", lists.labels("sku;name;pack size;price\n1;Cola 6 x 330 ml;330 ml;4\n"));
        lists.assertSaid("'pack size' differs from the size in the name");
    }

    @Test
    public void theWeightOfGoodsThatAreComparedByTheLitreOrPieceIsNoPackSize() {
        String list = """
                šifra;naziv;neto količina(KG);mpc;unit price base unit;cijena za jedinicu mjere
                1;Peraje;0,090;45,99;KOM;45,99
                4;Duhan;0,090;4,70;;
                2;Sredstvo;2,059;4,99;L;2,495
                3;Kruh;0,500;0,40;KG;0,800
                """;
        assertEquals(List.of("", "", "", "0,500 KG"), lists.sizes(list));
        assertEquals("1=4599 at 4599/kom; 4=470; 2=499 at 250/l; 3=40 at 80/kg", lists.labels(list));
    }

    @Test
    public void aNameNeverOverrulesASizeThatIsPlainlyStated() {
        assertEquals(
                List.of("20 pcs", "1 kg"),
                lists.sizes("sku;name;pack size;unit;price\n1;Bin bags 20 l;20;pcs;2\n2;Flour;1;kg;1\n"));
        assertEquals(List.of("5 g"), lists.sizes("sku;name;Net weight (g);price\n1;Yeast for 5 l;5;2\n"));
        assertEquals(
                List.of("6 x 330 ml"),
                lists.sizes("sku;name;price;pack size;price per l\n1;Cola 330 ml;3;6 x 330 ml;9,09\n"));
        assertEquals(
                List.of("0,5 kg", "1 l"),
                lists.sizes("sku;name;price;Net weight (kg);price per l\n1;Coffee;5;0,5;\n2;Milk 1 l;1,20;1;1,20\n"));
    }

    @Test
    public void aThousandGramsStayAmbiguous() {
        assertEquals(
                "1=600 at 800/l; 2=200",
                lists.labels("sku;name;pack size;price\n1;Wine;0.750 l;6\n2;Rice;1.000 g;2\n"));
        lists.assertSaid("line 3: quantity '1.000 g' is ambiguous");
    }
}
