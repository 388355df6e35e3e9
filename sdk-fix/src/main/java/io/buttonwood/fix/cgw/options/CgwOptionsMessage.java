package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.fix.arca.ArcaMessage;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionTags;
import org.jspecify.annotations.Nullable;

/**
 * A view of a {@code cgw-options} message's fields. Keep one, and wrap each event's message:
 * {@code view.wrap(fill.message()).execBroker()}. Values are the venue's own, so {@link #price()} is below zero for a
 * spread's debit.
 */
public final class CgwOptionsMessage extends ArcaMessage<CgwOptionsMessage> {
    /** Returns OpenClose (tag 77). */
    public @Nullable OpenClose openClose() {
        char code = reader().character(Tags.OPEN_CLOSE);
        return code == 'O' ? OpenClose.OPEN : code == 'C' ? OpenClose.CLOSE : null;
    }

    /** Returns PutOrCall (tag 201). */
    public @Nullable PutCall putCall() {
        char code = reader().character(Tags.PUT_OR_CALL);
        return code == '0' ? PutCall.PUT : code == '1' ? PutCall.CALL : null;
    }

    /** Returns CustomerOrFirm (tag 204). An away market maker reads as {@link Capacity#MARKET_MAKER}. */
    public @Nullable Capacity capacity() {
        return CgwCodes.capacityOf(reader().character(Tags.CUSTOMER_OR_FIRM));
    }

    /** Returns RiskLimitType (tag 1530). */
    public RiskConfigure.@Nullable LimitType riskLimitType() {
        return CgwCodes.limitTypeOf(reader().number(CgwTags.RISK_LIMIT_TYPE));
    }

    /** Returns SecurityType (tag 167). */
    public CharSequence securityType() {
        return text(Tags.SECURITY_TYPE);
    }

    /** Returns MaturityMonthYear (tag 200), as the digits {@code yyyymm}. */
    public long maturityMonthYear() {
        return reader().number(Tags.MATURITY_MONTH_YEAR);
    }

    /** Returns MaturityDay (tag 205). */
    public long maturityDay() {
        return reader().number(Tags.MATURITY_DAY);
    }

    /** Returns StrikePrice (tag 202). */
    public long strikePrice() {
        return reader().price(Tags.STRIKE_PRICE);
    }

    /** Returns StopPx (tag 99). */
    public long stopPrice() {
        return reader().price(Tags.STOP_PX);
    }

    /** Returns DeliverToCompID (tag 128): the market maker to whom a trade notification is addressed. */
    public CharSequence deliverToCompId() {
        return text(Tags.DELIVER_TO_COMP_ID);
    }

    /** Returns SecurityExchange (tag 207). */
    public CharSequence securityExchange() {
        return text(CgwTags.SECURITY_EXCHANGE);
    }

    /** Returns MultiLegReportingType (tag 442). */
    public char multilegReportingType() {
        return reader().character(OptionTags.MULTILEG_REPORTING_TYPE);
    }

    /** Returns OptionalData (tag 526). */
    public CharSequence clearingData() {
        return text(OptionTags.OPTIONAL_DATA);
    }

    /** Returns CrossID (tag 548). */
    public CharSequence crossId() {
        return text(OptionTags.CROSS_ID);
    }

    /** Returns LegRefID (tag 654). */
    public CharSequence legId() {
        return text(OptionTags.LEG_REF_ID);
    }

    /** Returns TradeID (tag 1003): a floor trade's id. */
    public CharSequence tradeId() {
        return text(CgwTags.TRADE_ID);
    }

    /** Returns AllocID (tag 70). */
    public CharSequence allocId() {
        return text(CgwTags.ALLOC_ID);
    }

    /** Returns AllocStatus (tag 87). */
    public char allocStatus() {
        return reader().character(CgwTags.ALLOC_STATUS);
    }

    /** Returns AllocRejCode (tag 88). */
    public long allocRejectCode() {
        return reader().number(CgwTags.ALLOC_REJ_CODE);
    }

