package epaper.tool.products;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** What descriptions say about a price or a barcode. The rows are invented. */
public class FreeTextTest {
    private static final String LIST = "sku;name;price;description\n1;Fence;20;%s\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void aMeasureThatOnlyADescriptionNamesGetsAWarning() {
        Map.of(
                        "Strong. Price is per square meter.",
                        "Price is per square meter",
                        "<p>Sold by the <b>metre</b></p>",
                        "Sold by the metre",
                        "Sold by the yard",
                        "Sold by the yard",
                        "Sold by weight",
                        "Sold by weight",
                        "€12/kg",
                        "€12/kg",
                        "Ograda, cena po dužnom metru",
                        "cena po dužnom metru",
                        "Votre prix [CHF/m3]",
                        "CHF/m3",
                        "Only €2.50 per 100 g",
                        "€2.50 per 100 g",
                        "/kg",
                        "/kg")
                .forEach((text, quoted) -> {
                    assertEquals("1=2000", lists.labels(LIST.formatted(text)));
                    lists.assertSaid(
                            "line 2: 'description' says '" + quoted + "', but the label shows a price per piece");
                });
    }

    @Test
    public void measuresOfOtherThingsGetNone() {
        for (String text : List.of(
                "Paper of 80 g/m2",
                "12 g of protein per 100 g",
                "A fair price. Use 2 ml per litre",
                "The price per piece is low",
                "Sizes S/M/L",
                "Pliers plus taxi",
                "AAAA+ivA/".repeat(30))) {
            lists.read(LIST.formatted(text));
            assertEquals(text, List.of(), lists.warnings());
        }
    }

    @Test
    public void aLabelThatNamesItsMeasureGetsNone() {
        lists.read("sku;name;price;unit;description\n1;Fence;20;m;Price per metre of the fence\n");
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void aProductsDescriptionHoldsForItsVariants() {
        assertEquals("2=2000", lists.labels("""
                Type,SKU,Name,Description,Regular price
                variable,1,Linen,Sold by the metre,
                variation,2,Linen - Red,,20
                """));
        lists.assertSaid("line 2: 'Description' says 'Sold by the metre'");
    }

    @Test
    public void taxOnTopGetsAWarningUntilTheUserSettlesIt() {
        for (String text : List.of("All prices are plus VAT", "Das ist zzgl. 19% MwSt.", "Cuesta 20 euros + IVA")) {
            lists.read(LIST.formatted(text));
            lists.assertSaid("line 2: 'description' says .*, but no tax is added");
        }
        lists.choose(Map.of(), "none", false);
        lists.read(LIST.formatted("All prices are plus VAT"));
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void barcodesAmongMagentosAttributesGetAWarning() {
        lists.read(
                "sku,attribute_set_code,name,price,additional_attributes\n1,A,Gel,2,\"color=Red,ean=4006381333931\"\n");
        lists.assertSaid("the barcodes within 'additional_attributes' are not read");
    }
}
