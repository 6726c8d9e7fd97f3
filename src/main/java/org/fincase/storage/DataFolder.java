package org.fincase.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The folder that holds the H2 file. One process at a time may claim it, until it closes this or dies. */
final class DataFolder implements AutoCloseable {
    static final String DATABASE = "fincase";

    private final Path path;
    private @Nullable FileChannel claim;

    DataFolder(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    Path path() {
        return path;
    }

    Path file(String database) {
        return path.resolve(database + ".mv.db");
    }

    /**
     * H2's own trace file is off: it would grow for ever, and hold what people typed. Its cache may take an eighth of
     * the heap, since its default of 16 MB cannot hold a large class's gradebook.
     */
    String url(String database) {
        long cacheKilobytes = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20) >> 10;
        return "jdbc:h2:file:" + path.resolve(database)
                + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;QUERY_CACHE_SIZE=128;TRACE_LEVEL_FILE=0"
                + ";CACHE_SIZE=" + cacheKilobytes;
    }

    void create() {
        try {
            Files.createDirectories(path);
        } catch (IOException fault) {
            throw unwritable(path, fault);
        }
    }

    void claim() {
        if (path.toString().contains(";")) {
            throw Refusal.of("storage.folder.semicolon", path.toString());
        }
        create();
        try {
            claim = FileChannel.open(path.resolve("fincase.lock"), CREATE, WRITE);
            if (!isFree(claim)) {
                close();
                throw Refusal.of("storage.folder.in-use", path.toString());
            }
        } catch (IOException fault) {
            throw unwritable(path, fault);
        }
        // H2 would open such a file for reading only, and say nothing.
        Path file = file(DATABASE);
        try {
            if (Files.exists(file)) {
                FileChannel.open(file, WRITE).close();
            }
        } catch (IOException fault) {
            throw unwritable(file, fault);
        }
    }

    @Override
    public void close() throws IOException {
        if (claim != null) {
            claim.close();
        }
    }

    private static boolean isFree(FileChannel lockFile) throws IOException {
        try {
            return lockFile.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static Refusal unwritable(Path what, IOException fault) {
        return Refusal.of(
                "storage.folder.unwritable", what.toString(), System.getProperty("user.name"), Faults.cause(fault));
    }
}
