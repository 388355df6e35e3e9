package io.buttonwood.fix.fuzz;

import static io.buttonwood.fix.EquityFixtures.crossSide;
import static io.buttonwood.fix.EquityFixtures.emptyCross;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Requests.with;

import io.buttonwood.api.Cross;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Side;
import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.cgw.bonds.CgwBondsFixtures;
import io.buttonwood.fix.cgw.bonds.CgwBondsMessage;
import io.buttonwood.fix.cgw.options.CgwOptions;
import io.buttonwood.fix.cgw.options.CgwOptionsFixtures;
import io.buttonwood.fix.cgw.options.CgwOptionsMessage;
import io.buttonwood.fix.gccg.GccgEquities;
import io.buttonwood.fix.gccg.GccgEquitiesMessage;
import io.buttonwood.fix.gccg.GccgFixtures;
import io.buttonwood.fix.pillar.equities.PillarEquities;
import io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures;
import io.buttonwood.fix.pillar.equities.PillarEquitiesMessage;
import io.buttonwood.fix.pillar.options.PillarOptions;
import io.buttonwood.fix.pillar.options.PillarOptionsMessage;
import io.buttonwood.fix.pillar.outcry.OutcryFixtures;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.support.Requests;
import java.util.List;
import java.util.function.Function;

/** A conversation for each dialect, with every kind of message that its decoder reads. */
final class FuzzScripts {
    private static final String STOCK = "|55=IBM";
    private static final String SERIES = "|55=MSFT|167=OPT|200=202701|205=15|201=1|202=400";
    private static final String BOND = "|55=N/A|48=037833AL4|22=1|167=CORP|423=1|63=3|118=3985.25|382=1|375=WXYZ";
    private static final String TIME = "|60=20270104-15:00:00.123";

    static final List<FuzzScript> ALL = all();

    private FuzzScripts() {}

    private static List<FuzzScript> all() {
        Function<String, NewOrder> stock = Requests::order;
        Function<String, NewOrder> bond = id -> stock.apply(id).instrument(Instrument.parse("CORP:037833AL4"));
        CgwOptions cgw =
                CgwOptions.american().senderCompId("US").targetCompId("THEM").firm("ABCD1");
        PillarOptions pillar = OutcryFixtures.DIALECT.targetCompId("THEM");
        PillarEquities equities = PillarEquitiesFixtures.market("XCHI").targetCompId("THEM");
        GccgEquities gccg = GccgFixtures.ARCA;
        CgwBonds bonds = CgwBondsFixtures.NYSE;
        return List.of(
                new FuzzScript(
                        "fix42",
                        PlainFix.fix42().senderCompId("US").targetCompId("THEM"),
                        GccgEquitiesMessage::new,
                        singles(stock, STOCK)),
                new FuzzScript(
                        "fix44",
                        PlainFix.fix44().senderCompId("US").targetCompId("THEM"),
                        GccgEquitiesMessage::new,
                        singles(FuzzScripts::option, "|55=MSFT|167=OPT|541=20270115|461=OCXXXX|202=400")),
                new FuzzScript("cgw-bonds", bonds, CgwBondsMessage::new, singles(bond, BOND)),
                new FuzzScript("cgw-options", cgw, CgwOptionsMessage::new, singles(FuzzScripts::option, SERIES)),
                new FuzzScript("cgw-options spreads", cgw, CgwOptionsMessage::new, spreads()),
                new FuzzScript("cgw-options floor and risk", cgw, CgwOptionsMessage::new, cgwFloorAndRisk()),
                new FuzzScript("gccg-equities", gccg, GccgEquitiesMessage::new, singles(stock, STOCK)),
                new FuzzScript("gccg-equities crosses", gccg, GccgEquitiesMessage::new, stockCross()),
                new FuzzScript("pillar-equities", equities, PillarEquitiesMessage::new, singles(stock, STOCK)),
                new FuzzScript("pillar-equities crosses", equities, PillarEquitiesMessage::new, stockCross()),
                new FuzzScript(
                        "pillar-options", pillar, PillarOptionsMessage::new, singles(FuzzScripts::option, SERIES)),
                new FuzzScript("pillar-options spreads", pillar, PillarOptionsMessage::new, spreads()),
                new FuzzScript("pillar-options outcry", pillar, PillarOptionsMessage::new, outcry()),
                new FuzzScript("pillar-options FLEX", pillar, PillarOptionsMessage::new, flex()),
                new FuzzScript(
                        "pillar-options drop copy",
                        pillar.receiveOnly(true),
                        PillarOptionsMessage::new,
                        copies(spreads())),
                new FuzzScript(
                        "cgw-options drop copy",
                        cgw.receiveOnly(true),
                        CgwOptionsMessage::new,
                        copies(cgwFloorAndRisk())));
    }

    private static List<Object> copies(List<Object> steps) {
        return steps.stream().filter(String.class::isInstance).toList();
    }

    private static NewOrder option(String id) {
        return Requests.optionOrder(id).quantity(100).price(Price.of("10"));
    }

