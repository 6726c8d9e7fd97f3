package org.fincase.exercise;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.fincase.formula.Value;

/** The values that a given can take, each as likely as any other. */
public sealed interface Vary {
    Value draw(Chance chance);

    /** Counted in decimals, so that 15% and three steps of 0.5% is the very number that "16.5%" is. */
    record Range(BigDecimal from, BigDecimal to, BigDecimal step) implements Vary {
        BigDecimal count() {
            return to.subtract(from).divide(step, 0, RoundingMode.FLOOR).add(BigDecimal.ONE);
        }

        @Override
        public Value draw(Chance chance) {
            BigDecimal steps = BigDecimal.valueOf(chance.below(count().intValueExact()));
            return Value.of(from.add(step.multiply(steps)).doubleValue());
        }
    }

    record Among(List<Value> values) implements Vary {
        @Override
        public Value draw(Chance chance) {
            return values.get(chance.below(values.size()));
        }
    }

    /** A list whose cells are drawn one by one. */
    record Each(List<Vary> cells) implements Vary {
        @Override
        public Value draw(Chance chance) {
            return Value.row(cells.stream().map(cell -> cell.draw(chance)).toList());
        }
    }
}
