package org.fincase.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Stream;
import org.fincase.text.Refusal;
import org.fincase.text.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Results are UTF-8 on standard output; bad input is one message on standard error, and exit 2. */
@Command(
        name = "java -jar fincase.jar",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            ListCommand.class,
            CheckCommand.class,
            SolveCommand.class,
            MarkCommand.class,
            EvalCommand.class,
            BetaCommand.class,
            RosterCommand.class,
            WorkbookCommand.class,
            RecoverAdminCommand.class,
            RestoreCommand.class,
            MoveCommand.class
        },
        description = {
            "With no subcommand, serves the site. Its usual settings:",
            "  --server.port=8080       the port to listen on",
            "  --fincase.data=./data    the folder that holds the database and backups",
            "  --fincase.demo=true      a simulated class in a throw-away database"
        })
public final class Commands {
    private static final int BAD_INPUT = 2;
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private final InputStream input;

    private Commands(InputStream input) {
        this.input = input;
    }

    /** Whether the arguments ask for anything but serving the site, which would pass over a stray word in silence. */
    public static boolean isSubcommand(String[] args) {
        return Stream.of(args).anyMatch(arg -> !isSetting(arg));
    }

    /** Returns the exit status. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        CommandLine line = new CommandLine(new Commands(in));
        line.getCommandSpec().version("FinCase " + Release.version());
        line.setOut(utf8(out))
                .setErr(utf8(err))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
        line.setParameterExceptionHandler((fault, given) -> refuse(
                line,
                (given.length > 0 && isSetting(given[0])
                                ? "Put a subcommand first, and write a setting as --name=value"
                                : fault.getMessage())
                        + " (see --help)"));
        line.setExecutionExceptionHandler((fault, command, parsed) -> {
            if (fault instanceof Refusal refusal) {
                return refuse(line, refusal.getMessage());
            }
            if (fault instanceof IOException || fault instanceof UncheckedIOException) {
                return refuse(line, "A file could not be read or written: " + fault.getMessage());
            }
            throw fault;
        });
        int status = line.execute(args);
        line.getOut().flush();
        line.getErr().flush();
        return status;
    }

    InputStream input() {
        return input;
    }

    private static boolean isSetting(String arg) {
        return arg.startsWith("--") && !OWN_OPTIONS.contains(arg);
    }

    private static int refuse(CommandLine line, String why) {
        line.getErr().println(why);
        return BAD_INPUT;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
