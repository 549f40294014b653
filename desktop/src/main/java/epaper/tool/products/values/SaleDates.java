package epaper.tool.products.values;

import epaper.tool.table.Cell;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads when a sale price holds. Web shops export it long after the sale has ended. */
public enum SaleDates {
    DAY_FIRST,
    MONTH_FIRST,
    EITHER_FIRST;

    /** A spreadsheet counts days from here, and may leave that count in a CSV file. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final Pattern DAY_COUNT = Pattern.compile("\\d{5}(\\.\\d+)?");
    private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}");
    private static final int CENTURY = 2000;
    private static final String TIME = "\\.?(?:,?[ T]\\d\\d?:[^/]*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(\\d{4})(?:[-/.年]|(?<=20..)(?=\\d{4}$))(\\d\\d?)(?:[-/.月]|(?<=^\\d{6}))(\\d\\d?)日?" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)" + TIME);
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>[A-Za-z]{3,9})\\.?";
    private static final List<Pattern> WITH_MONTHS_NAME = List.of(
            Pattern.compile(DAY + "[ -]" + MONTH + ",?[ -](?<year>\\d{4}|\\d\\d)" + TIME),
            Pattern.compile(MONTH + " " + DAY + ",? (?<year>\\d{4})" + TIME));
    private static final Pattern PERIOD = Pattern.compile("(?<=[^/]{8}) ?/ ?| [-–] | to | bis |–");

    private static final Pattern HOUR = Pattern.compile("[ T](?!0?0:00|23:59)\\d\\d?:\\d\\d|^\\d{5}\\.(?!0+$|999)");

    /** Both days belong to the sale, and an empty cell leaves that end open. */
    public boolean include(LocalDate day, Cell start, Cell end) throws BadCell {
        return holds("sale-end", end, last -> !day.isAfter(last))
                && holds("sale-start", start, first -> !day.isBefore(first));
    }

    /** Reads both ends from one cell, such as 2030-12-01T00:00Z/2030-12-31T23:59Z. */
    public boolean include(LocalDate day, Cell period) throws BadCell {
        String[] ends = PERIOD.split(period.text(), -1);
        if (!period.isEmpty() && ends.length != 2) {
            throw new BadCell("sale-dates " + period.quoted() + " is no period; write it as 2030-12-01/2030-12-31");
        }
        return period.isEmpty() || include(day, Cell.of(ends[0]), Cell.of(ends[1]));
    }

    /** Returns every day on which a sale with these dates or periods may start or be over. */
    public NavigableSet<LocalDate> turningDays(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> Stream.concat(
                        Stream.of(cell), PERIOD.splitAsStream(cell.text()).map(Cell::of)))
                .flatMap(cell -> readings(cell).stream())
                .flatMap(day -> Stream.of(day, day.plusDays(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns whether a date comes with a time other than the start or the end of its day. */
    public static boolean namesAnHour(Cell cell) {
        return HOUR.matcher(cell.text()).find();
    }

    /** Returns whether the cell is a date in this order, and none in the other. */
    public boolean isProvenBy(Cell cell) {
        return !readings(cell).isEmpty()
                && (this == DAY_FIRST ? MONTH_FIRST : DAY_FIRST).readings(cell).isEmpty();
    }

    /** Returns the cell's day, if it reads one way only. */
    public Optional<LocalDate> day(Cell cell) {
        List<LocalDate> days = readings(cell).stream().distinct().toList();
        return days.size() == 1 ? Optional.of(days.get(0)) : Optional.empty();
    }

    /** Returns the first of a period's two ends. */
    public static Cell start(Cell period) {
        return Cell.of(PERIOD.split(period.text(), -1)[0]);
    }

    public static boolean mayBeToCome(Cell cell) {
        return EITHER_FIRST.readings(cell).stream().anyMatch(LocalDate.now(ZoneId.systemDefault())::isBefore);
    }

    public static boolean isPeriod(Cell cell) {
        if (cell.isEmpty() || !Character.isDigit(cell.text().charAt(0))) {
            return false;
        }
        String[] ends = PERIOD.split(cell.text(), -1);
        return ends.length == 2 && Stream.of(ends).map(Cell::of).allMatch(SaleDates::isDate);
    }

    public static boolean isDate(Cell cell) {
        boolean plainNumber =
                cell.fault() == null && DAY_COUNT.matcher(cell.text()).matches();
        return !plainNumber
                && (!EITHER_FIRST.readings(cell).isEmpty()
                        || !EITHER_FIRST.readings(start(cell)).isEmpty());
    }

    /** A date such as 01/02/2030 serves as long as both its readings give the same answer. */
    private boolean holds(String field, Cell cell, Predicate<LocalDate> test) throws BadCell {
        if (cell.isEmpty()) {
            return true;
        }
        List<Boolean> answers =
                readings(cell).stream().map(test::test).distinct().toList();
        if (answers.size() != 1) {
            throw new BadCell(
                    field + " " + cell.quoted() + " is not a date that reads one way; write it as 2030-12-31");
        }
        return answers.get(0);
    }

    private List<LocalDate> readings(Cell cell) {
        if (DAY_COUNT.matcher(cell.text()).matches()) {
            return List.of(DAY_ZERO.plusDays(Integer.parseInt(cell.text().substring(0, 5))));
        }
        if (UNIX_TIME.matcher(cell.text()).matches()) {
            return List.of(
                    LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(cell.text())), ZoneId.systemDefault()));
        }
        Matcher parts = YEAR_FIRST.matcher(cell.text());
        if (parts.matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        List<LocalDate> dates = new ArrayList<>();
        WITH_MONTHS_NAME.stream()
                .map(pattern -> pattern.matcher(cell.text()))
                .filter(Matcher::matches)
                .forEach(named ->
                        dates.addAll(date(named.group("year"), month(named.group("month")), named.group("day"))));
        parts = YEAR_LAST.matcher(cell.text());
        if (parts.matches()) {
            boolean dotted = parts.group(2).equals(".");
            if (dotted || this != MONTH_FIRST) {
                dates.addAll(date(parts.group(4), parts.group(3), parts.group(1)));
            }
            if (!dotted && this != DAY_FIRST) {
                dates.addAll(date(parts.group(4), parts.group(1), parts.group(3)));
            }
        }
        return dates;
    }

    /** Returns the number of a month with this English name, or its start, and otherwise 0. */
    private static String month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .map(month -> String.valueOf(month.getValue()))
                .findFirst()
                .orElse("0");
    }

    private static List<LocalDate> date(String year, String month, String day) {
        try {
            int fullYear = Integer.parseInt(year) + (year.length() == 2 ? CENTURY : 0);
            return List.of(LocalDate.of(fullYear, Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return List.of();
        }
    }
}
