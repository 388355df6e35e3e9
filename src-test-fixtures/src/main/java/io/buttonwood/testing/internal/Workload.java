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

    private final RunContext run;
    private final Oms oms;
    private final OmsStore store;
    private final RequestFactory requests;
    private final List<RequestKind> kinds = new ArrayList<>();
    private int ids = 1000;

    Workload(RunContext run, Oms oms, OmsStore store) {
        this.run = run;
        this.oms = oms;
        this.store = store;
        this.requests = new RequestFactory(run);
        for (RequestKind kind : RequestKind.values()) {
            if (kind.appliesTo(run.venueType)) {
                run.mayCount(kind.label());
                // Each seed leaves some kinds out, so that the others meet more often.
                kinds.addAll(Collections.nCopies(kind.weight < 4 && run.oneIn(3) ? 0 : kind.weight, kind));
            }
        }
    }

    void sendAny(boolean queued) {
        boolean resumes = oms.router().risk().isKilled() && run.oneIn(3);
        RequestKind kind = resumes ? RequestKind.RESUME : run.pick(kinds);
        Request request = make(kind);
        if (request != null) {
            send(kind, request, queued);
        }
    }

    @Nullable
    SendResult send(RequestKind kind, Request request, boolean queued) {
        List<TrackedRequest> parts = new ArrayList<>();
        if (request instanceof BulkQuote quote) {
            int id = FIRST_QUOTE_ID + ++ids;
            String bytes = new String(ByteBuffer.allocate(4).putInt(id).array(), ISO_8859_1);
            parts.add(new TrackedRequest(Integer.toString(id), quote.quoteId(id), bytes, run.now()));
        } else if (run.venueType != VenueType.QUOTES && !(request instanceof KillSwitch)) {
            request.fields().setText(Field.CLIENT_ORDER_ID, nextId());
            parts.add(track(request.clientOrderId(), request));
        }
        for (int side = 0; request instanceof Cross cross && side < 2; side++) {
            parts.add(track(cross.sides().text(side, Field.CLIENT_ORDER_ID), request));
        }
        SendResult result = oms.send(request, queued, parts);
        if (result == SendResult.SENT) {
            run.count(kind.label());
        }
        if (result == SendResult.SENT && kind == RequestKind.KILL_SWITCH) {
            store.onKillSwitch();
        }
        return result;
    }

    /** Makes a request of this kind. Returns null if there is no order, fill or notification for it to name. */
    private @Nullable Request make(RequestKind kind) {
        return switch (kind) {
            case NEW_ORDER -> requests.order();
            case CANCEL -> onOrder(order -> true, order -> new Cancel().originalClientOrderId(order.clientOrderId()));
            case REPLACE -> onOrder(order -> true, this::replace);
            case SPREAD ->
                run.venueType == VenueType.PILLAR_OPTIONS && run.oneIn(3)
                        ? requests.spread().instruction(Instruction.OPEN_OUTCRY)
                        : requests.spread();
            case CROSS -> requests.cross(nextId(), nextId());
            case ALLOCATION -> onFill(this::canBeAllocated, this::allocation);
            case MASS_CANCEL -> requests.massCancel();
            case FLOOR_ORDER -> requests.floorOrder();
            case FLOOR_TRADE -> onOrder(order -> order.floorStatus().isApproval(), this::floorTrade);
            case FLEX_PRICE ->
                onFill(
                        fill -> RequestFactory.FLEX.equals(fill.instrument()),
                        fill -> new FlexPrice().of(fill).price(Price.of("20")).referencePrice(Price.of("400")));
            case FLOOR_CROSS -> requests.floorCross("T" + ++ids);
            case AFFIRMATION ->
                store.notifications.isEmpty()
                        ? null
                        : new Affirmation()
                                .of(store.notifications.remove(0))
                                .capacity(Capacity.MARKET_MAKER)
                                .marketMakerId("M01")
                                .openClose(OpenClose.OPEN);
            case RISK_LIMIT -> requests.riskLimit();
            case BULK_QUOTE -> requests.quotes();
            case TAKEDOWN -> requests.takedown();
            case SELF_TRADE ->
                new SelfTradeConfigure()
                        .underlying(requests.underlying())
                        .selfTradePrevention(run.pick(List.of(
                                SelfTradePrevention.CANCEL_NEWEST,
                                SelfTradePrevention.CANCEL_OLDEST,
                                SelfTradePrevention.CANCEL_BOTH)));
            case SERIES_REQUEST -> run.oneIn(2) ? new SeriesRequest() : new SeriesRequest().seriesIndex(0);
            case KILL_SWITCH -> new KillSwitch();
            case RESUME -> new KillSwitch().resume(true);
        };
    }

    private @Nullable Request onOrder(Predicate<Order> fit, Function<Order, Request> request) {
        List<Order> open = oms.router().openOrders().stream().filter(fit).toList();
        // The latest is the likeliest to have a request in flight.
        return open.isEmpty() ? null : request.apply(run.oneIn(2) ? open.get(open.size() - 1) : run.pick(open));
    }

    private @Nullable Request onFill(Predicate<Fill> fit, Function<Fill, Request> request) {
        List<Fill> fills = store.fills.stream().filter(fit).toList();
        return fills.isEmpty() ? null : request.apply(run.pick(fills));
    }

    private Request replace(Order order) {
        CancelReplace replace = new CancelReplace().originalClientOrderId(order.clientOrderId());
        if (run.oneIn(2)) {
            replace.quantity(requests.quantity());
        } else if (order.instrument() == null) {
            replace.netPrice(requests.price());
        } else {
            replace.price(requests.price());
        }
        boolean hasFast = run.venueType == VenueType.CGW_OPTIONS || run.venueType == VenueType.GCCG;
        return hasFast && run.oneIn(4) ? replace.fast(true) : replace;
    }

    private Request floorTrade(Order order) {
        FloorTrade trade = new FloorTrade()
                .originalClientOrderId(order.clientOrderId())
                .quantity(100L * run.between(1, 3))
                .price(requests.price());
        return order.instrument() != null
                ? trade
                : trade.legId(Integer.toString(run.between(1, 2))).condition(FloorTrade.Condition.SPREAD_WITH_SPREAD);
    }

    private boolean canBeAllocated(Fill fill) {
        TrackedRequest source = store.requests.get(fill.order().clientOrderId().toString());
        return run.venueType == VenueType.PILLAR_OPTIONS
                ? fill.order().floorStatus() != FloorStatus.NONE
                : source != null && source.request instanceof Cross;
    }

    private Request allocation(Fill fill) {
        Allocation allocation = new Allocation().of(fill);
        if (run.venueType == VenueType.CGW_OPTIONS) {
            return allocation
                    .add(fill.lastQuantity(), Capacity.FIRM, OpenClose.OPEN)
                    .clearingFirm("0456");
        }
        allocation.add(50, Capacity.CUSTOMER, OpenClose.OPEN);
        return run.oneIn(2) ? allocation.add(50, Capacity.FIRM, OpenClose.OPEN) : allocation.addNamesLater(50);
    }

    private TrackedRequest track(CharSequence id, Request request) {
        return new TrackedRequest(
                id.toString(), request, run.venueType.isFix() ? "=" + id + '\u0001' : id.toString(), run.now());
    }

    private String nextId() {
        ids++;
        return run.venueType == VenueType.UTP
                ? "SIM " + ids + "/" + UTP_DATE.format(run.today())
                : DateTimeFormatter.BASIC_ISO_DATE.format(run.today()) + ids;
    }
}
