package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import org.fincase.storage.Restoring;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Puts a backup in place of the data folder's database, which is kept, or into an empty"
                + " PostgreSQL database. Stop the server first.")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path backup = Path.of("");

    @Mixin
    private DataFolder folder = new DataFolder();

    @Mixin
    private PostgresOptions postgres = new PostgresOptions();

    @Override
    public Integer call() throws IOException {
        Path data = folder.path();
        if (postgres.isGiven()) {
            report(Restoring.intoPostgres(backup, postgres.database()), "PostgreSQL");
        } else {
            Restoring.Restored restored =
                    Restoring.intoFolder(backup, data, Clock.systemUTC().instant());
            report(restored.count(), data.toAbsolutePath().toString());
            restored.replaced()
                    .map(file -> Message.of("storage.restore.kept", file.toString()))
                    .ifPresent(kept -> out().println(kept.in(Lang.EN)));
        }
        return 0;
    }

    private void report(Restoring.Count count, String where) {
        out().println(Message.of("storage.restore.done", count.rows(), count.tables(), where)
                .in(Lang.EN));
    }
}
