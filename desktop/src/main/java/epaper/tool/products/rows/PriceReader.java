package epaper.tool.products.rows;

import static java.math.BigDecimal.ZERO;

import epaper.tool.products.columns.Columns;
import epaper.tool.products.columns.Field;
import epaper.tool.products.values.BadCell;
import epaper.tool.products.values.Currencies;
import epaper.tool.products.values.PriceCell;
import epaper.tool.products.values.PriceTerms;
import epaper.tool.products.values.SaleDates;
import epaper.tool.products.values.Texts;
import epaper.tool.products.values.Words;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what a row's product costs today. */
final class PriceReader {
    private static final String OFFER = "OFFER";
    private static final Pattern FIGURE = Pattern.compile("\\d");
    private static final Pattern BARE_PRICE = Pattern.compile("\\p{Sc}? ?\\d+[.,]\\d+ ?\\p{Sc}?");

    /** A former price of more than this many times the price has more likely lost its decimal mark. */
    private static final BigDecimal MAX_REDUCTION = BigDecimal.valueOf(20);

    /** In other currencies, shops often have nothing but whole prices in the hundreds. */
    private static final List<String> PRICED_TO_THE_CENT = List.of("USD", "EUR", "GBP", "CHF", "CAD", "AUD", "NZD");

    private static final List<Field> MONEY =
            Stream.of(Field.values()).filter(Field::isMoney).toList();

    private final Columns columns;
    private final Character decimal;
    private final RowCurrency currencies;
    private final Report report;
    private final boolean addsTax;
    private final boolean datesMayBeOfPrice;
    private final boolean marksAreBanners;
    private final Optional<Character> likelyDecimal;
    private final boolean rounds;
    private final boolean mayCountCents;
    private final boolean seemsNet;
    private final SaleDates dates;
    private final List<Field> withTax;

    private final Map<Field, BigDecimal> amounts = new EnumMap<>(Field.class);
    private final Map<Field, PriceTerms> terms = new EnumMap<>(Field.class);
    private FieldCells cells;
    private LocalDate today;
    private Amounts money;

    PriceReader(Columns columns, Character decimal, RowCurrency currencies, Report report) {
        this.columns = columns;
        this.decimal = decimal;
        this.currencies = currencies;
        this.report = report;
        addsTax = columns.addsTax();
        marksAreBanners = columns.profile().isBanner(columns.heading(Field.OFFER));
        likelyDecimal = columns.likelyDecimal();
        mayCountCents = columns.mayCountCents();
        rounds = columns.roundsPrices();
        seemsNet = columns.seemsNet();
        dates = columns.saleDates();
        datesMayBeOfPrice = columns.datesMayBeOfPrice();
        withTax = MONEY.stream()
                .filter(field ->
                        field == Field.DEPOSIT || columns.heading(field).isGross())
                .toList();
    }

    /** Returns how the row that was read last is to be reckoned. */
    Amounts money() {
        return money;
    }

    Prices read(FieldCells row, LocalDate day) throws BadCell {
        cells = row;
        today = day;
        readAmounts();
        BigDecimal regular = amount(Field.PRICE).add(amount(Field.SURCHARGE));
        BigDecimal sale = amount(Field.SALE_PRICE).signum() > 0 ? amount(Field.SALE_PRICE) : discounted(regular);
        BigDecimal former = amount(Field.FORMER_PRICE);
        String mark = mark();
        boolean salePriced = sale.signum() > 0;
        // Without a price of its own beside the sale price, the former one holds again when the sale is over.
        boolean onlySale = salePriced && regular.signum() == 0;
        regular = onlySale ? former : regular;
        if (!salePriced && !amounts.containsKey(Field.PRICE)) {
            throw FieldCells.missing(Field.PRICE);
        }
        if (!isSaleOn(salePriced, former, mark)) {
            if (onlySale && regular.signum() == 0) {
                throw new BadCell("the sale is not on today, and the row has no other price; fill in the price");
            }
            former = onlySale || !salePriced ? ZERO : former;
            sale = ZERO;
            mark = "";
        }
        if (!salePriced
                && former.signum() == 0
                && mark.equals(OFFER)
                && columns.has(Field.SALE_PRICE)
                && columns.profile().isKnown()) {
            report.warn(cells.line(), "the product is on sale but has no sale price, so the regular price is shown");
            mark = "";
        }
        if (!onlySale && sale.compareTo(regular) > 0) {
            if (!columns.profile().chargesLowerPrice() || regular.signum() == 0) {
                throw new BadCell("the sale-price is above the price; mend it, or choose with --column price=HEADER");
            }
            report.warn(cells.line(), "the sale price is above the price, so it is not used");
            sale = ZERO;
        }
        if (regular.signum() < 0) {
            throw new BadCell("the surcharge makes the price negative; mend it");
        }
        boolean reduced = sale.signum() > 0;
        PriceTerms buys = terms.getOrDefault(reduced ? Field.SALE_PRICE : Field.PRICE, terms.get(Field.PRICE));
        if (buys == null || (reduced && buys.count() == 1 && buys.per() == null && terms.containsKey(Field.PRICE))) {
            buys = terms.getOrDefault(Field.PRICE, terms.get(Field.FORMER_PRICE));
        }
        return withConditions(
                reduced ? sale : regular, buys, regular, reduced && former.signum() == 0 ? regular : former, mark);
    }

