package dev.tasklane.tasks;

import com.google.protobuf.Empty;
import dev.tasklane.common.caller.AccessTokenVerifier;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.rpc.CallContext;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Contact;
import dev.tasklane.proto.Erasure;
import dev.tasklane.proto.ErasureList;
import dev.tasklane.proto.GetContactRequest;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.Member;
import dev.tasklane.proto.MemberList;
import dev.tasklane.proto.MutinyAccountsGrpc;
import dev.tasklane.proto.MutinyDirectoryGrpc;
import dev.tasklane.proto.MutinyTeamsGrpc;
import dev.tasklane.proto.MutinyWebhookSecretsGrpc;
import dev.tasklane.proto.OpenWebhookSecretRequest;
import dev.tasklane.proto.Organization;
import dev.tasklane.proto.Role;
import dev.tasklane.proto.User;
import dev.tasklane.proto.WebhookSecret;
import io.grpc.Status;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Plays auth-service, for the people whom a test has entered. */
@Singleton
public class StandInAuth {

    private final Map<String, Caller> people = new ConcurrentHashMap<>();
    private final Set<String> optedOut = ConcurrentHashMap.newKeySet();
    private final Map<String, String> timeZones = new ConcurrentHashMap<>();
    private final Map<String, Erasure> erasures = new ConcurrentHashMap<>();
    private final AccessTokenVerifier tokens;
    private volatile boolean down;

    StandInAuth(AccessTokenVerifier tokens) {
        this.tokens = tokens;
    }

    public static String nameOf(Caller person) {
        return "Person " + person.userId();
    }

    public Caller add(Caller person) {
        people.put(person.userId(), person);
        return person;
    }

    public void remove(Caller person) {
        people.remove(person.userId());
    }

    public void turnOffMail(Caller person) {
        optedOut.add(person.userId());
    }

    public void setTimeZone(Caller person, String zone) {
        timeZones.put(person.userId(), zone);
    }

    /** Returns once task-service reports that it is done. */
    public void erase(Erasure erasure) {
        erasures.put(erasure.getId(), erasure);
        Waiting.await().until(() -> !erasures.containsKey(erasure.getId()));
    }

    public void beDownDuring(Runnable action) {
        down = true;
        try {
            action.run();
        } finally {
            down = false;
        }
    }

    private Uni<MemberList> colleagues() {
        String orgId = tokens.verify(CallContext.CURRENT.get().accessToken()).orgId();
        return answer(() -> MemberList.newBuilder()
                .addAllMembers(people.values().stream()
                        .filter(person -> person.orgId().equals(orgId))
                        .map(person -> Member.newBuilder()
                                .setId(person.userId())
                                .setEmail(person.email())
                                .setName(nameOf(person))
                                .setRole(Role.valueOf("ROLE_" + person.role()))
                                .build())
                        .toList())
                .build());
    }

    private Contact contact(GetContactRequest request) {
        Caller person = people.get(request.getUserId());
        if (person == null || !person.orgId().equals(request.getOrgId())) {
            throw Failures.toStatus(ErrorCode.NOT_FOUND.error());
        }
        return Contact.newBuilder()
                .setEmail(person.email())
                .setName(nameOf(person))
                .setLocale("en")
                .setRole(Role.valueOf("ROLE_" + person.role()))
                .setTimeZone(timeZones.getOrDefault(person.userId(), "UTC"))
                .setNotifyByEmail(!optedOut.contains(person.userId()))
                .build();
    }

    private <T> Uni<T> answer(Supplier<T> body) {
        return down
                ? Uni.createFrom().failure(Status.UNAVAILABLE.asRuntimeException())
                : Uni.createFrom().item(body);
    }

    @GrpcService
    static class TeamsPart extends MutinyTeamsGrpc.TeamsImplBase {

        @Inject
        StandInAuth auth;

        @Override
        public Uni<MemberList> listMembers(Empty request) {
            return auth.colleagues();
        }
    }

    @GrpcService
    static class AccountsPart extends MutinyAccountsGrpc.AccountsImplBase {
        @Inject
        StandInAuth auth;

        @Override
        public Uni<User> getMe(Empty request) {
            Caller caller = auth.tokens.verify(CallContext.CURRENT.get().accessToken());
            return auth.answer(() -> User.newBuilder()
                    .addOrganizations(Organization.newBuilder()
                            .setId(caller.orgId())
                            .setRole(Role.valueOf("ROLE_" + caller.role())))
                    .build());
        }
    }

    @GrpcService
    static class DirectoryPart extends MutinyDirectoryGrpc.DirectoryImplBase {

        @Inject
        StandInAuth auth;

        @Override
        public Uni<Contact> getContact(GetContactRequest request) {
            return auth.answer(() -> auth.contact(request));
        }

        @Override
        public Uni<ErasureList> listErasures(Empty request) {
            return auth.answer(() -> ErasureList.newBuilder()
                    .addAllErasures(auth.erasures.values())
                    .build());
        }

        @Override
        public Uni<Empty> completeErasure(Id request) {
            auth.erasures.remove(request.getId());
            return auth.answer(Empty::getDefaultInstance);
        }
    }

    @GrpcService
    static class SecretsPart extends MutinyWebhookSecretsGrpc.WebhookSecretsImplBase {
        @Override
        public Uni<WebhookSecret> newWebhookSecret(Id request) {
            return opened(UUID.randomUUID().toString());
        }

        @Override
        public Uni<WebhookSecret> openWebhookSecret(OpenWebhookSecretRequest request) {
            return opened(request.getSealed());
        }

        private static Uni<WebhookSecret> opened(String secret) {
            return Uni.createFrom()
                    .item(WebhookSecret.newBuilder()
                            .setSealed(secret)
                            .setText("whsec_" + secret)
                            .build());
        }
    }
}
