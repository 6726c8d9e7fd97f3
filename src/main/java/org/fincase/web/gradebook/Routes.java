package org.fincase.web.gradebook;

import org.fincase.classroom.Assignment;
import org.fincase.gradebook.Item;
import org.fincase.web.course.CoursePage;

/** The addresses of this area's pages. */
final class Routes {
    private Routes() {}

    static String grades(long courseId) {
        return CoursePage.Tab.GRADES.route(courseId);
    }

    static String student(long courseId, long studentId) {
        return grades(courseId) + "/" + studentId;
    }

    static String weights(long courseId) {
        return "courses/" + courseId + "/weights";
    }

    static String assignment(Assignment assignment) {
        return "courses/" + assignment.courseId() + "/assignments/" + assignment.id();
    }

    static String work(Assignment assignment, long studentId) {
        return work(assignment.courseId(), assignment.id(), studentId);
    }

    static String work(long courseId, long assignmentId, long studentId) {
        return "courses/" + courseId + "/assignments/" + assignmentId + "/students/" + studentId;
    }

    /** One of the course's tabs, narrowed to an assignment. */
    static String narrowed(CoursePage.Tab tab, Assignment assignment) {
        return tab.route(assignment.courseId()) + "?assignment=" + assignment.id();
    }

    static String of(Item item) {
        if (item instanceof Item.Column column) {
            return "courses/" + column.courseId() + "/columns/" + column.id();
        }
        return narrowed(CoursePage.Tab.GRADES, ((Item.Assigned) item).assignment());
    }

    /** Where one student's grade in this column comes from. */
    static String of(Item item, long studentId) {
        return item instanceof Item.Assigned assigned ? work(assigned.assignment(), studentId) : of(item);
    }
}
