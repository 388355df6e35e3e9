package io.buttonwood.binary.utp;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.TimeInForce;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of RoutingInstruction, each with the instructions that mean it. */
enum Routing {
    NONE('\0'),
    NX('7', Instruction.AUTO_EXECUTE),
    DNS('D', Instruction.DO_NOT_ROUTE),
    SOC('S', Instruction.DO_NOT_ROUTE),
    ISO('I', Instruction.INTERMARKET_SWEEP),
    CO('C', Instruction.CLOSING_OFFSET),
    RPI('R', Instruction.RETAIL_PROVIDER),
    RTO('1', Instruction.RETAIL_ONLY),
    RTNR('2', Instruction.RETAIL, Instruction.DO_NOT_ROUTE),
    RTR('3', Instruction.RETAIL),
    ALO('A', Instruction.ADD_LIQUIDITY_ONLY),
    ISO_ALO('L', Instruction.INTERMARKET_SWEEP, Instruction.ADD_LIQUIDITY_ONLY);

    private static final Routing[] VALUES = values();

    final char code;
    private final long instructions;

    Routing(char code, Instruction... meaning) {
        this.code = code;
        this.instructions = Arrays.stream(meaning).mapToLong(Routing::bit).sum();
    }

    /** Returns the one value that says all of the order's instructions, or null. A trade-at sweep goes in ExecInst. */
    static @Nullable Routing of(NewOrder order) {
        long given = order.has(Field.INSTRUCTIONS)
                ? order.fields().number(Field.INSTRUCTIONS) & ~bit(Instruction.TRADE_AT_SWEEP)
                : 0;
        for (Routing routing : VALUES) {
            if (routing.instructions == given) {
                return routing == DNS && order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL ? SOC : routing;
            }
        }
        return null;
    }

    boolean isRetailTaker() {
        return this == RTO || this == RTNR || this == RTR;
    }

    private static long bit(Instruction instruction) {
        return 1L << instruction.ordinal();
    }
}
