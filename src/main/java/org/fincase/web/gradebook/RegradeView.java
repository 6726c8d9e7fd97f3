package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.exercise.Exercise;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Regrades;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** Marks an assignment's answers again on a corrected exercise. With {@code ?to=VERSION} it shows who would change. */
@PermitAll
@Route(value = "courses/:course/assignments/:assignment/regrade", layout = MainLayout.class)
public class RegradeView extends CoursePage {
    private final transient Assignments assignments;
    private final transient Regrades regrades;

    RegradeView(Assignments assignments, Regrades regrades) {
        super(Tab.GRADES);
        Assets.use("grades.css");
        this.assignments = assignments;
        this.regrades = regrades;
    }

    @Override
    protected void build(Course course) {
        Assignment assignment = assignments.get(me(), course.id(), id("assignment"));
        List<Regrades.Offer> offers = regrades.offers(me(), assignment.id());
        heading(
                Say.of("grades.regrade.title", assignment.title()),
                Actions.link(Say.of("grades.back"), Routes.narrowed(Tab.GRADES, assignment)));
        lead(Say.of("grades.regrade.how"));
        for (Regrades.Offer offer : offers) {
            Section section = section(Say.of(offer.current().title()));
            // Another exercise, such as the original of a corrected copy, is never chosen unasked.
            Optional<Exercise> chosen = offer.targets().stream()
                    .filter(target -> (offer.targets().size() == 1
                                    && target.id().equals(offer.current().id()))
                            || query("to").equals(Optional.of(target.version())))
                    .findFirst();
            if (offer.targets().isEmpty()) {
                section.add(new EmptyState(
                        Say.of("grades.regrade.unchanged"),
                        Actions.link(
                                Say.of("grades.regrade.correct"),
                                "authoring/new?copy=" + offer.current().id())));
            } else {
                section.add(targets(assignment, offer, chosen));
            }
            chosen.ifPresent(target -> section.add(preview(assignment, offer, target)));
        }
    }

    private static Div targets(Assignment assignment, Regrades.Offer offer, Optional<Exercise> chosen) {
        Div targets = Box.of("actions parts");
        for (Exercise target : offer.targets()) {
            String name = target.id().equals(offer.current().id())
                    ? Say.of("grades.regrade.latest")
                    : Say.of(target.title()) + " (" + target.id() + ")";
            targets.add(
                    chosen.equals(Optional.of(target))
                            ? new Span(Say.of("grades.regrade.to", name))
                            : Actions.link(
                                    Say.of("grades.regrade.preview", name),
                                    Routes.assignment(assignment) + "/regrade?to=" + target.version()));
        }
        return targets;
    }

    private Div preview(Assignment assignment, Regrades.Offer offer, Exercise target) {
        Regrades.Preview preview = regrades.preview(me(), offer.assignedId(), target.version());
        long lower = preview.changes().stream().filter(Regrades.Change::lowers).count();
        Div shown = Box.of(
                "stack",
                new Notice(
                        lower > 0 ? Notice.Tone.WARN : Notice.Tone.INFO,
                        Say.of(
                                "grades.regrade.summary",
                                preview.attempts(),
                                preview.changes().size() - lower,
                                lower)));
        if (!preview.changes().isEmpty()) {
            DataTable table = new DataTable(Say.of("grades.regrade"))
                    .column(Say.of("grades.student"))
                    .figures(Say.of("grades.before"))
                    .figures(Say.of("grades.after"))
                    .column("");
            PagedTable<Regrades.Change> pages = new PagedTable<>(
                    table,
                    change -> change.student().name() + " " + change.student().number(),
                    change -> table.row(
                            new Anchor(
                                    Routes.work(assignment, change.student().id()),
                                    change.student().name()),
                            Figures.score(change.before().fromMarks()),
                            Figures.score(change.after().fromMarks()),
                            note(change)));
            pages.show(preview.changes());
            shown.add(pages);
        }
        RemarkInput why = new RemarkInput(Say.of("course.reason"));
        shown.add(why, Box.of("actions", Actions.primary(Say.of("grades.regrade.apply"), () -> {
            regrades.apply(me(), offer.assignedId(), target.version(), why.getValue());
            Notice.done(Say.of("grades.regrade.done"));
            refresh();
        })));
        return shown;
    }

    private static Span note(Regrades.Change change) {
        if (change.after().overridden() || change.after().state() == Grade.State.EXCUSED) {
            return Box.span("badge", Say.of("grades.regrade.kept"));
        }
        return change.lowers()
                ? Box.span("badge bad", Say.of("grades.regrade.lower"))
                : Box.span("badge good", Say.of("grades.regrade.higher"));
    }
}
