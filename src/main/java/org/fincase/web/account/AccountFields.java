package org.fincase.web.account;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import org.fincase.account.Passwords;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The fields with which people describe themselves, marked so that password managers know them. */
final class AccountFields {
    private AccountFields() {}

    static TextField name(String value) {
        TextField name = new TextField(Say.of("account.name"), value, "");
        name.setAutocomplete(Autocomplete.NAME);
        return name;
    }

    static TextField login(String suggestion) {
        TextField login = new TextField(Say.of("account.login"), suggestion, "");
        login.setHelperText(Say.of("account.login.help"));
        login.setAutocomplete(Autocomplete.USERNAME);
        login.setAutocapitalize(Autocapitalize.NONE);
        return login;
    }

    static PasswordField newPassword(String labelKey) {
        PasswordField password = password(labelKey, Autocomplete.NEW_PASSWORD);
        password.setHelperText(Say.of("account.password.help", Passwords.MIN_LENGTH));
        return password;
    }

    static PasswordField password(String labelKey, Autocomplete kind) {
        PasswordField password = new PasswordField(Say.of(labelKey));
        password.setAutocomplete(kind);
        password.getElement().executeJs("this.i18n = {reveal: $0}", Say.of("account.password.show"));
        return password;
    }

    /** A card of fields above one button, which Enter presses too. */
    static Div form(String action, Runnable submit, TextFieldBase<?, ?>... fields) {
        Div form = Box.of("card field-stack", fields);
        for (TextFieldBase<?, ?> field : fields) {
            // On release, by when the field has sent its value.
            field.addKeyUpListener(Key.ENTER, _release -> Actions.attempt(submit));
        }
        form.add(Actions.primary(action, submit));
        return form;
    }
}
