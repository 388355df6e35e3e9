package io.buttonwood.mock.internal.pillar.message;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words refusals and cancels in Pillar's form, {@code Rnnn: text}. */
public final class ReasonCodes {
    public static final String DONE_FOR_DAY = "R104: Done for Day";
    public static final String SERIES_EXPIRED = "R246: Series Expired";
    public static final String RISK_MITIGATION = "R168: Pillar Risk Mitigation";
    public static final String AVOIDED_REPRICE = "R241: Cancelled instead of repriced";
    public static final String OFFICIAL_REJECTED = "R261: Rejected by the Trading Official";
    public static final String CORPORATE_ACTION = "R262: Corporate action";

    public static final int TOO_LATE_TO_CANCEL = 107;
    public static final int MPID_BLOCKED = 164;
    public static final int TOO_LATE_TO_REPLACE = 263;
    public static final int TOO_LATE_TO_ALLOCATE = 268;
    public static final int NOT_APPROVED = 272;
    public static final int BAD_ALLOCATION = 291;
    public static final int BAD_TRADE = 292;
    public static final int BAD_CLEAR_THE_BOOK = 300;
    public static final int BAD_FLEX_PRICE = 304;

    private static final int BAD_ID = 11;
    private static final int UNAVAILABLE = 76;
    private static final int UNSUPPORTED = 98;
    private static final int LONGEST_TEXT = 40;
    private static final Pattern CODED = Pattern.compile("R[0-9]{3}: .*", Pattern.DOTALL);

    /** For each tag, the code that says that its value is invalid. */
    private static final Map<Integer, Integer> CODE_BY_TAG = Pattern.compile("([0-9]+)=([0-9]+)")
            .matcher("""
        1=10 11=11 18=12 31=16 32=14 37=259 38=14 40=15 41=11 44=16 50=2 54=19 55=20 57=5 58=21 59=22 63=23 65=25
        77=26 99=27 109=28 110=29 111=30 114=31 115=6 116=7 126=32 128=8 167=33 200=34 201=35 202=36 203=37 204=38
        205=39 336=42 386=43 439=47 440=48 526=50 528=17 548=51 552=248 555=88 564=89 600=90 608=91 611=92 612=93
        623=95 624=96 654=97 7928=54 7929=55 9202=56 9303=57 9403=58 9416=59 9448=60 9449=61 9478=65 20001=74
        20002=75 20003=161 20011=227 20014=247 20015=243 20025=255 20026=254 20027=251 20030=306 20031=305
        20035=267 20037=264 20038=265 20039=301 20040=302
        """)
            .results()
            .collect(Collectors.toUnmodifiableMap(
                    pair -> Integer.parseInt(pair.group(1)), pair -> Integer.parseInt(pair.group(2))));

    private ReasonCodes() {}

    public static Refusal refusal(Refusal.Reason reason, int code, String text) {
        return new Refusal(reason, coded(code, text));
    }

    public static Refusal invalid(int tag, String predicate) {
        return refusal(
                Refusal.Reason.BROKEN_RULE, CODE_BY_TAG.getOrDefault(tag, UNSUPPORTED), "tag " + tag + " " + predicate);
    }

    public static void require(boolean holds, int tag, String predicate) throws Refusal {
        if (!holds) {
            throw invalid(tag, predicate);
        }
    }

    /** Requires a tag to be present if a condition holds, and absent if it does not. */
    public static void requireWhen(boolean condition, FixMessage message, int tag, String predicate) throws Refusal {
        require(message.has(tag) == condition, tag, predicate);
    }

    public static void requireTags(FixMessage message, int... tags) throws Refusal {
        for (int tag : tags) {
            require(message.has(tag), tag, "is required");
        }
    }

    /** Requires a rule of the floor's workflow. A client can always know it, so a breach is a violation. */
    public static void requireRule(boolean holds, int code, String rule) throws Refusal {
        if (!holds) {
            throw refusal(Refusal.Reason.BROKEN_RULE, code, rule);
        }
    }

    /** Requires a state that may have changed while the request was in flight, so a breach is no violation. */
    public static void requireInTime(boolean holds, int code, String text) throws Refusal {
        if (!holds) {
            throw refusal(Refusal.Reason.TOO_LATE, code, text);
        }
    }

    /** Returns the Text (58) of a refusal, cut to 40 characters unless a test gave it. */
    public static String textOf(Refusal refusal) {
        int code = switch (refusal.reason()) {
            case DUPLICATE_ID -> BAD_ID;
            case UNKNOWN_ORDER, TOO_LATE -> TOO_LATE_TO_CANCEL;
            case SCRIPTED -> UNAVAILABLE;
            case BROKEN_RULE, BLOCKED, MARKETABLE -> UNSUPPORTED;
        };
        String text = CODED.matcher(refusal.text()).matches() ? refusal.text() : coded(code, refusal.text());
        return refusal.reason() == Refusal.Reason.SCRIPTED ? text : cut(text, LONGEST_TEXT);
    }

    public static String textOf(CancelCause cause) {
        return switch (cause) {
            case EXCHANGE -> "R126: Cancelled by Exchange";
            case NO_LIQUIDITY -> "R106: Rest not filled on arrival";
            case WOULD_TAKE -> "R103: Marketable price";
            case SELF_TRADE -> "R133: STP Cancel";
            case DISCONNECT -> "R126: Cancelled on disconnect";
            case BULK -> "R111: Bulk cancel";
        };
    }

    public static String cut(String text, int longest) {
        return text.substring(0, Math.min(text.length(), longest));
    }

    private static String coded(int code, String text) {
        return String.format(Locale.ROOT, "R%03d: %s", code, text);
    }
}
