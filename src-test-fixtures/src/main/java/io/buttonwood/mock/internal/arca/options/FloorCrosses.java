package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.arca.ArcaRules;
import io.buttonwood.mock.internal.arca.Login;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Open outcry trades (section 4.5): the report, the notification (TNT) to the other party, and its affirmation. */
public final class FloorCrosses {
    private static final String FLOOR_BROKER = "FLOOR";
    private static final int TRADE_ID_LENGTH = 9;

    /**
     * A floor trade that waits for the other party to affirm it.
     *
     * @param fields the trade, from the recipient's side
     * @param unfilled the reporter's order, if its fill waits too
     */
    private record Notification(
            String recipient, FixMessage fields, @Nullable VenueOrder unfilled) {
        String tradeId() {
            return fields.text(Tag.TRADE_ID);
        }
    }

    private final VenueContext venue;
    private final RiskMitigation risk;
    private final Map<String, String> loginsByMarketMaker = new HashMap<>();
    private final List<Notification> waiting = new ArrayList<>();

    FloorCrosses(VenueContext venue, RiskMitigation risk) {
        this.venue = venue;
        this.risk = risk;
    }

    public void subscribe(String login, String marketMaker) {
        loginsByMarketMaker.put(marketMaker, login);
    }

    public List<String> unaffirmed() {
        return waiting.stream().map(Notification::tradeId).toList();
    }

    /** Affirms a trade, as a trading official does. */
    public void affirm(String tradeId) {
        affirm(waiting.stream()
                .filter(notification -> notification.tradeId().equals(tradeId))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("no floor trade " + tradeId + " waits for its affirmation")));
    }

    /** Notifies a login of its trade with a floor broker who is not a client, and returns the trade's id. */
    public String notifyTrade(Login recipient, Option series, Side side, long quantity, long price) {
        FixMessage fields = OptionFields.fieldsOf(series)
                .plus(Tag.SIDE, side == Side.BUY ? "1" : "2")
                .plus(Tag.ORDER_QTY, Long.toString(quantity))
                .plus(Tag.PRICE, Price.format(price))
                .plus(Tag.ORD_TYPE, "R")
                .plus(Tag.SECURITY_EXCHANGE, "XASE")
                .plus(Tag.TRADE_ID, newTradeId())
                .plus(Tag.DELIVER_TO_COMP_ID, recipient.name());
        send(recipient, new Notification(recipient.name(), fields, null), FLOOR_BROKER);
        return fields.text(Tag.TRADE_ID);
    }

    /** Takes a trade report. A broker's is filled at once, and a market maker's when the buyer affirms it. */
    void report(Login login, FixMessage report) throws Refusal {
        requireOneOf(report, "a floor cross", Tag.ORD_TYPE, "R");
        requireOneOf(report, "a floor cross", Tag.EXTENDED_EXEC_INST, "", "C");
        requireTags(report, Tag.DELIVER_TO_COMP_ID);
        OptionRules.checkCapacity(report);
        boolean waits = OptionRules.isMarketMaker(report);
        require(!waits || report.is(Tag.SIDE, "2"), "of two market makers, the seller reports the trade");
        FixMessage fields = report.withDefault(Tag.ORDER_QTY, report.text(Tag.LAST_QTY))
                .withDefault(Tag.PRICE, report.text(Tag.LAST_PX));
        requireTags(fields, Tag.ORDER_QTY, Tag.PRICE);
        fields = fields.has(Tag.TRADE_ID) ? fields : fields.plus(Tag.TRADE_ID, newTradeId());
        Terms terms = OptionFields.terms(fields, MatchRules.HELD);
        String id = fields.text(Tag.CL_ORD_ID);
        VenueOrder order = venue.market().submit(login.trader(), id, terms, any -> risk.admit(login, terms));
        if (!waits) {
            fill(order);
        }
        Set<Integer> notified = Set.of(
                Tag.ORDER_QTY,
                Tag.ORD_TYPE,
                Tag.PRICE,
                Tag.SYMBOL,
                Tag.DELIVER_TO_COMP_ID,
                Tag.SECURITY_TYPE,
                Tag.MATURITY_MONTH_YEAR,
                Tag.PUT_OR_CALL,
                Tag.STRIKE_PRICE,
                Tag.MATURITY_DAY,
                Tag.SECURITY_EXCHANGE,
                Tag.TRADE_ID);
        FixMessage contra = fields.select(notified::contains).plus(Tag.SIDE, fields.is(Tag.SIDE, "1") ? "2" : "1");
        String marketMaker = fields.text(Tag.DELIVER_TO_COMP_ID);
        Login recipient = login.otherLogin(loginsByMarketMaker.getOrDefault(marketMaker, marketMaker));
        send(recipient, new Notification(recipient.name(), contra, order), login.firm());
    }

    /** Takes the other party's affirmation, which is answered only if it is rejected. */
    void respond(Login login, FixMessage response) throws Refusal {
        login.trader().useId(response.text(Tag.CL_ORD_ID));
        requireTags(response, Tag.TRADE_ID, Tag.DELIVER_TO_COMP_ID);
        OptionRules.checkCapacity(response);
        Notification notification = waiting.stream()
                .filter(each -> each.recipient().equals(login.name()) && response.is(Tag.TRADE_ID, each.tradeId()))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(Refusal.Reason.UNKNOWN_ORDER, "unknown trade " + response.text(Tag.TRADE_ID)));
        require(
                OptionFields.series(response).equals(OptionFields.series(notification.fields())),
                "the series must match the trade");
        ArcaRules.mustRepeat(notification.fields(), response, Tag.ORDER_QTY, Tag.PRICE, Tag.SIDE);
        venue.market().commands().rejectIfScripted();
        affirm(notification);
    }

    private void affirm(Notification notification) {
        waiting.remove(notification);
        VenueOrder order = notification.unfilled();
        if (order != null) {
            fill(order);
        }
    }

    private void fill(VenueOrder order) {
        if (order.isOpen()) {
            venue.market().commands().fill(order, order.leavesQuantity(), Price.NONE);
        }
    }

    private void send(Login recipient, Notification notification, String contraFirm) {
        FixMessage fields = notification.fields();
        waiting.add(notification);
        OutboundMessage message = recipient.reports().withoutOrder(fields);
        recipient.send(message.status("2", "Trade Notification")
                .copy(fields, Tag.DELIVER_TO_COMP_ID)
                .set(Tag.ON_BEHALF_OF_COMP_ID, contraFirm)
                .set(Tag.LAST_QTY, fields.text(Tag.ORDER_QTY))
                .set(Tag.CUM_QTY, fields.text(Tag.ORDER_QTY))
                .set(Tag.LAST_PX, fields.text(Tag.PRICE))
                .set(Tag.AVG_PX, fields.text(Tag.PRICE)));
    }

    private String newTradeId() {
        String id = venue.market().nextExecId();
        return id.substring(id.length() - TRADE_ID_LENGTH);
    }
}
