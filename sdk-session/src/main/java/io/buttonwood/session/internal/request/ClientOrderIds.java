package io.buttonwood.session.internal.request;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Text;

/** Gives a request, its legs and the sides of a cross the ids that they lack, and refuses any that is used. */
final class ClientOrderIds {
    private final Ledger ledger;
    private final Text[] sideIds = {new Text(), new Text()};
    private final Text legId = new Text();
    private final Text none = new Text();

    ClientOrderIds(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Assigns the ids. A cross is changed, so it must be the engine's own copy. */
    void assign(OutboundRequest outbound, Basket basket) {
        SentRequest sent = outbound.record;
        sent.idCounter = outbound.session().state().idCounter();
        sent.id.clear();
        Request request = outbound.request();
        for (int side = 0; side < sideIds.length; side++) {
            sideIds[side].set(request instanceof Cross cross ? cross.sides().text(side, Field.CLIENT_ORDER_ID) : none);
        }
        if (sent.identity != Encoder.Identity.NONE) {
            checkOrGenerate(sent.id.set(request.clientOrderId()), outbound, basket);
        }
        for (int side = 0; request instanceof Cross cross && side < sideIds.length; side++) {
            checkOrGenerate(sideIds[side], outbound, basket);
            cross.sides().setText(side, Field.CLIENT_ORDER_ID, sideIds[side]);
        }
    }

    /** Generates the id for the second message of a pair. */
    void generate(OutboundRequest outbound) {
        checkOrGenerate(outbound.record.id.clear(), outbound, Basket.NONE);
    }

    void numberLegs(Rows legs) {
        for (int leg = 0; leg < legs.size(); leg++) {
            if (!legs.has(leg, Field.LEG_ID)) {
                legs.setText(leg, Field.LEG_ID, legId.clear().appendNumber(leg + 1L, 10, 0));
            }
        }
    }

    private void checkOrGenerate(Text id, OutboundRequest outbound, Basket basket) {
        if (!id.isEmpty()) {
            if (isUsed(id, outbound, basket)) {
                throw outbound.rules().broken(Field.CLIENT_ORDER_ID, id, "is already used");
            }
            return;
        }
        Encoder encoder = outbound.session().encoder();
        do {
            outbound.record.idCounter =
                    encoder.generateId(id.clear(), outbound.record.idCounter, outbound.time(), outbound.tradingDate());
        } while (isUsed(id, outbound, basket));
    }

    private boolean isUsed(Text id, OutboundRequest outbound, Basket basket) {
        return ledger.sessionOf(id) != null
                || basket.find(id) != null
                || clashes(id, outbound.record.id)
                || clashes(id, sideIds[0])
                || clashes(id, sideIds[1]);
    }

    private static boolean clashes(Text id, Text other) {
        return id != other && id.contentEquals(other);
    }
}
