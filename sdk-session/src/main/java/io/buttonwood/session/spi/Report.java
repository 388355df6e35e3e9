package io.buttonwood.session.spi;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Side;
import org.jspecify.annotations.Nullable;

/** What a venue's message means, in no venue's terms. Absent text is empty, an absent number {@link Fields#ABSENT}. */
public final class Report {
    /** What a report says has happened. */
    public enum Type {
        ACCEPTED,
        /** The request named by id or by sequence number was rejected, whatever its kind. */
        REJECTED,
        /** A cancel or replace was rejected, even if the id given is the order's own. */
        CANCEL_REJECTED,
        /** The request was received, and is not yet applied. */
        PENDING,
        REPLACED,
        CANCELLED,
        EXPIRED,
        /** Ends a day order, and leaves a multi-day order open. */
        DONE_FOR_DAY,
        /** The venue changed the order's quantity, price or open quantity unasked. */
        RESTATED,
        /** News of an order that changes nothing. */
        STATUS,
        FILL,
        BUST,
        CORRECTION,
        /** A trading official's word, in {@link Report#floorStatus}. */
        FLOOR_STATUS,
        /** News of one side of a paired allocation, in {@link Report#allocationStatus}. It is never booked as a trade. */
        ALLOCATION,
        /** It may be a trade in this order, and cannot be booked as one. */
        IN_DOUBT,
        /** Passed to the listener raw, with the reason. */
        UNKNOWN
    }

    public Type type = Type.UNKNOWN;

    /** The id of the request that is answered. */
    public final Text clientOrderId = new Text();

    public final Text originalClientOrderId = new Text();
    public final Text venueOrderId = new Text();

    /** Names a rejected request where the message has no id. */
    public long sequenceNumber;

    /** Names the leg of a complex order that the report is about. Its quantities and price are then the leg's. */
    public final Text legId = new Text();

    /** Whether a report on the whole spread has said what this one says of its leg. */
    public boolean repeatsParent;

    /** Picks one side where the id is a whole cross's. Without it, such a report is about both. */
    public @Nullable Side side;

    /** Whether {@link #execId} is unique only at one gateway, so that a backup may use it again. */
    public boolean execIdPerGateway;

    /** The venue's id for an execution. Two fills of one order with the same id are the same fill. */
    public final Text execId = new Text();

    /** What tells two fills of one order apart, on a venue that may give both the same exec id. */
    public final Text execScope = new Text();

    /** The fill that a bust or correction is about. */
    public final Text originalExecId = new Text();

    /** The market's own id for a trade. */
    public final Text tradeId = new Text();

    /** The trade that a bust, correction or allocation is about. It is used if {@link #originalExecId} finds none. */
    public final Text originalTradeId = new Text();

    /**
     * Whether a fill, or a reject that is {@link #aboutTrade}, answers a floor trade, even under the order's id. A later
     * report may name such a fill by {@link #tradeId} alone.
     */
    public boolean onFloor;

    /** Whether it can only answer a floor trade or a FLEX price, so that it changes no order, whatever id it bears. */
    public boolean aboutTrade;

    /** The official's decision. {@link FloorStatus#REJECTED} on the reject of an accepted order marks it as theirs. */
    public FloorStatus floorStatus = FloorStatus.NONE;

    public final FloorMarket market = new FloorMarket();

    public AllocationUpdated.Status allocationStatus = AllocationUpdated.Status.PENDING;

    /** Whether it tells of a floor trade that awaits our affirmation, unless it is about our own request for that trade. {@link Decoder#describe} then gives the instrument, side and contra id. */
    public boolean notification;

    /** Whether it answers a request that belongs to no order, so that an unknown id must not make an external one. */
    public boolean aboutNoOrder;

    /** On a STATUS: where the venue now shows the order. */
    public long displayPrice;

    public long displayQuantity;

    public long lastQuantity;
    public long lastPrice;

    /** A trade's price as a percentage of the underlying. It is used if the order is priced that way. */
    public long lastPercentage;

    /** Whether {@link #lastPrice} lost digits. */
    public boolean priceRounded;

    public long quantity;
    public long price;

    /** The order's open quantity. Leave it absent where the venue's figure means something else. */
    public long leavesQuantity;

    /** The venue's count of what is filled. If it is above the ledger's, the order is in doubt. */
    public long cumQuantity;

    /** How the venue says the order ended, NEW if it says that the order is live, and null if it does not say. */
    public @Nullable OrderStatus status;

    /** On a fill under a replace's id: the venue has not applied that replace yet. */
    public boolean replacePending;

    /** On a reject: the venue had seen this id before, so an order that it accepted under the id is still live. */
    public boolean duplicateId;

    /** The venue's time in epoch nanoseconds, or 0. */
    public long transactTime;

    public final Text reason = new Text();

    /** The venue's number for the reason, or -1. */
    public int reasonCode;

    public final Text lastMarket = new Text();
    public Liquidity liquidity = Liquidity.UNKNOWN;
    public final Text liquidityCode = new Text();

    /** Blanks every field, sets the type, and returns this report. */
    public Report reset(Type newType) {
        type = newType;
        clientOrderId.clear();
        originalClientOrderId.clear();
        venueOrderId.clear();
        sequenceNumber = Fields.ABSENT;
        legId.clear();
        repeatsParent = false;
        side = null;
        execIdPerGateway = false;
        execId.clear();
        execScope.clear();
        originalExecId.clear();
        tradeId.clear();
        originalTradeId.clear();
        onFloor = false;
        aboutTrade = false;
        floorStatus = FloorStatus.NONE;
        market.clear();
        allocationStatus = AllocationUpdated.Status.PENDING;
        notification = false;
        aboutNoOrder = false;
        displayPrice = Fields.ABSENT;
        displayQuantity = Fields.ABSENT;
        lastQuantity = Fields.ABSENT;
        lastPrice = Fields.ABSENT;
        lastPercentage = Fields.ABSENT;
        priceRounded = false;
        quantity = Fields.ABSENT;
        price = Fields.ABSENT;
        leavesQuantity = Fields.ABSENT;
        cumQuantity = Fields.ABSENT;
        status = null;
        replacePending = false;
        duplicateId = false;
        transactTime = 0;
        reason.clear();
        reasonCode = -1;
        lastMarket.clear();
        liquidity = Liquidity.UNKNOWN;
        liquidityCode.clear();
        return this;
    }
}
