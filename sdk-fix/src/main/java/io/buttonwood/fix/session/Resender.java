package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Text;

/**
 * Answers the venue's resend request: a cursor over our numbers, with bounded work each poll. Each number is covered
 * once and in order, by a repeat if the engine allows one and otherwise by a gap fill.
 */
final class Resender {
    private static final int NUMBERS_PER_POLL = 1024;

    private final FixSession session;
    private final Link link;
    private final FixWriter writer;
    private final FixReader original = new FixReader();
    private final Text value = new Text();
    private long firstAsked;
    private long uncovered = 1;
    private long cursor;
    private long last;

    Resender(FixSession session, Link link) {
        this.session = session;
        this.link = link;
        this.writer = new FixWriter(session.beginString());
    }

    /** Starts a resend, or widens the one that is under way. An end of 0 means all that we have sent. */
    void request(long begin, long end) {
        long lastSent = link.nextOutbound() - 1;
        if (begin > lastSent) {
            return;
        }
        boolean widening = isActive();
        last = Math.max(widening ? last : 0, end == 0 ? lastSent : Math.min(end, lastSent));
        if (!widening || begin < uncovered) {
            firstAsked = begin;
            uncovered = begin;
            cursor = begin;
        }
    }

    boolean isActive() {
        return uncovered <= last;
    }

    void cancel() {
        last = 0;
    }

    int poll() {
        int work = 0;
        for (; isActive() && work < NUMBERS_PER_POLL && link.hasRoom(); work++) {
            Frame message = cursor <= last ? link.recover(cursor, cursor == firstAsked) : null;
            if (message == null && cursor <= last) {
                cursor++;
            } else if (message == null || uncovered < cursor) {
                // The message, if any, is asked for again after the gap fill: there may be room for only one.
                gapFill(uncovered, cursor);
                uncovered = cursor;
            } else {
                link.resend(cursor, asRepeat(message));
                uncovered = ++cursor;
            }
        }
        return work;
    }

    private void gapFill(long from, long next) {
        long time = link.clock().epochNanos();
        session.begin(writer, MsgType.SEQUENCE_RESET, from, time)
                .character(Tags.POSS_DUP_FLAG, 'Y')
                .timestamp(Tags.ORIG_SENDING_TIME, time, session.timeDecimals())
                .character(Tags.GAP_FILL_FLAG, 'Y')
                .number(Tags.NEW_SEQ_NO, next);
        link.send(writer.finish(), Link.Numbering.NONE);
    }

    private Frame asRepeat(Frame message) {
        original.wrap(message);
        writer.begin();
        for (int i = 0; i < original.size(); i++) {
            int tag = original.tagAt(i);
            if (tag == Tags.SENDING_TIME) {
                writer.timestamp(Tags.SENDING_TIME, link.clock().epochNanos(), session.timeDecimals())
                        .character(Tags.POSS_DUP_FLAG, 'Y')
                        .raw(Tags.ORIG_SENDING_TIME, original.valueAt(i, value));
            } else if (tag != Tags.BEGIN_STRING && tag != Tags.BODY_LENGTH && tag != Tags.CHECK_SUM) {
                writer.raw(tag, original.valueAt(i, value));
            }
        }
        return writer.finish();
    }
}
