package org.fincase.cli;

import java.io.BufferedReader;
import java.io.IOException;
import org.fincase.formula.ExcelPrinter;
import org.fincase.formula.Formula;
import org.fincase.formula.Limits;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "eval", description = "Reads a formula per line; prints its value, or 'error: why', per line.")
final class EvalCommand extends Subcommand {
    @Option(
            names = "--lang",
            paramLabel = "en|vi",
            description = "The convention and the language: NPV(0.1,5,4) in en (the default), NPV(0,1;5;4) in vi.")
    private Lang lang = Lang.EN;

    @Override
    public Integer call() throws IOException {
        BufferedReader lines = lines();
        for (String line = next(lines); line != null; line = next(lines)) {
            out().println(result(line));
        }
        return 0;
    }

    private String result(String line) {
        try {
            Value value = Formula.parse(line, lang).evaluate(Scope.EMPTY);
            return value.fault()
                    .map(fault -> "error: " + fault.code() + " " + fault.why().in(lang))
                    .orElseGet(() -> value instanceof Value.Str text
                            ? text.value()
                            : ExcelPrinter.of(lang).write(value));
        } catch (Refusal refusal) {
            return "error: " + refusal.why().in(lang);
        }
    }

    /** Keeps no more of a line than it takes to refuse it. */
    private static @Nullable String next(BufferedReader lines) throws IOException {
        StringBuilder line = new StringBuilder();
        int letter = lines.read();
        for (; letter >= 0 && letter != '\n'; letter = lines.read()) {
            if (letter != '\r' && line.length() <= Limits.LENGTH) {
                line.append((char) letter);
            }
        }
        return letter < 0 && line.isEmpty() ? null : line.toString();
    }
}
