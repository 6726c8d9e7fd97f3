package org.fincase.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The program in a process of its own on a loopback port: the packaged jar that {@code -Dfincase.jar} names, or else
 * the classes on {@code -Dfincase.classpath}.
 */
public final class Site implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final List<String> program;
    private final int port;
    private final List<String> settings;
    private Process process;
    private Path log;

    /** Starts it, with its data in a folder inside the given one, and waits until it serves. */
    public Site(Path folder, String... settings) {
        this(folder, command(), settings);
    }

    public Site(Path folder, List<String> program, String... settings) {
        this.program = List.copyOf(program);
        this.folder = folder;
        this.port = freePort();
        this.settings = List.of(settings);
        start();
    }

    /** The command that runs the program, up to its arguments. */
    public static List<String> command() {
        String jar = System.getProperty("fincase.jar");
        List<String> command =
                new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"));
        command.addAll(
                jar == null
                        ? List.of("-cp", System.getProperty("fincase.classpath"), "org.fincase.FinCase")
                        : List.of("-jar", jar));
        return command;
    }

    public void start() {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of("--server.port=" + port, "--server.address=127.0.0.1", "--fincase.data=" + data()));
        command.addAll(settings);
        try {
            log = Files.createTempFile(folder, "server", ".log");
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        printed("FinCase is running at (\\S+)");
    }

    /** Waits for the server to print something, and returns the pattern's first group. */
    public String printed(String pattern) {
        long giveUp = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (true) {
                boolean alive = process.isAlive();
                Matcher found = Pattern.compile(pattern).matcher(output());
                if (found.find()) {
                    return found.group(1);
                }
                if (!alive || System.nanoTime() > giveUp) {
                    kill();
                    throw new IllegalStateException("The server did not print " + pattern + ":\n" + output());
                }
                Thread.sleep(100);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url(String route) {
        return "http://127.0.0.1:" + port + "/" + route;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public Path data() {
        return folder.resolve("data");
    }

    /** As {@code kill -9} does: the process gets no chance to save anything. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
