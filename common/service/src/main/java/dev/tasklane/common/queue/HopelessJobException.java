package dev.tasklane.common.queue;

/** Thrown by a handler when no retry can help, which parks the job at once. */
public final class HopelessJobException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public HopelessJobException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
