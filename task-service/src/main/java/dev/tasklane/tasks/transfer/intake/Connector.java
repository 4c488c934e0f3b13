package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.tasks.attachment.AttachFiles;
import dev.tasklane.tasks.edit.UpdateTask;
import dev.tasklane.tasks.label.ManageLabels;
import dev.tasklane.tasks.relation.RelateTasks;
import dev.tasklane.tasks.transfer.draft.ArchivedFiles;
import dev.tasklane.tasks.transfer.draft.Connections;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.view.ManageViews;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Stores what connects the tasks of a file, once they all exist. It goes the way that a user's edits do, so no file
 * can make a cycle or pass a limit. What is there already stays as it is.
 */
@Singleton
class Connector {
    private final UpdateTask update;
    private final RelateTasks relate;
    private final ManageLabels labels;
    private final ManageViews views;
    private final AttachFiles files;

    Connector(AttachFiles files, UpdateTask update, RelateTasks relate, ManageLabels labels, ManageViews views) {
        this.files = files;
        this.update = update;
        this.relate = relate;
        this.labels = labels;
        this.views = views;
    }

    void connect(Importer importer, Drafts drafts, Map<String, String> idsByKey, Progress progress) {
        Caller caller = importer.caller();
        Connections connections = drafts.connections;
        Consumer<Runnable> attempt = step -> {
            importer.requireAccess();
            try {
                step.run();
            } catch (TasklaneException refused) {
                if (refused.code() == ErrorCode.UNAVAILABLE) {
                    throw refused;
                }
                drafts.warnings.add("Parents, relations and views that do not fit here were left out");
            }
        };
        connections.parentKeys().forEach((key, parentKey) -> {
            attempt.accept(() -> update.attachImported(caller, idOf(key, idsByKey), idOf(parentKey, idsByKey)));
            progress.step();
        });
        connections
                .links()
                .forEach(link -> attempt.accept(() -> relate.addCopied(
                        caller, idOf(link.taskKey(), idsByKey), idOf(link.otherKey(), idsByKey), link.kind())));
        drafts.files.wanted().forEach(file -> {
            attach(importer, file, idsByKey, drafts.warnings);
            progress.step();
        });
        connections.views().forEach(view -> attempt.accept(() -> views.addImported(caller, view)));
        labels.paintImported(caller, connections.labelColors());
    }

    private void attach(
            Importer importer, ArchivedFiles.Wanted wanted, Map<String, String> idsByKey, Warnings warnings) {
        importer.requireAccess();
        try {
            files.addImported(
                    importer.caller(),
                    wanted.file().toBuilder()
                            .setTaskId(idOf(wanted.taskKey(), idsByKey))
                            .build(),
                    () -> wanted.content().from(0),
                    wanted.isCover());
        } catch (TasklaneException refused) {
            if (refused.code() == ErrorCode.UNAVAILABLE) {
                throw refused;
            }
            warnings.add(
                    "Files past the limit for one file, one task or the organization were left out",
                    wanted.file().getName());
        }
    }

    private static String idOf(String key, Map<String, String> idsByKey) {
        return Optional.ofNullable(idsByKey.get(key)).orElseThrow(ErrorCode.NOT_FOUND::error);
    }
}
