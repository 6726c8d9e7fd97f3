package org.fincase.classroom;

import org.fincase.account.Credentials;
import org.fincase.account.Person;

/** Who is using a code. */
public sealed interface Entrant {
    record SignedIn(Person person) implements Entrant {}

    /** Someone who is choosing a login and password as they come in. */
    record Newcomer(Credentials credentials) implements Entrant {}
}
