package io.buttonwood.session.spi;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * One session's keys in a configuration file. Each method hands the key's value to a setter and returns the result,
 * or returns the target as it is if the key is absent. A setter's IllegalArgumentException is reported with the line.
 */
public interface Settings {
    /** Throws an IllegalArgumentException with this rule as its message, unless the rule holds. It is for setters. */
    static void check(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    /** Makes it an error for these keys to be absent. */
    void require(String... keys);

    /** Passes a key's value to the setter, as it was typed. */
    <T> T text(String key, T target, BiFunction<T, String, T> setter);

    /** Passes a key's value to the setter, as a whole number of up to nine digits. */
    <T> T number(String key, T target, BiFunction<T, Integer, T> setter);

    /** Passes a key's value to the setter. It must be {@code true} or {@code false}, in capitals or not. */
    <T> T flag(String key, T target, BiFunction<T, Boolean, T> setter);

    /** Passes the setter the enum constant that a key's value names, in capitals or not. */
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

    /** Passes the setter the value of the environment variable that a key names. */
    <T> T secret(String key, T target, BiFunction<T, String, T> setter);

    /** Passes the setter each entry of the mapping that a key holds, in order. */
    <T> T entries(String key, T target, BiFunction<T, Map.Entry<String, String>, T> setter);
}
