package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.buttonwood.mock.MockOrder;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalOrdersTest extends WithMock {
    @Test
    void aLiveJournalIsReadAsJsonAndAsATable() throws Exception {
        try (Run sender = live().type(order("A1")).await("Accepted")) {
            mock.fill("A1", 40);
            sender.await("Fill");

            Run json = Run.of("journal", "orders", journal, "--json");
            Run text = Run.of("journal", "orders", journal);

            assertThat(json.status()).isZero();
            assertThat(json.json()).hasSize(1);
            JsonNode order = json.json().get(0);
            assertThat(order.get("clientOrderId").textValue()).isEqualTo("A1");
            assertThat(order.get("status").textValue()).isEqualTo("PARTIALLY_FILLED");
            assertThat(order.get("cumQuantity").intValue()).isEqualTo(40);
            assertThat(order.get("leavesQuantity").intValue()).isEqualTo(60);
            assertThat(text.out()).isEqualTo("""
                    SESSION  ORDER  INSTRUMENT  SIDE  QUANTITY  PRICE  STATUS            FILLED  OPEN  AVERAGE
                    broker   A1     IBM         BUY        100  10.00  PARTIALLY_FILLED      40    60    10.00
                    """);
        }
    }

    @Test
    void csvIsQuotedAndHoldsNoFormula() throws Exception {
        send(order("=1+1", "'account':'a,b'", "'userRef':-5"), order("@A", "'account':'x;=2'"));

        Run run = Run.of("journal", "orders", journal, "--csv");

        List<MockOrder> orders = mock.orders();
        assertThat(run.out().lines())
                .containsExactly(
                        "session,clientOrderId,currentClientOrderId,venueOrderId,instrument,side,quantity,price,account,"
                                + "status,cumQuantity,leavesQuantity,averagePrice,userRef,external,netPrice,legs,priceType,floorStatus",
                        "broker,'=1+1,," + orders.get(0).orderId() + ",IBM,BUY,100,10.00,\"a,b\",NEW,0,100,,-5,,,,,",
                        "broker,'@A,," + orders.get(1).orderId() + ",IBM,BUY,100,10.00,x;'=2,NEW,0,100,,,,,,,");
    }

    @Test
    void aMissingJournalExitsWithTwoAndIsNotMade() throws Exception {
        Run run = Run.of("journal", "orders", journal);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("there is no journal in");
        assertThat(journal).doesNotExist();
    }
}
