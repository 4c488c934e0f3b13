package dev.tasklane.common.store;

/** A repository whose collection and indexes are set up at start, after the migrations and before any call. */
public interface Indexed {
    /** Runs at every start and beside other replicas, so it must be safe to repeat. */
    void ensureIndexes();
}
