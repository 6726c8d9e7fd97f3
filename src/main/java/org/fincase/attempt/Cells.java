package org.fincase.attempt;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.fincase.exercise.Step;
import org.fincase.text.Refusal;

/** An answer's raw text: its limits, and the JSON array of strings that it is kept as. */
public final class Cells {
    public static final int MAX_CELLS = 100;
    public static final int MAX_CELL_LENGTH = 2_000;
    public static final int MAX_ANSWER_LENGTH = 5_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    private Cells() {}

    public static String json(List<String> cells) {
        try {
            return JSON.writeValueAsString(cells);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> parse(String json) {
        try {
            return List.of(JSON.readValue(json, String[].class));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not a stored answer", e);
        }
    }

    static void requireWithinLimits(Step step, List<String> cells) {
        if (cells.size() > MAX_CELLS) {
            throw Refusal.of("attempt.too-many-cells", MAX_CELLS);
        }
        if (!(step instanceof Step.Reflection) && cells.stream().anyMatch(cell -> cell.length() > MAX_CELL_LENGTH)) {
            throw Refusal.of("attempt.too-long", MAX_CELL_LENGTH);
        }
        if (cells.stream().mapToLong(String::length).sum() > MAX_ANSWER_LENGTH) {
            throw Refusal.of("attempt.too-long", MAX_ANSWER_LENGTH);
        }
    }
}
