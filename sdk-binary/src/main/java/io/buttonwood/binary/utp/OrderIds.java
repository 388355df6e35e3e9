package io.buttonwood.binary.utp;

import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.binary.internal.Digits;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;

/** Client order ids, of the form {@code BB[B] NNNN/MMDDYYYY}. A branch code is known here by its place in the order AA to ZZ, then AAA to ZZZ. */
final class OrderIds {
    static final String RESERVED_NAMES = "HMQ, QQQ, RRR, TTT, YYY, ZYX, ZYY, ZYZ, ZZZ";

    private static final int LETTERS = 26;
    private static final int SHORT_CODES = LETTERS * LETTERS;
    private static final int LONG_CODES = SHORT_CODES * LETTERS;
    private static final int CODES = SHORT_CODES + LONG_CODES;
    private static final int IDS_PER_CODE = 9_999;
    private static final String AFTER_CODE = " NNNN/NNNNNNNN";
    private static final int DATE_LENGTH = 8;
    private static final int[] RESERVED = Arrays.stream(RESERVED_NAMES.split(", ", -1))
            .mapToInt(code -> branch(code, code.length()))
            .sorted()
            .toArray();

    private OrderIds() {}

    /** Returns the place of the code that the text starts with, or -1 if those characters are no code. */
    static int branch(CharSequence text, int length) {
        if (length != 2 && length != 3) {
            return -1;
        }
        int place = 0;
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) < 'A' || text.charAt(i) > 'Z') {
                return -1;
            }
            place = place * LETTERS + text.charAt(i) - 'A';
        }
        return length == 2 ? place : SHORT_CODES + place;
    }

    static boolean isReserved(int branch) {
        return Arrays.binarySearch(RESERVED, branch) >= 0;
    }

    /**
     * Picks a login's first branch code. Ids must differ across a firm's logins, and the venue does not check that.
     * Similar logins therefore start far apart.
     */
    static int defaultBranch(String senderCompId) {
        return SHORT_CODES + Math.floorMod(senderCompId.hashCode() * 6_711L, LONG_CODES);
    }

    /** Appends the id after {@code previous} others, and returns the new count. */
    static long generate(Text id, int firstBranch, long previous, int tradingDate, Rules rules) {
        long count = previous;
        while (isReserved(branchAt(firstBranch, count))) {
            count += IDS_PER_CODE - count % IDS_PER_CODE;
        }
        if (count >= (long) CODES * IDS_PER_CODE) {
            throw rules.broken(Field.CLIENT_ORDER_ID, "", "cannot be generated: the day's ids are all used");
        }
        int branch = branchAt(firstBranch, count);
        if (branch >= SHORT_CODES) {
            id.append((char) ('A' + branch / SHORT_CODES - 1));
        }
        id.append((char) ('A' + branch / LETTERS % LETTERS)).append((char) ('A' + branch % LETTERS));
        id.append(' ').appendNumber(count % IDS_PER_CODE + 1, 10, 4);
        id.append('/').appendNumber(monthFirst(tradingDate), 10, DATE_LENGTH);
        return count + 1;
    }

    static void checkForm(Request request, Rules rules) {
        CharSequence id = request.clientOrderId();
        if (id.isEmpty()) {
            return;
        }
        int codeLength = id.length() - AFTER_CODE.length();
        int branch = branch(id, codeLength);
        boolean wellFormed = branch >= 0;
        for (int i = 0; wellFormed && i < AFTER_CODE.length(); i++) {
            char c = id.charAt(codeLength + i);
            wellFormed = AFTER_CODE.charAt(i) == 'N' ? c >= '0' && c <= '9' : c == AFTER_CODE.charAt(i);
        }
        rules.check(
                wellFormed && Digits.parse(id, codeLength + 1, codeLength + 5) > 0,
                request,
                Field.CLIENT_ORDER_ID,
                "must be 2 or 3 capitals, a space, 0001 to 9999, a slash and the date as MMDDYYYY: leave it out to have one generated");
        rules.check(
                !isReserved(branch),
                request,
                Field.CLIENT_ORDER_ID,
                "must not have a reserved branch code (" + RESERVED_NAMES + ")");
    }

    /** Refuses an id that does not end with today's date. Its form must have been checked. */
    static void checkDate(CharSequence id, int tradingDate, Rules rules) {
        if (Digits.parse(id, id.length() - DATE_LENGTH, id.length()) != monthFirst(tradingDate)) {
            throw rules.broken(
                    Field.CLIENT_ORDER_ID,
                    id,
                    "must end with today's date (" + new Text().appendNumber(monthFirst(tradingDate), 10, DATE_LENGTH)
                            + ")");
        }
    }

    private static int branchAt(int firstBranch, long count) {
        return (int) ((firstBranch + count / IDS_PER_CODE) % CODES);
    }

    private static int monthFirst(int yearFirst) {
        return yearFirst % 10_000 * 10_000 + yearFirst / 10_000;
    }
}
