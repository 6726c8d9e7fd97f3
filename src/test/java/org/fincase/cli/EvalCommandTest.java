package org.fincase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.fincase.testing.Cli;
import org.junit.jupiter.api.Test;

class EvalCommandTest {
    @Test
    void printsALineForEachLine() {
        Cli run = Cli.piping("\uFEFF=1/4\r\n\n2*{1,2}\nIF(1,\"s\")\n1/0\n" + "9".repeat(100_000) + "\n2^10", "eval");
        assertThat(run.out().lines())
                .containsExactly(
                        "0.25",
                        "error: The formula is empty.",
                        "{2,4}",
                        "s",
                        "error: #DIV/0! The formula divides by zero.",
                        "error: A formula can have at most 8,192 characters.",
                        "1024");
        assertThat(run.status()).isZero();
    }

    @Test
    void takesTheVietnameseConvention() {
        assertThat(Cli.piping("SUM(0,5;1)", "eval", "--lang", "vi").out().strip())
                .isEqualTo("1,5");
    }
}
