package org.fincase.web.parts;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.vaadin.flow.component.html.Image;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** An address as a QR code: black on white in either colour scheme, with the margin that scanners need. */
public final class QrCode extends Image {
    public QrCode(String address) {
        super(dataUri(modules(address)), Say.of("course.handout.qr"));
        addClassName("qr");
    }

    private static BitMatrix modules(String address) {
        try {
            return new QRCodeWriter().encode(address, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException e) {
            throw new IllegalArgumentException(address, e);
        }
    }

    /** Each run of dark modules is one stroke, which keeps a sheet of 300 codes small. */
    private static String dataUri(BitMatrix modules) {
        int size = modules.getWidth();
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < size; y++) {
            path.append("M0 ").append(y).append(".5");
            int runStart = 0;
            for (int x = 1; x < size; x++) {
                if (modules.get(x, y) != modules.get(runStart, y)) {
                    path.append(modules.get(runStart, y) ? "h" + (x - runStart) : "m" + (x - runStart) + " 0");
                    runStart = x;
                }
            }
        }
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + size + " " + size
                + "' shape-rendering='crispEdges'><rect width='" + size + "' height='" + size
                + "' fill='white'/><path stroke='black' d='" + path + "'/></svg>";
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    }
}
