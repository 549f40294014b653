package epaper.tool.products.rows;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.columns.Heading;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The cells of a row, by field. */
record FieldCells(Columns columns, Row row) {
    int line() {
        return row.line();
    }

    /** Returns the first of the field's cells that is filled in, or an empty one. */
    Cell unchecked(Field field) {
        for (Heading heading : columns.all(field)) {
            Cell cell = row.cell(heading.column());
            if (!cell.isEmpty() && (field == Field.NAME || !Words.isNothing(cell.text()))) {
                return cell;
            }
        }
        return Cell.EMPTY;
    }

    Cell cell(Field field) throws BadCell {
        Cell cell = unchecked(field);
        if (cell.fault() != null) {
            throw new BadCell(field + " " + cell.quoted() + " " + cell.fault());
        }
        return cell;
    }

    String text(Field field) throws BadCell {
        return cell(field).text();
    }

    /** Returns the row with another cell in the field's first column, if it has one. */
    FieldCells with(Field field, Cell cell) {
        int column = columns.indexOf(field);
        if (column < 0) {
            return this;
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
        cells.set(column, cell);
        return new FieldCells(columns, new Row(row.line(), cells));
    }

    static BadCell missing(Field field) {
        return new BadCell("the " + field + " is missing; fill it in, or delete the row");
    }
}
