package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.QuoteEventView;
import io.buttonwood.session.internal.ledger.book.ExecutionTable;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.Text;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Books the fills of quotes, with their busts and corrections, each once. A fill that is replayed ahead of its series
 * is booked at once, and its event waits a little for the instrument.
 */
final class QuoteExecutions {
    private static final char FILL = 'F';
    private static final char CHANGE = 'C';
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(2);
    /** The most events held at once, which is well under the number that one record may make. */
    private static final int MOST_HELD = 500;
    // Where an order's fill has its order, a quote's has its id (31 bits), series index (31) and side (2).
    private static final int ID_SHIFT = 33;
    private static final int INDEX_SHIFT = 2;
    private static final int BID = 1;
    private static final int OFFER = 2;
    private static final int SIDE_MASK = 3;

    private final Events events;

    private final Text key = new Text();

    QuoteExecutions(Events events) {
        this.events = events;
    }

    void fill(QuoteBook book, QuoteReport report) {
        long quote = (report.quoteId & Integer.MAX_VALUE) << ID_SHIFT
                | (report.seriesIndex & Integer.MAX_VALUE) << INDEX_SHIFT
                | (report.side == null ? SIDE_MASK : report.side == Side.BUY ? BID : OFFER);
        if (!report.execId.isEmpty()) {
            if (book.executions.isRepeat(key.clear().append(FILL).append(report.execId), quote, false)) {
                return;
            }
            book.executions.add(key, quote, report.quantity, report.price);
        }
        position(book, quote, report.quantity);
        long leaves = reduce(book, report);
        QuoteEventView<?> event = emit(book, EventType.QUOTE_FILL, report, quote, report.quantity, report.price);
        event.leavesQuantity = leaves;
        event.liquidity = report.liquidity;
        event.liquidityCode.set(report.liquidityCode);
    }

    /** Books a bust or a correction, unless it is a duplicate. */
    void change(QuoteBook book, QuoteReport report) {
        ExecutionTable executions = book.executions;
        key.clear().append(CHANGE).append(report.execId).append(' ').appendNumber(report.sequenceNumber, 36, 0);
        if (executions.isRepeat(key, 0, false)) {
            return;
        }
        executions.add(key, 0, 0, 0);
        boolean bust = report.type == QuoteReport.Type.BUST;
        EventType<QuoteEventView<?>> type = bust ? EventType.QUOTE_BUST : EventType.QUOTE_CORRECTION;
        long fill = original(executions, report);
        if (fill == 0) {
            emit(book, type, report, 0, Math.max(0, report.quantity), report.price)
                    .reason
                    .set("the fill is not in the ledger, so no position has changed");
            return;
        }
        long quote = executions.owner(fill);
        long previousQuantity = executions.isBusted(fill) ? 0 : executions.quantity(fill);
        long previousPrice = executions.price(fill);
        long price = report.price == Price.NONE ? previousPrice : report.price;
        if (bust && !executions.isBusted(fill)) {
            executions.setBusted(fill, true);
            position(book, quote, -previousQuantity);
            emit(book, type, report, quote, previousQuantity, previousPrice);
        } else if (!bust && (report.quantity != previousQuantity || price != previousPrice)) {
            executions.set(fill, report.quantity, price);
            executions.setBusted(fill, false);
            position(book, quote, report.quantity - previousQuantity);
            QuoteEventView<?> event = emit(book, type, report, quote, report.quantity, price);
            event.previousQuantity = previousQuantity;
            event.previousPrice = previousPrice;
        }
    }

    /** Moves into the positions what a new series had traded before the directory had it. */
    void place(QuoteBook book, long seriesIndex) {
        if (book.unplaced.containsKey(seriesIndex)) {
            Option instrument = book.directory.instrument(seriesIndex);
            if (instrument != null) {
                trade(book, instrument, book.unplaced.remove(seriesIndex));
            }
        }
    }

