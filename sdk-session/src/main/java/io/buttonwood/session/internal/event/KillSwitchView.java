package io.buttonwood.session.internal.event;

import io.buttonwood.api.KillSwitchUpdated;
import java.util.List;

/** The values of a {@link KillSwitchUpdated}. */
public final class KillSwitchView extends EventView<KillSwitchUpdated> implements KillSwitchUpdated {
    public State state = State.ENGAGED;
    public String text = "";
    public long openOrders;
    public long openQuotes;
    public List<String> clientOrderIds = List.of();
    public List<String> sessionsDown = List.of();

    @Override
    public State state() {
        return state;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public long openOrders() {
        return openOrders;
    }

    @Override
    public long openQuotes() {
        return openQuotes;
    }

    @Override
    public List<String> clientOrderIds() {
        return clientOrderIds;
    }

    @Override
    public List<String> sessionsDown() {
        return sessionsDown;
    }

    @Override
    void copyTo(EventView<?> blank) {
        KillSwitchView copy = (KillSwitchView) blank;
        copy.state = state;
        copy.text = text;
        copy.openOrders = openOrders;
        copy.openQuotes = openQuotes;
        copy.clientOrderIds = clientOrderIds;
        copy.sessionsDown = sessionsDown;
    }

    @Override
    void describe(PropertyMap properties) {
        properties
                .text("state", state)
                .text("text", text)
                .number("openOrders", openOrders)
                .number("openQuotes", openQuotes)
                .list("clientOrderIds", clientOrderIds)
                .list("sessionsDown", sessionsDown);
    }
}
