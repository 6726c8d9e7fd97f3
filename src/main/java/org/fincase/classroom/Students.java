package org.fincase.classroom;

import java.util.Collection;
import java.util.List;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** A course's class list. Its staff read it, and its lecturers change it. */
@Service
public class Students {
    private final Places places;
    private final People people;
    private final Access access;
    private final CourseLog log;

    Students(Places places, People people, Access access, CourseLog log) {
        this.places = places;
        this.people = people;
        this.access = access;
        this.log = log;
    }

    /** Those who have not been dropped, by given name. */
    public List<Student> active(Person who, long courseId) {
        return all(who, courseId).stream().filter(student -> !student.dropped()).toList();
    }

    public List<Student> all(Person who, long courseId) {
        access.requireStaff(who, courseId);
        return places.all(courseId);
    }

    /** For the staff, or the student themselves. */
    public Student get(Person who, long courseId, long personId) {
        if (who.id() == personId) {
            access.requireStudent(who, courseId);
        } else {
            access.requireStaff(who, courseId);
        }
        return places.get(courseId, personId);
    }

    /** The groups that have a student in them. */
    public List<String> groups(Person who, long courseId) {
        return active(who, courseId).stream()
                .map(Student::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    public void add(Person who, long courseId, Listing listing) {
        access.asLecturer(who, courseId, () -> {
            places.requireRoom(courseId, 1);
            long id = places.reserve(courseId, unlike(courseId, listing, 0));
            log.recordAbout(who, courseId, id, "course.logged.added", "", "");
        });
    }

    public void change(Person who, long courseId, long personId, Listing listing) {
        access.asLecturer(who, courseId, () -> {
            Student student = places.get(courseId, personId);
            Listing checked = unlike(courseId, listing, personId);
            if (!checked.equals(student.listing())) {
                places.relist(courseId, student, checked);
                log.recordAbout(who, courseId, personId, "course.logged.relisted", "", "");
            }
        });
    }

    /** A student is in one group at most. The empty name takes them out of it. */
    public void setGroup(Person who, long courseId, Collection<Long> personIds, String group) {
        access.asLecturer(who, courseId, () -> {
            String name = Listing.group(group);
            for (long personId : personIds) {
                if (!places.get(courseId, personId).group().equals(name)) {
                    places.set(courseId, personId, "group_name", name);
                    log.recordAbout(who, courseId, personId, "course.logged.grouped", name, "");
                }
            }
        });
    }

    /** A dropped student loses the course, but their work is kept for their return. */
    public void setDropped(Person who, long courseId, long personId, boolean dropped, String why) {
        access.asLecturer(who, courseId, () -> {
            if (places.get(courseId, personId).dropped() != dropped) {
                places.set(courseId, personId, "dropped", dropped);
                String action = dropped ? "course.logged.dropped" : "course.logged.restored";
                log.recordAbout(who, courseId, personId, action, "", why);
            }
        });
    }

    /** Deletes a place that was never claimed, such as one from the wrong list, with any marks entered for it. */
    public void removeUnclaimed(Person who, long courseId, Collection<Long> personIds) {
        access.asLecturer(who, courseId, () -> {
            for (long personId : personIds) {
                Student student = places.get(courseId, personId);
                if (student.hasClaimed()) {
                    throw Refusal.of("course.refused.claimed", student.name());
                }
                people.delete(personId);
            }
            log.record(who, courseId, "course.logged.removed", Integer.toString(personIds.size()), "");
        });
    }

    private Listing unlike(long courseId, Listing listing, long personId) {
        Listing checked = listing.checked();
        for (Student other : places.resembling(courseId, checked)) {
            if (other.id() != personId) {
                throw Refusal.of("course.refused.listed", other.name());
            }
        }
        return checked;
    }
}
