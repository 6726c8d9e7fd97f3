package org.fincase.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.formula.Formula;
import org.fincase.formula.Limits;
import org.fincase.text.Refusal;

/** A formula from a cell, in which each reference has been given a name so that FinCase's own parser can read it. */
record CellFormula(Formula formula, Map<String, Reference> references) {
    private static final Pattern TEXT_OR_REFERENCE = Pattern.compile("\"[^\"]*+\"|" + Reference.PATTERN);

    /** Empty for what cannot be recalculated: an unknown function, a link to another file, a table's column. */
    static Optional<CellFormula> parse(String text) {
        if (text.length() > Limits.LENGTH) {
            return Optional.empty();
        }
        Map<String, Reference> references = new HashMap<>();
        String named = TEXT_OR_REFERENCE.matcher(text).replaceAll(match -> {
            if (match.group().startsWith("\"")) {
                return Matcher.quoteReplacement(match.group());
            }
            String name = "_." + references.size();
            references.put(name, Reference.of(match));
            return name;
        });
        try {
            return Optional.of(new CellFormula(Formula.parse(named, BorrowedFunctions.NAMES), references));
        } catch (Refusal beyondTheLanguage) {
            return Optional.empty();
        }
    }
}
