package dev.tasklane.tasks.attachment;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.ImageTypes;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.serve.Upstream;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.proto.AddThumbnailRequest;
import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.NewAttachment;
import dev.tasklane.proto.UploadPart;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Admission;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Stores a file's bytes as they come, and then adds it to its task with one edit. */
@Singleton
public class AttachFiles {
    private static final int MAX_THUMBNAIL_BYTES = 200 << 10;

    private final Admission admission = new Admission(
            16,
            48,
            () -> TasklaneException.rateLimited(
                    "Too many uploads are under way. Try again when one has finished.", Duration.ofSeconds(5)));
    private final Attachments attachments;
    private final Contents contents;
    private final StorageUse storage;
    private final FileLimits limits;
    private final RemoveFiles removal;
    private final Tasks tasks;
    private final TaskWriter writer;
    private final Visibilities visibilities;
    private final LatestWrites latestWrites;

    AttachFiles(
            Attachments attachments,
            Contents contents,
            StorageUse storage,
            FileLimits limits,
            RemoveFiles removal,
            Tasks tasks,
            TaskWriter writer,
            Visibilities visibilities,
            LatestWrites latestWrites) {
        this.attachments = attachments;
        this.contents = contents;
        this.storage = storage;
        this.limits = limits;
        this.removal = removal;
        this.tasks = tasks;
        this.writer = writer;
        this.visibilities = visibilities;
        this.latestWrites = latestWrites;
    }

    Attachment upload(Caller caller, Upstream<UploadPart> parts) {
        try (Admission.Ticket ticket = admission.enter(caller.orgId(), caller.userId())) {
            NewAttachment file = parts.next().map(UploadPart::getAttachment).orElse(NewAttachment.getDefaultInstance());
            return attach(caller, file, () -> parts.rest(UploadPart::getContent), Cause.USER, false);
        }
    }

    /** If another task has a file of this id, as the original of a copy does, it gets an id that follows from it. */
    public String idOfImported(String orgId, String taskId, String id) {
        return attachments.isIdTakenOutside(orgId, taskId, id) ? Keys.derived("copy", taskId, id) : id;
    }

    /** Also for a task in the trash. */
    public void addImported(Caller caller, NewAttachment file, Supplier<InputStream> content, boolean isCover) {
        String id = idOfImported(caller.orgId(), file.getTaskId(), file.getId());
        var unused = attach(caller, file.toBuilder().setId(id).build(), content, Cause.IMPORT, isCover);
    }

    /** The browser makes it, so that the server decodes no image. */
    boolean addThumbnail(Caller caller, AddThumbnailRequest request) {
        Visibility visibility = visibilities.ofEditor(caller);
        Optional<StoredAttachment> image = attachments.loadUndeleted(visibility, request.getId());
        image.ifPresent(file -> {
            tasks.view(visibility, file.taskId()).ifPresent(task -> visibility.requireEdit(task.getProjectId()));
            byte[] thumbnail = request.getContent().toByteArray();
            if (!ImageTypes.ALL.contains(file.contentType())
                    || ImageTypes.of(thumbnail).isEmpty()
                    || thumbnail.length > Math.min(MAX_THUMBNAIL_BYTES, file.size())) {
                throw invalidInput(
                        "thumbnail", "A thumbnail is for an image. It must be a smaller image, of at most 200 KiB.");
            }
            attachments.addThumbnail(file, thumbnail);
        });
        return image.isPresent();
    }

    private Attachment attach(
            Caller caller, NewAttachment wanted, Supplier<InputStream> content, Cause cause, boolean isCover) {
        Visibility visibility = visibilities.ofEditor(caller);
        String id = wanted.hasId() ? Keys.checked("_id", wanted.getId()) : Keys.newId();
        String name = FileLimits.name(wanted.getName());
        Optional<Attachment> repeated = known(visibility, wanted.getTaskId(), id);
        if (repeated.isPresent()) {
            return repeated.get();
        }
        StoredTask task = latestWrites
                .confirmingAbsence(() -> tasks.load(visibilities.of(caller), wanted.getTaskId())
                        .filter(found -> cause == Cause.IMPORT || !found.isInTrash()))
                .orElseThrow(Visibility::noSuchTask);
        visibility.requireEdit(task.projectId());
        FileLimits.requireRoomOn(task.task());
        if (attachments.isIdTakenOutside(caller.orgId(), task.id(), id)) {
            throw Visibility.idIsTaken();
        }
        StoredAttachment file = write(wanted.toBuilder().setId(id).setName(name).build(), caller.orgId(), content);
        try {
            var unused = writer.edit(caller, Target.of(task, "", cause), edit -> addTo(edit, file, isCover))
                    .orElseThrow(Visibility::noSuchTask);
        } catch (TasklaneException refused) {
            // After an outage the edit may have been stored all the same, so that is left to the sweep.
            if (refused.code() != ErrorCode.UNAVAILABLE) {
                discardUnlessHeld(file);
            }
            throw refused;
        }
        // A repeat that ran beside this one may have been quicker.
        discardUnlessHeld(file);
        return known(visibility, task.id(), id).orElseThrow(Visibility::idIsTaken);
    }

    private StoredAttachment write(NewAttachment file, String orgId, Supplier<InputStream> source) {
        long used = storage.of(orgId);
        limits.requireRoomFor(file.getSize(), used);
        String contentId = Keys.of(orgId, Keys.newId());
        removal.sweepIfAbandoned(orgId, file.getId(), contentId);
        try {
            PushbackInputStream content = new PushbackInputStream(source.get(), ImageTypes.SIGNATURE_BYTES);
            byte[] beginning = content.readNBytes(ImageTypes.SIGNATURE_BYTES);
            content.unread(beginning);
            long size = contents.write(contentId, content, limits.largestBeside(used));
            limits.requireRoomFor(size, used);
            return new StoredAttachment(
                    Keys.of(orgId, file.getId()),
                    orgId,
                    file.getId(),
                    file.getTaskId(),
                    file.getName(),
                    size,
                    FileLimits.contentType(beginning, file.getContentType()),
                    contentId,
                    null);
        } catch (TasklaneException refused) {
            contents.remove(contentId);
            throw refused;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addTo(Edit edit, StoredAttachment file, boolean isCover) {
        if (attachments.load(edit.visibility(), file.id()).isPresent()) {
            return;
        }
        FileLimits.requireRoomOn(edit.task());
        edit.set(
                TaskFields.ATTACHMENTS,
                Stream.concat(edit.before().getAttachmentsList().stream(), Stream.of(file.toProto()))
                        .toList());
        if (isCover && ImageTypes.ALL.contains(file.contentType())) {
            edit.set(TaskFields.COVER_ID, file.id());
        }
        edit.inSameTransaction(session -> {
            limits.requireRoomFor(file.size(), storage.add(session, file.orgId(), file.size()) - file.size());
            attachments.add(session, file);
        });
    }

    private void discardUnlessHeld(StoredAttachment file) {
        String contentId = Objects.requireNonNull(file.contentId());
        Optional<StoredAttachment> held = latestWrites.confirmingAbsence(
                () -> Optional.of(file).filter(same -> attachments.holds(file.orgId(), file.id(), contentId)));
        if (held.isEmpty()) {
            contents.remove(contentId);
        }
    }

    private Optional<Attachment> known(Visibility visibility, String taskId, String id) {
        return attachments
                .load(visibility, id)
                .filter(file -> file.taskId().equals(taskId))
                .map(StoredAttachment::toProto);
    }
}
