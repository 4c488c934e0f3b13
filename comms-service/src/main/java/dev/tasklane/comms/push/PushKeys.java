package dev.tasklane.comms.push;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.combine;

import com.google.common.base.Suppliers;
import com.interaso.webpush.VapidKeys;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.store.Indexed;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.function.Supplier;
import org.bson.codecs.pojo.annotations.BsonId;

/** The deployment's key pair, by which push services know it. It is made at the first start, and never changes. */
@ApplicationScoped
public class PushKeys implements PanacheMongoRepositoryBase<PushKeys.Pair, String>, Indexed {
    private static final String ID = "vapid";

    @MongoEntity(collection = "push_keys")
    public record Pair(@BsonId String id, String publicKey, String privateKey) {}

    private final Supplier<VapidKeys> keys = Suppliers.memoize(this::storeUnlessThere);

    @Override
    public void ensureIndexes() {
        var unused = keys.get();
    }

    VapidKeys get() {
        return keys.get();
    }

    /** Of replicas that start together, all end up with the same pair. */
    private VapidKeys storeUnlessThere() {
        VapidKeys fresh = VapidKeys.generate();
        Pair stored = Objects.requireNonNull(mongoCollection()
                .findOneAndUpdate(
                        eq(ID),
                        combine(
                                Updates.setOnInsert("publicKey", fresh.getX509PublicKey()),
                                Updates.setOnInsert("privateKey", fresh.getPkcs8PrivateKey())),
                        new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)));
        return VapidKeys.create(stored.publicKey(), stored.privateKey());
    }
}
