package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.fincase.testing.ViewTest;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

/** Every route against every asker. A refusal is an ordinary page, so these tests read what is on it. */
class RoutesTest extends ViewTest {

    @Autowired
    ApplicationContext site;

    @Test
    void everyRouteHasAnAddressToTry() {
        List<String> templates = new ArrayList<>();
        for (RouteData route : RouteConfiguration.forSessionScope().getAvailableRoutes()) {
            templates.add(route.getTemplate());
            route.getRouteAliases().forEach(alias -> templates.add(alias.getTemplate()));
        }
        List<String> tried = Address.ALL.stream()
                .map(address -> new Location(address.route().replaceAll(":[a-z]+", "1")).getPath())
                .map(path -> templateOf(path, templates))
                .toList();
        assertThat(templates)
                .isNotEmpty()
                .as("routes, each with a line in Address.ALL")
                .isSubsetOf(tried);
    }

    @Test
    void aPageOpensOnlyForItsReadersAndHoldsNothingThatIsNotTheirs() {
        Scene scene = new Scene(site);
        SoftAssertions all = new SoftAssertions();
        for (Asker asker : Asker.values()) {
            become(scene, asker);
            for (Address address : Address.ALL) {
                String what = asker + " at /" + address.route();
                boolean opens = opens(scene.address(address.route()));
                all.assertThat(opens)
                        .as("%s is let in", what)
                        .isEqualTo(address.allowed().includes(asker));
                String sent = Sent.page();
                all.assertThat(Words.keptFrom(asker).stream().filter(sent::contains))
                        .as("%s is sent", what)
                        .isEmpty();
                if (asker == address.usualReader()) {
                    String text = text()
                            + LocatorJ._find(Checkbox.class).stream()
                                    .map(Checkbox::getLabel)
                                    .toList();
                    all.assertThat(address.shows().stream()
                                    .filter(words -> !text.contains(words.typed()) || !sent.contains(words.mark())))
                            .as("%s does not see as typed", what)
                            .isEmpty();
                }
            }
        }
        all.assertAll();
    }

    @Test
    void anotherCoursesIdsOpenNothingUnderOnesOwn() {
        Scene scene = new Scene(site);
        become(scene, Asker.OTHER_LECTURER);
        List<String> crossed = Address.ALL.stream()
                .map(Address::route)
                .filter(route -> route.matches("courses/:course/.*:.*"))
                .map(route -> scene.address(route.replace(":course", Long.toString(scene.otherCourse.id()))))
                .toList();
        assertThat(crossed).hasSizeGreaterThan(10).allSatisfy(address -> {
            assertThat(opens(address) && !address.contains("?assignment="))
                    .as(address)
                    .isFalse();
            assertThat(Sent.page()).doesNotContain(Words.keptFrom(Asker.OTHER_LECTURER));
        });
    }

    @Test
    void nonsenseInAnAddressIsNeverAFault() {
        Scene scene = new Scene(site);
        become(scene, Asker.LECTURER);
        SoftAssertions all = new SoftAssertions();
        for (Address address : Address.ALL) {
            String route = address.route();
            for (int at = route.indexOf(':'); at >= 0; at = route.indexOf(':', at + 1)) {
                for (String nonsense : List.of("0", "-1", "999999999999999999", "9".repeat(30), "x'--")) {
                    String wrong = route.substring(0, at) + route.substring(at).replaceFirst(":[a-z]+", nonsense);
                    all.assertThatCode(() -> opens(scene.address(wrong)))
                            .as(wrong)
                            .doesNotThrowAnyException();
                }
            }
        }
        all.assertAll();
    }

    private void become(Scene scene, Asker asker) {
        if (asker == Asker.VISITOR) {
            becomeVisitor();
        } else {
            signIn(scene.person(asker));
        }
    }

    /** False for a refusal, a missing page, or the sign-in page in its place. */
    private static boolean opens(String address) {
        open(address);
        String text = text();
        assertThat(text)
                .as(address)
                .doesNotContain(Message.of("site.fault.title").in(Lang.EN));
        String arrivedAt =
                UI.getCurrent().getInternals().getActiveViewLocation().getPath();
        return arrivedAt.equals(new Location(address).getPath())
                && Stream.of("site.refused", "site.missing.title")
                        .noneMatch(key -> text.contains(Message.of(key).in(Lang.EN)));
    }

    /** A plain word wins over a parameter, as in the router. */
    private static String templateOf(String path, List<String> templates) {
        return templates.stream()
                .filter(template -> path.matches(
                        template.replaceAll("/:\\w+\\?", "(/[^/]+)?").replaceAll(":\\w+(\\(\\[0-9]\\+\\))?", "[^/]+")))
                .min(Comparator.comparingLong(
                        template -> template.chars().filter(sign -> sign == ':').count()))
                .orElseThrow(() -> new AssertionError("No route serves " + path));
    }
}
