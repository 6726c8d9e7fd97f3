package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.LoadState;
import com.microsoft.playwright.options.WaitUntilState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.testing.Tabs;

/** A first visit from a phone with an empty cache, on a slow link: the home page, then the FPT case as a homework. */
final class Phone {
    private static final double BITS_DOWN = 1_600_000;
    private static final double BITS_UP = 750_000;
    private static final int LATENCY_MILLIS = 150;

    private final Page page;
    private final Report report;
    private final List<String> fetched = new ArrayList<>();
    private double bytes;

    Phone(Page page, Report report) {
        this.page = page;
        this.report = report;
    }

    void measure(Path folder) {
        Assignment homework;
        List<Person> students;
        try (Campus campus = new Campus(folder)) {
            homework = campus.assign(Rules.HOMEWORK, Campus.CASE);
            students = campus.enrol(2);
        }
        try (Machine server = Machine.plain(folder)) {
            String route = "work/" + homework.id();
            Person earlier = students.get(0);
            try (Tab tab = new Tab(server.site(), earlier.login(), Student.language(earlier))) {
                tab.open("").open(route);
            }
            slowDown();
            visit("first_page", server.site().url(""), "h1");
            assertThat(fetched).noneMatch(address -> address.contains("katex") || address.contains("echarts"));

            page.navigate(server.site().url("login"));
            Tabs.signIn(page, students.get(1));
            page.locator(".site-bar .name").waitFor();
            visit("case_page", server.site().url(route), "fc-step input");
            assertThat(fetched).noneMatch(address -> address.contains("echarts"));
        }
    }

    /** The time is until the page shows the given element; the weight, until the network is quiet. */
    private void visit(String name, String address, String shown) {
        bytes = 0;
        long start = System.nanoTime();
        page.navigate(address, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.locator(shown).first().waitFor();
        report.put(name + "_s", Crowd.secondsSince(start));
        page.waitForLoadState(LoadState.NETWORKIDLE);
        page.waitForTimeout(2000);
        report.put(name + "_kb", bytes / 1000);
    }

    private void slowDown() {
        CDPSession tools = page.context().newCDPSession(page);
        JsonObject link = new JsonObject();
        link.addProperty("offline", false);
        link.addProperty("latency", LATENCY_MILLIS);
        link.addProperty("downloadThroughput", BITS_DOWN / 8);
        link.addProperty("uploadThroughput", BITS_UP / 8);
        tools.send("Network.enable");
        tools.send("Network.emulateNetworkConditions", link);
        tools.on(
                "Network.loadingFinished",
                done -> bytes += done.get("encodedDataLength").getAsDouble());
        page.onRequest(request -> fetched.add(request.url()));
    }
}
