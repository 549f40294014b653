package epaper.tool.products.columns;

import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.JoinedSheets;
import epaper.tool.table.Report;
import epaper.tool.table.Tables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides which sheets make the list. */
final class SheetChoice {
    private SheetChoice() {}

    /** Refuses the workbook where two sheets may give one product different prices. */
    static Header among(List<Header> sheets, int filledSheets, Report report) {
        List<Header> clear = sheets.size() == 1
                ? sheets
                : sheets.stream().filter(Header::hasClearPrices).toList();
        List<Header> chosen = clear.isEmpty() ? sheets : clear;
        Header first = chosen.get(0);
        if (chosen.size() > 1 && !areSections(chosen)) {
            throw report.fatal("the sheets " + names(chosen) + " all hold products; choose one with --sheet NAME");
        }
        chosen.forEach(sheet -> Titles.check(sheet, report));
        if (chosen.size() == 1) {
            if (filledSheets > 1) {
                report.warn(
                        first.row().line(),
                        "only the sheet " + names(chosen) + " is read; for another, give --sheet NAME");
            }
            return first;
        }
        JoinedSheets joined = JoinedSheets.of(chosen.stream()
                .map(header ->
                        new JoinedSheets.Part(header.table(), header.row().line()))
                .toList());
        report.warn(
                first.row().line(),
                (chosen.size() < filledSheets ? "only " : "") + "the sheets " + names(chosen)
                        + " are read as one list, so line " + (joined.linesPerSheet() + 2) + " means row 2 of "
                        + names(chosen.subList(1, 2)) + ", and so on; for one sheet, give --sheet NAME");
        return first.over(joined);
    }

    /** Sections of one list have the same header. A product that is named in two of them has the same row in both. */
    private static boolean areSections(List<Header> sheets) {
        Map<String, Place> places = new HashMap<>();
        return sheets.stream().allMatch(sheet -> titles(sheet).equals(titles(sheets.get(0))) && agrees(sheet, places));
    }

    private record Place(Header sheet, Set<String> rows) {}

    private static boolean agrees(Header sheet, Map<String, Place> placesByName) {
        int column = sheet.nameColumn();
        return !sheet.anyRow(row -> {
            String name = Tables.headerKey(row.cell(column).text());
            Place first = placesByName.computeIfAbsent(name, key -> new Place(sheet, new HashSet<>()));
            // A cell holds no line break, and one sheet may have more empty columns than another.
            String cells = row.cells().stream()
                    .map(Cell::text)
                    .collect(Collectors.joining("\n"))
                    .stripTrailing();
            if (first.sheet.equals(sheet)) {
                first.rows.add(cells);
            }
            return !name.isEmpty() && !Words.TOTAL.include(name) && !first.rows.contains(cells);
        });
    }

    private static List<String> titles(Header sheet) {
        return sheet.headings().stream()
                .filter(heading -> !heading.text().isEmpty())
                .map(heading -> heading.column() + " " + heading.text())
                .toList();
    }

    private static String names(List<Header> sheets) {
        return sheets.stream().map(one -> Cell.quote(one.table().sheet())).collect(Collectors.joining(", "));
    }
}
