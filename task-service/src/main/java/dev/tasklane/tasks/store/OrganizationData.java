package dev.tasklane.tasks.store;

import java.util.List;

/** A repository of things that belong to organizations. Every repository is one, so that an erasure misses none. */
public interface OrganizationData {

    void eraseOrganizations(List<String> orgIds);

    /** Removes the traces of a deleted account from organizations that live on. */
    default void erasePerson(List<String> orgIds, String userId) {}
}
