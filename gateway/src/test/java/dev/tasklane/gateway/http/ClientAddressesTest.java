package dev.tasklane.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClientAddressesTest {
    private final ClientAddresses addresses = new ClientAddresses(List.of("198.51.100.0/24", " 2001:db8::1"));

    @Test
    void aStrangersHeaderIsNotBelieved() {
        assertThat(addresses.of("192.0.2.1", "203.0.113.9")).isEqualTo("192.0.2.1");
    }

    @Test
    void theClientIsTheFirstHopFromTheRightThatIsNoTrustedProxy() {
        assertThat(addresses.of("2001:db8:0:0:0:0:0:1", "203.0.113.9, 192.0.2.1, 198.51.100.7"))
                .isEqualTo("192.0.2.1");
    }

    @Test
    void aMissingOrGarbledHeaderLeavesTheProxysOwnAddress() {
        assertThat(List.of("", "unknown", "192.0.2.1,"))
                .allSatisfy(header ->
                        assertThat(addresses.of("198.51.100.7", header)).isEqualTo("198.51.100.7"));
    }

    @Test
    void aSettingThatIsNoAddressIsNamed() {
        assertThatThrownBy(() -> new ClientAddresses(List.of("nginx")))
                .hasMessageContaining("TASKLANE_TRUSTED_PROXIES: nginx");
    }
}
