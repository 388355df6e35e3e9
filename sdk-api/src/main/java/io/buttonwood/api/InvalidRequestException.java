package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** A request broke a rule. Nothing was sent, and no sequence number or id was used. */
public final class InvalidRequestException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String venue;
    private final @Nullable Field field;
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

    /** For a type of request that the venue does not have. */
    public InvalidRequestException(String venue, Request unsupported) {
        super(venue + ": " + unsupported.getClass().getSimpleName() + " is not supported");
        this.venue = venue;
        this.field = null;
        this.value = unsupported.getClass().getSimpleName();
        this.rule = "is not supported";
    }

    /** The id of the dialect whose rule it is, or {@code router} if no session could be chosen. */
    public String venue() {
        return venue;
    }

    /** Null if the fault is the type of the request. */
    public @Nullable Field field() {
        return field;
    }

    /** The value as text. Empty if the field is missing. */
    public String value() {
        return value;
    }

    /** The rest of the sentence, such as "must be above zero". */
    public String rule() {
        return rule;
    }
}
