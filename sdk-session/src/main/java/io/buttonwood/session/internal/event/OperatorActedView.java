package io.buttonwood.session.internal.event;

import io.buttonwood.api.OperatorActed;

/** The values of an {@link OperatorActed}. */
public final class OperatorActedView extends EventView<OperatorActed> implements OperatorActed {
    public Action action = Action.LOG_OUT;
    public String detail = "";

    @Override
    public Action action() {
        return action;
    }

    @Override
    public String detail() {
        return detail;
    }

    @Override
    void copyTo(EventView<?> blank) {
        OperatorActedView copy = (OperatorActedView) blank;
        copy.action = action;
        copy.detail = detail;
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("action", action).text("detail", detail);
    }
}
