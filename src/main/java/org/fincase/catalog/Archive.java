package org.fincase.catalog;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.text.Accents;
import org.fincase.text.Refusal;

/** An exercise's folder as a zip. It is unpacked in memory, within stated bounds, and never to disk. */
public final class Archive {
    public static final int MOST_BYTES = 4 * 1024 * 1024;

    /** With room for what rides along in a real folder, such as a PDF of the case, which is passed over. */
    static final int MOST_UNPACKED_BYTES = 16 * 1024 * 1024;

    static final int MOST_ENTRIES = 500;

    private Archive() {}

    static byte[] pack(String folder, Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(folder + "/" + file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The files beside the one exercise.yaml, at whatever depth that is. */
    static Map<String, byte[]> unpack(byte[] zip) {
        if (zip.length > MOST_BYTES) {
            throw Refusal.of("catalog.zip.too-large", MOST_BYTES >> 20);
        }
        Map<String, byte[]> all = entries(zip);
        List<String> mains = all.keySet().stream()
                .filter(path -> nameOf(path).equals(ExerciseFiles.MAIN))
                .toList();
        if (mains.size() != 1) {
            throw mains.isEmpty()
                    ? Refusal.of("catalog.zip.no-exercise")
                    : Refusal.of("catalog.zip.several", mains.size());
        }
        String folder = mains.get(0).substring(0, mains.get(0).length() - ExerciseFiles.MAIN.length());
        Map<String, byte[]> files = new HashMap<>();
        all.forEach((path, content) -> {
            if (path.equals(folder + nameOf(path))) {
                files.put(nameOf(path), content);
            }
        });
        return files;
    }

    /** Windows writes names in a code page of its own, which UTF-8 refuses. */
    private static Map<String, byte[]> entries(byte[] zip) {
        for (Charset names : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), names)) {
                return entries(in);
            } catch (IOException | IllegalArgumentException e) {
                if (String.valueOf(e.getMessage()).contains("encrypted")) {
                    throw Refusal.of("catalog.zip.password");
                }
            }
        }
        throw Refusal.of("catalog.zip.damaged");
    }

    private static Map<String, byte[]> entries(ZipInputStream in) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        int room = MOST_UNPACKED_BYTES;
        int count = 0;
        for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
            String path = Accents.compose(entry.getName()).replace('\\', '/');
            if (path.startsWith("/")
                    || path.contains(":")
                    || List.of(path.split("/", -1)).contains("..")) {
                throw Refusal.of("catalog.zip.outside");
            }
            byte[] content = in.readNBytes(room + 1);
            room -= content.length;
            if (room < 0 || ++count > MOST_ENTRIES) {
                throw Refusal.of("catalog.zip.unpacks-too-large", MOST_UNPACKED_BYTES >> 20, MOST_ENTRIES);
            }
            if (ExerciseFiles.belongs(nameOf(path))) {
                entries.put(path, content);
            }
        }
        if (count == 0) {
            throw Refusal.of("catalog.zip.damaged");
        }
        return entries;
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
