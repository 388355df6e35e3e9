package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.checkpoint.CheckpointReader;
import io.buttonwood.session.internal.ledger.floor.FloorBook;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the journal says of one session. Only the ledger changes it. */
public final class SessionState {
    private final int index;

    private final String dialect;
    private final String login;

    private final Set<String> namesSoFar = new HashSet<>();
    final Decoder decoder;
    final List<CheckpointRecords.Mark> checkpoints = new ArrayList<>();
    String name;
    String calendar = "";
    String endpoint = "";
    SessionDay day;

    @Nullable
    SessionDay previous;

    @Nullable
    CheckpointReader next;

    long nextBegunAt;

    int logonCount;
    boolean isLoggedOn;
    boolean held;
    long lastLogon;

    @Nullable
    String doubtReason;

    byte[] firstReport = {};

    boolean archived;

    SessionState(int index, String name, String dialect, String login, Decoder decoder, SessionDay day) {
        this.index = index;
        this.name = name;
        this.dialect = dialect;
        this.login = login;
        this.decoder = decoder;
        this.day = day;
    }

    /** Returns the number that its records bear. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    /** Returns whether it had this name before a rename. Renames in archived files are not known. */
    public boolean wasCalled(String earlier) {
        return namesSoFar.contains(earlier);
    }

    public String dialect() {
        return dialect;
    }

    public String login() {
        return login;
    }

    /** Returns the time and zone at which its day turns. It is empty in a journal of format 1. */
    public String calendar() {
        return calendar;
    }

    /** Returns where it last logged on, or empty. */
    public String endpoint() {
        return endpoint;
    }

    /** Returns the number of the last logon's record, or 0. */
    public long lastLogon() {
        return lastLogon;
    }

    /** Returns why its open orders are being put in doubt, or null if they are not. */
    public @Nullable String doubtReason() {
        return doubtReason;
    }

    /** Returns the day before, for as long as the last turn can be taken back. */
    public @Nullable SessionDay previousDay() {
        return previous;
    }

    /** Returns the present trading day. Do not keep it or its books, as they are replaced each day. */
    public SessionDay day() {
        return day;
    }

    public OrderBook book() {
        return day.book;
    }

    public FloorBook floor() {
        return day.floor;
    }

    public QuoteBook quotes() {
        return day.quotes;
    }

    /** Returns the date as the digits {@code yyyymmdd}, or 0 before its first day. */
    public int tradingDate() {
        return day.date;
    }

    public long nextOutbound() {
        return day.nextOutbound;
    }

    public long nextInbound() {
        return day.nextInbound;
    }

    /** Returns the backup gateway in use, or empty for the primary. */
    public String gateway() {
        return day.gateways.name();
    }

    /** Returns today's journaled connections to a gateway. If the venue has a lockout, every one is journaled. */
    public int connectionsTo(String gateway) {
        return day.gateways.connectionsTo(gateway);
    }

    /**
     * Returns how many session rejects this gateway has sent today. It counts the decoded messages that took no
     * sequence number. On a venue with a lockout, those are its session rejects and the rare sequence reset.
     */
    public int sessionRejects() {
        return day.gateways.rejects();
    }

    /** Returns the gateway of today's last logon, which is the primary before any. */
    public String homeGateway() {
        return day.gateways.home();
    }

    /** Whether the last logon was at another gateway than the one whose numbers these are. */
    public boolean isAtAnotherGateway() {
        return day.gateways.hasMoved();
    }

    /** Returns whether it is a drop copy. */
    public boolean isDropCopy() {
        return decoder.isCopy();
    }

    /**
     * Returns the first report of an earlier day, if a message with this next number would be today's first. Otherwise
     * null. The same report again shows that the venue is replaying that day.
     */
    public @Nullable Frame earlierFirstReport(long newNextInbound) {
        return isFirst(newNextInbound) && !day.hadReport && firstReport.length > 0
                ? new Frame().wrap(firstReport)
                : null;
    }

    void noteReport(Frame message, long newNextInbound) {
        if (isFirst(newNextInbound)) {
            firstReport = message.toByteArray();
            day.hadReport = true;
        } else if (newNextInbound == day.nextInbound) {
            day.gateways.countReject();
        }
    }

    private boolean isFirst(long newNextInbound) {
        return newNextInbound > day.nextInbound && (!day.hadReport || day.nextInbound == 1);
    }

    public long idCounter() {
        return day.idCounter;
    }

    /** Returns how many logons there have been. It tells one connection from the next. */
    public int logonCount() {
        return logonCount;
    }

    public boolean isLoggedOn() {
        return isLoggedOn;
    }

    /** Whether today's last connection ended in a whole logout, and no other gateway may still hold reports. */
    public boolean loggedOutCleanly() {
        return day.loggedOutCleanly && day.gateways.visited() == 1;
    }

    /** Whether an operator has logged it out, and not on again. */
    public boolean isHeld() {
        return held;
    }

    /** Returns whether a checkpoint has been begun, and nothing has changed the session since. */
    public boolean isTurning() {
        return next != null;
    }

    /** Returns its checkpoints, oldest first. */
    public List<CheckpointRecords.Mark> checkpoints() {
        return checkpoints;
    }

    /** Whether its state is in files that are gone, and no checkpoint of it has come yet. */
    public boolean isArchived() {
        return archived;
    }

    /** Returns whether the order, or that leg of it, has a fill with this exec id. The leg is -1 on a single order. */
    public boolean hasFill(long order, int leg, Text execId) {
        return day.reports.duplicates.findFill(execId, order, leg) != 0;
    }

    void restartNumbers() {
        day.nextOutbound = 1;
        day.nextInbound = 1;
        day.book.bySequence.restart();
    }

    void rename(String newName) {
        namesSoFar.add(name);
        name = newName;
        day.book.session = newName;
        if (previous != null) {
            previous.book.session = newName;
        }
    }
}
