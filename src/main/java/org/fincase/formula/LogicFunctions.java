package org.fincase.formula;

import static org.fincase.formula.Definition.define;

import java.util.List;
import org.fincase.formula.Value.Bool;
import org.fincase.formula.Value.Fault;

/** Conditions and the choices made on them. */
final class LogicFunctions {
    private LogicFunctions() {}

    static List<Definition> all() {
        return List.of(
                define("IF", "vvV", LogicFunctions::pick),
                define("CHOOSE", "vv*", LogicFunctions::pick),
                define("IFERROR", "vv", a -> a.raw(a.raw(0) instanceof Fault ? 1 : 0)),
                define("AND", "l*", a -> new Bool(!any(a, false))),
                define("OR", "l*", a -> new Bool(any(a, true))),
                define("NOT", "v", a -> new Bool(!Coercion.truth(a.raw(0)))),
                define("ISNUMBER", "v", a -> new Bool(a.raw(0) instanceof Value.Num)),
                define("ISERROR", "v", a -> new Bool(a.raw(0) instanceof Fault)),
                define("NA", "", a -> Faults.missing("formula.fault.no-value")),
                define("TRUE", "", a -> new Bool(true)),
                define("FALSE", "", a -> new Bool(false)));
    }

    /** The position of the argument that IF or CHOOSE gives. It is past the end for an IF with no third. */
    static int chosen(String function, Value selector, int arguments) {
        if (function.equals("IF")) {
            return Coercion.truth(selector) ? 1 : 2;
        }
        int position = (int) Coercion.number(selector);
        if (position < 1 || position >= arguments) {
            throw new Failure(Faults.value("formula.fault.position", function, position, arguments - 1));
        }
        return position;
    }

    private static Value pick(Arguments a) {
        int chosen = chosen(a.function(), a.raw(0), a.count());
        return chosen < a.count() ? a.raw(chosen) : new Bool(false);
    }

    private static boolean any(Arguments a, boolean wanted) {
        boolean found = false;
        boolean tested = false;
        for (int position = 0; position < a.count(); position++) {
            boolean list = a.raw(position) instanceof Value.Array;
            for (Value cell : a.raw(position).cells()) {
                if (!(list && cell instanceof Value.Str)) {
                    found |= Coercion.truth(cell) == wanted;
                    tested = true;
                }
            }
        }
        if (!tested) {
            throw new Failure(Faults.value("formula.fault.no-result", a.function()));
        }
        return found;
    }
}
