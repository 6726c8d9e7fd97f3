package org.fincase.web.account;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.fincase.account.DataExport;
import org.fincase.account.OwnAccount;
import org.fincase.account.Person;
import org.fincase.account.SingleSignOn;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** A person's own name, password and data. */
@Route(value = "account", layout = MainLayout.class)
@PermitAll
public class AccountView extends Page {
    private final CurrentPerson current;
    private final OwnAccount account;
    private final SingleSignOn singleSignOn;
    private final Providers providers;
    private final DataExport export;

    AccountView(
            CurrentPerson current,
            OwnAccount account,
            SingleSignOn singleSignOn,
            Providers providers,
            DataExport export) {
        this.current = current;
        this.account = account;
        this.singleSignOn = singleSignOn;
        this.providers = providers;
        this.export = export;
        addClassName("narrow");
        Assets.use("account.css");
    }

    @Override
    protected void build() {
        Person me = current.get();
        heading(Say.of("account.page.title"));
        lead(Say.of("account.page.login", me.login()));
        add(nameForm(me));
        if (account.hasPassword(me)) {
            section(Say.of("account.password"), passwordForm());
        }
        List<Button> links = providers.buttons("account.sso.link", me);
        if (!links.isEmpty()) {
            boolean linked = singleSignOn.isLinked(me);
            Section section = section(
                    Say.of("account.sso.title"),
                    new Paragraph(Say.of(linked ? "account.sso.linked" : "account.sso.help")));
            if (!linked) {
                links.forEach(section::add);
            }
        }
        section(
                Say.of("account.export.title"),
                new Paragraph(Say.of("account.export.help")),
                Downloads.link(
                        Say.of("account.export"), "fincase-my-data.json", () -> export.of(current.get(), me.id())));
    }

    private Div nameForm(Person me) {
        TextField name = AccountFields.name(me.name());
        name.setHelperText(Say.of("account.page.nameHelp"));
        return Box.of("card field-stack", name, Box.of("actions", Actions.button(Say.of("account.page.rename"), () -> {
            account.rename(current.get(), name.getValue());
            Notice.done(Say.of("account.saved"));
        })));
    }

    private Div passwordForm() {
        PasswordField old = AccountFields.password("account.password.current", Autocomplete.CURRENT_PASSWORD);
        PasswordField chosen = AccountFields.newPassword("account.password.new");
        Button change = Actions.button(Say.of("account.password.change"), () -> {
            Person me = current.get();
            account.changePassword(me, old.getValue(), chosen.getValue());
            current.signIn(me, "account?changed=1");
        });
        Div form = Box.of("card field-stack", old, chosen, Box.of("actions", change));
        query("changed")
                .ifPresent(_flag ->
                        form.addComponentAsFirst(new Notice(Notice.Tone.GOOD, Say.of("account.password.changed"))));
        return form;
    }
}
