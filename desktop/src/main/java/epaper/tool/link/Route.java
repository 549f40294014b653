package epaper.tool.link;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A way to labels, such as a serial line or a gateway. One thread uses it, and all its waits are on its wire. */
public interface Route extends Closeable {
    /** Takes on a visit. There is at most one for a label at a time, and it is dropped once it is over. */
    void add(Visit visit);

    /** Works for a short while, and returns whether visits remain. It throws only if the route itself fails. */
    boolean work() throws IOException;

    /** Returns what is wrong with the route though it still works. It is complete once no visit remains. */
    default Optional<String> warning() {
        return Optional.empty();
    }

    /** Makes a visit, and any others that were added before. */
    default Delivery finish(Visit visit) throws IOException {
        return finishAll(List.of(visit)).get(0);
    }

    /** Likewise for many, whose deliveries it returns in the same order. */
    default List<Delivery> finishAll(List<Visit> visits) throws IOException {
        visits.forEach(this::add);
        boolean more = true;
        while (more) {
            more = work();
        }
        return visits.stream().map(visit -> visit.result().join()).toList();
    }
}
