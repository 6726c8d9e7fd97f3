package org.fincase.web.operations;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.security.SecurityProperties;
import org.springframework.core.annotation.Order;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps visitors' sessions short, and within their room. A session that is signed in is never ended here. */
@Component
@Order(SecurityProperties.DEFAULT_FILTER_ORDER - 1)
class VisitorSessions extends OncePerRequestFilter implements HttpSessionListener {
    /** An open tab sends a heartbeat every five minutes, so this runs only once it is closed or asleep. */
    static final Duration IDLE = Duration.ofMinutes(30);

    /** For a client that has not sent its cookie back, as a crawler never does. */
    static final Duration UNCLAIMED = Duration.ofMinutes(5);

    private static final int SHARE_OF_HEAP = 4;

    private final VisitorRoom room;

    VisitorSessions(@Value("${fincase.visitor-memory:}") String memory) {
        if (!memory.matches("|[1-9]\\d{0,8}[KMG]?B")) {
            throw Refusal.of("operations.visitor-memory", memory);
        }
        room = new VisitorRoom(
                memory.isEmpty()
                        ? Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP
                        : DataSize.parse(memory).toBytes());
    }

    static boolean isSignedIn(@Nullable HttpSession session) {
        try {
            return session != null
                    && session.getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY) != null;
        } catch (IllegalStateException ended) {
            return false;
        }
    }

    @Override
    public void sessionDestroyed(HttpSessionEvent event) {
        room.leave(event.getSession());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } finally {
            HttpSession session = request.getSession(false);
            if (session != null) {
                note(request, session).forEach(VisitorSessions::end);
            }
        }
    }

    private List<HttpSession> note(HttpServletRequest request, HttpSession session) {
        try {
            if (isSignedIn(session)) {
                int minutes = request.getServletContext().getSessionTimeout();
                session.setMaxInactiveInterval((int) Duration.ofMinutes(minutes).toSeconds());
                room.leave(session);
                return List.of();
            }
            session.setMaxInactiveInterval((int) (session.isNew() ? UNCLAIMED : IDLE).toSeconds());
        } catch (IllegalStateException endedMeanwhile) {
            return List.of();
        }
        // The labs bound the files that they keep.
        long sent = RequestBodies.isUpload(request) ? 0 : RequestBodies.bytesRead(request);
        return room.visit(session, request.getRemoteAddr(), (Long) request.getAttribute(OpenPages.BYTES), sent);
    }

    private static void end(HttpSession session) {
        try {
            if (!isSignedIn(session)) {
                session.invalidate();
            }
        } catch (IllegalStateException endedAlready) {
            // Which is all that was wanted.
        }
    }
}
