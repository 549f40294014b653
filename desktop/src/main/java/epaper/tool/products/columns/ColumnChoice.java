package epaper.tool.products.columns;

import epaper.tool.products.columns.ColumnValues.Look;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each field its columns: by the user's word, else by the system's rules, else by headers and values. */
public final class ColumnChoice {
    private static final int HEADERS_SHOWN = 20;

    /** Longer codes are a database's own, which nobody types or scans. */
    private static final int MAX_USUAL_SKU_CHARS = 24;

    private static final int BY_USER = -200;
    private static final int BY_SYSTEM = -100;

    private record Claim(Heading heading, int rank) {}

    private final Header header;
    private final ColumnMapping mapping;
    private final String currency;
    private final Report report;
    private final Profile profile;
    private final List<ColumnValues> values;
    private final SkipRules skips;
    private final Ranks ranks;
    private final Map<Field, List<Heading>> chosen = new EnumMap<>(Field.class);
    private final Set<Heading> taken = new HashSet<>();
    private final List<String> doubts = new ArrayList<>();

    private ColumnChoice(Header header, ColumnMapping mapping, String currency, Report report) {
        this.header = header;
        this.mapping = mapping;
        this.currency = currency;
        this.report = report;
        values = ColumnValues.survey(header);
        profile = new Profile(header.headings());
        skips = new SkipRules(header, profile, values, mapping);
        ranks = new Ranks(header, mapping, profile, values, chosen);
    }

    /** Reports what was chosen and what is doubtful, and stops if the price is unclear. The currency may be null. */
    public static Columns choose(Header header, ColumnMapping mapping, String currency, Report report) {
        return new ColumnChoice(header, mapping, currency, report).choose();
    }

    private Columns choose() {
        mapping.ignored().forEach(name -> taken.addAll(header.named(name)));
        taken.addAll(profile.setAside());
        doubts.addAll(skips.doubts());
        mapping.columns().keySet().forEach(field -> assign(field, claimsByUser(field)));
        for (Field field : Field.values()) {
            if (!profile.columns(field).isEmpty() && !chosen.containsKey(field)) {
                assign(field, claimsBySystem(field));
            }
        }
        taken.addAll(skips.columns());
        for (Field field : Field.values()) {
            if (!chosen.containsKey(field) || field == Field.BARCODE || field == Field.VARIANT) {
                assign(field, claimsByWords(field));
            }
        }
        // A sale price alone serves only if most products have one.
        if (!chosen.containsKey(Field.PRICE) && 2 * ranks.filled(Field.SALE_PRICE) <= ranks.filled(Field.NAME)) {
            throw missing(Field.PRICE, Field.PRICE.toString());
        }
        if (!chosen.containsKey(Field.NAME)) {
            throw missing(Field.NAME, Field.NAME.toString());
        }
        chosen.forEach((field, headings) -> checkRemark(field, headings.get(0)));
        report.throwIfErrors();
        Columns columns = new Columns(header, profile, skips, mapping, chosen, values);
        checkTax(columns);
        report.note(columns.summary());
        Heading pack = columns.heading(Field.QUANTITY);
        if (columns.isExport() && pack.is("size") && !of(pack).saysNothing()) {
            doubts.add(pack.quoted()
                    + " is taken for the pack size; if it is a capacity or the like, give --ignore "
                    + pack.quoted());
        }
        doubts.addAll(new UnusedColumns(columns)
                .warnings(header.headings().stream()
                        .filter(heading -> !taken.contains(heading))
                        .toList()));
        doubts.forEach(doubt -> report.warn(header.row().line(), doubt));
        return columns;
    }

    private List<Claim> claimsByUser(Field field) {
        List<Claim> claims = new ArrayList<>();
        for (String name : mapping.columns().get(field)) {
            if (header.named(name).isEmpty()) {
                throw missing(field, Cell.quote(name));
            }
            int rank = BY_USER + (field.takesSeveral() ? claims.size() : 0);
            header.named(name).forEach(heading -> claims.add(new Claim(heading, rank)));
        }
        return claims;
    }

