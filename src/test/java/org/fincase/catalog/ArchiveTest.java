package org.fincase.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "case/", "repo-main/exercises/case/", "case\\"})
    void findsTheExerciseAndPassesOverWhatRidesAlong(String folder) throws IOException {
        byte[] zip = zip(
                1,
                folder + "exercise.yaml",
                folder + "giá.csv",
                folder + "case.pdf",
                folder + ".DS_Store",
                folder + "old/story.md",
                "__MACOSX/case/._exercise.yaml");
        assertThat(Archive.unpack(zip)).containsOnlyKeys("exercise.yaml", "giá.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../story.md", "case/../../story.md", "/case/story.md", "..\\story.md", "C:\\story.md"})
    void refusesANameOutsideItsFolder(String name) throws IOException {
        byte[] zip = zip(1, "exercise.yaml", name);
        assertRefused("catalog.zip.outside", () -> Archive.unpack(zip));
    }

    @Test
    void refusesWhatGrowsPastItsLimitsOrIsNoExercise() throws IOException {
        IdentityHashMap<byte[], String> refusals = new IdentityHashMap<>();
        refusals.put(zip(Archive.MOST_UNPACKED_BYTES / 2 + 1, "exercise.yaml", "filler.bin"), "unpacks-too-large");
        refusals.put(
                zip(
                        1,
                        IntStream.rangeClosed(0, Archive.MOST_ENTRIES)
                                .mapToObj(n -> n + ".csv")
                                .toArray(String[]::new)),
                "unpacks-too-large");
        refusals.put(new byte[Archive.MOST_BYTES + 1], "too-large");
        refusals.put(zip(1, "story.md"), "no-exercise");
        refusals.put(zip(1, "a/exercise.yaml", "b/exercise.yaml"), "several");
        refusals.put("format: 1".getBytes(UTF_8), "damaged");
        refusals.put(Arrays.copyOf(zip(100_000, "exercise.yaml"), 60), "damaged");
        refusals.forEach((zip, why) -> assertRefused("catalog.zip." + why, () -> Archive.unpack(zip)));
    }

    private static byte[] zip(int size, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(new byte[size]);
            }
        }
        return bytes.toByteArray();
    }
}
