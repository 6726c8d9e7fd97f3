package org.fincase.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.fincase.storage.Backup.Reason;
import org.fincase.storage.Installation.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What must hold on both databases. */
class StorageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aWriteIsWholeOrNothingAndAnyTextCanBeStored(Engine engine) {
        try (Installation site = new Installation(engine, folder).start()) {
            assertThatThrownBy(() -> site.database.run(() -> {
                        site.addPerson("Student 01");
                        throw new IllegalStateException("part-way");
                    }))
                    .hasMessage("part-way");
            String pasted = "Đỗ\0 " + Character.highSurrogate(0x1F4C8) + " 📈";
            site.addPerson(pasted);

            assertThat(site.people()).containsExactly("Đỗ\uFFFD \uFFFD 📈");
            assertThat(site.database
                            .sql()
                            .sql("select count(*) from person where name in (:names)")
                            .params(Map.of("names", List.of(pasted)))
                            .query(Integer.class)
                            .single())
                    .isOne();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBackupIsOfOneMomentWhileOthersWrite(Engine engine) {
        Path backup;
        AtomicInteger writes = new AtomicInteger();
        int before;
        try (Installation site = new Installation(engine, folder.resolve("busy")).start()) {
            AtomicBoolean going = new AtomicBoolean(true);
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                while (going.get()) {
                    addRows(site, writes.get());
                    writes.incrementAndGet();
                }
            });
            await().atMost(Duration.ofMinutes(1)).until(() -> writes.get() > 20);
            before = writes.get();
            backup = site.backups.take(Reason.MANUAL).file();
            going.set(false);
            writer.join();
        }
        try (Installation copy = new Installation(engine, folder.resolve("copy"))) {
            assertThat(copy.restore(backup).err()).isEmpty();
            JdbcClient sql = copy.start().database.sql();
            int people = copy.people().size();
            assertThat(people).isBetween(before, writes.get());
            assertThat(sql.sql("select 1 from wrong_guess").query().listOfRows())
                    .hasSize(people);
            assertThat(sql.sql("select 1 from access_link").query().listOfRows())
                    .hasSize(people);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOlderDatabaseIsBackedUpAndUpgradedAndThatBackupCanBeRestored(Engine engine) {
        Backup before;
        try (Installation site = new Installation(engine, folder.resolve("old"))) {
            new Schema(site.direct()).createAsOf("1");
            new JdbcTemplate(site.direct())
                    .update("insert into person (name, role, created_at) values ('Student 01', 'STUDENT', now())");
            site.start().close();
            assertThat(site.start().backups.list()).extracting(Backup::reason).containsExactly(Reason.UPGRADE);
            before = site.backups.list().get(0);
        }
        assertThat(new BackupFile(before.file()).checkedSchemaVersion()).isEqualTo("1");
        try (Installation copy = new Installation(engine, folder.resolve("copy"))) {
            assertThat(copy.restore(before.file()).out()).contains("1 row of 3 tables");
            copy.start().addPerson("Student 02");
            assertThat(copy.people()).containsExactly("Student 01", "Student 02");
            assertThat(copy.database.sql().sql("select * from attempt").query().listOfRows())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNewerDatabaseIsRefused(Engine engine) {
        try (Installation site = new Installation(engine, folder)) {
            site.start().close();
            new JdbcTemplate(site.direct()).update("""
                    insert into "flyway_schema_history" ("installed_rank", "version", "description", "type", "script",
                        "installed_by", "execution_time", "success")
                    values (9000, '9000', 'later', 'SQL', 'V9000__later.sql', 'test', 1, true)""");
            assertRefused("storage.database.newer", site::start);
        }
    }

    @Test
    void aBackupIsTakenEachDayAndOnlyTheNewestOfItsKindAreKept() throws IOException {
        try (Installation site = new Installation(Engine.H2, folder).start()) {
            site.backups.take(Reason.MANUAL);
            Path other = Files.writeString(folder.resolve("backups/notes.txt"), "not a backup");
            for (int halfDay = 0; halfDay < 10; halfDay++) {
                site.backups.takeDailyIfDue();
                site.clock.advance(Duration.ofHours(12));
            }
            assertThat(site.backups.list())
                    .extracting(Backup::name)
                    .containsExactly(
                            "fincase-2027-03-05-020000-daily.backup",
                            "fincase-2027-03-04-020000-daily.backup",
                            "fincase-2027-03-03-020000-daily.backup",
                            "fincase-2027-03-01-020000-manual.backup");
            assertThat(other).exists();
        }
    }

    @Test
    void aFailedBackupIsRememberedUntilOneSucceeds() throws IOException {
        try (Installation site = new Installation(Engine.H2, folder).start()) {
            Path inTheWay = Files.createFile(folder.resolve("backups"));
            assertRefused("storage.backup.failed", site.backups::takeDailyIfDue);
            assertThat(site.backups.failure()).isPresent();

            Files.delete(inTheWay);
            site.backups.takeDailyIfDue();
            assertThat(site.backups.failure()).isEmpty();
        }
    }

    @Test
    void aFolderThatIsTakenUnwritableOrDamagedIsRefused() throws IOException {
        try (Installation first = new Installation(Engine.H2, folder).start();
                Installation second = new Installation(Engine.H2, folder)) {
            assertRefused("storage.folder.in-use", second::start);
            first.addPerson("Student 01");
        }
        Path file = Files.writeString(folder.resolve("fincase.mv.db"), "not a database\n".repeat(2_000));
        try (Installation underAFile = new Installation(Engine.H2, file.resolve("data"));
                Installation damaged = new Installation(Engine.H2, folder)) {
            assertRefused("storage.folder.unwritable", underAFile::start);
            assertRefused("storage.database.unreadable", damaged::start);
        }
        assertThat(file).content().startsWith("not a database");
    }

    /** Rows in tables that a backup reads early and late, in one transaction. */
    private static void addRows(Installation site, int number) {
        JdbcClient sql = site.database.sql();
        site.database.run(() -> {
            site.addPerson("Student " + number);
            sql.sql("insert into access_link (token_hash, expires_at) values (?, now())")
                    .param("token " + number)
                    .update();
            sql.sql("insert into wrong_guess (subject, origin, guessed_at) values ('', '', now())")
                    .update();
        });
    }
}
