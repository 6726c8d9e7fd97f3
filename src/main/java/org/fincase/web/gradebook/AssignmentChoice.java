package org.fincase.web.gradebook;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import java.util.List;
import java.util.Optional;
import org.fincase.classroom.Assignment;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Say;

/** Narrows one of a course's tabs to an assignment, through the address. */
final class AssignmentChoice extends Select<Assignment> {
    AssignmentChoice(
            CoursePage.Tab tab,
            long courseId,
            List<Assignment> assignments,
            Optional<Assignment> chosen,
            boolean offersAll) {
        setLabel(Say.of("grades.assignment"));
        addClassName("assignment-choice");
        setItemLabelGenerator(assignment -> assignment == null ? Say.of("grades.all-assignments") : assignment.title());
        setEmptySelectionAllowed(offersAll);
        setEmptySelectionCaption(Say.of("grades.all-assignments"));
        setItems(assignments);
        chosen.ifPresent(this::setValue);
        addValueChangeListener(_change -> UI.getCurrent()
                .navigate(
                        tab.route(courseId),
                        getOptionalValue()
                                .map(one -> QueryParameters.of("assignment", Long.toString(one.id())))
                                .orElse(QueryParameters.empty())));
    }

    /** The one that the address names, if it is among these. */
    static Optional<Assignment> named(Optional<String> id, List<Assignment> assignments) {
        return assignments.stream()
                .filter(one -> id.equals(Optional.of(Long.toString(one.id()))))
                .findFirst();
    }
}
