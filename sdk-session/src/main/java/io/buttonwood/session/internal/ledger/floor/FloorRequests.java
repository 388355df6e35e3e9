package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.spi.Encoder;

/** Books the requests that are about an order's trades: floor trades, FLEX prices and allocations. */
public final class FloorRequests {
    private final FieldCodec codec;
    private final FloorTrade trade = new FloorTrade();
    private final FlexPrice flexPrice = new FlexPrice();
    private final Allocation allocation = new Allocation();

    public FloorRequests(FieldCodec codec) {
        this.codec = codec;
    }

    public void add(OrderBook book, FloorBook floor, SentRequest sent, long request) {
        switch (sent.type) {
            case FLOOR_TRADE -> {
                sent.readTerms(codec, trade);
                long order = book.orderOf(sent.target);
                floor.requests.addTrade(request, order, book.legOf(order, trade.legId()), trade.quantity());
            }
            case FLEX_PRICE -> {
                sent.readTerms(codec, flexPrice);
                floor.trades.addFlexPrice(book.orderOf(sent.target), flexPrice, request);
            }
            case ALLOCATION -> allocation(book, floor, sent, request);
            default -> {}
        }
    }

    private void allocation(OrderBook book, FloorBook floor, SentRequest sent, long request) {
        long named = book.requests.find(sent.target);
        if (book.requests.isHalfOfPair(named)) {
            floor.requests.addSecondHalf(request, named);
            return;
        }
        sent.readTerms(codec, allocation);
        long order = book.orderOf(sent.target);
        boolean paired = sent.identity == Encoder.Identity.PAIR;
        floor.trades.addAllocation(
                order,
                allocation,
                paired ? allocation.allocations().number(0, Field.QUANTITY) : allocation.quantity(),
                request);
        if (paired) {
            floor.requests.addFirstHalf(request, order, book.legOf(order, allocation.legId()), allocation.tradeId());
        }
    }
}
