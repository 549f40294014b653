package epaper.tool.products.columns;

import epaper.tool.products.values.Words;
import epaper.tool.table.Row;
import java.util.List;

/** Marks the rows in which all these columns hold one of the values or, given no value, anything. */
record Mark(List<Heading> columns, List<String> values) {
    boolean isOn(Row row) {
        return !columns.isEmpty()
                && columns.stream()
                        .allMatch(heading -> fits(row.cell(heading.column()).text()));
    }

    private boolean fits(String text) {
        return values.isEmpty()
                ? !text.isEmpty()
                : values.stream().anyMatch(text::equalsIgnoreCase)
                        || (values.contains("empty") && text.isEmpty())
                        || (values.contains("no") && Words.NO.include(text))
                        || (values.contains("yes") && Words.YES.include(text))
                        || (values.contains("no goods") && Words.NO_GOODS.include(text))
                        || (values.contains("choices") && text.contains(";"))
                        || (values.contains("inactive") && Words.INACTIVE.include(text));
    }
}
