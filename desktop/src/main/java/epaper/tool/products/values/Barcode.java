package epaper.tool.products.values;

import epaper.label.Product;
import epaper.tool.table.Cell;
import java.util.regex.Pattern;

/**
 * What a barcode cell holds. At most one of the texts is filled.
 *
 * @param gtin an EAN, UPC-A or GTIN-14 with a right check digit
 * @param inStore a code that only the shop knows
 */
public record Barcode(String gtin, String inStore, Flaw flaw) {
    public static final Barcode NONE = new Barcode("", "", Flaw.NONE);

    private static final int SHORT_DIGITS = 8;
    private static final int UPC_DIGITS = 12;
    private static final int MAX_DIGITS = 14;
    private static final Pattern DECORATION = Pattern.compile("^'|[ -]|\\.0$|(?<=\\d)[.,](?=\\d{3}([.,]|$))");
    private static final Pattern FURTHER_CODES = Pattern.compile("(?<=\\d{8}) ?[,;|/] ?\\d{8}.*");
    private static final Pattern SHORTENED = Pattern.compile("[1-9](\\d{6}|\\d{9,10})|[01]\\d{7}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** A scale fills the weight or price into these zeros, and then works out the check digit. */
    private static final Pattern FOR_SCALES = Pattern.compile("2\\d{5,7}0{5,6}");

    /** What was wrong with the cell. */
    public enum Flaw {
        NONE,
        /** The GTIN was given leading zeros that its text had lost. */
        LOST_ZEROS,
        /** A spreadsheet has dropped digits, so there is no code. */
        ROUNDED,
        /** The in-store code looks like an EAN or UPC but for its last digit. */
        CHECK_DIGIT
    }

    /**
     * Reads a cell.
     *
     * @param upc whether the column is headed UPC, since eight digits can pass as both EAN-8 and UPC-E
     * @param restores whether zeros may have been left out
     */
    public static Barcode of(Cell cell, boolean upc, boolean restores) {
        String first = FURTHER_CODES.matcher(cell.text()).replaceFirst("");
        String digits = bare(first);
        boolean numeric = cell.number() != null;
        // Tills write 0 for a product that has none, and Odoo writes False.
        if (digits.chars().allMatch(digit -> digit == '0') || Words.NO.include(digits)) {
            return NONE;
        }
        if (Skus.isRounded(cell) || (numeric && digits.matches("\\d{6,}0{6}") && !isForScales(digits))) {
            return new Barcode("", "", Flaw.ROUNDED);
        }
        if (!DIGITS.matcher(digits).matches()) {
            return new Barcode("", first, Flaw.NONE);
        }
        int lost = restores && mayLackZeros(digits) && digits.length() != SHORT_DIGITS
                ? (digits.length() < SHORT_DIGITS ? SHORT_DIGITS : UPC_DIGITS) - digits.length()
                : 0;
        String gtin = gtin("0".repeat(lost) + digits, upc, restores);
        if (!gtin.isEmpty()) {
            // A number cell cannot hold leading zeros. In text, the last digit might be what is missing instead.
            return new Barcode(gtin, "", lost > 0 && !numeric ? Flaw.LOST_ZEROS : Flaw.NONE);
        }
        return new Barcode("", digits, hasGtinLength(digits) && !isForScales(digits) ? Flaw.CHECK_DIGIT : Flaw.NONE);
    }

    /** Returns a code without the spaces and marks that people and spreadsheets put into it. */
    public static String bare(String code) {
        return DECORATION.matcher(code).replaceAll("");
    }

    /** A UPC-E leaves out inner zeros. A spreadsheet drops all leading ones, so a code that has one has lost none. */
    public static boolean mayLackZeros(String text) {
        return SHORTENED.matcher(text).matches();
    }

    /** Returns the code, of either kind, or nothing. */
    public String text() {
        return gtin + inStore;
    }

    private static boolean hasGtinLength(String digits) {
        return digits.length() == SHORT_DIGITS || (digits.length() >= UPC_DIGITS && digits.length() <= MAX_DIGITS);
    }

    private static boolean isForScales(String digits) {
        return FOR_SCALES.matcher(digits).matches();
    }

    private static String gtin(String digits, boolean upc, boolean restores) {
        String expanded =
                restores && digits.length() == SHORT_DIGITS && digits.charAt(0) <= '1' ? expandUpcE(digits) : "";
        if (Product.isGtin(expanded) && (upc || !Product.isGtin(digits))) {
            return expanded;
        }
        // A database pads an EAN-13 to 14 digits.
        return Product.isGtin(digits)
                ? digits.substring(digits.length() == MAX_DIGITS && digits.startsWith("0") ? 1 : 0)
                : "";
    }

    /** The last digit before the check digit tells where a UPC-A's zeros were taken out. */
    private static String expandUpcE(String code) {
        char rule = code.charAt(6);
        String body =
                switch (rule) {
                    case '0', '1', '2' -> code.substring(0, 3) + rule + "0000" + code.substring(3, 6);
                    case '3' -> code.substring(0, 4) + "00000" + code.substring(4, 6);
                    case '4' -> code.substring(0, 5) + "00000" + code.charAt(5);
                    default -> code.substring(0, 6) + "0000" + rule;
                };
        return body + code.charAt(7);
    }
}