    /** Returns RiskLimitRequestID (tag 1666). */
    public CharSequence riskLimitRequestId() {
        return text(CgwTags.RISK_LIMIT_REQUEST_ID);
    }

    /** Returns RiskLimitReportID (tag 1667). */
    public CharSequence riskLimitReportId() {
        return text(CgwTags.RISK_LIMIT_REPORT_ID);
    }

    /** Returns ListUpdateAction (tag 1324): S or 5. */
    public char listUpdateAction() {
        return reader().character(CgwTags.LIST_UPDATE_ACTION);
    }

    /** Returns RiskLimitRequestStatus (tag 1762). */
    public char riskLimitRequestStatus() {
        return reader().character(CgwTags.RISK_LIMIT_REQUEST_STATUS);
    }

    /** Returns RiskLimitStatus (tag 1763). */
    public char riskLimitStatus() {
        return reader().character(CgwTags.RISK_LIMIT_STATUS);
    }

    /** Returns RiskLimitAmount (tag 1531). */
    public long riskLimitAmount() {
        return reader().number(CgwTags.RISK_LIMIT_AMOUNT);
    }

    /** Returns InstrumentScopeOperator (tag 1535). */
    public char instrumentScopeOperator() {
        return reader().character(CgwTags.INSTRUMENT_SCOPE_OPERATOR);
    }

    /** Returns InstrumentScopeSymbol (tag 1536). */
    public CharSequence instrumentScopeSymbol() {
        return text(CgwTags.INSTRUMENT_SCOPE_SYMBOL);
    }

    /** Returns InstrumentScopeSecurityExchange (tag 1616). */
    public CharSequence instrumentScopeExchange() {
        return text(CgwTags.INSTRUMENT_SCOPE_SECURITY_EXCHANGE);
    }

    /** Returns PartyRiskLimitStatus (tag 2355): 1 if the underlying is enabled, 0 if it is disabled. */
    public char partyRiskLimitStatus() {
        return reader().character(CgwTags.PARTY_RISK_LIMIT_STATUS);
    }

    /** Returns whether UnsolicitedIndicator (tag 325) is Y. */
    public boolean unsolicited() {
        return reader().flag(CgwTags.UNSOLICITED_INDICATOR);
    }

    /** Returns MassActionReportID (tag 1369). */
    public CharSequence massActionReportId() {
        return text(CgwTags.MASS_ACTION_REPORT_ID);
    }

    /** Returns MassActionType (tag 1373). */
    public char massActionType() {
        return reader().character(CgwTags.MASS_ACTION_TYPE);
    }

    /** Returns MassActionScope (tag 1374). */
    public char massActionScope() {
        return reader().character(CgwTags.MASS_ACTION_SCOPE);
    }

    /** Returns MassActionResponse (tag 1375). */
    public char massActionResponse() {
        return reader().character(CgwTags.MASS_ACTION_RESPONSE);
    }

    /** Returns NoPartyRiskLimits (tag 1677). */
    public long partyRiskLimitCount() {
        return reader().number(CgwTags.NO_PARTY_RISK_LIMITS);
    }

    /** Returns NoPartyDetails (tag 1671). */
    public long partyDetailCount() {
        return reader().number(CgwTags.NO_PARTY_DETAILS);
    }

    /** Returns NoRiskLimits (tag 1669). */
    public long riskLimitCount() {
        return reader().number(CgwTags.NO_RISK_LIMITS);
    }

    /** Returns NoRiskLimitTypes (tag 1529). */
    public long riskLimitTypeCount() {
        return reader().number(CgwTags.NO_RISK_LIMIT_TYPES);
    }

    /** Returns NoRiskInstrumentScopes (tag 1534). */
    public long instrumentScopeCount() {
        return reader().number(CgwTags.NO_RISK_INSTRUMENT_SCOPES);
    }

    /** Returns NoPartyIDs (tag 453). */
    public long partyCount() {
        return reader().number(CgwTags.NO_PARTY_IDS);
    }
}
