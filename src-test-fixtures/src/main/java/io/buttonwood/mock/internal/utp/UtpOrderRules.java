package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;
import static io.buttonwood.mock.internal.utp.UtpRequest.INVALID_VALUE;
import static io.buttonwood.mock.internal.utp.UtpRequest.MISSING_FIELD;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.binary.BinaryReject;
import java.util.List;

/** The order types of section 8, with the reject codes of Appendix B. */
final class UtpOrderRules {
    static final int FEATURE_UNAVAILABLE = 4035;

    private static final int INVALID_QUANTITY = 4009;
    private static final int INVALID_MAX_FLOOR = 4010;
    private static final int INVALID_PRICE = 4012;
    private static final int INVALID_MINIMUM = 4037;
    private static final long ROUND_LOT = 100;
    private static final long CENT = Price.of("0.01");
    private static final long RETAIL_TICK = Price.of("0.001");
    private static final long HIGHEST_PILLAR_PRICE = Price.of("999999.99");

    /** The fields whose zero StatusIndicators can mark as a real value, in the order of its bits. */
    private static final List<String> MAY_BE_ZERO = List.of("OffsetPrice", "MinimumTradeSize", "MinimumTriggerVol");

    private final UtpRequest order;
    private final boolean pillar;
    private final long quantity;
    private final boolean limit;
    private final boolean market;
    private final boolean day;
    private final boolean ioc;

    UtpOrderRules(UtpRequest order, boolean pillar) {
        this.order = order;
        this.pillar = pillar;
        quantity = order.number("OrderQty");
        limit = order.is("OrderType", "2");
        market = order.is("OrderType", "1");
        day = !order.is("TimeInForce", "23");
        ioc = order.is("TimeInForce", "3");
    }

    void check(Instrument instrument) throws BinaryReject {
        checkValues();
        checkQuantity();
        checkPrice(instrument);
        checkType();
        checkRouting();
        checkRetail();
        checkExecInst();
        checkReserve();
        checkMinimums();
    }

    private void checkValues() throws BinaryReject {
        order.requireOneOf("OrderType", "125B");
        order.allowOneOf("TimeInForce", "023");
        order.allowOneOf("RoutingInstruction", order.variant() == 1 ? "7DSICAL" : "7DSICALR123");
        order.allowOneOf("ExecInst", order.variant() == 4 ? "yM" : "y");
        order.allowOneOf("SelfTradeType", "NO");
        order.required("OrderCapacity");
        require(order.is("OrderCapacity", "APQR"), 4014, "Invalid OrderCapacity");
        require("YN".contains(order.text("DOTReserve")), 4031, "Invalid DOT reserve indicator");
        if (order.is("SelfTradeType", "NO")) {
            order.required("ClientID");
        }
        long mayBeSet = 0;
        for (String field : MAY_BE_ZERO) {
            mayBeSet |= order.message().has(field) && order.number(field) == 0 ? bit(field) : 0;
        }
        require(
                (order.number("StatusIndicators") & ~mayBeSet) == 0,
                INVALID_VALUE,
                "Invalid value in StatusIndicators");
    }

    private void checkQuantity() throws BinaryReject {
        boolean auction = order.is("OrderType", "5B") || order.is("TimeInForce", "2") || order.routes("C");
        require(
                quantity > 0 && (!pillar || quantity <= (auction ? 25_000_000 : 5_000_000)),
                INVALID_QUANTITY,
                "Invalid order quantity");
    }

    private void checkPrice(Instrument instrument) throws BinaryReject {
        require(
                order.is("OrderType", "2B") == (order.number("Price") != 0),
                INVALID_PRICE,
                "Price does not fit the order type");
        if (order.number("Price") != 0 || order.number("OffsetPrice") != 0 || !order.isNewOrder()) {
            order.required("PriceScale");
        }
        order.allowOneOf("PriceScale", instrument.symbol().equals("BRK.A") ? "012" : "01234");
        long price = order.price("Price");
        require(
                Price.toBigDecimal(price).stripTrailingZeros().toPlainString().length() <= 10
                        && (!pillar || price <= HIGHEST_PILLAR_PRICE),
                INVALID_PRICE,
                "Price too high");
        boolean onTick = order.routes("R") ? price % RETAIL_TICK == 0 : price < Price.ONE || price % CENT == 0;
        require(onTick, INVALID_PRICE, "Price is off the tick");
    }

    private void checkType() throws BinaryReject {
        require(day || !order.is("OrderType", "5"), 4021, "Market on close must have TIF of Day");
        if (order.is("OrderType", "B")) {
            require(day, 4019, "Limit on close must have TIF of Day");
            require(order.text("ExecInst").isEmpty(), 4020, "Invalid ExecInst for limit on close");
        }
        require(!(market && ioc) || order.routes("S123"), INVALID_VALUE, "IOC must be a limit order");
    }

