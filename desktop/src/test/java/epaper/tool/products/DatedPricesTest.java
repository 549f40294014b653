package epaper.tool.products;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import epaper.tool.io.BadInputException;
import epaper.tool.products.columns.ColumnMapping;
import epaper.tool.products.rows.Listing;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;

/** Lists that keep a product's old and coming prices beside today's. The rows are invented. */
public class DatedPricesTest {
    private static final LocalDate TODAY = LocalDate.of(2030, 6, 1);
    private static final String HEADER = "sku,name,price,valid from,valid until\n";

    @Rule
    public final ListFiles lists = new ListFiles();

    @Test
    public void thePriceThatBeganLastServesAndTheComingOnesFollow() {
        assertEquals("2030-06-01=2.20 2031-01-01=2.40", prices("""
                ID,Item Code,Item Name,Price List,Customer,Rate,Valid From,Valid Upto
                a,1,Tea,Standard Selling,,2.00,2029-01-01,2029-12-31
                b,1,Tea,Standard Selling,,2.20,2030-01-01,2030-12-31
                e,1,Tea,Standard Selling,,2.10,2029-06-01,
                c,1,Tea,Standard Selling,,2.40,2031-01-01,
                d,1,Tea,Standard Selling,Hotel,1.50,2030-01-01,
                """));
        lists.assertSaid("3 with a price for other days");
    }

    @Test
    public void inAnyListThePriceThatBeganLastHoldsAndWithoutOneForTodayItIsRefused() {
        String list = "sku;name;price;valid from;valid to\n1;Tea;2;;\n1;Tea;1,50;2030-06-01;2030-06-07\n";
        assertEquals(
                150,
                lists.openFrom(LocalDate.of(2030, 6, 7), list).products().get(0).priceMinor());
        assertEquals(
                200,
                lists.openFrom(LocalDate.of(2030, 6, 8), list).products().get(0).priceMinor());
        lists.assertRefused(list.replace("2;;", "2;;2020-01-01").replace("2030", "2021"), "repeated from line 2");
        lists.assertRefused(
                "sku;name;price;valid from\n1;Milk;1;2020-01-01\n1;Cheese;5;2021-01-01\n", "repeated from line 2");
    }

    @Test
    public void aPeriodInOneCellServesLikeTwoDates() {
        assertEquals("2030-06-01=2.20 2030-08-01=2.40", prices("""
                sku,name,price,sale period
                1,Tea,2.00,2030-01-01T00:00+01:00/2030-04-30T23:59+01:00
                1,Tea,2.20,2030-05-01/2030-06-30
                1,Tea,2.40,2030-08-01 - 2030-12-31
                """));
    }

    @Test
    public void aCommandThatCannotKeepAComingPriceNamesItsDay() {
        assertEquals("1=200", lists.labels(HEADER + "1,Tea,2.00,2001-01-01,\n1,Tea,2.00,2998-01-01,\n"));
        assertEquals(List.of(), lists.warnings());
        assertEquals("1=200", lists.labels(HEADER + "1,Tea,2.00,2001-01-01,\n1,Tea,2.40,2999-01-01,\n"));
        lists.assertSaid("line 2: another price starts on 2999-01-01");
    }

    @Test
    public void anUnclearComingPriceMakesTheRowBad() {
        assertBad("1,Tea,2.40,2031-01-01,\n1,Tea,2.50,2031-01-01,\n", "on 2031-01-01, the product has two prices");
        assertBad("1,Tea,0,2031-01-01,\n", "on 2031-01-01, the price is zero");
        assertBad("1,Tea,,2031-01-01,\n", "on 2031-01-01, the price is missing");
        assertBad("1,Tea,2.40,03/04/2031,\n", "on 2031-03-04, the product has two prices");
        assertBad(
                IntStream.rangeClosed(1, 200)
                        .mapToObj(day -> "1,Tea," + day + "," + TODAY.plusDays(day) + ",\n")
                        .collect(joining()),
                "too many coming prices");
    }

    @Test
    public void gapsBetweenComingPricesDoNotHideThatThereAreTooMany() {
        String weeks = IntStream.rangeClosed(1, 40)
                .mapToObj(week -> "1,Tea,%d,%s,%s\n"
                        .formatted(
                                week + 2,
                                TODAY.plusWeeks(week),
                                TODAY.plusWeeks(week).plusDays(3)))
                .collect(joining());
        assertThrows(BadInputException.class, () -> listings(HEADER + "1,Tea,2.00,2030-01-01,2030-06-02\n" + weeks));
        lists.assertSaid("too many coming prices");
    }

    @Test
    public void aPriceThatEndsBeforeItStartsIsBad() {
        assertBad("1,Tea,2.40,2030-02-01,1900-01-01\n", "the price ends before it starts");
    }

