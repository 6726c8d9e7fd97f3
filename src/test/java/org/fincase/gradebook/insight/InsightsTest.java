package org.fincase.gradebook.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Student;
import org.fincase.gradebook.GradedCourse;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class InsightsTest extends GradedCourse {
    @Autowired
    private Insights insights;

    @Autowired
    private LiveProgress progress;

    @Test
    void aStudentWhoTookNewNumbersHasStillStarted() {
        Assignment practice = assign(Rules.PRACTICE);
        work(student, practice, "interest=200");

        sittings.newNumbers(student, practice.id(), 0, "laptop");

        assertThat(insights.of(lecturer, practice.id()).notStarted()).isEmpty();
    }

    @Test
    void countsFirstTriesHintsAndNamedMistakes() {
        Assignment homework = assign(Rules.HOMEWORK);
        List<Person> others = classes.students(course, 9);
        answering.hint(student, work(student, homework, "interest=what", "interest=16.67"), "interest");
        handIn(student, homework, "interest=200", "owed=1");
        others.subList(0, 3).forEach(weak -> handIn(weak, homework, "interest=16.67", "owed=1"));
        others.subList(3, 4).forEach(fair -> handIn(fair, homework, "interest=200", "owed=1"));
        others.subList(4, 9).forEach(strong -> handIn(strong, homework, "interest=200", "owed=2200"));
        handIn(lecturer, homework, "interest=16.67");

        Insight insight = insights.of(lecturer, homework.id());
        StepInsight interest = insight.exercises().get(0).steps().get(0);
        assertThat(interest)
                .extracting(
                        StepInsight::answered,
                        StepInsight::rightAtFirst,
                        StepInsight::rightInTheEnd,
                        StepInsight::tries,
                        StepInsight::hints)
                .containsExactly(10, 0.6, 0.7, 1.1, 0.1);
        // The phi coefficient of the table 5, 1, 0, 4.
        assertThat(interest.discrimination()).isCloseTo(20 / Math.sqrt(6 * 4 * 5 * 5), within(1e-9));
        StepInsight.Slip commonest = insight.toReteach(1).get(0).slip();
        assertThat(commonest.label().in(Lang.EN)).isEqualTo("took one month");
        assertThat(interest.share(commonest)).isEqualTo(0.4);
        assertThat(insight.distribution().series().get(0).y())
                .containsExactly(3.0, 1.0, 1.0, 0.0, 5.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        assertThat(insight.median()).isEqualTo(3.0);
    }

    @Test
    void saysWhoHasNotStartedAndWhoIsStuck() {
        Assignment homework = classes.assignment(course, Rules.HOMEWORK, Schedule.ALWAYS, draft.exerciseId());
        List<Person> others = classes.students(course, 3);
        work(others.get(0), homework, "interest=1");
        clock.advance(Duration.ofDays(3));
        work(others.get(1), homework, "interest=1", "interest=2", "interest=3");
        work(others.get(2), homework, "interest=1");
        Insight insight = insights.of(lecturer, homework.id());
        assertThat(insight.notStarted()).extracting(Student::id).containsExactly(student.id());
        assertThat(insight.stuck())
                .extracting(stuck -> stuck.student().id(), stuck -> stuck.why().in(Lang.EN))
                .containsExactly(
                        tuple(others.get(0).id(), "Unfinished, with no work for 3 days"),
                        tuple(others.get(1).id(), "3 wrong tries at: Interest"));
    }

    @Test
    void theProjectorShowsNoVerdictOfAnUnreleasedExam() {
        Assignment exam = assign(Rules.EXAM);
        handIn(student, exam, "interest=200");
        work(classes.student(course), exam, "interest=1", "owed= ");
        LiveProgress.Snapshot live = progress.of(lecturer, exam.id());
        assertThat(List.of(live.notStarted(), live.working(), live.finished())).containsExactly(0, 1, 1);
        assertThat(live.parts().get(0).steps())
                .extracting(LiveProgress.StepProgress::answered, LiveProgress.StepProgress::right)
                .startsWith(tuple(2, 0), tuple(0, 0));
        assigning.setReleased(lecturer, exam.id(), true);
        assertThat(progress.of(lecturer, exam.id())
                        .parts()
                        .get(0)
                        .steps()
                        .get(0)
                        .right())
                .isOne();
    }
}
