package io.buttonwood.mock.internal.venue;

import io.buttonwood.api.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** The latest messages in and out, and the rules that clients broke. A message is formatted only when it is read. */
public final class MessageLog {
    private static final int MESSAGES_KEPT = 10_000;
    private static final int VIOLATIONS_KEPT = 1_000;

    private final Deque<Supplier<String>> received = new ArrayDeque<>();
    private final Deque<Supplier<String>> sent = new ArrayDeque<>();
    private final List<String> violations = new ArrayList<>();
    private long violationsDropped;

    public void onReceived(Supplier<String> readable) {
        keep(received, readable);
    }

    void onSent(Supplier<String> readable) {
        keep(sent, readable);
    }

    /** Records a violation. The first ones are kept, because later ones tend to follow from them. */
    public void onViolation(String text) {
        if (violations.size() < VIOLATIONS_KEPT) {
            violations.add(Printable.of(text));
        } else {
            violationsDropped++;
        }
    }

    public List<String> received() {
        return received.stream().map(Supplier::get).map(Printable::of).toList();
    }

    public List<String> sent() {
        return sent.stream().map(Supplier::get).map(Printable::of).toList();
    }

    public List<String> violations() {
        List<String> all = new ArrayList<>(violations);
        if (violationsDropped > 0) {
            all.add("and " + violationsDropped + " more");
        }
        return List.copyOf(all);
    }

    private static void keep(Deque<Supplier<String>> messages, Supplier<String> readable) {
        if (messages.size() == MESSAGES_KEPT) {
            messages.removeFirst();
        }
        messages.addLast(readable);
    }
}
