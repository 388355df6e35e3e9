package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the journal says of one session. Only the ledger changes it. */
public final class SessionState {
    private final int index;
    private final String name;
    private final String dialect;
    private final String login;

    final Decoder decoder;
    final List<Checkpoints.Mark> checkpoints = new ArrayList<>();
    Book book;
    QuoteBook quotes;
    Gateways gateways = new Gateways();
    int tradingDate;
    long nextOutbound = 1;
    long nextInbound = 1;
    long idCounter;
    int connection;
    boolean loggedOn;
    boolean loggedOnToday;
    boolean heardOut;
    boolean held;
    byte[] firstReport = {};
    int firstReportDate;
    boolean needsCheckpoint;
    boolean archived;

    SessionState(int index, String name, String dialect, String login, Decoder decoder, Book book) {
        this.index = index;
        this.name = name;
        this.dialect = dialect;
        this.login = login;
        this.decoder = decoder;
        this.book = book;
        this.quotes = new QuoteBook(index, new Underlyings(""));
    }

    /** The number that its records bear. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public String dialect() {
        return dialect;
    }

    public String login() {
        return login;
    }

    /** Another book each trading day, so do not keep it. */
    public Book book() {
        return book;
    }

    /** Likewise. */
    public QuoteBook quotes() {
        return quotes;
    }

    /** The digits {@code yyyymmdd}, or 0 before its first day. */
    public int tradingDate() {
        return tradingDate;
    }

    public long nextOutbound() {
        return nextOutbound;
    }

    public long nextInbound() {
        return nextInbound;
    }

    /** The backup whose numbers these are, or empty for the primary. */
    public String gateway() {
        return gateways.name();
    }

    /** How many of today's connections to this gateway are journaled: all, if the venue has a lockout. */
    public int connectionsTo(String gateway) {
        return gateways.connectionsTo(gateway);
    }

    /**
     * Today's messages from this gateway that went to the decoder and kept no number. Where the venue forgets its
     * session messages, those are its session rejects, and the rare sequence reset.
     */
    public int sessionRejects() {
        return gateways.rejects();
    }

    /** The gateway of today's last logon. Before any, that is the primary. */
    public String homeGateway() {
        return gateways.home();
    }

    /** Whether the last logon was at another gateway than the one whose numbers these are. */
    public boolean isAtAnotherGateway() {
        return gateways.hasMoved();
    }

    /** See {@link Decoder#isCopy()}. */
    public boolean isCopy() {
        return decoder.isCopy();
    }

    /** Whether this would be today's first numbered report, and is the very one that began an earlier day. */
    public boolean beginsEarlierDay(Frame message, long newNextInbound) {
        return isFirst(newNextInbound)
                && firstReportDate < tradingDate
                && Arrays.equals(
                        firstReport,
                        0,
                        firstReport.length,
                        message.bytes(),
                        message.offset(),
                        message.offset() + message.length());
    }

    void noteReport(Frame message, long newNextInbound) {
        if (isFirst(newNextInbound)) {
            firstReport = message.toByteArray();
            firstReportDate = tradingDate;
        } else if (newNextInbound == nextInbound) {
            gateways.countReject();
        }
    }

    private boolean isFirst(long newNextInbound) {
        return nextInbound == 1 && newNextInbound == 2;
    }

    public long idCounter() {
        return idCounter;
    }

    /** How many logons there have been. */
    public int connection() {
        return connection;
    }

    public boolean loggedOn() {
        return loggedOn;
    }

    public boolean loggedOnToday() {
        return loggedOnToday;
    }

    /** Whether today's last connection ended in a whole logout, and no other gateway may still hold reports. */
    public boolean isHeardOut() {
        return heardOut && gateways.visited() == 1;
    }

    /** Whether an operator has logged it out, and not on again. */
    public boolean isHeld() {
        return held;
    }

    /** Whether its last record turned its day, with no whole checkpoint since. */
    public boolean needsCheckpoint() {
        return needsCheckpoint;
    }

    /** Oldest first. */
    public List<Checkpoints.Mark> checkpoints() {
        return checkpoints;
    }

    /** Whether its state is in files that are gone, and no checkpoint of it has come yet. */
    public boolean isArchived() {
        return archived;
    }

    void restartNumbers() {
        nextOutbound = 1;
        nextInbound = 1;
        book.numbers.restart();
    }
}
