package dev.tasklane.tasks.store;

import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.store.Migration;
import jakarta.inject.Singleton;

/**
 * Format 2 has private projects. No document needs changing, but a release that knows only format 1 would show them to
 * everyone, and the new number keeps it from starting.
 */
@Singleton
class PrivateProjectsFormat implements Migration {

    @Override
    public int version() {
        return 2;
    }

    @Override
    public void run(MongoDatabase database) {
        // StoredProject supplies what a project of format 1 lacks.
    }
}
