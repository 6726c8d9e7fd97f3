package org.fincase.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the schema and the manual in step with the reader. */
class SchemaTest {
    private final JsonNode schema = new ObjectMapper().readTree(new File("docs/exercise.schema.json"));
    private final String manual = Files.readString(Path.of("docs/exercise-format.md"));

    SchemaTest() throws IOException {}

    @ParameterizedTest
    @EnumSource
    void hasTheFieldsThatTheReaderKnows(Shape shape) {
        JsonNode part = shape == Shape.EXERCISE
                ? schema
                : schema.at("/$defs/" + shape.name().toLowerCase(Locale.ROOT));
        assertThat(part.path("properties").properties())
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrderElementsOf(shape.fields());
        assertThat(shape.fields()).allSatisfy(field -> assertThat(manual).containsPattern("[`{ ]" + field + "[`:,}]"));
    }

    @Test
    void hasTheReadersUnitsTopicsAndLimits() {
        assertThat(schema.at("/$defs/unit/enum"))
                .extracting(JsonNode::asText)
                .isEqualTo(Arrays.stream(Unit.values()).map(Unit::id).toList());
        assertThat(schema.at("/properties/topic/enum"))
                .extracting(JsonNode::asText)
                .isEqualTo(Arrays.stream(Topic.values()).map(Topic::id).toList());
        assertThat(schema.at("/properties/steps/maxItems").asInt()).isEqualTo(ExerciseReader.MOST_STEPS);
        assertThat(schema.at("/properties/given/maxProperties").asInt()).isEqualTo(ExerciseReader.MOST_GIVENS);
        assertThat(schema.at("/$defs/number/properties/mistakes/maxItems").asInt())
                .isEqualTo(StepReader.MOST_MISTAKES);
    }

    @Test
    void theManualsWholeExercisePasses() {
        String yaml =
                manual.substring(manual.indexOf("```yaml") + "```yaml".length()).split("```", 2)[0];
        assertThat(Written.findings(yaml.substring(yaml.indexOf("given:")))).isEmpty();
    }
}
