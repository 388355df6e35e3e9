package io.buttonwood.session.internal.journal;

import io.buttonwood.api.Instrument;
import io.buttonwood.session.spi.Text;
import org.agrona.collections.Hashing;
import org.jspecify.annotations.Nullable;

/** Finds an instrument by its symbol, allocating only the first time. */
final class InstrumentCache {
    private static final int FIRST_SIZE = 64;

    private @Nullable Instrument[] slots = new Instrument[FIRST_SIZE];
    private int size;

    void clear() {
        slots = new Instrument[FIRST_SIZE];
        size = 0;
    }

    Instrument get(Text symbol) {
        // String's own hash, so that growing can use the one that each instrument already has.
        int hash = 0;
        for (int i = 0; i < symbol.length(); i++) {
            hash = 31 * hash + symbol.charAt(i);
        }
        for (int slot = home(hash); ; slot = next(slot)) {
            Instrument known = slots[slot];
            if (known == null) {
                return add(Instrument.parse(symbol.toString()));
            }
            if (known.symbol().hashCode() == hash && known.symbol().contentEquals(symbol)) {
                return known;
            }
        }
    }

    private Instrument add(Instrument instrument) {
        if (++size * 2 > slots.length) {
            @Nullable Instrument[] old = slots;
            slots = new Instrument[old.length * 2];
            for (Instrument known : old) {
                if (known != null) {
                    place(known);
                }
            }
        }
        place(instrument);
        return instrument;
    }

    private void place(Instrument instrument) {
        int slot = home(instrument.symbol().hashCode());
        while (slots[slot] != null) {
            slot = next(slot);
        }
        slots[slot] = instrument;
    }

    private int home(int hash) {
        return Hashing.hash(hash, slots.length - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
