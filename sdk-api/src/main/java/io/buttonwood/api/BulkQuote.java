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

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public BulkQuote() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public BulkQuote session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Above zero, and not the same as the underlying's last. Left out, one is generated. */
    public BulkQuote quoteId(long quoteId) {
        fields().setNumber(Field.QUOTE_ID, quoteId);
        return this;
    }

    public long quoteId() {
        return fields().number(Field.QUOTE_ID);
    }

    /** Adds a regular quote: a bid with {@link Side#BUY}, an offer with {@link Side#SELL}. */
    public BulkQuote add(Instrument instrument, Side side, long price, long quantity) {
        quotes.setInstrument(addRow(side, price, quantity), instrument);
        return this;
    }

    /** Likewise by the venue's index for today, which skips the look-up. */
    public BulkQuote add(long seriesIndex, Side side, long price, long quantity) {
        quotes.setNumber(addRow(side, price, quantity), Field.SERIES_INDEX, seriesIndex);
        return this;
    }

    /** Sets the type of the quote just added. */
    public BulkQuote quoteType(QuoteType quoteType) {
        quotes.setNumber(size() - 1, Field.QUOTE_TYPE, quoteType.ordinal());
        return this;
    }

    /** How many quotes it has. The methods that take an index count them from 0. */
    public int size() {
        return quotes.size();
    }

    /** Null if the quote names its series by index. */
    public @Nullable Instrument instrument(int quote) {
        return quotes.instrument(quote);
    }

    /** {@link Fields#ABSENT} if the quote names its series by instrument. */
    public long seriesIndex(int quote) {
        return quotes.number(quote, Field.SERIES_INDEX);
    }

    public @Nullable Side side(int quote) {
        long side = quotes.number(quote, Field.SIDE);
        return side == Fields.ABSENT ? null : SIDES[(int) side];
    }

    /** 0 if it is left out, as it may be with a quantity of 0. */
    public long price(int quote) {
        long price = quotes.number(quote, Field.PRICE);
        return price == Fields.ABSENT ? 0 : price;
    }

    /** In contracts. */
    public long quantity(int quote) {
        return quotes.number(quote, Field.QUANTITY);
    }

    /** {@link QuoteType#REGULAR} unless it was set. */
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
