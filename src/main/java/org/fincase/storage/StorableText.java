package org.fincase.storage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;

/**
 * PostgreSQL refuses a NUL and garbles half of a surrogate pair, where H2 keeps both. Each becomes U+FFFD on its way
 * into either, so that pasted text never fails a save and the two databases hold the same.
 */
final class StorableText {
    private static final int REPLACEMENT = 0xFFFD;

    private StorableText() {}

    static String of(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (isSuspect(text.charAt(at))) {
                int[] points = text.codePoints()
                        .map(point -> isSuspect(point) ? REPLACEMENT : point)
                        .toArray();
                return new String(points, 0, points.length);
            }
        }
        return text;
    }

    /** A client that does this to every parameter of every statement. */
    static JdbcClient guarding(JdbcClient client) {
        return sql -> guarding(client.sql(sql));
    }

    private static StatementSpec guarding(StatementSpec statement) {
        InvocationHandler guard = (proxy, method, args) -> {
            try {
                Object result = method.invoke(statement, (Object[]) parameter(args));
                return result instanceof StatementSpec ? proxy : result;
            } catch (InvocationTargetException thrown) {
                throw thrown.getTargetException();
            }
        };
        return (StatementSpec) Proxy.newProxyInstance(
                StatementSpec.class.getClassLoader(), new Class<?>[] {StatementSpec.class}, guard);
    }

    private static @Nullable Object parameter(@Nullable Object value) {
        if (value instanceof String text) {
            return of(text);
        }
        if (value instanceof Object[] values) {
            Object[] copy = values.clone();
            Arrays.setAll(copy, at -> parameter(values[at]));
            return copy;
        }
        if (value instanceof Collection<?> values) {
            return values.stream().map(StorableText::parameter).toList();
        }
        if (value instanceof Map<?, ?> named) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            named.forEach((name, each) -> copy.put(name, parameter(each)));
            return copy;
        }
        return value;
    }

    private static boolean isSuspect(int point) {
        return point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
    }
}
