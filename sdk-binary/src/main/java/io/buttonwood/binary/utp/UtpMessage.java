package io.buttonwood.binary.utp;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.RawMessage;
import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Digits;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;
import java.util.Map;

/**
 * A typed view of a message, with the venue's names for its fields. Keep one for each thread and reuse it: once warm,
 * only {@link #fields()} and {@code toString()} allocate.
 *
 * <pre>{@code Billing billing = view.wrap(fill.message()).billing();}</pre>
 *
 * <p>Where the message has no such field, a number or price is {@link Fields#ABSENT}, a code -1, a character 0, text
 * empty and an enum {@code UNKNOWN}. Text is valid until the next {@code wrap}.
 */
public final class UtpMessage {
    static final int HEADER_LENGTH = 8;

    private final Text[] texts = new Text[UtpField.COUNT];
    private final Text copy = new Text();
    private byte[] bytes = {};
    private int start;
    private boolean hasHeader;
    private UtpMessageType type = UtpMessageType.UNKNOWN;

    /** Creates a view that has no message yet. */
    public UtpMessage() {
        Arrays.setAll(texts, unused -> new Text());
    }

    /** Starts to read a copy of the message, which outlasts the event. If it is too short, its type is unknown. */
    public UtpMessage wrap(RawMessage message) {
        message.copyTo(copy.resize(message.length()), 0);
        return wrap(copy.bytes(), 0, copy.length());
    }

    UtpMessage wrap(byte[] source, int offset, int length) {
        bytes = source;
        start = offset;
        hasHeader = length >= HEADER_LENGTH;
        type = UtpMessageType.UNKNOWN;
        UtpMessageType named = UtpMessageType.of(typeCode());
        if (length >= named.layout().length()) {
            type = named;
        }
        return this;
    }

    /** Returns the message's type, which is {@code UNKNOWN} if only its header can be read. */
    public UtpMessageType type() {
        return type;
    }

    /** Returns the number in the header, which an unknown type has too. */
    public int typeCode() {
        return code(UtpField.MESSAGE_TYPE);
    }

    /** Returns MsgSeqNum. */
    public long sequenceNumber() {
        return number(UtpField.MSG_SEQ_NUM);
    }

    /** Returns MEOrderID, the id that the venue's market data also uses. It is 0 if the venue gave none. */
    public long meOrderId() {
        return number(UtpField.ME_ORDER_ID);
    }

    /** Returns TransactTime, in milliseconds since midnight. */
    public long transactTimeMillis() {
        return number(UtpField.TRANSACT_TIME);
    }

    /** Returns DeliverToCompID, which is the firm. */
    public CharSequence deliverToCompId() {
        return text(UtpField.DELIVER_TO_COMP_ID);
    }

    /** Returns TargetSubID, which is the order's {@code trader}. */
    public CharSequence targetSubId() {
        return text(UtpField.TARGET_SUB_ID);
    }

    /** Returns the order's account. */
    public CharSequence account() {
        return text(UtpField.ACCOUNT);
    }

    /** Returns ClientOrderID. */
    public CharSequence clientOrderId() {
        return text(UtpField.CLIENT_ORDER_ID);
    }

    /** Returns OrigClientOrderID. */
    public CharSequence originalClientOrderId() {
        return text(UtpField.ORIG_CLIENT_ORDER_ID);
    }

    /** Returns AckMsgType: 1 for an order, 2 for a cancel, 4 for a bulk cancel, 5 for a new {@link #meOrderId()}. */
    public int ackType() {
        return digit(UtpField.ACK_MSG_TYPE);
    }

    /** Returns InformationCode: a UROUT's {@link #cancelReason()}, or else 0 for replaced and 1 for reduced. */
    public int informationCode() {
        return digit(UtpField.INFORMATION_CODE);
    }

    /** Returns why a UROUT took the order off the book. */
    public CancelReason cancelReason() {
        return CancelReason.of(type == UtpMessageType.UROUT ? informationCode() : -1);
    }

    /** Returns what was rejected: 1 for an order, 2 for a cancel, 3 for a replace, and 4 for a bulk cancel. */
    public int rejectedType() {
        return digit(UtpField.REJECT_MSG_TYPE);
    }

    /** Returns the number in a reject or a logon reject. */
    public int rejectCode() {
        return code(type == UtpMessageType.LOGON_REJECT ? UtpField.REJECT_TYPE : UtpField.REJECT_REASON);
    }

    /** Returns a reject's reason. As the field is optional, 0 means "too late" only for a cancel or replace. */
    public RejectReason rejectReason() {
        int code = code(UtpField.REJECT_REASON);
        return RejectReason.of(code == 0 && !rejectsChange() ? -1 : code);
    }

    /** Returns why a logon was refused. */
    public LogonRejectReason logonRejectReason() {
        return LogonRejectReason.of(code(UtpField.REJECT_TYPE));
    }

