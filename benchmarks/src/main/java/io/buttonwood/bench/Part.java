package io.buttonwood.bench;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A part of the benchmarks that can be run alone. */
enum Part {
    CODEC,
    BINARY,
    ROUNDTRIP,
    THROUGHPUT,
    ALLOCATION,
    SEND,
    RATE,
    SESSIONS,
    RESTART,
    RESTART_LARGE;

    static List<Part> usual() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(RESTART_LARGE)));
    }

    static Part labelled(String label) {
        return Stream.of(values())
                .filter(part -> part.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no part or option " + label));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
