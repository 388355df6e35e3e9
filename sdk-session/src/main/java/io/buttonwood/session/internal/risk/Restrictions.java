package io.buttonwood.session.internal.risk;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The restricted list, widened from each stock to its classes and options. Only the engine's thread may ask. */
final class Restrictions {
    private final Set<Instrument> listed;
    private final Set<String> wholeRoots = new HashSet<>();
    private final Set<String> optionRoots = new HashSet<>();

    /** Working an option's root out allocates, so each answer is kept. */
    private final Map<String, Boolean> knownRoots = new HashMap<>();

    Restrictions(Set<Instrument> listed) {
        this.listed = listed;
        for (Instrument instrument : listed) {
            if (instrument instanceof Equity stock) {
                optionRoots.add(stock.root() + stock.suffix());
                if (stock.suffix().isEmpty()) {
                    wholeRoots.add(stock.root());
                }
            }
        }
    }

    boolean cover(Instrument instrument) {
        if (listed.isEmpty()) {
            return false;
        } else if (listed.contains(instrument)) {
            return true;
        } else if (instrument instanceof Option option) {
            if (!knownRoots.containsKey(option.root())) {
                // A digit before the root marks a FLEX option, and one after it an adjusted or mini contract.
                knownRoots.put(
                        option.root(),
                        optionRoots.contains(option.root())
                                || optionRoots.contains(option.root().replaceAll("^[0-9]|[0-9]$", "")));
            }
            return requireNonNull(knownRoots.get(option.root()));
        }
        return instrument instanceof Equity stock && wholeRoots.contains(stock.root());
    }
}
