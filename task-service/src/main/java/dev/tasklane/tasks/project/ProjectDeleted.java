package dev.tasklane.tasks.project;

import com.mongodb.client.ClientSession;

/** Fired in the transaction that puts a project into the trash. */
public record ProjectDeleted(ClientSession session, String orgId) {}
