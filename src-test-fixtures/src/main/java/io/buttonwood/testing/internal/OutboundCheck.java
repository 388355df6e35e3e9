package io.buttonwood.testing.internal;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Printable;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks all that the client offers to a socket against the journal, and against what the OMS was told. */
final class OutboundCheck {
    static final Duration MAX_AGE = Duration.ofSeconds(1);

    private static final String SOH = "\u0001";
    private static final int FIX_TRAILER = "|10=000|".length();
    private static final Pattern REPEAT = Pattern.compile("\u000152=[^\u0001]*\u000143=Y\u0001122=");
    private static final Set<Integer> UTP_CANCELS = Set.of(0x61, 0x62);

    private final RunContext run;
    private final SimulatedDisk disk;
    private final Collection<TrackedRequest> requests;
    private final StringBuilder everything = new StringBuilder();
    private final Map<String, Map<Long, String>> runsOfNumbers = new HashMap<>();

    OutboundCheck(RunContext run, SimulatedDisk disk, Collection<TrackedRequest> requests) {
        this.run = run;
        this.disk = disk;
        this.requests = requests;
    }

    Reader open(int port) {
        String sequence = run.today() + (port == SimulatedNetwork.BACKUP ? " backup" : " primary");
        return new Reader(runsOfNumbers.computeIfAbsent(sequence, any -> new HashMap<>()));
    }

    /** Checks that no request was written that had been refused, or had gone stale in the queue. */
    void checkRequests() {
        for (TrackedRequest tracked : requests) {
            if ((tracked.isRefused() || tracked.queued) && everything.indexOf(tracked.bytes) >= 0) {
                run.check(
                        !tracked.isRefused(),
                        () -> "refused: " + tracked + " was " + tracked.result + ", and was written");
                long waited = disk.timeOf(disk.find(tracked.bytes, 0)) - tracked.madeAt;
                run.check(
                        waited <= MAX_AGE.toNanos()
                                || tracked.request instanceof Cancel
                                || tracked.request instanceof MassCancel,
                        () -> "stale: " + tracked + " left the queue after " + Duration.ofNanos(waited));
            }
        }
    }

    /** Checks the messages of one connection. */
    final class Reader {
        private final Map<Long, String> numbers;
        private int record = disk.size();

        private Reader(Map<Long, String> numbers) {
            this.numbers = numbers;
        }

        /** Checks a run of whole messages. The engine never offers part of one. */
        void read(String messages) {
            everything.append(messages);
            for (int at = 0, end; at < messages.length(); at = end) {
                end = switch (run.venueType) {
                    case UTP, QUOTES -> at + (int) number(messages, at + 2, 2);

                    default -> messages.indexOf(SOH + "10=", at) + FIX_TRAILER;
                };
                onMessage(messages.substring(at, end));
            }
        }

        private void onMessage(String message) {
            // The journal has a password masked.
            int masked = run.venueType.isFix() ? message.indexOf(SOH + "554=") : -1;
            int found =
                    disk.find(masked < 0 ? message : message.substring(message.indexOf(SOH + "35="), masked), record);
            run.check(
                    found >= 0 && disk.isSynced(found),
                    () -> "journal first: written and not journaled, " + show(message));
            if (found < 0) {
                return;
            }
            record = found + 1;
            if (run.venueType.isFix()) {
                onFix(message, found);
            } else if (run.venueType == VenueType.UTP && number(message, 4, 4) > 0) {
                checkNumber(number(message, 4, 4), message);
                if (disk.find(message, 0) < found) {
                    onRepeat(message, found, UTP_CANCELS.contains((int) number(message, 0, 2)));
                }
            }
        }

        private void onFix(String message, int found) {
            FixMessage fields = FixMessage.parse(message);
            String type = fields.type();
            if (type.equals(MsgType.SEQUENCE_RESET)) {
                return;
            } else if (type.equals(MsgType.LOGON) && fields.flag(Tag.RESET_SEQ_NUM_FLAG)) {
                numbers.clear();
            }
            String body = message.substring(message.indexOf(SOH + "35="), message.length() - FIX_TRAILER);
            if (fields.flag(Tag.POSS_DUP_FLAG)) {
                body = REPEAT.matcher(body).replaceFirst(SOH + "52=");
                onRepeat(body, found, type.equals(MsgType.CANCEL));
            }
            checkNumber(fields.sequenceNumber(), body);
        }

        private void checkNumber(long number, String message) {
            String before = numbers.putIfAbsent(number, message);
            run.check(
                    before == null || before.equals(message),
                    () -> "one message a number: " + number + " carried " + show(String.valueOf(before)) + " and "
                            + show(message));
        }
    }

    private void onRepeat(String original, int record, boolean cancelMessage) {
        run.count("resent");
        int first = disk.find(original, 0);
        run.check(first >= 0, () -> "journal first: the repeat has no original, " + show(original));
        boolean ageless = cancelMessage;
        for (TrackedRequest tracked : requests) {
            if (original.contains(tracked.bytes) && disk.find(tracked.bytes, 0) == first) {
                ageless &= tracked.request instanceof Cancel;
                run.check(
                        record < tracked.noResendFrom,
                        () -> "stale: " + tracked + " was resent after it was answered, given up or killed");
            }
        }
        long age = disk.timeOf(record) - disk.timeOf(Math.max(0, first));
        run.check(
                ageless || age < MAX_AGE.toNanos(),
                () -> "stale: resent after " + Duration.ofNanos(age) + ", " + show(original));
    }

    private static long number(String bytes, int at, int length) {
        long value = 0;
        for (int i = at; i < at + length; i++) {
            value = value << 8 | bytes.charAt(i);
        }
        return value;
    }

    private static String show(String message) {
        return Printable.of(message.replace(SOH, "|"));
    }
}
