package org.fincase.web.parts;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/** Links to files that are made when they are clicked. Such a link works only in the page that showed it. */
public final class Downloads {
    private static final int LONGEST_NAME = 100;

    private Downloads() {}

    /** The content is made outside the page, where {@link Say} does not know the language: pass that in. */
    public static Anchor link(String label, String fileName, Supplier<byte[]> content) {
        Lang lang = Say.lang();
        String name = safeName(fileName);
        Anchor link = new Anchor((DownloadHandler) event -> send(event, name, content, lang), label);
        return Box.styled(link, "button download");
    }

    /** Only plain letters, digits, dots and hyphens, since the name goes into a header. */
    static String safeName(String fileName) {
        String plain = Accents.fold(fileName).replaceAll("[^a-z0-9._]+", "-").replace("-.", ".");
        return plain.substring(Math.max(0, plain.length() - LONGEST_NAME)).replaceFirst("^[-.]+(?=.*\\.)", "");
    }

    private static void send(DownloadEvent event, String name, Supplier<byte[]> content, Lang lang) throws IOException {
        byte[] bytes;
        try {
            bytes = content.get();
            event.setFileName(name);
            event.setContentType(MediaTypeFactory.getMediaType(name)
                    .orElse(MediaType.APPLICATION_OCTET_STREAM)
                    .toString());
        } catch (Refusal refusal) {
            String why = refusal.why().in(lang);
            event.getUI().accessSynchronously(() -> Notice.problem(why));
            bytes = why.getBytes(StandardCharsets.UTF_8);
            event.getResponse().setStatus(HttpStatus.FORBIDDEN.value());
            event.setContentType("text/plain;charset=UTF-8");
        }
        event.setContentLength(bytes.length);
        event.getOutputStream().write(bytes);
    }
}
