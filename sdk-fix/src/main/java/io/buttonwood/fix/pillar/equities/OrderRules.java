package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.api.Instruction.DIRECT_OFFERING;
import static io.buttonwood.api.Instruction.MARKET_MAKER_QUOTE;
import static io.buttonwood.api.Instruction.RETAIL_PROVIDER;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Rules;

/** The limits of each field of an order, on one market. */
final class OrderRules {
    private static final long RETAIL_TICK = Price.ONE / 1000;
    private static final long SUB_DOLLAR_TICK = Price.ONE / 10_000;
    private static final long FINEST_TICK = Price.ONE / 1_000_000;
    private static final long HIGHEST_PRICE = 999_999_999 * RETAIL_TICK;
    private static final long LARGEST_ORDER = 5_000_000;
    private static final long LARGEST_AUCTION_OR_CROSS = 25_000_000;
    private static final long NINE_DIGITS = 999_999_999;
    private static final long FIVE_DIGITS = 99_999;

    private final Rules rules = new Rules(PillarEquities.ID);
    private final PillarRules pillar = new PillarRules(rules);
    private final OrderTypeRules orderTypes;
    private final DestinationRules destinations;
    private final EquitiesSettings settings;
    private final Market market;

    OrderRules(EquitiesSettings settings) {
        this.settings = settings;
        this.market = settings.market();
        this.orderTypes = new OrderTypeRules(market);
        this.destinations = new DestinationRules(market);
    }

    void check(NewOrder order) {
        pillar.stock(order);
        orderTypes.check(order);
        destinations.check(order);
        quantities(order);
        prices(order);
        parties(order);
        char session = EquityCodes.tradingSession(order);
        rules.check(session != 0, order, Field.TRADING_SESSIONS, "must have CORE, to have both EARLY and LATE");
        rules.check(session != '3' || market != Market.NYSE, order, Field.TRADING_SESSIONS, market.notSupported);
        rules.check(
                order.fields().number(Field.LOCATE_REQUIRED) != 1,
                order,
                Field.LOCATE_REQUIRED,
                "must be false: the venue does not find stock to borrow");
        rules.check(
                !order.has(Field.LOCATE_BROKER) || EquityCodes.isShort(order),
                order,
                Field.LOCATE_BROKER,
                "is only for short sales");
        pillar.text(order, Field.LOCATE_BROKER, PillarRules.LONGEST_MPID);
        pillar.text(order, Field.TEXT, PillarRules.LONGEST_TEXT);
    }

    private void quantities(NewOrder order) {
        rules.between(order, Field.QUANTITY, 1, largest(order));
        rules.between(order, Field.MIN_QUANTITY, 0, FIVE_DIGITS);
        rules.between(order, Field.MIN_TRIGGER_QUANTITY, 1, FIVE_DIGITS);
        if (order.displayQuantity() > 0) {
            rules.between(order, Field.DISPLAY_QUANTITY, settings.roundLotOf(order), FIVE_DIGITS);
        }
    }

    private long largest(NewOrder order) {
        if (order.has(DIRECT_OFFERING) || market.isForAlgorithm(order)) {
            return NINE_DIGITS;
        }
        TimeInForce timeInForce = EquityCodes.timeInForce(order);
        boolean auction = timeInForce == TimeInForce.AT_THE_OPENING || timeInForce == TimeInForce.AT_THE_CLOSE;
        return (auction && market == Market.NYSE) || order.has(Field.CROSS_TYPE)
                ? LARGEST_AUCTION_OR_CROSS
                : LARGEST_ORDER;
    }

    private void prices(NewOrder order) {
        rules.between(order, Field.PRICE, FINEST_TICK, HIGHEST_PRICE);
        rules.onTick(order, Field.PRICE, tick(order));
        if (!order.has(Field.PEG_OFFSET) || order.pegOffset() == 0) {
            return;
        }
        if (order.peg() == Peg.MARKET) {
            rules.between(order, Field.PEG_OFFSET, -HIGHEST_PRICE, 0);
            rules.onTick(order, Field.PEG_OFFSET, PillarRules.CENT);
        } else {
            rules.check(
                    order.has(RETAIL_PROVIDER) && market == Market.NYSE,
                    order,
                    Field.PEG_OFFSET,
                    "is only for a MARKET peg or, on XNYS, a RETAIL_PROVIDER");
            rules.between(order, Field.PEG_OFFSET, 0, HIGHEST_PRICE);
            rules.onTick(order, Field.PEG_OFFSET, RETAIL_TICK);
        }
    }

    private long tick(NewOrder order) {
        if (!settings.pennyTicks() || order.has(Field.CROSS_TYPE)) {
            return FINEST_TICK;
        }
        return order.price() < Price.ONE
                ? SUB_DOLLAR_TICK
                : order.has(RETAIL_PROVIDER) ? RETAIL_TICK : PillarRules.CENT;
    }

    private void parties(NewOrder order) {
        Capacity capacity = settings.capacityOf(order);
        rules.check(
                EquityCodes.capacity(capacity) != 0
                        && (capacity != Capacity.ERROR_ACCOUNT || market.isForBroker(order)),
                order,
                Field.CAPACITY,
                "must be AGENCY, PRINCIPAL, RISKLESS_PRINCIPAL or, for a broker on XCHI, ERROR_ACCOUNT");
        pillar.text(order, Field.ACCOUNT, PillarRules.LONGEST_ACCOUNT);
        pillar.text(order, Field.TRADER, PillarRules.LONGEST_SUB_ID);
        pillar.text(order, Field.MARKET_MAKER_ID, RequestRules.LONGEST_MARKET_MAKER_ID);
        rules.check(
                !order.has(MARKET_MAKER_QUOTE) || !settings.marketMakerOf(order).isEmpty(),
                order,
                Field.MARKET_MAKER_ID,
                "is required on a quote, unless the session has one");
    }
}
