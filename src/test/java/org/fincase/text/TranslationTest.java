package org.fincase.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fails on any word of the interface that one language lacks. */
class TranslationTest {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");
    private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*)\"");
    private static final Pattern KEY_IN_USE =
            Pattern.compile("(?:Say\\.of|Message\\.of|Refusal\\.of|\\.say)\\(\\s*\"([a-z]+\\.[\\w.-]+)\"\\s*[,)]");
    private static final Pattern WORDS_IN_A_VIEW = Pattern.compile(
            "(?:new (?:Button|NativeButton|Span|Paragraph|H[1-4]|\\w+Field|TextArea|Checkbox|ListItem|EmptyState)"
                    + "|\\.set(?:Text|Label|AriaLabel|Placeholder|HelperText|HeaderTitle|ErrorMessage)"
                    + "|\\bheading|\\blead|\\bsection|Actions\\.(?:button|primary|quiet|link|primaryLink)"
                    + "|Notice\\.(?:done|problem))\\(\\s*\"([^\"]*\\p{Ll}{3}[^\"]*)\"");

    private final Map<String, String> english = bundles(Lang.EN);
    private final Map<String, String> vietnamese = bundles(Lang.VI);

    TranslationTest() throws IOException {}

    @Test
    void bothLanguagesHaveTheSameMessages() {
        assertThat(vietnamese.keySet()).containsExactlyElementsOf(english.keySet());
    }

    @Test
    void aTranslationShowsTheSameValues() {
        assertThat(english.keySet().stream()
                        .filter(key -> !slots(vietnamese.get(key)).containsAll(slots(english.get(key)))))
                .isEmpty();
    }

    @Test
    void noSentenceWasLeftInEnglish() {
        Pattern twoWords = Pattern.compile("\\p{Ll}{3,} \\p{Ll}{3,}");
        assertThat(english.keySet().stream()
                        .filter(key -> english.get(key).equals(vietnamese.get(key)))
                        .filter(key -> twoWords.matcher(english.get(key)).find()))
                .isEmpty();
    }

    @Test
    void everyKeyInTheCodeHasAMessage() throws IOException {
        assertThat(found(KEY_IN_USE, "")).isNotEmpty().isSubsetOf(english.keySet());
    }

    @Test
    void everyMessageIsUsed() throws IOException {
        Set<String> literals = found(LITERAL, "");
        List<String> stems = literals.stream()
                .filter(literal -> literal.matches("[a-z]+\\.([\\w.-]*[.-])?"))
                .toList();
        assertThat(english.keySet().stream()
                        .filter(key -> !literals.contains(key))
                        .filter(key -> !literals.contains(key.substring(0, key.lastIndexOf('.'))))
                        .filter(key -> stems.stream().noneMatch(key::startsWith)))
                .isEmpty();
    }

    @Test
    void noViewHasWordsOfItsOwn() throws IOException {
        assertThat(found(WORDS_IN_A_VIEW, "web")).isSubsetOf("FinCase");
    }

    private static Set<String> slots(String pattern) {
        return SLOT.matcher(pattern == null ? "" : pattern)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Set<String> found(Pattern pattern, String inPackage) throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path file : files(Path.of("src/main/java/org/fincase", inPackage), ".java")) {
            pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
        }
        return found;
    }

    private static Map<String, String> bundles(Lang lang) throws IOException {
        Map<String, String> messages = new TreeMap<>();
        for (Path file : files(Path.of("src/main/resources/messages"), "_" + lang.code() + ".properties")) {
            Properties bundle = new Properties();
            try (Reader reader = Files.newBufferedReader(file)) {
                bundle.load(reader);
            }
            bundle.stringPropertyNames().forEach(key -> messages.put(key, bundle.getProperty(key)));
        }
        return messages;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
