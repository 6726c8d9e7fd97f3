package org.fincase.gradebook;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.account.Typed;
import org.fincase.classroom.Student;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;

/** Finds which column of a table says who each row is about. */
final class ClassIndex {
    private final Lookup numbers;
    private final Lookup emails;
    private final Lookup names;

    ClassIndex(List<Student> students) {
        numbers = new Lookup(students, Student::number, ClassIndex::plainNumber);
        emails = new Lookup(students, Student::email, text -> text.toLowerCase(Locale.ROOT));
        names = new Lookup(students, Student::name, ClassIndex::plainName);
    }

    /** Students by one of their details, as written or else made plain. What two of them share finds neither. */
    private static final class Lookup {
        private final Map<String, List<Student>> exact;
        private final Map<String, List<Student>> loose;
        private final UnaryOperator<String> plain;

        Lookup(List<Student> students, Function<Student, String> detail, UnaryOperator<String> plain) {
            this.exact = students.stream().collect(Collectors.groupingBy(detail));
            this.loose = students.stream().collect(Collectors.groupingBy(detail.andThen(plain)));
            this.plain = plain;
        }

        Optional<Student> find(String text) {
            List<Student> found = exact.getOrDefault(text, loose.getOrDefault(plain.apply(text), List.of()));
            return text.isEmpty() || found.size() != 1 ? Optional.empty() : Optional.of(found.get(0));
        }
    }

    /** One column, or for a name in two parts, two beside each other. */
    final class Key {
        private final Lookup lookup;
        private final int column;
        private final int span;

        private Key(Lookup lookup, int column, int span) {
            this.lookup = lookup;
            this.column = column;
            this.span = span;
        }

        Optional<Student> find(Row row) {
            return lookup.find(text(row));
        }

        boolean uses(int other) {
            return other >= column && other < column + span;
        }

        /** Whether a row at the edge of the list is a student's, though not of this class, and no header or total. */
        boolean resembles(Row row) {
            String text = text(row);
            if (lookup == names) {
                return !text.isEmpty()
                        && row.cells().stream().anyMatch(NumberColumn::isNumber)
                        && !text.equals("Points Possible");
            }
            return lookup == emails ? text.contains("@") : text.matches("\\S*\\d{2}\\S*") && row.filled() > 1;
        }

        String shown(Row row) {
            String text = text(row);
            return text.substring(0, Math.min(text.length(), Typed.MAX_NAME));
        }

        private String text(Row row) {
            return Typed.tidy(span == 1 ? row.text(column) : row.text(column) + " " + row.text(column + 1));
        }
    }

    /** Whichever finds the most students, numbers before e-mails. Names serve only where they find twice as many. */
    Optional<Key> keyOf(Table table) {
        Key best = null;
        long most = 0;
        for (Lookup lookup : List.of(numbers, emails, names)) {
            boolean byName = lookup == names;
            long least = byName ? 2 * most : 0;
            for (int span = 1; span <= (byName ? 2 : 1); span++) {
                for (int column = 0; column + span <= table.width(); column++) {
                    Key key = new Key(lookup, column, span);
                    long found = table.rows().stream()
                            .flatMap(row -> key.find(row).stream())
                            .distinct()
                            .count();
                    if (found > Math.max(most, least)) {
                        best = key;
                        most = found;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A spreadsheet drops a number's leading zeros. A short one keeps them, or a row's position could pass for it. */
    private static String plainNumber(String number) {
        return number.replace(" ", "").toUpperCase(Locale.ROOT).replaceFirst("^'?0*(?=\\d{5})", "");
    }

    /** In any order of words, as "An, Nguyễn Văn" has them. */
    private static String plainName(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT).split("[ ,]+", -1))
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
