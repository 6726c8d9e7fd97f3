package org.fincase.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** What stands in for a page that cannot be shown. */
public abstract class ErrorPage extends Div implements HasDynamicTitle {
    private final String title;

    ErrorPage(String title, String sentence) {
        this.title = title;
        addClassNames("page", "narrow");
        add(Box.of("page-head", new H1(title)), new EmptyState(sentence, Actions.link(Say.of("site.go-home"), "")));
    }

    @Override
    public String getPageTitle() {
        return title + " · FinCase";
    }

    @AnonymousAllowed
    @ParentLayout(MainLayout.class)
    public static class Missing extends ErrorPage implements HasErrorParameter<NotFoundException> {
        public Missing() {
            super(Say.of("site.missing.title"), Say.of("site.missing"));
        }

        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> fault) {
            return HttpStatus.NOT_FOUND.value();
        }
    }

    @AnonymousAllowed
    @ParentLayout(MainLayout.class)
    public static class Denied extends ErrorPage implements HasErrorParameter<AccessDeniedException> {
        public Denied() {
            super(Say.of("site.refused"), Say.of("site.denied"));
        }

        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<AccessDeniedException> fault) {
            return HttpStatus.FORBIDDEN.value();
        }
    }

    /** Has no layout, since the layout may need the database whose loss is being reported. */
    @AnonymousAllowed
    public static class Failed extends ErrorPage implements HasErrorParameter<Exception> {
        public Failed() {
            super(Say.of("site.fault.title"), Say.of("site.fault"));
        }

        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> fault) {
            LoggerFactory.getLogger(ErrorPage.class).error("A page failed to open", fault.getCaughtException());
            return HttpStatus.INTERNAL_SERVER_ERROR.value();
        }
    }
}
