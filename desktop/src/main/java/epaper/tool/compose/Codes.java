package epaper.tool.compose;

import epaper.graphics.Fonts;
import epaper.graphics.Painter;
import epaper.label.Product;
import epaper.label.internal.layout.BarsPart;
import epaper.label.internal.layout.Compromise;
import epaper.label.internal.layout.QrPart;
import java.awt.Rectangle;
import java.util.function.Consumer;

/** Fits a product's codes to a template's boxes, by the rules of the built-in layout. Each is valid until the next. */
final class Codes {
    private final BarsPart bars;
    private final QrPart qr;

    /** The bits of {@link Compromise} so far. */
    int compromises;

    Codes(int pitchMicrometres) {
        bars = new BarsPart(Fonts.regular12(), pitchMicrometres);
        qr = new QrPart(pitchMicrometres);
    }

    /** The GTIN as on the pack if that fits at a size that scans, else as Code 128 or a QR code; or else the SKU. */
    Painter barcode(Product product, Rectangle box, Consumer<String> warnings) {
        boolean hasGtin = !product.gtin().isEmpty();
        CharSequence text = hasGtin ? product.gtin() : product.sku();
        boolean retail = hasGtin && bars.fitRetail(text, box.width);
        if (retail || bars.fitCode128(text, box.width)) {
            compromises |= hasGtin && !retail ? Compromise.BARCODE_REPLACED : 0;
            bars.place(box.x + (box.width - bars.width()) / 2, box.y, box.y + box.height);
            return bars;
        }
        if (hasGtin) {
            compromises |= fitQr(text, box) ? Compromise.BARCODE_REPLACED : Compromise.BARCODE_LEFT_OUT;
            return qr;
        }
        warnings.accept("it has no barcode, and its SKU makes none that fits the box, which stays empty");
        return canvas -> {};
    }

    /** The link. On a label without bars, the GTIN or SKU takes the place of one that is missing or too long. */
    Painter qr(Product product, Rectangle box, boolean hasBars, Consumer<String> warnings) {
        if (fitQr(product.link(), box)) {
            return qr;
        }
        compromises |= product.link().isEmpty() ? 0 : Compromise.LINK_LEFT_OUT;
        if (!hasBars && !fitQr(product.gtin().isEmpty() ? product.sku() : product.gtin(), box)) {
            warnings.accept("its number makes no QR code that fits the box, which stays empty");
        }
        return qr;
    }

    private boolean fitQr(CharSequence text, Rectangle box) {
        boolean fits = qr.fit(text, Math.min(box.width, box.height));
        qr.place(box.x + (box.width - qr.side()) / 2, box.y + (box.height - qr.side()) / 2);
        return fits;
    }
}
