package org.fincase.classroom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Brings a class list into a course. It adds and corrects, and never drops anyone; a second time changes nothing. */
@Service
public class ClassImport {
    private final Places places;
    private final Access access;
    private final CourseLog log;

    ClassImport(Places places, Access access, CourseLog log) {
        this.places = places;
        this.access = access;
        this.log = log;
    }

    public enum Outcome {
        NEW,
        CHANGED,
        SAME,
        /** Stays dropped: that was the lecturer's decision. */
        DROPPED,
        /** Left out, because its number and e-mail point to different students, or another row has its student. */
        CLASH;

        public Message label() {
            return Message.of("course.import.outcome." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** A student as they would be listed, and as they are now if the course knows them. */
    public record Line(
            Listing listing, Outcome outcome, @Nullable Student known) {}

    public List<Line> preview(Person who, long courseId, ClassList list) {
        access.requireLecturer(who, courseId);
        List<Student> present = places.all(courseId);
        Map<String, Student> byNumber =
                unique(present, student -> student.listing().numberKey());
        Map<String, Student> byEmail = unique(present, Student::email);
        Map<String, Student> byName =
                unique(present, student -> student.listing().nameKey());
        Map<String, Listing> namedOnce = unique(list.listings(), Listing::nameKey);
        Set<Long> matched = new HashSet<>();
        List<Line> lines = new ArrayList<>();
        for (Listing listing : list.listings()) {
            Student sameEmail = byEmail.get(listing.email());
            Student known = byNumber.getOrDefault(listing.numberKey(), sameEmail);
            Student namesake = namedOnce.containsKey(listing.nameKey()) ? byName.get(listing.nameKey()) : null;
            if (known == null && namesake != null && !listing.contradicts(namesake.listing())) {
                known = namesake;
            }
            if (known == null) {
                lines.add(unknown(listing, present));
            } else if ((sameEmail != null
                            && (sameEmail.id() != known.id() || listing.hasOtherNumberThan(known.listing())))
                    || !matched.add(known.id())) {
                lines.add(new Line(listing, Outcome.CLASH, sameEmail == null ? known : sameEmail));
            } else {
                Listing merged = listing.over(known.listing());
                Outcome outcome = merged.equals(known.listing()) ? Outcome.SAME : Outcome.CHANGED;
                lines.add(new Line(merged, known.dropped() ? Outcome.DROPPED : outcome, known));
            }
        }
        return lines;
    }

    public void apply(Person who, long courseId, ClassList list) {
        access.asLecturer(who, courseId, () -> {
            List<Line> lines = preview(who, courseId, list);
            List<Line> added =
                    lines.stream().filter(line -> line.outcome() == Outcome.NEW).toList();
            places.requireRoom(courseId, added.size());
            for (Line line : lines) {
                Student known = line.known();
                if (known != null && line.outcome() == Outcome.CHANGED) {
                    places.relist(courseId, known, line.listing());
                    log.recordAbout(who, courseId, known.id(), "course.logged.relisted", "", "");
                }
            }
            added.forEach(line -> places.reserve(courseId, line.listing()));
            if (!added.isEmpty()) {
                log.record(who, courseId, "course.logged.imported", "+" + added.size(), "");
            }
        });
    }

    /** A bare name that several students already have could be any of them. */
    private static Line unknown(Listing listing, List<Student> present) {
        boolean bare = listing.number().isEmpty() && listing.email().isEmpty();
        return (bare ? present.stream() : Stream.<Student>empty())
                .filter(student -> student.listing().nameKey().equals(listing.nameKey()))
                .findFirst()
                .map(namesake -> new Line(listing, Outcome.CLASH, namesake))
                .orElseGet(() -> new Line(listing, Outcome.NEW, null));
    }

    /** By key, without those whose key is empty or shared. */
    private static <T> Map<String, T> unique(List<T> items, Function<T, String> key) {
        return items.stream().collect(Collectors.groupingBy(key)).entrySet().stream()
                .filter(same -> !same.getKey().isEmpty() && same.getValue().size() == 1)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, same -> same.getValue().get(0)));
    }
}
