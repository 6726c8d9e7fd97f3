package org.fincase.exercise;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.fincase.text.Accents;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** Where a library's files are: in folders on disk, or in the program's jar. */
final class Shelf {
    private static final String BUNDLED = "exercises";

    private interface Opener {
        InputStream open() throws IOException;
    }

    private interface Folder {
        Map<String, Opener> list() throws IOException;
    }

    private final SortedMap<String, Folder> folders;
    private final List<String> ids;

    private Shelf(SortedMap<String, Folder> folders) {
        this.folders = folders;
        this.ids = List.copyOf(folders.keySet());
    }

    static Shelf bundled() {
        URL root = Shelf.class.getResource("/" + BUNDLED);
        try {
            if (root == null) {
                return new Shelf(new TreeMap<>());
            }
            return root.openConnection() instanceof JarURLConnection jar ? of(jar) : of(Path.of(root.toURI()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list " + root, e);
        }
    }

    static Shelf of(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Refusal.of("exercise.folder.missing", folder.toString());
        }
        SortedMap<String, Folder> folders = new TreeMap<>();
        boolean single = Files.exists(folder.resolve(ExerciseFiles.MAIN));
        try (Stream<Path> inside = single ? Stream.of(folder.toAbsolutePath().normalize()) : Files.list(folder)) {
            inside.filter(one -> single || isExercise(one))
                    .forEach(one -> folders.put(nameOf(one), () -> filesIn(one)));
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.of("exercise.folder.unreadable", folder.toString());
        }
        return new Shelf(folders);
    }

    /** The jar stays open, since the class loader shares it. */
    private static Shelf of(JarURLConnection connection) throws IOException {
        JarFile jar = connection.getJarFile();
        String prefix = connection.getEntryName().replaceFirst("/?$", "/");
        Map<String, Map<String, Opener>> files = new HashMap<>();
        jar.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
                .forEach(entry -> {
                    String[] path = entry.getName().substring(prefix.length()).split("/", -1);
                    if (path.length == 2) {
                        files.computeIfAbsent(path[0], id -> new HashMap<>())
                                .put(path[1], () -> jar.getInputStream(entry));
                    }
                });
        SortedMap<String, Folder> folders = new TreeMap<>();
        files.forEach((id, inside) -> folders.put(id, () -> inside));
        return new Shelf(folders);
    }

    List<String> ids() {
        return ids;
    }

    Examined examine(String id) {
        Map<String, byte[]> files = new HashMap<>();
        String name = ExerciseFiles.MAIN;
        int room = ExerciseFiles.MOST_BYTES;
        try {
            for (Map.Entry<String, Opener> file :
                    Objects.requireNonNull(folders.get(id)).list().entrySet()) {
                name = file.getKey();
                if (ExerciseFiles.belongs(name) && room >= 0) {
                    try (InputStream in = file.getValue().open()) {
                        byte[] bytes = in.readNBytes(room + 1);
                        room -= bytes.length;
                        files.put(name, bytes);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            return ExerciseReader.unread(id, Finding.inFile(name, 1, Message.of("exercise.file.unreadable")));
        }
        return ExerciseReader.examine(id, files);
    }

    /** A folder with a story or a misnamed YAML file was meant as an exercise, and is reported as a broken one. */
    private static boolean isExercise(Path folder) {
        return !nameOf(folder).startsWith(".")
                && Stream.of(ExerciseFiles.MAIN, "exercise.yml", ExerciseFiles.STORY, "story.vi.md", "story.en.md")
                        .anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static Map<String, Opener> filesIn(Path folder) throws IOException {
        Map<String, Opener> files = new HashMap<>();
        try (Stream<Path> inside = Files.list(folder)) {
            inside.filter(Files::isRegularFile)
                    .forEach(file -> files.put(nameOf(file), () -> Files.newInputStream(file)));
        }
        return files;
    }

    private static String nameOf(Path path) {
        return Accents.compose(String.valueOf(path.getFileName()));
    }
}
