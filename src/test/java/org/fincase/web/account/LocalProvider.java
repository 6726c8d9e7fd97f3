package org.fincase.web.account;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.web.util.UriComponentsBuilder;

/** The least that an OpenID Connect provider must be, on a loopback port. Its login page is {@link #approve}. */
final class LocalProvider implements AutoCloseable {
    private final HttpServer server;
    private final RSAKey key;
    private volatile String idToken = "";

    LocalProvider() {
        try {
            key = new RSAKeyGenerator(2048).keyID("key").generate();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JOSEException e) {
            throw new IllegalStateException(e);
        }
        serve(
                "/.well-known/openid-configuration",
                () -> Map.of(
                        "issuer", issuer(),
                        "authorization_endpoint", issuer() + "/authorize",
                        "token_endpoint", issuer() + "/token",
                        "jwks_uri", issuer() + "/keys",
                        "subject_types_supported", List.of("public")));
        serve("/authorize", Map::of);
        serve("/keys", () -> new JWKSet(key).toJSONObject());
        serve("/token", () -> Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken));
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Vouches for someone in answer to an authorization request, and returns the query to take back to the site. */
    String approve(String request, String subject, String email, String audience) {
        Map<String, String> query = UriComponentsBuilder.fromUriString(request)
                .build()
                .getQueryParams()
                .toSingleValueMap();
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
                new JWTClaimsSet.Builder()
                        .issuer(issuer())
                        .audience(audience)
                        .subject(subject)
                        .claim("nonce", query.get("nonce"))
                        .claim("name", "Student " + subject)
                        .claim("email", email)
                        .claim("iat", Instant.now().getEpochSecond())
                        .claim("exp", Instant.now().plusSeconds(300).getEpochSecond())
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        idToken = token.serialize();
        return "?code=once&state=" + query.get("state");
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, Supplier<Map<String, Object>> json) {
        server.createContext(path, exchange -> {
            byte[] body = JSONObjectUtils.toJSONString(json.get()).getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }
}
