package epaper.tool.products.columns;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The amounts of a column that have more than two decimals. A markup leaves those, and so does taking tax off. */
final class LongPrices {
    private static final int CENT_DECIMALS = 2;
    private static final int SAMPLE = 200;

    /** This many are a system's habit, and no slip of the finger. */
    private static final int HABIT = 10;

    /** With fewer decimals, too many amounts would come to whole cents by chance. */
    private static final int TELLING_DECIMALS = 4;

    private static final int MAX_DECIMALS = 6;
    private static final int MAX_HALF_PERCENTS = 54;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Set<BigDecimal> amounts = new HashSet<>();

    void add(BigDecimal number) {
        BigDecimal amount = number.setScale(MAX_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        if (amount.scale() > CENT_DECIMALS && amounts.size() < SAMPLE) {
            amounts.add(amount);
        }
    }

    boolean areHabit() {
        return amounts.size() >= HABIT;
    }

    /** Returns whether some rate of tax brings at least two of the amounts, and a third of them, to whole cents. */
    boolean lackTax() {
        List<BigDecimal> telling = amounts.stream()
                .filter(amount -> amount.scale() >= TELLING_DECIMALS)
                .toList();
        return IntStream.rangeClosed(2, MAX_HALF_PERCENTS)
                .mapToObj(halves -> HALF.multiply(BigDecimal.valueOf(halves)))
                .anyMatch(percent -> explained(telling, percent) >= Math.max(2, telling.size() / 3));
    }

    private static long explained(List<BigDecimal> amounts, BigDecimal percent) {
        BigDecimal factor = BigDecimal.ONE.add(percent.movePointLeft(2));
        return amounts.stream()
                .filter(net -> net.multiply(factor)
                                .setScale(CENT_DECIMALS, RoundingMode.HALF_UP)
                                .divide(factor, net.scale(), RoundingMode.HALF_UP)
                                .compareTo(net)
                        == 0)
                .count();
    }
}
