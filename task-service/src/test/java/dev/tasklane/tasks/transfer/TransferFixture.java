package dev.tasklane.tasks.transfer;

import static com.mongodb.client.model.Filters.eq;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportRequest;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TransferGrpc;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.transfer.table.Cells;
import io.grpc.stub.StreamObserver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Imports and exports over gRPC, as the gateway does. */
abstract class TransferFixture extends TaskServiceFixture {
    static String sample(String name) {
        return new String(sampleBytes(name), UTF_8);
    }

    static byte[] sampleBytes(String name) {
        try (InputStream file = TransferFixture.class.getResourceAsStream("/transfer/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ImportOptions.Builder file(String name) {
        return ImportOptions.newBuilder().setFileName(name);
    }

    static ImportOptions.Builder keeping(String name) {
        return file(name).setKeepsStructure(true);
    }

    /** Of names and their contents, given by turns. A content is text or bytes. */
    static byte[] zip(Object... namesAndContents) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                zip.write(
                        namesAndContents[i + 1] instanceof byte[] bytes
                                ? bytes
                                : namesAndContents[i + 1].toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** Each task as one line: its name, status, priority, due date and labels, as far as it has them. */
    List<String> outline() {
        return all().stream()
                .map(task -> Stream.of(
                                task.getName(),
                                ApiNames.of(task.getStatus()),
                                ApiNames.of(task.getPriority()).replace("none", ""),
                                task.getDueDate(),
                                task.getDueTime(),
                                String.join("+", task.getLabelsList()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    static String rows(int count) {
        return IntStream.range(0, count).mapToObj(i -> "Task " + i).collect(Collectors.joining("\n", "Name\n", ""));
    }

    ImportReport upload(String content) {
        return upload(file("Errands.csv"), content);
    }

    ImportReport upload(ImportOptions.Builder options, String content) {
        return upload(owner, options, content.getBytes(UTF_8));
    }

    ImportReport upload(Caller caller, ImportOptions.Builder options, byte[] content) {
        CompletableFuture<ImportReport> report = new CompletableFuture<>();
        StreamObserver<ImportPart> parts = begin(caller, options, report);
        for (int start = 0; start < content.length; start += 65_536) {
            parts.onNext(ImportPart.newBuilder()
                    .setContent(ByteString.copyFrom(content, start, Math.min(65_536, content.length - start)))
                    .build());
        }
        parts.onCompleted();
        return report.join();
    }

    StreamObserver<ImportPart> begin(
            Caller caller, ImportOptions.Builder options, CompletableFuture<ImportReport> report) {
        StreamObserver<ImportPart> parts =
                callers.as(caller, TransferGrpc.newStub(channels.tasks())).importFile(completing(report));
        parts.onNext(ImportPart.newBuilder().setOptions(options).build());
        return parts;
    }

    String export(Caller caller, ExportFormat format) {
        return exportBytes(caller, format).toStringUtf8();
    }

    ByteString exportBytes(Caller caller, ExportFormat format) {
        List<ByteString> parts = new ArrayList<>();
        callers.as(caller, TransferGrpc.newBlockingStub(channels.tasks()))
                .exportFile(ExportRequest.newBuilder().setFormat(format).build())
                .forEachRemaining(part -> parts.add(part.getContent()));
        return ByteString.copyFrom(parts);
    }

    List<Task> all() {
        return page(listOf(where())).getTasksList();
    }

    Task task(String name) {
        return all().stream()
                .filter(task -> task.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<Comment> commentsOn(Task task) {
        return comments(owner).listComments(allOf(task)).getCommentsList();
    }

    List<String> projectNames() {
        return database.getCollection("projects")
                .find(eq("orgId", owner.orgId()))
                .map(project -> project.getString("name"))
                .into(new ArrayList<>());
    }

    static List<String> checklist(Task task) {
        return task.getChecklistList().stream()
                .map(item -> Cells.ofItem(item.getText(), item.getIsDone()))
                .toList();
    }

    static long at(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }
}
