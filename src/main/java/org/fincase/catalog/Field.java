package org.fincase.catalog;

import java.util.ArrayList;
import java.util.List;

/** The way to a field of exercise.yaml: names, and places in lists. It prints as a finding names it. */
public record Field(List<Object> path) {
    public static final Field ROOT = new Field(List.of());

    public Field {
        path = List.copyOf(path);
    }

    public static Field of(String name) {
        return ROOT.at(name);
    }

    public Field at(String name) {
        return then(name);
    }

    public Field at(int place) {
        return then(place);
    }

    public Field parent() {
        return new Field(path.subList(0, path.size() - 1));
    }

    /** A name or a place. */
    public Object last() {
        return path.get(path.size() - 1);
    }

    /** Whether a finding's field is this one or lies within it. */
    public boolean holds(String field) {
        String own = toString();
        return field.equals(own) || field.startsWith(own + ".") || field.startsWith(own + "[");
    }

    @Override
    public String toString() {
        StringBuilder written = new StringBuilder();
        for (Object part : path) {
            written.append(part instanceof Integer ? "[" + part + "]" : (written.isEmpty() ? "" : ".") + part);
        }
        return written.toString();
    }

    private Field then(Object part) {
        List<Object> longer = new ArrayList<>(path);
        longer.add(part);
        return new Field(longer);
    }
}
