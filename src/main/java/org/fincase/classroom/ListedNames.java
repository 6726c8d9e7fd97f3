package org.fincase.classroom;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fincase.account.Typed;
import org.fincase.tabular.Row;
import org.fincase.text.Accents;

/** Joins the parts of a name in the order that its owner would: "Nguyễn Văn An", but "John Smith". */
final class ListedNames {
    private static final Set<String> FAMILIES =
            Set.of(("nguyen tran le pham hoang huynh phan vu vo dang bui do ho ngo duong ly"
                            + " dinh doan dao trinh truong mai lam luong luu cao ha to ta thai chau chu phung quach vuong"
                            + " kieu la nghiem ton trieu tang tong diep dam lai luc ma mac ninh thach van khuat nong")
                    .split(" ", -1));

    /** Letters that only Vietnamese has. */
    private static final Pattern VIETNAMESE = Pattern.compile("[ơưƠƯ\\u1EA0-\\u1EF9]");

    private final ListColumns columns;

    /** Many Vietnamese sites keep the family name under "First name", so that names are shown the right way round. */
    private final boolean familyComesAsFirstName;

    ListedNames(ListColumns columns, List<Row> rows) {
        this.columns = columns;
        List<Parts> parts =
                rows.stream().flatMap(row -> parts(columns, row).stream()).toList();
        familyComesAsFirstName =
                parts.stream().filter(name -> isFamily(name.first())).count()
                        > parts.stream().filter(name -> isFamily(name.last())).count();
    }

    private record Parts(String first, String last) {}

    String of(Row row) {
        return Typed.tidy(parts(columns, row).map(name -> join(name, row)).orElseGet(() -> asWritten(row)));
    }

    private String join(Parts name, Row row) {
        String middle = columns.text(row, Heading.MIDDLE_NAME);
        boolean vietnamese = isFamily(name.last())
                || VIETNAMESE.matcher(name.first() + name.last()).find();
        return vietnamese && !familyComesAsFirstName
                ? String.join(" ", name.last(), middle, name.first())
                : String.join(" ", name.first(), middle, name.last());
    }

    /** Under Vietnamese headings. A "Tên" beside "Họ và tên" either repeats its last word, for sorting, or completes it. */
    private String asWritten(Row row) {
        String full = columns.text(row, Heading.FULL_NAME);
        String given = columns.text(row, Heading.GIVEN_NAME);
        String family = columns.text(row, Heading.FAMILY_NAME);
        if (family.isEmpty() && !full.isEmpty()) {
            return full.endsWith(given) ? full : full + " " + given;
        }
        return String.join(" ", family, columns.text(row, Heading.MIDDLE_NAME), given.isEmpty() ? full : given);
    }

    /** From two columns with English headings, or from Canvas's "Last, First". */
    private static Optional<Parts> parts(ListColumns columns, Row row) {
        String full = columns.text(row, Heading.FULL_NAME);
        if (full.isEmpty() && columns.has(Heading.FIRST_NAME)) {
            return Optional.of(new Parts(columns.text(row, Heading.FIRST_NAME), columns.text(row, Heading.LAST_NAME)));
        }
        String[] halves = full.split(", ", -1);
        boolean sortable = halves.length == 2 && !halves[1].matches("(?i)[js]r\\.?|I+") && !full.startsWith("=");
        return sortable ? Optional.of(new Parts(halves[1], halves[0])) : Optional.empty();
    }

    private static boolean isFamily(String part) {
        return FAMILIES.contains(Accents.fold(part.split(" ", 2)[0]));
    }
}
