package org.fincase.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fincase.text.Lang;

class ReaderPropertiesTest {
    private static final Pattern WORD = Pattern.compile("(?m)^[ -]*\\w+(?=:)|(?<=: )[\\w.%-]+|\\w+(?=: )");
    private static final List<String> NOISE = List.of(
            "", "0", "-1", "1e99", "[]", "{}", "[[1]]", "~", "x", "true", "[{}]", "{a: 1}", "'", "&a", "*a", "1e-99");

    /** The editor works out a half-written exercise too, so neither reading nor calculating may throw. */
    @Property(seed = "11", tries = 200, shrinking = ShrinkingMode.OFF)
    void aDamagedExerciseGivesFindingsAndNeverThrows(@ForAll long seed) {
        Random random = new Random(seed);
        List<Exercise> all = Library.bundled().all();
        Map<String, byte[]> files = all.get(random.nextInt(all.size())).files();
        String yaml = new String(files.get(ExerciseFiles.MAIN), UTF_8);
        List<MatchResult> words = WORD.matcher(yaml).results().toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        String other = random.nextBoolean()
                ? NOISE.get(random.nextInt(NOISE.size()))
                : words.get(random.nextInt(words.size())).group();
        files.put(
                ExerciseFiles.MAIN,
                (yaml.substring(0, word.start()) + other + yaml.substring(word.end())).getBytes(UTF_8));

        Examined examined = ExerciseReader.examine("damaged", files);
        Variant variant = Variant.of(examined.asFarAsRead(), 0);
        variant.exercise().charts().forEach(variant::plot);
        assertThat(variant.exhibits()).hasSameSizeAs(variant.exercise().exhibits());
        assertThat(Check.of(examined, 0)).allSatisfy(finding -> {
            assertThat(finding.line()).isPositive();
            assertThat(finding.in(Lang.VI)).isNotEqualTo(finding.in(Lang.EN));
        });
    }

    @Property(seed = "12", tries = 300)
    void anyBytesAreRefusedWithACause(@ForAll byte[] bytes) {
        assertThat(ExerciseReader.examine("noise", Map.of(ExerciseFiles.MAIN, bytes))
                        .faults())
                .isNotEmpty();
    }
}
