package io.buttonwood.session.internal.ledger.executions;

import io.buttonwood.session.internal.ledger.book.ExecutionTable;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.internal.ledger.orders.SessionContext;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/**
 * Remembers each execution by its exec id, so that {@link Fills} can drop one which the venue sends again. The same
 * memory finds the fill that a bust or correction names.
 *
 * <p>A key is the kind of execution and its exec id, and counts only within one order and leg. The dialect may add two
 * things. One is the gateway, if a backup may use the same ids. The other is a scope, for a venue that may give two
 * fills one id: on Pillar, the trade id tells them apart. A scoped key counts only on its own trading day.
 */
public final class DuplicateExecutions {
    // A bust or correction may bear the id of its fill, so each kind has keys of its own. Checkpoints store them.
    private static final char FILL = 'F';
    private static final char SCOPED_FILL = 'S';
    private static final char BUST = 'B';
    private static final char CORRECTION = 'C';
    private static final char MANUAL_FILL = 'H';

    /** The length of the kind and the gateway. */
    private static final int KEY_PREFIX = 2;

    private final ExecutionTable executions;
    private final SessionContext session;
    private final Text key = new Text();

    /** Spares each fill a second look-up until an operator has added one. */
    private boolean hasManualFills;

    public DuplicateExecutions(ExecutionTable executions, SessionContext session) {
        this.executions = executions;
        this.session = session;
    }

    /** Returns whether the order has this fill already, from the venue or an operator. A fill with no exec id is new. */
    boolean isDuplicateFill(MatchedOrder order) {
        Report report = order.report();
        if (report.execId.isEmpty()) {
            return false;
        }
        // A venue may give a new fill an id from an earlier day. Such an id therefore proves a duplicate only if the
        // venue's filled quantity is no higher than ours.
        boolean onAnyDay = report.cumQuantity > 0 && report.cumQuantity <= order.get(Column.CUM);
        boolean fromVenue = report.execScope.isEmpty()
                ? isKnown(order, key(FILL, report, report.execId), onAnyDay)
                : isKnown(order, scopedKey(report), false);
        return fromVenue || (hasManualFills && isKnown(order, key(MANUAL_FILL, 0, report.execId), onAnyDay));
    }

    /** Remembers a fill, and returns its row. One with no exec id cannot be remembered, and gets 0. */
    long addFill(MatchedOrder order) {
        Report report = order.report();
        if (report.execId.isEmpty()) {
            return 0;
        } else if (!report.execScope.isEmpty()) {
            executions.add(scopedKey(report), order.row(), order.leg(), 0, 0);
        }
        return executions.add(
                key(FILL, report, report.execId), order.row(), order.leg(), report.lastQuantity, report.lastPrice);
    }

    /** Gives an operator's fill a second key, as the venue's own report of it may be keyed by gateway or scope. */
    void addManualFill(MatchedOrder order) {
        executions.add(key(MANUAL_FILL, 0, order.report().execId), order.row(), order.leg(), 0, 0);
        hasManualFills = true;
    }

    /** Remembers the bust of a fill that we do not have, and returns whether it is new. */
    boolean addBust(MatchedOrder order) {
        return addIfNew(order, key(BUST, order.report(), originalId(order.report())));
    }

    /** Remembers a correction, and returns whether it is new. Two under one id differ in quantity or price. */
    boolean addCorrection(MatchedOrder order, long price) {
        Report report = order.report();
        key(CORRECTION, report, report.execId)
                .append(' ')
                .appendNumber(report.lastQuantity, 36, 0)
                .append(' ')
                .appendNumber(price, 36, 0);
        return addIfNew(order, key);
    }

    /** Lets a later bust or correction name a corrected fill by the exec id of this correction. */
    void addAlias(Report report, long fill) {
        if (!report.execId.isEmpty()) {
            executions.alias(key(FILL, report, report.execId), fill);
        }
    }

    /** Returns the fill that a bust or correction names by exec id, or 0. The report's own gateway is tried first. */
    long findOriginal(Report report, long order, int leg) {
        long fill = executions.find(key(FILL, report, originalId(report)), order, leg);
        return fill != 0 ? fill : findFill(originalId(report), order, leg);
    }

    /** Returns the fill with this exec id from any gateway, or 0. An order of 0, or a leg of -1, matches any. */
    public long findFill(Text execId, long order, int leg) {
        long fill = 0;
        for (int gateway = 0; fill == 0 && gateway < session.gatewayCount(); gateway++) {
            fill = executions.find(key(FILL, gateway, execId), order, leg);
        }
        return fill;
    }

    void readExecId(long fill, Text into) {
        executions.key(fill, key);
        into.set(key.bytes(), KEY_PREFIX, key.length() - KEY_PREFIX);
    }

    /** Returns the exec id by which a bust or correction names its fill. */
    static Text originalId(Report report) {
        return report.originalExecId.isEmpty() ? report.execId : report.originalExecId;
    }

    private boolean isKnown(MatchedOrder order, Text wanted, boolean onAnyDay) {
        return executions.isRepeat(wanted, order.row(), order.leg(), onAnyDay);
    }

    private boolean addIfNew(MatchedOrder order, Text added) {
        if (isKnown(order, added, false)) {
            return false;
        }
        executions.add(added, order.row(), order.leg(), 0, 0);
        return true;
    }

    private Text scopedKey(Report report) {
        return key(SCOPED_FILL, report, report.execId).append(' ').append(report.execScope);
    }

    private Text key(char kind, Report report, Text execId) {
        return key(kind, report.execIdPerGateway ? session.gateway() : 0, execId);
    }

    private Text key(char kind, int gateway, Text execId) {
        return key.clear().append(kind).append((char) gateway).append(execId);
    }
}
