package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.pillar.internal.outcry.Gateway;
import io.buttonwood.fix.pillar.internal.outcry.OutcryRules;
import io.buttonwood.session.spi.Rules;

/** Lends open outcry the settings, codes and rules of electronic orders. */
final class FloorGateway implements Gateway {
    private static final long HIGHEST_LEG_ID = 4_294_967_295L;

    private final Venue venue;
    private final OrderRules orders;
    private final PartyRules parties;

    FloorGateway(Venue venue) {
        Rules rules = new Rules(PillarOptions.ID);
        this.venue = venue;
        this.orders = new OrderRules(venue, rules);
        this.parties = new PartyRules(venue, rules);
    }

    OutcryRules rules() {
        return new OutcryRules(this, new Rules(PillarOptions.ID));
    }

    @Override
    public PillarLogin login() {
        return venue.login();
    }

    @Override
    public String badge() {
        return venue.badge();
    }

    @Override
    public char capacity(NewOrder order) {
        return Codes.capacity(order.capacity());
    }

    @Override
    public CharSequence marketMaker(NewOrder order) {
        return venue.marketMaker(order.capacity(), order.marketMakerId());
    }

    @Override
    public void checkOrder(OrderRequest<?> order) {
        orders.anyOrder(order);
        parties.order(order);
    }

    @Override
    public boolean isLegId(CharSequence id) {
        return PartyRules.isNumber(id, HIGHEST_LEG_ID);
    }
}
