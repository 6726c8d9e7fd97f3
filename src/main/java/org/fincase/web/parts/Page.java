package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.RouteParameters;
import java.util.Optional;
import org.fincase.text.Refusal;

/**
 * A view that is built from its address, so that it survives a reload. A {@link Refusal} while building shows its reason
 * in place of the page. The class names "narrow" and "wide" change the page's width.
 */
public abstract class Page extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private RouteParameters parameters = RouteParameters.empty();
    private Location location = new Location("");
    private String title = "";

    protected Page() {
        addClassName("page");
    }

    /** Adds the content to the empty page, starting with {@link #heading}. */
    protected abstract void build();

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        parameters = event.getRouteParameters();
        location = event.getLocation();
        refresh();
    }

    @Override
    public String getPageTitle() {
        return title.isEmpty() ? "FinCase" : title + " · FinCase";
    }

    /** Builds the page again from what is stored now. */
    protected final void refresh() {
        removeAll();
        try {
            build();
        } catch (Refusal refusal) {
            removeAll();
            heading(Say.of("site.refused"));
            add(new EmptyState(Say.of(refusal.why()), Actions.link(Say.of("site.go-home"), "")));
        }
    }

    /** Builds the page again, and takes the reader and their keyboard to the top of it. */
    protected final void refreshFromTop() {
        refresh();
        returnToTop(this);
    }

    /** The browser does this by itself only when it loads a document, and here one document serves every view. */
    public static void returnToTop(Component shown) {
        shown.getElement()
                .executeJs(
                        "scrollTo(0, 0); if (!document.querySelector('main :focus')) document.querySelector('main').focus({preventScroll: true})");
    }

    /** The page's title, with its main actions beside it. */
    protected final void heading(String title, Component... actions) {
        this.title = title;
        Div head = Box.of("page-head", new H1(title));
        if (actions.length > 0) {
            head.add(Box.of("actions", actions));
        }
        add(head);
    }

    /** A sentence under the heading. */
    protected final void lead(String sentence) {
        add(Box.styled(new Paragraph(sentence), "lead"));
    }

    protected final Section section(String heading, Component... content) {
        Section section = new Section(new H2(heading));
        section.add(content);
        add(section);
        return section;
    }

    protected final Optional<String> parameter(String name) {
        return parameters.get(name);
    }

    /** A number in the route. Anything else there is a page that does not exist. */
    protected final long id(String name) {
        return parameter(name)
                .filter(digits -> digits.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElseThrow(NotFoundException::new);
    }

    protected final Optional<String> query(String name) {
        return location.getQueryParameters().getSingleParameter(name);
    }
}
