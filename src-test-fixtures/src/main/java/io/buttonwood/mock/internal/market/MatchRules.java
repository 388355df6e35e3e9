package io.buttonwood.mock.internal.market;

/**
 * The instructions that change how an order matches.
 *
 * @param selfTradeKey orders with the same key have one owner; empty for none
 * @param selfTrade what to do when this order arrives and meets one of its owner's
 * @param addsOnly the order is cancelled if it would trade on arrival
 * @param outsideBook the order trades only when a command fills it
 * @param minimumQuantity the least that the order trades, on arrival or while it rests
 * @param held the order neither trades nor is cancelled on arrival, whatever its type
 */
public record MatchRules(
        String selfTradeKey,
        SelfTrade selfTrade,
        boolean addsOnly,
        boolean outsideBook,
        long minimumQuantity,
        boolean held) {
    public static final MatchRules PLAIN = new MatchRules("", SelfTrade.ALLOW, false, false, 0);

    /** The rules of an order that depends on something that the mock lacks, such as an auction or another market. */
    public static final MatchRules HELD = new MatchRules("", SelfTrade.ALLOW, false, true, 0, true);

    public MatchRules(
            String selfTradeKey, SelfTrade selfTrade, boolean addsOnly, boolean outsideBook, long minimumQuantity) {
        this(selfTradeKey, selfTrade, addsOnly, outsideBook, minimumQuantity, false);
    }

    /** Which of an owner's two orders gives way. */
    public enum SelfTrade {
        ALLOW,
        CANCEL_NEWEST,
        CANCEL_OLDEST,
        CANCEL_BOTH,
        /** Both lose the quantity that they would have traded. */
        DECREMENT;

        /** Reads the letter that NYSE's order gateways use. Any other letter allows self-trades. */
        public static SelfTrade of(String letter) {
            return switch (letter) {
                case "N" -> CANCEL_NEWEST;
                case "O" -> CANCEL_OLDEST;
                case "C" -> CANCEL_BOTH;
                case "D" -> DECREMENT;
                default -> ALLOW;
            };
        }
    }

    boolean mustNotTradeWith(MatchRules resting) {
        return selfTrade != SelfTrade.ALLOW && selfTradeKey.equals(resting.selfTradeKey);
    }
}
