package org.fincase.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fincase.exercise.Check;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Library;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks exercises over 1,000 variants each, and exits with 1 on a fault.")
final class CheckCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "An exercise's folder, or a folder of them (default: the bundled exercises).")
    private @Nullable Path folder;

    @Option(names = "--lang", paramLabel = "vi|en", description = "The language of the findings (default: en).")
    private Lang lang = Lang.EN;

    @Override
    public Integer call() {
        Library library = folder == null ? Library.bundled() : Library.of(folder);
        List<String> ids = library.ids();
        if (ids.isEmpty()) {
            throw Refusal.of("exercise.folder.empty", String.valueOf(folder));
        }
        List<List<Finding>> checked =
                ids.parallelStream().map(id -> Check.of(library.examine(id))).toList();
        for (int at = 0; at < ids.size(); at++) {
            String place = placeOf(ids.get(at)) + "/";
            checked.get(at).forEach(finding -> out().println(place + finding.in(lang)));
        }
        long faults =
                checked.stream().flatMap(List::stream).filter(Finding::isFault).count();
        long notes = checked.stream().mapToLong(List::size).sum() - faults;
        out().println(Message.of("exercise.check.summary", ids.size(), faults, notes)
                .in(lang));
        return faults == 0 ? 0 : 1;
    }

    private Path placeOf(String id) {
        if (folder == null) {
            return Path.of("exercises", id);
        }
        return Files.exists(folder.resolve(ExerciseFiles.MAIN)) ? folder : folder.resolve(id);
    }
}
