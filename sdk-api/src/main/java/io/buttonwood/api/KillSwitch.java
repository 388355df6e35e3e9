package io.buttonwood.api;

/**
 * Stops new orders and quotes, and cancels all that is open on every session, including those that log on later. The
 * switch stays on, even through a restart, until a request with {@link #resume(boolean)} turns it off.
 * {@link KillSwitchUpdated} events report its progress.
 */
public final class KillSwitch extends Request {
    private static final FieldSet FIELDS = FieldSet.of(Field.RESUME, Field.TEXT);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public KillSwitch() {
        super(FIELDS);
    }

    /** Sets whether this request turns the switch off. Whatever has not been cancelled by then stays open. */
    public KillSwitch resume(boolean resume) {
        fields().setNumber(Field.RESUME, resume ? 1 : 0);
        return this;
    }

    /** Returns whether this request turns the switch off. It is false unless set. */
    public boolean resume() {
        return fields().number(Field.RESUME) == 1;
    }

    /**
     * Sets the reason, which goes to the journal and the event but to no venue. Characters that are not printable
     * Latin-1 are escaped, and the text is cut at 1,024 characters.
     */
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
