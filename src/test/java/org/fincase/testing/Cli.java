package org.fincase.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.fincase.cli.Commands;

/** What one run of the command line gave. */
public record Cli(int status, String out, String err) {
    public static Cli run(String... args) {
        return piping("", args);
    }

    public static Cli piping(String input, String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Commands.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
