package dev.tasklane.common;

import io.quarkus.runtime.annotations.RegisterForReflection;
import org.eclipse.microprofile.config.spi.Converter;

/** Reads a switch strictly. The usual converter takes a typo for "off", which would silently drop a defence. */
@RegisterForReflection
public class OnOrOff implements Converter<Boolean> {
    private static final long serialVersionUID = 1L;

    @Override
    public Boolean convert(String value) {
        return switch (value) {
            case "on" -> true;
            case "off" -> false;
            default -> throw new IllegalArgumentException("It must be on or off");
        };
    }
}
