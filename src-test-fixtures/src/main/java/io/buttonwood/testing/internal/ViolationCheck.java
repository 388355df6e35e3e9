package io.buttonwood.testing.internal;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.mock.internal.venue.Venue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fails a run for each rule of the venue's that the client broke, unless a fault brought that about. */
final class ViolationCheck {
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

    private ViolationCheck() {}

    static void check(RunContext run, SimulatedExchange exchange, OmsStore store) {
        for (Venue venue : exchange.venues()) {
            for (String violation : venue.log().violations()) {
                Matcher named = NAMED_ORDER.matcher(violation);
                TrackedRequest tracked = named.find() ? store.requests.get(named.group(1)) : null;
                if (tracked != null && store.requestsInDoubt.containsKey(tracked.order())) {
                    run.count(AllowedDifference.ID_IN_DOUBT.label());
                } else if (tracked != null
                        && violation.contains("must match the order")
                        && hasFailedFastReplace(tracked.order(), exchange, store)) {
                    run.count(AllowedDifference.BEHIND_A_FAILED_REPLACE.label());
                } else {
                    run.check(isCausedByFault(violation, run.faults), () -> "violation: " + violation);
                }
            }
        }
    }

    private static boolean hasFailedFastReplace(String order, SimulatedExchange exchange, OmsStore store) {
        return store.requests.values().stream()
                .anyMatch(tracked -> tracked.request instanceof CancelReplace replace
                        && replace.fast()
                        && tracked.order().equals(order)
                        && !tracked.isRefused()
                        && exchange.find(tracked.id) == null);
    }

    private static boolean isCausedByFault(String violation, Set<Fault> faults) {
        return (faults.contains(Fault.DAMAGED_FRAME)
                        && (DAMAGE.matcher(violation).find()
                                || HELD_TOO_LONG.matcher(violation).find()))
                || violation.contains("|" + SimulatedNetwork.EMPTY_TAG)
                || SECOND_LOGON.matcher(violation).find()
                || (faults.contains(Fault.STALL)
                        && OVERTAKEN_LOGON.matcher(violation).find())
                || (faults.contains(Fault.DAY_ROLL)
                        && YESTERDAYS_LOGON.matcher(violation).find());
    }
}
