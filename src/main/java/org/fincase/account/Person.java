package org.fincase.account;

import java.io.Serializable;

/** Someone with an account. Every service takes the person who is asking as its first argument. */
public record Person(long id, String name, String login, Role role) implements Serializable {
    public boolean isLecturer() {
        return role != Role.STUDENT;
    }

    public boolean isAdmin() {
        return role == Role.ADMIN;
    }
}
