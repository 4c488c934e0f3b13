package dev.tasklane.gateway.http;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import java.net.InetAddress;
import java.util.List;

/**
 * Finds the address that a request came from. {@code X-Forwarded-For} is read from the right, and only across trusted
 * proxies: whatever stands further left, the client may have made up.
 */
final class ClientAddresses {
    private final List<CidrAddress> trusted;

    ClientAddresses(List<String> trustedProxies) {
        trusted = trustedProxies.stream()
                .map(String::strip)
                .map(ClientAddresses::range)
                .toList();
    }

    String of(HttpServerRequest request) {
        return of(
                request.remoteAddress().hostAddress(),
                String.join(",", request.headers().getAll("X-Forwarded-For")));
    }

    String of(String peer, String forwardedFor) {
        InetAddress client = Inet.parseInetAddress(peer);
        if (client == null) {
            return peer;
        }
        String[] hops = forwardedFor.split(",", -1);
        for (int i = hops.length - 1; i >= 0 && isTrusted(client); i--) {
            InetAddress hop = hops[i].isBlank() ? null : Inet.parseInetAddress(hops[i].strip());
            if (hop == null) {
                break;
            }
            client = hop;
        }
        return client.getHostAddress();
    }

    private boolean isTrusted(InetAddress address) {
        return trusted.stream().anyMatch(range -> range.matches(address));
    }

    private static CidrAddress range(String text) {
        CidrAddress range =
                Inet.parseCidrAddress(text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32"));
        if (range == null) {
            throw new IllegalArgumentException(
                    "TASKLANE_TRUSTED_PROXIES: " + text + " is not an IP address or a CIDR range");
        }
        return range;
    }
}
