package epaper.tool.products;

import static org.junit.Assert.assertEquals;

import epaper.tool.products.columns.ColumnMapping;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** Invented rows under the headers of tills, marketplaces and bookkeeping programs. */
public class TillExportsTest {
    private static final String BLING = "Código;Descrição;Preço;Situação;Código Pai\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void theUnitIsFoundUnderItsUsualHeadersAndIsNeverABareNumber() {
        for (String header : List.of("Base_UOM", "ĐVT", "product_unit")) {
            List<ListedProduct> read = lists.read("sku,name,UOM_Count," + header + ",price\n1,Nails,1,KG,4.50\n");
            assertEquals(header, "kg", read.get(0).decoded().pricePer().toString());
        }
        String mixed = "sku;name;Einheit;price\n1;Kerze;6;2,00\n2;Docht;Rolle;1,00\n3;Wachs;Dose;1,00\n";
        assertEquals("", lists.read(mixed).get(0).decoded().packSize().toString());
    }

    @Test
    public void aPacketIsNoPintAndABrazilianTinNoLitre() {
        String list = "sku,name,unit,price\n1,Pregos,PT,2.00\n2,Tinta,LT,9.00\n";
        lists.settings = ListFiles.withCurrency("BRL");
        assertEquals("1=200; 2=900", lists.labels(list));
        lists.assertSaid("line 2: the unit 'PT' may be a container", "line 3: the unit 'LT'");
        lists.settings = ListFiles.withCurrency("GBP");
        assertEquals("1=200 per pt; 2=900 per l", lists.labels(list));
    }

    @Test
    public void aColumnOfUnitsUnderAnUnknownHeaderIsNamedEvenIfOnlyItsLastRowIsLoose() {
        StringBuilder list = new StringBuilder("sku,name,price,Kipimo\n");
        for (int sku = 1; sku < 600; sku++) {
            list.append(sku).append(",Sabuni,1.50,Pakiti\n");
        }
        lists.read(list + "600,Mchele,1.50,kg\n");
        lists.assertSaid("'Kipimo' is not used, but may bear on the price");
    }

    @Test
    public void withAndWithoutTaxMayBeAbbreviated() {
        assertEquals(
                "1=121", lists.labels("codigo;descripcion;PRECIO VENTA S/IVA;PRECIO VENTA C/IVA\n1;Té;1,00;1,21\n"));
        assertEquals("1=121", lists.labels("codigo;descripcion;Precio s/IVA;IVA %\n1;Té;1,00;21\n"));
        assertEquals("1=100", lists.labels("codigo;descripcion;Precio masiva\n1;Té;1,00\n"));
    }

    @Test
    public void aLongDescriptionGivesWayToAnyColumnOfNames() {
        assertEquals(
                List.of("Tea"),
                lists.names("sku~Description~Web name~price\n1~" + "Very fine. ".repeat(20) + "~Tea~2\n"));
    }

    @Test
    public void aDefaultPriceIsNeitherAUnitPriceNorAFormerOne() {
        assertEquals("1=200", lists.labels("""
                Handle,REF,Nombre,Vendido por peso,Precio por defecto,Precio [Centro]
                te,1,Té,N,2.50,2.00
                """));
        assertEquals(
                List.of(),
                lists.messages.stream()
                        .filter(said -> said.contains("unit-price"))
                        .toList());
    }

    @Test
    public void blingsVariantsAreNamedAfterTheirProductWhereverItStands() {
        assertEquals(List.of("Fita, Azul, 12 mm", "Cola", "Lixa", "Fita, Preta"), lists.names(BLING + """
                F1;"Cor:Azul;Largura:12 mm";2,00;Ativo;F
                F;Fita;2,00;Ativo;
                C;Cola;3,00;Ativo;
                L;Lixa;1,00;Ativo;
                L1;;1,00;Ativo;L
                F2;Cor:Preta;2,50;Ativo;F
                V;Velha;1,00;Inativo;
                """));
        lists.assertRefused(BLING + "C;Cola;3,00;Ativo;\nF1;Cor:Azul;2,00;Ativo;F\n", "line 3: .*name from 'F'");
    }

    @Test
    public void percentEncodedOptionsAreDecoded() {
        assertEquals(List.of("Чай - мята", "Чай, мёд", "50%ab %d8%d8"), lists.names("""
                Type,SKU,Name,Regular price,Attribute 1 name,Attribute 1 value(s)
                variation,1,Чай - мята,2,Вкус,%d0%bc%d1%8f%d1%82%d0%b0
                variation,2,Чай,2,Вкус,%d0%bc%d1%91%d0%b4
                simple,3,50%ab %d8%d8,2,,
                """));
    }

    @Test
    public void anOptionThatIsNamedAfterAUnitGivesItToItsNumbers() {
        assertEquals(List.of("Scent, 50 ml", "Scent, 100 ml", "Boot, 42"), lists.names("""
                Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price
                scent,Scent,ml,50,1,20
                scent,,,100,2,30
                boot,Boot,Size,42,3,90
                """));
    }

    @Test
    public void blankLettersThatPadANameAreSpaces() {
        assertEquals(List.of("Chair X3"), lists.names("sku,name,price\n1,Chair\u3164\u3164X3\u2800,20\n"));
    }

    @Test
    public void aSoundEanServesWhereTheUpcIsZerosButNotWhereItIsWrong() {
        String list = "sku,name,price,UPC,EAN\n1,Pen,2,%s,4006381333931\n2,Ink,3,036000291452,\n";
        assertEquals(
                "4006381333931",
                lists.read(list.formatted("00000000000000"))
                        .get(0)
                        .decoded()
                        .gtin()
                        .toString());
        assertEquals(
                "",
                lists.read(list.formatted("036000291453"))
                        .get(0)
                        .decoded()
                        .gtin()
                        .toString());
        lists.assertSaid("line 2: .*wrong check digit");
    }

    @Test
    public void aPlainPriceBesideTheRegularOneIsTodaysIfNoColumnHoldsSalePrices() {
        assertEquals("1=150 was 200", lists.labels("sku,type,name,regular price,price\n1,Food,Tea,2.00,1.50\n"));
    }

    @Test
    public void magentosOnlyStoreViewServesAlthoughFurtherCategoriesNameNone() {
        assertEquals("1=84900", lists.labels("""
                sku,_store,_attribute_set,_category,_root_category,name,price
                1,Default,Sofas,Garden,Shop,Lounger,849
                ,,,Sale,Shop,,
                """));
    }

    @Test
    public void aColumnAddedAmongWooCommercesPricesShiftsNone() {
        String list = "ID,Type,SKU,Name,a,b,c,d,e,f,g,h,i,j,k,l,m,n (kg),o (cm),p (cm),q (cm),r,s,%s,t,u,v,w,x,y\n"
                + "1,simple,1,Tea,1,0,visible,,,,,taxable,,1,9,0,0,,,,,1,,%s,,,,,,\n";
        for (String columns : List.of(
                "Sale price,Cost,Regular price=2,1,3",
                "Cost,Sale price,Regular price=1,2,3",
                "Regular price,Sale price=3,2",
                "Sale price,Qqq,Regular price=2,77,3",
                "Actieprijs,Marge,Reguliere prijs=2,30,3",
                "Tarif promo,Coef,Tarif régulier=2,35,3",
                "Zzz kaina,Yyy kaina,Pristatymo klasė=2,3,",
                "Sale price,Regular price,Price (trade)=2,3,1",
                "Actieprijs,Reguliere prijs,Regular price (Guest)=2,3,4",
                "Cena promocyjna,RRP,Cena=2,4,3",
                "Angebotspreis,Regulärer Preis,Regular price (Guest)=2,3,4",
                "Sale price,Regular price,Cost=2,3,1")) {
            assertEquals(columns, "1=200 was 300", lists.labels(list.formatted((Object[]) columns.split("="))));
        }
        assertEquals("1=300 per kg", lists.labels(list.formatted("Sale price,Regular price,Price per", ",3,kg")));
    }

    @Test
    public void wooCommerceIsKnownInAnyLanguageAndVersionByTheOrderOfItsColumns() {
        for (String gtin : List.of("", ",")) {
            for (String lowStock : List.of("", ",")) {
                String header = "Kitambulisho,Aina,Msimbo," + gtin.replace(",", "Mstari,")
                        + "Jina,a,b,c,d,e,Mwanzo,Mwisho,f,g,h,i," + lowStock.replace(",", "j,")
                        + "k,l,m (kg),n (cm),o (cm),p (cm),q,r,Punguzo,Bei,s,t,u,v,w,x,"
                        + "Meta: a1,Meta: b1,Meta: c1,Meta: d1,Sifa 1 jina,Sifa 1 thamani,Sifa 1 a,Sifa 1 b\n";
                String row = "%s,%s,%1$s," + gtin + "Chai %1$s,1,0,visible,,,,%s,taxable,,1,9," + lowStock
                        + "0,0,2,,,,1,,%s,%s,,,,,,,no,no,no,no,Rangi,Kijani,1,0\n";
                assertEquals(
                        "2=250 was 300; 3=400",
                        lists.labels(header
                                + row.formatted("1", "variable", "", "", "9")
                                + row.formatted("2", "variation", "", "2.5", "3")
                                + row.formatted("3", "simple", "2001-01-01", "1", "4")));
                lists.assertSaid("export of WooCommerce, .*variant='Sifa 1 thamani', price='Bei'");
                if (!gtin.isEmpty()) {
                    // Here an added column after the name fills the place of the barcode.
                    lists.assertRefused(
                            header.replace("Mstari", "Name") + row.formatted("3", "simple", "", "", "4"),
                            "no column for price");
                }
                lists.assertRefused(header + row.formatted("1", "chai", "", "", "9"), "no column for price");
            }
        }
    }

    @Test
    public void theOptionAtTheEndOfAVariationsLongNameLeadsIt() {
        String name = "Very ".repeat(16) + "warm coat - XL";
        assertEquals(
                List.of("(XL) " + name),
                lists.names("Type,Name,Regular price,Attribute 1 value(s)\nvariation," + name + ",99.00,XL\n"));
    }

    @Test
    public void wooCommercesVariationsGetTheOptionsThatTheirNamesLackAndAPlugInsPricesDoNotCount() {
        String list = """
                Type,SKU,Name,Regular price,Regular price (Guest),Attribute 1 value(s)
                variation,1,Brush,3,9,Wide
                variation,2,Brush - Thin,4,9,Thin
                simple,3,Comb,5,9,"Red, Blue"
                """;
        assertEquals(List.of("Brush, Wide", "Brush - Thin", "Comb"), lists.names(list));
        assertEquals("1=300; 2=400; 3=500", lists.labels(list));
        lists.assertSaid("'Regular price .Guest.' is not used");
    }

    @Test
    public void aSalePriceAboveThePriceDoesNotHoldWhereTheSystemChargesTheLowerOne() {
        String list = "Type,SKU,Name,Sale price,Regular price\nsimple,1,Brush,5.00,3.00\n";
        assertEquals("1=300", lists.labels(list));
        lists.assertSaid("line 2: the sale price is above the price");
        lists.assertRefused(list.replace("Type", "Kind"), "line 2: the sale-price is above the price");
    }

    @Test
    public void lightspeedsWebShopNamesItsColumnsAfterItsLanguage() {
        String list = """
                Internal_ID;Internal_Variant_ID;NL_Title_Short;NL_Title_Long;NL_Variant;Price;Price_Old;Price_Unit;SKU
                1;11;Thee;Thee van ver;Groot;4.00;5.00;0;
                """;
        assertEquals(List.of("Thee, Groot"), lists.names(list));
        assertEquals("11=400 was 500", lists.labels(list));
    }

    @Test
    public void sumUpsUnitsAndNamelessVariantsAreUnderstood() {
        String list = """
                Item name,Variations,Price,Unit,SKU,Item id (Do not change),Variant id (Do not change)
                Ribbon,,,length.metre,,a,
                ,,1.00,,,,b
                ,Gold,2.00,,R,,c
                ,Blue,2.00,,R,,d
                Mug,,5.00,each.each,M,e,f
                """;
        assertEquals("b=100 per m; Ribbon, Gold=200 per m; Ribbon, Blue=200 per m; M=500", lists.labels(list));
        assertEquals("", lists.read(list).get(3).decoded().packSize().toString());
    }

    @Test
    public void optionsLoseTheirNamesAndShopifysListOfSizesIsNoPackSize() {
        assertEquals(List.of("Đầm, S, Rêu"), lists.names("Tên hàng,Giá bán,Thuộc tính\nĐầm,35.00,SIZE:S|MÀU:Rêu\n"));
        String list = "Handle,Title,Variant Price,Size (product.metafields.shopify.size)\nt,Tee,9.00,s; m; l\n";
        assertEquals("", lists.read(list).get(0).decoded().packSize().toString());
    }

    @Test
    public void squaresUnitsEndWithTheirPrecision() {
        assertEquals("A=300 per lb; B=400 per kg; C=500", lists.labels("""
                Token,Item Name,Variation Name,Price,Unit and Precision
                A,Figs,Regular,3.00,Pound 1.00
                B,Nuts,Regular,4.00,kg (.001)
                C,Rolls,Regular,5.00,Pack 1
                """));
    }

    @Test
    public void lightspeedsSetKeepsItsSkuAlthoughItsPartsRepeatIt() {
        assertEquals("1=1000; 3=2000", lists.labels("""
                handle,sku,composite_sku,name,supply_price,retail_price
                tee,1,,Tee,5,10
                set,3,,Set,5,20
                set,3,1,,,
                """));
    }

    @Test
    public void odoosDozensAndHoursAreShownAndItsGroupsAreNoProducts() {
        List<ListedProduct> read = lists.read("""
                default_code,name,list_price,uom_id/id
                1,Discs,24.00,product.product_uom_dozen
                2,Advice,50.00,product.product_uom_hour
                3,Mouse,5.00,product.product_uom_unit
                """);
        assertEquals(
                List.of("1 dozen", "", ""),
                read.stream().map(one -> one.decoded().packSize().toString()).toList());
        assertEquals("hour", read.get(1).decoded().pricePer().toString());
        assertEquals(
                "Carpeta=300",
                lists.labels("Categoría,Nombre,Precio de venta\nOficina (1),,3.00\nOficina,Carpeta,3.00\n"));
    }

    @Test
    public void magentosStoreViewsAreSkippedUnlessTheyAreAllThatThereIs() {
        String list =
                "sku,store_view_code,attribute_set_code,name,price\n1,%s,Default,Tea,2.00\n2,fr,Default,Thé,3.00\n";
        assertEquals("1=200", lists.labels(list.formatted("")));
        assertEquals("1=200; 2=300", lists.labels(list.formatted("fr")));
        lists.settings = new ListSettings(
                "EUR", null, null, null, null, ColumnMapping.of(Map.of(), List.of("store_view_code"), null), false);
        assertEquals("1=200; 2=300", lists.labels(list.formatted("")));
    }

    @Test
    public void disabledAndUnsaleableProductsGetNoLabel() {
        assertEquals("1=200", lists.labels("default_code,name,list_price,sale_ok\n1,Tea,2.00,True\n2,Toll,1.00,\n"));
        assertEquals(
                "1=200",
                lists.labels("sku,_attribute_set,name,price,status\n1,A,Tea,2.00,Enabled\n2,A,Jam,1.00,Disabled\n"));
    }

    @Test
    public void furtherSystemsAreReadByTheirOwnRules() {
        assertEquals("7=499 per kg; 8=200", lists.labels("""
                Name,CostPrice,SalePriceIncTax,RRPrice,ProductType,ProductId
                Yam,2.00000,4.99000,9.00000,Weighed,7
                Oil,1.00000,2.00000,0,Standard,8
                """));
        assertEquals("1=800 was 1000; 2=1000", lists.labels("""
                code;pairCode;name;price;standardPrice;actionPrice;actionFrom;actionUntil
                1;;Hrnek;10,00;15,00;8,00;;
                2;;Miska;10,00;15,00;8,00;1.1.2001;2.1.2001
                """));
        assertEquals(List.of("Remera, S", "Remera, M"), lists.names("""
                Identificador de URL;Nombre;Valor de propiedad 1;Precio;SKU
                remera;Remera;S;10,00;1
                remera;;M;12,00;2
                """));
        assertEquals("b=300; c=400", lists.labels("""
                Item name,Variations,Price,SKU,Item id (Do not change),Variant id (Do not change)
                Latte,,,,a,
                ,Small,3.00,,,b
                ,Large,4.00,,,c
                """));
        assertEquals(
                "4006381333931=200 at 400/kg",
                lists.labels("id_producto|productos_ean|productos_descripcion|productos_cantidad_presentacion|"
                        + "productos_unidad_medida_presentacion|productos_precio_lista|productos_precio_referencia|"
                        + "productos_cantidad_referencia|productos_unidad_medida_referencia\n"
                        + "4006381333931|1|Yerba|500|grm|2.00|4.00|1|kgm\n"));
        assertEquals("Voda 0,5l=6200 at 12400/l", lists.labels("""
                Naziv proizvoda;Jedinica mere;Redovna cena;Cena po jedinici mere;Snižena cena
                Voda 0,5l;lit;62.00;124.00;
                """));
    }

    @Test
    public void anEtsyListingWithVariantsWarnsThatItHasOnePrice() {
        assertEquals("Mug=900; B1=400", lists.labels("""
                TITLE,PRICE,CURRENCY_CODE,MATERIALS,VARIATION 1 VALUES,SKU
                Mug,9.00,EUR,clay,"Small,Large","M1,M2"
                Bowl,4.00,EUR,clay,,B1
                """));
        lists.assertSaid("line 2: the list gives one price for all variants");
    }

    @Test
    public void promsDiscountIsAPercentageOrAnAmount() {
        assertEquals("7=8000 was 10000; 8=9400 was 10000", lists.labels("""
                Код_товара;Название_позиции;Описание;Цена;Уникальный_идентификатор;Скидка
                ;Стол;Дуб;100;7;20%
                ;Стул;Бук;100;8;6.00
                """));
    }

    @Test
    public void bookkeepersListsHaveASalesPriceThatIsNoOffer() {
        assertEquals("Tea=224", lists.labels("""
                Product/Service Name,Sales Description,Sales Price / Rate,Purchase Cost
                Tea,Black tea,2.24,1.10
                Hours,Work,,
                """));
        assertEquals("Pen=1200", lists.labels("""
                Item name*,Sale price,Purchase price,Current stock quantity
                Pen,12.00,8,3
                Ink,0,5,1
                """));
    }
}
