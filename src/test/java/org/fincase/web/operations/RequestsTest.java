package org.fincase.web.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fincase.testing.Refusals.assertRefused;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.catalina.Context;
import org.fincase.account.Person;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.boot.web.servlet.context.ServletWebServerApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** Health, metrics and the bounds on sessions, over HTTP. */
class RequestsTest extends AppTest {
    private final CookieManager cookies = new CookieManager();
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    @Autowired
    private Classes classes;

    @Autowired
    private ServletWebServerApplicationContext server;

    @Test
    void healthIsPublicWithoutDetailsAndMetricsAreTheAdministrators() throws Exception {
        assertThat(get("actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
        assertThat(cookies.getCookieStore().getCookies())
                .as("a probe holds no session")
                .isEmpty();
        assertThat(get("actuator/metrics").statusCode()).isEqualTo(302);
        signIn(classes.lecturer());
        assertThat(get("actuator/metrics").statusCode()).isEqualTo(403);

        cookies.getCookieStore().removeAll();
        signIn(classes.administrator());
        assertThat(get("actuator/metrics").body()).contains("jvm.memory.used", "tomcat.sessions.active.current");
        assertThat(get("actuator").body()).doesNotContain("env", "heapdump");
    }

    @Test
    void theVisitorsMemoryNeedsItsUnit() {
        assertRefused("operations.visitor-memory", () -> new VisitorSessions("200"));
        assertRefused("operations.visitor-memory", () -> new VisitorSessions("200M"));
    }

    @Test
    void aSessionIsShortUntilItIsSignedIn() throws Exception {
        get("login");
        assertIdleTime(Duration.ofMinutes(5));
        get("login");
        assertIdleTime(Duration.ofMinutes(30));
        signIn(classes.student());
        assertIdleTime(Duration.ofHours(4));
    }

    @Test
    void theOldestPageIsLetGoBeyondTheLimit() throws Exception {
        assertOnlyKeeps(OpenPages.MAX_FOR_VISITOR);
        cookies.getCookieStore().removeAll();
        signIn(classes.student());
        assertOnlyKeeps(OpenPages.MAX_SIGNED_IN);
    }

    private void assertOnlyKeeps(int pages) throws IOException, InterruptedException {
        for (int page = 0; page <= pages; page++) {
            get("?v-r=init&location=library");
        }
        assertThat(post("?v-r=heartbeat&v-uiId=1", "").statusCode()).isEqualTo(200);
        assertThat(post("?v-r=heartbeat&v-uiId=0", "").statusCode()).isEqualTo(404);
    }

    @Test
    void aReplyThatWasLostIsSentAgainWhateverItsLength() throws Exception {
        Matcher key = Pattern.compile("Vaadin-Security-Key\":\"([^\"]+)")
                .matcher(get("?v-r=init&location=").body());
        assertThat(key.find()).isTrue();
        String navigation = """
                {"csrfToken": "%s", "syncId": %2$d, "clientId": %2$d, "rpc": [{"type": "event", "node": 1,
                 "event": "ui-navigate", "data": {"route": "%3$s", "query": "", "appShellTitle": "", "trigger": ""}}]}""";

        String toCase = navigation.formatted(key.group(1), 0, "practice/fpt-cost-of-equity");
        String wholeCase = act(toCase);
        assertThat(wholeCase)
                .hasSizeGreaterThan(50_000)
                .contains("đ")
                .isEqualTo(act(toCase))
                .isEqualTo(act(toCase));

        String toLabs = navigation.formatted(key.group(1), 1, "labs");
        assertThat(act(toLabs)).isNotEqualTo(wholeCase).isEqualTo(act(toLabs));
    }

    private String act(String message) throws IOException, InterruptedException {
        return send(
                        "?v-r=uidl&v-uiId=0",
                        HttpRequest.newBuilder()
                                .header("Content-Type", "application/json; charset=UTF-8")
                                .POST(BodyPublishers.ofString(message)))
                .body();
    }

    @Test
    void aBodyPastTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws ServletException, IOException {
        byte[] tooMuch = new byte[RequestBodies.MAX_BYTES + 1];
        MockHttpServletRequest stated = new MockHttpServletRequest("POST", "/");
        stated.setContent(tooMuch);
        assertThat(read(stated).getStatus()).isEqualTo(413);

        MockHttpServletRequest upload = new MockHttpServletRequest("POST", "/VAADIN/dynamic/resource/0/key/upload");
        upload.setContent(tooMuch);
        assertThat(read(upload).getStatus()).isEqualTo(200);
        upload.setContent(new byte[RequestBodies.MAX_UPLOAD_BYTES + 1]);
        assertThat(read(upload).getStatus()).isEqualTo(413);

        MockHttpServletRequest chunked = new MockHttpServletRequest("POST", "/") {
            @Override
            public long getContentLengthLong() {
                return -1;
            }
        };
        chunked.addHeader("Transfer-Encoding", "chunked");
        chunked.setContent(tooMuch);
        assertThatThrownBy(() -> read(chunked)).hasMessageStartingWith("A request may hold at most");
    }

    @Test
    void visitorsLargeRequestsTakeTurnsAndOnlySoManyWait() throws Exception {
        RequestBodies bodies = new RequestBodies();
        CompletableFuture<Void> answered = new CompletableFuture<>();
        List<Integer> statuses = new CopyOnWriteArrayList<>();
        List<Thread> visitors = new ArrayList<>();
        for (int nth = 0; nth <= RequestBodies.MAX_WAITING; nth++) {
            Thread visitor = new Thread(() -> statuses.add(largest(bodies, answered::join)));
            visitor.start();
            visitors.add(visitor);
            Thread.State held = nth == 0 ? Thread.State.WAITING : Thread.State.TIMED_WAITING;
            await().pollInterval(Duration.ofMillis(1)).until(() -> visitor.getState() == held);
        }

        assertThat(largest(bodies, () -> {})).isEqualTo(503);

        answered.complete(null);
        for (Thread visitor : visitors) {
            visitor.join();
        }
        assertThat(statuses).hasSameSizeAs(visitors).containsOnly(200);
    }

    /** The status of a visitor's request that is as large as one may be. */
    private static int largest(RequestBodies bodies, Runnable work) {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/") {
            @Override
            public long getContentLengthLong() {
                return RequestBodies.MAX_BYTES;
            }
        };
        MockHttpServletResponse response = new MockHttpServletResponse();
        try {
            bodies.doFilter(request, response, (_request, _response) -> work.run());
        } catch (ServletException | IOException e) {
            throw new AssertionError(e);
        }
        return response.getStatus();
    }

    private MockHttpServletResponse read(MockHttpServletRequest request) throws ServletException, IOException {
        MockHttpServletResponse response = new MockHttpServletResponse();
        server.getBean(RequestBodies.class)
                .doFilter(
                        request,
                        response,
                        (passed, _response) -> passed.getInputStream().readAllBytes());
        return response;
    }

    private void assertIdleTime(Duration expected) {
        Context site = (Context)
                ((TomcatWebServer) server.getWebServer()).getTomcat().getHost().findChild("");
        String id = cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals("JSESSIONID"))
                .findFirst()
                .orElseThrow()
                .getValue();
        await().untilAsserted(() -> assertThat(site.getManager().findSession(id).getMaxInactiveInterval())
                .isEqualTo(expected.toSeconds()));
    }

    private void signIn(Person person) throws IOException, InterruptedException {
        String token =
                Jsoup.parse(get("login").body()).select("meta[name=_csrf]").attr("content");
        String password = Classes.PASSWORD.replace(' ', '+');
        post("login", "username=" + person.login() + "&password=" + password + "&_csrf=" + token);
    }

    private HttpResponse<String> get(String route) throws IOException, InterruptedException {
        return send(route, HttpRequest.newBuilder());
    }

    private HttpResponse<String> post(String route, String form) throws IOException, InterruptedException {
        return send(
                route,
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString(form)));
    }

    private HttpResponse<String> send(String route, HttpRequest.Builder request)
            throws IOException, InterruptedException {
        request.uri(URI.create(url(route))).header("Accept", "text/html,*/*");
        return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
