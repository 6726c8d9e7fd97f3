package org.fincase.catalog;

/** Who finds a lecturer's exercise in the library. Students to whom it is assigned always get it. */
public enum Audience {
    OWNER,
    /** Every lecturer of the site, who may assign and copy it. */
    LECTURERS,
    /** Students too, and visitors where the site admits them. They can practise it and see its solutions. */
    EVERYONE
}
