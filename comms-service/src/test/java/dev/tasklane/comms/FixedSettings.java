package dev.tasklane.comms;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Settings for a test that runs without Quarkus. */
public record FixedSettings(URI url, String mailFrom, Optional<String> smtpUrl, Optional<Path> smtpCaFile, Path mailDir)
        implements Settings {
    @Override
    public Optional<List<String>> outboundAllow() {
        return Optional.empty();
    }

    public static FixedSettings of(String url, String mailFrom, String smtpUrl) {
        return new FixedSettings(URI.create(url), mailFrom, Optional.of(smtpUrl), Optional.empty(), Path.of("unused"));
    }
}
