package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.account.SingleSignOn;
import org.fincase.attempt.Work;
import org.fincase.attempt.Workbooks;
import org.fincase.catalog.Audience;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Manuscript;
import org.fincase.classroom.Allowance;
import org.fincase.classroom.ClassList;
import org.fincase.classroom.Course;
import org.fincase.classroom.Listing;
import org.fincase.classroom.Schedule;
import org.fincase.formula.Formula;
import org.fincase.gradebook.Letters;
import org.fincase.lab.Desk;
import org.fincase.lab.Lab;
import org.fincase.text.Lang;

/** Arguments that point any service method at a {@link Scene}'s course, homework and student, by name and type. */
final class Arguments {

    private static final byte[] PRICES = "Date,Close\n2024-01-02,10\n2024-01-03,11\n".getBytes(UTF_8);

    private final Map<String, Object> byName = new HashMap<>();
    private final List<Object> byType;

    Arguments(Scene scene) {
        Work work = scene.work;
        Listing listing = new Listing("Student X", "X1", "", "");
        name(scene.course.id(), "courseId", "Courses.id");
        name(scene.homework.id(), "assignmentId", "Assigning.id", "Assignments.id");
        name(scene.homework.exercises().get(0).id(), "assignedId", "assignedExerciseId");
        name(scene.student.id(), "studentId", "personId");
        name(List.of(scene.student.id()), "personIds");
        name(work.attempt().id(), "attemptId");
        name(scene.column.id(), "Columns.id");
        name(scene.exercise.id(), "Drafts.id", "Publishing.id");
        name(scene.query("view"), "queryId");
        name(scene.bean(Workbooks.class).files(scene.student, work).get(0).id(), "fileId");
        name(1L, "extensionId", "daysLater");
        name(scene.exercise.exerciseId(), "exerciseId", "Catalog.id");
        name(scene.exercise.version(), "version");
        name("view", "stepId");
        name(Scene.DEVICE, "device");
        name(Zips.of(OwnExercise.files()), "zip");
        name(PRICES, "content", "file");
        name(List.of(), "cells", "steps", "focus");
        name(Map.of(), "marks", "weights");
        byType = List.of(
                "Some words",
                0,
                1.0,
                true,
                Lang.EN,
                Role.STUDENT,
                Audience.OWNER,
                Lab.VALUATION,
                Letters.USUAL,
                Course.USUAL_ZONE,
                Formula.parse("1"),
                (Consumer<Manuscript>) manuscript -> {},
                new Desk(),
                new SingleSignOn.Identity("issuer", "subject", "Name", ""),
                new Allowance(new Schedule(null, null, scene.inDays(5)), 0),
                new ClassList("", List.of(listing), List.of()),
                listing,
                scene.inDays(1),
                scene.exercise,
                scene.homework,
                scene.homework.plan(),
                scene.upload,
                scene.bean(Drafts.class).correction(scene.lecturer, scene.exercise.version()),
                work,
                work.exercise(),
                work.exercise().step("worth"));
    }

    /** The first is whoever is asking. */
    Object[] of(Method method, Person who) {
        Object[] values = new Object[method.getParameterCount()];
        values[0] = who;
        for (int at = 1; at < values.length; at++) {
            values[at] = value(method.getDeclaringClass(), method.getParameters()[at]);
        }
        return values;
    }

    private Object value(Class<?> service, Parameter parameter) {
        Class<?> type = MethodType.methodType(parameter.getType()).wrap().returnType();
        List<Object> candidates = new ArrayList<>();
        candidates.add(byName.get(service.getSimpleName() + "." + parameter.getName()));
        candidates.add(byName.get(parameter.getName()));
        candidates.addAll(byType);
        // A choice of columns is looked at only for a file that is on the desk.
        return type == org.fincase.lab.prices.Columns.class
                ? null
                : candidates.stream()
                        .filter(type::isInstance)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("Arguments has no " + parameter + " for " + service));
    }

    private void name(Object value, String... names) {
        List.of(names).forEach(name -> byName.put(name, value));
    }
}
