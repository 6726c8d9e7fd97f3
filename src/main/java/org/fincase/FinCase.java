package org.fincase;

import org.fincase.cli.Commands;

/** The program's entry point: runs a subcommand if there is one, and serves the site otherwise. */
public final class FinCase {
    private FinCase() {}

    public static void main(String[] args) {
        if (Commands.isSubcommand(args)) {
            System.exit(Commands.run(args, System.in, System.out, System.err));
        }
        Server.start(args);
    }
}
