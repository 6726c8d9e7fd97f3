package org.fincase.web.library;

import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.fincase.exercise.Topic;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** A topic's formulas, and its terms in both languages. */
@AnonymousAllowed
@Route(value = "reference/:topic", layout = MainLayout.class)
public class ReferenceView extends Page {
    @Override
    protected void build() {
        Assets.use("library.css");
        addClassName("reference");
        Topic topic = parameter("topic").flatMap(Topic::parse).orElseThrow(NotFoundException::new);
        heading(Say.of(topic.label()), Actions.print());
        lead(Say.of("library.reference"));
        add(new Prose(read(topic)));
    }

    private static String read(Topic topic) {
        String name = "/reference/" + topic.id() + "." + Say.lang().code() + ".md";
        try (InputStream in = ReferenceView.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new NotFoundException();
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
