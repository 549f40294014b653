package epaper.tool.picture;

import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.Deadline;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.raster.RasterSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;

/** Goes through what a page is made of, for the faults that the library would draw without a word. */
final class PdfParts {
    private static final int BUFFER_BYTES = 1 << 16;

    private PdfParts() {}

    static void check(PDPage page, Consumer<String> warnings) {
        Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<COSBase> waiting = new ArrayDeque<>();
        Stream.of(COSName.CONTENTS, COSName.RESOURCES)
                .map(name -> PDPageTree.getInheritableAttribute(page.getCOSObject(), name))
                .filter(Objects::nonNull)
                .forEach(waiting::add);
        while (!waiting.isEmpty()) {
            Deadline.stopIfLate();
            COSBase part = waiting.pop();
            if (!seen.add(part)) {
                continue;
            }
            if (part instanceof COSStream stream && !isWhole(stream)) {
                warnings.accept("has damaged data, so a part may be missing or garbled; copy or export it again");
            }
            if (part instanceof COSArray array && isGreyWithProfile(array)) {
                array.clear();
                array.add(COSName.DEVICEGRAY);
            }
            within(part).stream().filter(Objects::nonNull).forEach(waiting::add);
        }
    }

    private static List<? extends COSBase> within(COSBase part) {
        if (part instanceof COSObject link) {
            return Collections.singletonList(link.getObject());
        }
        if (part instanceof COSDictionary dictionary) {
            return dictionary.getValues().stream().toList();
        }
        return part instanceof COSArray array ? array.toList() : List.of();
    }

    /** Deflated data end in a checksum, which the library skips. It also fills in what a photo lacks. */
    private static boolean isWhole(COSStream stream) {
        COSBase first =
                stream.getFilters() instanceof COSArray all && all.size() > 0 ? all.getObject(0) : stream.getFilters();
        if (COSName.DCT_DECODE.equals(first)) {
            return isWholePhoto(stream);
        }
        if (!COSName.FLATE_DECODE.equals(first) || stream.getLength() == 0) {
            return true;
        }
        try (InputStream data = new InflaterInputStream(stream.createRawInputStream())) {
            byte[] buffer = new byte[BUFFER_BYTES];
            while (data.read(buffer) >= 0) {
                Deadline.stopIfLate();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isWholePhoto(COSStream stream) {
        try (InputStream data = stream.createRawInputStream()) {
            return new RasterSource(Format.JPEG, data.readAllBytes(), Channel.LUMA, warning -> {}).width() > 0;
        } catch (IOException e) {
            return false;
        } catch (UnusablePictureException e) {
            return !e.isDamage();
        }
    }

    /** ImageMagick gives greys an RGB profile, and the library would then take every three of them for a pixel. */
    private static boolean isGreyWithProfile(COSArray space) {
        return space.size() == 2
                && COSName.ICCBASED.equals(space.getObject(0))
                && space.getObject(1) instanceof COSDictionary profile
                && profile.getInt(COSName.N) == 1;
    }
}
