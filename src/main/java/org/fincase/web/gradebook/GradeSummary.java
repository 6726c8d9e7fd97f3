package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Div;
import org.fincase.classroom.Assignment;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Item;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** An assignment's grade and how it came about, in the same words for the student and the staff. */
final class GradeSummary extends Div {
    GradeSummary(Assignment assignment, Grade grade) {
        addClassName("grade-summary");
        add(
                Box.paragraph("eyebrow", Say.of("grades.grade")),
                Figures.large(Figures.score(grade.score())),
                Figures.badges(new Item.Assigned(assignment), grade));
        if (grade.score() != null) {
            note(Say.of(
                    grade.overridden() ? "grades.summary.instead" : "grades.summary.marks",
                    Figures.outOf(grade.earned(), grade.possible()),
                    Figures.score(grade.fromMarks())));
        }
        if (grade.score() != null && grade.penalty() > 0) {
            note(Say.of(
                    "grades.summary.late",
                    Figures.marks(grade.penalty()),
                    Figures.percent(assignment.rules().latePenalty())));
        }
        if (grade.isProvisional()) {
            note(Say.of("grades.summary.unmarked", grade.unmarked().size()));
        }
        if (!grade.overridden() && grade.state() == Grade.State.CLOSED) {
            note(Say.of("grades.summary.closed"));
        }
        if (grade.state() == Grade.State.EXCUSED) {
            note(Say.of("grades.summary.excused"));
        }
        if (!grade.remark().isEmpty()) {
            add(Box.paragraph("remark typed", Say.of("grades.remark.of-lecturer", grade.remark())));
        }
    }

    private void note(String words) {
        add(Box.paragraph("muted small", words));
    }
}
