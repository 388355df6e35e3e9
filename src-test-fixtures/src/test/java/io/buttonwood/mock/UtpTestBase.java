package io.buttonwood.mock;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

/** Literal UTPDirect messages for the firm ABC. A request's id is made from its sequence number. */
abstract class UtpTestBase extends MockTestBase {
    static final String TIME = " 36000000:4 ";
    static final String WHO = " 'ABC':5 'DESK':5 'ACCT':10 ";
    static final String PLAIN = "0:32 '0' '0'";

    /** ExecInst, Side, OrderType, TimeInForce, OrderCapacity, RoutingInstruction, DOTReserve; a dot is null. */
    static final String BUY = ".120A..";

    static final String SELL = ".220A..";

    @BeforeEach
    void startExchange() {
        mock = builder("utp-direct").start();
    }

    static String logon(String login, int last, String options) {
        return "0021 60:2 0:4 " + last + ":4 '" + login + "':12 " + options + " 0:2";
    }

    BinaryClient session(String login, String options) throws IOException {
        return open().send(logon(login, 0, options)).expect("0021 60:2 0:4 0:4 '" + login + "':12");
    }

    static String name(int number) {
        return "AA %04d/01042027".formatted(number);
    }

    static String id(int number) {
        return " '" + name(number) + "':17 ";
    }

    static String letters(String letters) {
        return " '" + letters.replace('.', '\0') + "' ";
    }

    static String d1(int number, int quantity, int cents, String letters) {
        return "0041 84:2 " + number + ":4 " + quantity + ":4 0:4 " + cents + ":4 '2' 'IBM':11" + letters(letters)
                + "'ABC':5 'DESK':5 0:5 'ACCT':10" + id(number) + "0:3";
    }

    /** A G.1 for a day limit order to buy. */
    static String g1(int number, int original, int quantity, int cents) {
        return "0071 104:2 " + number + ":4 0:4 " + quantity + ":4 0:4 " + cents + ":4 '2' 'IBM':11"
                + letters("..120A.") + "'ABC':5 'DESK':5 0:5 'ACCT':10" + id(number) + id(original) + "0:2";
    }

    static String f1(int number, int original, int cut, int leaves) {
        return "0061 92:2 " + number + ":4 0:4 0:4 " + cut + ":4 " + leaves + ":4 'IBM':11 '1'" + WHO + id(number)
                + id(original) + "0:2";
    }

    static String bulk(int number, int code) {
        return "0062 96:2 " + number + ":4 0:16 0:12" + WHO + id(number) + "0:17 " + code + ":1 0:5";
    }

    static String ack(int number) {
        return "0091 56:2 ?:12" + WHO + id(number) + "'1' 0:2";
    }

    static String out(int number, int code) {
        return "00d1 56:2 ?:12 " + code + ":1" + WHO + id(number) + "0:2";
    }

    static String reject(int code, int type) {
        return "00f1 116:2 ?:12 " + code + ":2 '" + type + "'";
    }

    static void expectQuiet(BinaryClient client) throws IOException {
        client.send("0011 8:2 0:4").expect("0001 8:2 0:4");
    }
}
