package org.fincase.web.account;

import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import org.fincase.account.AccessLinks;
import org.fincase.account.Passwords;
import org.fincase.account.Person;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** Where a one-time link leads: the first administrator, an invited lecturer, or anyone whose access was reset. */
@Route(value = "setup/:token", layout = MainLayout.class)
@AnonymousAllowed
public class SetupView extends Page {
    private final AccessLinks links;
    private final Passwords passwords;
    private final CurrentPerson current;

    SetupView(AccessLinks links, Passwords passwords, CurrentPerson current) {
        this.links = links;
        this.passwords = passwords;
        this.current = current;
        addClassName("narrow");
        Assets.use("account.css");
    }

    @Override
    protected void build() {
        String token = parameter("token").orElseThrow();
        Optional<Person> person = Optional.ofNullable(links.open(token).person());
        String oldLogin = person.map(Person::login).orElse("");
        heading(Say.of(oldLogin.isEmpty() ? "account.setup.title" : "account.setup.reset"));
        if (oldLogin.isEmpty()) {
            lead(Say.of(person.isEmpty() ? "account.setup.first" : "account.setup.invited"));
        }
        TextField name = AccountFields.name(person.map(Person::name).orElse(""));
        TextField login = AccountFields.login(oldLogin);
        PasswordField password = AccountFields.newPassword("account.password");
        Runnable redeem = () -> {
            Person owner =
                    links.redeem(token, name.getValue(), passwords.choose(login.getValue(), password.getValue()));
            current.signIn(owner, owner.isLecturer() ? "courses" : "");
        };
        add(AccountFields.form(
                Say.of(oldLogin.isEmpty() ? "account.create" : "account.setup.save"), redeem, name, login, password));
    }
}
