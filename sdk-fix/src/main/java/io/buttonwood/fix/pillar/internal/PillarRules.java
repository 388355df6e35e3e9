package io.buttonwood.fix.pillar.internal;

import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.GatewayRules;
import io.buttonwood.session.spi.Rules;

/** The checks that both gateways have. They allocate only when they fail. */
public final class PillarRules extends GatewayRules {
    public static final int LONGEST_ID = 20;
    public static final int LONGEST_ACCOUNT = 16;
    public static final int LONGEST_SUB_ID = 4;
    public static final int LONGEST_MPID = 4;
    public static final int LONGEST_TEXT = 80;

    public PillarRules(Rules rules) {
        super(rules, AllowedText.PILLAR);
    }

    /** Applies the rule for the request's own id. */
    public void id(Request request) {
        text(request, Field.CLIENT_ORDER_ID, LONGEST_ID);
    }
}
