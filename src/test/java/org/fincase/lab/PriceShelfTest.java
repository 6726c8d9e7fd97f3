package org.fincase.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.fincase.lab.beta.FptSample;
import org.fincase.lab.prices.PriceFile;
import org.fincase.testing.TestClock;
import org.junit.jupiter.api.Test;

class PriceShelfTest {
    private static final List<PriceFile> ONE = List.of(FptSample.PRICES);

    private final TestClock clock = new TestClock();
    private final PriceShelf shelf = new PriceShelf(2 * FptSample.PRICES.weight(), clock);
    private final List<Desk> desks = List.of(new Desk(), new Desk(), new Desk());

    @Test
    void theLongestUnusedFilesMakeRoom() {
        shelf.put(desks.get(0), ONE);
        shelf.put(desks.get(1), ONE);
        clock.advance(Duration.ofMinutes(1));
        shelf.take(desks.get(0));
        shelf.put(desks.get(2), ONE);
        assertThat(desks).map(desk -> shelf.take(desk).isPresent()).containsExactly(true, false, true);
    }

    @Test
    void tooMuchIsRefusedAndWhatWasThereStays() {
        shelf.put(desks.get(0), ONE);
        assertRefused("lab.too-much-held", () -> shelf.put(desks.get(0), Collections.nCopies(3, FptSample.PRICES)));
        assertRefused("lab.too-many-files", () -> shelf.put(desks.get(0), Collections.nCopies(101, FptSample.PRICES)));
        assertThat(shelf.take(desks.get(0))).contains(ONE);
    }

    @Test
    void idleFilesAreLetGo() {
        shelf.put(desks.get(0), ONE);
        clock.advance(PriceShelf.MAX_IDLE);
        shelf.put(desks.get(1), ONE);
        clock.advance(Duration.ofSeconds(1));
        shelf.clearIdle();
        assertThat(desks).map(desk -> shelf.take(desk).isPresent()).containsExactly(false, true, false);
    }
}
