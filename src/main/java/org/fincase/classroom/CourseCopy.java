package org.fincase.classroom;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.catalog.Catalog;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** A course's assignments, carried into a new term. */
@Service
public class CourseCopy {
    private static final int ROOM_CODE_LENGTH = 6;

    private final Database database;
    private final Courses courses;
    private final AssignmentRows rows;
    private final Access access;
    private final Catalog catalog;
    private final ApplicationEventPublisher events;

    CourseCopy(
            Database database,
            Courses courses,
            AssignmentRows rows,
            Access access,
            Catalog catalog,
            ApplicationEventPublisher events) {
        this.database = database;
        this.courses = courses;
        this.rows = rows;
        this.access = access;
        this.catalog = catalog;
        this.events = events;
    }

    /** The earliest date in any of its assignments. */
    public Optional<LocalDate> firstDay(Person who, long courseId) {
        access.requireLecturer(who, courseId);
        ZoneId zone = courses.read(courseId).zone();
        return rows.inCourse(courseId).stream()
                .map(Assignment::schedule)
                .flatMap(schedule -> Optional.ofNullable(schedule.opens()).or(schedule::deadline).stream())
                .min(Comparator.naturalOrder())
                .map(time -> LocalDate.ofInstant(time, zone));
    }

    /**
     * The copies are hidden from students, fall the given number of days later at the same times of day, and have new
     * room codes. Each exercise is at its newest version, if the lecturer may see that. No person is copied.
     */
    public Course copy(Person who, long courseId, String title, String term, ZoneId zone, long daysLater) {
        access.requireLecturer(who, courseId);
        ZoneId oldZone = courses.read(courseId).zone();
        UnaryOperator<Instant> move = time -> LocalDateTime.ofInstant(time, oldZone)
                .plusDays(daysLater)
                .atZone(zone)
                .toInstant();
        Map<String, String> newest =
                catalog.visibleTo(who).stream().collect(Collectors.toMap(Exercise::id, Exercise::version));
        return database.write(() -> {
            Course made = courses.create(who, title, term, zone);
            for (Assignment old : rows.inCourse(courseId)) {
                Rules rules = old.rules()
                        .with(draft -> draft.roomCode = draft.roomCode.isEmpty() ? "" : Secrets.code(ROOM_CODE_LENGTH));
                long id = rows.insert(
                        made.id(),
                        new AssignmentPlan(
                                old.title(),
                                old.weight(),
                                old.plan().exerciseIds(),
                                rules,
                                old.schedule().moved(move),
                                false));
                int position = 0;
                for (AssignedExercise exercise : old.exercises()) {
                    rows.addExercise(
                            id,
                            position++,
                            exercise.exerciseId(),
                            newest.getOrDefault(exercise.exerciseId(), exercise.version()));
                }
            }
            events.publishEvent(new CourseCopied(courseId, made.id()));
            return made;
        });
    }
}
