package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.fincase.storage.Restoring;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "move",
        description = "Copies the data folder's whole database to an empty PostgreSQL database, and checks every row."
                + " Stop the server first.")
final class MoveCommand extends Subcommand {
    @Option(
            names = "--fincase.data",
            paramLabel = "DIR",
            defaultValue = "${env:FINCASE_DATA:-data}",
            description = "The server's data folder (default: ./data).")
    private Path data = Path.of("");

    @Mixin
    private PostgresOptions postgres = new PostgresOptions();

    @Override
    public Integer call() throws IOException {
        Restoring.Count count = Restoring.move(data, postgres.database());
        out().println(Message.of("storage.move.done", count.rows(), count.tables())
                .in(Lang.EN));
        return 0;
    }
}
