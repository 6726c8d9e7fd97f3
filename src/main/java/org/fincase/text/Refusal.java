package org.fincase.text;

/** Input or a request that cannot be accepted, with the reason to show to whoever gave it. */
public class Refusal extends RuntimeException {
    private final transient Message why;

    public Refusal(Message why) {
        super(null, null, false, false);
        this.why = why;
    }

    public static Refusal of(String key, Object... args) {
        return new Refusal(Message.of(key, args));
    }

    public Message why() {
        return why;
    }

    @Override
    public String getMessage() {
        return why.in(Lang.EN);
    }
}
