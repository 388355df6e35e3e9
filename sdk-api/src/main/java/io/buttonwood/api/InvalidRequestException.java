package io.buttonwood.api;

/** A request broke a rule. Nothing was sent, and no sequence number or id was used. */
public final class InvalidRequestException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String venue;
    private final Field field;
    private final String value;
    private final String rule;

    /**
     * Makes the message {@code venue: field "value" rule}.
     *
     * @param value empty if the fault is that the field is missing
     * @param rule the rest of the sentence, such as "must be above zero"
     */
    public InvalidRequestException(String venue, Field field, String value, String rule) {
        super(venue + ": " + field.propertyName() + (value.isEmpty() ? "" : " " + Printable.quote(value)) + " " + rule);
        this.venue = venue;
        this.field = field;
        this.value = value;
        this.rule = rule;
    }

    /** The id of the dialect whose rule it is, or {@code router} if no session could be chosen. */
    public String venue() {
        return venue;
    }

    public Field field() {
        return field;
    }

    public String value() {
        return value;
    }

    public String rule() {
        return rule;
    }
}
