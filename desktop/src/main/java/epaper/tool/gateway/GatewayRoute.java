package epaper.tool.gateway;

import epaper.tool.gateway.GatewayLine.Result;
import epaper.tool.gateway.Request.Outcome;
import epaper.tool.io.BadInputException;
import epaper.tool.link.Delivery;
import epaper.tool.link.Exchange.Heard;
import epaper.tool.link.LabelId;
import epaper.tool.link.Route;
import epaper.tool.link.Visit;
import epaper.tool.link.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Labels on the air, through a shop's gateway or its two. Many visits go on at once, and none waits for another's
 * label. A gateway is trusted with nothing: every answer is checked by its {@link Visit}.
 */
public final class GatewayRoute implements Route {
    /** Starts the name of such a port. One of a {@link Wire} follows, or two with a plus sign between them. */
    public static final String PREFIX = "gateway:";

    private static final String OUT_OF_ORDER = "one of the two gateways is out of order";
    private static final int MOST_GATEWAYS = 2;
    private static final int WAIT_MILLIS = 100;

    /** Two wires are read in turn, and neither may be kept waiting for a good part of a cycle. */
    private static final int SHARED_WAIT_MILLIS = 20;

    private final List<GatewayLine> lines;
    private final Calls calls = new Calls();
    private final Map<LabelId, GatewayLine> lastHeardBy = new HashMap<>();
    /** Visits that are not over. Any thread may cancel one. */
    private final AtomicInteger open = new AtomicInteger();

    private boolean busy;

    /** Why the other gateway's port did not open, or null. */
    private String unopened;

    private List<String> names = List.of("the first", "the second");

    public GatewayRoute(Wire wire) {
        this(List.of(wire));
    }

    /** Takes the wires to one gateway or to both. It goes on while one of them works. */
    public GatewayRoute(List<Wire> wires) {
        checkCount(wires.size());
        lines = wires.stream().map(GatewayLine::new).toList();
    }

