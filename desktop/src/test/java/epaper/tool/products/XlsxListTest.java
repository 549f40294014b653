package epaper.tool.products;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import epaper.label.Product;
import epaper.tool.products.columns.ColumnMapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.Rule;
import org.junit.Test;

public class XlsxListTest {
    @Rule
    public final ListFiles lists = new ListFiles();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0");

    /** The header is on line 2, so the first product is in row 2 counting from 0. */
    private Worksheet sheet(String name, Object[]... products) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Price list");
        for (int row = 0; row <= products.length; row++) {
            Object[] cells = row == 0 ? row("SKU", "Name", "Price", "EAN") : products[row - 1];
            for (int column = 0; column < cells.length; column++) {
                if (cells[column] instanceof Number number) {
                    sheet.value(row + 1, column, number);
                } else {
                    sheet.value(row + 1, column, (String) cells[column]);
                }
            }
        }
        return sheet;
    }

    private static Object[] row(Object... cells) {
        return cells;
    }

    private byte[] saved() throws IOException {
        book.finish();
        return bytes.toByteArray();
    }

    /** The writer cannot save a formula's result, so this edits the sheet as a spreadsheet would. */
    private static byte[] edited(byte[] workbook, String from, String to) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (var in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (var entry : Collections.list(in.getEntries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(new String(in.getInputStream(entry).readAllBytes(), UTF_8)
                        .replace(from, to)
                        .getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    public void numbersAreReadAsTheSheetShowsThem() throws IOException {
        book.newWorksheet("Notes").value(0, 0, "Nothing to see");
        Worksheet sheet = sheet(
                "Prices",
                row(7, "Noise", 0.1 + 0.2, 4006381333931L),
                row(8, "Taxed", 1.67 * 1.19, 36000291452L),
                row(9, "Pounds", 1234, 36000291452L),
                row(10, "Text", "1,99"));
        sheet.style(2, 0).format("00000").set();
        sheet.style(3, 2).format("0.00").set();
        sheet.style(3, 3).format("0000000000000").set();
        sheet.style(4, 2).format("[$£-809]#,##0.00").set();
        List<String> products = lists.read(saved()).stream()
                .map(ListedProduct::decoded)
                .map((Product one) -> one.sku() + " " + one.priceMinor() + " " + one.currency() + " " + one.gtin())
                .toList();
        assertEquals(
                List.of(
                        "00007 30 EUR 4006381333931",
                        "8 199 EUR 0036000291452",
                        "9 123400 GBP 036000291452",
                        "10 199 EUR "),
                products);
    }

    @Test
    public void aFormulaGivesItsSavedResult() throws IOException {
        sheet("Prices", row(1, "Tea", 2.5));
        assertEquals(
                250,
                lists.read(edited(saved(), "<v>2.5</v>", "<f>5/2</f><v>2.5</v>"))
                        .get(0)
                        .priceMinor());
    }

    @Test
    public void whatASpreadsheetSpoiltIsRefusedWithItsRow() throws IOException {
        Worksheet sheet = sheet(
                "Prices",
                row(1, "Date", 46143),
                row(2, "Rounded", 1, 4.00638E+12),
                row(3, "Fraction", 1.987),
                row(4, "Formula"),
                row(5, "Percent", 0.2));
        sheet.style(2, 2).format("dd.mmm").set();
        sheet.formula(5, 2, "C3*2");
        sheet.style(6, 2).format("0%").set();
        lists.assertRefused(
                saved(),
                "line 3: .*turned into a date",
                "warning: .*line 4: .*rounded by a spreadsheet",
                "line 5: .*more decimals",
                "line 6: .*no saved result",
                "line 7: price '20%' is not a price");
    }

    @Test
    public void twoSheetsOfProductsNeedAChoice() throws IOException {
        sheet("May", row(1, "Tea", 1));
        sheet("June", row(1, "Tea", 2));
        byte[] workbook = saved();
        lists.assertRefused(workbook, "'May', 'June' .*--sheet");
        lists.settings = new ListSettings("EUR", null, "june", null, null, ColumnMapping.NONE, false);
        assertEquals(200, lists.read(workbook).get(0).priceMinor());
    }

    @Test
    public void sheetsWithOneHeaderAndDifferentProductsAreOneList() throws IOException {
        sheet("Drinks", row(1, "Tea", 1));
        sheet("Cakes", row(2, "Bun", 2), row(3, "Tart", 777));
        byte[] workbook = saved();
        assertEquals(
                List.of(100L, 200L, 77_700L),
                lists.read(workbook).stream().map(ListedProduct::priceMinor).toList());
        lists.assertSaid("'Drinks', 'Cakes' are read as one list, so line 1002 means row 2 of 'Cakes'");
        lists.assertRefused(edited(workbook, "<v>777</v>", ""), "line 1004: the price is missing");
        lists.assertRefused(edited(workbook, "Tart", "TEA"), "'Drinks', 'Cakes' all hold products");
    }

    @Test
    public void aSheetMayRepeatRowsOfAnother() throws IOException {
        sheet("All", row(1, "Tea", 1), row(2, "Bun", 2));
        sheet("Cakes", row(2, "Bun", 2));
        assertEquals(2, lists.read(saved()).size());
    }

    @Test
    public void oneFigureUnderAnotherHeaderIsAnotherRow() throws IOException {
        sheet("All", row(1, "Tea", 1), row(2, "Bun", 2));
        sheet("Cakes", row(2, "Bun", "", 2), row(3, "Tart", 3));
        lists.assertRefused(saved(), "'All', 'Cakes' all hold products");
    }

    @Test
    public void whatAWorkbookHoldsBesideItsListIsNamed() throws IOException {
        sheet("Cheese", row(1, "Brie", 22, "", "per kg")).value(0, 0, "Prices excl. VAT");
        book.newWorksheet("More").value(0, 0, "Gouda");
        assertEquals(1, lists.read(saved()).size());
        lists.assertSaid(
                "only the sheet 'Cheese' is read",
                "line 1: the title 'Prices excl. VAT' is not used",
                "line 3: 'per kg' stands past the last header");
    }

    @Test
    public void eachSheetMayHaveItsOwnTotal() throws IOException {
        sheet("Drinks", row(1, "Tea", 1), row("", "Total", 1));
        sheet("Cakes", row(2, "Bun", 2), row("", "Total", 2));
        assertEquals(2, lists.read(saved()).size());
    }

    @Test
    public void aSheetWithoutPricesGivesWay() throws IOException {
        sheet("Order form", row(1, "Tea"));
        sheet("Prices", row(1, "Tea", 2));
        assertEquals(200, lists.read(saved()).get(0).priceMinor());
        lists.assertSaid("only the sheet 'Prices' is read");
    }

    @Test
    public void twoSheetsWhosePricesAreGuessesNeedAChoice() throws IOException {
        sheet("Lista", row(1, "Té", 2)).value(1, 2, "P. Venta");
        sheet("Hoja", row(1, "Té", "", 3)).value(1, 3, "Venta");
        byte[] workbook = saved();
        lists.assertRefused(workbook, "'Lista', 'Hoja' all hold products");
        lists.settings = new ListSettings("EUR", null, "Hoja", null, null, ColumnMapping.NONE, false);
        assertEquals(300, lists.read(workbook).get(0).priceMinor());
        lists.assertSaid("'Venta' is taken for the price");
    }

    @Test
    public void amountsWithASignAreThePriceUnderAnyHeaderUnlessTwoDiffer() throws IOException {
        Worksheet sheet = sheet("Prices", row(1, "Tea", "€2.50", "€2.50"));
        sheet.value(1, 2, "Winter");
        sheet.value(1, 3, "Summer");
        assertEquals(250, lists.read(saved()).get(0).priceMinor());
        lists.assertSaid("'Winter' is taken for the price");
        lists.assertRefused("name;Winter;Summer\nTea;€2.50;€2.60\n", "both 'Winter' and 'Summer' could be the price");
    }

    @Test
    public void aPictureFormulaIsAnEmptyCell() throws IOException {
        Worksheet sheet = sheet("Prices", row(1, "Tea", 1, "", "2048173000012"));
        sheet.formula(2, 3, "IF(E3=0,0,IMAGE(E3))");
        sheet.value(1, 4, "Full EAN-13");
        assertEquals(
                "2048173000012", lists.read(saved()).get(0).decoded().gtin().toString());
    }

    @Test
    public void aSheetOfSettingsGivesWayToTheSheetOfProducts() throws IOException {
        Worksheet settings = book.newWorksheet("Config");
        settings.value(0, 0, "Descrição");
        settings.value(0, 1, "Valor");
        settings.value(1, 0, "Frete");
        settings.value(1, 1, 15);
        sheet("May", row(1, "Tea", 1));
        assertEquals("Tea", lists.read(saved()).get(0).name());
        lists.assertSaid("only the sheet 'May' is read");
    }

    @Test
    public void damagedAndOverblownWorkbooksAreRefused() throws IOException {
        sheet("Prices", row(1, "Tea", 2.5));
        byte[] workbook = saved();
        lists.assertRefused(Arrays.copyOf(workbook, workbook.length / 2), "damaged");
        lists.assertRefused(edited(workbook, "</sheetData>", "<row"), "damaged");
        lists.assertRefused(edited(workbook, "2.5", "1E+999999999"), "out of range");
        lists.assertRefused(edited(workbook, "Tea", " ".repeat(33 << 20)), "unpacks to over");
    }

    @Test
    public void aFormulaSavedAsZeroAndAFormatThatMovesThePointGiveNoPrice() throws IOException {
        Worksheet sheet = sheet("Prices", row("a", "Tea", 777), row("b", "Tea", 199), row("c", "Tea", 5000));
        sheet.style(3, 2).format("0\\.00").set();
        sheet.style(4, 2).format("0,").set();
        lists.assertRefused(
                edited(saved(), "<v>777</v>", "<f>1+1</f><v>0</v>"),
                "line 3: price '0' is a formula",
                "line 4: .*another amount",
                "line 5: .*another amount");
    }

    @Test
    public void escapesInTextsAndFormatsAreRead() throws IOException {
        sheet("Prices", row("a", "Green-tea", 1.99))
                .style(2, 2)
                .format("0.00\\ \\z\\ł")
                .set();
        ListedProduct product =
                lists.read(edited(saved(), "Green-tea", "Green_x000D_tea")).get(0);
        assertEquals("Green tea", product.name());
        assertEquals("PLN", product.decoded().currency().toString());
    }

    @Test
    public void aSaleEndsOnTheDayInItsDateCell() throws IOException {
        Worksheet sheet = sheet("Prices", row("a", "Tea", 2, "", 1, 36_892), row("b", "Tea", 2, "", 1, 99_999));
        sheet.value(1, 4, "Sale price");
        sheet.value(1, 5, "Sale end");
        sheet.range(2, 5, 3, 5).style().format("dd/mm/yyyy").set();
        assertEquals(
                List.of(200L, 100L),
                lists.read(saved()).stream().map(ListedProduct::priceMinor).toList());
    }
}
