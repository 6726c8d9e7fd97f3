package org.fincase.classroom;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fincase.account.Typed;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** A student as a class list has them. All but the name may be empty. */
public record Listing(String name, String number, String email, String group) implements Serializable {
    public static final int MAX_NUMBER = 40;
    public static final int MAX_EMAIL = 120;
    public static final int MAX_GROUP = 80;

    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+\\.[^@\\s]+");

    /** Tidied, or a Refusal that names the field. */
    Listing checked() {
        String address =
                Typed.optional(email, Message.of("course.email"), MAX_EMAIL).toLowerCase(Locale.ROOT);
        if (!address.isEmpty() && !isEmail(address)) {
            throw Refusal.of("course.refused.email", address);
        }
        return new Listing(
                Typed.name(name),
                Typed.optional(number, Message.of("course.number"), MAX_NUMBER),
                address,
                group(group));
    }

    static boolean isEmail(String text) {
        return text.length() <= MAX_EMAIL && EMAIL.matcher(text).matches();
    }

    static String group(String typed) {
        return Typed.optional(typed, Message.of("course.group"), MAX_GROUP);
    }

    /** This listing, with what it leaves empty taken from an older one. */
    Listing over(Listing older) {
        return new Listing(
                name,
                number.isEmpty() ? older.number : number,
                email.isEmpty() ? older.email : email,
                group.isEmpty() ? older.group : group);
    }

    boolean hasOtherNumberThan(Listing other) {
        return !number.isEmpty() && !other.number.isEmpty() && !numberKey().equals(other.numberKey());
    }

    /** Whether the two must be different students, even if their names are the same. */
    boolean contradicts(Listing other) {
        return hasOtherNumberThan(other) || (!email.isEmpty() && !other.email.isEmpty() && !email.equals(other.email));
    }

    String nameKey() {
        return name.toLowerCase(Locale.ROOT);
    }

    /** What makes two numbers the same: case and spaces do not count, but leading zeros do. */
    String numberKey() {
        return number.replace(" ", "").toUpperCase(Locale.ROOT);
    }
}
