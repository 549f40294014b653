package epaper.tool.products.columns;

import epaper.tool.products.values.WordFile;
import epaper.tool.products.values.WordFile.Line;
import epaper.tool.table.Row;
import epaper.tool.table.Tables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules of the system that wrote a list, from systems.txt, applied to that list's headers. */
public final class Profile {
    private static final Map<String, List<Line>> SYSTEMS = WordFile.read(Profile.class, "systems.txt");

    private final Map<String, List<Heading>> headings = new HashMap<>();
    private final String system;
    private final List<Field> inherited;
    private final List<Mark> variantRows;
    private final List<Mark> optionRows;
    private final List<Mark> ruleRows;
    private final List<Mark> pieceRows;
    private final List<Mark> parents;
    private final List<Mark> fromPrices;
    private final List<Doubt> doubts;

    private record Doubt(Mark mark, String reason) {}

    Profile(List<Heading> header) {
        header.forEach(heading -> headings.computeIfAbsent(heading.key(), key -> new ArrayList<>())
                .add(heading));
        system = SYSTEMS.keySet().stream()
                .filter(name -> SYSTEMS.get(name).stream()
                        .anyMatch(line -> line.name().equals("headers")
                                && headings.keySet().containsAll(line.keys())))
                .findFirst()
                .orElse("");
        inherited = words("inherit").stream().map(Field::named).toList();
        variantRows = marks("variant-rows");
        optionRows = marks("option-rows");
        ruleRows = marks("rule-rows");
        pieceRows = marks("piece-rows");
        parents = marks("parent");
        fromPrices = marks("from-price");
        doubts = marks("doubt").stream()
                .map(mark -> new Doubt(
                        new Mark(
                                mark.columns(),
                                mark.values().subList(1, mark.values().size())),
                        mark.values().get(0)))
                .toList();
    }

    static Collection<List<Line>> systems() {
        return SYSTEMS.values();
    }

    /** Returns the system's name, or nothing for a list of no known system. */
    public String system() {
        return system;
    }

    public boolean isKnown() {
        return !system.isEmpty();
    }

    /** Returns the fields that a variant takes from its product's first row. */
    public List<Field> inherited() {
        return inherited.isEmpty() ? List.of(Field.NAME) : inherited;
    }

    /** Returns whether the column's words mark an offer only where the price is reduced. */
    public boolean isBanner(Heading heading) {
        return words("banner").stream().anyMatch(header -> headed(header).contains(heading));
    }

    /** Returns whether the system writes a decimal point, and more decimals than it charges. */
    public boolean hasUnroundedPrices() {
        return words("prices").contains("unrounded");
    }

    /** Returns whether the system passes over a sale price that is above the price. */
    public boolean chargesLowerPrice() {
        return words("prices").contains("lower");
    }

    boolean chargesRegularPrice() {
        return words("prices").contains("regular");
    }

    /** Returns whether a unit ends with the step in which it is sold, as in "Pound 1.00". */
    public boolean hasStepsInUnits() {
        return words("units").contains("stepped");
    }

    public boolean isVariantRow(Row row) {
        return variantRows.stream().anyMatch(mark -> mark.isOn(row));
    }

    /** Returns whether the system names a variant after its options only at times, and gives other rows options too. */
    public boolean hasOptionRows() {
        return !optionRows.isEmpty();
    }

    public boolean isOptionRow(Row row) {
        return optionRows.stream().anyMatch(mark -> mark.isOn(row));
    }

    public boolean namesParents() {
        return !parents.isEmpty();
    }

    /** Returns the SKU of the product of which the row says that it is a variant, or nothing. */
    public String parentSku(Row row) {
        return parents.stream()
                .filter(mark -> mark.isOn(row))
                .map(mark -> row.cell(mark.columns().get(0).column()).text())
                .findFirst()
                .orElse("");
    }

    /** Returns whether the row stands for several variants, and has the price of the cheapest. */
    public boolean hasFromPrice(Row row) {
        return fromPrices.stream().anyMatch(mark -> mark.isOn(row));
    }

    /** Returns a warning for each cell by which the system says something that the row's label does not show. */
    public List<String> doubtsAbout(Row row) {
        return doubts.stream()
                .filter(doubt -> doubt.mark.isOn(row))
                .map(doubt -> "rows such as this one get labels, although by "
                        + doubt.mark.columns().get(0).quoted() + " " + doubt.reason + "; check them")
                .toList();
    }

    /** Returns whether the row's price, if it has one, changes those of its product's variants. */
    public boolean isRuleRow(Row row) {
        return ruleRows.stream().anyMatch(mark -> mark.isOn(row));
    }

    /** Returns whether the row's price is for a piece, whatever unit is left in its other cells. */
    public boolean isPieceRow(Row row) {
        return pieceRows.stream().anyMatch(mark -> mark.isOn(row));
    }

    /** Returns the field's columns by preference. Those in one inner list differ only in their brackets. */
    List<List<Heading>> columns(Field field) {
        return words(field.toString()).stream()
                .map(this::headed)
                .filter(found -> !found.isEmpty())
                .toList();
    }

    /** A plug-in adds "Regular price (Guest)" beside the system's own "Regular price". */
    boolean isPlugIns(Heading heading) {
        return isKnown()
                && heading.text().endsWith(")")
                && headings.get(heading.key()).stream()
                        .anyMatch(twin ->
                                !twin.text().endsWith(")") && !twin.text().endsWith("]"));
    }

    /** Returns the columns that hold no field but whose meaning is known. */
    List<Heading> setAside() {
        return words("ignore").stream()
                .flatMap(header -> headed(header).stream())
                .toList();
    }

    private List<Line> lines(String... names) {
        return SYSTEMS.getOrDefault(system, List.of()).stream()
                .filter(line -> List.of(names).contains(line.name()))
                .toList();
    }

    private List<String> words(String name) {
        return lines(name).stream().flatMap(line -> line.words().stream()).toList();
    }

    List<Mark> marks(String... names) {
        return lines(names).stream()
                .map(Line::words)
                .map(words -> new Mark(headed(words.get(0)), words.subList(1, words.size())))
                .toList();
    }

    private List<Heading> headed(String header) {
        return headings.getOrDefault(Tables.headerKey(header), List.of());
    }
}
