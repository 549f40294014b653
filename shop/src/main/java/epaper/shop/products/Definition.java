package epaper.shop.products;

import epaper.tool.io.BadInputException;
import epaper.tool.products.ListedProduct;
import epaper.tool.products.rows.Listing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A product as it was given: the phase that holds now, and those that an export's dates bring later. */
record Definition(List<Phase> phases) {
    private static final List<Part> PARTS = List.of(
            new Part("price", phase -> List.of(phase.price(), phase.fields().currency())),
            new Part("name", Phase::name),
            new Part("pack size", phase -> phase.goods().measure().packSize()),
            new Part(
                    Candidate.MEASURE,
                    phase -> Arrays.asList(
                            phase.goods().measure().per(), phase.fields().priceFor())),
            new Part(
                    "offer",
                    phase ->
                            Arrays.asList(phase.fields().offer(), phase.fields().formerMinor())),
            new Part("deposit", phase -> Optional.ofNullable(phase.fields().depositMinor())),
            new Part("member price", phase -> Optional.ofNullable(phase.fields().memberMinor())),
            new Part("barcode", Phase::code),
            new Part("link", phase -> phase.goods().description().link()));

    /** Something on a label that a preview names when it changes. */
    private record Part(String name, Function<Phase, Object> of) {}

    static Definition of(ListedProduct listed, String template) {
        List<Phase> phases = new ArrayList<>();
        for (Listing listing : listed.listings()) {
            phases.add(Phase.of(phases.isEmpty() ? null : listing.from().toString(), listing, template));
        }
        return new Definition(phases);
    }

    Phase present() {
        return phases.get(0);
    }

    Optional<LocalDate> nextDay() {
        return phases.size() == 1
                ? Optional.empty()
                : Optional.of(LocalDate.parse(phases.get(1).from()));
    }

    /** Drops the phases that are over. */
    Definition on(LocalDate day) {
        if (nextDay().filter(next -> !next.isAfter(day)).isEmpty()) {
            return this;
        }
        List<Phase> rest = new ArrayList<>(phases.subList(1, phases.size()));
        rest.set(0, rest.get(0).startingOn(null));
        return new Definition(rest).on(day);
    }

    /**
     * A new price takes the place of the present one wherever that comes again, so that the end of a sale cannot bring
     * it back. A coming sale stays if it is still a reduction.
     */
    Definition patched(String sku, ProductFields patch) {
        Phase now = present().repriced(sku, patch);
        long old = present().price();
        if (!now.fields().currency().equals(present().fields().currency())) {
            if (patch.priceMinor() == null) {
                throw new BadInputException("a new currency needs a new price; give both");
            }
            return new Definition(List.of(now));
        }
        List<Phase> all = new ArrayList<>(List.of(now));
        for (Phase later : phases.subList(1, phases.size())) {
            boolean isSale = later.price() < old;
            if (later.price() == old) {
                all.add(later.repriced(sku, patch));
            } else if (isSale ? later.price() >= now.price() : later.price() <= now.price()) {
                all.add(now.startingOn(later.from()));
            } else {
                long former = Objects.requireNonNullElse(later.fields().formerMinor(), 0L);
                ProductFields own = ProductFields.reduced(later.price(), former == old ? now.price() : former);
                all.add(later.patched(sku, patch).patched(sku, own));
            }
        }
        return new Definition(all);
    }

    /** Names what a label would show differently, now or later. */
    List<String> differencesFrom(Definition old) {
        Phase now = present();
        Phase was = old.present();
        boolean sameRecord = now.record().equals(was.record());
        List<String> differences = PARTS.stream()
                .filter(part -> !sameRecord && !part.of.apply(now).equals(part.of.apply(was)))
                .map(Part::name)
                .collect(Collectors.toCollection(ArrayList::new));
        if (differences.isEmpty() && !(sameRecord && now.name().equals(was.name()))) {
            differences.add("details");
        }
        if (!Objects.equals(now.fields().template(), was.fields().template())) {
            differences.add("template");
        }
        if (!later().equals(old.later())) {
            differences.add("coming prices");
        }
        return differences;
    }

    private List<String> later() {
        return phases.stream()
                .skip(1)
                .map(phase -> phase.from() + phase.record())
                .toList();
    }
}
