package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Rows;
import io.buttonwood.session.internal.ledger.Directory;
import io.buttonwood.session.internal.ledger.Group;
import io.buttonwood.session.spi.Rules;
import java.util.List;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.Object2IntHashMap;

/** Splits any set of quotes into messages that a venue takes. */
final class Packer {
    private static final long NONE = -1;

    /** The message that each group is filling. */
    private final Object2IntHashMap<Group> filling = new Object2IntHashMap<>((int) NONE);
    /** The message and the row in it of each side so far. */
    private final Long2LongHashMap places = new Long2LongHashMap(NONE);

    /** Returns how many of the messages it has filled. */
    int pack(Target route, BulkQuote quotes, List<BulkQuote> messages) {
        Rules rules = route.rules();
        int most = route.session().config().dialect().maxQuotes();
        if (most == 0) {
            throw rules.unsupported(quotes);
        } else if (quotes.size() == 0) {
            return 0;
        }
        QuoteChecks.check(quotes, rules);
        rules.check(
                !quotes.has(Field.QUOTE_ID), quotes, Field.QUOTE_ID, "cannot be packed, as each message needs its own");
        Directory directory = route.session().state().quotes().directory();
        filling.clear();
        places.clear();
        int count = 0;
        for (int i = 0; i < quotes.size(); i++) {
            long series = QuoteDraft.seriesOf(quotes, i, directory, rules);
            if (series == 0) {
                throw QuoteDraft.broken(quotes, i, "is not in the series directory, which is not yet complete", rules);
            }
            long side = QuoteDraft.sideKey(directory.index(series), quotes.side(i));
            long place = places.get(side);
            if (place == NONE) {
                int message = filling.getValue(directory.group(series));
                if (message == NONE || messages.get(message).size() == most) {
                    message = count++;
                    if (message == messages.size()) {
                        messages.add(new BulkQuote());
                    }
                    messages.get(message)
                            .clear()
                            .session(route.session().config().name());
                    filling.put(directory.group(series), message);
                }
                place = (long) message << Integer.SIZE
                        | messages.get(message).fields().rows(Field.QUOTES).add();
                places.put(side, place);
            }
            copy(quotes, i, directory.index(series), messages.get((int) (place >>> Integer.SIZE)), (int) place);
        }
        return count;
    }

    private static void copy(BulkQuote from, int quote, long seriesIndex, BulkQuote to, int row) {
        Rows rows = to.fields().rows(Field.QUOTES);
        rows.setNumber(row, Field.SERIES_INDEX, seriesIndex);
        rows.setNumber(row, Field.SIDE, requireNonNull(from.side(quote)).ordinal());
        rows.setNumber(row, Field.PRICE, from.price(quote));
        rows.setNumber(row, Field.QUANTITY, from.quantity(quote));
        rows.setNumber(row, Field.QUOTE_TYPE, from.quoteType(quote).ordinal());
    }
}
