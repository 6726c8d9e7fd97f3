package org.fincase.web.gradebook;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Span;
import java.util.function.Supplier;
import org.fincase.account.Person;
import org.fincase.classroom.Course;
import org.fincase.gradebook.Exports;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Gradebooks;
import org.fincase.text.Lang;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Say;

/** The files that a gradebook can be taken away as. Each is made from the grades as they stand when it is clicked. */
final class ExportDialog extends Dialog {
    ExportDialog(Gradebooks gradebooks, Person me, Course course) {
        Lang lang = Say.lang();
        Supplier<Gradebook> book = () -> gradebooks.ofClass(me, course.id());
        String name = course.fullTitle();
        long unknown = book.get().active().stream()
                .filter(line -> !Exports.isKnownToMoodle(line.student()))
                .count();
        String moodle = Say.of("grades.export.moodle")
                + (unknown == 0 ? "" : " " + Say.of("grades.export.moodle.unknown", unknown));
        setHeaderTitle(Say.of("grades.export"));
        add(Box.of(
                "exports dialog-body",
                Downloads.link("Excel", name + ".xlsx", () -> Exports.excel(book.get(), lang)),
                new Span(Say.of("grades.export.excel")),
                Downloads.link("CSV", name + ".csv", () -> Exports.csv(book.get(), lang)),
                new Span(Say.of("grades.export.csv")),
                Downloads.link("Moodle", name + "-moodle.csv", () -> Exports.moodle(book.get())),
                new Span(moodle),
                Downloads.link("Canvas", name + "-canvas.csv", () -> Exports.canvas(book.get())),
                new Span(Say.of("grades.export.canvas"))));
        getFooter().add(Actions.button(Say.of("grades.close"), this::close));
    }
}
