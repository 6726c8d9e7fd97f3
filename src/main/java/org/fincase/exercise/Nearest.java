package org.fincase.exercise;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.fincase.text.Message;

/** Guesses what a misspelt name was meant to be. */
final class Nearest {
    private static final int LONGEST = 80;

    private Nearest() {}

    /** The message, followed by "Did you mean …?" if a known name is near. */
    static Message suggest(Message why, String written, Collection<String> known) {
        return to(written, known)
                .map(name -> Message.of("exercise.did-you-mean", why, name))
                .orElse(why);
    }

    static Optional<String> to(String written, Collection<String> known) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String lower = written.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> distance(lower, name) <= Math.max(1, lower.length() / 3)
                        || (Math.min(name.length(), lower.length()) > 3
                                && (name.startsWith(lower) || lower.startsWith(name))))
                .min(Comparator.<String>comparingInt(name -> distance(lower, name))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The fewest letters to add, drop, change or swap with a neighbour. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
