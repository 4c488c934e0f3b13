package dev.tasklane.mongod;

/** Something that the person at the terminal can put right. Its message is all that they need to see. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SetupException(String message) {
        super(message);
    }

    public SetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
