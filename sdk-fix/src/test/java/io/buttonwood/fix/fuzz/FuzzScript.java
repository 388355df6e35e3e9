package io.buttonwood.fix.fuzz;

import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.session.spi.Dialect;
import java.util.List;
import java.util.function.Supplier;

/**
 * A valid exchange of messages with a venue, which the fuzz tests then mutate.
 *
 * @param steps each is a request of ours, or a venue's message that starts with its type
 */
record FuzzScript(String name, Dialect dialect, Supplier<MessageView<?>> view, List<Object> steps) {
    String beginString() {
        return dialect.id().equals("fix44") ? "FIX.4.4" : "FIX.4.2";
    }

    List<String> messages() {
        return steps.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
