package io.buttonwood.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    @Test
    void aRequestCopiesItsTextAndCanBeUsedAgain() {
        StringBuilder id = new StringBuilder("A1");
        NewOrder order = new NewOrder()
                .clientOrderId(id)
                .buy(5)
                .limit(Price.ONE)
                .tag(5001, "x")
                .instruction(Instruction.HELD);
        id.setLength(0);
        assertThat(order.clientOrderId(order.clientOrderId()))
                .hasToString(
                        "NewOrder{clientOrderId=A1, side=BUY, quantity=5, orderType=LIMIT, price=1.00, instructions=HELD, tags=5001=x}");
        order.clear().sell(1).market().tag(5002, "y").instruction(Instruction.ALL_OR_NONE);
        assertThat(order)
                .hasToString(
                        "NewOrder{side=SELL, quantity=1, orderType=MARKET, instructions=ALL_OR_NONE, tags=5002=y}");
    }

    @Test
    void rowsAreAddedCopiedAndClearedWithNothingLeftOver() {
        BulkQuote first = new BulkQuote()
                .add(Instrument.parse("MSFT270115C00400000"), Side.BUY, Price.ONE, 5)
                .quoteType(QuoteType.LIGHT_ONLY);
        BulkQuote second = new BulkQuote();
        second.fields().copy(Field.QUOTES, first.fields());
        assertThat(first.clear().has(Field.QUOTES)).isFalse();
        Fields row = first.fields().rows(Field.QUOTES).newRow();
        row.parse(Field.SERIES_INDEX, "7");
        first.fields().rows(Field.QUOTES).add(row);

        assertThat(first).hasToString("BulkQuote{quotes=[{seriesIndex=7}]}");
        assertThat(second)
                .hasToString("BulkQuote{quotes=[{instrument=MSFT270115C00400000, side=BUY, quantity=5, "
                        + "price=1.00, quoteType=LIGHT_ONLY}]}");
    }

    @Test
    void zeroIsNotAbsent() {
        assertThat(new NewOrder().displayQuantity()).isEqualTo(Fields.ABSENT);
        assertThat(new NewOrder().displayQuantity(0).has(Field.DISPLAY_QUANTITY))
                .isTrue();
    }

    @Test
    void aPriceImpliesALimitOrderButNothingImpliesAMarketOrder() {
        assertThat(new NewOrder().price(Price.ONE).orderType()).isEqualTo(OrderType.LIMIT);
        assertThat(new NewOrder().orderType()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "QUANTITY, 100.0, 100",
        "PRICE, 412.070, 412.07",
        "SIDE, sell_short, SELL_SHORT",
        "EXPIRE_DATE, 2027-01-15, 2027-01-15",
        "LOCATE_REQUIRED, FALSE, false",
        "EXPIRE_TIME, 2027-01-15T16:00:00.000000001-05:00, 2027-01-15T21:00:00.000000001Z",
        "INSTRUMENT, BRK B, BRK.B",
        "TAGS, 5001=a=b, 5001=a=b"
    })
    void aFieldIsReadFromText(Field field, String text, String formatted) {
        Fields fields = new NewOrder().fields();
        fields.parse(field, text);
        assertThat(fields.format(field)).isEqualTo(formatted);
    }

    @ParameterizedTest
    @CsvSource({
        "QUANTITY, 1.5, quantity \"1.5\" must be a whole number",
        "QUANTITY, 9999999999999999999, quantity \"9999999999999999999\" must be a whole",
        "SIDE, B, side \"B\" must be one of [BUY",
        "EXPIRE_TIME, 2027-01-15T16:00:00, expireTime \"2027-01-15T16:00:00\" must be a time with its offset"
    })
    void badTextNamesItsField(Field field, String text, String message) {
        assertThatThrownBy(() -> new NewOrder().fields().parse(field, text)).hasMessageStartingWith(message);
    }

    @Test
    void aRequestHoldsOnlyItsOwnFields() {
        assertThatThrownBy(() -> new Cancel().fields().setNumber(Field.PRICE, 1))
                .hasMessage("price is not a field of this type of request");
    }

    @Test
    void theOrdinalsThatJournalsStoreNeverMove() {
        assertThat(Field.values()).hasSizeLessThanOrEqualTo(128);
        assertThat(Arrays.toString(Field.values()))
                .startsWith(
                        "[SESSION, CLIENT_ORDER_ID, ORIGINAL_CLIENT_ORDER_ID, INSTRUMENT, SIDE, QUANTITY, ORDER_TYPE, PRICE, "
                                + "STOP_PRICE, TIME_IN_FORCE, EXPIRE_DATE, EXPIRE_TIME, DISPLAY_QUANTITY, MIN_QUANTITY, INSTRUCTIONS, CAPACITY, OPEN_CLOSE, ACCOUNT, "
                                + "DESTINATION, LOCATE_REQUIRED, USER_REF, TEXT, TAGS");
        assertThat(Arrays.toString(Side.values())).startsWith("[BUY, SELL, SELL_SHORT, SELL_SHORT_EXEMPT");
        assertThat(Arrays.toString(OrderType.values())).startsWith("[MARKET, LIMIT, STOP, STOP_LIMIT");
        assertThat(Arrays.toString(OpenClose.values())).startsWith("[OPEN, CLOSE");
        assertThat(Arrays.toString(TimeInForce.values()))
                .startsWith(
                        "[DAY, GOOD_TILL_CANCEL, AT_THE_OPENING, IMMEDIATE_OR_CANCEL, FILL_OR_KILL, GOOD_TILL_DATE, AT_THE_CLOSE");
        assertThat(Arrays.toString(Capacity.values()))
                .startsWith(
                        "[AGENCY, PRINCIPAL, RISKLESS_PRINCIPAL, CUSTOMER, FIRM, BROKER_DEALER, MARKET_MAKER, AWAY_MARKET_MAKER, PROFESSIONAL_CUSTOMER");
        assertThat(Arrays.toString(Instruction.values()))
                .startsWith(
                        "[NOT_HELD, HELD, ALL_OR_NONE, ADD_LIQUIDITY_ONLY, DO_NOT_INCREASE, DO_NOT_REDUCE, INTERMARKET_SWEEP");
    }
}
