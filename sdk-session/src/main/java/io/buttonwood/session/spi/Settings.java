package io.buttonwood.session.spi;

import java.util.Map;
import java.util.function.BiFunction;

/**
 * One session's keys in a configuration file. Each method hands the key's value to a setter and returns the result,
 * or returns the target as it is if the key is absent. A setter's IllegalArgumentException is reported with the line.
 */
public interface Settings {
    /** Makes it an error for these keys to be absent. */
    void require(String... keys);

    <T> T text(String key, T target, BiFunction<T, String, T> setter);

    <T> T number(String key, T target, BiFunction<T, Integer, T> setter);

    <T> T flag(String key, T target, BiFunction<T, Boolean, T> setter);

    /** The key names an environment variable, and the setter gets that variable's value. */
    <T> T secret(String key, T target, BiFunction<T, String, T> setter);

    /** The key holds a mapping, and the setter gets each of its entries in order. */
    <T> T entries(String key, T target, BiFunction<T, Map.Entry<String, String>, T> setter);
}
