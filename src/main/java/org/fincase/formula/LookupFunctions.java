package org.fincase.formula;

import static org.fincase.formula.Definition.define;
import static org.fincase.formula.Definition.numeric;

import java.util.List;
import java.util.stream.IntStream;

/** Functions that find a value, or count those that meet a criterion. Texts match without regard to case. */
final class LookupFunctions {
    private static final int EXACT = 0;
    private static final int OR_SMALLER = -1;
    private static final int OR_LARGER = 1;

    private LookupFunctions() {}

    static List<Definition> all() {
        return List.of(
                define("INDEX", "lvV", LookupFunctions::index),
                numeric("MATCH", "vlV", LookupFunctions::match),
                define("LOOKUP", "vlL", LookupFunctions::lookup),
                define("VLOOKUP", "vlvV", a -> tableLookup(a, true)),
                define("HLOOKUP", "vlvV", a -> tableLookup(a, false)),
                define("XLOOKUP", "vllVVV", LookupFunctions::extendedLookup),
                numeric("COUNTIF", "lv", a -> meeting(a).count()),
                numeric("SUMIF", "lvL", a -> MathFunctions.sum(selected(a))),
                numeric("AVERAGEIF", "lvL", a -> StatisticalFunctions.mean(a, selected(a))));
    }

    /** One position counts along a list. In a table, position 0 or none stands for the whole row or column. */
    private static Value index(Arguments a) {
        Value table = a.value(0);
        boolean alongRow = table.rows() == 1 && a.count() == 2;
        int row = alongRow ? 1 : position(a, a.whole(1), 0, table.rows());
        int column = position(a, alongRow ? a.whole(1) : a.has(2) ? a.whole(2) : 0, 0, table.columns());
        Shape shape = new Shape(row == 0 ? table.rows() : 1, column == 0 ? table.columns() : 1);
        Shape.Cells cells =
                (down, across) -> Shape.cell(table, row == 0 ? down : row - 1, column == 0 ? across : column - 1);
        return shape.size() == 1 ? cells.at(0, 0) : shape.fill(cells);
    }

    private static double match(Arguments a) {
        int mode = -(int) Math.signum(a.has(2) ? a.number(2) : a.count() == 3 ? 0 : 1);
        return found(a, a.value(1).cells(), mode) + 1;
    }

    private static Value lookup(Arguments a) {
        Value table = a.value(1);
        boolean down = table.rows() >= table.columns();
        List<Value> results =
                a.has(2) ? a.value(2).cells() : line(table, down, (down ? table.columns() : table.rows()) - 1);
        return results.get(position(a, found(a, line(table, down, 0), OR_SMALLER) + 1, 1, results.size()) - 1);
    }

    private static Value tableLookup(Arguments a, boolean down) {
        Value table = a.value(1);
        int line = position(a, a.whole(2), 1, down ? table.columns() : table.rows()) - 1;
        int mode = a.count() < 4 || Coercion.truth(a.raw(3)) ? OR_SMALLER : EXACT;
        return line(table, down, line).get(found(a, line(table, down, 0), mode));
    }

    private static Value extendedLookup(Arguments a) {
        List<Value> keys = a.value(1).cells();
        List<Value> results = a.value(2).cells();
        if (keys.size() != results.size()) {
            return Faults.value("formula.fault.pairs", a.function(), keys.size(), results.size());
        }
        int mode = (int) a.number(4, EXACT);
        a.require(mode >= OR_SMALLER && mode <= OR_LARGER, "formula.fault.no-result");
        int at = search(a.value(0), keys, mode, a.number(5, 1) < 0);
        if (at < 0) {
            return a.has(3) ? a.raw(3) : notFound(a);
        }
        return results.get(at);
    }

    /** Among equal keys, an exact search finds the first and a search of a sorted list the last, as in Excel. */
    private static int found(Arguments a, List<Value> keys, int mode) {
        int at = search(a.value(0), keys, mode, mode != EXACT);
        if (at < 0) {
            throw new Failure(notFound(a));
        }
        return at;
    }

    private static int search(Value sought, List<Value> keys, int mode, boolean fromEnd) {
        int best = -1;
        for (int step = 0; step < keys.size(); step++) {
            int at = fromEnd ? keys.size() - 1 - step : step;
            Value key = keys.get(at);
            if (Coercion.sameKind(key, sought)) {
                int side = Integer.signum(Coercion.compare(key, sought));
                if (side == 0) {
                    return at;
                } else if (side == mode && (best < 0 || Coercion.compare(key, keys.get(best)) * mode < 0)) {
                    best = at;
                }
            }
        }
        return best;
    }

    private static Value.Fault notFound(Arguments a) {
        return Faults.missing("formula.fault.not-found", a.function(), Coercion.text(a.value(0)));
    }

    private static List<Value> line(Value table, boolean down, int line) {
        return IntStream.range(0, down ? table.rows() : table.columns())
                .mapToObj(at -> down ? Shape.cell(table, at, line) : Shape.cell(table, line, at))
                .toList();
    }

    private static int position(Arguments a, int position, int lowest, int highest) {
        if (position < lowest || position > highest) {
            throw new Failure(Faults.reference("formula.fault.position", a.function(), position, highest));
        }
        return position;
    }

    private static IntStream meeting(Arguments a) {
        List<Value> cells = a.value(0).cells();
        Criterion criterion = Criterion.of(a.value(1));
        return IntStream.range(0, cells.size()).filter(at -> criterion.isMetBy(cells.get(at)));
    }

    private static double[] selected(Arguments a) {
        List<Value> amounts = a.value(a.has(2) ? 2 : 0).cells();
        int tested = a.value(0).cells().size();
        if (amounts.size() != tested) {
            throw new Failure(Faults.value("formula.fault.pairs", a.function(), tested, amounts.size()));
        }
        return meeting(a)
                .mapToObj(amounts::get)
                .filter(amount -> amount instanceof Value.Num || amount instanceof Value.Fault)
                .mapToDouble(Coercion::number)
                .toArray();
    }
}
