package org.fincase.web.operations;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.security.SecurityProperties;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Vaadin reads a request whole. This refuses one that is too large, and has visitors' large ones take turns. */
@Component
@Order(SecurityProperties.DEFAULT_FILTER_ORDER - 2)
class RequestBodies extends OncePerRequestFilter {
    /** Room for the longest class list that can be pasted. */
    static final int MAX_BYTES = 16 << 20;

    /** Each upload field has a smaller limit of its own. */
    static final int MAX_UPLOAD_BYTES = 64 << 20;

    private static final int SMALL_BYTES = 64 << 10;
    private static final int COPIES_WHILE_PARSED = 4;
    private static final int PATIENCE_SECONDS = 10;

    /** The large requests that may wait for a turn. More would take the threads that students need. */
    static final int MAX_WAITING = 40;

    private final Semaphore visitorBytes = new Semaphore(MAX_UPLOAD_BYTES, true);

    static boolean isUpload(HttpServletRequest request) {
        return request.getRequestURI().startsWith(request.getContextPath() + "/VAADIN/dynamic/resource/");
    }

    static long bytesRead(HttpServletRequest request) {
        return request.getAttribute(BoundedBody.COUNT) instanceof Long count
                ? count
                : Math.max(0, request.getContentLengthLong());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        int most = isUpload(request) ? MAX_UPLOAD_BYTES : MAX_BYTES;
        boolean unstated =
                request.getContentLengthLong() < 0 && request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
        long size = unstated ? most : request.getContentLengthLong();
        HttpServletRequest bounded = unstated ? new BoundedBody(request, most) : request;
        if (size > most) {
            refuse(response, HttpStatus.PAYLOAD_TOO_LARGE, "A request may hold at most " + (most >> 20) + " MB.");
        } else if (size <= SMALL_BYTES || VisitorSessions.isSignedIn(request.getSession(false))) {
            chain.doFilter(bounded, response);
        } else {
            inTurn((int) size * (isUpload(request) ? 1 : COPIES_WHILE_PARSED), bounded, response, chain);
        }
    }

    private void inTurn(int bytes, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!awaitTurn(bytes)) {
            refuse(response, HttpStatus.SERVICE_UNAVAILABLE, "The site is busy. Try again in a moment.");
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            visitorBytes.release(bytes);
        }
    }

    private boolean awaitTurn(int bytes) {
        try {
            return visitorBytes.getQueueLength() < MAX_WAITING
                    && visitorBytes.tryAcquire(bytes, PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** No page shows these words: the site's own fields refuse such input first, in the reader's language. */
    private static void refuse(HttpServletResponse response, HttpStatus status, String why) throws IOException {
        response.setStatus(status.value());
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().println(why);
    }
}
