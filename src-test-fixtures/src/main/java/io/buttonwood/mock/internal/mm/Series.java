package io.buttonwood.mock.internal.mm;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import java.time.LocalDate;

/** A row of the series table. The first position is 1. */
record Series(int position, Contract contract, String underlying, int group) {
    /** An option in a fraction of the memory, because a table may have over a million. */
    record Contract(String root, int expiryEpochDay, PutCall putCall, int strikeMills) {
        static Contract of(Option option) {
            return new Contract(option.root().intern(), (int) option.expiry().toEpochDay(), option.putCall(), (int)
                    (option.strike() / Price.of(1, 3)));
        }

        LocalDate expiry() {
            return LocalDate.ofEpochDay(expiryEpochDay);
        }

        long strike() {
            return Price.of(strikeMills, 3);
        }

        Option option() {
            return Option.of(root, expiry(), putCall, strike());
        }
    }
}