    /** Returns the venue's free text. */
    public CharSequence text() {
        return text(UtpField.TEXT);
    }

    /** Returns the number in a text that starts {@code Rnnn:}. */
    public int pillarCode() {
        Text text = text(UtpField.TEXT);
        return text.length() >= 5 && text.charAt(0) == 'R' && text.charAt(4) == ':' ? Digits.parse(text, 1, 4) : -1;
    }

    /** Returns the reason that {@link #pillarCode()} stands for. */
    public PillarReason pillarReason() {
        return PillarReason.of(pillarCode());
    }

    /** Returns ExecID. */
    public CharSequence execId() {
        return text(UtpField.EXEC_ID);
    }

    /** Returns the fill that a bust or correction is about. */
    public CharSequence execRefId() {
        return text(UtpField.EXEC_REF_ID);
    }

    /** Returns the id that both sides of a trade and its print share. */
    public CharSequence dbExecId() {
        return text(UtpField.DB_EXEC_ID);
    }

    /** Returns 1 if the message is a bust, and 2 if it is a correction. */
    public int correctionType() {
        return digit(UtpField.TYPE);
    }

    /** Returns the shares of a fill, bust or correction. */
    public long lastQuantity() {
        return number(type == UtpMessageType.BUST_OR_CORRECT ? UtpField.REPORT_QTY : UtpField.LAST_SHARES);
    }

    /** Returns the {@link Price} of a fill, bust or correction. It is absent if null or of an unreadable scale. */
    public long lastPrice() {
        return price(type == UtpMessageType.BUST_OR_CORRECT ? UtpField.PRICE : UtpField.LAST_PRICE, priceScale());
    }

    /** Returns how many decimals {@link #lastPrice()} came with. */
    public int priceScale() {
        return scale(type == UtpMessageType.VERBOSE_FILL ? UtpField.LAST_PX_PRICE_SCALE : UtpField.PRICE_SCALE);
    }

    /** Returns LeavesQty, in shares. */
    public long leavesQuantity() {
        return number(UtpField.LEAVES_QTY);
    }

    /** Returns the order's quantity, in shares. */
    public long quantity() {
        return number(UtpField.ORDER_QTY);
    }

    /** Returns CumQty, which is 0 unless the firm subscribes to it. */
    public long cumQuantity() {
        return number(UtpField.CUM_QTY);
    }

    /** Returns AvgPx as a {@link Price}. It is absent unless the firm subscribes to it. */
    public long averagePrice() {
        return price(UtpField.AVG_PX, averagePriceScale());
    }

    /** Returns how many decimals {@link #averagePrice()} came with. */
    public int averagePriceScale() {
        return scale(UtpField.AVG_PX_PRICE_SCALE);
    }

    /** Returns ContraTradeTime, in milliseconds since midnight. */
    public long contraTradeTimeMillis() {
        return number(UtpField.CONTRA_TRADE_TIME);
    }

    /** Returns the symbol, with a space before any suffix. */
    public CharSequence symbol() {
        return text(UtpField.SYMBOL);
    }

    /** Returns Side, as the venue's code. */
    public char side() {
        return character(UtpField.SIDE);
    }

    /** Returns OrderType, as the venue's code. */
    public char orderType() {
        return character(UtpField.ORDER_TYPE);
    }

    /** Returns TimeInForce, as the venue's code. */
    public char timeInForce() {
        return character(UtpField.TIME_IN_FORCE);
    }

    /** Returns OrderCapacity, as the venue's code. */
    public char capacity() {
        return character(UtpField.ORDER_CAPACITY);
    }

    /** Returns ExecType, as the venue's code. */
    public char execType() {
        return character(UtpField.EXEC_TYPE);
    }

    /** Returns ExecTransType, as the venue's code. */
    public char execTransType() {
        return character(UtpField.EXEC_TRANS_TYPE);
    }

    /** Returns OrderStatus, as the venue's code. */
    public char orderStatus() {
        return character(UtpField.ORDER_STATUS);
    }

    /** Returns AutoEx: Y or N, or 0 from Pillar. */
    public char autoEx() {
        return character(UtpField.AUTO_EX);
    }

    /** Returns whether PossResend is Y. */
    public boolean isPossibleResend() {
        return character(UtpField.POSS_RESEND) == 'Y';
    }

    /** Returns LastMarket, as the venue's code. */
    public char lastMarket() {
        return character(UtpField.LAST_MARKET);
    }

    /** Returns ClearingFirm. */
    public CharSequence clearingFirm() {
        return text(UtpField.CLEARING_FIRM);
    }

    /** Returns ExecBroker. */
    public CharSequence execBroker() {
        return text(UtpField.EXEC_BROKER);
    }

    /** Returns ContraBroker. */
    public CharSequence contraBroker() {
        return text(UtpField.CONTRA_BROKER);
    }

    /** Returns ContraTrader. */
    public CharSequence contraTrader() {
        return text(UtpField.CONTRA_TRADER);
    }

