package io.buttonwood.fix.pillar.internal.outcry;

import static io.buttonwood.fix.internal.GatewayRules.CENT;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;

/** The rules on trade, FLEX price and allocation requests (5.6 to 5.8 of the specification). */
final class FloorTradeRules {
    private static final long HIGHEST_AMOUNT = 1_000_000_000 * Price.ONE - CENT;
    private static final int LONGEST_MARKET_MAKER = 12;
    private static final int LONGEST_BADGE = 4;
    private static final int STRATEGY_ID_LENGTH = 4;
    /** The venue would ignore these on another party's share. */
    private static final Field[] OWN_COLUMNS = {Field.CAPACITY, Field.OPEN_CLOSE, Field.MARKET_MAKER_ID};

    private final Rules rules;
    private final OptionRules options;
    private final PillarOptionRules common;

    FloorTradeRules(PillarOptionSettings settings, Rules rules) {
        this.rules = rules;
        this.options = new OptionRules(rules);
        this.common = new PillarOptionRules(settings, rules);
    }

    /** Applies the rules on the request's own fields. */
    void check(Request request) {
        if (request instanceof Allocation allocation) {
            pair(allocation);
        } else if (request instanceof FlexPrice) {
            rules.between(request, Field.PRICE, 1, PillarOptionRules.HIGHEST_PRICE);
            options.cents(request, Field.STRIKE, HIGHEST_AMOUNT);
            options.cents(request, Field.REFERENCE_PRICE, HIGHEST_AMOUNT);
        } else {
            rules.between(request, Field.QUANTITY, 1, PillarOptionRules.LARGEST_QUANTITY);
        }
    }

    /** Applies the rules that need the order. Both shares are checked, in {@code share}, before either is sent. */
    void check(Outbound outbound, NewOrder share) {
        Request request = outbound.request();
        NewOrder order = outbound.terms();
        rules.check(
                order.has(Instruction.OPEN_OUTCRY),
                request,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "is not an OPEN_OUTCRY order");
        if (request instanceof FloorTrade) {
            OutcryRules.price(request, order.has(Instruction.CABINET), rules);
            rules.check(
                    request.has(Field.CONDITION) || !order.has(Field.LEGS),
                    request,
                    Field.CONDITION,
                    "is required on a spread");
        } else if (request instanceof Allocation allocation) {
            clearing(allocation, 0, share);
            clearing(allocation, 1, share);
        }
    }

    private void pair(Allocation allocation) {
        Rows shares = allocation.allocations();
        if (shares.size() != 2) {
            throw rules.broken(Field.ALLOCATIONS, "", "must be exactly two: a buyer and a seller");
        }
        share(allocation, 0);
        share(allocation, 1);
        onRow(
                shares.number(0, Field.QUANTITY) == shares.number(1, Field.QUANTITY),
                allocation,
                1,
                Field.QUANTITY,
                "must be the same as the first");
        boolean opposite = AllocationSides.side(shares, 0, Side.BUY) != AllocationSides.side(shares, 1, Side.BUY);
        onRow(opposite, allocation, 1, Field.SIDE, "must be the opposite of the first");
        boolean oneIsOwn = AllocationSides.party(shares, 0) == Allocation.Party.SELF
                || AllocationSides.party(shares, 1) == Allocation.Party.SELF;
        onRow(oneIsOwn, allocation, 1, Field.PARTY, "must be SELF, as the first is not");
    }

    private void share(Allocation allocation, int row) {
        Rows shares = allocation.allocations();
        Allocation.Party party = AllocationSides.party(shares, row);
        Enum<?> side = shares.choice(row, Field.SIDE);
        CharSequence contra = shares.text(row, Field.CONTRA_ID);
        CharSequence strategy = shares.text(row, Field.STRATEGY_ID);
        onRow(
                side == null || side == Side.BUY || side == Side.SELL,
                allocation,
                row,
                Field.SIDE,
                "must be BUY or SELL");
        onRow(
                strategy.isEmpty() || (strategy.length() == STRATEGY_ID_LENGTH && isLettersAndDigits(strategy)),
                allocation,
                row,
                Field.STRATEGY_ID,
                "must be 4 letters and digits");
        switch (party) {
            case SELF, NAMES_LATER ->
                onRow(contra.isEmpty(), allocation, row, Field.CONTRA_ID, "is only for a MARKET_MAKER or FLOOR_BROKER");
            case MARKET_MAKER ->
                onRow(
                        !contra.isEmpty()
                                && contra.length() <= LONGEST_MARKET_MAKER
                                && AllowedText.PILLAR.allows(contra),
                        allocation,
                        row,
                        Field.CONTRA_ID,
                        "must be a market maker's id of 1 to 12 plain characters");
            case FLOOR_BROKER ->
                onRow(
                        !contra.isEmpty() && AllowedText.isDigits(contra, LONGEST_BADGE),
                        allocation,
                        row,
                        Field.CONTRA_ID,
                        "must be a badge of 1 to 4 digits");
        }
        if (party == Allocation.Party.SELF) {
            onRow(shares.has(row, Field.OPEN_CLOSE), allocation, row, Field.OPEN_CLOSE, "is required");
            return;
        }
        for (Field column : OWN_COLUMNS) {
            onRow(!shares.has(row, column), allocation, row, column, "is only for the broker's own share");
        }
    }

    private void clearing(Allocation allocation, int row, NewOrder share) {
        AllocationSides.terms(allocation.allocations(), row, share);
        if (AllocationSides.party(allocation.allocations(), row) != Allocation.Party.SELF) {
            // The order rules demand a capacity. Another party's share is sent without it.
            share.capacity(Capacity.FIRM);
        }
        try {
            common.order(share);
        } catch (InvalidRequestException e) {
            throw rules.broken(allocation, Field.ALLOCATIONS, row, requireNonNull(e.field()), e.rule());
        }
    }

    private static boolean isLettersAndDigits(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && !(c <= 'z' && Character.isLetter(c))) {
                return false;
            }
        }
        return true;
    }

    private void onRow(boolean holds, Allocation allocation, int row, Field field, String rule) {
        rules.check(holds, allocation, Field.ALLOCATIONS, row, field, rule);
    }
}
