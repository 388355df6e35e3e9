package io.buttonwood.session;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.OperatorActed;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.engine.EngineDriver;
import java.nio.file.Path;
import java.time.LocalDate;

/**
 * What an operator can do to a running router. Any thread may call: each method waits for the engine's thread, and its
 * action is in the journal, with an {@link OperatorActed} event, when it returns. One that cannot be carried out throws
 * {@link IllegalArgumentException} or {@link IllegalStateException}, and changes nothing.
 */
public final class Operations {
    private final EngineDriver driver;

    Operations(EngineDriver driver) {
        this.driver = driver;
    }

    /** Logs a session out in an orderly way. It stays out, even through restarts, until {@link #logOn}. */
    public void logOut(String session) {
        driver.operate(operator -> operator.logOut(session));
    }

    /** Lets a session connect again, within its schedule: after {@link #logOut}, or after it has stopped for the day. */
    public void logOn(String session) {
        driver.operate(operator -> operator.logOn(session));
    }

    /**
     * Sets the sequence number of our next message, on a session that is not logged on. Lowering it puts every
     * unanswered request in doubt, and none of them is resent.
     */
    public void setNextOutbound(String session, long number) {
        driver.operate(operator -> operator.setNextOutbound(session, number));
    }

    /**
     * Sets the sequence number that we expect next, on a session that is not logged on. Raising it puts every open
     * order in doubt, because the messages skipped may hold fills. After lowering it, fills that come again still count
     * once.
     */
    public void setNextInbound(String session, long number) {
        driver.operate(operator -> operator.setNextInbound(session, number));
    }

    /**
     * Corrects the date of a session's trading day, after it has traded by a wrong clock. The session must not be logged
     * on. If the date is today's, the session goes on with its numbers and orders, and if it is earlier, its day turns at once.
     *
     * @param day the true date of the last day on which the venue took its numbers
     */
    public void setTradingDay(String session, LocalDate day) {
        driver.operate(operator -> operator.setTradingDay(session, day));
    }

    /**
     * Settles an order that is {@link OrderStatus#IN_DOUBT} or whose session has been removed, on the venue's word. A later report still overrules it.
     *
     * @param clientOrderId any of the order's. If it is live and this is the id of a replace in doubt, that replace took
     *     effect; every other change in doubt did not
     * @param status NEW if the order is live; or else CANCELLED, EXPIRED, REJECTED or NOT_DELIVERED
     */
    public void resolve(String clientOrderId, OrderStatus status) {
        driver.operate(operator -> operator.resolve(clientOrderId, status));
    }

    /**
     * Books a fill that the venue has confirmed by other means, on an order that is in doubt. Give the venue's own
     * execution id, so that the fill is not counted again if its report still comes on this trading day.
     */
    public void addFill(String clientOrderId, String execId, long quantity, long price) {
        addFill(clientOrderId, "", execId, quantity, price);
    }

    /** Books a fill on one leg of a spread, as {@link #addFill(String, String, long, long)} does on a single order. */
    public void addFill(String clientOrderId, String legId, String execId, long quantity, long price) {
        driver.operate(operator -> operator.addFill(clientOrderId, legId, execId, quantity, price));
    }

    /**
     * Moves the journal's files that hold only trading days before this one to another directory, where a
     * {@link JournalReader} can read them. Open orders and positions stay. The files are moved on the calling thread, and
     * there is no event.
     *
     * @throws IllegalStateException if the listener has yet to take an event of those days
     * @throws JournalException if a file cannot be moved. The journal is whole, and the call can be repeated
     */
    public void archiveBefore(LocalDate firstKept, Path directory) {
        driver.discardBefore(firstKept, requireNonNull(directory, "directory"));
    }

    /** Deletes the journal's files that {@link #archiveBefore} would move, under the same conditions. */
    public void dropBefore(LocalDate firstKept) {
        driver.discardBefore(firstKept, null);
    }
}
