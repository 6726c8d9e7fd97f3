package org.fincase.exercise;

import java.util.List;
import java.util.Optional;
import org.fincase.formula.Value;
import org.fincase.text.Message;

/** The shapes that an exercise's values take. */
final class Values {
    private Values() {}

    static Value words(List<String> words) {
        return words.isEmpty()
                ? fault("exercise.value.empty")
                : Value.row(words.stream().<Value>map(Value.Str::new).toList());
    }

    static Value fault(String key, Object... args) {
        return new Value.Fault("#VALUE!", Message.of(key, args));
    }

    /** A result as a name holds it: a list is a row, and a list of one is its value. */
    static Value named(Value result) {
        if (result instanceof Value.Array array) {
            if (array.cells().size() == 1) {
                return array.cells().get(0);
            }
            return array.columns() == 1 ? Value.row(array.cells()) : array;
        }
        return result;
    }

    /** The one number that this is, or NaN. */
    static double number(Value value) {
        return named(value) instanceof Value.Num number ? number.value() : Double.NaN;
    }

    /** Why this is not a finite number or a list of them. */
    static Optional<Message> notNumbers(Value value) {
        for (Value cell : value.cells()) {
            if (!(cell instanceof Value.Num number && Double.isFinite(number.value()))) {
                return cell.fault()
                        .map(Value.Fault::why)
                        .or(() -> Optional.of(Message.of("exercise.value.not-number", Display.plain(cell))));
            }
        }
        return Optional.empty();
    }
}
