package org.fincase.web.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Vaadin keeps a page's last reply, to send again if the network lost it. While a student reads a case that they have
 * just opened, that is the whole page, and takes as much memory as all the rest. A long one is kept compressed.
 */
final class LastReply implements Serializable {
    private static final int LONGEST_PLAIN = 16 << 10;

    private final byte[] compressed;

    private LastReply(byte[] compressed) {
        this.compressed = compressed;
    }

    static void pack(UI page) {
        String reply = page.getInternals().getLastRequestResponse();
        if (reply == null) {
            return;
        }
        boolean plain = reply.length() <= LONGEST_PLAIN;
        ComponentUtil.setData(page, LastReply.class, plain ? null : new LastReply(compress(reply)));
        page.getInternals().setLastRequestResponse(plain ? reply : null);
    }

    static void unpack(UI page) {
        LastReply packed = ComponentUtil.getData(page, LastReply.class);
        if (packed != null) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.compressed))) {
                page.getInternals().setLastRequestResponse(new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static byte[] compress(String reply) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, quick, LONGEST_PLAIN)) {
            out.write(reply.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        return bytes.toByteArray();
    }
}
