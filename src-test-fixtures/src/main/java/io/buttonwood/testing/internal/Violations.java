package io.buttonwood.testing.internal;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.mock.internal.venue.Venue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fails a run for each rule of the venue's that the client broke, unless a fault brought that about. */
final class Violations {
    private static final Pattern DAMAGE = Pattern.compile("^(a message must begin|BodyLength|CheckSum)");

    /** The venue has not yet learnt that the last connection is gone. */
    private static final Pattern SECOND_LOGON = Pattern.compile("^(\\S+ is already logged on|Client session already)");

    private static final Pattern NAMED_ORDER = Pattern.compile(
            "(?:current client id|41\\)? must be|must match the order).*\\|(?:41|OrigClientOrderID)=([^|]+)");

    /** A logon was written before midnight and read after it, with the old day's figures or the new day's first number. */
    private static final Pattern YESTERDAYS_LOGON = Pattern.compile(
            "^(series index not in|Invalid sequence number).*: (L|A\\.1)\\||too low, expecting 2\\b.*\\|35=A\\|");

    /** The logon of an abandoned connection has arrived after that of the next. */
    private static final Pattern OVERTAKEN_LOGON = Pattern.compile("^MsgSeqNum .*too low.*\\|35=A\\|");

    /** The venue itself held the message behind a gap until it was too old. */
    private static final Pattern HELD_TOO_LONG = Pattern.compile("^SendingTime \\(52\\) must be within");

    private Violations() {}

    static void check(World world, Exchange exchange, Books books) {
        for (Venue venue : exchange.venues()) {
            for (String violation : venue.audit().violations()) {
                Matcher named = NAMED_ORDER.matcher(violation);
                Intent intent = named.find() ? books.intents.get(named.group(1)) : null;
                if (intent != null && books.requestsInDoubt.containsKey(intent.order())) {
                    world.count(Exemption.ID_IN_DOUBT.label());
                } else if (intent != null
                        && violation.contains("must match the order")
                        && hasFailedFastReplace(intent.order(), exchange, books)) {
                    world.count(Exemption.BEHIND_A_FAILED_REPLACE.label());
                } else {
                    world.check(isProvoked(violation, world.faults), () -> "violation: " + violation);
                }
            }
        }
    }

    private static boolean hasFailedFastReplace(String order, Exchange exchange, Books books) {
        return books.intents.values().stream()
                .anyMatch(intent -> intent.request instanceof CancelReplace replace
                        && replace.fast()
                        && intent.order().equals(order)
                        && !intent.isRefused()
                        && exchange.find(intent.id) == null);
    }

    private static boolean isProvoked(String violation, Set<Fault> faults) {
        return (faults.contains(Fault.DAMAGED_FRAME)
                        && (DAMAGE.matcher(violation).find()
                                || HELD_TOO_LONG.matcher(violation).find()))
                || violation.contains("|" + Network.SPOILER)
                || SECOND_LOGON.matcher(violation).find()
                || (faults.contains(Fault.STALL)
                        && OVERTAKEN_LOGON.matcher(violation).find())
                || (faults.contains(Fault.DAY_ROLL)
                        && YESTERDAYS_LOGON.matcher(violation).find());
    }
}
