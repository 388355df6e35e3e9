package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

abstract class PillarTestBase extends MockTestBase {
    static final Option CALL = (Option) Instrument.parse("MSFT270115C00400000");
    static final String SERIES = "55=MSFT|200=202701|201=1|202=400|205=15|";
    static final String OPTION = "59=0|204=0|386=1|336=2|";

    static String stock(String id, String terms) {
        return "35=D|115=ABCD|11=" + id + "|55=IBM|59=0|528=A|386=1|336=2|" + terms;
    }

    static String option(String id, String terms) {
        return "35=D|115=ABCD|11=" + id + "|167=OPT|77=O|" + OPTION + SERIES + terms;
    }

    static String complex(String id, String terms) {
        return "35=AB|115=ABCD|11=" + id + "|167=MLEG|38=10|40=2|" + OPTION + terms;
    }

    /** One 400 call against two 410 calls. */
    static String legs(int firstSide, int secondSide) {
        return "555=2|600=MSFT|564=O|608=OC|611=20270115|612=400|623=1|624=" + firstSide + "|654=1|"
                + "600=MSFT|564=C|608=OC|611=20270115|612=410|623=2|624=" + secondSide + "|654=2|";
    }

    static String replacing(String original, String order) {
        return order.replace("35=D|", "35=G|").replace("35=AB|", "35=AC|") + "41=" + original + "|";
    }

    static String field(String message, int tag) {
        Matcher value = Pattern.compile("\\|" + tag + "=([^|]*)").matcher(message);
        assertThat(value.find()).as("tag " + tag + " in " + message).isTrue();
        return value.group(1);
    }

    FixClient startOn(String market) throws IOException {
        return startOn(market, "");
    }

    FixClient startOn(String market, String logonFields) throws IOException {
        mock = builder(market.endsWith("O") ? "pillar-options" : "pillar-equities")
                .start();
        FixClient client = connect("FIRM1").to(market);
        client.send(LOGON + logonFields).expect("35=A|34=1|49=" + market);
        return client;
    }

    FixClient logOnTo(String market, String login) throws IOException {
        FixClient client = connect(login).to(market);
        client.send(LOGON).expect("35=A");
        return client;
    }
}
