package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.mock.MockExchange;
import org.junit.jupiter.api.Test;

class SendRiskTest extends WithMock {
    @Test
    void aRoutedOrderGoesAndOneOverALimitIsRefusedByName() throws Exception {
        try (MockExchange other = MockExchange.start("fix42")) {
            configure(session("broker", mock) + session("other", other)
                    + "routes:\n- {instruments: equities, sessions: [other, broker]}\nrisk:\n  maxNotional: 1000\n");
            Run run = send(order("A1"), order("A2").replace("10.00", "10.01"));

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.event("Accepted").path("session").asText()).isEqualTo("other");
            assertThat(run.event("Refused").path("result").asText()).isEqualTo("RISK_REFUSED");
            assertThat(run.event("Refused").path("reason").asText())
                    .isEqualTo("the notional 1001.00 is above maxNotional 1000.00");
            assertThat(other.orders()).hasSize(1);
        }
    }

    @Test
    void theKillSwitchIsWaitedForAndHoldsFromOneRunToTheNext() throws Exception {
        Run killed = send(order("A1"), "{'type':'KillSwitch'}");
        assertThat(killed.status()).as(killed.err()).isZero();
        assertThat(killed.events("KillSwitchUpdated"))
                .map(event -> event.path("state").asText())
                .containsExactly("ENGAGED", "COMPLETE");
        assertThat(mock.order("A1").orElseThrow().status()).isEqualTo(OrderStatus.CANCELLED);

        Run resumed = send(order("A2"), "{'type':'KillSwitch','resume':true}", order("A3"));
        assertThat(resumed.event("Refused").path("result").asText()).isEqualTo("KILLED");
        assertThat(resumed.event("Accepted").path("clientOrderId").asText()).isEqualTo("A3");
    }

    @Test
    void aKillSwitchThatLeavesAnOrderOpenExitsWithOne() throws Exception {
        send(order("A1"));
        mock.refuseConnections();
        Run run = Run.of("send", "--config", config, "--json", "--timeout", "0.2", file("{'type':'KillSwitch'}"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.events("KillSwitchUpdated").get(1).path("clientOrderIds"))
                .hasToString("[\"A1\"]");
        assertThat(run.err()).contains("the kill switch has not cancelled everything");
    }
}
