package dev.tasklane.gateway.access;

import dev.tasklane.common.caller.Caller;

/** A verified caller, with the token that proves it to the services. */
public record Identity(Caller caller, String accessToken) {
    @Override
    public String toString() {
        return caller.toString();
    }
}
