package io.buttonwood.mock.internal.fix;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The messages that a client may send on plain FIX, in the notation of {@link TagLayout}. */
public final class StandardDictionaries {
    private static final String HEADER =
            "8! 9! 35! 49! 56! 115 128 90 91 34! 50 142 57 143 116 144 129 145 43 97 52! 122 212 213 347 369 ";
    private static final String LOGON = "98! 108! 95 96 141 383 384[372 385] ";
    private static final String TEXT = " 58 354 355 ";

    /** The venue trades by quantity, so OrderQty is required where the standard would take a cash amount too. */
    private static final String TERMS =
            " 38! 40! 44 99 59 168 432 126 427 63 64 18 110 111 100 114 15 377 12 13 121 120"
                    + " 193 192 77 203 210 211 388 389 ";

    private static final String REQUEST = " 11! 1 54! 60! 38 152 376 55! 65 48 22 167 200 201 202 206 231 223 207 106"
            + " 348 349 107 350 351" + TEXT;
    private static final String NEW_ORDER_ONLY = " 81 140 23 117 ";
    private static final String AMENDMENT = " 41! 37 66 ";

    private StandardDictionaries() {}

    public static Dictionary fix42() {
        String request = REQUEST + "109 76 205 377";
        String order = request + TERMS + "21! 78[79 80] 386[336] 47 204 439 440";
        return common(HEADER + "370")
                .message(MsgType.LOGON, LOGON)
                .message(MsgType.NEW_ORDER, order + NEW_ORDER_ONLY)
                .message(MsgType.REPLACE, order + AMENDMENT)
                .message(MsgType.CANCEL, request + AMENDMENT)
                .format(matching("[0-9]{4}(0[1-9]|1[0-2])"), 200)
                .format(matching("0?[1-9]|[12][0-9]|3[01]"), 205)
                .oneOf(13, "1-3")
                .someOf(18, "0-9A-GIL-PR-W")
                .oneOf(22, "1-9")
                .oneOf(40, "1-9A-IP")
                .oneOf(47, "A-FH-PR-UW-Z")
                .oneOf(54, "1-9")
                .oneOf(59, "0-6")
                .oneOf(77, "OC")
                .oneOf(204, "01")
                .oneOf(388, "0-5");
    }

    public static Dictionary fix44() {
        String parties = " 453[448 447 452 802[523 803]] ";
        String instrument = " 454[455 456] 460 461 762 541 224 225 239 226 227 228 255 543 470 471 472 240 947 691 667"
                + " 875 876 864[865 866 867 868] 873 874 ";
        String financing = " 913 914 915 918 788 916 917 919 898 ";
        String underlyings = " 711[311 312 309 305 457[458 459] 462 463 310 763 313 542 315 241 242 243 244 245 246 256"
                + " 595 592 593 594 247 316 941 317 436 435 308 306 362 363 307 364 365 877 878 318 879 810 882 883"
                + " 884 885 886 887[888 889]] ";
        String allocations = " 70 78[79 661 736 467 539[524 525 538 804[545 805]] 80] ";
        String spreadAndYield = " 218 220 221 222 662 663 699 761 235 236 701 696 697 698 ";
        String pegAndDiscretion = " 835 836 837 838 840 841 842 843 844 846 ";
        String request = REQUEST + "526 583 660 581 516 468 469" + parties + instrument + financing + underlyings;
        String order = request + TERMS + allocations + spreadAndYield + pegAndDiscretion
                + "21 229 75 589 590 591 544 635 386[336 625] 854 423 479 497 528 529 582 775 640 847 848 849 480 481"
                + " 513 494";
        return common(HEADER + "627[628 629 630]")
                .message(MsgType.LOGON, LOGON + "789 464 553 554")
                .message(MsgType.NEW_ORDER, order + NEW_ORDER_ONLY + "232[233 234]")
                .message(MsgType.REPLACE, order + AMENDMENT + "586")
                .message(MsgType.CANCEL, request + AMENDMENT + "586")
                .format(matching("[0-9]{4}(0[1-9]|1[0-2])([0-3][0-9]|w[1-5])?"), 200)
                .oneOf(13, "1-6")
                .someOf(18, "0-9A-Za-e")
                .oneOf(22, "1-9A-J")
                .oneOf(40, "1-46-9DEGI-MP")
                .oneOf(54, "1-9A-G")
                .oneOf(59, "0-7")
                .oneOf(77, "OCRF")
                .oneOf(388, "0-6")
                .oneOf(447, "1-9A-I")
                .oneOf(528, "AGIPRW")
                .someOf(529, "1-9A")
                .oneOf(544, "1-3")
                .oneOf(581, "1-46-8")
                .oneOf(582, "1-4")
                .oneOf(854, "01");
    }

    /** Returns a dictionary with this header, the session messages other than Logon, and the common formats. */
    public static Dictionary common(String header) {
        return new Dictionary(header)
                .message(MsgType.HEARTBEAT, "112")
                .message(MsgType.TEST_REQUEST, "112!")
                .message(MsgType.RESEND_REQUEST, "7! 16!")
                .message(MsgType.REJECT, "45! 371 372 373" + TEXT)
                .message(MsgType.SEQUENCE_RESET, "123 36!")
                .message(MsgType.LOGOUT, TEXT)
                .message(MsgType.BUSINESS_REJECT, "45 372! 379 380!" + TEXT)
                .format(
                        value -> FixMessage.toNumber(value) >= 0,
                        7,
                        16,
                        34,
                        36,
                        45,
                        78,
                        90,
                        93,
                        95,
                        108,
                        212,
                        232,
                        348,
                        350,
                        354,
                        362,
                        364,
                        369,
                        371,
                        373,
                        380,
                        383,
                        384,
                        386,
                        452,
                        453,
                        454,
                        457,
                        539,
                        627,
                        630,
                        711,
                        789,
                        802,
                        804,
                        864,
                        887)
                .format(
                        matching("-?([0-9]+\\.?[0-9]*|\\.[0-9]+)"),
                        12,
                        38,
                        44,
                        80,
                        99,
                        110,
                        111,
                        140,
                        152,
                        192,
                        202,
                        210,
                        211,
                        223,
                        231,
                        389,
                        640)
                .format(matching("[YN]"), 43, 97, 114, 121, 123, 141, 377, 464)
                .format(value -> FixTime.timestamp(value) != null, 52, 60, 122, 126, 168, 370, 586, 629)
                .format(value -> FixTime.date(value) != null, 64, 75, 193, 229, 432, 541)
                .oneOf(21, "1-3")
                .oneOf(63, "0-9")
                .oneOf(81, "0-6")
                .oneOf(98, "0")
                .oneOf(201, "01")
                .oneOf(203, "01")
                .oneOf(385, "SR")
                .oneOf(427, "0-2");
    }

    private static Predicate<String> matching(String pattern) {
        return Pattern.compile(pattern).asMatchPredicate();
    }
}
