package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Text;
import java.util.Map;

/** Gives a request, its legs and the sides of a cross the ids that they lack, and refuses any that is used. */
final class DraftIds {
    private final Ledger ledger;
    private final Text[] sideIds = {new Text(), new Text()};
    private final Text legId = new Text();
    private final Text none = new Text();

    DraftIds(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The request must be the engine's own copy if it is a cross. */
    void assign(Draft draft, Map<String, ?> basket) {
        SentRequest sent = draft.sent;
        sent.idCounter = draft.route.session().state().idCounter();
        sent.id.clear();
        Request request = draft.request();
        for (int side = 0; side < sideIds.length; side++) {
            sideIds[side].set(request instanceof Cross cross ? cross.sides().text(side, Field.CLIENT_ORDER_ID) : none);
        }
        if (sent.identity != Encoder.Identity.NONE) {
            settle(sent.id.set(request.clientOrderId()), draft, basket);
        }
        for (int side = 0; request instanceof Cross cross && side < sideIds.length; side++) {
            settle(sideIds[side], draft, basket);
            cross.sides().setText(side, Field.CLIENT_ORDER_ID, sideIds[side]);
        }
    }

    /** For the second message of a pair. */
    void generate(Draft draft) {
        settle(draft.sent.id.clear(), draft, Map.of());
    }

    void numberLegs(Rows legs) {
        for (int leg = 0; leg < legs.size(); leg++) {
            if (!legs.has(leg, Field.LEG_ID)) {
                legs.setText(leg, Field.LEG_ID, legId.clear().appendNumber(leg + 1L, 10, 0));
            }
        }
    }

    private void settle(Text id, Draft draft, Map<String, ?> basket) {
        if (!id.isEmpty()) {
            if (isUsed(id, draft, basket)) {
                throw draft.route.rules().broken(Field.CLIENT_ORDER_ID, id, "is already used");
            }
            return;
        }
        Encoder encoder = draft.route.session().encoder();
        do {
            draft.sent.idCounter =
                    encoder.generateId(id.clear(), draft.sent.idCounter, draft.time(), draft.tradingDate());
        } while (isUsed(id, draft, basket));
    }

    private boolean isUsed(Text id, Draft draft, Map<String, ?> basket) {
        return ledger.sessionOf(id) != null
                || (!basket.isEmpty() && basket.containsKey(id.toString()))
                || clashes(id, draft.sent.id)
                || clashes(id, sideIds[0])
                || clashes(id, sideIds[1]);
    }

    private static boolean clashes(Text id, Text other) {
        return id != other && id.contentEquals(other);
    }
}
