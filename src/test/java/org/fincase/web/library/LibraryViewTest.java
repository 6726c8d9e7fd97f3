package org.fincase.web.library;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Practice;
import org.fincase.exercise.Topic;
import org.fincase.testing.Classes;
import org.fincase.testing.ViewTest;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;

class LibraryViewTest extends ViewTest {
    @Autowired
    private Classes classes;

    @Autowired
    private Practice practice;

    @Autowired
    private Answering answering;

    @Test
    void groupsByTopicInTeachingOrder() {
        open("library");
        assertThat(text())
                .containsSubsequence(
                        "Cost of capital",
                        "Share analysis",
                        "Share valuation",
                        "Valuing Bank A's shares",
                        "About 25 minutes",
                        "Capital budgeting");
    }

    @Test
    void searchIgnoresAccentsCaseAndLanguage() {
        open("library");
        _get(TextField.class).setValue("NGAN hang");
        assertThat(text()).contains("Valuing Bank A's shares").doesNotContain("Capital budgeting");

        _get(TextField.class).setValue("shares bank");
        assertThat(text()).contains("Valuing Bank A's shares");

        _get(TextField.class).setValue("zebra");
        assertThat(text()).contains("No exercise has all those words");
    }

    @ParameterizedTest
    @EnumSource(names = "OTHER", mode = EnumSource.Mode.EXCLUDE)
    void eachTopicHasAReferencePageWithAGlossary(Topic topic) {
        for (Lang lang : Lang.values()) {
            becomeVisitor();
            read(lang);
            open("reference/" + topic.id());
            assertThat(text())
                    .contains(topic.label().in(lang), "frac{")
                    .containsIgnoringCase(lang == Lang.EN ? "Vietnamese" : "tiếng Anh");
        }
    }

    @Test
    void aMistakeLeadsToPractisingJustItsStep() {
        Person student = classes.student();
        answering.answer(student, practice.open(student, "bank-ddm"), "pv_terminal", List.of("44759"));
        signIn(student);
        open("mistakes");

        _get(Button.class, button -> button.withText("Practise this step")).click();
        assertThat(text()).contains("0 of 1 step answered", "Present value of the terminal value");
    }
}