    @Test
    public void rowsThatDifferInAnythingButBookkeepingAreNotOneProductsPrices() {
        String list = "sku,name,price,valid from,%s\n1,Tea,2.00,2001-01-01,%s\n1,Tea,1.50,2002-01-01,%s\n";
        lists.assertRefused(list.formatted("Stops", "", "2002-01-07"), "repeated from line 2");
        lists.assertRefused(list.formatted("Code", "RETAIL", "STAFF"), "repeated from line 2");
        lists.assertRefused(list.formatted("Min purchase", "1.00", "24.00"), "repeated from line 2");
        lists.assertRefused(list.formatted("Active until", "", "2002-01-07"), "repeated from line 2");
        assertEquals("1=150", lists.labels(list.formatted("Cost", "180", "195")));
        assertEquals("1=150", lists.labels(list.formatted("Created", "2000-12-01", "2001-12-01")));
        lists.choose(ColumnMapping.of(Map.of(), List.of("Code"), null));
        assertEquals("1=150", lists.labels(list.formatted("Code", "RETAIL", "STAFF")));
    }

    @Test
    public void aTimeOfDayGetsAWarningEvenInAComingRow() {
        listings(HEADER + "1,Tea,2.00,2030-01-01,\n1,Tea,1.50,2030-07-01 18:00,2030-07-01 20:00\n");
        lists.assertSaid("line 3: times of day are not used");
        listings(HEADER + "1,Tea,2.00,2030-01-01 08:00,\n");
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void aRowWithoutASaleIsWarnedOfItsDatesEvenIfOthersHaveSales() {
        lists.read("sku,name,price,sale price,valid from\n1,Tea,2.00,1.50,2001-01-01\n2,Jam,3.00,,2999-01-01\n");
        lists.assertSaid("line 3: by the row's dates, its price does not hold today");
    }

    @Test
    public void anUnusedColumnThatMaySayWhenAPriceHoldsIsNamed() {
        for (String column : List.of("Promo Dates;Dec 26 - Jan 2", "Sale Status;expired", "Zzz;du 1er au 13")) {
            String[] cells = column.split(";", -1);
            lists.read("sku;name;price;sale price;%s\n1;Tea;2;1,50;%s\n2;Jam;3;;\n".formatted((Object[]) cells));
            lists.assertSaid("'" + cells[0] + "' is not used, but may bear on the price");
        }
        lists.read("sku;name;price;Zzz\n1;Tea;2;2999-01-01\n");
        lists.assertSaid("'Zzz' is not used, but may bear on the price");
        lists.read("sku;name;price;Zzz\n1;Tea;2;2001-01-01\n");
        assertEquals(List.of(), lists.warnings());
    }

    @Test
    public void aSalesOwnDatesComeBeforeGeneralOnesAndItsEmptyOnesBeforeAPlugIns() {
        String list = "sku,name,price,sale price,%s,%s\n1,Tea,2.00,1.50,%s,2001-01-01\n";
        assertEquals("1=200", lists.labels(list.formatted("Valid thru", "Offer valid until", "2999-01-01")));
        lists.assertSaid("'Valid thru' is not used");
        assertEquals("1=200", lists.labels(list.formatted("Effective from", "Valid through", "2000-01-01")));
        lists.assertRefused(list.formatted("Valid from", "On sale from", "2999-01-01"), "could be the sale-start");
        assertEquals(
                150,
                lists.read(list.formatted("Sale end", "Meta: _timer_sale_to", ""))
                        .get(0)
                        .priceMinor());
    }

    @Test
    public void everyDayHasThePriceOfTheLastRowThatIncludesIt() {
        Random random = new Random(11);
        for (int round = 0; round < 20; round++) {
            int[] expected = new int[40];
            StringBuilder list = new StringBuilder(HEADER);
            for (int start = 0, price = 1; start < expected.length; start += 1 + random.nextInt(9), price++) {
                int end = start == 0 || random.nextBoolean() ? expected.length : start + random.nextInt(12);
                list.append("1,Tea,%d,%s,%s\n".formatted(price, TODAY.plusDays(start), TODAY.plusDays(end)));
                for (int day = start; day <= end && day < expected.length; day++) {
                    expected[day] = price;
                }
            }
            List<Listing> listings = listings(list.toString());
            for (int day = 0; day < expected.length; day++) {
                LocalDate date = TODAY.plusDays(day);
                Listing holding = listings.stream()
                        .filter(listing -> !listing.from().isAfter(date))
                        .reduce((earlier, later) -> later)
                        .orElseThrow();
                assertEquals(
                        list + "on " + date,
                        expected[day],
                        holding.prices().price().intValueExact());
            }
        }
    }

    private void assertBad(String coming, String message) {
        assertThrows(BadInputException.class, () -> listings(HEADER + "1,Tea,2.00,2030-01-01,\n" + coming));
        lists.assertSaid(message);
    }

    private String prices(String list) {
        return listings(list).stream()
                .map(listing -> listing.from() + "=" + listing.prices().price())
                .collect(joining(" "));
    }

    private List<Listing> listings(String list) {
        List<ListedProduct> products = lists.openFrom(TODAY, list).products();
        assertEquals(1, products.size());
        return products.get(0).listings();
    }
}
