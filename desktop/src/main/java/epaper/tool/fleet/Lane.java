package epaper.tool.fleet;

import epaper.tool.io.BadInputException;
import epaper.tool.link.Delivery.Result;
import epaper.tool.link.LabelId;
import epaper.tool.link.Route;
import epaper.tool.link.Visit;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The thread of one port. It has the port open while there is work, and opens it again if it breaks. */
final class Lane {
    private static final int BREAKS_WITHOUT_PROGRESS = 3;
    private static final int LINGER_MILLIS = 10_000;
    private static final int CLOSING_MILLIS = 2000;

    private final String port;
    private final Courier.Ports ports;
    private final Thread thread;
    /** The visits that are not over, for each label. Only the first is on the route. */
    private final Map<LabelId, Deque<Visit>> queues = new LinkedHashMap<>();

    private final List<Visit> ready = new ArrayList<>();
    private boolean stopped;
    private int breaks;
    private volatile Optional<String> warning = Optional.empty();

    Lane(String port, Courier.Ports ports) {
        this.port = port;
        this.ports = ports;
        thread = new Thread(this::run, "port " + port);
        thread.setDaemon(true);
        thread.start();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The visit's own result carries any fault.
    synchronized boolean offer(Visit visit) {
        if (stopped) {
            return false;
        }
        Deque<Visit> queue = queues.computeIfAbsent(visit.id(), id -> new ArrayDeque<>(1));
        queue.add(visit);
        if (queue.size() == 1) {
            ready.add(visit);
            notifyAll();
        }
        visit.result().whenComplete((delivery, fault) -> ended(visit));
        return true;
    }

    Optional<String> warning() {
        return warning;
    }

    void stop() {
        List<Visit> left;
        synchronized (this) {
            stopped = true;
            notifyAll();
            left = queues.values().stream().flatMap(Deque::stream).toList();
        }
        left.forEach(visit -> visit.result().cancel(false));
    }

    void awaitEnd() {
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (awaitVisits(0)) {
            boolean opened = false;
            try (Route route = ports.open(port)) {
                opened = true;
                serve(route);
            } catch (IOException | BadInputException e) {
                recover(opened, String.valueOf(e.getMessage()));
            } catch (RuntimeException | Error e) {
                // Whoever waits for these visits must hear of it, or would wait for ever.
                current().forEach(visit -> visit.result().completeExceptionally(e));
            }
        }
    }

    private void serve(Route route) throws IOException {
        boolean busy = false;
        while (busy ? !isStopped() : awaitVisits(LINGER_MILLIS)) {
            takeReady().forEach(route::add);
            busy = route.work();
            Optional<String> latest = route.warning();
            if (latest.isPresent() || !busy) {
                warning = latest;
            }
        }
    }

    private void recover(boolean wasOpen, String cause) {
        List<Visit> visits;
        synchronized (this) {
            visits = current();
            ready.clear();
            if (wasOpen && ++breaks < BREAKS_WITHOUT_PROGRESS) {
                visits.forEach(Visit::greetAgain);
                // The label that was being served may be the cause, so it goes last.
                visits.stream().skip(1).forEach(ready::add);
                visits.stream().limit(1).forEach(ready::add);
                return;
            }
            breaks = 0;
        }
        visits.forEach(visit -> visit.abandon(wasOpen ? Result.SILENT : Result.FAILED, cause));
    }

    private synchronized void ended(Visit visit) {
        Deque<Visit> queue = queues.get(visit.id());
        boolean wasFirst = visit.equals(queue.peek());
        queue.remove(visit);
        breaks = 0;
        if (queue.isEmpty()) {
            queues.remove(visit.id());
        } else if (wasFirst) {
            ready.add(queue.peek());
            notifyAll();
        }
    }

    private synchronized List<Visit> current() {
        return queues.values().stream().map(Deque::peek).toList();
    }

    private synchronized List<Visit> takeReady() {
        List<Visit> taken = ready.stream().filter(visit -> !visit.isOver()).toList();
        ready.clear();
        return taken;
    }

    private synchronized boolean isStopped() {
        return stopped;
    }

    /** Returns whether there is work. A time of 0 waits until there is, or until the lane is stopped. */
    private synchronized boolean awaitVisits(int millis) {
        long end = System.nanoTime() + millis * 1_000_000L;
        try {
            while (!stopped && ready.isEmpty() && (millis == 0 || end - System.nanoTime() > 0)) {
                wait(millis);
            }
        } catch (InterruptedException e) {
            return false;
        }
        return !stopped && !ready.isEmpty();
    }
}
