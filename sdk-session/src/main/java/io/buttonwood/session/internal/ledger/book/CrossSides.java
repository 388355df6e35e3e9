package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.api.Cross;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import org.agrona.ExpandableArrayBuffer;

/** Books a cross as two orders. They went in one message, so they are resent or withheld together. */
public final class CrossSides {
    private final FieldCodec codec;
    private final Cross cross = new Cross();
    private final NewOrder side = new NewOrder();
    private final ExpandableArrayBuffer encoded = new ExpandableArrayBuffer();
    private final Frame terms = new Frame();
    private final Frame nothing = new Frame();
    private final Text id = new Text();

    public CrossSides(FieldCodec codec) {
        this.codec = codec;
    }

    /** Adds both sides, and returns the first side's request. That leads to the second's. */
    public long add(OrderBook book, SentRequest sent) {
        sent.readTerms(codec, cross);
        long first = addSide(book, 0, sent.unitValue);
        book.requests.setNextInMessage(first, addSide(book, 1, sent.unitValue));
        long whole = book.requests.add(RequestType.CROSS, sent.id, nothing);
        book.requests.setNextInMessage(whole, first);
        if (sent.identity == Encoder.Identity.ORDER_KEEPS_ID) {
            book.requests.inheritId(first, whole);
            book.requests.inheritId(book.requests.nextInMessage(first), whole);
        }
        return first;
    }

    private long addSide(OrderBook book, int index, long unitValue) {
        int length = FieldCodec.write(cross.terms(index, side).fields(), FieldCodec.ROUTING, encoded, 0);
        return book.addOrder(id.set(side.clientOrderId()), terms.wrap(encoded.byteArray(), 0, length), unitValue);
    }
}
