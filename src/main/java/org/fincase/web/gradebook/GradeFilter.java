package org.fincase.web.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebook;
import org.fincase.web.parts.Say;

/** Which students the gradebook shows, judged on the grades that are in view. */
record GradeFilter(String name, BiPredicate<Gradebook.Line, List<Grade>> admits) {
    static List<GradeFilter> all(Gradebook book) {
        List<GradeFilter> filters = new ArrayList<>(List.of(
                active(Say.of("grades.filter.all"), _line -> true),
                any(Say.of(Grade.State.NOT_STARTED.label()), grade -> grade.state() == Grade.State.NOT_STARTED),
                any(Say.of(Grade.State.UNDER_WAY.label()), grade -> grade.state() == Grade.State.UNDER_WAY),
                any(Say.of(Grade.State.MISSING.label()), grade -> grade.state() == Grade.State.MISSING),
                any(
                        Say.of("grades.filter.unmarked"),
                        grade -> grade.isProvisional() || grade.state() == Grade.State.BLANK),
                any(Say.of("grades.late"), grade -> grade.penalty() > 0),
                any(
                        Say.of("grades.filter.adjusted"),
                        grade -> grade.overridden() || grade.state() == Grade.State.EXCUSED),
                active(
                        Say.of("grades.filter.failing", book.letters().lowest()),
                        line -> line.total().letter().equals(book.letters().lowest()))));
        book.active().stream()
                .map(line -> line.student().group())
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted()
                .forEach(group -> filters.add(active(
                        Say.of("course.group.named", group),
                        line -> line.student().group().equals(group))));
        filters.add(new GradeFilter(
                Say.of("course.students.dropped"),
                (line, _grades) -> line.student().dropped()));
        return filters;
    }

    private static GradeFilter active(String name, Predicate<Gradebook.Line> admits) {
        return new GradeFilter(name, (line, _grades) -> !line.student().dropped() && admits.test(line));
    }

    private static GradeFilter any(String name, Predicate<Grade> admits) {
        return new GradeFilter(
                name,
                (line, grades) -> !line.student().dropped() && grades.stream().anyMatch(admits));
    }
}
