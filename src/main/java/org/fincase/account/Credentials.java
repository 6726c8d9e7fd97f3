package org.fincase.account;

/** A well-formed login with the hash of an acceptable password. Only {@link Passwords} makes one. */
public final class Credentials {
    private final String login;
    private final String hash;

    Credentials(String login, String hash) {
        this.login = login;
        this.hash = hash;
    }

    String login() {
        return login;
    }

    String hash() {
        return hash;
    }
}
