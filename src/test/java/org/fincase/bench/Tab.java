package org.fincase.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.testing.Classes;
import org.fincase.testing.Site;
import org.fincase.text.Lang;

/** A browser tab without a screen. It speaks Vaadin's own protocol, and keeps the page's tags, attributes and texts. */
final class Tab implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern FORM_TOKEN = Pattern.compile("name=\"_csrf\" content=\"([^\"]+)\"");
    private static final String REPLY_PREFIX = "for(;;);";

    // Vaadin's numbers for the features of a node.
    private static final int ELEMENT = 0;
    private static final int CHILDREN = 2;
    private static final int ATTRIBUTES = 3;
    private static final int TEXT = 7;

    private static final int BODY = 1;

    private final Line line;
    private final Map<Integer, Map<String, String>> nodes = new HashMap<>();
    private final Map<Integer, Integer> parents = new HashMap<>();
    private String address;
    private String key;
    private int syncId;
    private int clientId;

    /** Signs in through the form. */
    Tab(Site site, String login, Lang lang) {
        line = new Line(URI.create(site.url("")).getPort(), lang.code());
        String password = URLEncoder.encode(Classes.PASSWORD, UTF_8);
        Line.Reply signedIn = postForm("login", "login", "username=" + login + "&password=" + password + "&");
        assertThat(signedIn.headers().get("location"))
                .as("where signing in leads")
                .doesNotContain("login");
    }

    Tab open(String route) {
        nodes.clear();
        assertThat(line.get(route).status()).isEqualTo(200);
        JsonNode settings =
                parse(line.get("?v-r=init&query=&location=" + route).body()).get("appConfig");
        address = "?v-r=uidl&v-uiId=" + settings.get("v-uiId").asInt();
        key = settings.get("uidl").get("Vaadin-Security-Key").asText();
        apply(settings.get("uidl"));
        send(BODY, "ui-navigate", Map.of("route", route, "query", "", "appShellTitle", "", "trigger", ""));
        return this;
    }

    /** Ends the session, and with it the pages that the server holds. */
    void signOut() {
        assertThat(postForm("account", "logout", "").status()).isEqualTo(302);
        close();
    }

    /** Returns the bytes that it took. */
    int send(int node, String event, Map<String, ?> data) {
        Map<String, ?> call = Map.of("type", "event", "node", node, "event", event, "data", data);
        String request = JSON.valueToTree(
                        Map.of("csrfToken", key, "syncId", syncId, "clientId", clientId, "rpc", List.of(call)))
                .toString();
        Line.Reply reply = line.post(address, "application/json; charset=UTF-8", request);
        if (reply.status() != 200 || !reply.body().contains("\"syncId\"")) {
            throw new AssertionError("The server answered " + reply);
        }
        apply(parse(reply.body().substring(REPLY_PREFIX.length())).get(0));
        return reply.bytes();
    }

    int click(int button) {
        return send(button, "click", Map.of("event.detail", 1));
    }

    int button(String label) {
        return parents.get(find("text", label));
    }

    /** The node that has this "tag", "text" or attribute. */
    int find(String name, String value) {
        return nodes.entrySet().stream()
                .filter(node -> value.equals(node.getValue().get(name)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + " " + value + " among " + texts()));
    }

    /** Empty if the node has no such attribute. */
    String attribute(int node, String name) {
        return nodes.get(node).getOrDefault(name, "");
    }

    boolean shows(Predicate<String> text) {
        return texts().stream().anyMatch(text);
    }

    @Override
    public void close() {
        line.close();
    }

    private List<String> texts() {
        return nodes.values().stream()
                .filter(node -> node.containsKey("text"))
                .map(node -> node.get("text"))
                .toList();
    }

    private Line.Reply postForm(String page, String action, String fields) {
        Matcher token = FORM_TOKEN.matcher(line.get(page).body());
        assertThat(token.find()).as("a token on %s", page).isTrue();
        return line.post(action, "application/x-www-form-urlencoded", fields + "_csrf=" + token.group(1));
    }

    private void apply(JsonNode reply) {
        syncId = reply.get("syncId").asInt();
        clientId = reply.path("clientId").asInt();
        for (JsonNode change : reply.path("changes")) {
            int node = change.get("node").asInt();
            int feature = change.path("feat").asInt(-1);
            if (change.get("type").asText().equals("detach")) {
                nodes.remove(node);
            } else if (feature == CHILDREN) {
                change.path("addNodes").forEach(child -> parents.put(child.asInt(), node));
            } else if (feature == ELEMENT || feature == ATTRIBUTES || feature == TEXT) {
                nodes.computeIfAbsent(node, _node -> new HashMap<>(4))
                        .put(
                                change.path("key").asText().intern(),
                                change.path("value").asText());
            }
        }
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("The server answered " + json, e);
        }
    }
}
