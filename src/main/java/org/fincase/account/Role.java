package org.fincase.account;

/** What a person may do across the site. What they may do in a course is the course's business. */
public enum Role {
    STUDENT,
    LECTURER,
    /** A lecturer who also looks after the site. */
    ADMIN
}
