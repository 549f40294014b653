package epaper.shop.web.api;

import epaper.shop.Shop;
import epaper.shop.labels.LabelState;
import epaper.shop.web.http.Call;
import epaper.shop.web.http.Json;
import epaper.shop.web.http.JsonBody;
import epaper.shop.web.http.Refusal;
import epaper.shop.web.http.Routes;
import epaper.shop.web.http.Routes.Streamed;
import epaper.tool.products.values.Currencies;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Adds all of the shop's routes, and holds the few for its state, its sales and its history. */
public final class Api {
    private static final String LOCAL_TIME = "2030-05-31T18:00, in the shop's time and without a zone";

    record Status(Instant now, ZoneId zone, Map<String, Integer> labels, List<String> warnings) {}

    private Api() {}

    public static void addTo(Routes routes, Shop shop) {
        routes.get("/api/status", call -> status(shop));
        routes.get("/api/currencies", call -> currencies());
        new ProductsApi(shop.products()).addTo(routes);
        new LabelsApi(shop.labels()).addTo(routes);
        new ImportsApi(shop.imports()).addTo(routes);
        new DesignsApi(shop.templates(), shop.signs()).addTo(routes);

        routes.get("/api/sales", call -> shop.sales().list(call.offset(), call.limit()));
        routes.post("/api/sales", call -> {
            JsonBody body = call.json("sku", "priceMinor", "start", "end");
            return shop.sales()
                    .add(
                            body.text("sku"),
                            body.amount("priceMinor"),
                            time(body, "start"),
                            time(body, "end"),
                            call.who());
        });
        routes.delete("/api/sales/{id}", call -> shop.sales().cancel(call.id(), call.who()));

        routes.get("/api/history", call -> history(call, shop));
        routes.get("/api/history.csv", call -> export(call, shop));
    }

    private static Status status(Shop shop) {
        Map<LabelState, Integer> counts = shop.labels().counts();
        Map<String, Integer> byWord = new LinkedHashMap<>();
        for (LabelState state : LabelState.values()) {
            byWord.put(Json.word(state), counts.getOrDefault(state, 0));
        }
        return new Status(
                shop.clock().instant(), shop.zone(), byWord, shop.labels().warnings());
    }

    /** A browser's own table differs from ISO 4217 for some currencies, which would move the decimal point. */
    private static Map<String, Integer> currencies() {
        Map<String, Integer> decimals = new TreeMap<>();
        Currencies.codes().forEach(code -> decimals.put(code, Currencies.decimals(code)));
        return decimals;
    }

    private static LocalDateTime time(JsonBody body, String key) {
        return body.parsed(key, LocalDateTime::parse, LOCAL_TIME).orElseThrow(() -> JsonBody.lacking(key));
    }

    private static Object history(Call call, Shop shop) {
        Optional<Long> after = call.query("after", Long::valueOf, "0");
        if (after.isEmpty()) {
            return shop.history().search(call.search(), call.offset(), call.limit());
        }
        if (!call.search().isEmpty() || call.offset() > 0) {
            throw Refusal.bad("after gives every later entry; leave out q and offset");
        }
        return shop.history().after(after.get(), call.limit());
    }

    private static Streamed export(Call call, Shop shop) {
        String search = call.search();
        call.context().header("Content-Disposition", "attachment; filename=\"price-history.csv\"");
        return new Streamed("text/csv; charset=utf-8", out -> shop.history().export(search, out));
    }
}
