package io.buttonwood.mock.internal.market;

import org.jspecify.annotations.Nullable;

/**
 * Something that has happened to an order. The order and trade may change, so a gateway reads them at once.
 *
 * @param refersTo the client id that a requested cancel or replace supersedes, or the execution id that a bust, a
 *     correction or a rebooked fill supersedes, or the client id of the other order in a self-trade; else empty
 * @param cause why the venue cancelled the order, if no request named it
 * @param cancelledQuantity what a cancel took off. Only a self-trade decrement leaves the order open
 */
public record Report(
        Kind kind,
        String execId,
        VenueOrder order,
        @Nullable Trade trade,
        String refersTo,
        @Nullable CancelCause cause,
        long cancelledQuantity,
        @Nullable PreventedTrade prevented) {

    /** The trade that self-trade prevention stopped, and the arriving order's rule. */
    public record PreventedTrade(MatchRules.SelfTrade rule, long quantity, long price) {}

    /** Returns the reason for an unsolicited cancel, or else the empty string. */
    public String text() {
        return cause == null ? "" : cause.text();
    }

    /** What happened. */
    public enum Kind {
        ACCEPTED,
        REPLACED,
        CANCELLED,
        EXPIRED,
        TRADED,
        BUSTED,
        CORRECTED
    }
}
