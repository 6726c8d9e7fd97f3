package org.fincase.account;

import java.io.Serializable;

/** What a browser's session holds. It lapses when the person's stamp moves on, whichever node moved it. */
public record SignIn(long personId, Role role, int stamp) implements Serializable {}
