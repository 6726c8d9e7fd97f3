package org.fincase.web.lab;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.fincase.tabular.Row;
import org.fincase.tabular.Tables;
import org.fincase.testing.AppTest;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A visitor uses each lab in a browser. The prices are invented. */
class LabsIT extends AppTest {
    @RegisterExtension
    final Tabs tabs = new Tabs();

    private static Locator figure(Page page, String label) {
        return page.locator(".figure", new Page.LocatorOptions().setHasText(label))
                .first();
    }

    private static void choose(Page page, String menu, String option) {
        page.locator("vaadin-select", new Page.LocatorOptions().setHasText(menu))
                .first()
                .locator("vaadin-select-value-button")
                .click();
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(option))
                .click();
    }

    private static FilePayload csv(String name, String rows) {
        return new FilePayload(name, "text/csv", rows.replace('~', '\n').getBytes(UTF_8));
    }

    @Test
    void estimatesABetaFromUploadedAndPastedPrices() throws IOException {
        Page page = tabs.desktop("en");
        page.navigate(url("labs"));
        link(page, "Beta lab").click();
        assertThat(figure(page, "Beta of FPT")).containsText("1.194");
        Tabs.assertUsable(page);

        page.setInputFiles("input[type=file]", new FilePayload[] {
            csv(
                    "AAA.csv",
                    "Date,Open,Close~30/01/2024,100,100~31/01/2024,110,120~2024-01-02,99,108~2024-02-02,108.9,118.8~2024-05-02,98.01,106.92"),
            csv("notes.csv", "Name,Mark~A,7")
        });
        assertThat(page.getByText("notes.csv: No column holds dates")).isVisible();
        button(page, "Swap them back").click();
        assertThat(page.getByText("Add a file with the index")).isVisible();

        button(page, "Paste from Excel").click();
        field(page, "Paste the cells here")
                .fill(
                        "Ngày\tVN-Index\n30/01/2024\t100\n31/01/2024\t110\n01/02/2024\t99\n02/02/2024\t108,9\n05/02/2024\t98,01");
        button(page, "Use this table").click();
        assertThat(figure(page, "Beta of AAA")).containsText("1.250");

        field(page, "Risk-free rate").fill("4");
        field(page, "Market risk premium").fill("8");
        assertThat(figure(page, "Cost of equity by CAPM")).containsText("14.00%");
        byte[] export = Files.readAllBytes(
                page.waitForDownload(() -> link(page, "Export to Excel").click())
                        .path());
        Assertions.assertThat(Tables.read("export", export).rows())
                .map(Row::texts)
                .contains(List.of("Beta of AAA", "1.25"));

        button(page, "Choose columns").first().click();
        choose(page, "Volume", "B · Open");
        field(page, "Prices, one column for each share").press("Backspace");
        field(page, "Prices, one column for each share").press("Backspace");
        field(page, "Prices, one column for each share").fill("B · Open");
        page.locator("vaadin-multi-select-combo-box-item:visible", new Page.LocatorOptions().setHasText("B · Open"))
                .first()
                .waitFor();
        field(page, "Prices, one column for each share").press("Enter");
        field(page, "Prices, one column for each share").press("Tab");
        button(page, "Read again").click();
        assertThat(figure(page, "Beta of AAA")).containsText("1.000");
        page.reload();
        assertThat(figure(page, "Cost of equity by CAPM")).containsText("12.00%");
    }

    @Test
    void valuesAShareOnAPhoneInVietnamese() {
        Page page = tabs.phone("vi");
        page.navigate(url("labs/valuation"));
        field(page, "Hoặc chi phí vốn CSH").fill("20");
        field(page, "Hoặc tự dự báo cổ tức").fill("3.000\n4.500\n6.750\n10.125");
        field(page, "Tăng trưởng dài hạn").fill("20");
        assertThat(page.locator("vaadin-text-field[invalid]"))
                .containsText("phải thấp hơn chi phí vốn chủ sở hữu (20,00%)");
        field(page, "Tăng trưởng dài hạn").fill("10");
        assertThat(figure(page, "Giá trị một cổ phiếu")).containsText("68.125");
        Tabs.assertUsable(page);
    }

    @Test
    void appraisesPastedProjects() {
        Page page = tabs.phone("en");
        page.navigate(url("labs/projects"));
        button(page, "Paste a table").click();
        field(page, "Paste the cells here")
                .fill("Year\tS\tL\n0\t-1,000\t-1,000\n1\t500\t100\n2\t400\t300\n3\t300\t400\n4\t100\t600");
        button(page, "Use this table").click();
        assertThat(page.locator("td", new Page.LocatorOptions().setHasText("7.17%")))
                .isVisible();

        button(page, "Add a project").click();
        assertThat(field(page, "Cash flows from year 0")).hasCount(3);
        field(page, "Cash flows from year 0").last().fill("-1600; 10000; -10000");
        assertThat(page.getByText("Project 3 has 2 IRRs")).isVisible();
        choose(page, "Project to examine", "Project 3");
        assertThat(figure(page, "NPV as estimated")).containsText("−773.55");
        field(page, "Risk in later flows").fill("0");
        assertThat(figure(page, "Chance of a negative NPV")).containsText("100.0%");
        Tabs.assertUsable(page);
    }
}
