package dev.tasklane.tasks.transfer.intake;

import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;

import com.google.common.collect.EvictingQueue;
import com.google.common.collect.Lists;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPreview;
import dev.tasklane.proto.ImportProgress;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskNumbers;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.intake.TargetTasks.Target;
import dev.tasklane.tasks.transfer.source.Format;
import dev.tasklane.tasks.transfer.source.Sources;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an uploaded file into tasks. All of it is read, and may be refused, before anything is stored. */
@Singleton
public class Intake {
    private final TargetProjects targetProjects;
    private final ImportWriter writer;
    private final TargetTasks targetTasks;
    private final Visibilities visibilities;
    private final Serials serials;
    private final Connector connector;
    private final TaskNumbers numbers;

    Intake(
            TaskNumbers numbers,
            Connector connector,
            TargetProjects targetProjects,
            ImportWriter writer,
            TargetTasks targetTasks,
            Visibilities visibilities,
            Serials serials) {
        this.numbers = numbers;
        this.connector = connector;
        this.targetProjects = targetProjects;
        this.writer = writer;
        this.targetTasks = targetTasks;
        this.visibilities = visibilities;
        this.serials = serials;
    }

    /** Refuses a project that the user cannot import into, before the upload is waited for. */
    public void check(Importer importer, ImportOptions options) {
        if (options.hasProjectId()) {
            var unused = targetProjects.chosen(importer, options.getProjectId());
        }
    }

    public ImportReport run(Importer importer, ImportOptions options, Scratch file, Consumer<ImportProgress> listener)
            throws IOException {
        importer.requireAccess();
        boolean isDryRun = options.getDryRun() || options.getIsPreview();
        try (Drafts drafts = new Drafts(options.getKeepsStructure())) {
            ImportPreview.Builder preview = ImportPreview.newBuilder();
            Format format = new Sources(options, importer.now(), drafts, preview).read(file);
            List<Entry> entries = drafts.arrange();
            if (entries.isEmpty()) {
                drafts.warnings.add("The file has no tasks");
            }
            Map<String, StoredProject> projects = options.hasProjectId()
                    ? Map.of("", targetProjects.chosen(importer, options.getProjectId()))
                    : targetProjects.settle(
                            importer, drafts, format == Format.TASKLANE ? entries : List.of(), isDryRun);
            List<Target> targets = entries.stream()
                    .map(entry -> {
                        StoredProject project = projects.get(options.hasProjectId() ? "" : entry.project());
                        boolean keepsId = format == Format.TASKLANE
                                && !options.hasProjectId()
                                && !isCopy(project, drafts.projects().get(entry.project()));
                        String projectId = project == null ? Visibility.INBOX : project.id();
                        return new Target(
                                entry,
                                keepsId ? entry.key() : TargetProjects.taskId(projectId, entry.key()),
                                project,
                                false);
                    })
                    .toList();
            int created = store(importer, drafts, targets, isDryRun, preview, listener);
            ImportReport.Builder report = ImportReport.newBuilder()
                    .setFormat(ApiNames.of(format))
                    .addAllProjectIds(projects.values().stream()
                            .map(StoredProject::id)
                            .distinct()
                            .toList())
                    .setCreated(created)
                    .setSkipped(entries.size() - created)
                    .addAllWarnings(drafts.warnings.sentences());
            return (options.getIsPreview() ? report.setPreview(preview) : report).build();
        }
    }

    /** A project that could not keep its id gets tasks of its own, since the originals may exist still. */
    private static boolean isCopy(@Nullable StoredProject project, Drafts.@Nullable ProjectDraft draft) {
        return project != null
                && draft != null
                && draft.id() != null
                && !project.id().equals(draft.id());
    }

    /** A dry run assembles the tasks too, for the sake of the warnings. */
    private int store(
            Importer importer,
            Drafts drafts,
            List<Target> wanted,
            boolean isDryRun,
            ImportPreview.Builder preview,
            Consumer<ImportProgress> listener) {
        Visibility visibility = visibilities.of(importer.caller());
        List<Target> targets = targetTasks.lookUp(visibility, wanted);
        List<Target> missing = targetTasks.missingOf(targets, drafts, visibility);
        Progress progress = new Progress(
                listener,
                missing.size()
                        + (isDryRun
                                ? 0
                                : drafts.connections.parentKeys().size()
                                        + drafts.files.wanted().size()));
        Map<String, String> idsByKey = targets.stream()
                .collect(Collectors.toMap(target -> target.entry().key(), Target::id));
        References references = connector.referencesIn(drafts, importer);
        ImportedHistory history = new ImportedHistory(drafts, importer);
        LongPredicate mayKeepNumber =
                isDryRun || missing.isEmpty() ? number -> false : freeNumbers(visibility, drafts.highestNumber());
        int created = missing.size();
        try (ImportWriter.Run run = writer.begin(importer)) {
            for (Target target : missing) {
                Draft draft = drafts.load(target.entry());
                Task.Builder task = Task.newBuilder()
                        .setOrgId(importer.orgId())
                        .setId(target.id())
                        .setProjectId(target.projectId());
                Queue<String> latestComments = EvictingQueue.create(Words.LATEST_COMMENTS);
                new Assembly(
                                drafts,
                                importer,
                                target.project(),
                                task,
                                text -> references.inText(target, text),
                                comment -> {
                                    latestComments.add(comment.getText());
                                    if (!isDryRun) {
                                        run.add(target.id(), comment);
                                    }
                                })
                        .fill(target.entry(), draft);
                Preview.add(
                        preview,
                        task,
                        target.project(),
                        drafts.connections
                                .parentKeys()
                                .containsKey(target.entry().key()));
                if (!mayKeepNumber.test(task.getNumber())) {
                    task.clearNumber();
                }
                if (task.hasDeletedAt()) {
                    // It is checked when the task is restored. One outside the trash gets its parent from the
                    // connector.
                    PARENT_ID.set(
                            task,
                            idsByKey.get(drafts.connections
                                    .parentKeys()
                                    .get(target.entry().key())));
                }
                StoredTask stored = history.store(target.entry(), draft, task.build(), serials.next())
                        .withCommentWords(Words.ofComments(Lists.reverse(List.copyOf(latestComments)).stream()));
                if (!isDryRun) {
                    run.add(stored);
                }
                progress.step();
            }
            if (!isDryRun) {
                created = run.finish();
                connector.connect(importer, drafts, references, idsByKey, progress);
            }
        }
        return created;
    }

    /** Says once for each of the file's numbers that the organization has never given out, so that #123 in a text stays right. */
    private LongPredicate freeNumbers(Visibility visibility, long highest) {
        long lastGivenOut = highest == 0 ? 0 : numbers.reserveUpTo(visibility, highest);
        Set<Long> kept = new HashSet<>();
        return number -> number > lastGivenOut && number <= highest && kept.add(number);
    }
}
