package org.fincase.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.fincase.text.Refusal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand returns its exit status. For bad input it throws a {@link Refusal}, which exits with 2. */
@SuppressWarnings("NullAway.Init") // picocli sets the field
abstract class Subcommand implements Callable<Integer> {
    static final ObjectMapper JSON = new ObjectMapper();

    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Standard input. */
    final InputStream input() {
        return ((Commands) Objects.requireNonNull(spec.root().userObject())).input();
    }

    /** Standard input as UTF-8 lines. */
    final BufferedReader lines() {
        return new BufferedReader(new InputStreamReader(input(), StandardCharsets.UTF_8));
    }

    final void printJson(Object value) throws JsonProcessingException {
        out().println(JSON.writeValueAsString(value));
    }

    /** A file that the user named, refused before it is read if it is missing or too large. */
    static byte[] read(Path file, long mostBytes) throws IOException {
        try (InputStream content = open(file)) {
            if (Files.size(file) > mostBytes) {
                throw Refusal.of("cli.too-large", file.toString(), mostBytes / (1024.0 * 1024));
            }
            return content.readAllBytes();
        }
    }

    static InputStream open(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw Refusal.of("cli.no-file", file.toString());
        }
        return Files.newInputStream(file);
    }
}
