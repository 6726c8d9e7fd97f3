package org.fincase.web.lab;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import com.vaadin.flow.component.textfield.TextField;
import java.time.Duration;
import org.fincase.account.Person;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.lab.Desk;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.PriceUploads;
import org.fincase.testing.Classes;
import org.fincase.testing.ViewTest;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ClosedLabsTest extends ViewTest {
    private static final String CLOSED = "assignment.embargo.labs";

    @Autowired
    private Classes classes;

    @Autowired
    private Labs labs;

    @Autowired
    private PriceUploads uploads;

    @Test
    void aPageOpenedBeforeAnExamStopsCalculatingDuringIt() {
        Course course = classes.course(classes.lecturer());
        Person student = classes.student(course);
        var opens = clock.instant().plus(Duration.ofHours(1));
        var closes = opens.plus(Duration.ofHours(2));
        classes.assignment(
                course,
                Rules.EXAM.with(rules -> rules.closeLabs = true),
                new Schedule(opens, closes, closes),
                "bank-ddm");
        signIn(student);
        open("labs/projects");
        assertThat(text()).contains("At a discount rate of 10.00%");

        clock.set(opens);
        _setValue(_get(TextField.class, spec -> spec.withLabel("Discount rate")), "14");
        assertThat(text()).contains(Message.of(CLOSED).in(Lang.EN)).doesNotContain("NPV");
        assertRefused(CLOSED, () -> labs.export(student, new Desk(), Lab.BETA, Lang.EN));
        assertRefused(CLOSED, () -> labs.calculate(null, new Desk(), Lab.VALUATION, Lang.EN));
        assertRefused(CLOSED, () -> uploads.paste(student, new Desk(), "", "2024-01-02,1", Lang.EN));

        clock.advance(Duration.ofDays(2));
        open("labs");
        open("labs/projects");
        assertThat(text()).contains("At a discount rate of 14.00%");
    }
}
