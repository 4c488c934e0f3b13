package dev.tasklane.tasks.store;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Works through many tasks on a few threads, so that their reads and writes share database commands. */
public final class InParallel {
    private static final int THREADS = 8;

    private InParallel() {}

    /** Returns when all is done. After a failure nothing more is begun, and that failure is thrown. */
    public static <T> void forEach(List<T> items, Consumer<T> action) {
        Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
        Runnable worker = () -> {
            try {
                for (T item = waiting.poll(); item != null; item = waiting.poll()) {
                    action.accept(item);
                }
            } finally {
                waiting.clear();
            }
        };
        try {
            // Threads of their own: on JDK 17 the shared ones are few, and may all be waiting here.
            CompletableFuture.allOf(Stream.generate(() ->
                                    CompletableFuture.runAsync(worker, work -> new Thread(work, "many-tasks").start()))
                            .limit(Math.min(THREADS, items.size()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
