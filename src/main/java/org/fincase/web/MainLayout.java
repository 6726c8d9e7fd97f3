package org.fincase.web;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.classroom.Courses;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** The bar at the top of every page, and the place for the view under it. */
@AnonymousAllowed
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {
    private final CurrentPerson current;
    private final Courses courses;
    private final Header bar = Box.styled(new Header(), "site-bar");
    private final Main content = new Main();
    private @Nullable String path;

    MainLayout(CurrentPerson current, Courses courses) {
        this.courses = courses;
        this.current = current;
        NativeButton skip = Box.styled(new NativeButton(Say.of("site.skip")), "skip");
        content.getElement().setAttribute("tabindex", "-1");
        addClassName("site");
        add(skip, bar, content);
    }

    @Override
    public void showRouterLayoutContent(HasElement view) {
        content.getElement().appendChild(view.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        String arrivedAt = event.getLocation().getPath();
        if (path != null && !path.equals(arrivedAt)) {
            Page.returnToTop(this);
        }
        path = arrivedAt;
        Optional<Person> person = current.find();
        bar.removeAll();
        bar.add(
                Box.styled(new Anchor(".", "FinCase"), "brand"),
                places(person, event.getLocation().getFirstSegment()),
                own(person));
    }

    private Nav places(Optional<Person> person, String here) {
        Nav places = new Nav();
        places.setAriaLabel(Say.of("site.nav"));
        boolean lecturer = person.filter(Person::isLecturer).isPresent();
        if (person.isPresent()) {
            places.add(place("", "site.nav.home", here));
        }
        if (lecturer || person.filter(who -> !courses.taughtBy(who).isEmpty()).isPresent()) {
            places.add(place("courses", "site.nav.courses", here));
        }
        places.add(place("library", "site.nav.library", here), place("labs", "site.nav.labs", here));
        if (lecturer) {
            places.add(place("authoring", "site.nav.authoring", here));
        } else if (person.isPresent()) {
            places.add(place("mistakes", "site.nav.mistakes", here));
        }
        if (person.filter(Person::isAdmin).isPresent()) {
            places.add(place("admin", "site.nav.admin", here));
        }
        return places;
    }

    private Div own(Optional<Person> person) {
        Div own = Box.of("own", new LanguageSwitch());
        if (person.isPresent()) {
            own.add(Box.styled(new Anchor("account", person.get().name()), "name"));
            own.add(Box.styled(new NativeButton(Say.of("site.sign-out"), click -> current.signOut()), "link"));
        } else {
            own.add(new Anchor("login", Say.of("site.sign-in")));
        }
        return own;
    }

    private static Anchor place(String route, String key, String here) {
        Anchor link = new Anchor(route.isEmpty() ? "." : route, Say.of(key));
        if (route.equals(here)) {
            link.getElement().setAttribute("aria-current", "page");
        }
        return link;
    }
}
