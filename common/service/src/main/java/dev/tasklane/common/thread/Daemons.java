package dev.tasklane.common.thread;

/** Threads for loops that last as long as the service. On JDK 17 such a loop would hold one of Vert.x's workers. */
public final class Daemons {
    private Daemons() {}

    public static void start(String name, Runnable loop) {
        Thread thread = new Thread(loop, name);
        thread.setDaemon(true);
        thread.start();
    }
}
