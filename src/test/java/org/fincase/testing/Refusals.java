package org.fincase.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** Asserts on refusals. */
public final class Refusals {
    private Refusals() {}

    /** The action is refused with this message, which both languages have. */
    public static void assertRefused(String key, Runnable action) {
        assertThatThrownBy(action::run).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.why().key()).isEqualTo(key);
            assertThat(refusal.why().in(Lang.VI)).isNotEqualTo(refusal.why().in(Lang.EN));
        });
    }
}
