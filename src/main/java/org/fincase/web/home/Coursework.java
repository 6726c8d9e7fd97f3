package org.fincase.web.home;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Item;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.fincase.web.gradebook.Figures;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;

/** A student's work in one course: what is in progress, due and done, and their total. */
final class Coursework extends Div {
    private final transient Gradebook book;
    private final List<Grade> grades;
    private boolean hasLead;

    Coursework(Gradebook book) {
        this.book = book;
        Gradebook.Line line = book.lines().get(0);
        this.grades = line.grades();
        Div lists = new Div();
        list(lists, "home.in-progress", Set.of(Grade.State.UNDER_WAY));
        list(lists, "home.due", Set.of(Grade.State.NOT_STARTED));
        list(lists, "home.coming", Set.of(Grade.State.NOT_OPEN, Grade.State.BLANK));
        list(
                lists,
                "home.done",
                Set.of(
                        Grade.State.HANDED_IN,
                        Grade.State.CLOSED,
                        Grade.State.MISSING,
                        Grade.State.EXCUSED,
                        Grade.State.ENTERED));
        if (grades.isEmpty()) {
            lists.add(
                    new EmptyState(Say.of("home.nothing-set"), Actions.primaryLink(Say.of("home.browse"), "library")));
        }
        addClassName("coursework");
        add(lists, Figures.totalCard(line.total()));
    }

    private void list(Div lists, String heading, Set<Grade.State> states) {
        UnorderedList list = Box.styled(new UnorderedList(), "card work-list");
        for (int at = 0; at < grades.size(); at++) {
            if (states.contains(grades.get(at).state())) {
                list.add(row(book.items().get(at), grades.get(at)));
            }
        }
        if (list.getChildren().findAny().isPresent()) {
            lists.add(Box.styled(new H3(Say.of(heading)), "eyebrow"), list);
        }
    }

    private ListItem row(Item item, Grade grade) {
        Div about = new Div();
        Div result = Box.of("outcome");
        if (item instanceof Item.Assigned assigned) {
            String route = "work/" + assigned.assignment().id();
            about.add(Box.styled(new Anchor(route, item.title()), "title"));
            if (grade.state() == Grade.State.UNDER_WAY || grade.state() == Grade.State.NOT_STARTED) {
                result.add(action(grade, item.title(), route));
            }
        } else {
            about.add(Box.span("title", item.title()));
        }
        about.add(Box.paragraph("muted small", facts(item, grade)));
        if (!grade.remark().isEmpty()) {
            about.add(Box.paragraph("small typed", Say.of("grades.remark.of-lecturer", grade.remark())));
        }
        if (result.getComponentCount() == 0) {
            result.add(Figures.badges(item, grade));
        }
        if (grade.counts()) {
            result.add(Box.span("num figure", Figures.score(grade.score())));
        }
        return new ListItem(about, result);
    }

    /** Only the first in the course stands out. */
    private Anchor action(Grade grade, String title, String route) {
        String label = Say.of(grade.state() == Grade.State.UNDER_WAY ? "home.go-on" : "home.start");
        Anchor link = hasLead ? Actions.link(label, route) : Actions.primaryLink(label, route);
        link.setAriaLabel(label + ": " + title);
        hasLead = true;
        return link;
    }

    private String facts(Item item, Grade grade) {
        List<String> facts = new ArrayList<>();
        Grade.Effort effort = grade.effort();
        if (item instanceof Item.Assigned assigned) {
            facts.add(Say.of(assigned.assignment().rules().mode().label()));
        }
        Instant next = effort.next();
        if (next != null && !grade.state().isOver() && grade.state() != Grade.State.EXCUSED) {
            facts.add(Say.of(
                    grade.state() == Grade.State.NOT_OPEN ? "home.opens-at" : "home.due-at",
                    Say.time(next, book.course().zone())));
        }
        if (grade.state() == Grade.State.UNDER_WAY) {
            facts.add(Say.of("grades.answered", effort.answered(), effort.steps()));
        }
        facts.add(
                item.weight() == 0
                        ? Say.of("home.no-weight")
                        : Say.of("home.weight", new Quantity(book.share(item), Unit.PERCENT, 0)));
        return String.join(" · ", facts);
    }
}
