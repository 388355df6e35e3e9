package io.buttonwood.mock.internal.arca.options;

import io.buttonwood.mock.internal.arca.ArcaSessionRules;
import io.buttonwood.mock.internal.fix.Dictionary;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;

/** The messages that a client may send to CGW for options, and what their tags may hold. */
final class OptionDictionary {
    static final String COMPLEX_ORDER = "AB";
    static final String COMPLEX_REPLACE = "AC";
    static final String CROSS = "s";
    static final String COMPLEX_CROSS = "As";
    static final String ALLOCATION = "J";
    static final String RISK_CONFIGURE = "UCS";
    static final String RISK_MASS_CANCEL = "UCA";

    private static final String SERIES = " 55! 167! 200! 201! 202! 205! ";
    private static final String LEGS = " 555![600! 564 608 609 610 611 612 614 623 624 654] ";
    private static final String CROSS_HEAD = " 38! 59! 60! 167! 548! 9202! ";
    private static final String SIDE = " 11! 1 40 44 50 54 77 203 204 439 440 448 526 ";

    private OptionDictionary() {}

    static Dictionary create() {
        return ArcaSessionRules.dictionary()
                .message(MsgType.NEW_ORDER, "11! 38! 40! 54! 77! 204! 386[336]" + SERIES)
                .message(MsgType.CANCEL, "11!")
                .message(MsgType.REPLACE, "11! 38! 41! 386[336]")
                .message(MsgType.EXECUTION_REPORT, "11! 40! 54!" + SERIES)
                .message(COMPLEX_ORDER, "11! 38! 40! 167! 204!" + LEGS)
                .message(COMPLEX_REPLACE, "11! 38! 40! 41! 167!" + LEGS)
                .message(CROSS, CROSS_HEAD + SERIES + "552![" + SIDE + "]")
                .message(COMPLEX_CROSS, CROSS_HEAD + "552![" + SIDE + LEGS + "]")
                .message(ALLOCATION, "11! 17! 53! 54! 70! 71! 73! 207! 78![80! 50 77 204 439 526]" + SERIES)
                .message(RISK_CONFIGURE, "1666! 1677! 1324! 1671! 1691! 1692! 1693! 1669! 1529! 1530! 1531! 1547!")
                .message(RISK_MASS_CANCEL, "11! 55! 167! 453! 448! 447! 452! 1373! 1374!")
                .matching(ArcaSessionRules.freeText(30), Tag.CL_ORD_ID, Tag.ORIG_CL_ORD_ID)
                .matching(ArcaSessionRules.freeText(10), Tag.ACCOUNT)
                .matching(ArcaSessionRules.freeText(16), Tag.OPTIONAL_DATA)
                .matching(ArcaSessionRules.freeText(20), Tag.RISK_LIMIT_REQUEST_ID)
                .matching("[ -~]{1,4}", Tag.CLEARING_FIRM, Tag.CLEARING_ACCOUNT)
                .matching("[ -~]{1,9}", Tag.TRADE_ID)
                .matching("[A-Z0-9]{1,6}", Tag.SYMBOL, Tag.LEG_SYMBOL, Tag.SCOPE_SYMBOL)
                .matching("[0-9]{1,20}", Tag.ALLOC_ID, Tag.CROSS_ID)
                .matching("[0-9]{1,10}", Tag.LEG_REF_ID)
                .matching(
                        "[0-9]{1,9}",
                        Tag.LAST_QTY,
                        Tag.SHARES,
                        Tag.ALLOC_SHARES,
                        Tag.LEG_RATIO_QTY,
                        Tag.RISK_LIMIT_AMOUNT)
                .matching("[0-9]{4}(0[1-9]|1[0-2])", Tag.MATURITY_MONTH_YEAR, Tag.LEG_MATURITY_MONTH_YEAR)
                .matching("0?[1-9]|[12][0-9]|3[01]", Tag.MATURITY_DAY)
                .matching("OPT|MLEG", Tag.SECURITY_TYPE)
                .matching("OPT", Tag.LEG_SECURITY_TYPE, Tag.SCOPE_SECURITY_TYPE)
                .matching("XASE", Tag.SECURITY_EXCHANGE, Tag.SCOPE_EXCHANGE)
                .matching("O[CP]", Tag.LEG_CFI_CODE)
                .matching("[OC]", Tag.OPEN_CLOSE, Tag.LEG_POSITION_EFFECT)
                .matching("[1-9]|10", Tag.NO_ALLOCS)
                .matching("1[457]", Tag.RISK_LIMIT_TYPE)
                .matching(
                        "1",
                        Tag.NO_ORDERS,
                        Tag.NO_PARTY_IDS,
                        Tag.NO_RISK_LIMIT_TYPES,
                        Tag.NO_RISK_SCOPES,
                        Tag.SCOPE_OPERATOR,
                        Tag.NO_RISK_LIMITS,
                        Tag.NO_PARTY_DETAILS,
                        Tag.NO_PARTY_RISK_LIMITS)
                .matching("2", Tag.NO_SIDES, Tag.STRATEGY_INDICATOR, Tag.MASS_ACTION_SCOPE)
                .matching("D", Tag.PARTY_ID_SOURCE, Tag.PARTY_DETAIL_ID_SOURCE)
                .matching("13", Tag.PARTY_ROLE, Tag.PARTY_DETAIL_ROLE)
                .oneOf(Tag.EXEC_INST, "16fMG")
                .oneOf(Tag.ORD_TYPE, "12349R")
                .oneOf(Tag.SIDE, "12SB")
                .oneOf(Tag.TIME_IN_FORCE, "0-5")
                .oneOf(Tag.ALLOC_TRANS_TYPE, "0")
                .oneOf(Tag.COVERED_OR_UNCOVERED, "EC")
                .oneOf(Tag.CUSTOMER_OR_FIRM, "01238")
                .oneOf(Tag.NO_LEGS, "2-5")
                .oneOf(Tag.LEG_SIDE, "12")
                .oneOf(Tag.LIST_UPDATE_ACTION, "S")
                .oneOf(Tag.MASS_ACTION_TYPE, "3")
                .oneOf(Tag.NO_SELF_TRADE, "NOC")
                .oneOf(Tag.CAP_STRATEGY, "YN")
                .oneOf(Tag.SPECIAL_ORD_TYPE, "FPSQ")
                .oneOf(Tag.EXTENDED_EXEC_INST, "1ACWXYZD")
                .oneOf(Tag.EXTENDED_PNP, "BSAL");
    }
}
