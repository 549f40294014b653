package epaper.shop.products;

import static epaper.shop.TestShop.WHO;
import static epaper.shop.TestShop.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import epaper.shop.Shop;
import epaper.shop.ShopOptions;
import epaper.shop.TestShop;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** In 2030, Berlin's clocks go forward on 31 March and back on 27 October, both at 01:00 UTC. */
public class SalesTest {
    private static final String DATED = "sku,name,price,currency,sale price,sale start,sale end\n";

    @Rule
    public final TestShop test = new TestShop();

    @Before
    public void stock() {
        test.put("1", "Tea", 200);
    }

    @Test
    public void followsTheShopsClockIntoSummerTime() {
        sale("2030-03-30T08:00", "2030-03-31T20:00");
        assertEquals(200, priceAt("2030-03-30T06:59:59Z"));
        assertEquals(150, priceAt("2030-03-30T07:00:00Z"));
        assertEquals(Long.valueOf(200), test.shop().products().get("1").formerMinor());
        assertEquals(150, priceAt("2030-03-31T17:59:59Z"));
        assertEquals(200, priceAt("2030-03-31T18:00:00Z"));
        assertNull(test.shop().products().get("1").formerMinor());
        assertEquals(0, test.shop().sales().list(0, 10).total());
    }

    @Test
    public void takesASkippedOrRepeatedTimeWhenTheClockFirstReachesIt() {
        sale("2030-03-31T02:30", "2030-10-27T02:30");
        assertEquals(200, priceAt("2030-03-31T00:59:59Z"));
        assertEquals(150, priceAt("2030-03-31T01:00:00Z"));
        assertEquals(150, priceAt("2030-10-27T00:29:59Z"));
        assertEquals(200, priceAt("2030-10-27T00:30:00Z"));
        assertEquals(200, priceAt("2030-10-27T01:15:00Z"));
    }

    @Test
    public void catchesUpOnOpeningAndTellsOfASaleThatWasMissed() {
        sale("2030-03-01T00:00", "2030-03-02T00:00");
        sale("2030-03-03T00:00", "2030-03-04T00:00");
        test.shop()
                .sales()
                .add("1", 99, LocalDateTime.parse("2030-03-05T00:00"), LocalDateTime.parse("2030-03-09T00:00"), WHO);
        test.stop();
        test.clock.set("2030-03-06T00:00:00Z");
        assertEquals(99, test.shop().products().get("1").priceMinor());
        List<History.Entry> latest = test.shop().history().search("", 0, 2).items();
        assertEquals(
                List.of(150L, 99L),
                List.of(latest.get(0).oldMinor(), latest.get(0).newMinor()));
        assertTrue(latest.get(1).note(), latest.get(1).note().startsWith("missed"));
    }

    @Test
    public void endsOnThePriceThatWasSetMeanwhileAndNeverRaisesOne() {
        Sale sale = sale("2030-03-01T00:00", "2030-03-02T00:00");
        test.reprice("1", 140);
        assertEquals(140, test.price("1"));
        test.reprice("1", 220);
        assertEquals(150, test.price("1"));
        test.shop().sales().cancel(sale.id(), WHO);
        assertEquals(220, test.price("1"));
    }

    @Test
    public void refusesASaleThatMakesNoSense() {
        sale("2030-03-05T00:00", "2030-03-07T00:00");
        assertRefused("is on sale from", () -> sale("2030-03-06T00:00", "2030-03-08T00:00"));
        assertRefused("end after it starts", () -> sale("2030-03-09T00:00", "2030-03-08T00:00"));
        assertRefused("summer time skips", () -> sale("2030-03-31T02:30", "2030-03-31T02:45"));
        assertRefused("over already", () -> sale("2030-02-01T00:00", "2030-03-01T10:00"));
        test.reprice("1", 150);
        assertRefused("below the price of 1.50 EUR", () -> sale("2030-04-01T00:00", "2030-04-02T00:00"));
    }

    @Test
    public void runsTheDatedSaleOfAnExportFromMidnightToMidnight() {
        test.approve(test.draft(DATED + "1,Tea,2.00,EUR,1.50,2030-03-30,2030-03-31\n"));
        assertEquals(
                List.of("tester 200 planned: from 2030-04-01", "tester 150 planned: from 2030-03-30"),
                test.shop().history().search("", 0, 2).items().stream()
                        .map(entry -> entry.who() + " " + entry.newMinor() + " " + entry.note())
                        .toList());
        assertEquals(200, priceAt("2030-03-29T22:59:59Z"));
        assertEquals(150, priceAt("2030-03-29T23:00:00Z"));
        assertEquals(150, priceAt("2030-03-31T21:59:59Z"));
        assertEquals(200, priceAt("2030-03-31T22:00:00Z"));
        assertNull(test.shop().products().get("1").nextChangeAt());
    }

    @Test
    public void theEndOfAnExportsSaleDoesNotBringAnOlderPriceBack() {
        test.approve(test.draft(DATED + "1,Tea,2.00,EUR,1.50,2030-03-10,2030-03-11\n"
                + "2,Jam,2.00,EUR,1.50,2030-03-10,2030-03-11\n3,Oil,2.00,EUR,1.50,2030-03-01,2030-03-11\n"));
        test.reprice("1", 220);
        test.reprice("2", 140);
        test.reprice("3", 130);
        assertEquals(150, priceAt("2030-03-10T12:00:00Z"));
        assertEquals(Long.valueOf(220), test.shop().products().get("1").formerMinor());
        assertEquals(List.of(140L, 130L), List.of(test.price("2"), test.price("3")));
        assertEquals(220, priceAt("2030-03-12T12:00:00Z"));
        assertEquals(List.of(140L, 200L), List.of(test.price("2"), test.price("3")));
    }

    @Test
    public void anExportsComingPricesStartOnTheirDaysUnlessANewPriceHasPassedThem() {
        test.approve(test.draft("""
                sku,name,price,currency,valid from
                1,Tea,2.00,EUR,2030-01-01
                1,Tea,2.40,EUR,2030-03-10
                2,Jam,2.00,EUR,2030-01-01
                2,Jam,1.80,EUR,2030-03-10
                3,Oil,2.00,EUR,2030-01-01
                3,Oil,2.40,EUR,2030-03-10
                """));
        test.reprice("2", 190);
        test.reprice("3", 250);
        assertEquals(200, priceAt("2030-03-09T22:59:59Z"));
        assertEquals(240, priceAt("2030-03-09T23:00:00Z"));
        assertEquals(List.of(180L, 250L), List.of(test.price("2"), test.price("3")));
        assertNull(test.shop().products().get("2").formerMinor());
    }

    @Test
    public void movesWithTheTimeZone() {
        sale("2030-03-01T12:00", "2030-03-02T00:00");
        test.stop();
        ShopOptions tokyo = new ShopOptions(test.clock, ZoneId.of("Asia/Tokyo"), List.of(), port -> null, false);
        Shop.open(test.data(), tokyo, shop -> {}).close();
        assertEquals("Asia/Tokyo", test.shop().zone().getId());
        assertEquals(150, test.price("1"));
    }

    private Sale sale(String start, String end) {
        return test.shop().sales().add("1", 150, LocalDateTime.parse(start), LocalDateTime.parse(end), WHO);
    }

    private long priceAt(String instant) {
        test.clock.set(instant);
        return test.price("1");
    }
}
