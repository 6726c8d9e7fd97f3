package org.fincase.cli;

import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.text.Lang;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Prints a line for each bundled exercise: id, tab, title.")
final class ListCommand extends Subcommand {
    @Option(names = "--lang", paramLabel = "vi|en", description = "The language of the titles (default: en).")
    private Lang lang = Lang.EN;

    @Override
    public Integer call() {
        for (Exercise exercise : Library.bundled().all()) {
            out().println(exercise.id() + "\t" + exercise.title().in(lang));
        }
        return 0;
    }
}
