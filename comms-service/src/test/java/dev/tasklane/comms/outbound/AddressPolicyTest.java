package dev.tasklane.comms.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.common.net.Inet;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only judges addresses. Nothing here connects anywhere. */
class AddressPolicyTest {
    private final AddressPolicy strict = new AddressPolicy(List.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "127.0.0.1",
                "127.255.0.9",
                "10.1.2.3",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.1.1",
                "100.64.0.1",
                "100.127.255.255",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fc00::1",
                "fd12::1",
                "fec0::1",
                "ff02::1",
                "::ffff:7f00:1",
                "::ffff:a00:1",
                "::7f00:1",
                "64:ff9b::a00:1",
                "64:ff9b:1::a00:1",
                "2002:7f00:1::",
                "2001:0:1::1"
            })
    void aPrivateAddressIsRefusedInEachOfItsForms(String address) throws UnknownHostException {
        assertThat(strict.allows("example.com", parse(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "203.0.113.7",
                "172.32.0.1",
                "100.128.0.1",
                "2001:db8::1",
                "::ffff:cb00:7107",
                "64:ff9b::cb00:7107"
            })
    void aPublicAddressIsAllowed(String address) throws UnknownHostException {
        assertThat(strict.allows("example.com", parse(address))).isTrue();
    }

    @Test
    void theOperatorCanAllowNamesAddressesAndRanges() throws UnknownHostException {
        AddressPolicy policy = new AddressPolicy(List.of("Chat.internal", " 10.1.0.0/16", "192.168.0.5", "fd00::/8"));

        assertThat(policy.allows("chat.INTERNAL", parse("172.16.0.1"))).isTrue();
        assertThat(policy.allows("evil.chat.internal", parse("172.16.0.1"))).isFalse();
        for (String address : List.of("10.1.2.3", "192.168.0.5", "fd00::7")) {
            assertThat(policy.allows("any", parse(address))).as(address).isTrue();
        }
        for (String address : List.of("10.2.0.1", "192.168.0.6", "fc00::7")) {
            assertThat(policy.allows("any", parse(address))).as(address).isFalse();
        }
        assertThatThrownBy(() -> new AddressPolicy(List.of("http://chat.internal")))
                .hasMessageContaining("TASKLANE_OUTBOUND_ALLOW");
    }

    /** Keeps a mapped address in its IPv6 form, as an AAAA record would give it. */
    private static InetAddress parse(String address) throws UnknownHostException {
        return address.contains(":")
                ? Inet6Address.getByAddress(null, Inet.parseInet6AddressToBytes(address), 0)
                : Inet.parseInet4AddressOrFail(address);
    }
}
