package dev.tasklane.comms.outbound;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which addresses a user may make this server call: public ones, and those that the operator has listed. */
final class AddressPolicy {
    // None of the ranges is static, since a native image cannot hold addresses from its build.
    private final List<CidrAddress> privateRanges = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "224.0.0.0/3",
            // Teredo and 6to4, which tunnel to an IPv4 address.
            "2001::/32",
            "2002::/16");

    /** All of IPv6 that is routed on the internet. */
    private final List<CidrAddress> globalIpv6 = ranges("2000::/3");

    /** How a network without IPv4 reaches an IPv4 address, which is in the last four bytes. */
    private final List<CidrAddress> nat64 = ranges("64:ff9b::/96");

    private static final Pattern NAME = Pattern.compile("[\\w.-]+");

    private final Set<String> allowedNames = new HashSet<>();
    private final List<CidrAddress> allowedRanges = new ArrayList<>();

    AddressPolicy(List<String> allowed) {
        for (String entry : allowed.stream().map(String::strip).toList()) {
            InetAddress address = Inet.parseInetAddress(entry);
            CidrAddress range = address == null
                    ? Inet.parseCidrAddress(entry)
                    : CidrAddress.create(address, address.getAddress().length * Byte.SIZE);
            if (range != null) {
                allowedRanges.add(range);
            } else if (NAME.matcher(entry).matches()) {
                allowedNames.add(entry.toLowerCase(Locale.ROOT));
            } else {
                throw new IllegalArgumentException(
                        "TASKLANE_OUTBOUND_ALLOW must list names, addresses or CIDR ranges, and this is none: "
                                + entry);
            }
        }
    }

    /** @param address one of those that the host's name resolves to */
    boolean allows(String host, InetAddress address) {
        InetAddress plain = unwrapped(address);
        boolean isPublic = !isIn(privateRanges, plain) && (plain instanceof Inet4Address || isIn(globalIpv6, plain));
        return isPublic || allowedNames.contains(host.toLowerCase(Locale.ROOT)) || isIn(allowedRanges, plain);
    }

    private InetAddress unwrapped(InetAddress address) {
        byte[] bytes = address.getAddress();
        try {
            // The JDK itself turns a mapped address, such as ::ffff:10.0.0.1, into the IPv4 one.
            return InetAddress.getByAddress(isIn(nat64, address) ? Arrays.copyOfRange(bytes, 12, 16) : bytes);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address has 4 or 16 bytes", e);
        }
    }

    private static boolean isIn(List<CidrAddress> ranges, InetAddress address) {
        return ranges.stream().anyMatch(range -> range.matches(address));
    }

    private static List<CidrAddress> ranges(String... texts) {
        return Stream.of(texts).map(Inet::parseCidrAddress).toList();
    }
}
