package io.buttonwood.cli.send;

import io.buttonwood.api.Acknowledgement;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteRejected;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeAcknowledged;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.TakedownAcknowledged;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The quoting and risk requests that have no answer yet. They have no id, so an answer is matched by what it names. */
final class PendingQuoteRequests {
    private final List<Pending> pending = new ArrayList<>();
    private final Map<Integer, String> lost = new TreeMap<>();

    /** A request about an underlying is answered once for each of its groups. */
    private record Pending(String session, Request request, String quoteId, int line, Set<String> groupsHeard) {}

    static boolean covers(Request request) {
        return request instanceof BulkQuote
                || request instanceof QuoteTakedown
                || request instanceof RiskConfigure
                || request instanceof SelfTradeConfigure
                || request instanceof SeriesRequest;
    }

    void sent(String session, Request request, String quoteId, int line) {
        if (!(request instanceof SeriesRequest series) || series.enable()) {
            pending.add(new Pending(session, request, quoteId, line, new HashSet<>()));
        }
    }

    void onEvent(Event event) {
        if (event instanceof Disconnected) {
            pending.stream()
                    .filter(one -> one.session().equals(event.session())
                            && one.groupsHeard().isEmpty())
                    .forEach(one -> lost.put(one.line(), name(one)));
            pending.removeIf(one -> one.session().equals(event.session()));
            return;
        }
        String group = event instanceof Acknowledgement answer ? answer.underlying() + " " + answer.group() : "";
        for (Iterator<Pending> all = pending.iterator(); all.hasNext(); ) {
            Pending one = all.next();
            if (!one.session().equals(event.session()) || !answers(event, one)) {
                continue;
            }
            boolean news = one.groupsHeard().add(group);
            // A repeat of a group belongs to a later request, so this one has had all its answers.
            if (!news
                    || !isAnsweredByGroup(one.request())
                    || (event instanceof Acknowledgement answer && answer.group() == 0)) {
                all.remove();
            }
            // The end of one download answers every request for series.
            if (news && !(event instanceof DirectoryComplete)) {
                return;
            }
        }
    }

    boolean awaitsAnswer() {
        return pending.stream().anyMatch(one -> one.groupsHeard().isEmpty());
    }

    /** Returns whether answers for further groups may follow those that have come. */
    boolean mayHearMore() {
        return !pending.isEmpty();
    }

    /** Returns the type of each unanswered request, by its line. */
    Map<Integer, String> unanswered() {
        Map<Integer, String> lines = new TreeMap<>(lost);
        pending.stream().filter(one -> one.groupsHeard().isEmpty()).forEach(one -> lines.put(one.line(), name(one)));
        return lines;
    }

    private static boolean answers(Event event, Pending one) {
        Request request = one.request();
        if (event instanceof QuoteAcknowledged answer) {
            return one.quoteId().equals(Long.toString(answer.quoteId()));
        } else if (event instanceof QuoteRejected answer) {
            return one.quoteId().equals(Long.toString(answer.quoteId()));
        } else if (event instanceof TakedownAcknowledged answer) {
            return request instanceof QuoteTakedown takedown && answers(answer, takedown);
        } else if (event instanceof RiskAcknowledged answer) {
            return request instanceof RiskConfigure && namesUnderlying(answer, request);
        } else if (event instanceof SelfTradeAcknowledged answer) {
            return request instanceof SelfTradeConfigure && namesUnderlying(answer, request);
        }
        return event instanceof DirectoryComplete && request instanceof SeriesRequest;
    }

    private static boolean answers(TakedownAcknowledged answer, QuoteTakedown takedown) {
        if (takedown.has(Field.INSTRUMENT)) {
            return Objects.equals(takedown.instrument(), answer.instrument());
        } else if (takedown.has(Field.SERIES_INDEX)) {
            return takedown.seriesIndex() == answer.seriesIndex();
        }
        return answer.seriesIndex() == 0
                && namesUnderlying(answer, takedown)
                && (!takedown.has(Field.GROUP) || answer.group() == 0 || takedown.group() == answer.group());
    }

    private static boolean namesUnderlying(Acknowledgement answer, Request request) {
        return !request.has(Field.UNDERLYING)
                || answer.underlying().isEmpty()
                || answer.underlying().contentEquals(request.fields().text(Field.UNDERLYING));
    }

    private static boolean isAnsweredByGroup(Request request) {
        return !request.has(Field.GROUP)
                && (request.has(Field.UNDERLYING) || request.fields().number(Field.ALL) == 1);
    }

    private static String name(Pending one) {
        return one.request().getClass().getSimpleName();
    }
}
