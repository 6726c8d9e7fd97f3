package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.classroom.Course;
import org.fincase.classroom.Staff;
import org.fincase.text.Accents;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Handout;
import org.fincase.web.parts.Say;

/** A course's lecturers and assistants. */
@Route(value = "courses/:course/staff", layout = MainLayout.class)
@PermitAll
public class StaffView extends CoursePage {
    private final Staff staff;

    StaffView(Staff staff) {
        super(Tab.STAFF);
        this.staff = staff;
    }

    @Override
    protected void build(Course course) {
        Button addLecturer = Actions.button(Say.of("course.staff.addLecturer"), () -> addLecturer(course));
        Button invite = Actions.button(Say.of("course.staff.invite"), () -> invite(course));
        addLecturer.setVisible(isLecturer());
        invite.setVisible(isLecturer());
        heading(Say.of("course.tab.staff"), addLecturer, invite);
        lead(Say.of("course.staff.help"));
        DataTable table = Box.styled(new DataTable(Say.of("course.tab.staff")), "stacks")
                .column(Say.of("account.name"))
                .column(Say.of("account.login"))
                .column(Say.of("account.role"))
                .column("");
        for (Staff.Member member : staff.of(me(), course.id())) {
            Person person = member.person();
            Button remove = Actions.quiet(Say.of("course.remove"), () -> remove(course, person));
            boolean removable = isLecturer() && person.id() != me().id();
            table.row(
                    person.name(),
                    person.login(),
                    member.standing().label(),
                    removable ? Box.of("actions", remove) : "");
        }
        add(table);
    }

    private void addLecturer(Course course) {
        ComboBox<Person> colleague = new ComboBox<>(Say.of("course.standing.lecturer"));
        colleague.setItems(
                (person, typed) -> Accents.fold(label(person)).contains(Accents.fold(typed)),
                staff.colleagues(me(), course.id()));
        colleague.setItemLabelGenerator(StaffView::label);
        colleague.setHelperText(Say.of("course.staff.colleagueHelp"));
        Runnable add = () -> {
            staff.addLecturer(
                    me(),
                    course.id(),
                    colleague.getOptionalValue().map(Person::id).orElse(0L));
            refresh();
        };
        Actions.dialog(Say.of("course.staff.addLecturer"), Say.of("course.add"), add, colleague);
    }

    private void invite(Course course) {
        String code = staff.inviteAssistant(me(), course.id());
        String help = Say.of("course.staff.inviteHelp", Staff.INVITATION_LIFE.toDays());
        Handout.show(Say.of("course.staff.invite"), help, "join/" + code, Secrets.shownCode(code));
    }

    private void remove(Course course, Person person) {
        Actions.confirm(person.name(), Say.of("course.staff.removeHelp"), Say.of("course.remove"), () -> {
            staff.remove(me(), course.id(), person.id());
            refresh();
        });
    }

    private static String label(Person person) {
        return person.name() + " (" + person.login() + ")";
    }
}
