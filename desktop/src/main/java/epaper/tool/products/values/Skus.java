package epaper.tool.products.values;

import epaper.tool.table.Cell;
import java.util.regex.Pattern;

/** Reads article numbers, which spreadsheets and scripts like to mistake for amounts. */
public final class Skus {
    private static final int MAX_CHARS = 1000;
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d\\d");
    private static final Pattern MARKED_AS_TEXT = Pattern.compile("^'(?=\\d+$)");
    private static final Pattern WHOLE = Pattern.compile("^(\\d+)\\.0$");

    private Skus() {}

    /** The flag tells that the column holds the likes of 7.1, so that the end of 7.0 is meant. */
    public static String read(Cell cell, boolean dotted) throws BadCell {
        if (cell.text().length() > MAX_CHARS) {
            throw new BadCell("sku " + cell.quoted() + " has over " + MAX_CHARS + " characters; check the column");
        }
        return plain(cell.text(), dotted);
    }

    /** Likewise, for a text of any length. */
    public static String plain(String written, boolean dotted) {
        String text = MARKED_AS_TEXT.matcher(written).replaceFirst("");
        return dotted ? text : whole(text);
    }

    /** Scripts write the SKU 1001 as 1001.0. */
    public static String whole(String sku) {
        return WHOLE.matcher(sku).replaceFirst("$1");
    }

    /** Returns whether the number had more digits than the workbook could keep. */
    public static boolean isCutShort(Cell cell) {
        return cell.fault() != null && cell.text().matches("\\d{16,}");
    }

    /** Returns whether a spreadsheet has cut the number down to the likes of 4.00638E+12. */
    public static boolean isRounded(Cell cell) {
        return SCIENTIFIC.matcher(cell.text()).matches();
    }
}
