package io.buttonwood.mock;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

abstract class CgwOptionsTestBase extends MockTestBase {
    static final Option CALL = (Option) Instrument.parse("MSFT270115C00400000");
    static final String SERIES = "55=MSFT|167=OPT|200=202701|201=1|202=400|205=15|";

    FixClient client;

    @BeforeEach
    void startExchange() throws IOException {
        client = start("cgw-options");
    }

    static String option(String id, String terms) {
        return "35=D|11=" + id + "|77=O|204=0|" + SERIES + terms;
    }

    /** One 400 call against two 410 calls. */
    static String legs(int firstSide, int secondSide) {
        return "555=2|600=MSFT|608=OC|609=OPT|611=20270115|612=400|623=1|624=" + firstSide + "|564=O|654=1|"
                + "600=MSFT|608=OC|609=OPT|611=20270115|612=410|623=2|624=" + secondSide + "|564=C|654=2|";
    }
}
