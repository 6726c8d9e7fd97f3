package org.fincase.account;

/**
 * One section of a person's export. Each package that keeps rows about people declares a bean of this type for each
 * kind of row.
 *
 * @param query selects the rows for {@code :person}. The person reads the result, so it leaves out whatever is still
 *     secret from them, such as a variant number or an unreleased verdict.
 */
public record PersonalData(String section, String query) {}
