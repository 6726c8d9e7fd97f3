package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.fincase.account.RecoveryFile;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "recover-admin",
        description =
                "Prints a one-time link with which an administrator chooses a new password. The server may be running.")
final class RecoverAdminCommand extends Subcommand {
    @Parameters(
            paramLabel = "LOGIN",
            arity = "0..1",
            description = "Whose access to recover. By default, the first administrator's.")
    private String login = "";

    @Mixin
    private DataFolder folder = new DataFolder();

    @Option(names = "--url", paramLabel = "URL", description = "The site's address (default: http://localhost:8080).")
    private String url = "http://localhost:8080";

    @Override
    public Integer call() throws IOException {
        Path data = folder.path();
        if (!Files.isDirectory(data)) {
            throw Refusal.of("account.recover.noFolder", data.toString());
        }
        String token = new RecoveryFile(data).issue(login, Clock.systemUTC().instant());
        err().println(Message.of("account.recover.help", RecoveryFile.LIFE.toMinutes())
                .in(Lang.EN));
        out().println(url + (url.endsWith("/") ? "" : "/") + "setup/" + token);
        return 0;
    }
}
