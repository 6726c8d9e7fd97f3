package org.fincase.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The server's data folder, named as the server itself takes it: by an option or by the environment. */
final class DataFolder {
    @Option(
            names = "--fincase.data",
            paramLabel = "DIR",
            defaultValue = "${env:FINCASE_DATA:-data}",
            description = "The server's data folder (default: ./data).")
    private Path path = Path.of("");

    Path path() {
        return path;
    }
}
