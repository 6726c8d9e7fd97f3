package org.fincase.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.ValueJson;
import org.fincase.exercise.Variant;
import org.fincase.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Prints a variant's givens and keys as JSON.")
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "A bundled exercise, or an exercise's folder.")
    private String id = "";

    @Option(names = "--variant", paramLabel = "N", description = "The variant (default: 0, the published figures).")
    private int number;

    @Override
    public Integer call() throws JsonProcessingException {
        Exercise exercise = Library.resolve(id);
        Variant variant = Variant.of(exercise, number);
        ObjectNode solution = JSON.createObjectNode();
        ObjectNode givens = solution.putObject("given");
        exercise.givens().forEach(given -> givens.set(given.name(), ValueJson.of(variant.value(given.name()))));
        ObjectNode keys = solution.putObject("steps");
        for (Step step : exercise.steps()) {
            if (!(step instanceof Step.Reflection)) {
                variant.key(step).fault().ifPresent(fault -> {
                    throw Refusal.of("exercise.solve.no-key", step.id(), fault.why());
                });
                keys.set(step.id(), ValueJson.of(variant.key(step)));
            }
        }
        printJson(solution);
        return 0;
    }
}
