package org.fincase.lab.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.util.List;
import org.fincase.text.Lang;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
    private static final Field FLOWS = Field.list("project.flows", Unit.NUMBER, Range.ANY, "");
    private final Entries entries = new Entries();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1,200; 0; 650.5",
                "-1.200;;650,5;",
                "-1200, 0, 650.5",
                "(1,200)\t-\t650.50\r\n",
                "-1 200\n0\n650,5\n",
                "-1200 0 650.5"
            })
    void aListIsReadByOneHabitHoweverItIsSeparated(String typed) {
        for (Lang lang : Lang.values()) {
            entries.put(FLOWS, typed, lang);
            assertThat(new Form(entries, lang).list(FLOWS)).containsExactly(-1200.0, 0.0, 650.5);
        }
    }

    @Test
    void aChangeOfLanguageKeepsTheMeaningOfWhatWasTyped() {
        entries.put(FLOWS, "1,194, 2,000", Lang.EN);
        assertThat(entries.text(FLOWS, Lang.VI)).isEqualTo("1.194, 2.000");
        assertThat(new Form(entries, Lang.VI).list(FLOWS)).containsExactly(1194.0, 2000.0);
    }

    @Test
    void aFaultNamesTheItemOrTheLimit() {
        assertThat(fault("1; two; 3")).startsWith("Number 2 in the list");
        assertThat(fault("1;".repeat(Form.MAX_LIST + 1))).contains("at most 101");
        assertThat(fault("1".repeat(100_000))).contains("3,000 characters");
        assertThat(entries.text(FLOWS, Lang.EN)).hasSize(3001);
    }

    @Test
    void rowsAreBoundedAndARowAddedAgainIsEmpty() {
        Rows rows = new Rows("r", 2, 2, row -> List.of(FLOWS.inRow(row, lang -> "5")));
        assertRefused("lab.too-many-rows", () -> entries.add(rows));
        entries.remove(rows, 0);
        entries.add(rows);
        assertThat(entries.rows(rows))
                .map(row -> entries.text(rows.fields().apply(row).get(0), Lang.EN))
                .containsExactly("5", "");
    }

    private String fault(String typed) {
        entries.put(FLOWS, typed, Lang.EN);
        Form form = new Form(entries, Lang.EN);
        assertThat(form.list(FLOWS)).isEmpty();
        return form.outcome().faults().get(FLOWS.id()).in(Lang.EN);
    }
}
