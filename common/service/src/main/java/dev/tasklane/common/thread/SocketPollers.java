package dev.tasklane.common.thread;

import io.quarkus.runtime.ImageMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Keeps a native executable from losing the answers that its virtual threads wait for.
 *
 * <p>By default the JDK polls sockets with virtual threads, which it starts while its Poller class is being initialized.
 * In a native image, a thread that waits for a class is parked, and that can use up the wake-up meant for its first
 * poll. The poller then sleeps for good, and with it every read on its share of the sockets. Pollers on platform threads
 * do not park. The symptom is reported as oracle/graal#13787.
 */
@Singleton
class SocketPollers {
    /** The JDK reads the property when a virtual thread first waits for a socket, which none does before the start. */
    void usePlatformThreads(@Observes @Priority(Integer.MIN_VALUE) StartupEvent event) {
        if (ImageMode.current().isNativeImage()) {
            System.setProperty("jdk.pollerMode", "SYSTEM_THREADS");
        }
    }
}
