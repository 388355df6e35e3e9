package io.buttonwood.session.spi;

/**
 * Whose quotes a session carries. Sessions of one dialect with equal market makers share each underlying's state.
 *
 * @param market tells apart the venues that a dialect serves
 * @param id also the account of the positions that its quotes make
 */
public record MarketMaker(String market, String id) {}
