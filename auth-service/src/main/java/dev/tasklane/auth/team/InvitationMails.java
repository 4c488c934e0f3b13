package dev.tasklane.auth.team;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.user.User;
import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.InvitationMail;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.SendMailRequest;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;

/** Mails invitations in the background. The token is made from the invitation's id, so the queue need not hold it. */
@Startup
@Singleton
class InvitationMails {
    @RegisterForReflection
    public record Names(String organization, String inviter) {}

    private final Invitations invitations;
    private final Secrets secrets;
    private final Channels channels;
    private final WorkQueue<Names> queue;

    InvitationMails(Invitations invitations, Secrets secrets, Channels channels, WorkQueues queues) {
        this.invitations = invitations;
        this.secrets = secrets;
        this.channels = channels;
        this.queue = queues.open("invitation_mails", Names.class, this::deliver);
    }

    Secret token(String invitationId) {
        return secrets.derive("invitation", invitationId);
    }

    void send(ClientSession session, Invitation invitation, Organization organization, User inviter) {
        queue.add(session, invitation.id(), new Names(organization.name(), inviter.name()));
    }

    private void deliver(Job<Names> job) {
        invitations
                .findByIdOptional(job.id())
                .ifPresent(invitation -> MailGrpc.newBlockingStub(channels.comms())
                        .sendMail(SendMailRequest.newBuilder()
                                .setId(job.id())
                                .setTo(invitation.email())
                                .setLocale(invitation.locale())
                                .setInvitation(InvitationMail.newBuilder()
                                        .setToken(token(job.id()).text())
                                        .setOrganizationName(job.payload().organization())
                                        .setInviterName(job.payload().inviter()))
                                .build()));
    }
}
