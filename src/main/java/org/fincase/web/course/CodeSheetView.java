package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.stream.Stream;
import org.fincase.account.Secrets;
import org.fincase.classroom.Claims;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Handout;
import org.fincase.web.parts.QrCode;
import org.fincase.web.parts.Say;

/** A slip to cut out for each student who has not claimed their place. */
@Route(value = "courses/:course/students/codes", layout = MainLayout.class)
@PermitAll
public class CodeSheetView extends CoursePage {
    private final Claims claims;

    CodeSheetView(Claims claims) {
        super(Tab.STUDENTS);
        this.claims = claims;
        addClassName("code-sheet");
    }

    @Override
    protected void build(Course course) {
        List<Claims.Claim> sheet = claims.sheet(me(), course.id());
        if (sheet.isEmpty()) {
            heading(Say.of("course.sheet.title"));
            add(new EmptyState(
                    Say.of("course.sheet.none"),
                    Actions.link(Say.of("course.import"), Tab.STUDENTS.route(course.id()) + "/import")));
            return;
        }
        Button print = Actions.print();
        print.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Lang lang = Say.lang();
        String address = Handout.address("claim");
        heading(
                Say.of("course.sheet.title"),
                Actions.quiet(Say.of("course.sheet.renew"), () -> renew(course)),
                Downloads.link(
                        Say.of("course.sheet.download"),
                        "codes-" + course.title() + ".xlsx",
                        () -> workbook(course, address, lang)),
                print);
        lead(Say.of("course.sheet.help", sheet.size()));
        Handout.warning().ifPresent(this::add);
        Div slips = Box.of("slips");
        sheet.forEach(claim -> slips.add(slip(claim, address)));
        add(slips);
    }

    private static Div slip(Claims.Claim claim, String address) {
        Student student = claim.student();
        return Box.of(
                "slip",
                Box.of(
                        "slip-words",
                        Box.span("slip-name", student.name()),
                        Box.span("small", (student.number() + "  " + student.group()).strip()),
                        Box.span("code", Secrets.shownCode(claim.code())),
                        Box.span(
                                "slip-note",
                                Say.of("course.sheet.slip", claim.course().title(), address))),
                new QrCode(address + "/" + claim.code()));
    }

    /** For a mail merge. */
    private byte[] workbook(Course course, String address, Lang lang) {
        Sheets book = new Sheets(lang);
        Sheets.Sheet sheet = book.sheet(Message.of("course.sheet.title"));
        sheet.header(Stream.of("course.number", "account.name", "course.email", "account.code", "course.sheet.link")
                .map(key -> Message.of(key).in(lang))
                .toList());
        for (Claims.Claim claim : claims.sheet(me(), course.id())) {
            Student student = claim.student();
            sheet.cells(
                    student.number(),
                    student.name(),
                    student.email(),
                    Secrets.shownCode(claim.code()),
                    address + "/" + claim.code());
        }
        return book.bytes();
    }

    private void renew(Course course) {
        Actions.confirm(
                Say.of("course.sheet.renew"), Say.of("course.sheet.renewHelp"), Say.of("course.replace"), () -> {
                    claims.renewSheet(me(), course.id());
                    refresh();
                });
    }
}