    private static List<Object> singles(Function<String, NewOrder> order, String instrument) {
        String terms = instrument + "|1=ACCT|54=1|38=100|40=2|44=10|59=0" + TIME;
        return List.of(
                order.apply("A1"),
                order.apply("B1"),
                order.apply("R1"),
                "35=8|11=A1|37=71|17=1|20=0|150=0|39=0|14=0|151=100" + terms,
                "35=8|11=B1|37=72|17=2|20=0|150=0|39=0|14=0|151=100" + terms,
                replace("A2", "A1").quantity(200),
                cancel("B2", "B1"),
                "35=8|11=R1|150=8|39=8|103=7|58=R012: no" + terms,
                "35=8|11=A1|37=71|17=3|20=0|150=1|39=1|32=40|31=9.99|14=40|151=60|6=9.99|30=N|851=1|9730=A|9731=5|9483=81"
                        + terms,
                "35=8|11=A2|41=A1|37=73|17=4|20=0|150=5|39=5|38=200|44=10|14=40|151=160",
                "35=8|11=A2|37=73|17=5|20=0|150=1|39=1|32=25|31=9.875|14=65|151=135|9483=82|20010=20270104-15:00:00.123456789",
                "35=8|11=A2|37=73|17=6|19=3|20=2|150=1|39=1|32=30|31=9.98|9483=83|30006=81",
                "35=8|11=A2|37=73|17=7|19=5|20=1|150=1|39=1|32=25|31=9.875|151=135|30006=82",
                "35=8|11=A2|37=73|17=8|20=0|150=D|378=3|39=1|38=200|44=10|20004=9.99|20007=3|151=135",
                "35=9|11=B2|41=B1|37=72|39=0|102=0|434=1|58=Too late",
                "35=8|11=B1|37=72|17=9|20=0|150=2|39=2|32=100|31=10|14=100|151=0|9483=84" + terms,
                "35=8|11=Z|37=74|17=10|20=0|150=1|39=1|32=7|31=10.5|14=7|151=93|99=9|204=0|77=O|111=5|9483=85" + terms,
                "35=8|11=Z|37=74|17=11|20=0|150=1|39=1|32=8|31=10.25|14=15|151=85|9483=86" + terms,
                "35=1|112=ping",
                "35=2|7=2|16=0",
                "35=3|45=2|371=55|372=D|373=5|58=bad",
                "35=j|45=3|372=D|379=B1|380=3|58=bad",
                "35=8|11=A2|37=73|17=12|20=0|150=4|39=4|14=30|151=0");
    }

    private static List<Object> spreads() {
        String call = "|442=2|654=1|54=1" + SERIES + TIME;
        String put = "|442=2|654=2|54=2|55=MSFT|167=OPT|200=202702|205=05|201=0|202=402.5";
        return List.of(
                spread("S1"),
                "35=8|11=S1|37=1|150=0|39=0|38=10|44=1.2|151=10|167=MLEG|442=3",
                replace("S2", "S1").quantity(12),
                "35=8|11=S1|37=2|150=0|39=0|38=10|151=10" + call,
                "35=8|11=S1|37=3|150=0|39=0|38=20|151=20" + put,
                "35=8|11=S1|17=1|20=0|150=1|39=1|32=4|31=5|14=4|151=6|9483=81" + call,
                "35=8|11=S1|17=2|20=0|150=1|39=1|32=8|31=1.9|14=8|151=12|9483=81" + put,
                "35=8|11=S1|17=3|20=0|150=1|39=1|32=4|31=1.2|14=4|151=6|167=MLEG|442=3",
                "35=8|11=S2|41=S1|150=5|39=5|38=12|44=1.2|14=4|151=8|167=MLEG|442=3",
                "35=8|11=S2|41=S1|150=5|39=5|38=24|14=8|151=16" + put,
                "35=8|11=S2|17=4|19=1|20=2|150=1|39=1|32=3|31=5.05" + call,
                "35=8|11=S2|17=5|19=2|20=1|150=1|39=1|32=8|31=1.9" + put,
                "35=8|11=S2|17=6|20=0|150=1|39=1|32=6|31=1.85|9483=82" + put,
                "35=8|11=Z|17=7|20=0|150=1|39=1|38=9|32=2|31=5|151=7|9483=83" + call,
                "35=8|11=Y|37=9|150=0|39=0|38=3|44=-1.2|151=3|167=MLEG|442=3",
                "35=8|11=Q|37=10|17=8|20=0|150=1|39=1|38=9|32=2|31=5|151=7|54=1|9478=1" + SERIES,
                "35=8|11=S2|150=4|39=4|14=3|151=0" + call);
    }