    private Prices withConditions(
            BigDecimal price, PriceTerms buys, BigDecimal regular, BigDecimal listed, String words) throws BadCell {
        if (price.signum() == 0) {
            report.warn(cells.line(), "the price is zero");
        }
        if (listed.signum() > 0 && listed.compareTo(price) < 0) {
            report.warn(cells.line(), "the former price is below the price, so it is not shown");
        }
        BigDecimal lowest = amount(Field.PRIOR_PRICE);
        boolean announced = listed.compareTo(price) > 0 || (amount(Field.PRICE).signum() == 0 && listed.signum() == 0);
        boolean prior = announced && lowest.signum() > 0 && (listed.signum() == 0 || lowest.compareTo(listed) <= 0);
        BigDecimal former = prior ? lowest : listed;
        boolean absurd = price.signum() > 0 && former.compareTo(price.multiply(MAX_REDUCTION)) > 0;
        if (absurd) {
            report.warn(
                    cells.line(),
                    "the former price is over " + MAX_REDUCTION + " times the price, so it is not shown; check both");
        }
        boolean lower = former.compareTo(price) > 0 && !absurd;
        String mark =
                !lower && (prior || (marksAreBanners && PriceTerms.of(words).count() == 1)) ? "" : words;
        BigDecimal deposit = amount(Field.DEPOSIT);
        Optional<String> depositInMark = PriceTerms.deposit(mark);
        if (depositInMark.isPresent() && deposit.signum() == 0) {
            deposit = money.exact(inMark(depositInMark.get()));
            mark = "";
        }
        if (deposit.compareTo(price) > 0) {
            report.warnOfFew("deposits above the price", cells.line(), "the deposit is above the price; check both");
        }
        PriceTerms multibuy = PriceTerms.of(mark);
        BigDecimal total = multibuy.count() > 1 ? money.exact(inMark(multibuy.amount())) : ZERO;
        if (total.signum() > 0 && total.compareTo(price.multiply(BigDecimal.valueOf(multibuy.count()))) >= 0) {
            report.warn(cells.line(), "offer " + Cell.quote(mark) + " is no cheaper than buying them singly");
        }
        BigDecimal member = amount(Field.MEMBER_PRICE);
        if (member.compareTo(price) > 0) {
            report.warn(cells.line(), "the member price is above the price, so it is not shown");
        }
        String badge = total.signum() > 0 ? "" : badge(mark, lower);
        return new Prices(
                money.currency(),
                price,
                buys,
                regular,
                lower ? former : ZERO,
                prior && lower,
                lowest,
                badge,
                deposit,
                member.compareTo(price) < 0 ? member : ZERO,
                total.signum() > 0 ? multibuy : null,
                total);
    }

    /** An export's offers were not written for labels. A price that is not reduced holds without one. */
    private String badge(String mark, boolean reduced) {
        if (columns.isExport() && !reduced && RecordWriter.isTooLongToCut(mark)) {
            report.warn(cells.line(), "offer " + Cell.quote(mark) + " is too long for the label, and is left off");
            return "";
        }
        if (columns.isExport() && FIGURE.matcher(mark).find()) {
            report.warnOfFew(
                    "offers with figures",
                    cells.line(),
                    "offer " + Cell.quote(mark)
                            + " is shown as it stands; check that its figure agrees with the price");
        }
        return mark;
    }

