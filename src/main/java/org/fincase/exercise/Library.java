package org.fincase.exercise;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** A set of exercise folders. Each is read when it is first asked for, and a broken one does not stop the others. */
public final class Library {
    private static final class Bundled {
        static final Library LIBRARY = new Library(Shelf.bundled());

        private Bundled() {}
    }

    private final Shelf shelf;
    private final Map<String, Examined> examined = new ConcurrentHashMap<>();

    private Library(Shelf shelf) {
        this.shelf = shelf;
    }

    /** The exercises that ship with the program. */
    public static Library bundled() {
        return Bundled.LIBRARY;
    }

    /** A folder of exercise folders, or one exercise's own folder. */
    public static Library of(Path folder) {
        return new Library(Shelf.of(folder));
    }

    /** What the command line means by {@code ID}: a bundled exercise, or else an exercise's folder. */
    public static Exercise resolve(String idOrFolder) {
        if (!bundled().ids().contains(idOrFolder) && isFolder(idOrFolder)) {
            Path folder = Path.of(idOrFolder);
            if (!Files.isRegularFile(folder.resolve(ExerciseFiles.MAIN))) {
                throw Refusal.of("exercise.folder.not-one", idOrFolder);
            }
            Library one = of(folder);
            return one.get(one.ids().get(0));
        }
        return bundled().get(idOrFolder);
    }

    /** In the order of the alphabet, broken ones too. */
    public List<String> ids() {
        return shelf.ids();
    }

    /** The exercises that can be read, in teaching order. */
    public List<Exercise> all() {
        return ids().stream()
                .flatMap(id -> find(id).stream())
                .sorted(Exercise.TEACHING_ORDER)
                .toList();
    }

    /** Empty if there is none of this id, or it is broken. */
    public Optional<Exercise> find(String id) {
        return ids().contains(id) && examine(id).faults().isEmpty() ? Optional.of(get(id)) : Optional.empty();
    }

    /** The exercise, or a refusal that says why not. */
    public Exercise get(String id) {
        return examine(id).sound();
    }

    public Examined examine(String id) {
        if (!ids().contains(id)) {
            throw new Refusal(Nearest.suggest(Message.of("exercise.unknown", id), id, ids()));
        }
        return examined.computeIfAbsent(id, shelf::examine);
    }

    private static boolean isFolder(String path) {
        try {
            return !path.isBlank() && Files.isDirectory(Path.of(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
