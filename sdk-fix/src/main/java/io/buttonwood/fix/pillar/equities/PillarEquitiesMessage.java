package io.buttonwood.fix.pillar.equities;

import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.PillarMessage;
import io.buttonwood.fix.pillar.internal.PillarTags;

/** The fields of a {@code pillar-equities} message: {@code view.wrap(fill.message()).dealId()}. Keep one, and reuse it. */
public final class PillarEquitiesMessage extends PillarMessage<PillarEquitiesMessage> {
    /** Whether tag 54 is that of a cross. */
    public boolean isCross() {
        return EquityCodes.crossSale(sideCode()) != null;
    }

    /** Tag 63. */
    public char settlementType() {
        return reader().character(Tags.SETTLMNT_TYP);
    }

    /** Tag 65. */
    public CharSequence symbolSuffix() {
        return text(Tags.SYMBOL_SFX);
    }

    /** Tag 114. */
    public char locateRequired() {
        return reader().character(Tags.LOCATE_REQD);
    }

    /** Tag 126. */
    public long expireTime() {
        return reader().timestamp(Tags.EXPIRE_TIME);
    }

    /** Tag 168. */
    public long effectiveTime() {
        return reader().timestamp(Tags.EFFECTIVE_TIME);
    }

    /** Tag 528. */
    public char capacity() {
        return reader().character(Tags.ORDER_CAPACITY);
    }

    /** Tag 849, in percent. */
    public long participationRate() {
        return reader().price(EquityTags.PARTICIPATION_RATE);
    }

    /** Tag 5700. */
    public CharSequence locateBroker() {
        return text(PillarTags.LOCATE_BROKER);
    }

    /** Tag 9403, which has no sign. */
    public long offsetPrice() {
        return reader().price(EquityTags.OFFSET_PRICE);
    }

    /** Tag 9451. */
    public CharSequence parentClientOrderId() {
        return text(EquityTags.PARENT_FIRM_CL_ORD_ID);
    }

    /** Tag 9453. */
    public CharSequence parentFirm() {
        return text(EquityTags.PARENT_FIRM_MPID);
    }

    /** Tag 9565, of a floor broker's order. */
    public long discretionaryAuctionPrice() {
        return reader().price(EquityTags.D_ORDER_AUCTION_PRICE);
    }

    /** Tag 20008. */
    public char participantType() {
        return reader().character(EquityTags.PARTICIPANT_TYPE);
    }

    /** Tag 20011. */
    public char routeToBroker() {
        return reader().character(EquityTags.ROUTE_TO_BROKER);
    }

    /** Tag 20012. */
    public CharSequence brokerOmsId() {
        return text(EquityTags.BROKER_OMS_ID);
    }

    /** Tag 20042. */
    public CharSequence catImid() {
        return text(EquityTags.CAT_IMID);
    }

    /** Tag 20046. */
    public CharSequence targetStrategy() {
        return text(EquityTags.TARGET_STRATEGY);
    }

    /** Tag 20047. */
    public char rule10b18() {
        return reader().character(EquityTags.RULE_10B_18);
    }

    /** Tag 20048. */
    public char auctionEligible() {
        return reader().character(EquityTags.AUCTION_ELIGIBLE);
    }

    /** Tag 20049, in percent. */
    public long minParticipationRate() {
        return reader().price(EquityTags.MIN_PARTICIPATION_RATE);
    }

    /** Tag 20050, in percent. */
    public long maxParticipationRate() {
        return reader().price(EquityTags.MAX_PARTICIPATION_RATE);
    }

    /** Tag 20051. */
    public long wouldPrice() {
        return reader().price(EquityTags.WOULD_PRICE);
    }

    /** Tag 20052. */
    public long routingStrategy() {
        return reader().number(EquityTags.ROUTING_STRATEGY);
    }
}
