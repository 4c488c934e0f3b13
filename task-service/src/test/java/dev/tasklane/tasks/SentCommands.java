package dev.tasklane.tasks;

import com.mongodb.event.CommandListener;
import com.mongodb.event.CommandStartedEvent;
import dev.tasklane.common.rpc.CallContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bson.BsonDocument;
import org.bson.RawBsonDocument;
import org.bson.codecs.BsonDocumentCodec;

/** Records what the service sends to MongoDB while it serves calls. Background work is left out. */
@Singleton
public class SentCommands implements CommandListener {

    private volatile List<BsonDocument> recording;

    @Override
    public void commandStarted(CommandStartedEvent event) {
        List<BsonDocument> into = recording;
        if (into != null && CallContext.CURRENT.get() != null) {
            // The event's document lives in a buffer that the driver reuses.
            BsonDocumentCodec codec = new BsonDocumentCodec();
            into.add(new RawBsonDocument(event.getCommand(), codec).decode(codec));
        }
    }

    public List<BsonDocument> during(Runnable calls) {
        List<BsonDocument> sent = new CopyOnWriteArrayList<>();
        recording = sent;
        try {
            calls.run();
        } finally {
            recording = null;
        }
        // The change stream outlives the call that opened it.
        sent.removeIf(command -> command.toJson().contains("$cmd.aggregate"));
        return sent;
    }
}
