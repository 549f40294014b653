package epaper.tool.cli;

import epaper.tool.io.BadInputException;
import epaper.tool.io.FailureException;
import java.io.PrintWriter;
import java.util.ServiceLoader;
import java.util.Set;
import picocli.CommandLine;

/** Runs a command under the rules that all share: results to one stream, one-line errors to the other. */
public final class Cli {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final Set<String> SEE_ADDED_COMMANDS = Set.of("benchmark", "generate-completion");

    private Cli() {}

    /** Returns the exit status. */
    public static int execute(Object command, PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(command);
        if (command instanceof Main && needsAddedCommands(line, args)) {
            for (Subcommand added : ServiceLoader.load(Subcommand.class)) {
                line.getSubcommands().getOrDefault(added.parent(), line).addSubcommand(added);
            }
        }
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, ignored) -> {
                    String name = e.getCommandLine().getCommandSpec().qualifiedName();
                    return report(err, e.getMessage() + "; see '" + name + " --help'", BAD_INPUT);
                })
                .setExecutionExceptionHandler((e, ignored, parsed) -> report(err, e));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return report(err, "out of memory; give Java more, as in JAVA_OPTS=-Xmx1g", FAILED);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Loading them takes a twentieth of a second or more, which the tool's own commands are spared. */
    private static boolean needsAddedCommands(CommandLine line, String... args) {
        return args.length == 0 || !line.getSubcommands().containsKey(args[0]) || SEE_ADDED_COMMANDS.contains(args[0]);
    }

    /** Keeps text from a user's file from breaking the line or steering the terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    private static int report(PrintWriter err, Exception e) {
        if (e instanceof BadInputException) {
            return report(err, e.getMessage(), BAD_INPUT);
        }
        if (e instanceof FailureException) {
            return report(err, e.getMessage(), FAILED);
        }
        return report(err, "internal error, please report it: " + e, FAILED);
    }

    private static int report(PrintWriter err, String message, int status) {
        err.println("epaper: " + oneLine(message));
        return status;
    }
}
