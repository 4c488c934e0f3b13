package dev.tasklane.tasks.transfer.intake;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.tasks.attachment.AttachFiles;
import dev.tasklane.tasks.edit.UpdateTask;
import dev.tasklane.tasks.label.ManageLabels;
import dev.tasklane.tasks.relation.CopyRelations;
import dev.tasklane.tasks.transfer.draft.ArchivedFiles;
import dev.tasklane.tasks.transfer.draft.Connections;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.view.ManageViews;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Stores what connects the tasks of a file, once they all exist. It follows the rules of a user's edits, so no file
 * can make a cycle or pass a limit. What is there already stays as it is.
 */
@Singleton
class Connector {
    private final UpdateTask update;
    private final CopyRelations relations;
    private final ManageLabels labels;
    private final ManageViews views;
    private final AttachFiles files;

    Connector(AttachFiles files, UpdateTask update, CopyRelations relations, ManageLabels labels, ManageViews views) {
        this.files = files;
        this.update = update;
        this.relations = relations;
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
        for (List<Connections.Link> some : Lists.partition(connections.links(), CopyRelations.AT_ONCE)) {
            attempt.accept(() -> relations.add(caller, linksOf(some, idsByKey)));
        }
        drafts.files.wanted().forEach(file -> {
            attach(importer, file, idsByKey, drafts.warnings);
            progress.step();
        });
        connections.views().forEach(view -> attempt.accept(() -> views.addImported(caller, view)));
        for (var some : Iterables.partition(connections.labelColors().entrySet(), ManageLabels.PAINTED_AT_ONCE)) {
            importer.requireAccess();
            labels.paintImported(caller, ImmutableMap.copyOf(some));
        }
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

    /** A key that names no task of the file gets an id that no task has, so that its link alone is refused. */
    private static List<TaskLink> linksOf(List<Connections.Link> links, Map<String, String> idsByKey) {
        return links.stream()
                .map(link -> TaskLink.newBuilder()
                        .setTaskId(idsByKey.getOrDefault(link.taskKey(), ""))
                        .setOtherId(idsByKey.getOrDefault(link.otherKey(), ""))
                        .setKind(link.kind())
                        .build())
                .toList();
    }

    private static String idOf(String key, Map<String, String> idsByKey) {
        return Optional.ofNullable(idsByKey.get(key)).orElseThrow(ErrorCode.NOT_FOUND::error);
    }
}
