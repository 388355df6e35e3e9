package io.buttonwood.api;

/**
 * Stops new orders and quotes, and cancels all that is open on every session, including those that log on later. It
 * stays on through a restart, until another with {@link #resume(boolean)}. {@link KillSwitchUpdated} tells how it goes.
 */
public final class KillSwitch extends Request {
    private static final FieldSet FIELDS = FieldSet.of(Field.RESUME, Field.TEXT);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public KillSwitch() {
        super(FIELDS);
    }

    /** Turns the switch off instead. What it has not cancelled by then stays open. */
    public KillSwitch resume(boolean resume) {
        fields().setNumber(Field.RESUME, resume ? 1 : 0);
        return this;
    }

    public boolean resume() {
        return fields().number(Field.RESUME) == 1;
    }

    /** Why, for the journal and the event. No venue gets it. What is not printable Latin-1 is escaped, and past 1,024 characters it is cut. */
    public KillSwitch text(CharSequence text) {
        fields().setText(Field.TEXT, text);
        return this;
    }

    @Override
    public KillSwitch clear() {
        fields().clear();
        return this;
    }
}
