package org.fincase.web.workbook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fincase.account.Person;
import org.fincase.attempt.WorkbookReview;
import org.fincase.attempt.WorkbookReview.Submission;
import org.fincase.attempt.WorkbookReview.Waiting;
import org.fincase.attempt.Workbooks;
import org.fincase.text.Lang;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Say;

/** Makes the sections about workbooks for the staff's pages. Each is absent when it would be empty. */
@SpringComponent
public class StaffWorkbooks {
    private final WorkbookReview review;
    private final CurrentPerson current;

    StaffWorkbooks(WorkbookReview review, CurrentPerson current) {
        this.review = review;
        this.current = current;
    }

    /** One student's files and model. {@code judged} runs after a judgement has changed their marks. */
    public Optional<Component> ofStudent(long assignmentId, long studentId, Runnable judged) {
        Person who = current.get();
        List<Submission> submissions = review.submissions(who, assignmentId, studentId);
        Section section = Box.styled(new Section(new H2(Say.of("upload.staff.title"))), "stack");
        for (Submission submission : submissions) {
            section.add(new H3(Say.of(submission.exercise().title())), files(who, assignmentId, submission));
            if (submission.model().stream().anyMatch(cell -> cell.status() != null)) {
                section.add(ModelTable.of(
                        submission.exercise(), submission.model(), submission.scored(), (cells, live) -> {
                            cells.forEach(cell -> review.judge(
                                    current.get(),
                                    assignmentId,
                                    submission.attemptId(),
                                    cell.stepId(),
                                    cell.cell(),
                                    live));
                            judged.run();
                        }));
            }
        }
        return submissions.isEmpty() ? Optional.empty() : Optional.of(section);
    }

    /** The students whose cells wait for a judgement, each linked to the route of their work. */
    public Optional<Component> waiting(long courseId, Function<Waiting, String> route) {
        List<Waiting> waiting = review.waiting(current.get(), courseId);
        DataTable table = new DataTable(Say.of("upload.staff.waiting"))
                .column(Say.of("upload.column.student"))
                .column(Say.of("upload.column.assignment"))
                .figures(Say.of("upload.column.cells"));
        waiting.forEach(one -> table.row(new Anchor(route.apply(one), one.student()), one.assignment(), one.cells()));
        return waiting.isEmpty()
                ? Optional.empty()
                : Optional.of(new Section(
                        new H2(Say.of("upload.staff.waiting")),
                        Box.paragraph("muted", Say.of("upload.staff.waiting.how")),
                        table));
    }

    /** Each is saved under a name of FinCase's own, since the student chose theirs. */
    private Component files(Person who, long assignmentId, Submission submission) {
        Lang lang = Say.lang();
        String name = submission.exercise().id() + "-" + submission.attemptId();
        DataTable table = Box.styled(new DataTable(Say.of("upload.staff.title")), "stacks")
                .column(Say.of("upload.column.file"))
                .column(Say.of("upload.column.sent"));
        for (Workbooks.KeptFile file : submission.files()) {
            Anchor link = Downloads.link(
                    file.name().isBlank() ? name : file.name(),
                    name + "-" + file.id() + ".xlsx",
                    () -> review.file(who, assignmentId, submission.attemptId(), file.id()));
            link.setClassName("typed");
            table.row(link, Say.time(file.at(), submission.zone()));
        }
        Anchor solved = Downloads.link(
                Say.of("upload.staff.solved"),
                name + "-solved.xlsx",
                () -> review.solved(who, assignmentId, submission.attemptId(), lang));
        return Box.of("stack", table, Box.of("actions", Box.styled(solved, "small")));
    }
}