    private List<Claim> claimsBySystem(Field field) {
        List<Claim> claims = new ArrayList<>();
        for (List<Heading> equals : profile.columns(field)) {
            int rank = BY_SYSTEM + claims.size();
            equals.stream().filter(one -> !taken.contains(one)).forEach(one -> claims.add(new Claim(one, rank)));
        }
        return claims;
    }

    private List<Claim> claimsByWords(Field field) {
        return header.headings().stream()
                .filter(heading -> !taken.contains(heading)
                        && !profile.isPlugIns(heading)
                        && !mapping.columns().containsKey(field))
                .map(heading -> new Claim(heading, ranks.rank(field, heading)))
                .filter(claim -> claim.rank != Ranks.UNFIT)
                .toList();
    }

    private void assign(Field field, List<Claim> claims) {
        if (claims.isEmpty()) {
            return;
        }
        // A price that is empty throughout leaves it to the sale price, and not to some lesser column.
        boolean mayBeEmpty = field == Field.VARIANT || (field == Field.PRICE && ranks.hasFilled("sale-price"));
        // An empty date leaves the sale open, and does not give way to one that is only guessed.
        boolean date = field == Field.SALE_START || field == Field.SALE_END;
        boolean clearDate = date && claims.stream().anyMatch(claim -> claim.rank == 0);
        List<Claim> sorted = claims.stream()
                .sorted(Comparator.comparing((Claim claim) ->
                                clearDate ? !claim.heading.isKnownWhole() : date && claim.rank >= Ranks.GUESS)
                        .thenComparing(claim -> !mayBeEmpty && of(claim.heading).saysNothing())
                        .thenComparing(claim -> field == Field.SKU
                                && claim.rank >= BY_SYSTEM
                                && of(claim.heading).meanLength() > MAX_USUAL_SKU_CHARS)
                        .thenComparingInt(Claim::rank)
                        .thenComparing(this::isForeign)
                        .thenComparingInt(claim ->
                                field == Field.PRICE ? -of(claim.heading).filled() : 0))
                .toList();
        Claim best = sorted.get(0);
        List<Heading> headings = chosen.computeIfAbsent(field, key -> new ArrayList<>());
        headings.add(best.heading);
        for (Claim other : sorted.subList(1, sorted.size())) {
            if (field.takesSeveral() && fillsGaps(field, best, other)) {
                headings.add(other.heading);
            } else if (field.decidesThePrice()
                    && other.rank == best.rank
                    && isForeign(other) == isForeign(best)
                    && differ(field, best.heading, other.heading)) {
                report.error(
                        header.row().line(),
                        "both " + Cell.quote(header.nameOf(best.heading)) + " and "
                                + Cell.quote(header.nameOf(other.heading)) + " could be the " + field
                                + " column, and they differ; choose with --column " + field + "=HEADER");
            }
        }
        taken.addAll(headings);
        noteDoubt(field, best, claims.stream().anyMatch(claim -> claim.rank < best.rank && claim.rank >= 0));
    }

    /** In a shop that sells in pesos, "Price USD" gives way to its equals. */
    private boolean isForeign(Claim claim) {
        String named = claim.heading.currency();
        return !named.isEmpty() && currency != null && !Currencies.isWrittenAs(currency, named);
    }

    private boolean fillsGaps(Field field, Claim best, Claim other) {
        return field != Field.SKU
                || other.rank < BY_SYSTEM
                || (chosen.get(field).size() == 1
                        && of(other.heading).filled() > of(best.heading).filled());
    }

    /** A store that leaves a price empty does not sell the product, whereas an empty sale price means no sale. */
    private boolean differ(Field field, Heading one, Heading other) {
        if (of(other).saysNothing() || of(one).equalsInEveryRow(of(other))) {
            return false;
        }
        return field != Field.PRICE
                || header.anyRow(row -> {
                    String text = ColumnValues.plain(row.cell(other.column()).text());
                    return !text.isEmpty()
                            && !text.equals(
                                    ColumnValues.plain(row.cell(one.column()).text()));
                });
    }

