package org.fincase.web.course;

import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.classroom.Course;
import org.fincase.classroom.CourseLog;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** Who did what in a course, newest first. */
@Route(value = "courses/:course/log", layout = MainLayout.class)
@PermitAll
public class LogView extends CoursePage {
    private final CourseLog log;

    LogView(CourseLog log) {
        super(Tab.LOG);
        this.log = log;
    }

    @Override
    protected void build(Course course) {
        heading(Say.of("course.tab.log"));
        DataTable table = new DataTable(Say.of("course.tab.log"))
                .column(Say.of("course.log.what"))
                .column(Say.of("course.log.subject"))
                .column(Say.of("course.log.who"))
                .column(Say.of("course.log.when"))
                .column(Say.of("course.reason"));
        PagedTable<CourseLog.Entry> list = new PagedTable<>(
                table,
                entry -> String.join(" ", Say.of(entry.action()), subject(entry), entry.actor(), entry.why()),
                entry -> table.row(
                        entry.action(),
                        subject(entry),
                        entry.actor().isEmpty() ? Say.of("course.log.erased") : entry.actor(),
                        Say.time(entry.at(), course.zone()),
                        entry.why()));
        list.show(log.entries(me(), course.id()));
        add(list);
    }

    private static String subject(CourseLog.Entry entry) {
        return Stream.of(entry.student(), entry.subject())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
