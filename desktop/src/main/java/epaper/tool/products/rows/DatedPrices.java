package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.columns.Heading;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.SaleDates;
import epaper.tool.table.Cell;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Business software keeps a product's old and coming prices beside today's. This tells which holds when. */
final class DatedPrices {
    private static final int MAX_TURNS = 100;

    /** All in which the rows of one product differ. */
    private record Term(Cell price, Cell start, Cell end, Cell period) {
        Stream<Cell> dates() {
            return Stream.of(start, end, period);
        }
    }

    private final LocalDate today;
    private final SaleDates dates;
    private final List<Heading> describing;
    private final Map<List<String>, NavigableMap<LocalDate, Set<Term>>> timelines = new HashMap<>();
    private final Set<List<String>> withTooManyTurns = new HashSet<>();

    DatedPrices(Columns columns, LocalDate today) {
        this.today = today;
        dates = columns.saleDates();
        describing = columns.describing();
        if (!columns.datesAreOfPrice()) {
            return;
        }
        Map<List<String>, Set<Term>> termsByProduct = new HashMap<>();
        columns.header().table().scan(row -> {
            FieldCells cells = new FieldCells(columns, row);
            if (!(cells.unchecked(Field.SKU).isEmpty()
                            && cells.unchecked(Field.BARCODE).isEmpty())
                    && columns.skips().why(row, row).isEmpty()) {
                termsByProduct
                        .computeIfAbsent(key(cells), key -> new HashSet<>(2))
                        .add(term(cells));
            }
            return true;
        });
        termsByProduct.forEach((key, terms) -> {
            if (terms.size() > 1) {
                NavigableSet<LocalDate> days = turningDays(terms);
                if (days.size() > MAX_TURNS) {
                    withTooManyTurns.add(key);
                }
                timelines.put(key, timeline(terms, days));
            }
        });
    }

    /** Returns whether another row of the product holds today. */
    boolean isForOtherDays(FieldCells cells) throws BadCell {
        Set<Term> holding = timeline(cells).get(today);
        if (holding != null && endsBeforeItStarts(term(cells))) {
            throw new BadCell("the price ends before it starts; mend its dates, or leave the end empty");
        }
        return holding != null && !holding.contains(term(cells));
    }

    /** Returns the first day after today on which another row of the product gives it another price. */
    Optional<LocalDate> nextChange(FieldCells cells) {
        return timeline(cells).tailMap(today, false).entrySet().stream()
                .filter(turn -> differ(turn.getValue(), cells.unchecked(Field.PRICE)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns whether a time of day in the row matters today or, if asked, later. */
    boolean turnsAtAnHour(FieldCells cells, boolean later) {
        NavigableSet<LocalDate> days = dates.turningDays(
                term(cells).dates().filter(SaleDates::namesAnHour).toList());
        return later ? days.ceiling(today) != null : days.contains(today);
    }

    /** Returns the days after today on which a sale or a price of the row's product may start or be over. */
    NavigableSet<LocalDate> turningDays(FieldCells cells) throws BadCell {
        if (!withTooManyTurns.isEmpty() && withTooManyTurns.contains(key(cells))) {
            throw new BadCell("the product has too many coming prices; leave out the latest");
        }
        NavigableMap<LocalDate, Set<Term>> timeline = timeline(cells);
        return timeline.isEmpty()
                ? turningDays(Set.of(term(cells)))
                : timeline.tailMap(today, false).navigableKeySet();
    }

    /** Returns the row with the price and dates that hold on a turning day, if its product has several. */
    Optional<FieldCells> on(LocalDate day, FieldCells cells) throws BadCell {
        Set<Term> holding = timeline(cells).get(day);
        if (holding == null) {
            return Optional.empty();
        }
        Term term = holding.iterator().next();
        if (differ(holding, term.price)) {
            throw new BadCell("the product has two prices; mend their dates");
        }
        return Optional.of(cells.with(Field.PRICE, term.price)
                .with(Field.SALE_START, term.start)
                .with(Field.SALE_END, term.end)
                .with(Field.SALE_DATES, term.period));
    }

    private static boolean differ(Set<Term> terms, Cell price) {
        return terms.stream().anyMatch(term -> !term.price.text().equals(price.text()));
    }

    private NavigableMap<LocalDate, Set<Term>> timeline(FieldCells cells) {
        NavigableMap<LocalDate, Set<Term>> timeline = timelines.isEmpty() ? null : timelines.get(key(cells));
        return timeline == null ? Collections.emptyNavigableMap() : timeline;
    }

    private NavigableMap<LocalDate, Set<Term>> timeline(Set<Term> terms, Set<LocalDate> days) {
        NavigableMap<LocalDate, Set<Term>> timeline = new TreeMap<>();
        Stream.concat(Stream.of(today), days.stream().limit(MAX_TURNS + 1))
                .forEach(day -> timeline.put(day, holding(terms, day)));
        // A price stays until another takes its place.
        timeline.values().removeIf(Set::isEmpty);
        return timeline;
    }

    private NavigableSet<LocalDate> turningDays(Set<Term> terms) {
        return dates.turningDays(terms.stream().flatMap(Term::dates).toList()).tailSet(today, false);
    }

    /** Of the prices whose dates include the day, the one that began last holds. Unclear dates rule none out. */
    private Set<Term> holding(Set<Term> terms, LocalDate day) {
        List<Term> running = terms.stream().filter(term -> mayHold(term, day)).toList();
        LocalDate latest = running.stream()
                .flatMap(term -> start(term).stream())
                .max(LocalDate::compareTo)
                .orElse(LocalDate.MIN);
        return running.stream()
                .filter(term -> start(term).filter(latest::isAfter).isEmpty())
                .collect(Collectors.toSet());
    }

    private boolean endsBeforeItStarts(Term term) {
        return start(term)
                .flatMap(first -> dates.day(term.end).filter(first::isAfter))
                .isPresent();
    }

    private boolean mayHold(Term term, LocalDate day) {
        try {
            return dates.include(day, term.start, term.end) && dates.include(day, term.period);
        } catch (BadCell e) {
            return true;
        }
    }

    private Optional<LocalDate> start(Term term) {
        Cell start = term.start.isEmpty() ? SaleDates.start(term.period) : term.start;
        return start.isEmpty() ? Optional.of(LocalDate.MIN) : dates.day(start);
    }

    private static Term term(FieldCells cells) {
        return new Term(
                cells.unchecked(Field.PRICE),
                cells.unchecked(Field.SALE_START),
                cells.unchecked(Field.SALE_END),
                cells.unchecked(Field.SALE_DATES));
    }

    /** A price takes the place only of one for the same goods, buyers and amounts. */
    private List<String> key(FieldCells cells) {
        return describing.stream()
                .map(heading -> cells.row().cell(heading.column()).text())
                .toList();
    }
}
