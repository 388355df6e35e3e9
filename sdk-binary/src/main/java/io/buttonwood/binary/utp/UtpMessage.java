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

    public UtpMessage() {
        Arrays.setAll(texts, unused -> new Text());
    }

    /** Copies the message, so the view outlasts the event. One shorter than its layout is of an unknown type. */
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

    public UtpMessageType type() {
        return type;
    }

    /** The number in the header, which an unknown type has too. */
    public int typeCode() {
        return code(UtpField.MESSAGE_TYPE);
    }

    public long sequenceNumber() {
        return number(UtpField.MSG_SEQ_NUM);
    }

    /** The id that the venue's market data also uses. 0 if it gave none. */
    public long meOrderId() {
        return number(UtpField.ME_ORDER_ID);
    }

    /** Since midnight. */
    public long transactTimeMillis() {
        return number(UtpField.TRANSACT_TIME);
    }

    /** The firm. */
    public CharSequence deliverToCompId() {
        return text(UtpField.DELIVER_TO_COMP_ID);
    }

    /** The order's {@code trader}. */
    public CharSequence targetSubId() {
        return text(UtpField.TARGET_SUB_ID);
    }

    public CharSequence account() {
        return text(UtpField.ACCOUNT);
    }

    public CharSequence clientOrderId() {
        return text(UtpField.CLIENT_ORDER_ID);
    }

    public CharSequence originalClientOrderId() {
        return text(UtpField.ORIG_CLIENT_ORDER_ID);
    }

    /** 1 for an order, 2 for a cancel, 4 for a bulk cancel, and 5 for a new {@link #meOrderId()}. */
    public int ackType() {
        return digit(UtpField.ACK_MSG_TYPE);
    }

    /** On a UROUT, the {@link #cancelReason()}. On a replace's confirmation, 0 for replaced and 1 for reduced. */
    public int informationCode() {
        return digit(UtpField.INFORMATION_CODE);
    }

    public CancelReason cancelReason() {
        return CancelReason.of(type == UtpMessageType.UROUT ? informationCode() : -1);
    }

    /** What was rejected: 1 for an order, 2 for a cancel, 3 for a replace, and 4 for a bulk cancel. */
    public int rejectedType() {
        return digit(UtpField.REJECT_MSG_TYPE);
    }

    /** The number in a reject or a logon reject. */
    public int rejectCode() {
        return code(type == UtpMessageType.LOGON_REJECT ? UtpField.REJECT_TYPE : UtpField.REJECT_REASON);
    }

    /** The field is optional, so 0 means "too late" only for a cancel or replace. */
    public RejectReason rejectReason() {
        int code = code(UtpField.REJECT_REASON);
        return RejectReason.of(code == 0 && !rejectsChange() ? -1 : code);
    }

    public LogonRejectReason logonRejectReason() {
        return LogonRejectReason.of(code(UtpField.REJECT_TYPE));
    }

    public CharSequence text() {
        return text(UtpField.TEXT);
    }

    /** The number in a text that starts {@code Rnnn:}. */
    public int pillarCode() {
        Text text = text(UtpField.TEXT);
        return text.length() >= 5 && text.charAt(0) == 'R' && text.charAt(4) == ':' ? Digits.parse(text, 1, 4) : -1;
    }

    public PillarReason pillarReason() {
        return PillarReason.of(pillarCode());
    }

    public CharSequence execId() {
        return text(UtpField.EXEC_ID);
    }

    /** The fill that a bust or correction is about. */
    public CharSequence execRefId() {
        return text(UtpField.EXEC_REF_ID);
    }

    /** The id that both sides of a trade and its print share. */
    public CharSequence dbExecId() {
        return text(UtpField.DB_EXEC_ID);
    }

    /** 1 for a bust, and 2 for a correction. */
    public int correctionType() {
        return digit(UtpField.TYPE);
    }

    /** The shares of a fill, bust or correction. */
    public long lastQuantity() {
        return number(type == UtpMessageType.BUST_OR_CORRECT ? UtpField.REPORT_QTY : UtpField.LAST_SHARES);
    }

    /** The {@link Price} of a fill, bust or correction. Absent if it is null, or its scale cannot be read. */
    public long lastPrice() {
        return price(type == UtpMessageType.BUST_OR_CORRECT ? UtpField.PRICE : UtpField.LAST_PRICE, priceScale());
    }

    /** How many decimals {@link #lastPrice()} came with. */
    public int priceScale() {
        return scale(type == UtpMessageType.VERBOSE_FILL ? UtpField.LAST_PX_PRICE_SCALE : UtpField.PRICE_SCALE);
    }

    /** In shares. */
    public long leavesQuantity() {
        return number(UtpField.LEAVES_QTY);
    }

    /** The order's, in shares. */
    public long quantity() {
        return number(UtpField.ORDER_QTY);
    }

    /** 0 unless the firm subscribes to it. */
    public long cumQuantity() {
        return number(UtpField.CUM_QTY);
    }

    /** A {@link Price}. Absent unless the firm subscribes to it. */
    public long averagePrice() {
        return price(UtpField.AVG_PX, averagePriceScale());
    }

    public int averagePriceScale() {
        return scale(UtpField.AVG_PX_PRICE_SCALE);
    }

    /** Since midnight. */
    public long contraTradeTimeMillis() {
        return number(UtpField.CONTRA_TRADE_TIME);
    }

    /** With a space before any suffix. */
    public CharSequence symbol() {
        return text(UtpField.SYMBOL);
    }

    /** This and the next characters are the venue's own codes. */
    public char side() {
        return character(UtpField.SIDE);
    }

    public char orderType() {
        return character(UtpField.ORDER_TYPE);
    }

    public char timeInForce() {
        return character(UtpField.TIME_IN_FORCE);
    }

    public char capacity() {
        return character(UtpField.ORDER_CAPACITY);
    }

    public char execType() {
        return character(UtpField.EXEC_TYPE);
    }

    public char execTransType() {
        return character(UtpField.EXEC_TRANS_TYPE);
    }

    public char orderStatus() {
        return character(UtpField.ORDER_STATUS);
    }

    /** Y, N, or 0 from Pillar. */
    public char autoEx() {
        return character(UtpField.AUTO_EX);
    }

    public boolean isPossibleResend() {
        return character(UtpField.POSS_RESEND) == 'Y';
    }

    public char lastMarket() {
        return character(UtpField.LAST_MARKET);
    }

    public CharSequence clearingFirm() {
        return text(UtpField.CLEARING_FIRM);
    }

    public CharSequence execBroker() {
        return text(UtpField.EXEC_BROKER);
    }

    public CharSequence contraBroker() {
        return text(UtpField.CONTRA_BROKER);
    }

    public CharSequence contraTrader() {
        return text(UtpField.CONTRA_TRADER);
    }

    public char billingIndicator() {
        return character(UtpField.BILLING_INDICATOR);
    }

    /** As sent, such as {@code 11/3} or {@code D/ABCD}. */
    public CharSequence billingRate() {
        return text(UtpField.BILLING_RATE);
    }

    /** From the rate, which has the values that the indicator cannot hold, or else from the indicator. */
    public Billing billing() {
        Text rate = text(UtpField.BILLING_RATE);
        int code = Digits.parse(rate, 0, slash(rate));
        return Billing.of(code >= 0 ? code : digit(UtpField.BILLING_INDICATOR));
    }

    /** The rate's second part: 0 if nothing was displayed, up to 6 for 200 round lots or more. */
    public int displayedLiquidityTier() {
        Text rate = text(UtpField.BILLING_RATE);
        return Digits.parse(rate, 0, slash(rate)) < 0 ? -1 : Digits.parse(rate, slash(rate) + 1, rate.length());
    }

    /** As sent: a market's letter, and perhaps a market maker's id. */
    public CharSequence awayMarketId() {
        return text(UtpField.EXEC_AWAY_MKT_ID);
    }

    public AwayMarket awayMarket() {
        return AwayMarket.of(awayMarketCode());
    }

    /** On a logon or its reject, the last number that the sender has from the other side. */
    public long lastSequenceNumberReceived() {
        return number(UtpField.LAST_MSG_SEQ_NUM_RECEIVED);
    }

    public long lastSequenceNumberSent() {
        return number(UtpField.LAST_MSG_SEQ_NUM_SENT);
    }

    public CharSequence senderCompId() {
        return text(UtpField.SENDER_COMP_ID);
    }

    /** Whether a logon's version profile lists this type. */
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

    public boolean cancelOnDisconnect() {
        return digit(UtpField.CANCEL_ON_DISCONNECT) == 1;
    }

    public boolean unsolicitedAcks() {
        return digit(UtpField.UNSOLICITED_ACK_SUBSCRIPTION) == 1;
    }

    /** Every field as sent, by the venue's name and in its order: a Long or a String. */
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

    /** The letter from either field that can have it. */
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

    /** The tables give some one-byte codes as binary and show them in quotes, so 1 and '1' are the same. */
    private int digit(UtpField field) {
        char value = character(field);
        return type.column(field) == null ? -1 : value >= '0' && value <= '9' ? value - '0' : value;
    }

    /** A null scale is no scale: read as 0, it could make a price a million times too high. */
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
