package epaper.emulator.internal.board;

/** Lets the harnesses reach the nets behind a board's wiring through {@link Nets#of}, which is not in the API. */
public abstract class Wired {
    final Nets nets;

    protected Wired(Nets nets) {
        this.nets = nets;
    }
}
