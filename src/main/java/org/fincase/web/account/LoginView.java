package org.fincase.web.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import org.fincase.account.Throttle;
import org.fincase.text.Message;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** The form posts to Spring Security, which sends the reader on to the page that they had asked for. */
@Route(value = "login", layout = MainLayout.class)
@AnonymousAllowed
public class LoginView extends Page {
    private final Providers providers;

    LoginView(Providers providers) {
        this.providers = providers;
        addClassName("narrow");
        Assets.use("account.css");
    }

    /** Asks the reader to sign in, and then returns to the route. */
    static void thenReturnTo(String route) {
        VaadinSession.getCurrent()
                .getSession()
                .setAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT_ABSOLUTE, "/" + route);
        Actions.go("login");
    }

    @Override
    protected void build() {
        heading(Say.of("site.sign-in"));
        query("error").ifPresent(cause -> add(new Notice(Notice.Tone.BAD, Say.of(why(cause)))));
        Div card = Box.of("card stack", form());
        providers.buttons("account.signIn.with", null).forEach(card::add);
        add(card);
        section(
                Say.of("account.signIn.new"),
                new Paragraph(Say.of("account.signIn.newHelp")),
                Actions.link(Say.of("account.code.enter"), "join"));
        section(Say.of("account.signIn.forgot"), new Paragraph(Say.of("account.signIn.forgotHelp")));
    }

    private static Message why(String cause) {
        return switch (cause) {
            case "throttled" -> Throttle.tooMany().why();
            case "stale" -> Message.of("account.signIn.stale");
            case "provider" -> Message.of("account.signIn.provider");
            case "linked" -> Message.of("account.sso.taken");
            default -> Message.of("account.signIn.wrong");
        };
    }

    private static LoginForm form() {
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle(Say.of("site.sign-in"));
        words.getForm().setUsername(Say.of("account.login"));
        words.getForm().setPassword(Say.of("account.password"));
        words.getForm().setSubmit(Say.of("site.sign-in"));
        words.getErrorMessage().setUsername(Say.of("account.field.empty", Message.of("account.login")));
        words.getErrorMessage().setPassword(Say.of("account.field.empty", Message.of("account.password")));
        LoginForm form = new LoginForm(words);
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        form.getElement()
                .executeJs(
                        "this.querySelectorAll('vaadin-password-field').forEach(field => field.i18n = {reveal: $0})",
                        Say.of("account.password.show"));
        return form;
    }
}
