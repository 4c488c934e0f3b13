package dev.tasklane.common.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.testing.Race;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class TransactionsTest {
    private final MongoCollection<Document> things = TestDatabase.create().getCollection("things");
    private final Transactions transactions = TestDatabase.transactions();

    @Test
    void aTransactionWhoseCommitFailsIsReportedAsFailed() {
        things.insertOne(new Document("_id", "before"));
        TestDatabase.CLIENT.getDatabase("admin").runCommand(Document.parse("""
                {configureFailPoint: "failCommand", mode: {times: 1}, data: {failCommands: ["commitTransaction"], errorCode: 8}}"""));

        assertThatThrownBy(() -> transactions.run(session -> things.insertOne(session, new Document("_id", "lost"))))
                .isInstanceOf(MongoException.class);

        assertThat(things.countDocuments(Filters.eq("lost"))).isZero();
    }

    @Test
    void transactionsThatConflictAllGoThrough() {
        things.insertOne(new Document("_id", "counter").append("count", 0));

        var race = Race.of(
                20,
                runner -> transactions.call(
                        session -> things.updateOne(session, Filters.eq("counter"), Updates.inc("count", 1))));

        assertThat(race.failures()).isEmpty();
        assertThat(things.find().first().getInteger("count")).isEqualTo(20);
    }

    @Test
    void aRefusalUndoesTheWritesBeforeIt() {
        assertThatThrownBy(() -> transactions.run(session -> {
                    things.insertOne(session, new Document());
                    throw ErrorCode.CONFLICT.error();
                }))
                .isInstanceOf(TasklaneException.class);

        assertThat(things.countDocuments()).isZero();
    }
}
