package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorRequest;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Order;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.session.Router;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Conversations and requests for the tests. */
final class CgwOptionsFixtures {
    static final Instrument CALL = Instrument.parse("MSFT270115C00400000");
    static final Instrument PUT = Instrument.parse("MSFT270205P00402500");
    static final String SERIES = "55=MSFT|167=OPT|200=202701|205=15|201=1|202=400";

    private CgwOptionsFixtures() {}

    static FixHarness on(CgwOptions market) {
        return new FixHarness(market.senderCompId("US").targetCompId("THEM").firm("ABCD1"), "FIX.4.2").loggedOn();
    }

    static FixHarness arca() {
        return on(CgwOptions.arca());
    }

    static FixHarness american() {
        return on(CgwOptions.american());
    }

    static NewOrder order(String id) {
        return new NewOrder()
                .clientOrderId(id)
                .instrument(CALL)
                .buy(10)
                .limit(Price.of("5.25"))
                .capacity(Capacity.CUSTOMER)
                .openClose(OpenClose.OPEN);
    }

    static ComplexOrder spread(String id) {
        return new ComplexOrder()
                .clientOrderId(id)
                .quantity(10)
                .netPrice(Price.of("1.20"))
                .capacity(Capacity.CUSTOMER)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                .leg(PUT, Side.SELL, 2, OpenClose.CLOSE);
    }

    static Cross cross(Cross.Type type, long quantity) {
        return new Cross()
                .clientOrderId("77")
                .crossType(type)
                .instrument(CALL)
                .quantity(quantity)
                .side(new NewOrder()
                        .clientOrderId("E")
                        .side(Side.BUY)
                        .price(Price.of("5.25"))
                        .capacity(Capacity.CUSTOMER)
                        .openClose(OpenClose.OPEN)
                        .clearingFirm("0123"))
                .side(new NewOrder()
                        .clientOrderId("C")
                        .side(Side.SELL)
                        .price(Price.of("5.25"))
                        .capacity(Capacity.FIRM)
                        .openClose(OpenClose.CLOSE)
                        .clearingFirm("0456"));
    }

    static Cross spreadCross(Cross.Type type, long quantity) {
        return new Cross()
                .clientOrderId("77")
                .crossType(type)
                .quantity(quantity)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN, OpenClose.CLOSE)
                .leg(PUT, Side.SELL, 2, OpenClose.OPEN, OpenClose.OPEN)
                .side(new ComplexOrder()
                        .clientOrderId("E")
                        .netPrice(Price.of("1.20"))
                        .capacity(Capacity.CUSTOMER)
                        .clearingFirm("0123"))
                .side(new ComplexOrder()
                        .clientOrderId("C")
                        .netPrice(Price.of("-1.20"))
                        .capacity(Capacity.FIRM)
                        .clearingFirm("0456"));
    }

    static <R extends FloorRequest<R>> R floor(R request, String id) {
        return request.clientOrderId(id)
                .instrument(CALL)
                .side(Side.SELL)
                .quantity(10)
                .price(Price.of("5.25"))
                .capacity(Capacity.MARKET_MAKER)
                .marketMakerId("M01")
                .openClose(OpenClose.OPEN)
                .tradeId("M01M02")
                .contraId("M02");
    }

    static CancelReplace replace(String id, String original) {
        return new CancelReplace().clientOrderId(id).originalClientOrderId(original);
    }

    static RiskConfigure risk(String id) {
        return new RiskConfigure()
                .clientOrderId(id)
                .limitType(RiskConfigure.LimitType.VOLUME)
                .limit(500)
                .enable(true);
    }

    static MassCancel bulkCancel(String id) {
        return new MassCancel()
                .clientOrderId(id)
                .scope(MassCancel.Scope.FIRM)
                .selection(MassCancel.Selection.ALL_BUT_GTC_GTX_AON);
    }

    static MassCancel riskCancel(String id) {
        return new MassCancel()
                .clientOrderId(id)
                .scope(MassCancel.Scope.FIRM)
                .action(MassCancel.Action.CANCEL_AND_BLOCK)
                .underlying("MSFT");
    }

    /** Applies changes such as {@code price=1 -openClose sides.1.capacity=FIRM}. */
    static <R extends Request> R with(R request, @Nullable String changes) {
        for (String change :
                changes == null ? List.<String>of() : List.of(changes.trim().split(" +"))) {
            List<String> parts = List.of(change.split("=", 2));
            List<String> path = List.of(parts.get(0).replace("-", "").split("\\."));
            Field field = field(path.get(path.size() - 1));
            Fields fields = request.fields();
            if (path.size() == 1) {
                set(fields, field, parts);
                continue;
            }
            Rows rows = fields.rows(field(path.get(0)));
            List<Fields> all =
                    IntStream.range(0, rows.size()).mapToObj(rows::get).toList();
            set(all.get(Integer.parseInt(path.get(1))), field, parts);
            fields.remove(field(path.get(0)));
            all.forEach(rows::add);
        }
        return request;
    }

    /** Has the venue send these, numbered from the one given. */
    static void say(FixHarness fix, int first, String... messages) {
        for (int i = 0; i < messages.length; i++) {
            fix.receive(first + i, messages[i]);
        }
    }

    static String state(Order order) {
        return order.status() + " " + order.cumQuantity() + "+" + order.leavesQuantity();
    }

    static List<String> positions(Router router) {
        return router.positions().stream()
                .map(held -> held.instrument() + " " + held.quantity())
                .toList();
    }

    private static void set(Fields fields, Field field, List<String> parts) {
        if (parts.size() == 1) {
            fields.remove(field);
        } else if (field.kind() == Field.Kind.CHOICES) {
            List.of(parts.get(1).split(",")).forEach(name -> fields.parse(field, name));
        } else {
            fields.parse(field, parts.get(1));
        }
    }

    private static Field field(String name) {
        return Arrays.stream(Field.values())
                .filter(field -> field.propertyName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
