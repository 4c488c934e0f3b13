package dev.tasklane.common.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Starts several calls at the same moment. */
public record Race<T>(List<T> results, List<Throwable> failures) {

    public static <T> Race<T> of(int runners, IntFunction<T> call) {
        ExecutorService threads = Executors.newFixedThreadPool(runners);
        try {
            CyclicBarrier start = new CyclicBarrier(runners);
            List<Future<T>> outcomes = IntStream.range(0, runners)
                    .mapToObj(runner -> threads.submit(() -> {
                        start.await();
                        return call.apply(runner);
                    }))
                    .toList();
            Race<T> race = new Race<>(new ArrayList<>(), new ArrayList<>());
            for (Future<T> outcome : outcomes) {
                try {
                    race.results.add(outcome.get());
                } catch (ExecutionException e) {
                    race.failures.add(Objects.requireNonNullElse(e.getCause(), e));
                }
            }
            return race;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }
}
