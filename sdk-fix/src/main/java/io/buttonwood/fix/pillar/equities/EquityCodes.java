package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.api.Instruction.ADD_LIQUIDITY_ONLY;
import static io.buttonwood.api.Instruction.AVOID_INDICATIONS;
import static io.buttonwood.api.Instruction.CANCEL_AT_PRICE_BAND;
import static io.buttonwood.api.Instruction.CANCEL_INSTEAD_OF_REPRICE;
import static io.buttonwood.api.Instruction.CLOSING_OFFSET;
import static io.buttonwood.api.Instruction.DIRECT_OFFERING;
import static io.buttonwood.api.Instruction.DISCRETIONARY_PEG;
import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.IMBALANCE_OFFSET;
import static io.buttonwood.api.Instruction.INSIDE_LIMIT;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;
import static io.buttonwood.api.Instruction.MIDPOINT_PING;
import static io.buttonwood.api.Instruction.PASSIVE_LIQUIDITY;
import static io.buttonwood.api.Instruction.REPRICE;
import static io.buttonwood.api.Instruction.RETAIL;
import static io.buttonwood.api.Instruction.RETAIL_ONLY;
import static io.buttonwood.api.Instruction.RETAIL_PROVIDER;
import static io.buttonwood.api.Instruction.RETAIL_SEEKING;
import static io.buttonwood.api.Instruction.ROUTE_IF_LOCKED;
import static io.buttonwood.api.Instruction.ROUTE_IMMEDIATE;
import static io.buttonwood.api.Instruction.ROUTE_TO_ATS;
import static io.buttonwood.api.Instruction.TAKE_IF_LOCKED;
import static io.buttonwood.api.Instruction.TRACKING;
import static io.buttonwood.api.Instruction.TRADE_AT_SWEEP;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.PrimaryRouting;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.codec.FixCodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The venue's values for a request's terms. The character 0 means that the field is left out. */
final class EquityCodes {
    static final char NON_ROUTABLE = 'N';

    private EquityCodes() {}

    /** Returns ExecInst (18). */
    static char execInst(NewOrder order) {
        Peg peg = order.peg();
        if (peg != null) {
            return switch (peg) {
                case MIDPOINT -> 'M';
                case PRIMARY -> 'R';
                case MARKET -> 'P';
                case LAST_SALE -> 'L';
            };
        } else if (order.has(TRADE_AT_SWEEP)) {
            return 'y';
        } else if (order.has(INTERMARKET_SWEEP)) {
            return 'f';
        } else if (order.has(TRACKING)) {
            return 'd';
        }
        return isHidden(order) ? 'N' : 0;
    }

    static boolean isHidden(NewOrder order) {
        return order.displayQuantity() == 0 || order.has(PASSIVE_LIQUIDITY) || order.has(RETAIL_PROVIDER);
    }

    /** Returns whether the order is a hidden primary peg. The other pegs are never shown anyway. */
    static boolean isDarkPrimaryPeg(NewOrder order) {
        return order.peg() == Peg.PRIMARY && isHidden(order) && !order.has(DISCRETIONARY_PEG);
    }

    /** Returns OrdType (40). A midpoint order is a limit order. */
    static char orderType(NewOrder order) {
        if (order.peg() != null && order.peg() != Peg.MIDPOINT) {
            return 'P';
        }
        return order.has(INSIDE_LIMIT) ? '7' : FixCodes.orderType(requireNonNull(order.orderType()), false);
    }

    /** Returns Side (54). A cross is coded by its sale. */
    static char side(NewOrder order) {
        Side side = requireNonNull(order.side());
        if (!order.has(Field.CROSS_TYPE)) {
            return FixCodes.side(side);
        }
        return side == Side.SELL_SHORT ? '9' : side == Side.SELL_SHORT_EXEMPT ? 'A' : '8';
    }

    /** Returns the side that tag 54 of a cross gives its seller, or null if it is no cross. */
    static @Nullable Side crossSale(char code) {
        return switch (code) {
            case '8' -> Side.SELL;
            case '9' -> Side.SELL_SHORT;
            case 'A' -> Side.SELL_SHORT_EXEMPT;
            default -> null;
        };
    }

    static boolean isShort(NewOrder order) {
        return order.side() == Side.SELL_SHORT || order.side() == Side.SELL_SHORT_EXEMPT;
    }

    /** Returns the time in force for tag 59. An algorithm's order is for the day, whatever its end time. */
    static TimeInForce timeInForce(NewOrder order) {
        if (order.has(CLOSING_OFFSET)) {
            return TimeInForce.AT_THE_CLOSE;
        } else if (order.primaryRouting() == PrimaryRouting.ON_OPEN) {
            return TimeInForce.AT_THE_OPENING;
        } else if (order.has(Field.CROSS_TYPE) && !order.has(Field.TIME_IN_FORCE)) {
            return TimeInForce.IMMEDIATE_OR_CANCEL;
        }
        return order.timeInForce() == TimeInForce.GOOD_TILL_DATE ? TimeInForce.DAY : order.timeInForce();
    }

    /** Returns TradingSessionID (336), or 0 for the early and late sessions without the core. */
    static char tradingSession(NewOrder order) {
        boolean early = order.worksIn(TradingSession.EARLY);
        boolean late = order.worksIn(TradingSession.LATE);
        if (order.worksIn(TradingSession.CORE)) {
            return early ? (late ? '6' : '4') : (late ? '5' : '2');
        }
        return early ? (late ? 0 : '1') : '3';
    }

