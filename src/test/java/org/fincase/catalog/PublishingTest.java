package org.fincase.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.catalog.Authors.INTEREST;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.attempt.Sittings;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.text.Lang;
import org.fincase.web.parts.Markdown;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class PublishingTest extends AppTest {
    @Autowired
    private Classes classes;

    @Autowired
    private Authors authors;

    @Autowired
    private Drafts drafts;

    @Autowired
    private Publishing publishing;

    @Autowired
    private Catalog catalog;

    @Autowired
    private Sittings sittings;

    private Person owner;

    @BeforeEach
    void aLecturer() {
        owner = classes.lecturer();
    }

    @Test
    void aFaultKeepsADraftFromBeingPublished() {
        Draft draft = authors.draft(owner, INTEREST.replace("loan * rate", "loan / (loan - 3000)"));
        assertThat(publishing.publish(owner, draft.id()))
                .extracting(Finding::field)
                .containsExactly("steps[0].formula");
        assertThat(drafts.get(owner, draft.id()).isPublished()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"OWNER, false, false", "LECTURERS, true, false", "EVERYONE, true, true"})
    void isSeenOnlyByItsAudience(Audience audience, boolean colleagues, boolean others) {
        Draft draft = authors.published(owner, INTEREST);
        assertThat(draft.audience()).isEqualTo(Audience.OWNER);
        publishing.share(owner, draft.id(), audience);
        assertSees(owner, draft, true);
        assertSees(classes.administrator(), draft, colleagues);
        assertSees(classes.student(), draft, others);
        assertSees(null, draft, others);
        drafts.delete(owner, draft.id());
        assertSees(owner, draft, false);
        assertThat(catalog.latestVersion(draft.exerciseId())).isEqualTo(draft.version());
    }

    @Test
    void nobodyElseCanTouchADraft() {
        Draft draft = authors.published(owner, INTEREST);
        for (Person other : List.of(classes.lecturer(), classes.administrator(), classes.student())) {
            Stream.<Runnable>of(
                            () -> drafts.get(other, draft.id()),
                            () -> drafts.pack(other, draft.id()),
                            () -> drafts.delete(other, draft.id()),
                            () -> authors.rewrite(other, draft, "title: Mine"),
                            () -> publishing.publish(other, draft.id()),
                            () -> publishing.editions(other, draft.id()),
                            () -> publishing.share(other, draft.id(), Audience.EVERYONE))
                    .forEach(action -> assertRefused("catalog.not-yours", action));
            assertRefused("exercise.unknown", () -> drafts.copy(other, draft.exerciseId(), Lang.EN));
        }
        assertRefused("catalog.not-shared", () -> drafts.correction(classes.lecturer(), draft.version()));
        assertRefused("catalog.lecturers-only", () -> drafts.copy(classes.student(), "bank-ddm", Lang.EN));
    }

    @Test
    void aNewVersionLeavesARunningAttemptAlone() {
        Draft first = authors.published(owner, INTEREST);
        Course course = classes.course(owner);
        Person student = classes.student(course);
        long assignment = classes.assignment(course, Rules.PRACTICE, Schedule.ALWAYS, first.exerciseId())
                .id();
        sittings.enter(student, assignment, "phone", "");
        Variant seen = sittings.open(student, assignment, 0, "phone").variant();

        Draft edited = authors.rewrite(owner, first, INTEREST.replace("loan * rate", "loan * rate * 2"));
        assertThat(catalog.current(owner, first.exerciseId()).version()).isEqualTo(first.version());
        clock.advance(Duration.ofMinutes(1));
        Draft second = authors.publish(owner, edited);

        assertThat(second.exerciseId()).isEqualTo(first.exerciseId()).startsWith("simple-interest-");
        assertThat(catalog.latestVersion(first.exerciseId()))
                .isEqualTo(second.version())
                .isNotEqualTo(first.version());
        assertThat(sittings.open(student, assignment, 0, "phone").variant().value("interest"))
                .isEqualTo(seen.value("interest"));
        assertThat(publishing.editions(owner, first.id()))
                .extracting(Edition::version)
                .containsExactly(first.version(), second.version());
        assertThat(authors.publish(owner, publishing.restore(owner, second, first.version()))
                        .version())
                .isEqualTo(first.version());
        assertRefused("catalog.no-version", () -> publishing.restore(owner, second, catalog.latestVersion("bank-ddm")));
    }

    @Test
    void aStaleTabCannotOverwriteNewerWork() {
        Draft seen = authors.draft(owner, INTEREST);
        authors.rewrite(owner, seen, "title: Newer");
        assertRefused("catalog.changed-elsewhere", () -> authors.rewrite(owner, seen, "title: Stale"));
        assertThat(drafts.get(owner, seen.id()).manuscript().read(ExerciseFiles.MAIN))
                .isEqualTo("title: Newer");
    }

    @Test
    void aCopyGoesThroughAZipToAColleagueAndKeepsItsKeys() {
        Draft copy = authors.publish(owner, drafts.copy(owner, "fpt-cost-of-equity", Lang.EN));
        assertThat(catalog.copiesOf(owner, "fpt-cost-of-equity"))
                .extracting(Exercise::id)
                .containsExactly(copy.exerciseId());
        Exercise imported = drafts.unpack(classes.lecturer(), drafts.pack(owner, copy.id()))
                .examine()
                .sound();
        assertThat(imported.title().vi()).endsWith("(bản sao)");
        assertThat(Variant.of(imported, 9).value("cost_direct"))
                .isEqualTo(Variant.of(Library.bundled().get("fpt-cost-of-equity"), 9)
                        .value("cost_direct"));
    }

    @Test
    void aCopysStoryLosesItsHardWrapsAndReadsTheSame() {
        String original = Library.bundled().get("bank-ddm").story().en();
        String copied =
                drafts.copy(owner, "bank-ddm", Lang.EN).manuscript().story().en();
        assertThat(copied.lines().count()).isLessThan(original.lines().count());
        assertThat(Markdown.html(copied)).isEqualToNormalizingWhitespace(Markdown.html(original));
    }

    private void assertSees(Person who, Draft draft, boolean sees) {
        assertThat(catalog.visibleTo(who).stream().anyMatch(one -> one.id().equals(draft.exerciseId())))
                .isEqualTo(sees);
        if (sees) {
            assertThat(catalog.current(who, draft.exerciseId()).version()).isEqualTo(draft.version());
        } else {
            assertRefused("exercise.unknown", () -> catalog.current(who, draft.exerciseId()));
        }
    }
}