    private void readAmounts() throws BadCell {
        amounts.clear();
        terms.clear();
        List<String> signs = new ArrayList<>(List.of(PriceCell.narrowed(cells.text(Field.CURRENCY))));
        Map<Field, PriceCell> written = new EnumMap<>(Field.class);
        for (Field field : MONEY) {
            Cell cell = cells.cell(field);
            if (field == Field.PRICE && cell.calculated() && cell.number().signum() == 0) {
                // Programs that write workbooks save 0 for every formula, and so does a look-up of an empty cell.
                throw new BadCell("price " + cell.quoted()
                        + " is a formula's result; recalculate and save the workbook, or type 0 if it is free");
            }
            if (!cell.isEmpty() && (field == Field.PRICE || !Words.NO.include(cell.text()))) {
                terms.put(
                        field,
                        PriceTerms.of(field == Field.SURCHARGE ? cell.text().replace("-", "") : cell.text()));
                written.put(
                        field,
                        PriceCell.of(field.toString(), cell, terms.get(field).amount()));
                signs.addAll(written.get(field).signs());
                signs.add(columns.heading(field).currency());
            }
        }
        if (written.isEmpty()) {
            throw FieldCells.missing(Field.PRICE);
        }
        signs.removeIf(String::isEmpty);
        String currency = currencies.settle(cells.line(), signs);
        if (mayCountCents && PRICED_TO_THE_CENT.contains(currency)) {
            report.warnOnce(
                    cells.line(),
                    "all prices are whole numbers, and are shown so; if they count cents, divide them by 100, and if"
                            + " not, give --column price=HEADER");
        }
        money = new Amounts(currency, decimalOf(written.values(), currency), addsTax ? Amounts.taxFactor(cells) : null);
        for (Field field : written.keySet()) {
            BigDecimal amount = rounds && !addsTax
                    ? asCharged(written.get(field))
                    : money.taxed(written.get(field), withTax.contains(field));
            amounts.put(field, cells.text(field).startsWith("-") ? amount.negate() : amount);
        }
        checkTerms();
    }

    private Character decimalOf(Collection<PriceCell> written, String currency) {
        if (decimal != null || likelyDecimal.isEmpty()) {
            return decimal;
        }
        Optional<PriceCell> ambiguous =
                written.stream().filter(cell -> cell.isAmbiguous(currency)).findFirst();
        if (ambiguous.isEmpty()) {
            return null;
        }
        char mark = likelyDecimal.get();
        report.warn(
                cells.line(),
                ambiguous.get().cell().quoted() + " is read with '" + mark
                        + "' as the decimal mark, as the other prices are; check it");
        return mark;
    }

    private BigDecimal asCharged(PriceCell cell) throws BadCell {
        Optional<BigDecimal> exact = cell.exactly(money.currency(), money.decimal());
        if (exact.isPresent()) {
            return exact.get();
        }
        if (seemsNet) {
            throw new BadCell(cell.field() + " " + cell.cell().quoted()
                    + " has too many decimals, and the prices seem to be before tax;"
                    + " give --tax RATE, or --tax none to round them as they stand");
        }
        BigDecimal charged = cell.unrounded(money.currency(), money.decimal())
                .setScale(Currencies.decimals(money.currency()), RoundingMode.HALF_UP);
        report.warnOfFew(
                "rounded prices",
                cells.line(),
                cell.field() + " " + cell.cell().quoted() + " is rounded to " + charged
                        + (columns.heading(Field.PRICE).isGross() ? "" : "; if it is before tax, give --tax RATE"));
        return charged;
    }

    /** Prices for different amounts of goods cannot stand in for each other, nor be struck out side by side. */
    private void checkTerms() throws BadCell {
        List<Field> filled = Stream.of(
                        Field.PRICE, Field.SALE_PRICE, Field.FORMER_PRICE, Field.PRIOR_PRICE, Field.MEMBER_PRICE)
                .filter(field -> amount(field).signum() > 0)
                .toList();
        long counts = filled.stream()
                .map(field -> terms.get(field).count())
                .distinct()
                .count();
        long measures = filled.stream()
                .map(field -> terms.get(field).per())
                .filter(per -> per != null)
                .distinct()
                .count();
        if (counts > 1 || measures > 1) {
            throw new BadCell("the row's prices are for different amounts; put a multibuy in the offer column");
        }
    }

