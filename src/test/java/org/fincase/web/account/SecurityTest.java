package org.fincase.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Classes.PASSWORD;
import static org.fincase.web.account.Caller.target;

import org.fincase.account.Administration;
import org.fincase.account.OwnAccount;
import org.fincase.account.Person;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class SecurityTest extends AppTest {
    @Autowired
    Classes classes;

    @Autowired
    OwnAccount ownAccount;

    @Autowired
    Administration administration;

    @Test
    void theRightPasswordSignsInUnderANewSessionId() {
        Person student = classes.student();
        Caller caller = new Caller(url(""));
        assertThat(target(caller.signIn(student.login(), "a wrong one"))).endsWith("/login?error");
        String before = caller.cookie("JSESSIONID");

        assertThat(target(caller.signIn(student.login(), PASSWORD))).isEqualTo(url(""));
        assertThat(caller.cookie("JSESSIONID")).isNotEqualTo(before);
    }

    @Test
    void aFormFromAnotherSiteSignsNobodyIn() {
        Caller caller = new Caller(url(""));
        caller.post("login", "username=" + classes.student().login() + "&password=three+plain+words");
        assertThat(caller.isSignedIn()).isFalse();
    }

    @Test
    void changingAPasswordEndsEverySignIn() {
        Person student = classes.student();
        Caller caller = signedIn(student);
        ownAccount.changePassword(student, PASSWORD, "four other plain words");
        assertThat(caller.isSignedIn()).isFalse();
    }

    @Test
    void aSignInStaysEndedAfterItsAccountIsEnabledAgain() {
        Person administrator = classes.administrator();
        Person lecturer = classes.lecturer();
        Caller first = signedIn(lecturer);
        Caller second = signedIn(lecturer);

        administration.setDisabled(administrator, lecturer.id(), true);
        assertThat(first.isSignedIn()).isFalse();
        assertThat(target(first.signIn(lecturer.login(), PASSWORD))).endsWith("/login?error");

        administration.setDisabled(administrator, lecturer.id(), false);
        assertThat(second.isSignedIn()).isFalse();
    }

    @Test
    void guessingAtALoginLocksOutNeitherItsOwnersBrowserNorTheirClassmates() {
        Person owner = classes.student();
        Caller own = signedIn(owner);
        Caller guesser = new Caller(url(""));
        for (int guess = 0; guess < 10; guess++) {
            assertThat(target(guesser.signIn(owner.login(), "guess " + guess))).endsWith("/login?error");
        }
        assertThat(target(guesser.signIn(owner.login(), PASSWORD))).endsWith("/login?error=throttled");

        assertThat(target(own.signIn(owner.login(), PASSWORD))).doesNotContain("error");
        assertThat(signedIn(classes.student()).isSignedIn()).isTrue();
    }

    @Test
    void onlyHealthIsPublic() {
        assertThat(new Caller(url("")).get("actuator/health").statusCode()).isEqualTo(200);
        assertThat(target(new Caller(url("")).get("actuator"))).endsWith("/login");
        assertThat(signedIn(classes.lecturer()).get("actuator").statusCode()).isEqualTo(403);
        assertThat(signedIn(classes.administrator()).get("actuator").statusCode())
                .isEqualTo(200);
    }

    @Test
    void aPageMayRunOnlyItsOwnScripts() {
        var page = new Caller(url("")).get("login");
        String policy = page.headers().firstValue("Content-Security-Policy").orElseThrow();
        assertThat(policy).contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(policy.substring(policy.indexOf("script-src"))).doesNotContain("unsafe-inline");
        assertThat(Jsoup.parse(page.body()).select("script:not([src])"))
                .isNotEmpty()
                .allSatisfy(script -> assertThat(policy).contains("'nonce-" + script.attr("nonce") + "'"));
        assertThat(page.headers().allValues("Set-Cookie").get(0)).contains("HttpOnly", "SameSite=Lax");
        assertThat(page.headers().firstValue("Referrer-Policy")).hasValue("same-origin");
    }

    private Caller signedIn(Person person) {
        Caller caller = new Caller(url(""));
        caller.signIn(person.login(), PASSWORD);
        assertThat(caller.isSignedIn()).isTrue();
        return caller;
    }
}
