package org.fincase.web.workbook;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.fincase.workbook.Books.type;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import org.fincase.testing.AppTest;
import org.fincase.testing.Tabs;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.workbook.Books;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbookIT extends AppTest {
    @RegisterExtension
    final Tabs tabs = new Tabs();

    @ParameterizedTest
    @EnumSource(Lang.class)
    void aStudentWorksInExcelAndLearnsWhetherItIsAModel(Lang lang) throws IOException {
        Page page = lang == Lang.VI ? tabs.phone("vi") : tabs.desktop("en");
        page.navigate(url("practice/bank-ddm"));
        Locator panel = page.locator(".workbook");
        panel.locator("summary").click();
        byte[] blank = download(page, say("upload.download", lang));

        upload(panel, new byte[] {1, 2, 3});
        assertThat(panel).containsText(say("workbook.file.not-workbook", lang));

        upload(panel, Books.edit(blank, book -> {
            type(book, "dividends", "=first_dividend", 4500, 6750, 10125);
            type(book, "next_dividend", "=INDEX(dividends,4)*(1+long_growth)");
            type(book, "terminal_value", "=next_dividend/(20%-long_growth)");
            type(book, "pv_dividends", "=1/0");
        }));
        assertThat(panel).containsText(lang == Lang.VI ? "111.375" : "111,375");
        assertThat(panel).containsText("#DIV/0!");
        assertThat(page.locator("fc-step[data-state=correct]")).hasCount(0);
        Tabs.assertUsable(page);

        Tabs.button(page, say("upload.send", lang)).click();
        assertThat(page.locator("fc-step[data-state=correct]")).hasCount(3);
        assertThat(panel).containsText(lang == Lang.VI ? "gõ trực tiếp 20%" : "has 20% typed in");
        Tabs.assertUsable(page);

        Tabs.button(page, say("upload.reveal", lang)).click();
        Tabs.button(page, say("upload.reveal.confirm", lang)).click();
        upload(panel, download(page, say("upload.download.solved", lang)));
        assertThat(panel.getByText(say("upload.fate.send", lang))).hasCount(6);
    }

    private static byte[] download(Page page, String link) throws IOException {
        return Files.readAllBytes(
                page.waitForDownload(() -> Tabs.link(page, link).click()).path());
    }

    private static void upload(Locator panel, byte[] file) {
        panel.locator("input[type=file]")
                .setInputFiles(new FilePayload("bài làm.xlsx", "application/octet-stream", file));
    }

    private static String say(String key, Lang lang) {
        return Message.of(key).in(lang);
    }
}
