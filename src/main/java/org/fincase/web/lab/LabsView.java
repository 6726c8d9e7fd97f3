package org.fincase.web.lab;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.fincase.lab.Labs;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** The way in to the three labs. */
@Route(value = "labs", layout = MainLayout.class)
@AnonymousAllowed
public final class LabsView extends Page {
    private final Labs labs;
    private final CurrentPerson person;

    LabsView(Labs labs, CurrentPerson person) {
        this.labs = labs;
        this.person = person;
    }

    @Override
    protected void build() {
        labs.requireOpen(person.find().orElse(null));
        heading(Say.of("lab.title"));
        lead(Say.of("lab.lead"));
        add(Box.of(
                "cards",
                card("labs/beta", "beta.title", "beta.question", "beta.blurb"),
                card("labs/valuation", "valuation.title", "valuation.question", "valuation.blurb"),
                card("labs/projects", "project.title", "project.question", "project.blurb")));
    }

    private static Component card(String route, String titleKey, String questionKey, String blurbKey) {
        return Box.of(
                "card",
                new H2(new Anchor(route, Say.of(titleKey))),
                new Paragraph(Say.of(questionKey)),
                Box.paragraph("muted small", Say.of(blurbKey)));
    }
}
