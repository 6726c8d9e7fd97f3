package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fincase.account.Person;
import org.fincase.attempt.Cells;
import org.fincase.testing.Site;
import org.fincase.text.Lang;

/** A simulated student, who follows their script on the student's page and counts the verdicts that arrive. */
final class Student {
    private final Person person;
    private final String route;
    private final long attemptId;
    private final List<Script.Answer> script;
    private final Map<String, Integer> cards = new HashMap<>();
    private Tab tab;
    private int page;
    private int acknowledged;

    Student(Person person, long assignmentId, long attemptId, List<Script.Answer> script) {
        this.person = person;
        this.route = "work/" + assignmentId;
        this.attemptId = attemptId;
        this.script = script;
    }

    /** Three in four read Vietnamese. */
    static Lang language(Person person) {
        return person.id() % 4 == 0 ? Lang.EN : Lang.VI;
    }

    Lang language() {
        return language(person);
    }

    long attemptId() {
        return attemptId;
    }

    List<Script.Answer> script() {
        return script;
    }

    /** The answers whose verdicts they have seen. */
    List<Script.Answer> acknowledged() {
        return script.subList(0, acknowledged);
    }

    Tab tab() {
        return tab;
    }

    /** Signs in, and opens the assignment. */
    void arrive(Site site) {
        tab = new Tab(site, person.login(), language()).open(route);
        page = tab.find("tag", "fc-work");
        // A chart that has appeared since the last visit renumbers the cards after it.
        cards.clear();
        script.forEach(answer -> cards.computeIfAbsent(answer.stepId(), id -> tab.find("data-step", id)));
    }

    /** Checks the next answer, asserts its verdict, and returns the bytes that it took. */
    int check() {
        Script.Answer answer = script.get(acknowledged);
        int number = acknowledged + 1;
        Map<String, ?> act =
                Map.of("number", number, "action", "check", "step", answer.stepId(), "cells", answer.sent());
        int bytes = tab.send(page, "act", Map.of("event.detail", act));
        assertThat(tab.attribute(page, "reply")).isIn(number + " next", number + " stay");
        assertShows(answer);
        acknowledged++;
        return bytes;
    }

    boolean hasMore() {
        return acknowledged < script.size();
    }

    void finish() {
        while (hasMore()) {
            check();
        }
    }

    /** Of each step that they have left behind. An answer that was on its way may or may not have been stored. */
    void assertPageShowsTheirWork() {
        Map<String, Script.Answer> last = new HashMap<>();
        acknowledged().forEach(answer -> last.put(answer.stepId(), answer));
        if (hasMore()) {
            last.remove(script.get(acknowledged).stepId());
        }
        last.values().forEach(this::assertShows);
    }

    private void assertShows(Script.Answer answer) {
        int card = cards.get(answer.stepId());
        assertThat(tab.attribute(card, "saved")).isEqualTo(Cells.json(answer.sent()));
        assertThat(tab.attribute(card, "data-state"))
                .as("the verdict on %s", answer)
                .isEqualTo(answer.verdict().id());
    }
}
