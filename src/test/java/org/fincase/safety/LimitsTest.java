package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/limits.md in step with the source. */
class LimitsTest {

    private static final List<Limit> DOCUMENTED = Limit.documented();

    @Test
    void eachFigureIsItsConstants() throws IllegalAccessException {
        assertThat(DOCUMENTED).hasSizeGreaterThan(100);
        for (Limit limit : DOCUMENTED) {
            List<JavaField> named = constants()
                    .filter(one -> name(one).equals(limit.constant()))
                    .toList();
            assertThat(named).as(limit.constant()).hasSize(1);
            Field field = named.get(0).reflect();
            field.setAccessible(true);
            Object value = field.get(null);
            assertThat(limit.value())
                    .as(limit.constant())
                    .isEqualTo(value instanceof Duration time ? time.toSeconds() : ((Number) value).doubleValue());
        }
    }

    /** A private constant is one class's own affair, such as how many names a message lists. */
    @Test
    void everyConstantThatIsNamedAsALimitIsOnThePage() {
        Set<String> documented = DOCUMENTED.stream().map(Limit::constant).collect(Collectors.toSet());
        // These only shorten what is shown, or lie beyond a tighter limit.
        Set<String> neverMet =
                Set.of("Names.LONGEST", "Tickers.LONGEST", "TexPrinter.MOST_TERMS", "Vocabulary.MOST_PIECES");
        assertThat(constants()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.PRIVATE))
                        .filter(field -> field.getRawType().isPrimitive()
                                || field.getRawType().isEquivalentTo(Duration.class))
                        .map(LimitsTest::name)
                        .filter(name -> name.matches("Limits\\..*|.*\\.(MAX|MOST|LONGEST|LARGEST)(_.*)?"))
                        .filter(name -> !documented.contains(name) && !neverMet.contains(name)))
                .as("limits that docs/limits.md lacks")
                .isEmpty();
    }

    private static Stream<JavaField> constants() {
        return Source.classes()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC));
    }

    private static String name(JavaField field) {
        return field.getOwner().getSimpleName() + "." + field.getName();
    }
}
