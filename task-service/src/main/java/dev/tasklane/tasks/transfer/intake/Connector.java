package dev.tasklane.tasks.transfer.intake;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.tasks.attachment.AttachFiles;
import dev.tasklane.tasks.edit.ImportSubtasks;
import dev.tasklane.tasks.label.ManageLabels;
import dev.tasklane.tasks.relation.CopyRelations;
import dev.tasklane.tasks.store.InParallel;
import dev.tasklane.tasks.transfer.draft.ArchivedFiles;
import dev.tasklane.tasks.transfer.draft.Connections;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.view.ManageViews;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * Stores what connects the tasks of a file, once they all exist. It follows the rules of a user's edits, so no file
 * can make a cycle or pass a limit. What is there already stays as it is.
 */
@Singleton
class Connector {
    private final ImportSubtasks subtasks;
    private final CopyRelations relations;
    private final ManageLabels labels;
    private final ManageViews views;
    private final AttachFiles files;

    Connector(
            AttachFiles files,
            ImportSubtasks subtasks,
            CopyRelations relations,
            ManageLabels labels,
            ManageViews views) {
        this.files = files;
        this.subtasks = subtasks;
        this.relations = relations;
        this.labels = labels;
        this.views = views;
    }

    References referencesIn(Drafts drafts, Importer importer) {
        return new References(drafts, importer, files);
    }

    void connect(
            Importer importer, Drafts drafts, References references, Map<String, String> idsByKey, Progress progress) {
        Caller caller = importer.caller();
        Connections connections = drafts.connections;
        boolean allFit = attachSubtasks(importer, connections.parentKeys(), idsByKey, progress);
        for (List<Connections.Link> some : Lists.partition(connections.links(), CopyRelations.AT_ONCE)) {
            allFit &= fits(importer, () -> relations.add(caller, linksOf(some, idsByKey)));
        }
        for (SetSavedViewRequest view : connections.views()) {
            allFit &= fits(importer, () -> views.addImported(caller, references.inView(view)));
        }
        if (!allFit) {
            drafts.warnings.add("Parents, relations and views that do not fit here were left out");
        }
        for (ArchivedFiles.Wanted wanted : drafts.files.wanted()) {
            if (!fits(importer, () -> attachFile(caller, wanted, idsByKey))) {
                drafts.warnings.add(
                        "Files past the limit for one file, one task or the organization were left out",
                        wanted.file().getName());
            }
            progress.step();
        }
        for (var some : Iterables.partition(connections.labelColors().entrySet(), ManageLabels.PAINTED_AT_ONCE)) {
            importer.requireAccess();
            labels.paintImported(caller, ImmutableMap.copyOf(some));
        }
    }

    /** Whether all fit. Siblings that do not fit together are tried one by one. */
    private boolean attachSubtasks(
            Importer importer, Map<String, String> parentKeys, Map<String, String> idsByKey, Progress progress) {
        Predicate<Siblings> attach = siblings -> fits(
                importer,
                () -> subtasks.attach(
                        importer.caller(),
                        siblings.keys().stream().map(key -> idOf(key, idsByKey)).toList(),
                        idOf(siblings.parentKey(), idsByKey)));
        AtomicLong leftOut = new AtomicLong();
        InParallel.forEach(Siblings.byTree(parentKeys), tree -> {
            for (Siblings siblings : tree) {
                if (!attach.test(siblings)) {
                    leftOut.addAndGet(
                            siblings.oneByOne().filter(attach.negate()).count());
                }
                siblings.keys().forEach(key -> progress.step());
            }
        });
        return leftOut.get() == 0;
    }

    private void attachFile(Caller caller, ArchivedFiles.Wanted wanted, Map<String, String> idsByKey) {
        files.addImported(
                caller,
                wanted.file().toBuilder()
                        .setTaskId(idOf(wanted.taskKey(), idsByKey))
                        .build(),
                () -> wanted.content().from(0),
                wanted.isCover());
    }

    /** Takes the step, and says whether it was allowed. An outage, or the end of the importer's access, ends the import. */
    private static boolean fits(Importer importer, Runnable step) {
        importer.requireAccess();
        try {
            step.run();
            return true;
        } catch (TasklaneException refused) {
            if (refused.code() == ErrorCode.UNAVAILABLE) {
                throw refused;
            }
            return false;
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
