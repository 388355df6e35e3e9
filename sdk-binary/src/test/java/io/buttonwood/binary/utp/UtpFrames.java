package io.buttonwood.binary.utp;

import io.buttonwood.support.venue.Frames;

/** The venue's messages, written out from the specification's tables in the notation of {@link Frames#bytes}. */
final class UtpFrames {
    static final String HEARTBEAT = "0001 0008 00000000";
    static final String TEST_REQUEST = "0011 0008 00000000";

    private UtpFrames() {}

    static String id(int number) {
        return "ABC %04d/01042027".formatted(number);
    }

    static String logon(int lastReceived) {
        return "0021 003C 00000000 %08X 'FIRM1':12 '':32 '0' '0' 0000".formatted(lastReceived);
    }

    static String logonReject(int code) {
        return "0141 003C 00000000 00000007 00000009 %04X 'No':40 0000".formatted(code);
    }

    static String ack(int number, int order) {
        return "0091 0038 %08X 0000007B 02255100 'ABCD':5 '':5 '':10 '%s' '1' 0000".formatted(number, id(order));
    }

    /** Returns a fill whose execution id is its number of shares. Each fill of a test must therefore differ in size. */
    static String fill(int number, int order, int shares, int leaves) {
        return "0081 0074 %08X 0000007B 02255100 %08X %08X 000003E8 '2' '1' '2' 'N' 'ABCD':5 '':5 '':5 'ANON':5 '0':5 '':6 '2':6 '%d':10 '':10 '77':10 '%s'"
                .formatted(number, leaves, shares, shares, id(order));
    }
}
