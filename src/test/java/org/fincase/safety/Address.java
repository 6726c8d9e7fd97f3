package org.fincase.safety;

import static org.fincase.safety.Allowed.ADMIN;
import static org.fincase.safety.Allowed.ANYONE;
import static org.fincase.safety.Allowed.ANY_LECTURER;
import static org.fincase.safety.Allowed.ANY_STAFF;
import static org.fincase.safety.Allowed.MEMBERS;
import static org.fincase.safety.Allowed.NOBODY;
import static org.fincase.safety.Allowed.SIGNED_IN;
import static org.fincase.safety.Allowed.STAFF;
import static org.fincase.safety.Allowed.THE_LECTURER;
import static org.fincase.safety.Words.ANSWER;
import static org.fincase.safety.Words.COLUMN;
import static org.fincase.safety.Words.COMMENT;
import static org.fincase.safety.Words.COURSE;
import static org.fincase.safety.Words.DRAFT;
import static org.fincase.safety.Words.EXAM;
import static org.fincase.safety.Words.EXERCISE;
import static org.fincase.safety.Words.FILE;
import static org.fincase.safety.Words.GROUP;
import static org.fincase.safety.Words.HOMEWORK;
import static org.fincase.safety.Words.PUPIL;
import static org.fincase.safety.Words.QUERY;
import static org.fincase.safety.Words.REASON;
import static org.fincase.safety.Words.REFLECTION;
import static org.fincase.safety.Words.REPLY;
import static org.fincase.safety.Words.STEP;
import static org.fincase.safety.Words.STORY;
import static org.fincase.safety.Words.TEACHER;
import static org.fincase.safety.Words.TERM;
import static org.fincase.safety.Words.UNCLAIMED;
import static org.fincase.safety.Words.UNPUBLISHED;

import java.util.List;

/**
 * A page of a {@link Scene}, who may open it, and what it shows to the first of them who is the student, the lecturer or
 * the administrator.
 */
record Address(String route, Allowed allowed, List<Words> shows) {

    private static final String ASSIGNMENT = "courses/:course/assignments/:assignment";

    /** At least one for each route. */
    static final List<Address> ALL = List.of(
            of("", ANYONE, COURSE, HOMEWORK, REASON, COLUMN),
            of("library", ANYONE),
            of("reference/cost-of-capital", ANYONE),
            of("practice/" + Scene.BUNDLED, ANYONE),
            of("practice/:exercise", THE_LECTURER, EXERCISE, STORY, STEP),
            of("labs", ANYONE),
            of("labs/beta", ANYONE),
            of("labs/valuation", ANYONE),
            of("labs/projects", ANYONE),
            of("login", ANYONE),
            of("join", ANYONE),
            of("claim", ANYONE),
            of("setup/unknown", NOBODY),
            of("account", SIGNED_IN, PUPIL),
            of("mistakes", SIGNED_IN, EXERCISE, STEP),
            of("work/:assignment", MEMBERS, HOMEWORK, STORY, STEP, REFLECTION, COMMENT, QUERY, REPLY, REASON),
            of("work/:exam", MEMBERS, EXAM),
            of("work/:unpublished", STAFF, UNPUBLISHED),
            of("courses", ANY_STAFF),
            of("courses/:course", STAFF, COURSE, TERM, HOMEWORK, UNPUBLISHED),
            of("courses/:course/students", STAFF, PUPIL, GROUP, UNCLAIMED),
            of("courses/:course/students/import", THE_LECTURER),
            of("courses/:course/students/codes", THE_LECTURER, UNCLAIMED),
            of("courses/:course/staff", STAFF, TEACHER),
            of("courses/:course/settings", THE_LECTURER),
            of("courses/:course/log", STAFF, PUPIL, QUERY, REPLY, REASON),
            of("courses/:course/grades", STAFF, PUPIL, HOMEWORK, COLUMN),
            of("courses/:course/grades?assignment=:assignment", STAFF, PUPIL),
            of("courses/:course/grades/:student", STAFF, PUPIL, REASON),
            of("courses/:course/columns/:column", STAFF, COLUMN, PUPIL),
            of("courses/:course/weights", THE_LECTURER, HOMEWORK, COLUMN),
            of("courses/:course/marking", STAFF, PUPIL, QUERY),
            of("courses/:course/insight?assignment=:assignment", STAFF, EXERCISE, STEP),
            of("courses/:course/assignments/new", THE_LECTURER),
            of("courses/:course/assignments/:exam", STAFF, EXAM),
            of(ASSIGNMENT, STAFF, HOMEWORK, GROUP),
            of(ASSIGNMENT + "/edit", THE_LECTURER, EXERCISE),
            of(ASSIGNMENT + "/students/:student", STAFF, PUPIL, ANSWER, REFLECTION, FILE, QUERY, REPLY),
            of(ASSIGNMENT + "/regrade", THE_LECTURER, EXERCISE),
            of(ASSIGNMENT + "/projector", STAFF, HOMEWORK, STEP),
            of(ASSIGNMENT + "/print", STAFF, PUPIL, STORY),
            of(ASSIGNMENT + "/print?key=1", STAFF, PUPIL),
            of("authoring", ANY_LECTURER, EXERCISE, DRAFT),
            of("authoring/new", ANY_LECTURER),
            of("authoring/new?copy=:exercise", THE_LECTURER),
            of("authoring/mistake?version=:version&step=worth&assigned=:assigned", THE_LECTURER, STEP),
            of("authoring/:draft", THE_LECTURER, EXERCISE),
            of("authoring/:draft/givens", THE_LECTURER),
            of("authoring/:draft/exhibits", THE_LECTURER),
            of("authoring/:draft/steps", THE_LECTURER, STEP),
            of("authoring/:draft/charts", THE_LECTURER),
            of("authoring/:draft/preview", THE_LECTURER, STORY),
            of("authoring/:draft/source", THE_LECTURER),
            of("authoring/:draft/publish", THE_LECTURER, COURSE),
            of("admin", ADMIN),
            of("admin/backups", ADMIN));

    Asker usualReader() {
        return List.of(Asker.STUDENT, Asker.LECTURER, Asker.ADMINISTRATOR).stream()
                .filter(allowed::includes)
                .findFirst()
                .orElse(Asker.STUDENT);
    }

    private static Address of(String route, Allowed allowed, Words... shows) {
        return new Address(route, allowed, List.of(shows));
    }
}
