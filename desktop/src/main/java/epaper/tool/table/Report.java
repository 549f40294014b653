package epaper.tool.table;

import epaper.tool.io.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on what is wrong with a list, each with its line, and counts the errors. */
public final class Report {
    private static final int FEW = 20;

    private final Path file;
    private final Consumer<String> lines;
    private final Set<String> said = new HashSet<>();
    private final Map<String, Integer> countsByKind = new HashMap<>();
    private int errors;

    public Report(Path file, Consumer<String> lines) {
        this.file = file;
        this.lines = lines;
    }

    /** Tells something about the whole list that needs no mending. */
    public void note(String message) {
        lines.accept("note: " + file + ": " + message);
    }

    public void warn(int line, String message) {
        lines.accept("warning: " + at(line) + message);
    }

    /** Warns of something that holds for many lines at the first only. */
    public void warnOnce(int line, String message) {
        if (said.add(message)) {
            warn(line, message);
        }
    }

    /** Warns of a few lines of one kind, so that thousands of them do not bury a warning about a price. */
    public void warnOfFew(String kind, int line, String message) {
        int count = countsByKind.merge(kind, 1, Integer::sum);
        if (count <= FEW) {
            warn(line, message);
        } else if (count == FEW + 1) {
            warn(line, "there are more " + kind + " from here on, which are not listed");
        }
    }

    public Path file() {
        return file;
    }

    public void error(int line, String message) {
        errors++;
        lines.accept(at(line) + message);
    }

    public BadInputException fatal(int line, String message) {
        return new BadInputException(at(line) + message);
    }

    public BadInputException fatal(String message) {
        return new BadInputException(file + ": " + message);
    }

    public void throwIfErrors() {
        if (errors > 0) {
            throw fatal(errors + (errors == 1 ? " problem" : " problems") + " to mend; no product was used");
        }
    }

    private String at(int line) {
        return file + ", line " + line + ": ";
    }
}
