package io.buttonwood.fix.pillar.internal;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Rules;
import java.util.Set;

/** The checks that both gateways have. They allocate only when they fail. */
public final class PillarRules {
    public static final int LONGEST_ID = 20;
    public static final int LONGEST_ACCOUNT = 16;
    public static final int LONGEST_SUB_ID = 4;
    public static final int LONGEST_MPID = 4;
    public static final int LONGEST_TEXT = 80;

    /** Finishes the sentence about text that fails {@link #isClean}. */
    public static final String CLEAN_TEXT = "must be ASCII, without , ; | @ < > & or a quotation mark";

    private static final String FORBIDDEN = ",;|@<>&'\"";
    private static final Instruction[] INSTRUCTIONS = Instruction.values();

    private final Rules rules;

    public PillarRules(Rules rules) {
        this.rules = rules;
    }

    /** Whether Pillar allows these characters in an id or in free text. */
    public static boolean isClean(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || FORBIDDEN.indexOf(c) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** The rule for an id or free text. Passes if it is absent. */
    public void text(Request request, Field field, int maxLength) {
        rules.maxLength(request, field, maxLength);
        rules.check(isClean(request.fields().text(field)), request, field, CLEAN_TEXT);
    }

    /** The rule for the request's own id. */
    public void id(Request request) {
        text(request, Field.CLIENT_ORDER_ID, LONGEST_ID);
    }

    /** Refuses any instruction outside the set. The rule finishes the sentence. */
    public void onlyInstructions(Request request, Set<Instruction> carried, String rule) {
        for (int i = 0; request.has(Field.INSTRUCTIONS) && i < INSTRUCTIONS.length; i++) {
            if (request.fields().includes(Field.INSTRUCTIONS, INSTRUCTIONS[i]) && !carried.contains(INSTRUCTIONS[i])) {
                throw rules.broken(Field.INSTRUCTIONS, INSTRUCTIONS[i].name(), rule);
            }
        }
    }
}