    /** Opens a port whose name starts with {@link #PREFIX}. Of two gateways, one may be missing. */
    public static GatewayRoute open(String port, Wire.Opener opener) throws IOException {
        String[] names = port.substring(PREFIX.length()).split("\\+", -1);
        checkCount(names.length);
        List<Wire> wires = new ArrayList<>();
        IOException failure = null;
        for (String name : names) {
            try {
                wires.add(opener.open(name.strip()));
            } catch (IOException e) {
                failure = e;
            }
        }
        if (wires.isEmpty()) {
            throw failure;
        }
        GatewayRoute route = new GatewayRoute(wires);
        route.names = List.of(names);
        route.unopened = failure == null ? null : String.valueOf(failure.getMessage());
        return route;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The visit's own result carries any fault.
    public void add(Visit visit) {
        open.incrementAndGet();
        visit.result().whenComplete((delivery, fault) -> open.decrementAndGet());
        callAfresh(new Errand(visit));
    }

    @Override
    public boolean work() throws IOException {
        if (!busy) {
            lines.forEach(GatewayLine::resume);
        }
        for (GatewayLine line : lines) {
            for (Result result : line.receive(lines.size() == 1 ? WAIT_MILLIS : SHARED_WAIT_MILLIS)) {
                take(line, result);
            }
        }
        List<GatewayLine> working = working();
        if (working.isEmpty()) {
            throw new IOException(lines.get(0).trouble().orElseThrow());
        }
        checkPair();
        for (GatewayLine line : lines) {
            if (!working.contains(line)) {
                evacuate(line);
            } else if (line.status().isPresent()) {
                line.drop(request -> isNeedless(request.errand(), line));
                calls.offer(line, working);
            }
        }
        busy = open.get() > 0;
        return busy;
    }

    @Override
    public Optional<String> warning() {
        String cause = unopened;
        for (int i = 0; i < lines.size() && lines.size() == MOST_GATEWAYS; i++) {
            GatewayLine line = lines.get(i);
            // A short push is over before silence counts as trouble.
            boolean mute = !busy
                    && line.status().isEmpty()
                    && lines.get(1 - i).status().isPresent();
            if (mute || line.trouble().isPresent()) {
                cause = names.get(i).strip() + ": " + line.trouble().orElse(GatewayLine.NO_ANSWER);
            }
        }
        return Optional.ofNullable(cause).map(why -> OUT_OF_ORDER + "; " + why);
    }

    @Override
    public void close() throws IOException {
        try {
            lines.get(0).close();
        } finally {
            if (lines.size() > 1) {
                lines.get(1).close();
            }
        }
    }

    private void take(GatewayLine line, Result result) {
        Errand errand = result.request().errand();
        Visit visit = errand.visit;
        if (isNeedless(errand, line)) {
            return;
        }
        if (result.outcome() == Outcome.NO_ROOM) {
            calls.noteNoRoom(errand, working());
            return;
        }
        visit.count(result.request().frame().length + result.answer().length);
        boolean answered = result.outcome() == Outcome.ANSWERED && visit.hear(result.answer()) == Heard.ANSWER;
        if (result.request().isCall()) {
            calls.remove(errand);
        }
        if (answered) {
            errand.line = line;
            lastHeardBy.put(visit.id(), line);
        } else if (result.request().isCall()) {
            callAgain(errand, line);
            return;
        } else {
            visit.silence();
        }
        if (!visit.isOver() && visit.isGreeting()) {
            callAfresh(errand);
        } else if (!visit.isOver()) {
            line.put(errand.next(open.get() <= Calls.FEW));
        }
    }

    private void callAfresh(Errand errand) {
        errand.preferring(lastHeardBy.get(errand.visit.id()), lines);
        calls.add(errand);
    }

    private void callAgain(Errand errand, GatewayLine caller) {
        errand.missedBy(caller);
        if (errand.isHopeless(working())) {
            errand.visit.abandon(Delivery.Result.SILENT, "no answer by radio; " + advice());
        } else {
            calls.add(errand);
        }
    }

    private String advice() {
        if (warning().isPresent()) {
            return OUT_OF_ORDER + ", so check that first";
        }
        boolean apart = lines.size() == MOST_GATEWAYS
                && lines.stream().flatMap(line -> line.status().stream()).noneMatch(GatewayStatus::inStep);
        return apart
                ? "check its battery and its id; also, the gateways do not hear each other and may be drowning it"
                : "check its battery, its id, and that it has the gateway's region and network";
    }

    /** The labels of a gateway that has failed find the other one. */
    private void evacuate(GatewayLine line) {
        for (Request request : line.requests()) {
            if (!request.isCall() && !request.errand().visit.isOver()) {
                request.errand().visit.greetAgain();
                callAfresh(request.errand());
            }
        }
        line.drop(request -> true);
    }

    private List<GatewayLine> working() {
        return lines.stream().filter(line -> line.trouble().isEmpty()).toList();
    }

    private void checkPair() {
        List<GatewayStatus> both =
                lines.stream().flatMap(line -> line.status().stream()).toList();
        if (both.size() < MOST_GATEWAYS) {
            return;
        }
        GatewayStatus one = both.get(0);
        GatewayStatus other = both.get(1);
        if (one.region() != other.region() || one.network() != other.network() || one.number() == other.number()) {
            throw new BadInputException(
                    "the two gateways are no pair; build both for one region and network, and one with --second");
        }
    }

    private static boolean isNeedless(Errand errand, GatewayLine line) {
        return errand.visit.isOver() || (errand.line != null && !errand.line.equals(line));
    }

    private static void checkCount(int gateways) {
        if (gateways < 1 || gateways > MOST_GATEWAYS) {
            throw new BadInputException("a shop has one gateway or two, as in " + PREFIX + "COM3+COM4");
        }
    }
}
