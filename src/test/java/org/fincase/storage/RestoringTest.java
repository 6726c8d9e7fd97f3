package org.fincase.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fincase.account.Person;
import org.fincase.account.SignIns;
import org.fincase.account.SiteBackups;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.gradebook.Exports;
import org.fincase.gradebook.Gradebooks;
import org.fincase.marking.AnswerKey;
import org.fincase.storage.Installation.Engine;
import org.fincase.testing.Classes;
import org.fincase.testing.Cli;
import org.fincase.testing.Postgres;
import org.fincase.testing.Services;
import org.fincase.testing.TestClock;
import org.fincase.text.Lang;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class with marks, taken through {@code restore} and {@code move}. */
class RestoringTest {
    private static final TestClock CLOCK = new TestClock();

    @TempDir
    static Path original;

    @TempDir
    Path folder;

    static Course course;
    static Person lecturer;
    static Assignment homework;
    static List<Person> students;
    static String gradebook;
    static Path backup;

    @BeforeAll
    static void teachAClass() {
        try (Services site = new Services(original, "", CLOCK)) {
            Classes classes = site.get(Classes.class);
            lecturer = classes.lecturer();
            course = classes.course(lecturer);
            students = classes.students(course, 4);
            homework = classes.assignment(course, Rules.HOMEWORK, new Schedule(null, null, null), "bank-ddm");
            answer(site, students.get(0), "dividends", "next_dividend", "price");
            answer(site, students.get(1), "dividends");
            gradebook = gradebook(site);

            SiteBackups backups = site.get(SiteBackups.class);
            Person administrator = classes.administrator();
            Backup taken = backups.takeNow(administrator);
            backup = backups.find(administrator, taken.name()).file();
            assertRefused("account.admin.only", () -> backups.find(lecturer, taken.name()));
            assertRefused("account.admin.only", () -> backups.takeNow(lecturer));
            assertRefused("account.admin.only", () -> backups.overview(students.get(0)));
            assertRefused("storage.backup.gone", () -> backups.find(administrator, "../fincase.mv.db"));
        }
    }

    @Test
    void aRestoredSiteHasTheSameGradebookAndWhatItReplacedIsKept() throws IOException {
        try (Installation other = new Installation(Engine.H2, folder).start()) {
            other.addPerson("Student 99");
            assertThat(other.restore(backup).err()).startsWith("Another FinCase is using the data folder");
        }
        byte[] replaced = Files.readAllBytes(folder.resolve("fincase.mv.db"));

        Cli restore = Cli.run("restore", backup.toString(), "--fincase.data=" + folder);

        assertThat(restore.status()).as(restore.err()).isZero();
        String kept = restore.out().replaceFirst("(?s).*is kept as (.+\\.mv\\.db).*", "$1");
        assertThat(Path.of(kept)).hasBinaryContent(replaced);
        assertGoesOn("");
    }

    @Test
    void aMovedSiteHasTheSameGradebookOnPostgresAndIsNeverMovedOverAnother() {
        String url = Postgres.shared().newDatabase();
        String[] move = {"move", "--fincase.data=" + original, "--spring.datasource.url=" + url};

        assertThat(Cli.run(move).out()).startsWith("Copied and checked");
        assertThat(Cli.run(move).err()).startsWith("The PostgreSQL database already has tables");
        assertGoesOn(url);
        assertThat(Cli.run("move", "--fincase.data=" + folder, move[2]).err())
                .startsWith("There is no FinCase database");
        assertThat(Cli.run("move", move[1]).err()).contains("jdbc:postgresql://HOST/NAME");
    }

    @Test
    void aDamagedOrNewerBackupIsRefusedAndChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        Path lacksATable = edited(text -> text.substring(0, text.lastIndexOf("{\"table\"")));
        List<Path> damaged = List.of(
                file(new byte[0]),
                file("Student,Mark".getBytes(UTF_8)),
                file(Arrays.copyOf(whole, whole.length - 5)),
                file(flipped),
                edited(text -> "{}"),
                edited(text -> text.replace("\"password_hash\"", "\"password\"")),
                edited(text -> text.replace("2027-03-01T", "March ")),
                lacksATable);
        List<Path> newer = List.of(
                edited(text -> text.replaceFirst("\"schema\":\"\\d+", "\"schema\":\"9000")),
                edited(text -> text.replaceFirst("\"fincase_backup\":1", "\"fincase_backup\":2")));

        try (Installation site = new Installation(Engine.H2, folder.resolve("site"))) {
            site.start().addPerson("Student 99");
            site.close();
            damaged.forEach(file -> assertRefusal(site.restore(file), "is damaged, or is not a FinCase backup"));
            newer.forEach(file -> assertRefusal(site.restore(file), "written by a newer FinCase"));
            assertRefusal(site.restore(folder.resolve("missing")), "There is no file");
            try (Stream<Path> files = Files.list(site.folder.path())) {
                assertThat(files.map(file -> file.getFileName().toString()))
                        .containsExactlyInAnyOrder("fincase.mv.db", "fincase.lock");
            }
            assertThat(site.start().people()).containsExactly("Student 99");
        }
        try (Installation site = new Installation(Engine.POSTGRESQL, folder.resolve("node"))) {
            assertRefusal(site.restore(lacksATable), "is damaged");
            assertThat(site.restore(backup).status()).as("it was left empty").isZero();
        }
    }

    /** The marks and passwords are as they were, and new work gets new ids. */
    private void assertGoesOn(String url) {
        try (Services site = new Services(folder, url, CLOCK)) {
            assertThat(gradebook(site)).isEqualTo(gradebook);
            assertThat(site.get(SignIns.class).withPassword(lecturer.login(), Classes.PASSWORD, "office", ""))
                    .isPresent();
            answer(site, students.get(2), "price");
            assertThat(gradebook(site)).isNotEqualTo(gradebook);
        }
    }

    private static void assertRefusal(Cli run, String words) {
        assertThat(run.err()).contains(words).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
    }

    private static void answer(Services site, Person student, String... steps) {
        site.get(Sittings.class).enter(student, homework.id(), "laptop", "");
        Work work = site.get(Sittings.class).open(student, homework.id(), 0, "laptop");
        for (String step : steps) {
            work = site.get(Answering.class)
                    .answer(student, work, step, AnswerKey.cells(work.variant(), step, Lang.VI));
        }
    }

    private static String gradebook(Services site) {
        return new String(Exports.csv(site.get(Gradebooks.class).ofClass(lecturer, course.id()), Lang.EN), UTF_8);
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(Files.createTempFile(folder, "copy", ".backup"), content);
    }

    private Path edited(UnaryOperator<String> edit) throws IOException {
        Path copy = file(new byte[0]);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(backup));
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(copy))) {
            out.write(edit.apply(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
        }
        return copy;
    }
}