    /** Returns zero if there is no discount. */
    private BigDecimal discounted(BigDecimal regular) throws BadCell {
        Cell percent = cells.cell(Field.DISCOUNT_PERCENT);
        Cell value = cells.cell(Field.DISCOUNT);
        String mode = cells.text(Field.DISCOUNT_MODE);
        BigDecimal off = percent.isEmpty() ? ZERO : regular.multiply(Amounts.fraction(Field.DISCOUNT_PERCENT, percent));
        if (!value.isEmpty() && !Words.NO.include(value.text())) {
            boolean relative = Words.PERCENT.include(mode) || (mode + value.text()).contains("%");
            BigDecimal amount = relative
                    ? regular.multiply(Amounts.fraction(Field.DISCOUNT, value))
                    : PriceCell.of(Field.DISCOUNT.toString(), value).unrounded(money.currency(), money.decimal());
            if (amount.signum() > 0 && !relative && columns.has(Field.DISCOUNT_MODE) && !Words.AMOUNT.include(mode)) {
                throw new BadCell("discount-mode " + Cell.quote(mode) + " is unknown; write percent or amount");
            }
            if (off.signum() > 0
                    && amount.signum() > 0
                    && money.rounded(off.subtract(amount)).signum() != 0) {
                throw new BadCell("the discount and the discount-percent disagree; clear one, or --ignore its column");
            }
            off = off.max(amount);
        }
        BigDecimal sale = money.rounded(regular.subtract(off));
        if (off.signum() > 0 && sale.signum() <= 0) {
            throw new BadCell("the discount takes the whole price; mend it");
        }
        return off.signum() > 0 ? sale : ZERO;
    }

    private boolean isSaleOn(boolean salePriced, BigDecimal former, String mark) throws BadCell {
        boolean flagged = !columns.has(Field.ON_SALE) || Words.YES.include(cells.text(Field.ON_SALE));
        if (!salePriced && former.signum() == 0 && mark.isEmpty()) {
            if (columns.heading(Field.PRICE).is("sale-price") && !(flagged && areDatesOn())) {
                throw new BadCell("the sale is not on today, and its price is the only one; check --column price");
            }
            if (datesMayBeOfPrice) {
                warnOfDates();
            }
            return true;
        }
        if (!flagged && !salePriced) {
            return former.signum() == 0 && !mark.equals(OFFER);
        }
        if (!flagged && cells.cell(Field.ON_SALE).isEmpty()) {
            report.warnOnce(
                    cells.line(), "where " + columns.heading(Field.ON_SALE).quoted() + " is empty, the sale is off");
        }
        if (flagged && !areDatesOn()) {
            if (!salePriced && former.signum() > 0) {
                throw new BadCell("the sale is not on today, so the price or the former price may hold; mend the row");
            }
            report.warnOfFew(
                    "sales that are not on", cells.line(), "the sale is not on today, so the regular price is shown");
            return false;
        }
        if (flagged
                && salePriced
                && columns.heading(Field.OFFER).is("offer")
                && Words.NO.include(cells.text(Field.OFFER))) {
            String header = columns.heading(Field.OFFER).quoted();
            report.warnOnce(
                    cells.line(),
                    "the sale price is shown although " + header
                            + " says no; if that ends a sale, give --column on-sale=" + header);
        }
        return flagged;
    }

    private void warnOfDates() {
        try {
            if (!areDatesOn()) {
                report.warn(cells.line(), "by the row's dates, its price does not hold today; check it");
            }
        } catch (BadCell e) {
            report.warnOfFew("dates that cannot be read", cells.line(), e.getMessage());
        }
    }

    private boolean areDatesOn() throws BadCell {
        return dates.include(today, cells.unchecked(Field.SALE_START), cells.unchecked(Field.SALE_END))
                && dates.include(today, cells.unchecked(Field.SALE_DATES));
    }

    private String mark() throws BadCell {
        Cell cell = cells.cell(Field.OFFER);
        if (cell.isEmpty() || Words.NO.include(cell.text())) {
            return Words.YES.include(cells.text(Field.ON_SALE)) ? OFFER : "";
        }
        if (Words.YES.include(cell.text())) {
            return OFFER;
        }
        if (BARE_PRICE.matcher(cell.text()).matches()) {
            throw new BadCell("offer " + cell.quoted() + " looks like a price; if it is, give --column sale-price="
                    + columns.heading(Field.OFFER).quoted());
        }
        return Texts.plain(cell.spelling());
    }

    private PriceCell inMark(String amount) throws BadCell {
        PriceCell cell = PriceCell.of(Field.OFFER.toString(), cells.cell(Field.OFFER), amount.strip());
        currencies.check(money.currency(), cell);
        return cell;
    }

    private BigDecimal amount(Field field) {
        return amounts.getOrDefault(field, ZERO);
    }
}
