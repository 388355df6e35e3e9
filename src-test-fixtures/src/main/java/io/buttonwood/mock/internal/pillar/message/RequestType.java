package io.buttonwood.mock.internal.pillar.message;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import org.jspecify.annotations.Nullable;

/** The kinds of request, each with its table of tags. One MsgType (35) may cover several kinds. */
public enum RequestType {
    EQUITY_ORDER(Layouts.EQUITY + "63"),
    EQUITY_REPLACE(Layouts.EQUITY + "41!"),
    EQUITY_CANCEL("11! 37 41 54 55 60 65 20011"),
    ORDER(Layouts.SINGLE + "77! 20041"),
    CLEAR_THE_BOOK(Layouts.SINGLE + "77! 20041 37"),
    REPLACE(Layouts.SINGLE + "77 41!"),
    COMPLEX_ORDER(Layouts.COMPLEX + "20041"),
    COMPLEX_REPLACE(Layouts.COMPLEX + "41!"),
    CROSS(Layouts.CROSS + Layouts.SERIES + "552![54! 77! " + Layouts.CROSS_SIDE + "]"),
    COMPLEX_CROSS(Layouts.CROSS + "552![" + Layouts.CROSS_SIDE + "555![" + Layouts.LEG + "]]"),
    CANCEL("11! 41! 54 55 60"),
    BULK_CANCEL("11! 37! 54 55 60 65 20025 20026 20027!"),
    OUTCRY_ORDER(Layouts.OUTCRY_SINGLE),
    OUTCRY_REPLACE(Layouts.OUTCRY_SINGLE + "41!"),
    OUTCRY_COMPLEX_ORDER(Layouts.OUTCRY_COMPLEX),
    OUTCRY_COMPLEX_REPLACE(Layouts.OUTCRY_COMPLEX + "41!"),
    TRADE(Layouts.FLOOR_REQUEST + "31! 32! 54! 202! 277! 20030 20031"),
    FLEX_PRICE(Layouts.FLOOR_REQUEST + "31 202 20045! 30002"),
    ALLOCATION(Layouts.FLOOR_REQUEST + "1 32! 54! 77 202! 204 439 440 526 7929 9483! 20022 20023 20024 30002!");

    /** The runs of tags that several tables share. */
    private static final class Layouts {
        static final String EQUITY = "1 11! 18 38! 40! 44 54! 55! 58 59! 60 65 109 110 111 114 126 168 386![336!] 528!"
                + " 849 5700 7928 9202 9303 9403 9416 9448 9451 9453 9478 20001 20002 20003 20011 20012 20013 20046"
                + " 20047 20048 20049 20050 20051 20052 ";
        static final String SERIES = "55! 200! 201! 202! 205! ";
        static final String OPTION = "1 11! 38! 40! 59! 60 167! 204! 386![336!] 439 440 526 7928 9416 9448 ";
        static final String LEG = "600! 564! 608! 611! 612! 623! 624! 654! ";
        static final String SINGLE = OPTION + SERIES + "18 44 54! 99 110 111 9303 9449 20001 20002 20003 20013 ";
        static final String COMPLEX = OPTION + "44! 555![" + LEG + "] 9303 9449 20003 20013 ";
        static final String CROSS = "38! 59! 60 167! 386![336!] 548! 9202! 9448 ";
        static final String CROSS_SIDE = "11! 1 40! 44 203! 204! 439 440 526 9449 20014 20015 ";
        static final String OUTCRY = OPTION + "44 58 9202 20032 20035 20037 20038 20039 20040 ";
        static final String OUTCRY_SINGLE = OUTCRY + SERIES + "54! 77! 20030 20031 ";
        static final String OUTCRY_COMPLEX = OUTCRY + "555![" + LEG + "20030 20031] ";
        static final String FLOOR_REQUEST = "11! 37! 39! 41! 55! 150! 200! 201! 205! 9448! ";
    }

    private final String layout;

    RequestType(String layout) {
        this.layout = layout;
    }

    /** Returns the kind of a request, or null if the gateway takes no such message. */
    public static @Nullable RequestType of(FixMessage message, boolean options) {
        if (!options) {
            return switch (message.type()) {
                case MsgType.NEW_ORDER -> EQUITY_ORDER;
                case MsgType.REPLACE -> EQUITY_REPLACE;
                case MsgType.CANCEL -> EQUITY_CANCEL;
                default -> null;
            };
        }
        boolean outcry = PillarFields.isOutcry(message);
        RequestType electronic = message.is(Tag.EXTENDED_EXEC_INST, "B") ? CLEAR_THE_BOOK : ORDER;
        return switch (message.type()) {
            case MsgType.NEW_ORDER -> outcry ? OUTCRY_ORDER : electronic;
            case MsgType.REPLACE -> outcry ? OUTCRY_REPLACE : REPLACE;
            case MsgType.CANCEL -> message.has(Tag.ORDER_ID) ? BULK_CANCEL : CANCEL;
            case "AB" -> outcry ? OUTCRY_COMPLEX_ORDER : COMPLEX_ORDER;
            case "AC" -> outcry ? OUTCRY_COMPLEX_REPLACE : COMPLEX_REPLACE;
            case "s" -> CROSS;
            case "As" -> COMPLEX_CROSS;
            case MsgType.EXECUTION_REPORT ->
                switch (message.text(Tag.EXEC_TYPE)) {
                    case "T" -> TRADE;
                    case "U" -> FLEX_PRICE;
                    case "K" -> ALLOCATION;
                    default -> null;
                };
            default -> null;
        };
    }

    public String layout() {
        return layout;
    }
}
