package org.fincase.safety;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Steps.card;
import static org.fincase.testing.Steps.check;
import static org.fincase.testing.Steps.type;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.fincase.account.Person;
import org.fincase.attempt.Review;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Variant;
import org.fincase.testing.Classes;
import org.fincase.testing.Tabs;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * Searches all that a student's browser is sent, files and headers too, for their keys and their variant number. Each
 * test ends by opening the solutions, to show that the search would have found a key.
 */
class TrafficIT extends BrowserTest {

    /** Whatever groups digits or marks decimals: in text, HTML, TeX and JSON. */
    private static final Pattern BETWEEN_DIGITS =
            Pattern.compile("(?<=\\d)(?:[.,_'’\\h{}\\\\]|&nbsp;|&#\\d+;|u00[aA]0|u202[fF]|u2009){1,6}(?=\\d)");

    private static final int TELLING_DIGITS = 9;

    @Autowired
    Classes classes;

    private final List<String> traffic = new ArrayList<>();
    private Person lecturer;
    private Variant variant;
    private Page page;
    private long assignment;

    @Test
    void aHomeworkSendsNoKeyUntilItHasClosed() {
        begin(Rules.HOMEWORK);
        String doubled = Long.toString(Math.round(2 * variant.value("outlay").numbers()[0]));
        check(page, "worth", "mistake", doubled);
        check(page, "worth", "unreadable", "=worth");
        check(page, "flows", "incorrect", "1", "2");
        card(page, "worth").locator("[data-act=hint]").click();
        assertThat(card(page, "worth").locator(".hint")).hasCount(1);
        lookEverywhere();
        handIn();
        lookEverywhere();
        assertThat(secretsSent()).isEmpty();

        clock.advance(Duration.ofDays(2));
        assertThatSolutionsHoldTheKeys();
    }

    @Test
    void anExamSendsNoKeyUntilItIsReleased() {
        begin(Rules.EXAM);
        Tabs.button(page, "Start").click();
        type(page, "worth", "68.125");
        type(page, "flows", "=worth*2", "=flows");
        card(page, "verdict").locator("input").first().check();
        assertThat(card(page, "verdict")).hasAttribute("saved", Pattern.compile("0"));
        lookEverywhere();
        handIn();
        clock.advance(Duration.ofDays(2));
        lookEverywhere();
        assertThat(secretsSent()).isEmpty();

        site.getBean(Assigning.class).setReleased(lecturer, assignment, true);
        assertThatSolutionsHoldTheKeys();
    }

    private void begin(Rules rules) {
        lecturer = classes.lecturer();
        Course course = classes.course(lecturer);
        Person student = classes.student(course);
        Schedule schedule = new Schedule(null, null, clock.instant().plus(Duration.ofDays(1)));
        assignment = classes.assignment(
                        course,
                        rules,
                        schedule,
                        OwnExercise.publish(site, lecturer).exerciseId())
                .id();
        variant = site.getBean(Review.class)
                .variants(lecturer, assignment, student.id())
                .get(0);
        page = signIn(tabs.desktop("en"), student);
        // Static files are the same for everyone.
        page.route(address -> !address.matches(".*/(VAADIN/(build|static)|webjars|assets)/.*"), route -> {
            APIResponse response = route.fetch();
            keep(response);
            route.fulfill(new Route.FulfillOptions().setResponse(response));
        });
        go(page, "work/" + assignment);
    }

    /** Ends on the assignment's page. */
    private void lookEverywhere() {
        Tabs.settle(page);
        go(page, "");
        go(page, "mistakes");
        go(page, "account");
        download(1);
        go(page, "work/" + assignment);
        page.getByText("Work in Excel").click();
        download(2);
    }

    private void download(int howMany) {
        Locator links = page.locator("a.download");
        assertThat(links).hasCount(howMany);
        links.all().forEach(link -> keep(page.request().get((String) link.evaluate("link => link.href"))));
    }

    private void keep(APIResponse response) {
        traffic.add(response.url() + " " + response.headers() + " " + Zips.text(response.body()));
    }

    private void handIn() {
        Tabs.button(page, "Hand in").click();
        Tabs.button(page, "Hand in now").click();
        assertThat(card(page, "worth")).hasAttribute("locked", "");
    }

    private void assertThatSolutionsHoldTheKeys() {
        go(page, "work/" + assignment);
        Tabs.button(page, Message.of("work.solution.all").in(Lang.EN)).click();
        assertThat(card(page, "worth")).containsText(OwnExercise.KEPT);
        page.getByText("Work in Excel").click();
        download(3);
        assertThat(secretsSent()).containsOnly("kept_back_working", "worth", "flows", "words of the solution");
    }

    private Set<String> secretsSent() {
        String sent = String.join("\n", traffic);
        String digits = BETWEEN_DIGITS.matcher(sent).replaceAll("");
        Set<String> found = new TreeSet<>();
        for (String name : List.of("kept_back_working", "worth", "flows")) {
            for (double key : variant.value(name).numbers()) {
                for (RoundingMode rounding : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
                    BigDecimal leading = BigDecimal.valueOf(key).round(new MathContext(TELLING_DIGITS, rounding));
                    if (digits.contains(leading.unscaledValue().toString())) {
                        found.add(name);
                    }
                }
            }
        }
        int number = variant.number();
        if (digits.contains(Integer.toString(number))
                || sent.toLowerCase(Locale.ROOT).contains("%08x".formatted(number))) {
            found.add("the variant number");
        }
        if (sent.contains(OwnExercise.KEPT)) {
            found.add("words of the solution");
        }
        return found;
    }
}
