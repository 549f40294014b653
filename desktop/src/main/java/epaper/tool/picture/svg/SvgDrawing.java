package epaper.tool.picture.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import epaper.tool.picture.pixels.Format;
import epaper.tool.picture.pixels.UnusablePictureException;
import epaper.tool.text.FontChooser;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;

/** An SVG on its way to the renderer: a tree whose styles have become attributes, and whose text is still text. */
public final class SvgDrawing {
    /** Held here, since a logger that is collected forgets its level. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    private static final List<String> SIDES = List.of("width", "height");

    private final Element root;
    private final EmbeddedPictures pictures;
    private final FontChooser fonts;
    private final Consumer<String> warnings;

    /** Warnings are in words that follow the file's name. The last argument may change the tree. */
    SvgDrawing(
            byte[] svg,
            EmbeddedPictures pictures,
            FontChooser fonts,
            Consumer<String> warnings,
            Consumer<Element> editor) {
        this.pictures = pictures;
        this.fonts = fonts;
        this.warnings = warnings;
        root = SvgScreen.read(svg, pictures);
        SvgCascade.apply(root, warnings);
        editor.accept(root);
        SvgDialects.rewrite(root, warnings);
    }

    /** Returns a file's tree with its styles as attributes, to be looked at and not drawn. */
    public static Element tree(byte[] svg, FontChooser fonts) {
        if (Format.of(svg) != Format.SVG) {
            throw new UnusablePictureException("is a " + Format.of(svg).title() + " file; save the design as SVG");
        }
        Element root = SvgScreen.read(svg, new EmbeddedPictures(fonts, warning -> {}));
        SvgCascade.apply(root, warning -> {});
        return root;
    }

    /** Turns the text into outlines, and hands all to the renderer. */
    SVGDocument finish() {
        try {
            SvgText.outline(root, fonts, warnings);
            SvgFilters.check(root, warnings);
            SvgPatterns.rewrite(root, warnings);
            SvgClips.rewrite(root, warnings);
            SvgOpacity.rewrite(root, warnings);
        } catch (NumberFormatException e) {
            throw UnusablePictureException.damaged(
                    Format.SVG, "'" + UnusablePictureException.shortened(e.getMessage()) + "' is no length");
        }
        // Unless both sides are given as lengths, the view box says what shape the picture has, or else its content.
        if (SIDES.stream().map(root::getAttribute).anyMatch(side -> side.matches("|.*%\\s*|auto"))) {
            SIDES.forEach(root::removeAttribute);
            if (!root.hasAttribute("viewBox")) {
                Rectangle2D content = load(root, pictures).computeShape().getBounds2D();
                double left = Math.min(0, content.getX());
                double top = Math.min(0, content.getY());
                double margin = Math.max(0, Math.min(content.getX(), content.getY()));
                root.setAttribute(
                        "viewBox",
                        left + " " + top + " " + (content.getMaxX() + margin - left) + " "
                                + (content.getMaxY() + margin - top));
                warnings.accept("has no size, so it is fitted to what it draws; give it a viewBox to choose");
            }
        }
        return load(root, pictures);
    }

    static SVGDocument load(Element root, ResourceLoader pictures) {
        LIBRARY_LOG.setLevel(Level.OFF);
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.METHOD, "xml");
            writer.transform(new DOMSource(root), new StreamResult(xml));
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
        LoaderContext context = LoaderContext.builder()
                .resourceLoader(pictures)
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(SvgTree.MAX_DEPTH, SvgTree.MAX_DEPTH, SvgTree.MAX_ELEMENTS))
                .build();
        return Objects.requireNonNull(new SVGLoader().load(new ByteArrayInputStream(xml.toByteArray()), null, context));
    }
}
