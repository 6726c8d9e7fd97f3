package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.fincase.storage.Restoring;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "move",
        description = "Copies the data folder's whole database to an empty PostgreSQL database, and checks every row."
                + " Stop the server first.")
final class MoveCommand extends Subcommand {
    @Mixin
    private DataFolder folder = new DataFolder();

    @Mixin
    private PostgresOptions postgres = new PostgresOptions();

    @Override
    public Integer call() throws IOException {
        Path data = folder.path();
        Restoring.Count count = Restoring.move(data, postgres.database());
        out().println(Message.of("storage.move.done", count.rows(), count.tables())
                .in(Lang.EN));
        return 0;
    }
}
