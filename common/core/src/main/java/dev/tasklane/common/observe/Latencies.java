package dev.tasklane.common.observe;

import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** Timers with the same few buckets, since each one is a time series for every combination of labels. */
public final class Latencies {
    private Latencies() {}

    public static MeterProvider<Timer> of(String name, String description, MeterRegistry meters) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(LongStream.of(2, 5, 10, 25, 100, 250, 1000, 5000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .withRegistry(meters);
    }
}
