package org.fincase.classroom;

import java.util.List;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/**
 * The students on one sheet of a registrar's, Moodle's or Canvas's list, in the file's order.
 *
 * @param sheet its name; empty for a text file
 * @param problems each names a row that was left out, or taken without its e-mail, and why
 */
public record ClassList(String sheet, List<Listing> listings, List<Message> problems) {
    public static final int MAX_BYTES = 5 * Tables.MEGABYTE;

    /** Room for a full course, with its titles and repeated headers. */
    static final int MAX_ROWS = Places.MAX_STUDENTS + 1000;

    public ClassList {
        listings = List.copyOf(listings);
        problems = List.copyOf(problems);
    }

    /** One for each sheet that holds a class list: at least one. */
    public static List<ClassList> in(List<Table> sheets) {
        List<ClassList> read = sheets.stream()
                .flatMap(
                        sheet -> ListColumns.find(sheet).map(columns -> new ListReader(sheet, columns).read()).stream())
                .toList();
        List<ClassList> lists =
                read.stream().filter(list -> !list.listings().isEmpty()).toList();
        if (read.isEmpty()) {
            throw Refusal.of("course.list.noHeader");
        }
        if (lists.isEmpty()) {
            List<Message> problems = read.get(0).problems();
            throw problems.isEmpty()
                    ? Refusal.of("course.list.noStudents")
                    : Refusal.of("course.list.allBad", problems.get(0));
        }
        return lists;
    }

    public ClassList withoutGroups() {
        return new ClassList(
                sheet,
                listings.stream()
                        .map(one -> new Listing(one.name(), one.number(), one.email(), ""))
                        .toList(),
                problems);
    }
}
