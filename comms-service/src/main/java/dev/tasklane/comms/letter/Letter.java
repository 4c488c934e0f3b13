package dev.tasklane.comms.letter;

import io.quarkus.runtime.annotations.RegisterForReflection;

/** A mail that is ready to go. */
@RegisterForReflection
public record Letter(String to, String subject, String text, String html) {}
