package dev.tasklane.common.queue;

import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.thread.Loops;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.virtual.threads.VirtualThreads;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Opens a service's queues, and works on them for as long as the service runs. */
@Singleton
public class WorkQueues {
    /** After every {@code @Startup} bean has been built. */
    private static final int LAST = Interceptor.Priority.PLATFORM_AFTER;

    private final List<WorkQueue<?>> queues = new CopyOnWriteArrayList<>();
    private final List<Poller> pollers = new CopyOnWriteArrayList<>();
    private final Backlog.Outage outage = new Backlog.Outage();
    private final MongoDatabase database;
    private final ExecutorService threads;
    private final Loops loops;
    private final MeterRegistry meters;
    private final Clock clock;
    private volatile boolean started;

    WorkQueues(
            MongoDatabase database,
            @VirtualThreads ExecutorService threads,
            Loops loops,
            MeterRegistry meters,
            Clock clock) {
        this.database = database;
        this.threads = threads;
        this.loops = loops;
        this.meters = meters;
        this.clock = clock;
    }

    /**
     * For the constructor of a {@code @Startup} bean, so that jobs left by an earlier run are picked up.
     *
     * @param name also the name of the collection
     * @param payloadType a public record
     */
    public <T> WorkQueue<T> open(String name, Class<T> payloadType, Consumer<Job<T>> handler) {
        if (started) {
            throw new IllegalStateException("Queue " + name + " must be opened by a @Startup bean");
        }
        WorkQueue<T> queue =
                new WorkQueue<>(name, new JobStore<>(database, name, payloadType, clock), handler, threads, clock);
        queues.add(queue);
        new Backlog(database, name, outage, clock).bindTo(meters);
        return queue;
    }

    /**
     * Like {@link #open}, for work that is stored in another way than as jobs.
     *
     * @param round says whether it found work
     */
    public Poller poll(String name, BooleanSupplier round) {
        Poller poller = new Poller(name, round);
        pollers.add(poller);
        return poller;
    }

    void start(@Observes @Priority(LAST) StartupEvent event) {
        started = true;
        queues.forEach(queue -> queue.start(loops));
        pollers.forEach(poller -> poller.start(loops));
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        pollers.forEach(Poller::stop);
        WorkQueue.stopAll(queues);
    }
}
