package org.fincase.web.account;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.account.Passwords;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.account.Typed;
import org.fincase.account.Visitor;
import org.fincase.classroom.Claims;
import org.fincase.classroom.Course;
import org.fincase.classroom.Entrant;
import org.fincase.classroom.Joining;
import org.fincase.classroom.Staff;
import org.fincase.classroom.Student;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** Takes any code that a lecturer hands out: the class's, a student's own, or an assistant's invitation. */
@Route(value = "join/:code?", layout = MainLayout.class)
@RouteAlias(value = "claim/:code?", layout = MainLayout.class)
@AnonymousAllowed
public class JoinView extends Page {
    private static final int LONGEST_CODE = 40;

    private final Joining joining;
    private final Claims claims;
    private final Staff staff;
    private final Passwords passwords;
    private final CurrentPerson current;

    JoinView(Joining joining, Claims claims, Staff staff, Passwords passwords, CurrentPerson current) {
        this.joining = joining;
        this.claims = claims;
        this.staff = staff;
        this.passwords = passwords;
        this.current = current;
        addClassName("narrow");
        Assets.use("account.css");
    }

    /** What a code does once it is known who is using it. */
    private interface Entry {
        Person admit(Entrant entrant);
    }

    private record Door(String code, String action, String suggestedLogin, String landing, Entry entry) {}

    @Override
    protected void build() {
        String code = Secrets.plainCode(parameter("code").orElse(""));
        if (code.isEmpty()) {
            askForCode("", null);
            return;
        }
        try {
            if (Joining.looksLikeJoinCode(code)) {
                join(code);
            } else if (Staff.looksLikeInvitation(code)) {
                assist(code);
            } else {
                claim(code);
            }
        } catch (Refusal refusal) {
            askForCode(code, refusal.why());
        }
    }

    private void askForCode(String tried, @Nullable Message why) {
        heading(Say.of("account.join.title"));
        lead(Say.of("account.join.help"));
        if (why != null) {
            add(new Notice(Notice.Tone.BAD, Say.of(why)));
        }
        TextField typed = new TextField(Say.of("account.code"), tried, "");
        typed.setAutocapitalize(Autocapitalize.CHARACTERS);
        typed.setAutocomplete(Autocomplete.OFF);
        typed.setAutofocus(true);
        Runnable open = () -> {
            String code = Typed.required(Secrets.plainCode(typed.getValue()), Message.of("account.code"), LONGEST_CODE);
            if (code.equals(tried)) {
                refresh();
            } else {
                Actions.go("join/" + URLEncoder.encode(code, StandardCharsets.UTF_8));
            }
        };
        add(AccountFields.form(Say.of("account.join.continue"), open, typed));
    }

    private void join(String code) {
        Course course = joining.courseWith(visitor(), code);
        heading(course.fullTitle());
        lead(Say.of("account.join.course"));
        TextField name = AccountFields.name(current.find().map(Person::name).orElse(""));
        TextField number = new TextField(Say.of("course.number"));
        number.setHelperText(Say.of("account.join.numberHelp"));
        Entry enter = entrant -> joining.join(visitor(), code, entrant, name.getValue(), number.getValue());
        offer(new Door(code, "account.join", "", "", enter), name, number);
    }

    private void claim(String code) {
        Claims.Claim claim = claims.open(visitor(), code);
        Student student = claim.student();
        heading(claim.course().fullTitle());
        lead(Say.of("account.claim.for", (student.name() + " " + student.number()).strip()));
        boolean samePerson = student.hasClaimed() && claim.opensAccount();
        if (student.hasClaimed()) {
            add(new Paragraph(Say.of(samePerson ? "account.claim.reset" : "account.claim.separate")));
        }
        String login = student.hasClaimed()
                ? (samePerson ? student.login() : "")
                : student.number().isEmpty() ? student.email() : student.number();
        String action = samePerson ? "account.setup.save" : "account.join";
        Door door = new Door(code, action, login, "", entrant -> claims.redeem(visitor(), code, entrant));
        if (current.find().filter(me -> me.id() == student.id()).isPresent()) {
            // Still signed in on this device, but it is the password that they came for.
            add(newcomerForm(door));
        } else {
            offer(door);
        }
    }

    private void assist(String code) {
        Course course = staff.invitedTo(visitor(), code);
        heading(course.fullTitle());
        lead(Say.of("account.join.assistant"));
        TextField name = AccountFields.name("");
        name.setVisible(current.find().isEmpty());
        Entry enter = entrant -> staff.accept(visitor(), code, entrant, name.getValue());
        offer(new Door(code, "account.join", "", "courses/" + course.id(), enter), name);
    }

    private void offer(Door door, TextFieldBase<?, ?>... details) {
        String here = "join/" + door.code();
        Optional<Person> signedIn = current.find();
        if (signedIn.isPresent()) {
            Runnable enter = () -> {
                door.entry().admit(new Entrant.SignedIn(current.get()));
                Actions.go(door.landing());
            };
            Div form = AccountFields.form(Say.of("account.join"), enter, details);
            form.addComponentAsFirst(new Paragraph(Say.of(
                    "account.join.as", signedIn.get().name(), signedIn.get().login())));
            add(Box.of("stack", form, Actions.quiet(Say.of("account.join.notYou"), () -> current.signOutTo(here))));
        } else {
            Button signIn = Actions.button(Say.of("account.join.haveAccount"), () -> LoginView.thenReturnTo(here));
            add(Box.of("stack", signIn, newcomerForm(door, details)));
        }
    }

    private Div newcomerForm(Door door, TextFieldBase<?, ?>... details) {
        TextField login = AccountFields.login(door.suggestedLogin());
        PasswordField password = AccountFields.newPassword("account.password");
        Runnable enter = () -> {
            Entrant newcomer = new Entrant.Newcomer(passwords.choose(login.getValue(), password.getValue()));
            current.signIn(door.entry().admit(newcomer), door.landing());
        };
        TextFieldBase<?, ?>[] fields =
                Stream.concat(Stream.of(details), Stream.of(login, password)).toArray(TextFieldBase<?, ?>[]::new);
        return AccountFields.form(Say.of(door.action()), enter, fields);
    }

    private static Visitor visitor() {
        return new Visitor(
                VaadinSession.getCurrent().getSession().getId(),
                VaadinRequest.getCurrent().getRemoteAddr());
    }
}
