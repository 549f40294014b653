package epaper.shop.web.api;

import epaper.shop.imports.ImportSettings;
import epaper.shop.imports.ImportView;
import epaper.shop.imports.Imports;
import epaper.shop.web.http.Call;
import epaper.shop.web.http.JsonBody;
import epaper.shop.web.http.Routes;
import java.util.Set;

/** The routes under /api/imports: a till's export is read, looked over and approved. */
final class ImportsApi {
    private final Imports imports;

    ImportsApi(Imports imports) {
        this.imports = imports;
    }

    void addTo(Routes routes) {
        routes.get("/api/imports", call -> imports.recent(call.limit()));
        routes.post("/api/imports", routes.oneAtATime(this::draft));
        routes.get("/api/imports/{id}", call -> imports.get(call.id()));
        routes.delete("/api/imports/{id}", call -> imports.discard(call.id()));
        routes.put("/api/imports/{id}/settings", routes.oneAtATime(this::reread));
        routes.get("/api/imports/{id}/changes", call -> imports.changes(call.id(), call.offset(), call.limit()));
        routes.picture("/api/imports/{id}/changes/{sku}/picture", call -> imports.picture(call.id(), call.path("sku")));
        routes.post("/api/imports/{id}/approval", routes.oneAtATime(this::approve));
    }

    private ImportView draft(Call call) {
        String name = call.query("fileName").orElseThrow(() -> JsonBody.lacking("?fileName="));
        return imports.draft(name, call.bytes(Imports.MAX_BYTES), call.who());
    }

    private ImportView reread(Call call) {
        JsonBody body =
                call.json("columns", "ignored", "tax", "currency", "decimal", "encoding", "sheet", "locale", "where");
        return imports.reread(
                call.id(),
                new ImportSettings(
                        body.textsByKey("columns").orElse(null),
                        body.texts("ignored"),
                        body.optionalText("tax").orElse(null),
                        body.optionalText("currency").orElse(null),
                        body.optionalText("decimal").orElse(null),
                        body.optionalText("encoding").orElse(null),
                        body.optionalText("sheet").orElse(null),
                        body.optionalText("locale").orElse(null),
                        body.optionalText("where").orElse(null)));
    }

    private ImportView approve(Call call) {
        JsonBody body = call.json("preview", "skipBad", "excluded");
        int preview = body.count("preview").orElseThrow(() -> JsonBody.lacking("preview"));
        return imports.approve(
                call.id(), preview, body.flag("skipBad"), Set.copyOf(body.texts("excluded")), call.who());
    }
}
