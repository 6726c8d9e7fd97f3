package org.fincase.web.work;

import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.UUID;
import org.fincase.web.parts.Cookies;

/** Tells one browser from another. It is a cookie of its own, so that it outlives a sign-in and a server's restart. */
final class Device {
    private static final String COOKIE = "fincase-device";

    private Device() {}

    static String id() {
        VaadinRequest request = VaadinRequest.getCurrent();
        return Cookies.named(COOKIE, request)
                .filter(id -> id.matches("[0-9a-f-]{36}"))
                .findFirst()
                .orElseGet(() -> issue(request));
    }

    private static String issue(VaadinRequest request) {
        Cookie cookie = new Cookie(COOKIE, UUID.randomUUID().toString());
        cookie.setPath(request.getContextPath() + "/");
        cookie.setMaxAge((int) Duration.ofDays(365).toSeconds());
        cookie.setHttpOnly(true);
        cookie.setSecure(request.isSecure());
        cookie.setAttribute("SameSite", "Lax");
        VaadinResponse.getCurrent().addCookie(cookie);
        return cookie.getValue();
    }
}
