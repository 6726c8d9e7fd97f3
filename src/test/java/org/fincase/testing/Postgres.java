package org.fincase.testing;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.lang3.SystemUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * One real PostgreSQL on loopback for all tests, from Zonky's binaries. It will not run as root, and Zonky's own launcher
 * then needs user namespaces, which containers often forbid; so under root this runs it as "nobody".
 */
public final class Postgres {
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
    private static Postgres shared;

    private final Path home = Files.createTempDirectory("fincase-postgres");
    private final int port = Site.freePort();
    private int databases;

    private Postgres() throws IOException {
        unpack();
        if (ROOT) {
            run(List.of("chown", "-R", "nobody", home.toString()));
        }
        tool("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-locale", "--no-sync");
        Files.write(
                home.resolve("data/postgresql.conf"),
                List.of("port=" + port, "listen_addresses='127.0.0.1'", "unix_socket_directories=''", "fsync=off"),
                StandardOpenOption.APPEND);
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop();
            FileSystemUtils.deleteRecursively(home.toFile());
        }));
    }

    public static synchronized Postgres shared() {
        try {
            if (shared == null) {
                shared = new Postgres();
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The address of a new, empty database. */
    public synchronized String newDatabase() {
        String name = "test" + ++databases;
        new JdbcTemplate(new DriverManagerDataSource(url("postgres"))).execute("create database " + name);
        return url(name);
    }

    public void start() {
        tool("pg_ctl", "--wait", "--log=" + home.resolve("server.log"), "start");
    }

    /** As a crash does: connections are cut, and nothing is tidied. */
    public void stop() {
        tool("pg_ctl", "--wait", "--mode=immediate", "stop");
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    private void unpack() throws IOException {
        String system = SystemUtils.IS_OS_WINDOWS ? "Windows" : SystemUtils.IS_OS_MAC ? "Darwin" : "Linux";
        String machine = SystemUtils.OS_ARCH.replace("amd64", "x86_64");
        try (InputStream packed = DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine);
                var tar = new TarArchiveInputStream(new XZCompressorInputStream(packed))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = home.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable(true);
                }
            }
        }
    }

    private void tool(String name, String... args) {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        command.addAll(List.of(home.resolve("bin").resolve(name).toString(), "--pgdata=" + home.resolve("data")));
        command.addAll(List.of(args));
        run(command);
    }

    private void run(List<String> command) {
        try {
            Path log = Files.createTempFile(home, "tool", ".log");
            Process process = new ProcessBuilder(command)
                    .directory(home.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(
                        command + " failed:\n" + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
