package dev.tasklane.tasks.transfer.intake;

import java.util.Set;

/**
 * Fired when an import that has created tasks ends, also by a failure.
 *
 * @param projectIds those that got tasks, perhaps with the inbox
 */
public record ImportFinished(String orgId, String actorId, Set<String> projectIds) {}
