package io.buttonwood.session.internal.recovery;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.recording.Recorder;
import org.jspecify.annotations.Nullable;

/** Tells the OMS when a session's reports may have been lost for good, by putting its open orders in doubt. */
public final class LostReports {
    private final SessionState state;
    private final Recorder recorder;
    private @Nullable OpenOrderCursor doubting;

    public LostReports(SessionState state, Recorder recorder) {
        this.state = state;
        this.recorder = recorder;
    }

    /**
     * Gives up on a venue that has lost its record of the session. Nothing is resent, and each open order is in doubt.
     */
    public void abandonOrders(String reason) {
        recorder.withheldBelow(state, state.nextOutbound(), true);
        reportLoss(reason);
        doubtOpenOrders(reason);
    }

    /** Puts every open order in doubt. If there are many, {@link #continueDoubting} does the rest. */
    public void doubtOpenOrders(String reason) {
        if (!state.isDropCopy() && state.book().nextOpenOrder(0) != 0) {
            recorder.verdict(state, 0, Verdict.DOUBTS_BEGUN, reason);
            restartDoubting();
            continueDoubting();
        }
    }

    /**
     * Returns whether orders are still being put in doubt. No report may be read until then, or a doubt would undo it.
     */
    public boolean isDoubting() {
        return state.doubtReason() != null;
    }

    public void restartDoubting() {
        doubting = null;
    }

    public int continueDoubting() {
        String reason = state.doubtReason();
        if (reason == null || recorder.space() == JournalSpace.EXHAUSTED) {
            return 0;
        }
        OpenOrderCursor walk = doubting != null ? doubting : doubts(reason);
        doubting = walk;
        if (walk.step()) {
            doubting = null;
            recorder.verdict(state, 0, Verdict.DOUBTS_ENDED, "");
        }
        return 1;
    }

    /** Returns a cursor that puts each open order in doubt. An unanswered one is left for its own verdict. */
    public OpenOrderCursor doubts(String reason) {
        OrderBook book = state.book();
        return new OpenOrderCursor(book, order -> {
            long first = book.firstRequest(order);
            if (book.status(order) != OrderStatus.IN_DOUBT
                    && !book.requests.state(first).isPending()) {
                recorder.verdict(state, first, Verdict.ORDER_IN_DOUBT, reason);
            }
        });
    }

    /**
     * Warns the listener that executions may be lost. Ended orders and quotes cannot be put in doubt, yet may be
     * affected.
     */
    public void reportLoss(String reason) {
        if (state.book().hasExecutions() || state.quotes().highestQuoteId() > 0) {
            recorder.verdict(state, 0, Verdict.REPORTS_LOST, "fills, busts or corrections may be lost: " + reason);
        }
    }
}
