package io.buttonwood.fix.pillar.internal;

import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongHashSet;

/**
 * Remembers the trades and order ids that a drop copy has carried on one trading day. It depends on the messages alone,
 * and every reading of the journal therefore agrees. It keeps 64-bit hashes of texts, to avoid allocating.
 */
final class DropCopyTracker {
    private static final long FNV_BASIS = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    /** The tags that identify a trade. An auction has one deal id for many orders, and a spread for all its legs. */
    private static final int[] TRADE = {PillarTags.DEAL_ID, Tags.SIDE, Tags.CL_ORD_ID, OptionTags.LEG_REF_ID};

    private static final int[] TRANSACTION = {Tags.EXEC_TRANS_TYPE, Tags.CUM_QTY};

    private static final int[] OWNER = {Tags.SENDER_SUB_ID, Tags.DELIVER_TO_COMP_ID};

    private final FixReader reader;
    private final LongHashSet trades = new LongHashSet();
    private final Long2LongHashMap bustCounts = new Long2LongHashMap(0);
    private final LongHashSet readdedFills = new LongHashSet();
    private final Long2LongHashMap owners = new Long2LongHashMap(0);
    private final Text value = new Text();
    private int tradingDate;

    DropCopyTracker(FixReader reader) {
        this.reader = reader;
    }

    void startDay(int date) {
        if (date != tradingDate) {
            tradingDate = date;
            trades.clear();
            bustCounts.clear();
            readdedFills.clear();
            owners.clear();
        }
    }

    /**
     * Returns whether this trade has been reported already. A trade comes once for each clearing number that the
     * session's filter matches, under another ExecID. A fill that follows the bust of its deal is a new one.
     */
    boolean isRepeatedTrade(Report.Type type) {
        if (!reader.has(PillarTags.DEAL_ID)) {
            return false;
        }
        long trade = hashOf(FNV_BASIS, TRADE);
        long busts = bustCounts.get(trade);
        long generation = type == Report.Type.BUST ? 0 : busts;
        boolean first = trades.add(hashOf((trade + generation) * FNV_PRIME, TRANSACTION));
        if (type == Report.Type.BUST) {
            // A second bust of a deal differs from a copy of the first only in the fill that it names.
            first |= readdedFills.remove(mix(trade, reader.text(Tags.EXEC_REF_ID, value)));
            if (first) {
                bustCounts.put(trade, busts + 1);
            }
        } else if (first && busts > 0) {
            readdedFills.add(mix(trade, reader.text(Tags.EXEC_ID, value)));
        }
        return !first;
    }

    /** Makes an id unique across logins and MPIDs: if another used it first, it becomes {@code A1@LOGIN.MPID}. */
    void qualify(Text id) {
        if (id.isEmpty() || !reader.has(Tags.SENDER_SUB_ID)) {
            return;
        }
        long key = mix(FNV_BASIS, id);
        long owner = hashOf(FNV_BASIS, OWNER) | 1;
        long first = owners.get(key);
        if (first == owners.missingValue()) {
            owners.put(key, owner);
        } else if (first != owner) {
            id.append('@').append(reader.text(Tags.SENDER_SUB_ID, value));
            id.append('.').append(reader.text(Tags.DELIVER_TO_COMP_ID, value));
        }
    }

    private long hashOf(long start, int[] tags) {
        long hash = start;
        for (int tag : tags) {
            hash = mix(hash, reader.text(tag, value));
        }
        return hash;
    }

    private static long mix(long start, Text text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return (hash ^ 1) * FNV_PRIME;
    }
}
