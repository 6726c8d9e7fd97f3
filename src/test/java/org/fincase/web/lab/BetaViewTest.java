package org.fincase.web.lab;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static com.github.mvysny.kaributesting.v10.UploadKt._upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.fincase.lab.PriceUploads;
import org.fincase.testing.FormsTest;
import org.fincase.web.parts.FileDrop;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.util.ReflectionTestUtils;

class BetaViewTest extends FormsTest {
    @Autowired
    private PriceUploads uploads;

    @Test
    void anOpenPageSaysThatIdleFilesAreGoneAndKeepsWhatWasTyped() {
        open("labs/beta");
        byte[] prices = "Date,Close\n2024-01-02,10\n2024-01-03,11\n".getBytes(UTF_8);
        _upload(_get(FileDrop.class), "abc.csv", "text/csv", prices);
        assertThat(text()).contains("abc.csv");

        clock.advance(Duration.ofHours(2));
        ReflectionTestUtils.invokeMethod(uploads, "letGoOfIdleFiles");
        _setValue(field("Risk-free rate"), "4.5");

        assertThat(text()).contains("Upload them again").doesNotContain("abc.csv");
        assertThat(field("Risk-free rate").getValue()).isEqualTo("4.5");
    }
}