    /** Returns OrderCapacity (528). */
    static char capacity(@Nullable Capacity capacity) {
        if (capacity == null) {
            return 0;
        }
        return switch (capacity) {
            case AGENCY -> 'A';
            case PRINCIPAL -> 'P';
            case RISKLESS_PRINCIPAL -> 'R';
            case ERROR_ACCOUNT -> 'Q';
            default -> 0;
        };
    }

    /** Returns RoutingInst (9303). An order for an auction stays at the listing market. */
    static char routing(NewOrder order, EquitiesSettings settings) {
        PrimaryRouting primary = order.primaryRouting();
        if (primary != null) {
            return switch (primary) {
                case ON_OPEN -> 'D';
                case ALWAYS -> order.has(DO_NOT_ROUTE) || order.timeInForce() == TimeInForce.AT_THE_CLOSE ? 'D' : 'S';
                case EARLY -> '1';
                case LATE -> '2';
                case EARLY_AND_LATE -> '3';
                case AFTER_SWEEP -> 0;
            };
        } else if (settings.market().isForAlgorithm(order)) {
            return 'E';
        } else if (order.has(ROUTE_TO_ATS)) {
            return 'A';
        } else if (order.has(Field.MIN_TRIGGER_QUANTITY)) {
            return '8';
        } else if (order.has(ROUTE_IMMEDIATE)) {
            return 'R';
        }
        boolean stays = order.has(DO_NOT_ROUTE) || order.has(REPRICE);
        return stays || (settings.impliedRouting() && neverRoutes(order)) ? NON_ROUTABLE : 0;
    }

    private static boolean neverRoutes(NewOrder order) {
        return order.has(ADD_LIQUIDITY_ONLY) || (execInst(order) != 0 && !order.has(ROUTE_IF_LOCKED));
    }

    /**
     * Returns OffsetPrice (9403), which has no sign. A market peg's offset is away from the market, and a retail
     * provider's is towards it.
     */
    static long offset(NewOrder order) {
        boolean carried = order.has(Field.PEG_OFFSET) && (order.peg() == Peg.MARKET || order.has(RETAIL_PROVIDER));
        return carried ? Math.abs(order.pegOffset()) : Price.NONE;
    }

    /** Returns ExtendedExecInst (9416). */
    static char extendedExecInst(NewOrder order) {
        for (int i = 0; order.has(Field.INSTRUCTIONS) && i < Extended.ALL.size(); i++) {
            if (order.has(Extended.ALL.get(i).instruction())) {
                return Extended.ALL.get(i).code();
            }
        }
        return isDarkPrimaryPeg(order) ? 'D' : 0;
    }

    /** An instruction that is a value of tag 9416. */
    record Extended(Instruction instruction, char code) {
        static final List<Extended> ALL = List.of(
                new Extended(ADD_LIQUIDITY_ONLY, 'A'),
                new Extended(AVOID_INDICATIONS, '2'),
                new Extended(RETAIL_ONLY, '4'),
                new Extended(RETAIL, '5'),
                new Extended(RETAIL_PROVIDER, '7'),
                new Extended(CLOSING_OFFSET, '8'),
                new Extended(IMBALANCE_OFFSET, '8'),
                new Extended(DISCRETIONARY_PEG, '9'),
                new Extended(DIRECT_OFFERING, 'I'));
    }

    /** Returns ProactiveIfLocked (20002). */
    static char ifLocked(NewOrder order) {
        return order.has(ROUTE_IF_LOCKED) ? '1' : order.has(TAKE_IF_LOCKED) ? '2' : 0;
    }

    /** Returns CancelInsteadOfReprice (20003). */
    static char insteadOfReprice(NewOrder order) {
        return order.has(CANCEL_INSTEAD_OF_REPRICE) ? '3' : order.has(CANCEL_AT_PRICE_BAND) ? '1' : 0;
    }

    /** Returns RoutingStrategy (20052). */
    static char routingStrategy(NewOrder order) {
        if (order.has(RETAIL_SEEKING)) {
            return order.has(MIDPOINT_PING) ? '3' : '2';
        }
        return order.has(MIDPOINT_PING) ? '1' : 0;
    }

    /** Returns OrderID (37) of a bulk cancel, or 0 if the venue has no such code. */
    static int bulkCancel(MassCancel mass) {
        MassCancel.Selection selection = mass.selection();
        if (mass.scope() == MassCancel.Scope.SESSION) {
            return mass.action() != MassCancel.Action.CANCEL
                    ? 0
                    : switch (selection) {
                        case ALL_BUT_AUCTION -> 1;
                        case ALL -> 2;
                        case ALL_BUT_CLOSING -> 3;
                        default -> 0;
                    };
        }
        return switch (mass.action()) {
            case CANCEL ->
                switch (selection) {
                    case ALL_BUT_CLOSING -> 4;
                    case ALL_BUT_AUCTION -> 5;
                    case AUCTION -> 7;
                    case DAY -> 8;
                    case DIRECTED -> 12;
                    default -> 0;
                };
            case CANCEL_AND_BLOCK -> selection == MassCancel.Selection.ALL_BUT_AUCTION ? 9 : 0;
            case BLOCK -> selection == MassCancel.Selection.ALL ? 10 : 0;
            case UNBLOCK -> selection == MassCancel.Selection.ALL ? 11 : 0;
        };
    }
}
