package dev.tasklane.auth.signup;

import dev.tasklane.auth.link.Link;
import dev.tasklane.auth.link.Links;
import dev.tasklane.auth.throttle.Limit;
import dev.tasklane.auth.throttle.Throttles;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Client;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.TokenMail;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;

/**
 * Signing up and asking for a new password. Both only record the request; a worker looks the address up. So neither
 * the answer nor its timing tells who has an account, and no outage of comms-service loses a mail.
 */
@Startup
@Singleton
public class AccountMails {
    public enum Wish {
        SIGN_UP,
        RESET_PASSWORD
    }

    @RegisterForReflection
    public record Request(Wish wish, String email, String locale, Instant at) {}

    private final Users users;
    private final Links links;
    private final SignUpPolicy policy;
    private final Throttles throttles;
    private final Transactions transactions;
    private final Channels channels;
    private final Clock clock;
    private final WorkQueue<Request> queue;

    AccountMails(
            Users users,
            Links links,
            SignUpPolicy policy,
            Throttles throttles,
            Transactions transactions,
            Channels channels,
            Clock clock,
            WorkQueues queues) {
        this.users = users;
        this.links = links;
        this.policy = policy;
        this.throttles = throttles;
        this.transactions = transactions;
        this.channels = channels;
        this.clock = clock;
        this.queue = queues.open("account_mails", Request.class, this::answer);
    }

    public void request(Wish wish, String typed, Client client) {
        Email email = wish == Wish.RESET_PASSWORD ? users.spellingInUse(typed) : new Email(typed);
        throttles.counter(Limit.ACCOUNT_MAILS_FROM_ADDRESS, client).take();
        // Silently: the mails already sent still work, and a stranger should not learn that someone asked for them.
        if (throttles.counter(Limit.ACCOUNT_MAILS_TO_RECIPIENT, email.address()).tryTake()) {
            queue.add(
                    UUID.randomUUID().toString(),
                    new Request(wish, email.address(), client.getLocale().equals("de") ? "de" : "en", clock.instant()));
        }
    }

    private void answer(Job<Request> job) {
        Email email = new Email(job.payload().email());
        Optional<User> user = users.byEmail(email);
        String locale = user.map(User::locale).orElse(job.payload().locale());
        if (job.payload().wish() == Wish.RESET_PASSWORD) {
            if (user.isPresent()) {
                send(job, locale, Link.Kind.RESET_PASSWORD, SendMailRequest.Builder::setResetPassword);
            }
        } else if (user.filter(User::hasPassword).isPresent()) {
            send(job, locale, Link.Kind.RESET_PASSWORD, SendMailRequest.Builder::setAccountExists);
        } else if (user.isPresent() || policy.isWorthAMail(email)) {
            send(job, locale, Link.Kind.VERIFY_EMAIL, SendMailRequest.Builder::setVerifyEmail);
        }
    }

    private void send(
            Job<Request> job, String locale, Link.Kind kind, BiConsumer<SendMailRequest.Builder, TokenMail> content) {
        Email email = new Email(job.payload().email());
        transactions
                .call(session -> links.issue(
                        session, kind, email, locale, job.id(), job.payload().at()))
                .ifPresent(token -> {
                    SendMailRequest.Builder mail = SendMailRequest.newBuilder()
                            .setId(job.id())
                            .setTo(email.address())
                            .setLocale(locale);
                    content.accept(
                            mail, TokenMail.newBuilder().setToken(token.text()).build());
                    MailGrpc.newBlockingStub(channels.comms()).sendMail(mail.build());
                });
    }
}
