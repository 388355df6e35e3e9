package io.buttonwood.session.internal.event;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.JournalSpaceChanged;

/** The values of a {@link JournalSpaceChanged}. */
public final class JournalSpaceView extends EventView<JournalSpaceChanged> implements JournalSpaceChanged {
    public JournalSpace space = JournalSpace.ENOUGH;

    @Override
    public JournalSpace space() {
        return space;
    }

    @Override
    void copyTo(EventView<?> blank) {
        ((JournalSpaceView) blank).space = space;
    }

    @Override
    void describe(PropertyMap properties) {
        properties.text("space", space);
    }
}
