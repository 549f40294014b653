package epaper.tool.products.columns;

import static epaper.tool.products.columns.Ranks.GUESS;
import static epaper.tool.products.columns.Ranks.UNFIT;

import epaper.tool.products.columns.ColumnValues.Look;
import java.util.List;

/** How well a column suits the name. Where no header clearly says "name", the values decide. */
record NameRanks(List<Heading> headings, List<ColumnValues> values, boolean knownSystem) {
    /** Texts that are longer than this on average describe a product, and do not name it. */
    private static final int MAX_USUAL_NAME_CHARS = 150;

    /** Tills head their names "Description", and keep them shorter than this. */
    private static final int MAX_TILL_NAME_CHARS = 40;

    /** The guesses, the best first. */
    private enum Guess {
        HEADED_IN_PART,
        LIKE_NAMES,
        PROSE,
        VARIED_WORDS,
        HEADED_BUT_REPEATING,
        ANY_WORDS,
        NUMBERS;

        int rank() {
            return GUESS + ordinal();
        }
    }

    int rank(Heading heading) {
        ColumnValues seen = of(heading);
        if (!heading.isKnownWhole()) {
            if (!seen.mostly(Look.WORDS) || !heading.is("name", "")) {
                return UNFIT;
            }
            Guess headed = isVaried(seen) ? Guess.HEADED_IN_PART : Guess.HEADED_BUT_REPEATING;
            Guess unheaded =
                    isLikeNames(seen) ? Guess.LIKE_NAMES : isVaried(seen) ? Guess.VARIED_WORDS : Guess.ANY_WORDS;
            return (heading.is("name") ? headed : unheaded).rank();
        }
        if (!heading.is("name")) {
            return heading.is("detail") && seen.mostly(Look.WORDS) ? Guess.ANY_WORDS.rank() : UNFIT;
        }
        if (seen.mostly(Look.NUMBER) || seen.mostly(Look.CODE)) {
            // Even "Name" above numbers or codes is no name, if there is another.
            return heading.rank() + (heading.rank() == 0 || knownSystem ? GUESS : Guess.NUMBERS.rank());
        }
        return heading.rank() == 0 ? 0 : vagueRank(heading);
    }

    /** "Description" is the name in many tills, but not after a column that looks more like names. */
    private int vagueRank(Heading heading) {
        double length = of(heading).meanLength();
        boolean rivalled = headings.subList(0, heading.column()).stream()
                .anyMatch(earlier -> earlier.is("name", "")
                        && !earlier.isKnownWhole()
                        && isLikeNames(of(earlier))
                        && of(earlier).distinct() >= of(heading).distinct());
        if (length > (rivalled ? MAX_TILL_NAME_CHARS : MAX_USUAL_NAME_CHARS)) {
            return Guess.PROSE.rank();
        }
        return rivalled ? GUESS : heading.rank();
    }

    private boolean isLikeNames(ColumnValues seen) {
        return seen.mostly(Look.WORDS)
                && seen.mostly(Look.PHRASE)
                && seen.meanLength() <= MAX_USUAL_NAME_CHARS
                && isVaried(seen);
    }

    /** Categories and makers recur, and so take far fewer values than the most varied words of the list. */
    private boolean isVaried(ColumnValues seen) {
        return values.stream()
                .noneMatch(other -> other.mostly(Look.WORDS)
                        && other.mostly(Look.PHRASE)
                        && other.distinct() > 2 * seen.distinct());
    }

    private ColumnValues of(Heading heading) {
        return values.get(heading.column());
    }
}