    private static List<Object> cgwFloorAndRisk() {
        return List.of(
                with(
                        CgwOptionsFixtures.cross(Cross.Type.QUALIFIED_CONTINGENT, 1000),
                        "sides.0.orderType=LIMIT sides.0.price=10 sides.1.orderType=LIMIT sides.1.price=10"),
                CgwOptionsFixtures.floor(new FloorCross(), "F1"),
                CgwOptionsFixtures.risk("5").underlying("MSFT"),
                CgwOptionsFixtures.riskCancel("6"),
                "35=8|11=E|548=77|54=1|150=0|39=0",
                "35=8|548=77|54=2|150=0|39=0",
                "35=8|11=E|548=77|17=1|9731=555|150=2|39=2|32=1000|31=10|76=PCPL" + TIME,
                "35=8|548=77|54=2|17=2|9731=555|150=2|39=2|32=1000|31=10",
                "35=8|128=M02|11=F1|150=0|39=0|40=R|54=2|1003=M01M02",
                "35=8|128=M02|11=F1|17=3|150=2|39=2|40=R|54=2|32=10|31=5.25|1003=M01M02",
                "35=8|115=WXYZ1|128=M01|11=N1|17=4|20=0|150=2|39=2|40=R|54=1|38=10|32=10|31=5.25|1003=M02M01" + SERIES,
                "35=P|70=1|87=1|88=5",
                "35=UCT|1666=5|1763=0|1762=0|1536=MSFT|1530=301|1531=500",
                "35=UBZ|11=6|1375=1|1369=9",
                "35=UCM|1536=MSFT|58=limit reached");
    }

    private static List<Object> stockCross() {
        return List.of(
                emptyCross(null).side(crossSide("B", Side.BUY, null)).side(crossSide("S", Side.SELL, null)),
                "35=8|11=X1|37=9|150=0|39=0|54=8|38=1000|151=1000" + STOCK,
                "35=8|11=X1|37=9|17=1|20=0|150=1|39=1|54=1|32=400|31=9.875|14=400|151=600|9483=81" + TIME,
                "35=8|11=X1|37=9|17=2|20=0|150=1|39=1|54=8|32=500|31=10|9483=82" + STOCK,
                "35=8|11=X1|37=9|17=3|19=2|20=2|150=1|39=1|54=8|32=300|31=10",
                "35=8|11=X1|37=9|17=4|19=1|20=1|150=1|39=1|54=1|32=400|31=9.875",
                "35=8|11=K|37=-999|150=6|39=6",
                "35=3|45=2|372=D|373=5",
                "35=8|11=X1|37=9|150=4|39=4|54=8|151=0");
    }

    private static List<Object> outcry() {
        return List.of(
                option("A1").instruction(Instruction.OPEN_OUTCRY),
                "35=8|11=A1|37=99|39=0|150=0|9416=O" + SERIES,
                "35=8|11=A1|37=99|39=N|150=N|9416=O",
                "35=8|11=A1|37=99|39=Q|150=Q|9416=O|20028=5|20029=9.9|20033=6|20034=10.1|20043=9.8|20044=10.2",
                OutcryFixtures.trade("T1", 6),
                "35=8|11=T1|17=E1|37=99|39=2|150=2|151=0|32=6|31=10|277=e|9483=888" + TIME,
                OutcryFixtures.pair("L1", 6),
                OutcryFixtures.trade("T2", 6),
                "35=8|11=L1|37=99|39=G|150=G|54=1|30006=888",
                "35=8|11=L1|17=E2|37=99|14=12|39=2|150=2|151=0|32=6|31=10|54=1|9483=55555|30003=Y|30006=888" + SERIES,
                "35=8|11=L1|17=E3|19=E2|20=1|37=99|150=2|32=6|31=10|54=1|30003=Y|30006=888",
                "35=8|11=T2|37=99|39=J|150=J",
                "35=8|11=A1|17=E4|37=99|39=1|150=1|32=3|31=9.95|277=e|9483=889",
                "35=8|11=T1|17=E5|20=2|150=G|32=5|31=9|30006=888",
                "35=8|11=T1|17=E6|20=1|150=H|30006=888",
                "35=8|11=A1|37=99|39=X|150=X|9416=O");
    }

    private static List<Object> flex() {
        return List.of(
                option("A1")
                        .instruction(Instruction.OPEN_OUTCRY)
                        .instrument(OutcryFixtures.FLEX)
                        .priceType(PriceType.PERCENT_OF_UNDERLYING),
                "35=8|11=A1|37=99|39=0|150=0|9416=O|44=0|20031=10",
                "35=8|11=A1|37=99|39=Q|150=Q|9416=O",
                OutcryFixtures.trade("T1", 6),
                "35=8|11=T1|17=E1|37=99|39=2|150=2|151=0|32=6|31=0|20031=10|277=e|9483=888" + TIME,
                OutcryFixtures.flexPrice("P1"),
                "35=8|11=P1|150=U|31=4",
                "35=8|11=T1|17=E2|20=2|150=G|32=6|31=4|20031=10|30006=888",
                "35=8|11=Z|17=E3|150=2|32=6|31=0|54=1|55=2MSFT|200=202706|201=1|202=0|205=16|277=e|20030=105.5|20031=2");
    }
}
