package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.spi.Encoder;

/** Books the requests that are about an order's trades: floor trades, FLEX prices and allocations. */
final class TradeRequests {
    private final FieldCodec codec;
    private final FloorTrade trade = new FloorTrade();
    private final FlexPrice flexPrice = new FlexPrice();
    private final Allocation allocation = new Allocation();
    private final NewOrder terms = new NewOrder();

    TradeRequests(FieldCodec codec) {
        this.codec = codec;
    }

    void add(Book book, SentRequest sent, long request) {
        switch (sent.type) {
            case FLOOR_TRADE -> {
                read(sent, trade);
                long order = book.orderOf(sent.target);
                book.tickets.addTrade(request, order, leg(book, order, trade.legId()), trade.quantity());
            }
            case FLEX_PRICE -> {
                read(sent, flexPrice);
                book.trades.addFlexPrice(book.orderOf(sent.target), flexPrice, request);
            }
            case ALLOCATION -> allocation(book, sent, request);
            default -> {}
        }
    }

    private void allocation(Book book, SentRequest sent, long request) {
        long named = book.requests.find(sent.target);
        if (book.tickets.isHalf(named)) {
            book.tickets.addSecondHalf(request, named);
            return;
        }
        read(sent, allocation);
        long order = book.orderOf(sent.target);
        boolean paired = sent.identity == Encoder.Identity.PAIR;
        book.trades.addAllocation(
                order,
                allocation,
                paired ? allocation.allocations().number(0, Field.QUANTITY) : allocation.quantity(),
                request);
        if (paired) {
            book.tickets.addFirstHalf(request, order, leg(book, order, allocation.legId()), allocation.tradeId());
        }
    }

    private int leg(Book book, long order, CharSequence legId) {
        return book.terms(book.confirmedTerms(order), terms).legs().indexOf(Field.LEG_ID, legId);
    }

    private void read(SentRequest sent, Request into) {
        codec.read(sent.terms.bytes(), sent.terms.offset(), sent.terms.length(), into.fields());
    }
}
