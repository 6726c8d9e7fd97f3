package org.fincase.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.fincase.storage.FaultyDisk.State;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.TransactionException;

/** The H2 file on a disk that fills and fails. */
class EmbeddedStoreTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final AtomicInteger copies = new AtomicInteger();
    private DataFolder folder;
    private EmbeddedStore store;
    private Database database;

    @BeforeEach
    void open(@TempDir Path path) throws SQLException {
        folder = new DataFolder(path);
        HikariConfig settings = new HikariConfig();
        settings.setJdbcUrl(FaultyDisk.under(folder.url("site")));
        settings.setConnectionTimeout(5_000);
        store = new EmbeddedStore(settings);
        database = new Database(store);
        run("create table note (id integer primary key, words varchar)");
    }

    @AfterEach
    void close() throws SQLException {
        FaultyDisk.state = State.SOUND;
        store.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"FULL", "SYNC_FAILS"})
    void aWriteThatMissesTheDiskIsNotAcknowledgedAndSavingResumesWithTheDisk(State fault) {
        save(1);
        FaultyDisk.state = fault;
        for (int again = 0; again < 3; again++) {
            assertThatThrownBy(() -> save(2)).isInstanceOfAny(DataAccessException.class, TransactionException.class);
        }

        FaultyDisk.state = State.SOUND;
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> notes(database.sql()).contains(1));
        assertThat(notes(database.sql())).as("only what is on disk is shown").isEqualTo(notesAfterACrash());
        save(3);
        assertThat(notesAfterACrash()).contains(1, 3);
    }

    @Test
    void nothingAcknowledgedIsLostWhileTheDiskComesAndGoesUnderManyWriters() {
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger refused = new AtomicInteger();
        AtomicBoolean going = new AtomicBoolean(true);
        Runnable writer = () -> {
            while (going.get()) {
                int id = next.incrementAndGet();
                try {
                    save(id);
                    acknowledged.add(id);
                } catch (DataAccessException | TransactionException notSaved) {
                    refused.incrementAndGet();
                }
                LockSupport.parkNanos(5_000_000);
            }
        };
        List<CompletableFuture<Void>> writers = Stream.generate(
                        () -> CompletableFuture.runAsync(writer, job -> new Thread(job).start()))
                .limit(12)
                .toList();
        try {
            for (State state : List.of(State.SOUND, State.FULL, State.SOUND, State.SYNC_FAILS, State.SOUND)) {
                FaultyDisk.state = state;
                int enough = 30 + (state == State.SOUND ? acknowledged.size() : refused.get());
                await().atMost(PATIENCE)
                        .until(() -> (state == State.SOUND ? acknowledged.size() : refused.get()) > enough);
            }
        } finally {
            going.set(false);
            writers.forEach(CompletableFuture::join);
        }
        assertThat(notesAfterACrash()).containsAll(acknowledged);
    }

    /** Left to itself, H2 would save twice a second, and again for the other writer. */
    @Test
    void nothingIsSavedInTheMiddleOfATransaction() {
        CompletableFuture<Void> other = database.write(() -> {
            int writes = FaultyDisk.WRITES.get();
            database.sql().sql("insert into note values (7, '')").update();
            CompletableFuture<Void> waiting = CompletableFuture.runAsync(() -> save(8), job -> new Thread(job).start());
            await().during(Duration.ofSeconds(2))
                    .atMost(PATIENCE)
                    .until(() -> FaultyDisk.WRITES.get() == writes && !waiting.isDone());
            return waiting;
        });
        other.join();
        assertThat(notesAfterACrash()).containsExactly(7, 8);
    }

    @Test
    void deadSpaceIsTakenBackWhenWritingHasStoppedAndAtShutdown() throws SQLException, IOException {
        save(1);
        swell();
        store.compactIfQuiet();
        assertThat(Files.size(folder.file("site"))).isGreaterThan(EmbeddedStore.SLACK_BYTES);
        store.compactIfQuiet();
        assertThat(Files.size(folder.file("site"))).isLessThan(2 << 20);

        save(2);
        swell();
        store.close();
        assertThat(Files.size(folder.file("site"))).isLessThan(2 << 20);
        assertThat(notesAfterACrash()).containsExactly(1, 2);
    }

    private void swell() {
        for (int round = 0; round < 40; round++) {
            run("update note set words = repeat('" + round % 10 + "', 1000000) where id = 1");
        }
    }

    private void run(String sql) {
        database.run(() -> database.sql().sql(sql).update());
    }

    private void save(int id) {
        run("insert into note values (" + id + ", 'typed')");
    }

    /** From a copy of the file as it is now, which is what a killed process leaves. */
    private List<Integer> notesAfterACrash() {
        String copy = "copy" + copies.incrementAndGet();
        try {
            Files.copy(folder.file("site"), folder.file(copy));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return notes(JdbcClient.create(new DriverManagerDataSource(folder.url(copy))));
    }

    private static List<Integer> notes(JdbcClient sql) {
        return sql.sql("select id from note order by id").query(Integer.class).list();
    }
}
