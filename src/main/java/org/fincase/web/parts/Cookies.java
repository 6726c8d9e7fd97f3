package org.fincase.web.parts;

import com.vaadin.flow.server.VaadinRequest;
import jakarta.servlet.http.Cookie;
import java.util.stream.Stream;

/** Reads what a browser has kept for the site. */
public final class Cookies {
    private Cookies() {}

    /** There may be several, set under different paths. */
    public static Stream<String> named(String name, VaadinRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(name))
                .map(Cookie::getValue);
    }
}
