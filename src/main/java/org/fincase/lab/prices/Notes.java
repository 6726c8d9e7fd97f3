package org.fincase.lab.prices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fincase.text.Message;

/** What was left out or assumed while reading: the first few of each kind in full, and a count of the rest. */
final class Notes {
    private static final int SHOWN_OF_A_KIND = 3;
    private static final int LONGEST_QUOTE = 40;

    private final Map<String, List<Message>> shown = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    void add(String key, Object... args) {
        List<Message> kind = shown.computeIfAbsent(key, unseen -> new ArrayList<>());
        Message note = Message.of(key, args);
        if (!kind.contains(note) && counts.merge(key, 1, Integer::sum) <= SHOWN_OF_A_KIND) {
            kind.add(note);
        }
    }

    List<Message> all() {
        List<Message> all = new ArrayList<>();
        shown.forEach((key, kind) -> {
            all.addAll(kind);
            int more = counts.getOrDefault(key, 0) - kind.size();
            if (more > 0) {
                all.add(Message.of("prices.more", more));
            }
        });
        return all;
    }

    static String quote(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
    }
}