    /** Returns BillingIndicator as it was sent. {@link #billing()} gives its meaning. */
    public char billingIndicator() {
        return character(UtpField.BILLING_INDICATOR);
    }

    /** Returns BillingRate as it was sent, such as {@code 11/3} or {@code D/ABCD}. */
    public CharSequence billingRate() {
        return text(UtpField.BILLING_RATE);
    }

    /** Returns how a fill is billed, from the rate, which can hold more values, or else from the indicator. */
    public Billing billing() {
        Text rate = text(UtpField.BILLING_RATE);
        int code = Digits.parse(rate, 0, slash(rate));
        return Billing.of(code >= 0 ? code : digit(UtpField.BILLING_INDICATOR));
    }

    /** Returns the billing rate's second part: 0 if nothing was displayed, up to 6 for 200 round lots or more. */
    public int displayedLiquidityTier() {
        Text rate = text(UtpField.BILLING_RATE);
        return Digits.parse(rate, 0, slash(rate)) < 0 ? -1 : Digits.parse(rate, slash(rate) + 1, rate.length());
    }

    /** Returns ExecAwayMktID as it was sent: a market's letter, and perhaps a market maker's id. */
    public CharSequence awayMarketId() {
        return text(UtpField.EXEC_AWAY_MKT_ID);
    }

    /** Returns the market that a fill was routed to, from ExecAwayMktID or else from BillingRate. */
    public AwayMarket awayMarket() {
        return AwayMarket.of(awayMarketCode());
    }

    /** Returns the last sequence number that the sender of a logon, or of its reject, has from the other side. */
    public long lastSequenceNumberReceived() {
        return number(UtpField.LAST_MSG_SEQ_NUM_RECEIVED);
    }

    /** Returns the last sequence number that the venue has sent, from a logon reject. */
    public long lastSequenceNumberSent() {
        return number(UtpField.LAST_MSG_SEQ_NUM_SENT);
    }

    /** Returns a logon's SenderCompID. */
    public CharSequence senderCompId() {
        return text(UtpField.SENDER_COMP_ID);
    }

    /** Returns whether a logon's version profile lists this type. */
    public boolean profileHas(UtpMessageType variant) {
        UtpField profile = UtpField.MESSAGE_VERSION_PROFILE;
        Column first = type.column(profile);
        for (int i = 0; first != null && i < profile.elements; i++) {
            if (first.number(bytes, start + i * profile.length) == variant.code()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a logon has cancel on disconnect turned on. */
    public boolean cancelOnDisconnect() {
        return digit(UtpField.CANCEL_ON_DISCONNECT) == 1;
    }

    /** Returns whether a logon subscribes to unsolicited acknowledgements. */
    public boolean unsolicitedAcks() {
        return digit(UtpField.UNSOLICITED_ACK_SUBSCRIPTION) == 1;
    }

    /** Returns every field as sent, by the venue's name and in its order: a Long or a String. */
    public Map<String, Object> fields() {
        return hasHeader ? type.layout().describe(bytes, start) : Map.of();
    }

    @Override
    public String toString() {
        return Printable.of(type.layout().name() + " " + fields());
    }

    boolean rejectsChange() {
        return rejectedType() == 2 || rejectedType() == 3;
    }

    /** Returns the letter from either field that can have it. */
    char awayMarketCode() {
        char inRate = character(UtpField.BILLING_RATE);
        char own = character(UtpField.EXEC_AWAY_MKT_ID);
        return Character.isLetter(own) ? own : Character.isLetter(inRate) ? inRate : 0;
    }

    long number(UtpField field) {
        Column column = type.column(field);
        return column == null || !hasHeader ? Fields.ABSENT : column.number(bytes, start);
    }

    char character(UtpField field) {
        Column column = type.column(field);
        return column == null ? 0 : column.character(bytes, start);
    }

    private Text text(UtpField field) {
        Column column = type.column(field);
        Text text = texts[field.ordinal()];
        return column == null ? text.clear() : column.text(bytes, start, text);
    }

    private int code(UtpField field) {
        return (int) Math.max(-1, number(field));
    }

    /** Reads a one-byte code. The tables are loose about whether it is binary or a digit: 1 and '1' are alike. */
    private int digit(UtpField field) {
        char value = character(field);
        return type.column(field) == null ? -1 : value >= '0' && value <= '9' ? value - '0' : value;
    }

    /** Reads a price's scale, or -1 if it is null. Taking that for 0 could make a price a million times too high. */
    private int scale(UtpField field) {
        return character(field) == 0 ? -1 : digit(field);
    }

    long price(UtpField field, int scale) {
        long unscaled = number(field);
        return unscaled <= 0 || scale < 0 || scale > Price.DECIMALS ? Price.NONE : Price.of(unscaled, scale);
    }

    private static int slash(Text text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) != '/') {
            at++;
        }
        return at;
    }
}