    private void checkRouting() throws BinaryReject {
        switch (order.text("RoutingInstruction")) {
            case "S" -> {
                require(limit || market, 4023, "Order type not valid with SOC");
                require(day || ioc, 4024, "Time in force not valid with SOC");
            }
            case "I", "L" -> {
                require(limit, 4025, "Order type not valid with ISO");
                require(day || (ioc && order.routes("I")), 4026, "Time in force not valid with ISO");
            }
            case "D" -> {
                require(limit, 4027, "Order type not valid with DNS");
                require(day, 4028, "Time in force not valid with DNS");
            }
            case "A" -> {
                require(order.is("OrderType", "2B") && day, INVALID_VALUE, "ALO must be a day limit order");
                require(quantity >= ROUND_LOT, INVALID_QUANTITY, "ALO must be a round lot or more");
            }
            case "C", "R" -> require(limit && day, INVALID_VALUE, "CO and RPI must be day limit orders");
            default -> {}
        }
    }

    private void checkRetail() throws BinaryReject {
        if (order.routes("R")) {
            require(isGiven("OffsetPrice"), MISSING_FIELD, "Missing OffsetPrice");
            require(order.price("OffsetPrice") % RETAIL_TICK == 0, INVALID_VALUE, "Invalid value in OffsetPrice");
        } else {
            require(!isGiven("OffsetPrice"), INVALID_VALUE, "OffsetPrice is for RPI orders only");
        }
        if (order.routes("123")) {
            require((limit || market) && (day || ioc), INVALID_VALUE, "A retail taker cannot be for an auction");
            require(!pillar || (limit && order.routes("1")), FEATURE_UNAVAILABLE, "R098: Unsupported Order Type");
        }
        require(!order.routes("R123") || !order.firm().startsWith("Z"), 4036, "Invalid RT mnemonic");
    }

    private void checkExecInst() throws BinaryReject {
        require(!order.is("ExecInst", "y") || (limit && ioc), INVALID_VALUE, "Trade-at ISO must be a limit IOC");
        if (order.isMidpoint()) {
            require(limit && (day || ioc), INVALID_VALUE, "MPL must be a day or IOC limit order");
            require(order.price("Price") > Price.ONE, INVALID_PRICE, "MPL must be priced above 1.00");
            order.allowOneOf("RoutingInstruction", "ADS");
            require(ioc || !order.routes("S"), 4024, "Time in force not valid with SOC");
            require(!pillar || !ioc || quantity >= ROUND_LOT, INVALID_QUANTITY, "MPL IOC must be a round lot or more");
        }
    }

    private void checkReserve() throws BinaryReject {
        long shown = order.number("MaxFloorQty");
        if (!order.isReserve()) {
            require(shown == 0 || !pillar, INVALID_MAX_FLOOR, "MaxFloorQty needs DOTReserve");
            return;
        }
        require(limit, 4029, "Order type not valid for DOT reserve");
        require(day || ioc, 4030, "Time in force not valid for DOT reserve");
        require(
                (pillar ? "7D" : "7DAIL").contains(order.text("RoutingInstruction")),
                4011,
                "MaxFloor NA with RoutingInstruction");
        boolean lots = shown % ROUND_LOT == 0 || (shown == quantity && !pillar);
        require(
                lots && shown <= quantity && (shown > 0 || !order.routes("A")),
                INVALID_MAX_FLOOR,
                "Invalid MaxFloorQty");
    }

    private void checkMinimums() throws BinaryReject {
        boolean size = isGiven("MinimumTradeSize");
        boolean trigger = isGiven("MinimumTriggerVol");
        if (!size && !trigger) {
            return;
        }
        long minimum = Math.max(order.number("MinimumTradeSize"), order.number("MinimumTriggerVol"));
        require(minimum <= quantity, INVALID_MINIMUM, "Minimum exceeds the order quantity");
        require(
                order.text("SelfTradeType").isEmpty() || !(size || order.isMidpoint()),
                INVALID_MINIMUM,
                "No minimum with self-trade prevention");
        boolean allowed = (!size || (limit && ioc)) && (!trigger || order.isMidpoint());
        if (pillar) {
            require(!(size && trigger), INVALID_MINIMUM, "Only one minimum may be given");
            require(minimum == 0 || minimum >= ROUND_LOT, INVALID_MINIMUM, "Minimum must be a round lot or more");
            boolean dark = order.isReserve() && order.number("MaxFloorQty") == 0 && day;
            allowed = (dark || order.isMidpoint() || (limit && ioc && order.routes("S")))
                    && !order.routes("D")
                    && !order.is("ExecInst", "y");
        }
        require(allowed, INVALID_MINIMUM, "This order type takes no minimum");
    }

    private boolean isGiven(String field) {
        return order.number(field) != 0 || (order.number("StatusIndicators") & bit(field)) != 0;
    }

    private static long bit(String field) {
        return 1L << MAY_BE_ZERO.indexOf(field);
    }
}
