package org.fincase.classroom;

import java.io.Serializable;

/**
 * Someone with a place in a course. The number, e-mail and group may be empty.
 *
 * @param id the person's
 * @param login empty until they have claimed their place
 */
public record Student(long id, String name, String number, String email, String group, String login, boolean dropped)
        implements Serializable {
    public boolean hasClaimed() {
        return !login.isEmpty();
    }

    public Listing listing() {
        return new Listing(name, number, email, group);
    }
}
