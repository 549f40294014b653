package epaper.tool.products.render;

import epaper.driver.Panel;
import epaper.tool.compose.Design;
import epaper.tool.compose.UnfitProductException;
import epaper.tool.io.BadInputException;
import epaper.tool.io.OutputFiles;
import epaper.tool.products.ListedProduct;
import epaper.tool.products.render.LabelRenderer.Label;
import epaper.tool.table.Cell;
import epaper.tool.table.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** Writes a picture per product into a folder, on several cores, and reports them in the list's order. */
public final class LabelFolder {
    private static final int MAX_THREADS = 8;
    private static final int MAX_UNREPORTED = 64;

    private final Path folder;
    private final Report report;
    private final BiConsumer<ListedProduct, Path> written;

    /** The last argument hears of each product and its file. */
    public LabelFolder(Path folder, Report report, BiConsumer<ListedProduct, Path> written) {
        this.folder = folder;
        this.report = report;
        this.written = written;
    }

    private record Job(ListedProduct product, Path file, CompletableFuture<Label> label) {}

    public void write(List<ListedProduct> products, Panel panel, Design design) {
        createFolder();
        ThreadLocal<LabelRenderer> renderers = ThreadLocal.withInitial(() -> new LabelRenderer(panel, design));
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        SkuFileNames names = new SkuFileNames();
        Deque<Job> jobs = new ArrayDeque<>();
        try {
            for (ListedProduct product : products) {
                Path file = folder.resolve(names.nameFor(product.sku()) + ".png");
                jobs.add(new Job(
                        product,
                        file,
                        CompletableFuture.supplyAsync(() -> renderers.get().render(product), pool)));
                if (jobs.size() > MAX_UNREPORTED) {
                    finish(jobs.remove());
                }
            }
            jobs.forEach(this::finish);
        } finally {
            pool.shutdownNow();
        }
    }

    private void createFolder() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("create the folder", folder, e);
        }
    }

    private void finish(Job job) {
        Label label;
        try {
            label = job.label.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UnfitProductException unfit) {
                throw report.fatal(job.product.line(), unfit.getMessage());
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        OutputFiles.write(job.file, label.png());
        String name = job.file.getFileName().toString();
        if (!name.equals(job.product.sku() + ".png")) {
            report.warnOfFew(
                    "SKUs that are no safe file names",
                    job.product.line(),
                    "sku " + Cell.quote(job.product.sku()) + " is no safe file name, so its label is " + name);
        }
        written.accept(job.product, job.file);
    }
}
