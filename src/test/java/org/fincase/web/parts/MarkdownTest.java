package org.fincase.web.parts;

import static org.assertj.core.api.Assertions.assertThat;

import org.fincase.text.Lang;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "![a picture](http://example.org/a.png)",
                "[here](javascript:alert(1))",
                "[here](JaVaScRiPt:alert(1))",
                "[here](data:text/html,hello)",
                "<javascript:alert(1)>",
                "$$</fc-tex><script>alert(1)</script>$$",
                "[a](b \"c\\\" onclick=\\\"d\")",
                "| a |\n|---|\n| <iframe src=x> |"
            })
    void anAuthorsTextRunsNothingAndFetchesNothing(String markdown) {
        Document page = Jsoup.parseBodyFragment(Markdown.html(markdown));
        assertThat(page.select("script, img, iframe, [onclick], [onerror], [src], [href~=(?i)^(javascript|data):]"))
                .isEmpty();
        assertThat(page.text()).isNotBlank();
    }

    @Test
    void texIsKeptFromMarkdownAndDisplayedWhenItStandsAlone() {
        assertThat(Markdown.html("So $$a_1 * b_2 * c$$ is $5."))
                .isEqualTo("<p>So <fc-tex>a_1 * b_2 * c</fc-tex> is $5.</p>");
        assertThat(Markdown.html("$$x < 1$$")).isEqualTo("<p><fc-tex display=\"\">x &lt; 1</fc-tex></p>");
        assertThat(Markdown.inline("$$x$$")).isEqualTo("<fc-tex>x</fc-tex>");
    }

    @Test
    void absurdNestingIsShownAsText() {
        assertThat(Markdown.html("> ".repeat(20_000) + "deep")).contains("deep");
    }

    @Test
    void wordsStayWordsInTextAndInAttributes() {
        String hostile = "\"><b onclick='x'>&";
        Document page = Jsoup.parseBodyFragment(new Html(Lang.EN)
                .open("p", "title", hostile)
                .text(hostile)
                .close()
                .toString());
        assertThat(page.body().getAllElements()).hasSize(2);
        assertThat(page.select("p").attr("title")).isEqualTo(hostile);
        assertThat(page.text()).isEqualTo(hostile);
    }

    @Test
    void aFileNameCannotBreakOutOfItsHeader() {
        assertThat(Downloads.safeName("Điểm \"TCDN\"\r\nX: ../lớp 1.xlsx")).isEqualTo("diem-tcdn-x..-lop-1.xlsx");
    }
}
