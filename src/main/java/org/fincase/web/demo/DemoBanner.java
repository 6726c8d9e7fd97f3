package org.fincase.web.demo;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.fincase.account.Person;
import org.fincase.demo.Demo;
import org.fincase.demo.DemoOnly;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** Says on every page of the demo that its class is simulated, and signs in with one click. No other site has it. */
@DemoOnly
@SpringComponent
class DemoBanner implements VaadinServiceInitListener {
    private final transient Demo demo;
    private final transient CurrentPerson current;

    DemoBanner(Demo demo, CurrentPerson current) {
        this.demo = demo;
        this.current = current;
    }

    /** After the first navigation, by when the page has its language. */
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addUIInitListener(init -> {
            UI page = init.getUI();
            Div banner = Box.of("demo-banner");
            page.addAfterNavigationListener(_navigation -> {
                if (!banner.isAttached()) {
                    fill(banner);
                    page.getElement().appendChild(banner.getElement());
                }
            });
        });
    }

    private void fill(Div banner) {
        Assets.use("demo.css");
        banner.removeAll();
        banner.getElement().setAttribute("role", "complementary").setAttribute("aria-label", Say.of("demo.label"));
        banner.add(
                new Span(Say.of("demo.banner")),
                Box.of(
                        "actions",
                        signIn("demo.as-lecturer", demo.lecturer()),
                        signIn("demo.as-student", demo.student())));
    }

    private NativeButton signIn(String key, Person person) {
        return Box.styled(
                new NativeButton(Say.of(key), _click -> Actions.attempt(() -> current.signIn(person, ""))),
                "button small");
    }
}
