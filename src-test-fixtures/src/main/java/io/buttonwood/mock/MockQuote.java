package io.buttonwood.mock;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;

/**
 * One side of a quote, as the mock exchange held it at one moment. Immutable. Prices are {@link Price}s.
 *
 * @param login the login that sent it
 * @param quoteId the id of its bulk quote
 * @param side {@code BUY} for a bid, {@code SELL} for an offer
 * @param price as it was sent
 * @param displayPrice the same, unless the venue has re-priced it
 * @param quantity what is still open
 * @param quoteType {@code L}, {@code S} or {@code A}; empty for a regular quote
 */
public record MockQuote(
        String marketMakerId,
        String login,
        int quoteId,
        Option option,
        Side side,
        long price,
        long displayPrice,
        long quantity,
        String quoteType) {}
