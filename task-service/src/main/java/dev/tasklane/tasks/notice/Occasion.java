package dev.tasklane.tasks.notice;

import io.quarkus.runtime.annotations.RegisterForReflection;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a task, and that people are told of.
 *
 * @param id the same for all that a person is to hear of once: one event, one reminder, or one edit of many tasks
 * @param actorId none for a reminder
 */
@RegisterForReflection
public record Occasion(
        String id,
        String orgId,
        String taskId,
        @Nullable String actorId,
        @Nullable String commentId,
        boolean isOneOfMany,
        long at) {}
