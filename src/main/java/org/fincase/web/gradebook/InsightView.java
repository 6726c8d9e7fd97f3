package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.gradebook.insight.ExerciseInsight;
import org.fincase.gradebook.insight.Insight;
import org.fincase.gradebook.insight.Insights;
import org.fincase.gradebook.insight.StepInsight;
import org.fincase.text.Message;
import org.fincase.text.Text;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.ChartFigure;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;

/** What to teach again, for one assignment: by default the last that has opened. */
@PermitAll
@Route(value = "courses/:course/insight", layout = MainLayout.class)
public class InsightView extends CoursePage {
    private static final int FINDINGS = 5;

    private final transient Assignments assignments;
    private final transient Insights insights;
    private final transient Clock clock;

    InsightView(Assignments assignments, Insights insights, Clock clock) {
        super(Tab.INSIGHT);
        Assets.use("grades.css", "insight.css");
        this.assignments = assignments;
        this.insights = insights;
        this.clock = clock;
    }

    @Override
    protected void build(Course course) {
        List<Assignment> all = assignments.inCourse(me(), course.id()).stream()
                .filter(Assignment::published)
                .toList();
        if (all.isEmpty()) {
            heading(Say.of("insight.title"));
            add(new EmptyState(
                    Say.of("insight.empty"),
                    Actions.primaryLink(Say.of("course.tab.assignments"), Tab.ASSIGNMENTS.route(course.id()))));
            return;
        }
        Assignment assignment = AssignmentChoice.named(query("assignment"), all).orElseGet(() -> latest(all));
        Insight insight = insights.of(me(), assignment.id());
        StudentLists lists = new StudentLists(assignment);
        heading(
                Say.of("insight.title"),
                Actions.link(Say.of("grades.title"), Routes.narrowed(Tab.GRADES, assignment)),
                Actions.link(Say.of("insight.projector"), Routes.assignment(assignment) + "/projector"));
        add(
                Box.of("toolbar", new AssignmentChoice(Tab.INSIGHT, course.id(), all, Optional.of(assignment), false)),
                figures(insight, lists));
        if (insight.exercises().stream()
                .flatMap(exercise -> exercise.steps().stream())
                .allMatch(step -> step.answered() == 0)) {
            add(new EmptyState(Say.of(assignment.rules().isExam() ? "insight.no-answers.exam" : "insight.no-answers")));
            return;
        }
        Div overview = Box.of("halves overview", reteach(insight, lists));
        if (!insight.scores().isEmpty()) {
            overview.add(Box.of("card", new ChartFigure(insight.distribution())));
        }
        add(overview);
        for (ExerciseInsight exercise : insight.exercises()) {
            section(Say.of(exercise.exercise().title()), new StepTable(exercise, lists, isLecturer()));
        }
        add(Box.paragraph("muted small legend", Say.of("insight.legend", StepInsight.FEWEST_TO_CORRELATE)));
        flags(insight, lists);
    }

    /** Of those that have opened, the one with the last deadline. */
    private Assignment latest(List<Assignment> byDeadline) {
        return byDeadline.stream()
                .filter(one -> one.schedule().hasOpened(clock.instant()))
                .reduce((earlier, later) -> later.schedule().deadline().isEmpty()
                                && earlier.schedule().deadline().isPresent()
                        ? earlier
                        : later)
                .orElse(byDeadline.get(0));
    }

    private static Div figures(Insight insight, StudentLists lists) {
        List<Insight.Stuck> stuck = insight.stuck();
        return Box.of(
                "stats",
                stat("insight.finished", new Span(insight.scores().size() + " / " + insight.students())),
                stat("insight.mean", new Span(Figures.score(insight.mean()))),
                stat("insight.median", new Span(Figures.score(insight.median()))),
                stat(
                        "insight.not-started",
                        lists.count(Message.of("insight.not-started"), insight.notStarted(), _student -> Text.EMPTY)),
                stat(
                        "insight.stuck",
                        lists.count(
                                Message.of("insight.stuck"),
                                stuck.stream().map(Insight.Stuck::student).toList(),
                                stuck.stream().collect(Collectors.toMap(Insight.Stuck::student, Insight.Stuck::why))
                                        ::get)));
    }

    private static Div stat(String key, Component figure) {
        return Box.of("card stat", Box.paragraph("eyebrow", Say.of(key)), Box.styled(figure, "figure"));
    }

    private static Div reteach(Insight insight, StudentLists lists) {
        Div card = Box.of("card reteach", new H2(Say.of("insight.reteach")));
        List<Insight.Finding> findings = insight.toReteach(FINDINGS);
        findings.forEach(finding -> card.add(Box.of(
                "finding",
                Box.span("figure", Figures.percent(finding.step().share(finding.slip()))),
                new Div(
                        Markup.inline(finding.slip().label()),
                        Box.of(
                                "muted small",
                                Markup.inline(finding.step().title()),
                                new Span(" · "),
                                lists.link(finding.slip()))))));
        if (findings.isEmpty()) {
            card.add(Box.paragraph("muted", Say.of("insight.reteach.none")));
        }
        return card;
    }

    private void flags(Insight insight, StudentLists lists) {
        List<ExerciseInsight.Flag> flags = insight.exercises().stream()
                .flatMap(exercise -> exercise.flags().stream())
                .toList();
        if (flags.isEmpty()) {
            return;
        }
        DataTable table = Box.styled(new DataTable(Say.of("insight.flags")), "stacks flags")
                .column(Say.of("grades.student"))
                .column(Say.of("insight.flags.classmate"))
                .column(Say.of("insight.flags.steps"));
        flags.forEach(flag -> table.row(
                lists.work(flag.student()),
                lists.work(flag.classmate()),
                Markup.inline(
                        lang -> flag.steps().stream().map(step -> step.in(lang)).collect(Collectors.joining("; ")))));
        section(Say.of("insight.flags"), Box.paragraph("muted legend", Say.of("insight.flags.how")), table);
    }
}
