package io.buttonwood.fix.internal;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Rules;
import java.util.Set;

/** The checks that all of NYSE's FIX gateways have. They allocate only when they fail. */
public abstract class GatewayRules {
    public static final long CENT = Price.ONE / 100;

    private static final Instruction[] INSTRUCTIONS = Instruction.values();

    protected final Rules rules;
    private final AllowedText allowed;

    protected GatewayRules(Rules rules, AllowedText allowed) {
        this.rules = rules;
        this.allowed = allowed;
    }

    /** Checks the length and characters of an id or of free text. It passes if the field is absent. */
    public final void text(Request request, Field field, int longest) {
        String fault = allowed.fault(request.fields().text(field), longest);
        if (fault != null) {
            throw rules.broken(request, field, fault);
        }
    }

    /** Checks the length and characters of text in one row of a repeating group. */
    public final void text(Request request, Field group, int row, Field field, int longest) {
        String fault = allowed.fault(request.fields().rows(group).text(row, field), longest);
        if (fault != null) {
            throw rules.broken(request, group, row, field, fault);
        }
    }

    /** Refuses any instruction outside the set. The rule finishes the error's sentence. */
    public final void onlyInstructions(Request request, Set<Instruction> carried, String rule) {
        for (int i = 0; request.has(Field.INSTRUCTIONS) && i < INSTRUCTIONS.length; i++) {
            if (request.fields().includes(Field.INSTRUCTIONS, INSTRUCTIONS[i]) && !carried.contains(INSTRUCTIONS[i])) {
                throw rules.broken(Field.INSTRUCTIONS, INSTRUCTIONS[i].name(), rule);
            }
        }
    }

    /** Refuses a value in any column outside the set, in one row of a repeating group. */
    public final void onlyColumns(Request request, Field group, int row, FieldSet carried) {
        Rows rows = request.fields().rows(group);
        for (int i = 0; i < group.columns().size(); i++) {
            Field column = group.columns().get(i);
            rules.check(
                    carried.contains(column) || !rows.has(row, column),
                    request,
                    group,
                    row,
                    column,
                    "is not supported");
        }
    }

    /** Refuses a side of a cross that differs from the first in this column, where the venue has one value for both. */
    public final void sameAsFirstSide(Cross cross, int row, Field column) {
        Rows sides = cross.sides();
        boolean same = column.kind() == Field.Kind.TEXT
                ? CharSequence.compare(sides.text(row, column), sides.text(0, column)) == 0
                : sides.number(row, column) == sides.number(0, column);
        rules.check(same, cross, Field.SIDES, row, column, "must be the first side's");
    }

    /** Refuses any instrument but a stock. */
    public final void stock(Request request) {
        boolean stock = request.fields().instrument() instanceof Equity;
        rules.check(stock, request, Field.INSTRUMENT, "is not supported: only stocks are");
    }

    /** Refuses an order that would end before it starts. */
    public final void startBeforeExpiry(NewOrder order) {
        boolean inOrder = !order.has(Field.EXPIRE_TIME) || order.effectiveTime() < order.expireTime();
        rules.check(inOrder, order, Field.EFFECTIVE_TIME, "must be before the expireTime");
    }

    /** Refuses a mass cancel that names a kind of short sale as its side. */
    public final void buyOrSell(MassCancel mass, String rule) {
        rules.check(mass.side() == null || mass.side() == Side.BUY || mass.side() == Side.SELL, mass, Field.SIDE, rule);
    }
}
