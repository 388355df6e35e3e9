package io.buttonwood.fix.gccg;

import io.buttonwood.fix.arca.ArcaMessage;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.Tags;

/** The fields of a {@code gccg-equities} message: {@code view.wrap(fill.message()).arcaExId()}. Keep one, and reuse it. */
public final class GccgEquitiesMessage extends ArcaMessage<GccgEquitiesMessage> {
    /** Whether tag 54 says that both sides of a cross are meant. */
    public boolean isCross() {
        char side = reader().character(Tags.SIDE);
        return side == GccgCodes.CROSS || side == GccgCodes.CROSS_SHORT;
    }

    /** The tape that tag 30 names: A, B or C. */
    public char tape() {
        CharSequence market = lastMarket();
        return market.length() == 2 && market.charAt(0) == 'P' ? market.charAt(1) : 0;
    }

    /** Tag 65. */
    public CharSequence symbolSuffix() {
        return text(Tags.SYMBOL_SFX);
    }

    /** Tag 211, with the venue's sign: it is added to the price that is followed. */
    public long pegDifference() {
        return reader().price(Tags.PEG_DIFFERENCE);
    }

    /** Tag 9417. */
    public char extendedPnp() {
        return reader().character(ArcaTags.EXTENDED_PNP);
    }
}
