package dev.tasklane.common;

import java.util.regex.Pattern;

/** The names of this machine itself, to which a connection needs no encryption. */
public final class Loopback {
    private static final Pattern HOSTS = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");

    private Loopback() {}

    /** By the host as an address writes it, without a lookup. */
    public static boolean isNamedBy(String host) {
        return HOSTS.matcher(host).matches();
    }
}
