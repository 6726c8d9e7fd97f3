package org.fincase.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/**
 * One browser's HTTP connection to a loopback port, with its cookies. It is a bare socket so that every byte can be
 * counted, nothing is ever sent twice, and the client takes little of the processor that it shares with the server.
 */
final class Line implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Well before the server would drop it. */
    private static final Duration LONGEST_IDLE = Duration.ofSeconds(30);

    /** @param bytes both ways, headers included */
    record Reply(int status, Map<String, String> headers, String body, int bytes) {}

    private final int port;
    private final String language;
    private final Map<String, String> cookies = new HashMap<>();
    private Socket socket;
    private InputStream in;
    private long lastUsed;
    private int bytes;

    Line(int port, String language) {
        this.port = port;
        this.language = language;
    }

    Reply get(String route) {
        return send("GET", route, "Accept: text/html,*/*\r\n", new byte[0]);
    }

    Reply post(String route, String type, String body) {
        byte[] content = body.getBytes(UTF_8);
        String headers = "Accept: */*\r\nContent-Type: " + type + "\r\nContent-Length: " + content.length + "\r\n";
        return send("POST", route, headers, content);
    }

    @Override
    public void close() {
        try {
            if (socket != null) {
                socket.close();
            }
            socket = null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reply send(String method, String route, String headers, byte[] content) {
        String head = method + " /" + route + " HTTP/1.1\r\nHost: 127.0.0.1:" + port
                + "\r\nAccept-Encoding: gzip\r\nAccept-Language: " + language
                + "\r\nCookie: " + String.join("; ", cookies.values()) + "\r\n" + headers + "\r\n";
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        request.writeBytes(head.getBytes(ISO_8859_1));
        request.writeBytes(content);
        bytes = request.size();
        try {
            connect();
            request.writeTo(socket.getOutputStream());
            return reply();
        } catch (IOException e) {
            close();
            throw new UncheckedIOException(e);
        }
    }

    private void connect() throws IOException {
        if (socket == null || System.nanoTime() - lastUsed > LONGEST_IDLE.toNanos()) {
            close();
            socket = new Socket(InetAddress.getLoopbackAddress(), port);
            socket.setTcpNoDelay(true);
            socket.setSoTimeout((int) PATIENCE.toMillis());
            in = new BufferedInputStream(socket.getInputStream());
        }
        lastUsed = System.nanoTime();
    }

    private Reply reply() throws IOException {
        int status = Integer.parseInt(line().split(" ", 3)[1]);
        Map<String, String> headers = new HashMap<>();
        for (String header = line(); !header.isEmpty(); header = line()) {
            String[] parts = header.split(":", 2);
            String value = parts[1].strip();
            headers.put(parts[0].toLowerCase(Locale.ROOT), value);
            if (parts[0].equalsIgnoreCase("Set-Cookie")) {
                cookies.put(value.split("=", 2)[0], value.split(";", 2)[0]);
            }
        }
        byte[] body = headers.containsKey("transfer-encoding")
                ? chunks()
                : read(Integer.parseInt(headers.getOrDefault("content-length", "0")));
        if ("gzip".equals(headers.get("content-encoding"))) {
            try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(body))) {
                body = plain.readAllBytes();
            }
        }
        if ("close".equals(headers.get("connection"))) {
            close();
        }
        return new Reply(status, headers, new String(body, UTF_8), bytes);
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int size;
        do {
            size = Integer.parseInt(line(), 16);
            body.writeBytes(read(size));
            line();
        } while (size > 0);
        return body.toByteArray();
    }

    private byte[] read(int size) throws IOException {
        byte[] read = in.readNBytes(size);
        if (read.length < size) {
            throw new EOFException();
        }
        bytes += size;
        return read;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        bytes += line.length() + 1;
        return line.toString().strip();
    }
}
