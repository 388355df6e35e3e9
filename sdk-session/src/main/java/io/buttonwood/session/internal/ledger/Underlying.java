package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.UnderlyingState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of one underlying for one market maker, across its sessions. */
public final class Underlying {
    final String symbol;
    /** Of every session. */
    final List<Group> groups = new ArrayList<>();

    long lastQuoteId;
    /** How often its quotes have been pulled. */
    int pulls;
    /** How often it has been asked to be enabled. */
    int enables;
    /** The session whose takedown of all has yet to be answered for it. */
    @Nullable
    QuoteBook allDownOn;
    /** The session that last asked to enable it. */
    @Nullable
    QuoteBook enabledOn;
    /** Whether that request is unanswered. */
    boolean enabling;

    private UnderlyingState state = UnderlyingState.UNKNOWN;

    Underlying(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public long lastQuoteId() {
        return lastQuoteId;
    }

    /** A quote may follow a request to enable without waiting for its answer. */
    public UnderlyingState state() {
        return enabling && isDisabled() ? UnderlyingState.UNKNOWN : state;
    }

    boolean isDisabled() {
        return state == UnderlyingState.DISABLED;
    }

    void enable() {
        state = UnderlyingState.ENABLED;
    }

    /** It may have been turned off. */
    void doubt() {
        if (!isDisabled()) {
            state = UnderlyingState.UNKNOWN;
        }
    }

    /** It may have been turned on. */
    void forget() {
        state = UnderlyingState.UNKNOWN;
    }

    void disable() {
        state = UnderlyingState.DISABLED;
        pull();
    }

    /**
     * A venue says so once for each group. The first word settles it, and a later one must not wipe out quotes that
     * other groups have taken since.
     */
    void disableThrough(Group group) {
        if (group.expectsEcho) {
            group.clear();
        } else {
            disable();
            for (int i = 0; i < groups.size(); i++) {
                groups.get(i).expectsEcho = groups.get(i).book == group.book;
            }
        }
        group.expectsEcho = false;
    }

    void pull() {
        pulls++;
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).clear();
        }
    }

    @Nullable
    Group group(QuoteBook book, long id) {
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            if (group.book == book && group.id == id) {
                return group;
            }
        }
        return null;
    }

    /** How far this session has got with quoting it. */
    Group.Use useOn(QuoteBook book) {
        Group.Use most = Group.Use.NONE;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            if (group.book == book && group.use.compareTo(most) > 0) {
                most = group.use;
            }
        }
        return most;
    }
}
