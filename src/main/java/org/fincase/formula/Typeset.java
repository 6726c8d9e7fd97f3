package org.fincase.formula;

/** A piece of TeX, with how tightly it holds together, which decides where it needs brackets. */
record Typeset(String tex, Binding binding) {
    enum Binding {
        COMPARISON,
        SUM,
        /** A minus sign or a summation sign, which reaches over whatever follows. */
        PREFIXED,
        PRODUCT,
        FRACTION,
        ATOM
    }

    static Typeset atom(String tex) {
        return new Typeset(tex, Binding.ATOM);
    }

    static Typeset figure(String tex) {
        return new Typeset(
                tex, tex.startsWith("-") ? Binding.PREFIXED : tex.endsWith("%") ? Binding.FRACTION : Binding.ATOM);
    }

    static Typeset fraction(Typeset above, Typeset below) {
        return new Typeset("\\frac{" + above.tex + "}{" + below.tex + "}", Binding.FRACTION);
    }

    static Typeset power(Typeset base, Typeset exponent) {
        String held = base.atLeast(Binding.ATOM);
        boolean raised = base.binding == Binding.ATOM && held.contains("^");
        return new Typeset((raised ? "{" + held + "}" : held) + "^{" + exponent.tex + "}", Binding.FRACTION);
    }

    Typeset plus(Typeset term) {
        return new Typeset(atLeast(Binding.SUM) + " + " + term.following(Binding.SUM), Binding.SUM);
    }

    Typeset minus(Typeset term) {
        return new Typeset(atLeast(Binding.SUM) + " - " + term.following(Binding.PREFIXED), Binding.SUM);
    }

    Typeset times(Typeset factor) {
        return new Typeset(atLeast(Binding.PRODUCT) + " \\times " + factor.following(Binding.PRODUCT), Binding.PRODUCT);
    }

    Typeset prefixed(String sign) {
        return new Typeset(sign + following(Binding.PREFIXED), Binding.PREFIXED);
    }

    String atLeast(Binding needed) {
        return binding.compareTo(needed) < 0 ? bracketed() : tex;
    }

    String bracketed() {
        return "\\left(" + tex + "\\right)";
    }

    /** Two signs never stand side by side. */
    private String following(Binding needed) {
        return tex.startsWith("-") ? bracketed() : atLeast(needed);
    }
}
