package dev.tasklane.mongod;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The mongod on the PATH or, without one, a fetched one. Its licence keeps it out of our own package. */
public record MongodBinary(Path path) {
    static final String ALTERNATIVES = "Put a mongod on the PATH, or set TASKLANE_MONGO_URL.";
    private static final Pattern VERSION = Pattern.compile("db version v(\\d+\\.\\d+)");
    /** MongoDB 8 refuses to start on Linux 6.19 to 7.0.13 (SERVER-121912). */
    private static final Pattern KERNEL_THAT_8_REFUSES = Pattern.compile("(6\\.19|7\\.0\\.(\\d|1[0-3]))(\\D.*)?");

    /** For an empty database. */
    public static MongodBinary find() {
        return onPath().orElseGet(() -> fetch(seriesForKernel(System.getProperty("os.version"))));
    }

    /** For data that this series wrote. The one that is found may be of another series all the same. */
    public static MongodBinary find(String series) {
        return onPath().or(() -> WheelMongod.cached()
                        .map(MongodBinary::new)
                        .filter(cached -> cached.series().equals(series)))
                .orElseGet(() -> fetch(series));
    }

    /** Such as 8.0. Data opens only under the series that wrote it, or the next. */
    public String series() {
        Output output = Output.of(path.toString(), "--version");
        Matcher version = VERSION.matcher(output.text());
        if (!version.find()) {
            throw new SetupException(path + " does not run (" + output.lastLine()
                    + "). It needs OpenSSL 3 and libcurl. " + ALTERNATIVES);
        }
        return version.group(1);
    }

    static String seriesForKernel(String kernel) {
        return KERNEL_THAT_8_REFUSES.matcher(kernel).matches() ? "7.0" : "8.0";
    }

    private static Optional<MongodBinary> onPath() {
        return Machine.findOnPath("mongod").map(MongodBinary::new);
    }

    private static MongodBinary fetch(String series) {
        return new MongodBinary(CondaMongod.install(series).orElseGet(WheelMongod::install));
    }
}
