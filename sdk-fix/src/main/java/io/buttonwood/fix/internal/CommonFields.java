package io.buttonwood.fix.internal;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import org.jspecify.annotations.Nullable;

/** Writes and encodes the fields that the encoders of several gateways share. */
public final class CommonFields {
    private static final char AUTOMATED_NO_INTERVENTION = '1';

    private CommonFields() {}

    /** Writes HandlInst (21), which FIX requires on an order and a replace. */
    public static void handling(FixWriter writer) {
        writer.character(Tags.HANDL_INST, AUTOMATED_NO_INTERVENTION);
    }

    /** Writes Side (54), unless there is none. */
    public static void side(FixWriter writer, @Nullable Side side) {
        writer.character(Tags.SIDE, side == null ? 0 : FixCodes.side(side));
    }

    /** Writes the request's symbol and suffix, if it names a stock. */
    public static void stock(FixWriter writer, Request request) {
        if (request.fields().instrument() instanceof Equity equity) {
            Symbols.equity(writer, equity);
        }
    }

    /** Writes an option's root, security type and series, as FIX 4.2 gives them. */
    public static void option(FixWriter writer, Option option) {
        writer.text(Tags.SYMBOL, option.root());
        writer.text(Tags.SECURITY_TYPE, OptionCodes.OPTION);
        Symbols.series(writer, option);
    }

    /** Writes an option order's clearing firm, account and data: tags 439, 440 and 526. */
    public static void clearing(FixWriter writer, NewOrder order) {
        writer.text(OptionTags.CLEARING_FIRM, order.clearingFirm());
        writer.text(OptionTags.CLEARING_ACCOUNT, order.clearingAccount());
        writer.text(OptionTags.OPTIONAL_DATA, order.clearingData());
    }

    /** Writes the tags that the caller added to a request, in the order added. */
    public static void tags(FixWriter writer, Fields fields) {
        for (int i = 0; i < fields.tagCount(); i++) {
            writer.text(fields.tagNumber(i), fields.tagValue(i));
        }
    }

    /** Returns the index of the first added tag with this number, or -1. */
    public static int indexOfTag(Fields fields, int tag) {
        for (int i = 0; i < fields.tagCount(); i++) {
            if (fields.tagNumber(i) == tag) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the code for tag 7928, or 0 for null. On Pillar, a session's default applies without the tag. */
    public static char selfTrade(@Nullable SelfTradePrevention prevention) {
        if (prevention == null) {
            return 0;
        }
        return switch (prevention) {
            case NONE -> 'T';
            case CANCEL_NEWEST -> 'N';
            case CANCEL_OLDEST -> 'O';
            case CANCEL_BOTH -> 'C';
            case DECREMENT -> 'D';
        };
    }
}
