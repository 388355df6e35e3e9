package io.buttonwood.mock.internal.arca;

import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.Map;

/** The rules and reports that differ between options, bonds and equities. */
public interface Product {
    SessionRules sessionRules();

    Dictionary dictionary();

    /** Adds the session keys that a client needs beside the comp ids. */
    default void addSessionKeys(Map<String, String> keys) {}

    /** Checks an order's fields against the field and order type tables, and returns its terms. */
    Terms terms(Login login, FixMessage fields) throws Refusal;

    /** Checks an order or a replacement against the state of the market. */
    default void admit(Login login, Terms terms) throws Refusal {}

    /** Enters a new order. */
    void submit(Login login, FixMessage order) throws Refusal;

    /** Checks that a cancel repeats what it must of the order. */
    void checkCancel(VenueOrder order, FixMessage request) throws Refusal;

    /** Checks that a replace repeats what it must of the order, and returns the order's new fields. */
    FixMessage replacement(VenueOrder order, FixMessage request) throws Refusal;

    /** Carries out a cancel whose OrderID is negative. */
    void cancelInBulk(Login login, FixMessage request) throws Refusal;

    /** Returns whether cancel on disconnect spares this order. */
    default boolean survivesDisconnect(VenueOrder order) {
        return false;
    }

    /** Begins an execution report with the fields that it repeats of an order, accepted or not. */
    OutboundMessage echo(FixMessage fields);

    /** Begins an execution report for one leg of an accepted spread. */
    default OutboundMessage echoLeg(VenueOrder order, int leg) {
        throw new IllegalStateException("this product has no spreads");
    }

    /** Adds the product's own fields to a fill, bust or correction. */
    void describeTrade(OutboundMessage reply, Trade trade, Login recipient);

    /** Adds the product's own fields to the report of a prevented self-trade. */
    default void describeSelfTrade(OutboundMessage reply, Report report) {}

    /** Returns the OrdRejReason (103) of a refusal. */
    default String rejectCode(Refusal.Reason reason) {
        return switch (reason) {
            case SCRIPTED, UNKNOWN_ORDER -> "0";
            case MARKETABLE -> "N";
            case BROKEN_RULE, DUPLICATE_ID -> "3";
            case TOO_LATE -> "4";
            case BLOCKED -> "7";
        };
    }

    default void onLogon(Login login, FixMessage logon) {}

    /** Takes a message other than D, F and G. Returns false if the product has no such type. */
    default boolean onMessage(Login login, FixMessage message) {
        return false;
    }

    /** Called after the owner has been told of a new trade. */
    default void onTrade(Login owner, Trade trade) {}

    default void startDay() {}
}
