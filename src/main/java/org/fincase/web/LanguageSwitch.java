package org.fincase.web;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.server.VaadinRequest;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.web.parts.Cookies;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** Offers the other language. {@code shell.js} keeps the choice in a cookie, and reloads the page. */
final class LanguageSwitch extends NativeButton {
    private static final String COOKIE = "fincase-lang";

    LanguageSwitch() {
        Lang other = Say.lang().other();
        setText(Message.of("site.language").in(other));
        addClassName("link");
        getElement().setAttribute("lang", other.code()).setAttribute("data-language", other.code());
    }

    /** The remembered choice, or else the first of the browser's languages that the site speaks. */
    static Lang chosen(@Nullable VaadinRequest request) {
        if (request == null) {
            return Lang.EN;
        }

        Stream<String> preferred =
                Collections.list(request.getLocales()).stream().map(locale -> locale.getLanguage());
        return Stream.concat(Cookies.named(COOKIE, request), preferred)
                .map(Lang::parse)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Lang.EN);
    }
}
