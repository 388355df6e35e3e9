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
     * Creates the exception for a field that breaks a rule, with the message {@code venue: field "value" rule}.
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

    /** Creates the exception for a type of request that the venue does not have. */
    public InvalidRequestException(String venue, Request unsupported) {
        super(venue + ": " + unsupported.getClass().getSimpleName() + " is not supported");
        this.venue = venue;
        this.field = null;
        this.value = unsupported.getClass().getSimpleName();
        this.rule = "is not supported";
    }

    /** Returns the id of the dialect whose rule it is, or {@code router} if no session could be chosen. */
    public String venue() {
        return venue;
    }

    /** Returns the field that breaks the rule, or null if the venue does not have this type of request. */
    public @Nullable Field field() {
        return field;
    }

    /** Returns the value that breaks the rule, as text, or empty if the field is missing. */
    public String value() {
        return value;
    }

    /** Returns the rule as the end of a sentence, such as "must be above zero". */
    public String rule() {
        return rule;
    }
}
