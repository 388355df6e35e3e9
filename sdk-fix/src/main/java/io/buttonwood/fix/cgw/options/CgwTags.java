package io.buttonwood.fix.cgw.options;

/** The gateway's own tags, and the standard ones that it alone uses. */
final class CgwTags {
    static final int SHARES = 53;
    static final int ALLOC_ID = 70;
    static final int ALLOC_TRANS_TYPE = 71;
    static final int NO_ORDERS = 73;
    static final int NO_ALLOCS = 78;
    static final int ALLOC_SHARES = 80;
    static final int ALLOC_STATUS = 87;
    static final int ALLOC_REJ_CODE = 88;
    static final int SECURITY_EXCHANGE = 207;
    static final int CONTRACT_MULTIPLIER = 231;
    static final int UNSOLICITED_INDICATOR = 325;
    static final int PARTY_ID_SOURCE = 447;
    static final int PARTY_ID = 448;
    static final int PARTY_ROLE = 452;
    static final int NO_PARTY_IDS = 453;
    static final int LEG_SECURITY_TYPE = 609;
    static final int LEG_CONTRACT_MULTIPLIER = 614;
    static final int STRATEGY_INDICATOR = 752;
    static final int TRADE_ID = 1003;
    static final int LIST_UPDATE_ACTION = 1324;
    static final int MASS_ACTION_REPORT_ID = 1369;
    static final int MASS_ACTION_TYPE = 1373;
    static final int MASS_ACTION_SCOPE = 1374;
    static final int MASS_ACTION_RESPONSE = 1375;
    static final int NO_RISK_LIMIT_TYPES = 1529;
    static final int RISK_LIMIT_TYPE = 1530;
    static final int RISK_LIMIT_AMOUNT = 1531;
    static final int NO_RISK_INSTRUMENT_SCOPES = 1534;
    static final int INSTRUMENT_SCOPE_OPERATOR = 1535;
    static final int INSTRUMENT_SCOPE_SYMBOL = 1536;
    static final int INSTRUMENT_SCOPE_SECURITY_TYPE = 1547;
    static final int INSTRUMENT_SCOPE_SECURITY_EXCHANGE = 1616;
    static final int RISK_LIMIT_REQUEST_ID = 1666;
    static final int RISK_LIMIT_REPORT_ID = 1667;
    static final int NO_RISK_LIMITS = 1669;
    static final int NO_PARTY_DETAILS = 1671;
    static final int NO_PARTY_RISK_LIMITS = 1677;
    static final int PARTY_DETAIL_ID = 1691;
    static final int PARTY_DETAIL_ID_SOURCE = 1692;
    static final int PARTY_DETAIL_ROLE = 1693;
    static final int RISK_LIMIT_REQUEST_STATUS = 1762;
    static final int RISK_LIMIT_STATUS = 1763;
    static final int PARTY_RISK_LIMIT_STATUS = 2355;
    static final int CAP_STRATEGY = 7929;
    static final int SPECIAL_ORD_TYPE = 9202;

    private CgwTags() {}
}
