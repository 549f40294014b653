package epaper.tool.picture.pixels;

import epaper.tool.io.FailureException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Bounds the work on a drawing, since a few bytes of filters or dashes can ask for hours. It counts processor time,
 * so that a busy computer gives the same answer as an idle one.
 *
 * @param kind what the file is, such as "an SVG"
 */
public record Deadline(String kind, Duration limit) {
    /** Work that waits, or whose processor time cannot be read, gets this many times the limit by the clock. */
    private static final int PATIENCE = 30;

    public Deadline(String kind) {
        this(kind, Duration.ofSeconds(20));
    }

    /** Ends work that has run out of time. The drawing libraries do not heed an interrupt. */
    public static void stopIfLate() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    public <T> T run(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = new Thread(task, "drawing");
        worker.setDaemon(true);
        worker.start();
        try {
            return await(task, worker);
        } catch (TimeoutException e) {
            throw new UnusablePictureException(
                    "is " + kind + " that takes over " + limit.toSeconds() + " seconds to draw; export it as PNG");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnusablePictureException unusable) {
                throw unusable;
            }
            if (e.getCause() instanceof FailureException failure) {
                throw failure;
            }
            throw new UnusablePictureException(
                    "is " + kind + " that is faulty or too complex to draw; export it as PNG");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FailureException("interrupted while drawing " + kind, e);
        } finally {
            task.cancel(true);
        }
    }

    private <T> T await(FutureTask<T> task, Thread worker)
            throws InterruptedException, ExecutionException, TimeoutException {
        long end = System.nanoTime() + PATIENCE * limit.toNanos();
        for (long left = limit.toNanos(); ; ) {
            try {
                return task.get(left, TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                left = limit.toNanos() - ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId());
                if (left <= 0 || System.nanoTime() - end > 0) {
                    throw e;
                }
            }
        }
    }
}
