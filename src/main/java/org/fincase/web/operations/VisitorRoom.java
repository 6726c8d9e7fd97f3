package org.fincase.web.operations;

import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The memory that visitors' sessions hold between them, by estimate. Nobody is ever turned away. When it is full, the
 * address that holds the most loses its longest-idle session, so a flood pushes out only itself.
 */
final class VisitorRoom {
    static final long SESSION_BYTES = 16 << 10;

    private final long capacity;
    private final Map<HttpSession, Visit> visits = new HashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();
    private long held;

    VisitorRoom(long capacity) {
        this.capacity = capacity;
    }

    private record Visit(String address, long pageBytes, long sentBytes) {
        /** What was sent may be kept, at two bytes to a letter. */
        long bytes() {
            return SESSION_BYTES + pageBytes + 2 * sentBytes;
        }
    }

    private static final class Origin {
        final Set<HttpSession> idlestFirst = new LinkedHashSet<>();
        long bytes;
    }

    /**
     * Notes a request, and returns the sessions that must end to make room.
     *
     * @param pageBytes what the session's open pages now hold, or null if that has not changed
     */
    synchronized List<HttpSession> visit(HttpSession session, String address, @Nullable Long pageBytes, long sent) {
        Visit before = visits.getOrDefault(session, new Visit(address, 0, 0));
        leave(session);
        Visit now = new Visit(address, pageBytes == null ? before.pageBytes() : pageBytes, before.sentBytes() + sent);
        visits.put(session, now);
        Origin origin = origins.computeIfAbsent(address, _new -> new Origin());
        origin.idlestFirst.add(session);
        origin.bytes += now.bytes();
        held += now.bytes();

        List<HttpSession> ended = new ArrayList<>();
        while (held > capacity) {
            Origin largest = Collections.max(origins.values(), Comparator.comparingLong(each -> each.bytes));
            HttpSession idlest = largest.idlestFirst.iterator().next();
            leave(idlest);
            ended.add(idlest);
        }
        return ended;
    }

    synchronized void leave(HttpSession session) {
        Visit visit = visits.remove(session);
        if (visit != null) {
            Origin origin = Objects.requireNonNull(origins.get(visit.address()));
            origin.idlestFirst.remove(session);
            origin.bytes -= visit.bytes();
            held -= visit.bytes();
            if (origin.idlestFirst.isEmpty()) {
                origins.remove(visit.address());
            }
        }
    }
}
