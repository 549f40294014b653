package epaper.tool.products.rows;

import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.Numbers;
import epaper.tool.products.values.PriceCell;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Turns the price cells of one row into amounts of its currency, with tax.
 *
 * @param taxFactor what a price before tax is multiplied by, or null if no tax is added
 */
record Amounts(String currency, Character decimal, BigDecimal taxFactor) {
    private static final BigDecimal MAX_TAX = new BigDecimal("0.5");

    static BigDecimal taxFactor(FieldCells cells) throws BadCell {
        String fixed = cells.columns().fixedTaxRate();
        Cell cell = fixed.isEmpty() ? cells.cell(Field.TAX_RATE) : Cell.of(fixed);
        if (cell.isEmpty()) {
            throw new BadCell("the tax-rate is missing; fill it in, with 0 for goods that bear no tax");
        }
        BigDecimal rate = Words.EXEMPT.include(cell.text()) ? BigDecimal.ZERO : fraction(Field.TAX_RATE, cell);
        // No tax is below one percent, so 0.19 is a fraction already.
        boolean fraction = fixed.isEmpty()
                && !cell.text().contains("%")
                && rate.movePointRight(2).doubleValue() < 1;
        rate = fraction ? rate.movePointRight(2) : rate;
        if (rate.compareTo(MAX_TAX) > 0) {
            throw new BadCell("tax-rate " + cell.quoted() + " is over 50%; check the column");
        }
        return BigDecimal.ONE.add(rate);
    }

    /** Reads "15" or "15%" as 0.15. */
    static BigDecimal fraction(Field field, Cell cell) throws BadCell {
        List<BigDecimal> values =
                Numbers.readings(cell.text().replaceAll("^-|%", "").strip(), null);
        if (values.isEmpty()) {
            throw new BadCell(field + " " + cell.quoted() + " is no percentage; write it as 19 or 19%");
        }
        return values.get(0).movePointLeft(2);
    }

    /** Returns the amount as it is written, which must suit the currency. */
    BigDecimal exact(PriceCell cell) throws BadCell {
        return cell.amount(currency, decimal);
    }

    /** Returns the amount with tax, unless it has that already. */
    BigDecimal taxed(PriceCell cell, boolean gross) throws BadCell {
        return taxFactor == null || gross
                ? exact(cell)
                : rounded(cell.unrounded(currency, decimal).multiply(taxFactor));
    }

    /** Rounds what was calculated, to whole units where there are no coins of the minor one. */
    BigDecimal rounded(BigDecimal amount) {
        return amount.setScale(Currencies.usualDecimals(currency), RoundingMode.HALF_UP);
    }
}
