package io.buttonwood.fix.pillar.equities;

import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.PillarMessage;
import io.buttonwood.fix.pillar.internal.PillarTags;

/** A reusable view of a {@code pillar-equities} message: {@code view.wrap(fill.message()).dealId()}. */
public final class PillarEquitiesMessage extends PillarMessage<PillarEquitiesMessage> {
    /** Returns whether tag 54 is that of a cross. */
    public boolean isCross() {
        return EquityCodes.crossSale(sideCode()) != null;
    }

    /** Returns SettlementType (tag 63). */
    public char settlementType() {
        return reader().character(Tags.SETTLMNT_TYP);
    }

    /** Returns SymbolSfx (tag 65). */
    public CharSequence symbolSuffix() {
        return text(Tags.SYMBOL_SFX);
    }

    /** Returns LocateReqd (tag 114). */
    public char locateRequired() {
        return reader().character(Tags.LOCATE_REQD);
    }

    /** Returns ExpireTime (tag 126). */
    public long expireTime() {
        return reader().timestamp(Tags.EXPIRE_TIME);
    }

    /** Returns EffectiveTime (tag 168). */
    public long effectiveTime() {
        return reader().timestamp(Tags.EFFECTIVE_TIME);
    }

    /** Returns OrderCapacity (tag 528). */
    public char capacity() {
        return reader().character(Tags.ORDER_CAPACITY);
    }

    /** Returns ParticipationRate (tag 849), in percent. */
    public long participationRate() {
        return reader().price(EquityTags.PARTICIPATION_RATE);
    }

    /** Returns LocateBroker (tag 5700). */
    public CharSequence locateBroker() {
        return text(PillarTags.LOCATE_BROKER);
    }

    /** Returns OffsetPrice (tag 9403), which has no sign. */
    public long offsetPrice() {
        return reader().price(EquityTags.OFFSET_PRICE);
    }

    /** Returns ParentFirmClOrdID (tag 9451). */
    public CharSequence parentClientOrderId() {
        return text(EquityTags.PARENT_FIRM_CL_ORD_ID);
    }

    /** Returns ParentFirmMPID (tag 9453). */
    public CharSequence parentFirm() {
        return text(EquityTags.PARENT_FIRM_MPID);
    }

    /** Returns DOrderAuctionPrice (tag 9565) of a floor broker's order. */
    public long discretionaryAuctionPrice() {
        return reader().price(EquityTags.D_ORDER_AUCTION_PRICE);
    }

    /** Returns ParticipantType (tag 20008). */
    public char participantType() {
        return reader().character(EquityTags.PARTICIPANT_TYPE);
    }

    /** Returns RouteToBroker (tag 20011). */
    public char routeToBroker() {
        return reader().character(EquityTags.ROUTE_TO_BROKER);
    }

    /** Returns BrokerOMSID (tag 20012). */
    public CharSequence brokerOmsId() {
        return text(EquityTags.BROKER_OMS_ID);
    }

    /** Returns CATIMID (tag 20042). */
    public CharSequence catImid() {
        return text(EquityTags.CAT_IMID);
    }

    /** Returns TargetStrategy (tag 20046). */
    public CharSequence targetStrategy() {
        return text(EquityTags.TARGET_STRATEGY);
    }

    /** Returns 10b-18 (tag 20047). */
    public char rule10b18() {
        return reader().character(EquityTags.RULE_10B_18);
    }

    /** Returns AuctionEligible (tag 20048). */
    public char auctionEligible() {
        return reader().character(EquityTags.AUCTION_ELIGIBLE);
    }

    /** Returns MinParticipationRate (tag 20049), in percent. */
    public long minParticipationRate() {
        return reader().price(EquityTags.MIN_PARTICIPATION_RATE);
    }

    /** Returns MaxParticipationRate (tag 20050), in percent. */
    public long maxParticipationRate() {
        return reader().price(EquityTags.MAX_PARTICIPATION_RATE);
    }

    /** Returns WouldPrice (tag 20051). */
    public long wouldPrice() {
        return reader().price(EquityTags.WOULD_PRICE);
    }

    /** Returns RoutingStrategy (tag 20052). */
    public long routingStrategy() {
        return reader().number(EquityTags.ROUTING_STRATEGY);
    }
}
