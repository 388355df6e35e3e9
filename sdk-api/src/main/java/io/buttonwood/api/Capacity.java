package io.buttonwood.api;

/** For whom an order trades. The first three describe stock and bond orders, the next six option orders. */
public enum Capacity {
    AGENCY,
    PRINCIPAL,
    RISKLESS_PRINCIPAL,
    CUSTOMER,
    FIRM,
    BROKER_DEALER,
    MARKET_MAKER,
    AWAY_MARKET_MAKER,
    PROFESSIONAL_CUSTOMER,
    /** A floor member covering its own error. */
    ERROR_ACCOUNT
}
