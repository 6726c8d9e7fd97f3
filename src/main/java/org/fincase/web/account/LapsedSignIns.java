package org.fincase.web.account;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.fincase.web.CurrentPerson;
import org.springframework.dao.DataAccessException;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.web.filter.OncePerRequestFilter;

/** Ends a session whose sign-in has lapsed, so that the request goes on as a visitor's and its open pages are gone. */
final class LapsedSignIns extends OncePerRequestFilter {
    private static final List<String> STATIC_FILES =
            List.of("/assets/", "/webjars/", "/VAADIN/build/", "/VAADIN/static/");

    private final CurrentPerson current;

    LapsedSignIns(CurrentPerson current) {
        this.current = current;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String address = request.getRequestURI();
        int start = request.getContextPath().length();
        return STATIC_FILES.stream().anyMatch(folder -> address.startsWith(folder, start));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (hasLapsed(request)) {
            new SecurityContextLogoutHandler().logout(request, response, null);
        }
        chain.doFilter(request, response);
    }

    /** Without the database nothing can be read or saved anyway, and an open page must live to say "not saved". */
    private boolean hasLapsed(HttpServletRequest request) {
        try {
            return !current.admit(request);
        } catch (DataAccessException databaseLost) {
            return false;
        }
    }
}
