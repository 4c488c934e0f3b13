package dev.tasklane.common.queue;

/**
 * One piece of work, as its handler gets it.
 *
 * @param id the same on every attempt, so it can make the work's effect happen once
 */
public record Job<T>(String id, T payload) {}
