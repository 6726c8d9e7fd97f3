package org.fincase.gradebook;

import java.util.List;
import java.util.stream.Stream;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;

/** Students by columns. A student's own has only their line, and nothing that is not yet theirs to see. */
public record Gradebook(Course course, List<Item> items, List<Line> lines, Letters letters) {
    /** There is a grade for each item. */
    public record Line(Student student, List<Grade> grades, Total total) {}

    /** An item's weight as a share of all the weights. */
    public double share(Item item) {
        double all = items.stream().mapToDouble(Item::weight).sum();
        return all == 0 ? 0 : item.weight() / all;
    }

    public List<Assignment> assignments() {
        return items.stream()
                .flatMap(item -> item instanceof Item.Assigned set ? Stream.of(set.assignment()) : Stream.empty())
                .toList();
    }

    /** Without the students who were dropped. */
    public List<Line> active() {
        return lines.stream().filter(line -> !line.student().dropped()).toList();
    }
}
