package org.fincase.formula;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** A formula in Excel's syntax, with names in place of cell references. It can reach nothing but its scope. */
public final class Formula {
    private final String source;
    private final Node tree;
    private final Set<String> names;

    private Formula(String source, Node tree) {
        this.source = source;
        this.tree = tree;
        Set<String> found = new LinkedHashSet<>();
        collectNames(tree, found);
        this.names = Collections.unmodifiableSet(found);
    }

    /** In the English convention, as exercises are written. */
    public static Formula parse(String source) {
        return parse(source, Lang.EN);
    }

    /**
     * Reads {@code NPV(0.1, {5, 4})} in the English convention and {@code NPV(0,1; {5\4})} in the Vietnamese. A leading
     * = is optional.
     *
     * @throws Refusal for bad syntax, an unknown function, a wrong number of arguments, or a size past the {@link Limits}
     */
    public static Formula parse(String source, Lang convention) {
        return parse(source, convention, Set.of());
    }

    /** In the English convention, for evaluation in a {@link Host} that lends these further functions. */
    public static Formula parse(String source, Set<String> lent) {
        return parse(source, Lang.EN, lent);
    }

    private static Formula parse(String source, Lang convention, Set<String> lent) {
        if (source.length() > Limits.LENGTH) {
            throw Refusal.of("formula.limit.length", Limits.LENGTH);
        }
        return new Formula(source, new Parser(new Cursor(source, convention), lent).formula());
    }

    /** Never throws: whatever goes wrong is a {@link Value.Fault}. */
    public Value evaluate(Scope scope) {
        return tree.evaluate(scope);
    }

    /** In lower case, in order of first use. An exhibit's column has a dot in its name. */
    public Set<String> names() {
        return names;
    }

    public String source() {
        return source;
    }

    public Node tree() {
        return tree;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Formula formula && tree.equals(formula.tree);
    }

    @Override
    public int hashCode() {
        return tree.hashCode();
    }

    @Override
    public String toString() {
        return source;
    }

    private static void collectNames(Node node, Set<String> found) {
        if (node instanceof Node.Name name) {
            found.add(name.name());
        }
        for (Node child : node.children()) {
            collectNames(child, found);
        }
    }
}
