package epaper.tool.picture.svg;

import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.parser.resources.impl.SVGResource;
import epaper.tool.picture.pixels.ArgbRows;
import epaper.tool.picture.pixels.Channel;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.Limits;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.picture.raster.Container;
import epaper.tool.text.FontChooser;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The pictures inside an SVG, decoded under the same checks as files. The renderer can load nothing else. */
final class EmbeddedPictures implements ResourceLoader {
    private final Map<String, RenderableResource> byLink = new HashMap<>();
    private final FontChooser fonts;
    private final Consumer<String> warnings;
    private long pixels;

    EmbeddedPictures(FontChooser fonts, Consumer<String> warnings) {
        this.fonts = fonts;
        this.warnings = warnings;
    }

    /** Decodes a data link, and returns a short one to put in its place. */
    String add(String dataLink) {
        RenderableResource picture;
        try {
            byte[] bytes = bytesOf(dataLink);
            Format format = Format.of(bytes);
            picture = format == Format.SVG
                    ? new SVGResource(new SvgDrawing(bytes, this, fonts, warnings, root -> {}).finish())
                    : new EmbeddedBitmap(decode(format, bytes));
        } catch (UnusablePictureException e) {
            throw new UnusablePictureException("holds a picture that " + e.getMessage());
        }
        if (pixels > Limits.COPIED_PIXELS) {
            throw new UnusablePictureException("holds pictures beyond the limit of " + Limits.COPIED_PIXELS / 1_000_000
                    + " megapixels in all; use smaller ones, or export it as PNG");
        }
        String link = "data:," + byLink.size();
        byLink.put(link, picture);
        return link;
    }

    private static byte[] bytesOf(String dataLink) {
        int comma = dataLink.indexOf(',');
        String data = dataLink.substring(comma + 1);
        if (dataLink.startsWith(";base64", comma - ";base64".length())) {
            return Base64.getMimeDecoder().decode(data);
        }
        // In a link, a plus is no space, and a per cent sign that starts no escape stands for itself.
        String escaped = data.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
    }

    private BufferedImage decode(Format format, byte[] bytes) {
        BufferedImage decoded = Container.check(format, bytes, warnings).decode(Channel.LUMA);
        pixels += (long) decoded.getWidth() * decoded.getHeight();
        if (pixels > Limits.COPIED_PIXELS) {
            return decoded;
        }
        BufferedImage plain = new BufferedImage(decoded.getWidth(), decoded.getHeight(), BufferedImage.TYPE_INT_ARGB);
        ArgbRows.copy(decoded, plain, 0, 0);
        return plain;
    }

    @Override
    public ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI link) {
        return platform -> Optional.ofNullable(byLink.get(link.toString()));
    }
}
