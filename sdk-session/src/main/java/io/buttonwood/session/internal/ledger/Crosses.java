package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Cross;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import org.agrona.ExpandableArrayBuffer;

/** Books a cross as two orders, which share one sequence number and so one fate until they are answered. */
final class Crosses {
    private final FieldCodec codec;
    private final Cross cross = new Cross();
    private final NewOrder side = new NewOrder();
    private final ExpandableArrayBuffer encoded = new ExpandableArrayBuffer();
    private final Frame terms = new Frame();
    private final Frame nothing = new Frame();
    private final Text id = new Text();

    Crosses(FieldCodec codec) {
        this.codec = codec;
    }

    /** Returns the first side's request, whose partner is the second's. The cross's own id has the first as partner. */
    long add(Book book, SentRequest sent) {
        codec.read(sent.terms.bytes(), sent.terms.offset(), sent.terms.length(), cross.fields());
        long first = addSide(book, 0, sent.unitValue);
        book.requests.setPartner(first, addSide(book, 1, sent.unitValue));
        long whole = book.requests.add(RequestType.CROSS, sent.id, nothing);
        book.requests.setPartner(whole, first);
        if (sent.identity == Encoder.Identity.ORDER_KEEPS_ID) {
            book.requests.keepName(first, whole);
            book.requests.keepName(book.requests.partner(first), whole);
        }
        return first;
    }

    private long addSide(Book book, int index, long unitValue) {
        int length = FieldCodec.write(cross.terms(index, side).fields(), FieldCodec.ROUTING, encoded, 0);
        return book.addOrder(id.set(side.clientOrderId()), terms.wrap(encoded.byteArray(), 0, length), unitValue);
    }
}
