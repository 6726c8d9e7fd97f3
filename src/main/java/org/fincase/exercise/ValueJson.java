package org.fincase.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.fincase.formula.Value;

/** Values in JSON: numbers unrounded, whole ones without a point, and an error as null. */
public final class ValueJson {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final double LARGEST_WHOLE = 1e15;

    private ValueJson() {}

    public static JsonNode of(Value value) {
        if (value instanceof Value.Array) {
            ArrayNode cells = JSON.arrayNode();
            value.cells().forEach(cell -> cells.add(of(cell)));
            return cells;
        }
        if (value instanceof Value.Num number) {
            boolean whole = number.value() % 1 == 0 && Math.abs(number.value()) < LARGEST_WHOLE;
            return whole ? JSON.numberNode((long) number.value()) : JSON.numberNode(number.value());
        }
        if (value instanceof Value.Bool truth) {
            return JSON.booleanNode(truth.value());
        }
        return value instanceof Value.Str word ? JSON.textNode(word.value()) : JSON.nullNode();
    }
}
