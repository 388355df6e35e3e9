package io.buttonwood.session.spi;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * One session's keys in a configuration file. Each method hands the key's value to a setter and returns the result,
 * or returns the target as it is if the key is absent. A setter's IllegalArgumentException is reported with the line.
 */
public interface Settings {
    /** For a setter: throws an IllegalArgumentException with this rule, unless it holds. */
    static void check(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    /** Makes it an error for these keys to be absent. */
    void require(String... keys);

    /** The value as it was typed. */
    <T> T text(String key, T target, BiFunction<T, String, T> setter);

    /** A whole number of up to nine digits. */
    <T> T number(String key, T target, BiFunction<T, Integer, T> setter);

    /** {@code true} or {@code false}, in any case. */
    <T> T flag(String key, T target, BiFunction<T, Boolean, T> setter);

    /** The value names a constant, in any case. */
    default <T, E extends Enum<E>> T choice(String key, Class<E> type, T target, BiFunction<T, E, T> setter) {
        List<E> choices = List.of(type.getEnumConstants());
        return text(
                key,
                target,
                (same, name) -> setter.apply(
                        same,
                        choices.stream()
                                .filter(choice -> choice.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException(key + " must be one of " + choices))));
    }

    /** The key names an environment variable, and the setter gets that variable's value. */
    <T> T secret(String key, T target, BiFunction<T, String, T> setter);

    /** The key holds a mapping, and the setter gets each of its entries in order. */
    <T> T entries(String key, T target, BiFunction<T, Map.Entry<String, String>, T> setter);
}
