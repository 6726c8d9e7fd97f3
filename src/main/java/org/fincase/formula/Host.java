package org.fincase.formula;

import java.util.List;

/** A scope in which many formulas are evaluated, such as a workbook. It lends functions, and bounds the total work. */
public interface Host extends Scope {
    /** A function that was named to {@link Formula#parse(String, java.util.Set)}. */
    Value call(String function, List<Value> arguments);

    /** Told the cell operations of each evaluation, once it is over. */
    void charge(long work);
}
