package org.fincase.web.course;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.classroom.Claims;
import org.fincase.classroom.Listing;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Handout;
import org.fincase.web.parts.Say;

/** The small forms with which a lecturer changes the class list. Each runs its last argument after a change. */
record StudentDialogs(Students students, Claims claims, Supplier<Person> me, long courseId) {
    void add(Runnable changed) {
        ListingFields fields = new ListingFields(new Listing("", "", "", ""));
        Runnable add = () -> {
            students.add(me.get(), courseId, fields.value());
            changed.run();
        };
        Actions.dialog(Say.of("course.students.add"), Say.of("course.add"), add, fields);
    }

    void manage(Student student, Runnable changed) {
        ListingFields fields = new ListingFields(student.listing());
        Div more = Box.of("actions");
        Runnable save = () -> {
            students.change(me.get(), courseId, student.id(), fields.value());
            changed.run();
        };
        Dialog dialog = Actions.dialog(student.name(), Say.of("course.save"), save, fields, more);
        BiConsumer<String, Runnable> offer = (key, action) -> more.add(Actions.button(Say.of(key), () -> {
            action.run();
            dialog.close();
        }));
        if (student.dropped()) {
            offer.accept("course.students.restore", () -> {
                students.setDropped(me.get(), courseId, student.id(), false, "");
                changed.run();
            });
        } else {
            offer.accept(student.hasClaimed() ? "course.reset" : "course.newCode", () -> reset(student));
            offer.accept("course.students.drop", () -> drop(student, changed));
        }
    }

    void setGroup(List<Long> ids, Runnable changed) {
        TextField group = new TextField(Say.of("course.group"));
        group.setHelperText(Say.of("course.group.help", ids.size()));
        Runnable save = () -> {
            students.setGroup(me.get(), courseId, ids, group.getValue());
            changed.run();
        };
        Actions.dialog(Say.of("course.group.set"), Say.of("course.save"), save, group);
    }

    void remove(List<Long> ids, Runnable changed) {
        Actions.confirm(
                Say.of("course.students.remove"),
                Say.of("course.students.removeHelp", ids.size()),
                Say.of("course.deleteForGood"),
                () -> {
                    students.removeUnclaimed(me.get(), courseId, ids);
                    changed.run();
                });
    }

    private void reset(Student student) {
        Claims.Claim claim = claims.reset(me.get(), courseId, student.id());
        String key = !student.hasClaimed()
                ? "course.reset.unclaimed"
                : claim.opensAccount() ? "course.reset.account" : "course.reset.place";
        Handout.show(
                student.name(),
                Say.of(key, Claims.RESET_LIFE.toDays()),
                "claim/" + claim.code(),
                Secrets.shownCode(claim.code()));
    }

    private void drop(Student student, Runnable changed) {
        TextField why = new TextField(Say.of("course.reason"));
        Runnable drop = () -> {
            students.setDropped(me.get(), courseId, student.id(), true, why.getValue());
            changed.run();
        };
        Actions.dialog(
                student.name(),
                Say.of("course.students.drop"),
                drop,
                new Paragraph(Say.of("course.students.dropHelp")),
                why);
    }

    private static final class ListingFields extends Div {
        private final TextField name;
        private final TextField number;
        private final TextField email;
        private final TextField group;

        ListingFields(Listing listing) {
            name = new TextField(Say.of("account.name"), listing.name(), "");
            number = new TextField(Say.of("course.number"), listing.number(), "");
            email = new TextField(Say.of("course.email"), listing.email(), "");
            group = new TextField(Say.of("course.group"), listing.group(), "");
            addClassName("course-fields");
            add(name, number, email, group);
        }

        Listing value() {
            return new Listing(name.getValue(), number.getValue(), email.getValue(), group.getValue());
        }
    }
}
