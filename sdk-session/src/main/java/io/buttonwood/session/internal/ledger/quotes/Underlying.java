package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.UnderlyingState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of one underlying for one market maker, across its sessions. */
public final class Underlying {
    final String symbol;
    /** Its groups on every session. */
    final List<SeriesGroup> groups = new ArrayList<>();

    long lastQuoteId;
    /** How often its quotes have been pulled. */
    int pulls;
    /** How often it has been asked to be enabled. */
    int enables;
    /** The session whose takedown of all has yet to be answered for it. */
    @Nullable
    QuoteBook takedownOfAllOn;
    /** The session that last asked to enable it. */
    @Nullable
    QuoteBook enableRequestedOn;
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

    /**
     * Returns its state. That is UNKNOWN while a request to enable it is unanswered, as quotes need not wait for that.
     */
    public UnderlyingState state() {
        return enabling && isDisabled() ? UnderlyingState.UNKNOWN : state;
    }

    boolean isDisabled() {
        return state == UnderlyingState.DISABLED;
    }

    void enable() {
        state = UnderlyingState.ENABLED;
    }

    /** Notes that it may have been turned off. */
    void markMaybeDisabled() {
        if (!isDisabled()) {
            state = UnderlyingState.UNKNOWN;
        }
    }

    /** Notes that it may have been turned on. */
    void markMaybeEnabled() {
        state = UnderlyingState.UNKNOWN;
    }

    void disable() {
        state = UnderlyingState.DISABLED;
        pull();
    }

    /**
     * Disables it on the venue's word for one group. The venue repeats that for each group, and a repeat must not wipe
     * out the quotes that other groups have taken since.
     */
    void disableThrough(SeriesGroup group) {
        if (group.expectsRepeatedDisable) {
            group.clear();
        } else {
            disable();
            for (int i = 0; i < groups.size(); i++) {
                groups.get(i).expectsRepeatedDisable = groups.get(i).book == group.book;
            }
        }
        group.expectsRepeatedDisable = false;
    }

    void pull() {
        pulls++;
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).clear();
        }
    }

    @Nullable
    SeriesGroup group(QuoteBook book, long id) {
        for (int i = 0; i < groups.size(); i++) {
            SeriesGroup group = groups.get(i);
            if (group.book == book && group.id == id) {
                return group;
            }
        }
        return null;
    }

    /** Returns how far this session has got with quoting it. */
    SeriesGroup.Use useOn(QuoteBook book) {
        SeriesGroup.Use most = SeriesGroup.Use.NONE;
        for (int i = 0; i < groups.size(); i++) {
            SeriesGroup group = groups.get(i);
            if (group.book == book && group.use.compareTo(most) > 0) {
                most = group.use;
            }
        }
        return most;
    }
}
