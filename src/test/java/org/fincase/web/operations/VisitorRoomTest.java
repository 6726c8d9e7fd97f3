package org.fincase.web.operations;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

/** A room for ten sessions with no page open. */
class VisitorRoomTest {
    private final VisitorSessions filter = new VisitorSessions(10 * VisitorRoom.SESSION_BYTES + "B");

    @Test
    void aFloodPushesOutOnlyItself() {
        List<MockHttpSession> campus = arrive(4, "campus");
        List<MockHttpSession> flood = arrive(500, "elsewhere");

        assertThat(campus).noneMatch(MockHttpSession::isInvalid);
        assertThat(flood).filteredOn(session -> !session.isInvalid()).isEqualTo(flood.subList(494, 500));
    }

    @Test
    void aFullAddressIsStillLetInAndLosesItsIdlestVisitorButNoStudent() {
        List<MockHttpSession> campus = arrive(10, "campus");
        campus.get(0)
                .setAttribute(
                        HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY,
                        SecurityContextHolder.createEmptyContext());
        send(request(campus.get(1), "campus"));

        assertThat(arrive(2, "campus")).noneMatch(MockHttpSession::isInvalid);
        assertThat(campus).filteredOn(MockHttpSession::isInvalid).containsExactly(campus.get(2));
    }

    @Test
    void openPagesAndWhatWasSentCount() {
        List<MockHttpSession> visitors = arrive(10, "campus");
        MockHttpServletRequest heavy = request(visitors.get(9), "campus");
        heavy.setAttribute(OpenPages.BYTES, VisitorRoom.SESSION_BYTES);
        heavy.setContent(new byte[(int) VisitorRoom.SESSION_BYTES]);
        send(heavy);

        assertThat(visitors).filteredOn(MockHttpSession::isInvalid).isEqualTo(visitors.subList(0, 3));
    }

    private List<MockHttpSession> arrive(int howMany, String address) {
        List<MockHttpSession> sessions =
                Stream.generate(MockHttpSession::new).limit(howMany).toList();
        sessions.forEach(session -> send(request(session, address)));
        return sessions;
    }

    private static MockHttpServletRequest request(MockHttpSession session, String address) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setSession(session);
        request.setRemoteAddr(address);
        return request;
    }

    private void send(MockHttpServletRequest request) {
        try {
            filter.doFilter(request, new MockHttpServletResponse(), new MockFilterChain());
        } catch (ServletException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
