package epaper.tool.cli;

/** A picocli command that a module above this one adds to {@code epaper}, by naming it as a service. */
public interface Subcommand {
    /** Returns the name of the command that it belongs under, which is {@code epaper} or {@code benchmark}. */
    default String parent() {
        return "epaper";
    }
}