    private void noteDoubt(Field field, Claim claim, boolean betterIsEmpty) {
        Heading heading = claim.heading;
        boolean plainEach = heading.is("each-price", "vague-price")
                && header.headings().stream().noneMatch(other -> other.is("quantity", "size", "weight", "sale-price"));
        boolean guessed = claim.rank >= Ranks.GUESS
                && !plainEach
                && (field.isMoney() || field == Field.NAME || !heading.is(field.toString()));
        if ((guessed || (field == Field.PRICE && betterIsEmpty) || (field == Field.NAME && passesOverNames(claim)))
                && !of(heading).saysNothing()) {
            String other =
                    heading.is("count") ? "it counts stock" : heading.is("weight") ? "it is for shipping" : "not";
            doubts.add(heading.quoted() + " is taken for the " + (field == Field.QUANTITY ? "pack size" : field)
                    + "; if " + other + ", give --ignore " + heading.quoted() + " or --column " + field + "=HEADER");
        }
    }

    private boolean passesOverNames(Claim claim) {
        return claim.rank > 0
                && header.headings().stream()
                        .anyMatch(other -> other.is("name")
                                && other.rank() == 0
                                && !taken.contains(other)
                                && !of(other).saysNothing());
    }

    /** What a header adds, as in "Price (pence)" or "Offer (2+)", may change what its amounts mean. */
    private void checkRemark(Field field, Heading heading) {
        if (!field.isMoney() || of(heading).saysNothing()) {
            return;
        }
        // A capital P is also the sign of the pula and the peso.
        boolean inFull = of(heading).mostly(Look.MONEY)
                || (heading.remark().equals("P") && of(heading).any(Look.FRACTION));
        if (Words.SCALED.include(heading.remark()) && !inFull) {
            report.error(
                    header.row().line(),
                    heading.quoted() + " seems to count hundredths or thousands; write each " + field
                            + " out, as in 2.99, and take " + Cell.quote(heading.remark()) + " out of the header");
        } else if (heading.hasUnknownRemark()
                && !profile.isKnown()
                && !mapping.columns().containsKey(field)) {
            doubts.add(Cell.quote(heading.remark()) + " in " + heading.quoted()
                    + " is not understood, so the " + field + " is shown as it stands; if that is right, give --column "
                    + field + "=" + heading.quoted());
        }
    }

    private void checkTax(Columns columns) {
        boolean ownRates = mapping.tax() == null || mapping.tax().equals(ColumnMapping.ADD_TAX);
        if (columns.addsTax() && ownRates && !columns.has(Field.TAX_RATE)) {
            String cause = mapping.tax() == null
                    ? columns.mainPrice().quoted() + " is a price before tax, and no column gives the rate"
                    : "no column gives the rate of tax";
            throw report.fatal(
                    header.row().line(),
                    cause + "; give it as in --tax 19 or --column tax-rate=HEADER, or show prices as they stand with"
                            + " --tax none");
        }
    }

    private RuntimeException missing(Field field, String wanted) {
        if (header.seemsProduct()) {
            return report.fatal(
                    header.row().line(), "the list seems to have no header; add a first line such as sku,name,price");
        }
        if (header.row().filledCells() == 1 && header.row().cell(0).text().matches(".*\"[,;]\".*")) {
            return report.fatal(
                    header.row().line(),
                    "the header is one cell, as its quotation marks are doubled; export the list again");
        }
        String headers = header.row().cells().stream()
                .limit(HEADERS_SHOWN)
                .map(Cell::quoted)
                .collect(Collectors.joining(", "));
        return report.fatal(
                header.row().line(),
                "no column for " + wanted + " among " + headers + "; name it with --column " + field + "=HEADER");
    }

    private ColumnValues of(Heading heading) {
        return values.get(heading.column());
    }
}
