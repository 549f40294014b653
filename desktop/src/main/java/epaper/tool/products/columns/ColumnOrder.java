package epaper.tool.products.columns;

import epaper.tool.products.values.WordFile.Line;
import epaper.tool.table.Cell;
import epaper.tool.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows a system's export in any language, by the order of its columns and the words that it never translates. */
final class ColumnOrder {
    private static final String OPTIONAL = "?";
    private static final String BRACKETS = " ()";
    private static final int MAX_GROUPS = 4;

    private ColumnOrder() {}

    /** Returns the headers, in English as far as they are known, or none. */
    static List<String> inEnglish(Row header, Row first) {
        return Profile.systems().stream()
                .flatMap(system -> translate(system, header, first).stream())
                .findFirst()
                .orElse(List.of());
    }

    private static Optional<List<String>> translate(List<Line> system, Row header, Row first) {
        return system.stream()
                .filter(line -> line.name().equals("order"))
                .flatMap(line -> versions(line.words()).stream())
                .filter(order -> IntStream.range(0, order.size())
                        .allMatch(column -> fits(
                                system,
                                order.get(column),
                                header.cell(column).text(),
                                first.cell(column).text())))
                .filter(order -> hasPricesInPlace(order, header))
                .findFirst()
                .map(order -> withGroups(system, order, header));
    }

    private static List<String> withGroups(List<Line> system, List<String> order, Row header) {
        List<String> english = new ArrayList<>();
        order.forEach(name -> english.add(name.replace(BRACKETS, "")));
        // A column that was added after the prices must not vanish under the name of its place.
        pastPrices(order, header)
                .filter(ColumnOrder::bearsOnPrice)
                .forEach(own -> english.set(own.column(), own.text()));
        header.cells().stream().skip(order.size()).map(Cell::text).forEach(english::add);
        for (Line line : system) {
            for (int number = 1; line.name().equals("group") && number <= MAX_GROUPS; number++) {
                nameGroup(english.subList(order.size(), english.size()), line.words(), String.valueOf(number));
            }
        }
        return english;
    }

    /** A group is the first run of headers that all hold its number. */
    private static void nameGroup(List<String> headers, List<String> names, String number) {
        Predicate<String> numbered =
                Pattern.compile("(?<!\\w)" + number + "(?!\\w)").asPredicate();
        for (int start = 0; start + names.size() <= headers.size(); start++) {
            List<String> run = headers.subList(start, start + names.size());
            if (run.stream().allMatch(numbered)) {
                Collections.copy(
                        run,
                        names.stream().map(name -> name.replace("#", number)).toList());
                return;
            }
        }
    }

    private static boolean fits(List<Line> system, String english, String header, String value) {
        String firstWord = value.split(",", 2)[0];
        // An added column can stand in for an optional one, and would shift the name.
        boolean misplaced =
                HeaderWords.isClearName(header) && !Heading.of(0, english).is("name");
        return !header.isEmpty()
                && !misplaced
                && header.contains(english.replaceAll("\\D", ""))
                && (!english.endsWith(BRACKETS) || header.matches(".*[)）]"))
                && system.stream()
                        .filter(line -> line.name().equals("values")
                                && line.words().get(0).equals(english))
                        .allMatch(line -> line.words().lastIndexOf(firstWord) > 0);
    }

    /** A column that was added, moved or taken out must not pass for a price. */
    private static boolean hasPricesInPlace(List<String> order, Row header) {
        List<Heading> later =
                pastPrices(order, header).filter(ColumnOrder::isPrice).toList();
        return prices(order)
                .allMatch(place -> suits(
                        Heading.of(place.column(), header.cell(place.column()).text()), place, later));
    }

    /** Where another price follows, the header must say for itself that it is the price of its place. */
    private static boolean suits(Heading own, Heading place, List<Heading> later) {
        if (place.is("sale-price")) {
            return !own.is("cost", "harmless", "regular-price")
                    && (later.isEmpty() || isPrice(own) || own.is("terms", "on-sale"));
        }
        if (later.isEmpty()) {
            return !own.is("cost", "harmless", "sale-price");
        }
        return own.is("regular-price")
                || (isPrice(own)
                        && !own.is("sale-price", "list-price")
                        && later.stream().noneMatch(other -> other.is("regular-price")));
    }

    private static Stream<Heading> prices(List<String> order) {
        return IntStream.range(0, order.size())
                .mapToObj(column -> Heading.of(column, order.get(column)))
                .filter(ColumnOrder::isPrice);
    }

    /** Returns the list's own headings from the last price to the end of the order. */
    private static Stream<Heading> pastPrices(List<String> order, Row header) {
        int last = prices(order).mapToInt(Heading::column).max().orElse(order.size());
        return IntStream.range(last + 1, order.size())
                .mapToObj(column -> Heading.of(column, header.cell(column).text()));
    }

    private static boolean isPrice(Heading heading) {
        return heading.kind().endsWith("price");
    }

    private static boolean bearsOnPrice(Heading heading) {
        return isPrice(heading) || heading.is("deposit", "price-per", "by-weight", "terms");
    }

    /** Returns the order with and without each of its optional columns. */
    private static List<List<String>> versions(List<String> order) {
        List<List<String>> versions = new ArrayList<>(List.of(new ArrayList<>()));
        for (String name : order) {
            List<List<String>> without = name.endsWith(OPTIONAL)
                    ? versions.stream().<List<String>>map(ArrayList::new).toList()
                    : List.of();
            versions.forEach(version -> version.add(name.replace(OPTIONAL, "")));
            versions.addAll(without);
        }
        return versions;
    }
}
