package dev.tasklane.tasks.task;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bson.BsonReader;
import org.bson.BsonValue;
import org.jspecify.annotations.Nullable;

/**
 * One field of a task, declared in {@link TaskFields}. How it is stored, read, set by a request, cleared, exported and
 * shown in the activity all follow from the declaration. Null stands for no value.
 */
public final class TaskField<T> {

    /** What the activity says of one change. */
    record Line(
            String field, @Nullable String from, @Nullable String to) {}

    interface Describer<T> {
        /** Null if the change is not worth a line. */
        @Nullable
        Line describe(@Nullable T from, @Nullable T to);
    }

    private final FieldDescriptor contract;
    private final ValueType<T> type;
    private String path;
    private @Nullable T storedForNone;
    private @Nullable UnaryOperator<T> check;
    private @Nullable Clear clearedBy;
    private @Nullable Describer<T> describer;
    private boolean isExported = true;

    /** @param number that of the field in the contract's {@code Task} */
    TaskField(int number, ValueType<T> type) {
        this.contract = Task.getDescriptor().findFieldByNumber(number);
        this.type = type;
        this.path = contract.getJsonName();
    }

    /** By default it is stored under its name. A dot leads into an embedded document. */
    TaskField<T> storedAs(String path) {
        this.path = path;
        return this;
    }

    /** For a field that indexes must find also where it has no value. */
    TaskField<T> noneStoredAs(T marker) {
        this.storedForNone = marker;
        return this;
    }

    /** Requests set it through their field of the same name, and the activity shows each change. */
    TaskField<T> editable(UnaryOperator<T> check) {
        this.check = check;
        return inActivityAs((from, to) -> new Line(name(), textOf(from), textOf(to)));
    }

    TaskField<T> clearedBy(Clear constant) {
        this.clearedBy = constant;
        return this;
    }

    TaskField<T> inActivityAs(Describer<T> describer) {
        this.describer = describer;
        return this;
    }

    /** For what an import works out anew. */
    TaskField<T> notExported() {
        this.isExported = false;
        return this;
    }

    /** As the public API and exports spell it, such as {@code dueDate}. */
    public String name() {
        return contract.getJsonName();
    }

    /** Where queries and indexes find it. */
    public String path() {
        return path;
    }

    public ValueType<T> type() {
        return type;
    }

    public boolean isExported() {
        return isExported;
    }

    public @Nullable T in(TaskOrBuilder task) {
        return contract.hasPresence() && !task.hasField(contract)
                ? null
                : type.fromContract().apply(task.getField(contract));
    }

    public void set(Task.Builder task, @Nullable T value) {
        if (value == null || value.equals(storedForNone)) {
            task.clearField(contract);
        } else {
            task.setField(contract, type.toContract().apply(value));
        }
    }

    /** The value to store, or the error {@code invalidInput}. */
    public T checked(T value) {
        return check == null ? value : check.apply(value);
    }

    /** Sets or clears the field as a {@code CreateTaskRequest} or an {@code UpdateTaskRequest} says, if it does. */
    void takeFrom(Message request, List<Clear> cleared, Task.Builder task) {
        FieldDescriptor given =
                check == null ? null : request.getDescriptorForType().findFieldByName(contract.getName());
        if (given != null && (!given.hasPresence() || request.hasField(given))) {
            set(task, checked(type.fromContract().apply(request.getField(given))));
        } else if (clearedBy != null && cleared.contains(clearedBy)) {
            set(task, null);
        }
    }

    /** The value as the database has it, for queries. Null if nothing is stored. */
    public @Nullable BsonValue storedIn(TaskOrBuilder task) {
        T value = in(task);
        T stored = value == null ? storedForNone : value;
        return stored == null ? null : type.write().apply(stored);
    }

    void read(BsonReader bson, Task.Builder task) {
        set(task, type.read().apply(bson));
    }

    /** Its name in a field mask, such as {@code due_date}. */
    String contractName() {
        return contract.getName();
    }

    boolean differsBetween(TaskOrBuilder one, TaskOrBuilder other) {
        return !Objects.equals(in(one), in(other));
    }

    Optional<Line> describeChange(Task before, Task after) {
        return describer != null && differsBetween(before, after)
                ? Optional.ofNullable(describer.describe(in(before), in(after)))
                : Optional.empty();
    }

    private @Nullable String textOf(@Nullable T value) {
        return value == null ? null : type.text().apply(value);
    }
}
