package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads any variant of an order, cancel or replace. A field that the variant lacks reads as empty or zero. */
record UtpRequest(BinaryMessage message) implements Terms.Source {
    static final int INVALID_VALUE = 3000;
    static final int MISSING_FIELD = 3001;

    private static final Pattern ID = Pattern.compile("([^ ]*) (?!0000)\\d{4}/(\\d{8})");
    private static final Pattern BRANCH = Pattern.compile("[A-Z]{2,3}");
    private static final Pattern FIRM = Pattern.compile("[A-Z0-9]+");
    private static final Set<String> RESERVED_BRANCHES =
            Set.of("HMQ", "YYY", "RRR", "ZZZ", "TTT", "QQQ", "ZYY", "ZYZ", "ZYX");
    private static final DateTimeFormatter ID_DATE = DateTimeFormatter.ofPattern("MMdduuuu", Locale.ROOT);

    /** Appendix D, with any letter where it shows classes A and B. */
    private static final Pattern SYMBOL =
            Pattern.compile("[A-Z][A-Z0-9]*( (?=.)((PR)?[A-Z]?(CL|CV|CVCL|WI|WD)?|PP|RT(WI)?|WS([A-Z]|WI)?))?");

    /** Returns the request that last set an order's terms. */
    static UtpRequest of(VenueOrder order) {
        return (UtpRequest) order.terms().source();
    }

    @Override
    public Map<String, String> fields() {
        return message.fields();
    }

    boolean isNewOrder() {
        return !message.has("OrigClientOrderID");
    }

    boolean isCancel() {
        return message.has("CancelQty");
    }

    boolean isBulk() {
        return number("BulkCancelCode") != 0;
    }

    int variant() {
        return message.type() & 0xF;
    }

    String text(String field) {
        return message.has(field) ? message.text(field) : "";
    }

    long number(String field) {
        return message.has(field) ? message.number(field) : 0;
    }

    String id() {
        return text("ClientOrderID");
    }

    String firm() {
        return text("OnBehalfOfCompID");
    }

    /** Returns whether a one-letter field holds one of these letters. */
    boolean is(String field, String letters) {
        String value = text(field);
        return !value.isEmpty() && letters.contains(value);
    }

    boolean routes(String instructions) {
        return is("RoutingInstruction", instructions);
    }

    boolean isMidpoint() {
        return is("ExecInst", "M");
    }

    boolean isReserve() {
        return is("DOTReserve", "Y");
    }

    /** Reads a price field in the request's scale, which must have been checked. */
    long price(String field) {
        return number(field) == 0 ? 0 : Price.of(number(field), Integer.parseInt(text("PriceScale")));
    }

    String required(String field) throws BinaryReject {
        require(!text(field).isEmpty(), MISSING_FIELD, "Missing " + field);
        return text(field);
    }

    void requireOneOf(String field, String letters) throws BinaryReject {
        required(field);
        allowOneOf(field, letters);
    }

    void allowOneOf(String field, String letters) throws BinaryReject {
        require(letters.contains(text(field)), INVALID_VALUE, "Invalid value in " + field);
    }

    /** Checks the rules that hold for every request. */
    void checkSender(LocalDate today) throws BinaryReject {
        String illFormed = message.illFormedField();
        require(illFormed == null, INVALID_VALUE, "Invalid value in " + illFormed);
        require(FIRM.matcher(required("OnBehalfOfCompID")).matches(), 4002, "Invalid firm mnemonic");
        require(dateOfId("ClientOrderID").equals(ID_DATE.format(today)), 4006, "ClientOrderID must bear today's date");
        if (!isNewOrder() && !isBulk()) {
            dateOfId("OrigClientOrderID");
        }
    }

    Instrument instrument() throws BinaryReject {
        require(SYMBOL.matcher(required("Symbol")).matches(), 4001, "Invalid stock symbol");
        return Instrument.parse(text("Symbol"));
    }

    Side side() throws BinaryReject {
        requireOneOf("Side", "1256");
        return switch (text("Side")) {
            case "1" -> Side.BUY;
            case "2" -> Side.SELL;
            case "5" -> Side.SELL_SHORT;
            default -> Side.SELL_SHORT_EXEMPT;
        };
    }

    TimeInForce timeInForce() {
        if (is("OrderType", "5B") || routes("C")) {
            return TimeInForce.AT_THE_CLOSE;
        }
        if (is("TimeInForce", "2")) {
            return TimeInForce.AT_THE_OPENING;
        }
        return is("TimeInForce", "3") || routes("S123") ? TimeInForce.IMMEDIATE_OR_CANCEL : TimeInForce.DAY;
    }

    /** Reads the terms of an order or a replace that has passed {@link UtpOrderRules}. */
    Terms terms(Instrument instrument) throws BinaryReject {
        MatchRules.SelfTrade selfTrade = MatchRules.SelfTrade.of(text("SelfTradeType"));
        MatchRules matchRules = new MatchRules(
                selfTrade == MatchRules.SelfTrade.ALLOW ? "" : text("ClientID"),
                selfTrade,
                routes("AL"),
                routes("R1"),
                timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL
                        ? Math.max(number("MinimumTradeSize"), number("MinimumTriggerVol"))
                        : 0);
        long limit = is("OrderType", "2B") ? price("Price") : Price.NONE;
        return Terms.of(instrument, side(), number("OrderQty"), limit, timeInForce(), matchRules, this);
    }

    private String dateOfId(String field) throws BinaryReject {
        Matcher parts = ID.matcher(required(field));
        require(parts.matches(), 4006, "Invalid value in " + field);
        require(BRANCH.matcher(parts.group(1)).matches(), 4007, "Invalid branch code");
        require(!RESERVED_BRANCHES.contains(parts.group(1)), 4008, "Reserved branch code used");
        return parts.group(2);
    }
}
