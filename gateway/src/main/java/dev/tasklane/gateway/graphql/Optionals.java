package dev.tasklane.gateway.graphql;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Bridges GraphQL's nulls and protobuf's absent fields. */
public final class Optionals {
    private Optionals() {}

    public static <T> void ifGiven(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    public static <T> @Nullable T orNull(boolean isPresent, T value) {
        return isPresent ? value : null;
    }
}
