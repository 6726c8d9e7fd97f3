package org.fincase.exercise;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.fincase.formula.Value;

/**
 * All that chance decided for one variant, which is what an attempt stores. It stays on the server.
 *
 * @param givens the stated givens that were drawn or that the student sees
 * @param dealt the ids of each step's options or items, in the order shown
 */
public record Draw(int number, Map<String, Value> givens, Map<String, List<String>> dealt) {
    /** Apart, so that drawing a variant does not wait for Jackson to load. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();

        private Json() {}
    }

    public Draw {
        givens = Map.copyOf(givens);
        dealt = Map.copyOf(dealt);
    }

    /** Reads what {@link #toJson} wrote. */
    public static Draw parse(String json) {
        JsonNode root;
        try {
            root = Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not a stored draw", e);
        }
        Map<String, Value> givens = new HashMap<>();
        root.path("given").properties().forEach(given -> givens.put(given.getKey(), value(given.getValue())));
        Map<String, List<String>> dealt = new HashMap<>();
        root.path("dealt")
                .properties()
                .forEach(step -> dealt.put(step.getKey(), each(step.getValue(), JsonNode::asText)));
        return new Draw(root.required("variant").asInt(), givens, dealt);
    }

    public String toJson() {
        ObjectNode root = Json.MAPPER.createObjectNode().put("variant", number);
        ObjectNode given = root.putObject("given");
        new TreeMap<>(givens).forEach((name, value) -> given.set(name, ValueJson.of(value)));
        ObjectNode hands = root.putObject("dealt");
        new TreeMap<>(dealt).forEach((step, ids) -> ids.forEach(hands.putArray(step)::add));
        return root.toString();
    }

    List<Step.Option> options(Step.Choice step) {
        return hand(step, step.options(), Step.Option::id);
    }

    List<Step.Item> items(Step.Sort step) {
        return hand(step, step.items(), Step.Item::id);
    }

    private <T> List<T> hand(Step step, List<T> pool, Function<T, String> id) {
        List<T> hand = new ArrayList<>();
        for (String wanted : dealt.getOrDefault(step.id(), List.of())) {
            for (T one : pool) {
                if (id.apply(one).equals(wanted)) {
                    hand.add(one);
                }
            }
        }
        return List.copyOf(hand);
    }

    private static Value value(JsonNode node) {
        if (node.isArray()) {
            return Value.row(each(node, Draw::value));
        }
        return node.isNumber() ? Value.of(node.asDouble()) : new Value.Str(node.asText());
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> read) {
        return array.valueStream().map(read).toList();
    }
}
