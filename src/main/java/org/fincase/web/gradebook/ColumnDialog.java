package org.fincase.web.gradebook;

import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Supplier;
import org.fincase.account.Person;
import org.fincase.classroom.Course;
import org.fincase.gradebook.Columns;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Item;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The name, weight and full mark of a column for marks earned elsewhere. */
final class ColumnDialog {
    private final TextField title = new TextField(Say.of("grades.column.title"));
    private final NumberInput weight;
    private final NumberInput outOf;

    private ColumnDialog(String name, double weight, double outOf) {
        this.weight = new NumberInput(Say.of("grades.weight"), weight);
        this.outOf = new NumberInput(Say.of("grades.column.out-of"), outOf);
        title.setValue(name);
        title.setHelperText(Say.of("grades.column.title.help"));
        title.focus();
    }

    static void create(Columns columns, Supplier<Person> me, Course course) {
        ColumnDialog form = new ColumnDialog("", 1, Grade.SCALE);
        form.open(
                Say.of("grades.column.add"),
                () -> Actions.go(Routes.of(columns.create(
                        me.get(), course.id(), form.title.getValue(), form.weight.number(), form.outOf.number()))));
    }

    static void change(Columns columns, Supplier<Person> me, Item.Column column, Runnable changed) {
        ColumnDialog form = new ColumnDialog(column.title(), column.weight(), column.outOf());
        form.open(Say.of("grades.column.change"), () -> {
            columns.change(me.get(), column.id(), form.title.getValue(), form.weight.number(), form.outOf.number());
            changed.run();
        });
    }

    private void open(String heading, Runnable save) {
        Actions.dialog(heading, Say.of("grades.save"), save, title, Box.of("actions", weight, outOf));
    }
}
