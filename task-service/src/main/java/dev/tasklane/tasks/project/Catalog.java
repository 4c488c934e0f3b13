package dev.tasklane.tasks.project;

import java.util.Map;

/**
 * All projects of one organization, as they were at one revision.
 *
 * @param byId oldest first
 */
record Catalog(long revision, Map<String, StoredProject> byId) {}
