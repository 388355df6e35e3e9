package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Fields;
import io.buttonwood.api.PriceType;
import io.buttonwood.fix.arca.ArcaMessage;
import io.buttonwood.fix.codec.Tags;
import org.jspecify.annotations.Nullable;

/** The fields of a {@code cgw-bonds} message: {@code view.wrap(fill.message()).netMoney()}. Keep one, and reuse it. */
public final class CgwBondsMessage extends ArcaMessage<CgwBondsMessage> {
    private static final Bond.Type[] TYPES = Bond.Type.values();

    /** Tag 167. */
    public Bond.@Nullable Type securityType() {
        for (Bond.Type type : TYPES) {
            if (reader().is(Tags.SECURITY_TYPE, type.name())) {
                return type;
            }
        }
        return null;
    }

    /** Tag 423. */
    public @Nullable PriceType priceType() {
        return switch (reader().character(Tags.PRICE_TYPE)) {
            case '1' -> PriceType.PERCENT_OF_PAR;
            case '4' -> PriceType.DISCOUNT;
            default -> null;
        };
    }

    /** Tag 63, as the days from the trade to its settlement: 0 to 3. Absent if the bond clears in a foreign currency. */
    public long settlementDays() {
        char type = reader().character(Tags.SETTLMNT_TYP);
        return type >= '1' && type <= '4' ? type - '1' : Fields.ABSENT;
    }

    /** Whether the trade must be cleared directly with the {@link #contraBroker()}. */
    public boolean isExClearing() {
        return reader().has(Tags.NO_CONTRA_BROKERS);
    }

    /** Tag 22: 1 for a CUSIP. */
    public char idSource() {
        return reader().character(Tags.ID_SOURCE);
    }

    /** Tag 48. */
    public CharSequence cusip() {
        return text(Tags.SECURITY_ID);
    }

    /** Tag 118: this fill's principal and interest. */
    public long netMoney() {
        return reader().price(Tags.NET_MONEY);
    }

    /** Tag 120. Empty for US dollars. */
    public CharSequence settlementCurrency() {
        return text(Tags.SETTL_CURRENCY);
    }

    /** Tag 159: this fill's. */
    public long accruedInterest() {
        return reader().price(Tags.ACCRUED_INTEREST_AMT);
    }

    /** Tag 375: the other party's MPID. */
    public CharSequence contraBroker() {
        return text(Tags.CONTRA_BROKER);
    }

    /** Tag 381: the principal of all the order's fills so far. */
    public long grossTradeAmount() {
        return reader().price(Tags.GROSS_TRADE_AMT);
    }

    /** Tag 382. */
    public long contraBrokerCount() {
        return reader().number(Tags.NO_CONTRA_BROKERS);
    }

    /** Tag 669: the price as a percentage of par, whatever the price type. */
    public long lastParPrice() {
        return reader().price(Tags.LAST_PAR_PX);
    }
}
