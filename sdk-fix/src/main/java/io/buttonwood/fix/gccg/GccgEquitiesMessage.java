package io.buttonwood.fix.gccg;

import io.buttonwood.fix.arca.ArcaMessage;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.Tags;

/** A reusable view of a {@code gccg-equities} message: {@code view.wrap(fill.message()).arcaExId()}. */
public final class GccgEquitiesMessage extends ArcaMessage<GccgEquitiesMessage> {
    /** Returns whether tag 54 says that both sides of a cross are meant. */
    public boolean isCross() {
        char side = reader().character(Tags.SIDE);
        return side == GccgCodes.CROSS || side == GccgCodes.CROSS_SHORT;
    }

    /** Returns the tape that tag 30 names: A, B or C. */
    public char tape() {
        CharSequence market = lastMarket();
        return market.length() == 2 && market.charAt(0) == 'P' ? market.charAt(1) : 0;
    }

    /** Returns SymbolSfx (tag 65). */
    public CharSequence symbolSuffix() {
        return text(Tags.SYMBOL_SFX);
    }

    /** Returns PegDifference (tag 211), with the venue's sign: it is added to the price that is followed. */
    public long pegDifference() {
        return reader().price(Tags.PEG_DIFFERENCE);
    }

    /** Returns ExtendedPNP (tag 9417). */
    public char extendedPnp() {
        return reader().character(ArcaTags.EXTENDED_PNP);
    }
}
