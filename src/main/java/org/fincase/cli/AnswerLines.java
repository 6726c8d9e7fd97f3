package org.fincase.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads and marks JSON Lines of answers, one at a time. Blank lines are passed over. */
final class AnswerLines {
    /** In characters. */
    static final int LONGEST_LINE = 1_000_000;

    private static final ObjectReader PARSER = Subcommand.JSON
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    record Line(MarkSheet sheet, Lang lang) {}

    private final BufferedReader reader;
    private final Map<String, Exercise> exercises = new HashMap<>();
    private int number;

    /** In UTF-8, or in the UTF-16 that PowerShell writes. */
    AnswerLines(InputStream source) throws IOException {
        InputStream bytes = new BufferedInputStream(source);
        bytes.mark(1);
        boolean wide = bytes.read() >= 0xFE;
        bytes.reset();
        reader = new BufferedReader(
                new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    /**
     * Null at the end.
     *
     * @throws Refusal that names the line
     */
    @Nullable
    Line next() throws IOException {
        try {
            for (String text = readLine(); text != null; text = readLine()) {
                if (!text.isBlank()) {
                    return mark(PARSER.readTree(text));
                }
            }
            return null;
        } catch (JsonProcessingException malformed) {
            throw Refusal.of("mark.line", Integer.toString(number), Message.of("mark.json"));
        } catch (Refusal refusal) {
            throw Refusal.of("mark.line", Integer.toString(number), refusal.why());
        }
    }

    private Line mark(JsonNode line) {
        JsonNode answers = line.path("answers");
        if (!line.path("exercise").isTextual() || !answers.isObject()) {
            throw Refusal.of("mark.fields");
        }
        Exercise exercise = exercises.computeIfAbsent(line.path("exercise").asText(), Library::resolve);
        answers.fieldNames().forEachRemaining(exercise::step);
        String code = line.path("lang").asText("en").strip();
        Lang lang = Lang.parse(code).orElseThrow(() -> Refusal.of("mark.lang", code));
        MarkSheet sheet = MarkSheet.blank(Variant.of(exercise, variant(line.path("variant"))), Scoring.FREE);
        for (Step step : exercise.steps()) {
            if (answers.has(step.id()) && !(step instanceof Step.Reflection)) {
                sheet = sheet.answerFinally(step.id(), cells(step, answers.get(step.id())));
            }
        }
        return new Line(sheet, lang);
    }

    private static int variant(JsonNode written) {
        try {
            return Integer.parseInt(written.isContainerNode() ? "" : written.asText("0"));
        } catch (NumberFormatException notWhole) {
            throw Refusal.of("mark.variant", written.toString());
        }
    }

    private static List<String> cells(Step step, JsonNode answer) {
        List<JsonNode> cells = answer.isArray() ? answer.valueStream().toList() : List.of(answer);
        if (cells.stream().anyMatch(JsonNode::isContainerNode)) {
            throw Refusal.of("mark.answer", step.id());
        }
        return cells.stream().map(cell -> cell.asText("")).toList();
    }

    private @Nullable String readLine() throws IOException {
        number++;
        StringBuilder line = new StringBuilder();
        int letter = reader.read();
        for (; letter >= 0 && letter != '\n'; letter = reader.read()) {
            if (line.length() == LONGEST_LINE) {
                throw Refusal.of("mark.long", LONGEST_LINE);
            }
            if (letter != '\uFEFF' || !line.isEmpty()) {
                line.append((char) letter);
            }
        }
        return letter < 0 && line.isEmpty() ? null : line.toString();
    }
}
