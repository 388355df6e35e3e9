package io.buttonwood.testing.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Order;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.SeriesRequest;
import java.nio.ByteBuffer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses the OMS's requests, from what its router shows. */
final class Workload {
    private static final DateTimeFormatter UTP_DATE = DateTimeFormatter.ofPattern("MMdduuuu", Locale.ROOT);

    /** Its bytes are in no other field, so that the wire can be searched for a quote. */
    private static final int FIRST_QUOTE_ID = 0x5A5B0000;

    private final World world;
    private final Oms oms;
    private final Books books;
    private final Terms terms;
    private final List<Kind> kinds = new ArrayList<>();
    private int ids = 1000;

    Workload(World world, Oms oms, Books books) {
        this.world = world;
        this.oms = oms;
        this.books = books;
        this.terms = new Terms(world);
        for (Kind kind : Kind.values()) {
            if (kind.appliesTo(world.product)) {
                world.mayCount(kind.label());
                // Each seed leaves some kinds out, so that the others meet more often.
                kinds.addAll(Collections.nCopies(kind.weight < 4 && world.oneIn(3) ? 0 : kind.weight, kind));
            }
        }
    }

    void sendAny(boolean queued) {
        boolean resumes = oms.router().risk().isKilled() && world.oneIn(3);
        Kind kind = resumes ? Kind.RESUME : world.pick(kinds);
        Request request = make(kind);
        if (request != null) {
            send(kind, request, queued);
        }
    }

    @Nullable
    SendResult send(Kind kind, Request request, boolean queued) {
        List<Intent> intents = new ArrayList<>();
        if (request instanceof BulkQuote quote) {
            int id = FIRST_QUOTE_ID + ++ids;
            String bytes = new String(ByteBuffer.allocate(4).putInt(id).array(), ISO_8859_1);
            intents.add(new Intent(Integer.toString(id), quote.quoteId(id), bytes, world.now()));
        } else if (world.product != Product.QUOTES && !(request instanceof KillSwitch)) {
            request.fields().setText(Field.CLIENT_ORDER_ID, nextId());
            intents.add(intent(request.clientOrderId(), request));
        }
        for (int side = 0; request instanceof Cross cross && side < 2; side++) {
            intents.add(intent(cross.sides().text(side, Field.CLIENT_ORDER_ID), request));
        }
        SendResult result = oms.send(request, queued, intents);
        if (result == SendResult.SENT) {
            world.count(kind.label());
        }
        if (result == SendResult.SENT && kind == Kind.KILL_SWITCH) {
            books.killed();
        }
        return result;
    }

    /** Null if there is nothing for it to name. */
    private @Nullable Request make(Kind kind) {
        return switch (kind) {
            case NEW_ORDER -> terms.order();
            case CANCEL -> onOrder(order -> true, order -> new Cancel().originalClientOrderId(order.clientOrderId()));
            case REPLACE -> onOrder(order -> true, this::replace);
            case SPREAD ->
                world.product == Product.PILLAR_OPTIONS && world.oneIn(3)
                        ? terms.spread().instruction(Instruction.OPEN_OUTCRY)
                        : terms.spread();
            case CROSS -> terms.cross(nextId(), nextId());
            case ALLOCATION -> onFill(this::canBeAllocated, this::allocation);
            case MASS_CANCEL -> terms.massCancel();
            case FLOOR_ORDER -> terms.floorOrder();
            case FLOOR_TRADE -> onOrder(order -> order.floorStatus().isApproval(), this::floorTrade);
            case FLEX_PRICE ->
                onFill(
                        fill -> Terms.FLEX.equals(fill.instrument()),
                        fill -> new FlexPrice().of(fill).price(Price.of("20")).referencePrice(Price.of("400")));
            case FLOOR_CROSS -> terms.floorCross("T" + ++ids);
            case AFFIRMATION ->
                books.notifications.isEmpty()
                        ? null
                        : new Affirmation()
                                .of(books.notifications.remove(0))
                                .capacity(Capacity.MARKET_MAKER)
                                .marketMakerId("M01")
                                .openClose(OpenClose.OPEN);
            case RISK_LIMIT -> terms.riskLimit();
            case BULK_QUOTE -> terms.quotes();
            case TAKEDOWN -> terms.takedown();
            case SELF_TRADE ->
                new SelfTradeConfigure()
                        .underlying(terms.underlying())
                        .selfTradePrevention(world.pick(List.of(
                                SelfTradePrevention.CANCEL_NEWEST,
                                SelfTradePrevention.CANCEL_OLDEST,
                                SelfTradePrevention.CANCEL_BOTH)));
            case SERIES_REQUEST -> world.oneIn(2) ? new SeriesRequest() : new SeriesRequest().seriesIndex(0);
            case KILL_SWITCH -> new KillSwitch();
            case RESUME -> new KillSwitch().resume(true);
        };
    }

    private @Nullable Request onOrder(Predicate<Order> fit, Function<Order, Request> request) {
        List<Order> open = oms.router().openOrders().stream().filter(fit).toList();
        // The latest is the likeliest to have a request in flight.
        return open.isEmpty() ? null : request.apply(world.oneIn(2) ? open.get(open.size() - 1) : world.pick(open));
    }

    private @Nullable Request onFill(Predicate<Fill> fit, Function<Fill, Request> request) {
        List<Fill> fills = books.fills.stream().filter(fit).toList();
        return fills.isEmpty() ? null : request.apply(world.pick(fills));
    }

    private Request replace(Order order) {
        CancelReplace replace = new CancelReplace().originalClientOrderId(order.clientOrderId());
        if (world.oneIn(2)) {
            replace.quantity(terms.quantity());
        } else if (order.instrument() == null) {
            replace.netPrice(terms.price());
        } else {
            replace.price(terms.price());
        }
        boolean hasFast = world.product == Product.CGW_OPTIONS || world.product == Product.GCCG;
        return hasFast && world.oneIn(4) ? replace.fast(true) : replace;
    }

    private Request floorTrade(Order order) {
        FloorTrade trade = new FloorTrade()
                .originalClientOrderId(order.clientOrderId())
                .quantity(100L * world.between(1, 3))
                .price(terms.price());
        return order.instrument() != null
                ? trade
                : trade.legId(Integer.toString(world.between(1, 2))).condition(FloorTrade.Condition.SPREAD_WITH_SPREAD);
    }

    private boolean canBeAllocated(Fill fill) {
        Intent maker = books.intents.get(fill.order().clientOrderId().toString());
        return world.product == Product.PILLAR_OPTIONS
                ? fill.order().floorStatus() != FloorStatus.NONE
                : maker != null && maker.request instanceof Cross;
    }

    private Request allocation(Fill fill) {
        Allocation allocation = new Allocation().of(fill);
        if (world.product == Product.CGW_OPTIONS) {
            return allocation
                    .add(fill.lastQuantity(), Capacity.FIRM, OpenClose.OPEN)
                    .clearingFirm("0456");
        }
        allocation.add(50, Capacity.CUSTOMER, OpenClose.OPEN);
        return world.oneIn(2) ? allocation.add(50, Capacity.FIRM, OpenClose.OPEN) : allocation.addNamesLater(50);
    }

    private Intent intent(CharSequence id, Request request) {
        return new Intent(
                id.toString(), request, world.product.isFix() ? "=" + id + '\u0001' : id.toString(), world.now());
    }

    private String nextId() {
        ids++;
        return world.product == Product.UTP
                ? "SIM " + ids + "/" + UTP_DATE.format(world.today())
                : DateTimeFormatter.BASIC_ISO_DATE.format(world.today()) + ids;
    }
}
