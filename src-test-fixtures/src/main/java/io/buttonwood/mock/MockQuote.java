package io.buttonwood.mock;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;

/**
 * Shows one side of a quote, as the mock exchange held it at one moment. Immutable. Prices are {@link Price}s.
 *
 * @param login the login that sent it
 * @param quoteId the id of its bulk quote
 * @param side {@code BUY} for a bid, {@code SELL} for an offer
 * @param price the price that was sent
 * @param displayPrice the price that was sent, unless the venue has re-priced the quote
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
