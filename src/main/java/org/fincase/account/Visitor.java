package org.fincase.account;

/** Whoever is typing a code, as far as the server can tell: something that stays with their browser, and an address. */
public record Visitor(String browser, String address) {}
