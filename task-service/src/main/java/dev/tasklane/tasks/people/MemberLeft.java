package dev.tasklane.tasks.people;

/** Fired at least once after someone has left an organization, to end what must not come back if they rejoin it. */
public record MemberLeft(String orgId, String userId) {}
