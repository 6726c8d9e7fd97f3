package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.Total;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** How grades and totals read, the same on every page. */
public final class Figures {
    private static final String NONE = "—";

    private Figures() {}

    /** Out of 10. */
    public static String score(@Nullable Double score) {
        return score == null ? NONE : Numbers.fixed(score, Grade.DECIMALS, Say.lang());
    }

    public static String total(Total total) {
        Double score = total.score();
        return score == null ? NONE : Numbers.fixed(score, Total.DECIMALS, Say.lang());
    }

    /** The state, and whatever else someone must know to read the score. */
    public static Div badges(Item item, Grade grade) {
        String tone = switch (grade.state()) {
            case HANDED_IN -> "badge good";
            case UNDER_WAY -> "badge info";
            case MISSING -> "badge bad";
            default -> "badge";
        };
        Div badges = Box.of("badges");
        if (grade.state() != Grade.State.ENTERED) {
            badges.add(Box.span(tone, Say.of(grade.state().label())));
        }
        if (item instanceof Item.Assigned assigned
                && assigned.isHeld()
                && (grade.state().isOver() || grade.overridden())) {
            badges.add(Box.span("badge", Say.of("grades.held")));
        }
        if (grade.isProvisional()) {
            badges.add(Box.span("badge warn", Say.of("grades.provisional")));
        }
        if (grade.overridden()) {
            badges.add(Box.span("badge info", Say.of("grades.overridden")));
        } else if (grade.penalty() > 0) {
            badges.add(Box.span("badge warn", Say.of("grades.late")));
        }
        return badges;
    }

    /** The total in large figures, with its letter and what it rests on. */
    public static Div totalCard(Total total) {
        Div figure = large(total(total));
        if (total.score() != null) {
            figure.add(Box.span("letter", total.letter()));
        }
        if (total.provisional()) {
            figure.add(Box.span("badge warn", Say.of("grades.provisional")));
        }
        String note = total.overridden()
                ? Say.of("grades.remark.of-lecturer", total.remark())
                : Say.of(
                        total.score() == null
                                ? "grades.total.none"
                                : total.provisional() ? "grades.total.provisional" : "grades.total.final");
        return Box.of(
                "card",
                Box.paragraph("eyebrow", Say.of("grades.total.course")),
                figure,
                Box.paragraph("muted small typed", note));
    }

    static Div large(String score) {
        return Box.of("big-score", Box.span("figure", score), Box.span("muted", "/ 10"));
    }

    /** How far a student has got, and when they last worked. */
    static String effort(Grade.Effort effort, Course course) {
        Instant last = effort.workedAt();
        return last == null
                ? ""
                : Say.of("grades.answered", effort.answered(), effort.steps()) + " · " + Say.time(last, course.zone());
    }

    static String details(Student student) {
        String group = student.group().isEmpty() ? "" : Say.of("course.group.named", student.group());
        String dropped = student.dropped() ? Say.of("course.students.dropped") : "";
        String contact = student.email().isEmpty() ? student.login() : student.email();
        return Stream.of(student.number(), contact, group, dropped)
                .filter(detail -> !detail.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    static String marks(double marks) {
        return Numbers.upTo(marks, 2, Say.lang());
    }

    static String outOf(double earned, double possible) {
        return marks(earned) + " / " + marks(possible);
    }

    /** A whole percentage; a dash for a share of nothing. */
    static String percent(double share) {
        return Double.isFinite(share) ? Say.of(new Quantity(share, Unit.PERCENT, 0)) : NONE;
    }

    /** A share from 0 to 1 as a bar, beside the words that say it. */
    static Div bar(double share, String words) {
        Span fill = new Span();
        fill.getStyle().set("width", Math.round(100 * share) + "%");
        return Box.of("share", Box.styled(new Span(fill), "bar"), Box.span("num", words));
    }
}
