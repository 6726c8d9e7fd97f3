package org.fincase.web.work;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import elemental.json.Json;
import java.time.Duration;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Collecting;
import org.fincase.classroom.Allowance;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Extensions;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Library;
import org.fincase.testing.Classes;
import org.fincase.testing.ViewTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class WorkViewsTest extends ViewTest {
    @Autowired
    private Classes classes;

    @Autowired
    private Answering answering;

    @Autowired
    private Collecting collecting;

    @Autowired
    private Extensions extensions;

    private Course course;
    private Person student;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReceiptTakesTheExamsPlaceWhenTimeRunsOut(boolean collectedAlready) {
        sit(Rules.EXAM);
        clock.advance(Duration.ofMinutes(60));
        if (collectedAlready) {
            collecting.collectTimedOut();
        }

        countdownEnds();

        assertThat(text()).contains("Time ran out on", "when your lecturer releases them");
        assertThat(_find(WorkPanel.class)).isEmpty();
        press("See my work");
        assertThat(text()).contains("Time ran out on", "68,125 đ").doesNotContain("Correct");
    }

    @Test
    void aTimedHomeworkShowsItsResultAfterTheReceipt() {
        sit(Rules.HOMEWORK.with(rules -> rules.timeLimitMinutes = 20));
        clock.advance(Duration.ofMinutes(20));

        countdownEnds();
        press("See my work");

        assertThat(text()).contains("Time ran out on", "Your result");
    }

    @Test
    void extraTimeThatWasGivenMeanwhileKeepsTheExamOpen() {
        Assignment exam = sit(Rules.EXAM);
        extensions.grantToStudent(
                classes.lecturerOf(course), exam.id(), student.id(), new Allowance(Schedule.ALWAYS, 10), "");
        clock.advance(Duration.ofMinutes(60));

        countdownEnds();

        assertThat(countdown().getAttribute("seconds")).isEqualTo("600.0");
    }

    @Test
    void anExamThatIsHandedInEarlySaysSo() {
        sit(Rules.EXAM);

        press("Hand in");
        press("Hand in now");

        assertThat(text()).contains("Handed in").doesNotContain("Time ran out");
    }

    @Test
    void aVisitorKeepsOnlyTheirLastFewExercises() {
        List<String> ids = Library.bundled().ids().subList(0, VisitorWork.MAX_EXERCISES + 1);

        ids.forEach(id -> open("practice/" + id));

        assertThat(ids)
                .filteredOn(id -> VisitorWork.ofSession().find(id).isPresent())
                .isEqualTo(ids.subList(1, ids.size()));
    }

    private Assignment sit(Rules rules) {
        course = classes.course(classes.lecturer());
        student = classes.student(course);
        Schedule today = new Schedule(null, null, clock.instant().plus(Duration.ofDays(1)));
        Assignment assignment = classes.assignment(course, rules, today, "bank-ddm");
        signIn(student);
        open("work/" + assignment.id());
        press("Start");
        WorkPanel page = _get(WorkPanel.class);
        page.show(answering.answer(student, page.work(), "price", List.of("68125")));
        return assignment;
    }

    private static void press(String label) {
        _get(Button.class, button -> button.withText(label)).click();
    }

    private static Element countdown() {
        return _get(ProgressLine.class)
                .getElement()
                .getChildren()
                .filter(child -> child.getTag().equals("fc-countdown"))
                .findFirst()
                .orElseThrow();
    }

    private static void countdownEnds() {
        Element countdown = countdown();
        countdown
                .getNode()
                .getFeature(ElementListenerMap.class)
                .fireEvent(new DomEvent(countdown, "time-up", Json.createObject()));
    }
}
