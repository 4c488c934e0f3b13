package dev.tasklane.tasks;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings of task-service. */
@ConfigMapping(prefix = "tasklane")
public interface Settings {
    /** For one file. */
    @WithDefault("100M")
    MemorySize attachmentLimit();

    /** For all files of one organization. */
    @WithDefault("10G")
    MemorySize storageLimit();

    /** How long a notification stays unread before it is mailed. */
    @WithDefault("2m")
    Duration mailDelay();
}
