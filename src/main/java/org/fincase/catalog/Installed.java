package org.fincase.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fincase.account.Person;
import org.fincase.exercise.Check;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Library;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Refusal;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/** The exercises that come from files: the bundled ones, and those in the folder that {@code fincase.exercises} names. */
@Component
public class Installed {
    /** A folder's name becomes part of an address. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");

    /** What the administrator is told of the folder: its path (empty if none is set), and what could not be offered. */
    public record Report(String folder, int offered, List<Phrase> faults) {}

    private record Loaded(Map<String, Exercise> exercises, List<Phrase> faults) {}

    private final Versions versions;
    private final String folder;
    private final Loaded bundled;
    private volatile Loaded extra;

    Installed(Versions versions, @Value("${fincase.exercises:}") String folder) {
        this.versions = versions;
        this.folder = folder.strip();
        this.bundled = load(Library.bundled(), false);
        this.extra = loadFolder();
    }

    public Report report(Person who) {
        if (!who.isAdmin()) {
            throw Refusal.of("catalog.admin-only");
        }
        Loaded now = extra;
        List<Phrase> faults = new ArrayList<>(bundled.faults());
        faults.addAll(now.faults());
        return new Report(folder, now.exercises().size(), faults);
    }

    /** Reads the folder again, on this node. Attempts keep the versions that they began with. */
    public void reload(Person who) {
        report(who);
        extra = loadFolder();
    }

    Map<String, Exercise> bundled() {
        return bundled.exercises();
    }

    Map<String, Exercise> extra() {
        return extra.exercises();
    }

    Optional<Exercise> find(String id) {
        return Optional.ofNullable(bundled().getOrDefault(id, extra().get(id)));
    }

    private Loaded loadFolder() {
        try {
            return folder.isEmpty() ? new Loaded(Map.of(), List.of()) : load(Library.of(Path.of(folder)), true);
        } catch (Refusal e) {
            return logged(new Loaded(Map.of(), List.of(e.why())));
        }
    }

    /** The bundled exercises were checked when the program was built. */
    private Loaded load(Library library, boolean unchecked) {
        Map<String, Exercise> exercises = new HashMap<>();
        List<Phrase> faults = new ArrayList<>();
        for (String id : library.ids()) {
            if (!ID.matcher(id).matches()) {
                faults.add(Message.of("catalog.folder.bad-name", id));
            } else if (unchecked && Library.bundled().ids().contains(id)) {
                faults.add(Message.of("catalog.folder.bundled-name", id));
            } else {
                List<Finding> found = unchecked
                        ? Check.of(library.examine(id))
                        : library.examine(id).faults();
                found.stream()
                        .filter(Finding::isFault)
                        .forEach(one -> faults.add(Message.of("exercise.broken", id, one)));
                if (found.stream().noneMatch(Finding::isFault)) {
                    exercises.put(id, library.get(id));
                }
            }
        }
        exercises.values().forEach(this::keep);
        return logged(new Loaded(Map.copyOf(exercises), List.copyOf(faults)));
    }

    private void keep(Exercise exercise) {
        try {
            versions.keep(exercise, "");
        } catch (DuplicateKeyException anotherNodeWasFirst) {
            versions.keep(exercise, "");
        }
    }

    private static Loaded logged(Loaded loaded) {
        loaded.faults()
                .forEach(fault -> LoggerFactory.getLogger(Installed.class).warn("Not offered: {}", fault.in(Lang.EN)));
        return loaded;
    }
}
