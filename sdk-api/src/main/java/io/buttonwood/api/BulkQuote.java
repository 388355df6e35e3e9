package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/**
 * One-sided quotes, each of which takes the place of the last on its side of its series. A quantity of 0 withdraws
 * the side. A message holds series of one group only: {@code Quoting.pack} splits any set of quotes into such messages.
 */
public final class BulkQuote extends Request {

    private static final FieldSet FIELDS = FieldSet.of(Field.SESSION, Field.QUOTE_ID, Field.QUOTES);
    private static final Side[] SIDES = Side.values();
    private static final QuoteType[] TYPES = QuoteType.values();

    private final Rows quotes = fields().rows(Field.QUOTES);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public BulkQuote() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public BulkQuote session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets the quote id, which must be above zero and differ from the underlying's last. Left out, it is generated. */
    public BulkQuote quoteId(long quoteId) {
        fields().setNumber(Field.QUOTE_ID, quoteId);
        return this;
    }

    /** Returns the quote id, or {@link Fields#ABSENT} if it is not set. */
    public long quoteId() {
        return fields().number(Field.QUOTE_ID);
    }

    /** Adds a regular quote: a bid with {@link Side#BUY}, an offer with {@link Side#SELL}. */
    public BulkQuote add(Instrument instrument, Side side, long price, long quantity) {
        quotes.setInstrument(addRow(side, price, quantity), instrument);
        return this;
    }

    /** Adds a regular quote by the venue's index of the series for today, which saves looking the series up. */
    public BulkQuote add(long seriesIndex, Side side, long price, long quantity) {
        quotes.setNumber(addRow(side, price, quantity), Field.SERIES_INDEX, seriesIndex);
        return this;
    }

    /** Sets the type of the quote just added. */
    public BulkQuote quoteType(QuoteType quoteType) {
        quotes.setNumber(size() - 1, Field.QUOTE_TYPE, quoteType.ordinal());
        return this;
    }

    /** Returns the number of quotes. The methods that take a quote's index count from 0. */
    public int size() {
        return quotes.size();
    }

    /** Returns a quote's instrument, or null if the quote names its series by index. */
    public @Nullable Instrument instrument(int quote) {
        return quotes.instrument(quote);
    }

    /** Returns a quote's series index, or {@link Fields#ABSENT} if the quote names its series by instrument. */
    public long seriesIndex(int quote) {
        return quotes.number(quote, Field.SERIES_INDEX);
    }

    /** Returns a quote's side, or null if it is not set. */
    public @Nullable Side side(int quote) {
        long side = quotes.number(quote, Field.SIDE);
        return side == Fields.ABSENT ? null : SIDES[(int) side];
    }

    /** Returns a quote's {@link Price}, or 0 if it is left out, as it may be when the quantity is 0. */
    public long price(int quote) {
        long price = quotes.number(quote, Field.PRICE);
        return price == Fields.ABSENT ? 0 : price;
    }

    /** Returns a quote's quantity, in contracts. */
    public long quantity(int quote) {
        return quotes.number(quote, Field.QUANTITY);
    }

    /** Returns a quote's type, which is {@link QuoteType#REGULAR} unless it was set. */
    public QuoteType quoteType(int quote) {
        long type = quotes.number(quote, Field.QUOTE_TYPE);
        return type == Fields.ABSENT ? QuoteType.REGULAR : TYPES[(int) type];
    }

    @Override
    public BulkQuote clear() {
        fields().clear();
        return this;
    }

    private int addRow(Side side, long price, long quantity) {
        int ordinal = side.ordinal();
        int row = quotes.add();
        quotes.setNumber(row, Field.SIDE, ordinal);
        quotes.setNumber(row, Field.PRICE, price);
        quotes.setNumber(row, Field.QUANTITY, quantity);
        return row;
    }
}
