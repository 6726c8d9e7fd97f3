package org.fincase.web.home;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import org.fincase.exercise.Exercise;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** What FinCase is, for a visitor. With no exercise to offer, it only asks them to sign in. */
final class Welcome extends Div {
    /** The first is short enough to try at once. */
    private static final List<String> MAIN_CASES =
            List.of("bank-ddm", "fpt-cost-of-equity", "projects-s-l", "tms-htv-merger");

    Welcome(List<Exercise> offered) {
        List<Exercise> cases = MAIN_CASES.stream()
                .flatMap(id -> offered.stream().filter(exercise -> exercise.id().equals(id)))
                .toList();
        Div actions = Box.of("actions");
        add(Box.of("hero", new H1(Say.of("home.headline")), new Paragraph(Say.of("home.pitch")), actions));
        if (cases.isEmpty()) {
            actions.add(
                    Actions.primaryLink(Say.of("site.sign-in"), "login"),
                    Actions.link(Say.of("home.have-code"), "join"));
            return;
        }
        actions.add(
                Actions.primaryLink(Say.of("home.try"), route(cases.get(0))),
                Box.span("muted small", Say.of("home.no-account")));
        Div shelf = Box.of("cards cases");
        cases.forEach(exercise -> shelf.add(card(exercise)));
        add(new Section(new H2(Say.of("home.cases")), shelf));
        add(Box.of(
                "cards ways",
                way(Say.of("home.library", offered.size()), Say.of("home.library.about"), "library"),
                way(Say.of("home.labs"), Say.of("home.labs.about"), "labs"),
                way(Say.of("home.have-code"), Say.of("home.have-code.about"), "join")));
    }

    private static Div card(Exercise exercise) {
        return Box.of(
                "card case",
                new H3(new Anchor(route(exercise), Say.of(exercise.title()))),
                new Prose(Say.of(exercise.teaches())),
                Box.paragraph(
                        "muted small",
                        Say.of("library.minutes", exercise.minutes()) + " · "
                                + Say.of("library.steps", exercise.steps().size())));
    }

    private static Div way(String title, String about, String route) {
        return new Div(new H2(new Anchor(route, title)), Box.paragraph("muted", about));
    }

    private static String route(Exercise exercise) {
        return "practice/" + exercise.id();
    }
}
