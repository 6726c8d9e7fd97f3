package org.fincase.web.account;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;

/** A browser without a screen, for one site: it keeps cookies, and follows no redirect by itself. */
final class Caller {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Map<String, String> cookies = new HashMap<>();
    private final String site;
    private final String[] headers;

    Caller(String site, String... headers) {
        this.site = site;
        this.headers = headers;
    }

    HttpResponse<String> get(String route) {
        return send(HttpRequest.newBuilder(URI.create(site).resolve(route)));
    }

    HttpResponse<String> signIn(String login, String password) {
        String token =
                Jsoup.parse(get("login").body()).select("meta[name=_csrf]").attr("content");
        return post("login", "username=" + encode(login) + "&password=" + encode(password) + "&_csrf=" + encode(token));
    }

    HttpResponse<String> post(String route, String form) {
        return send(HttpRequest.newBuilder(URI.create(site + route))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    boolean isSignedIn() {
        return get("account").statusCode() == 200;
    }

    String cookie(String name) {
        return cookies.get(name);
    }

    static String target(HttpResponse<String> redirect) {
        return redirect.headers().firstValue("Location").orElseThrow();
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        if (headers.length > 0) {
            request.headers(headers);
        }
        request.header("Accept", "text/html,*/*").header("Cookie", String.join("; ", cookies.values()));
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                cookies.put(cookie.split("=", 2)[0], cookie.split(";", 2)[0]);
            }
            return response;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
