package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Order;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.arca.Terms;
import io.buttonwood.session.Router;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Conversations and requests for the tests. */
final class PillarOptionsFixtures {
    static final Option CALL = (Option) Instrument.parse("MSFT270115C00400000");
    static final Option PUT = (Option) Instrument.parse("MSFT270205P00402500");
    static final String SERIES = "55=MSFT|167=OPT|200=202701|205=15|201=1|202=400";

    private PillarOptionsFixtures() {}

    static PillarOptions market(String mic) {
        return (mic.equals("ARCO") ? PillarOptions.arca() : PillarOptions.american())
                .senderCompId("US")
                .password("secret")
                .firm("ABCD");
    }

    static FixHarness on(PillarOptions dialect) {
        FixHarness fix = new FixHarness(dialect.targetCompId("THEM"), "FIX.4.2").open();
        fix.receive(1, "35=A|789=2|98=0|108=30|1409=0");
        fix.takeSent();
        fix.takeEvents();
        return fix;
    }

    static FixHarness on(String mic) {
        return on(market(mic));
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

    static Cross cross(Cross.Type type) {
        return new Cross()
                .clientOrderId("X")
                .crossType(type)
                .instrument(CALL)
                .quantity(1000)
                .side(Terms.with(
                        new NewOrder(), "clientOrderId=E side=BUY price=5.25 capacity=CUSTOMER openClose=OPEN"))
                .side(Terms.with(
                        new NewOrder(), "clientOrderId=C side=SELL price=5.25 capacity=CUSTOMER openClose=CLOSE"));
    }

    static Cross spreadCross(Cross.Type type) {
        return new Cross()
                .clientOrderId("X")
                .crossType(type)
                .quantity(1000)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN, OpenClose.CLOSE)
                .leg(PUT, Side.SELL, 2, OpenClose.OPEN, OpenClose.OPEN)
                .side(Terms.with(new ComplexOrder(), "clientOrderId=E netPrice=1.20 capacity=CUSTOMER"))
                .side(Terms.with(new ComplexOrder(), "clientOrderId=C netPrice=-1.20 capacity=CUSTOMER"));
    }

    static CancelReplace replace(String id, String original) {
        return new CancelReplace().clientOrderId(id).originalClientOrderId(original);
    }

    static MassCancel bulkCancel(String id) {
        return new MassCancel()
                .clientOrderId(id)
                .scope(MassCancel.Scope.SESSION)
                .selection(MassCancel.Selection.ALL_BUT_GTC);
    }

    /** Like {@link Terms#with}, and takes changes to a row too: {@code legs.1.ratio=4}. */
    static <R extends Request> R with(R request, String changes) {
        for (String change : changes == null ? new String[0] : changes.split(" +", -1)) {
            Matcher inRow =
                    Pattern.compile("(legs|sides)\\.(\\d)\\.(\\w+)=(.*)").matcher(change);
            if (!inRow.matches()) {
                Terms.with(request, change);
                continue;
            }
            Field group = inRow.group(1).equals("legs") ? Field.LEGS : Field.SIDES;
            Field column = group.columns().stream()
                    .filter(field -> field.propertyName().equals(inRow.group(3)))
                    .findFirst()
                    .orElseThrow();
            Rows rows = request.fields().rows(group);
            List<Fields> all =
                    IntStream.range(0, rows.size()).mapToObj(rows::get).toList();
            Fields row = all.get(Integer.parseInt(inRow.group(2)));
            row.remove(column);
            if (!inRow.group(4).isEmpty()) {
                row.parse(column, inRow.group(4));
            }
            request.fields().remove(group);
            all.forEach(rows::add);
        }
        return request;
    }

    /** Has the venue send these execution reports, numbered from the one given. */
    static void say(FixHarness fix, int first, String... reports) {
        for (int i = 0; i < reports.length; i++) {
            fix.receive(first + i, "35=8|" + reports[i]);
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
}
