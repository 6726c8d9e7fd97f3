package org.fincase.web.account;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import org.fincase.account.AccessLinks;
import org.fincase.account.Administration;
import org.fincase.account.Administration.Account;
import org.fincase.account.DataExport;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Handout;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** Everyone with an account, for the administrator. */
@Route(value = "admin", layout = MainLayout.class)
@RolesAllowed("ADMIN")
public class AdminView extends Page {
    private final CurrentPerson current;
    private final Administration administration;
    private final DataExport export;
    private final Select<Boolean> lecturersOnly = new Select<>();
    private final DataTable table = new DataTable(Say.of("account.admin.people"))
            .column(Say.of("account.name"))
            .column(Say.of("account.login"))
            .column(Say.of("account.role"))
            .column("");
    private final PagedTable<Account> list = new PagedTable<>(
            table, account -> account.person().name() + " " + account.person().login(), this::addRow);

    AdminView(CurrentPerson current, Administration administration, DataExport export) {
        this.current = current;
        this.administration = administration;
        this.export = export;
        Assets.use("account.css");
        lecturersOnly.setLabel(Say.of("course.list.show"));
        lecturersOnly.setItems(true, false);
        lecturersOnly.setItemLabelGenerator(only -> Say.of(only ? "account.admin.lecturers" : "course.tab.students"));
        lecturersOnly.setValue(true);
        lecturersOnly.addValueChangeListener(_change -> reload());
        list.addTool(lecturersOnly);
    }

    @Override
    protected void build() {
        heading(
                Say.of("account.admin.people"),
                Actions.link(Say.of("account.admin.backups"), "admin/backups"),
                Actions.primary(Say.of("account.admin.invite"), this::invite));
        add(list);
        reload();
    }

    private void reload() {
        list.show(administration.accounts(current.get()).stream()
                .filter(account -> account.person().isLecturer() == lecturersOnly.getValue())
                .toList());
    }

    private void addRow(Account account) {
        Person person = account.person();
        Span name = new Span(person.name() + " ");
        if (account.disabled()) {
            name.add(Box.span("badge bad", Say.of("account.admin.disabled")));
        }
        Button manage = Actions.quiet(Say.of("course.manage"), () -> manage(account));
        manage.setAriaLabel(Say.of("course.manage.named", person.name()));
        table.row(
                name,
                person.login().isEmpty() ? Box.span("badge warn", Say.of("course.unclaimed")) : person.login(),
                label(person.role()),
                person.id() == current.get().id() ? "" : Box.of("actions", manage));
    }

    private void invite() {
        TextField name = new TextField(Say.of("account.name"));
        name.setAutofocus(true);
        Runnable invite = () -> {
            handOut(name.getValue(), administration.inviteLecturer(current.get(), name.getValue()));
            reload();
        };
        Actions.dialog(Say.of("account.admin.invite"), Say.of("account.admin.makeLink"), invite, name);
    }

    private void manage(Account account) {
        Person person = account.person();
        Select<Role> role = new Select<>();
        role.setLabel(Say.of("account.role"));
        role.setItems(Role.values());
        role.setItemLabelGenerator(AdminView::label);
        role.setValue(person.role());
        role.setReadOnly(person.login().isEmpty());
        Checkbox disabled = new Checkbox(Say.of("account.admin.disable"), account.disabled());
        disabled.setHelperText(Say.of("account.admin.disableHelp"));
        Div more = Box.of("actions");
        Runnable save = () -> {
            if (role.getValue() != person.role()) {
                administration.setRole(current.get(), person.id(), role.getValue());
            }
            if (disabled.getValue() != account.disabled()) {
                administration.setDisabled(current.get(), person.id(), disabled.getValue());
            }
            reload();
        };
        Dialog dialog = Actions.dialog(person.name(), Say.of("course.save"), save, role, disabled, more);
        if (!account.disabled() && (person.isLecturer() || !person.login().isEmpty())) {
            more.add(Actions.button(Say.of("course.reset"), () -> {
                handOut(person.name(), administration.resetAccess(current.get(), person.id()));
                dialog.close();
            }));
        }
        more.add(Downloads.link(
                Say.of("account.admin.export"),
                "fincase-" + person.name() + ".json",
                () -> export.of(current.get(), person.id())));
        if (!person.isLecturer() || person.login().isEmpty()) {
            more.add(Actions.button(Say.of("account.admin.erase"), () -> {
                dialog.close();
                erase(person);
            }));
        }
    }

    private void erase(Person person) {
        Actions.confirm(
                Say.of("account.admin.erase"),
                Say.of("account.admin.eraseHelp", person.name()),
                Say.of("account.admin.eraseForGood"),
                () -> {
                    administration.erase(current.get(), person.id());
                    reload();
                });
    }

    private static void handOut(String name, String token) {
        Handout.show(name, Say.of("account.admin.linkHelp", AccessLinks.LIFE.toDays()), "setup/" + token, "");
    }

    private static String label(Role role) {
        return Say.of(
                switch (role) {
                    case STUDENT -> "course.standing.student";
                    case LECTURER -> "course.standing.lecturer";
                    case ADMIN -> "account.role.admin";
                });
    }
}
