package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Fields;
import io.buttonwood.api.PriceType;
import io.buttonwood.fix.arca.ArcaMessage;
import io.buttonwood.fix.codec.Tags;
import org.jspecify.annotations.Nullable;

/** A reusable view of a {@code cgw-bonds} message: {@code view.wrap(fill.message()).netMoney()}. */
public final class CgwBondsMessage extends ArcaMessage<CgwBondsMessage> {
    private static final Bond.Type[] TYPES = Bond.Type.values();

    /** Returns SecurityType (tag 167). */
    public Bond.@Nullable Type securityType() {
        for (Bond.Type type : TYPES) {
            if (reader().is(Tags.SECURITY_TYPE, type.name())) {
                return type;
            }
        }
        return null;
    }

    /** Returns PriceType (tag 423). */
    public @Nullable PriceType priceType() {
        return switch (reader().character(Tags.PRICE_TYPE)) {
            case '1' -> PriceType.PERCENT_OF_PAR;
            case '4' -> PriceType.DISCOUNT;
            default -> null;
        };
    }

    /**
     * Returns SettlmntTyp (tag 63), as the days from the trade to its settlement: 0 to 3. Absent if the bond clears in
     * a foreign currency.
     */
    public long settlementDays() {
        char type = reader().character(Tags.SETTLMNT_TYP);
        return type >= '1' && type <= '4' ? type - '1' : Fields.ABSENT;
    }

    /** Returns whether the trade must be cleared directly with the {@link #contraBroker()}. */
    public boolean isExClearing() {
        return reader().has(Tags.NO_CONTRA_BROKERS);
    }

    /** Returns IDSource (tag 22): 1 for a CUSIP. */
    public char idSource() {
        return reader().character(Tags.ID_SOURCE);
    }

    /** Returns SecurityID (tag 48). */
    public CharSequence cusip() {
        return text(Tags.SECURITY_ID);
    }

    /** Returns NetMoney (tag 118): this fill's principal and interest. */
    public long netMoney() {
        return reader().price(Tags.NET_MONEY);
    }

    /** Returns SettlCurrency (tag 120). Empty for US dollars. */
    public CharSequence settlementCurrency() {
        return text(Tags.SETTL_CURRENCY);
    }

    /** Returns AccruedInterestAmt (tag 159) for this fill. */
    public long accruedInterest() {
        return reader().price(Tags.ACCRUED_INTEREST_AMT);
    }

    /** Returns ContraBroker (tag 375): the other party's MPID. */
    public CharSequence contraBroker() {
        return text(Tags.CONTRA_BROKER);
    }

    /** Returns GrossTradeAmt (tag 381): the principal of all the order's fills so far. */
    public long grossTradeAmount() {
        return reader().price(Tags.GROSS_TRADE_AMT);
    }

    /** Returns NoContraBrokers (tag 382). */
    public long contraBrokerCount() {
        return reader().number(Tags.NO_CONTRA_BROKERS);
    }

    /** Returns LastParPx (tag 669): the price as a percentage of par, whatever the price type. */
    public long lastParPrice() {
        return reader().price(Tags.LAST_PAR_PX);
    }
}
