package io.buttonwood.binary.utp;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Finds an enum's constant by the venue's code, without allocating. */
final class CodeLookup<E extends Enum<E>> {
    private final E[] constants;
    private final int[] codes;
    private final E unknown;

    CodeLookup(E[] constants, ToIntFunction<E> code, E unknown) {
        this.constants = constants;
        this.codes = Arrays.stream(constants).mapToInt(code).toArray();
        this.unknown = unknown;
    }

    /** Returns the constant's name as lower-case words. */
    static String phrase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    E find(long code) {
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == code) {
                return constants[i];
            }
        }
        return unknown;
    }
}
