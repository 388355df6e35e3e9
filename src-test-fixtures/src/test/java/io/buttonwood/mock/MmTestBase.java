package io.buttonwood.mock;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

/** Literal Market Maker Direct messages for the market maker M01, on the fourth of the month. */
abstract class MmTestBase extends MockTestBase {
    static final int FIRST = 40_000_001;
    static final int SPY = FIRST + 4;
    static final Option CALL = (Option) Instrument.parse("MSFT991218C00400000");

    MockMmDirect mm;

    @BeforeEach
    void startExchange() {
        mock = builder("mm-direct").start();
        mm = mock.mmDirect();
    }

    static String logon(String login, int lastNumber, int lastIndex) {
        return "'L' 00 20:2 " + lastNumber + ":4 " + lastIndex + ":4 3:2 '" + login + "':5 00";
    }

    BinaryClient session(String login) throws IOException {
        return open().send(logon(login, 0, -1)).expect("'L' 00 20:2");
    }

    static String bid(int index, int cents, int volume) {
        return " " + index + ":4 " + cents + ":4 " + volume + ":2 '1' 00";
    }

    static String ask(int index, int cents, int volume) {
        return " " + index + ":4 " + cents + ":4 " + volume + ":2 '2' 00";
    }

    static String bulk(int id, String... sides) {
        return "'Q' 00 " + (32 + 12 * sides.length) + ":2 1799074800000000000:8 " + id + ":4 " + sides.length
                + ":2 'M01':4 0:10" + String.join("", sides);
    }

    static String ack(int id) {
        return "'A' 00 16:2 " + id + ":4 0:2 'M01':4 0:2";
    }

    static String rejection(int id, int code) {
        return "'N' 00 16:2 " + id + ":4 " + code + ":2 'M01':4 0:2";
    }

    static String takedownAck(int index, int code, String symbol, int group, String side) {
        return "'t' 00 28:2 " + index + ":4 " + code + ":2 'M01':4 '" + symbol + "':8 " + group + ":4 '" + side
                + "':1 00";
    }

    static String risk(int limit, String symbol, int action, String type) {
        return "'X' 00 20:2 " + limit + ":2 'M01':4 '" + symbol + "':8 " + action + ":1 '" + type + "'";
    }

    static String riskAck(int code) {
        return "'x' 00 28:2 ?:2 " + code + ":2";
    }

    static String alert(String symbol, int group) {
        return "'R' 00 20:2 'M01':4 '" + symbol + "':8 " + group + ":4";
    }

    static void expectQuiet(BinaryClient client) throws IOException {
        client.send("'1' 00 4:2").expect("'0' 00 4:2");
    }
}
