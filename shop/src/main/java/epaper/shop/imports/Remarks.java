package epaper.shop.imports;

import epaper.tool.io.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts what the list's reader says into warnings and bad rows, in words for the page and not for a terminal. */
final class Remarks implements Consumer<String> {
    /** The page looks for these words, and then shows the choice. */
    static final String CHOOSE_ALPHABET = "if letters look wrong, choose the alphabet";

    private static final int MAX_KEPT = 200;
    private static final String LEFT_OUT = "left out: ";
    private static final Pattern LINE = Pattern.compile("(?s)(warning: |note: )?(?:, line (\\d+))?: (.*)");

    private static final Pattern REMEDY =
            Pattern.compile("; [^;]*?--(column|ignore|currency|decimal|tax|encoding|sheet|where)\\b");

    private final String path;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> badRows = new ArrayList<>();
    private final Set<String> badLines = new HashSet<>();
    private String firstError;
    private int unheard;

    Remarks(Path file) {
        path = file.toString();
    }

    @Override
    public void accept(String said) {
        Matcher parts = LINE.matcher(said.replace(path, ""));
        if (!parts.matches()) {
            warn("", said);
            return;
        }
        String place = parts.group(2) == null ? "" : "line " + parts.group(2) + ": ";
        String text = parts.group(3);
        if (parts.group(1) == null) {
            firstError = firstError == null ? forPage(place + text) : firstError;
        } else if (text.startsWith(LEFT_OUT)) {
            badLines.add(place);
            if (badRows.size() < MAX_KEPT) {
                badRows.add(forPage(place + text.substring(LEFT_OUT.length())));
            }
        } else if (!text.startsWith("read with ")
                && !text.startsWith("left out ")
                && !text.startsWith("the sale is not on")) {
            warn(place, text);
        }
    }

    /** The reader's last word may only count the errors that it has told. */
    String error(BadInputException refusal) {
        return firstError != null
                ? firstError
                : forPage(refusal.getMessage().replace(path + ", ", "").replace(path + ": ", ""));
    }

    List<String> warnings() {
        return unheard == 0
                ? warnings
                : Stream.concat(warnings.stream(), Stream.of("and " + unheard + " more warnings"))
                        .toList();
    }

    List<String> badRows() {
        return badRows;
    }

    int badCount() {
        return badLines.size();
    }

    /** Puts the page's words in the place of a remedy that names an option of the command line. */
    static String forPage(String message) {
        Matcher remedy = REMEDY.matcher(message);
        if (!remedy.find()) {
            return message.replace("--currency", "the chosen currency");
        }
        String words =
                switch (remedy.group(1)) {
                    case "currency" -> "choose the currency";
                    case "decimal" -> "choose the decimal mark";
                    case "tax" -> "say which tax to add";
                    case "encoding" -> CHOOSE_ALPHABET;
                    case "sheet" -> "name the sheet";
                    case "where" -> "say which rows to read";
                    default -> "check the use of each column";
                };
        return message.substring(0, remedy.start()) + "; " + words;
    }

    private void warn(String place, String text) {
        if (warnings.size() < MAX_KEPT) {
            warnings.add(forPage(place + text));
        } else {
            unheard++;
        }
    }
}