    /** Delivers the held events that now have their series, or can wait no longer. Each received message calls it. */
    void release(QuoteBook book, long time) {
        for (QuoteEventView<?> event = book.held.peek(); event != null; event = book.held.peek()) {
            if (awaitsSeries(book, event.seriesIndex)
                    && book.held.size() <= MOST_HELD
                    && time >= event.time()
                    && time - event.time() < LONGEST_WAIT) {
                return;
            }
            event.instrument = book.directory.instrument(event.seriesIndex);
            events.release(book.held.remove());
        }
    }

    /**
     * Takes a fill off its quote, and returns what is left. A fill under an unanswered quote's id proves that quote
     * taken.
     */
    private static long reduce(QuoteBook book, QuoteReport report) {
        long side = book.side(report.seriesIndex, report.side);
        if (side == 0) {
            return 0;
        }
        if (book.sides.quoteId(side) != report.quoteId || book.sides.leaves(side) == 0) {
            UnansweredQuotes.Message message = book.unanswered.find(report.quoteId, side);
            if (message != null) {
                book.adoptEarly(message, side);
            }
        }
        if (book.sides.quoteId(side) == report.quoteId) {
            book.sides.trade(side, report.quantity);
        }
        return book.sides.leaves(side);
    }

    /**
     * Returns the fill that a bust or correction names, or 0. The two sides of a trade with oneself share an exec id.
     */
    private long original(ExecutionTable executions, QuoteReport report) {
        long latest = executions.find(key.clear().append(FILL).append(report.execId), 0);
        long found = latest;
        boolean stands = false;
        for (long fill = latest; fill != 0; fill = executions.earlier(fill)) {
            if (executions.owner(fill) >>> ID_SHIFT == report.quoteId) {
                boolean busted = executions.isBusted(fill);
                found = busted && stands ? found : fill;
                stands |= !busted;
                if (!busted && !isCorrected(executions, fill, report)) {
                    break;
                }
            }
        }
        return found;
    }

    private static boolean isCorrected(ExecutionTable executions, long fill, QuoteReport report) {
        return report.type == QuoteReport.Type.CORRECTION
                && executions.quantity(fill) == report.quantity
                && (report.price == Price.NONE || executions.price(fill) == report.price);
    }

    private static void position(QuoteBook book, long quote, long quantity) {
        Side side = side(quote);
        long index = seriesIndex(quote);
        long bought = side == null ? 0 : side == Side.BUY ? quantity : -quantity;
        Option instrument = book.directory.instrument(index);
        if (instrument != null) {
            trade(book, instrument, bought);
            return;
        }
        long net = book.unplaced.remove(index) + bought;
        if (net != 0) {
            book.unplaced.put(index, net);
        }
    }

    private static void trade(QuoteBook book, Option instrument, long bought) {
        book.positions.trade(book.positions.of(instrument, book.underlyings.account), bought);
    }

    private QuoteEventView<?> emit(
            QuoteBook book,
            EventType<QuoteEventView<?>> type,
            QuoteReport report,
            long quote,
            long quantity,
            long price) {
        long index = seriesIndex(quote);
        QuoteEventView<?> event;
        if (book.held.isEmpty() && !awaitsSeries(book, index)) {
            event = events.add(type).blank();
        } else {
            event = events.hold(type);
            book.held.add(event);
        }
        event.seriesIndex = index;
        event.instrument = book.directory.instrument(index);
        event.side = side(quote);
        event.quoteId = report.quoteId;
        event.execId.set(report.execId);
        event.lastQuantity = quantity;
        event.lastPrice = price;
        event.transactTime = report.transactTime;
        return event;
    }

    private static boolean awaitsSeries(QuoteBook book, long index) {
        return index > 0 && !book.directory.complete && book.directory.find(index) == 0;
    }

    private static long seriesIndex(long quote) {
        return (quote >>> INDEX_SHIFT) & Integer.MAX_VALUE;
    }

    private static @Nullable Side side(long quote) {
        return switch ((int) quote & SIDE_MASK) {
            case BID -> Side.BUY;
            case OFFER -> Side.SELL;
            default -> null;
        };
    }
}
