package dev.tasklane.tasks.notice;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.rpc.Passes;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.NotificationChannels;
import dev.tasklane.proto.NotificationSettings;
import dev.tasklane.proto.UpdateNotificationSettingsRequest;
import dev.tasklane.tasks.people.People;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Changes how someone is notified: in the settings, or by the link in a mail. */
@Singleton
class ChooseChannels {
    private final Preferences preferences;
    private final MorningMails mornings;
    private final People people;
    private final Passes passes;
    private final Transactions transactions;

    ChooseChannels(
            Preferences preferences, MorningMails mornings, People people, Passes passes, Transactions transactions) {
        this.preferences = preferences;
        this.mornings = mornings;
        this.people = people;
        this.passes = passes;
        this.transactions = transactions;
    }

    NotificationSettings show(Caller caller) {
        return preferences.of(caller.orgId(), caller.userId()).toProto();
    }

    NotificationSettings update(Caller caller, UpdateNotificationSettingsRequest request) {
        caller.requireSession();
        Map<String, Boolean> switches = new HashMap<>();
        request.getKindsList().forEach(channels -> switches.putAll(switchesOf(channels)));
        if (request.hasMorningMail()) {
            switches.put(Preference.MORNING_MAIL, request.getMorningMail());
        }
        Optional<ZoneId> zone = request.getMorningMail() ? Optional.of(people.timeZoneOf(caller)) : Optional.empty();
        transactions.run(session -> {
            preferences.change(session, caller.orgId(), caller.userId(), switches);
            zone.ifPresent(own -> mornings.scheduleNext(session, caller.orgId(), caller.userId(), own));
        });
        return show(caller);
    }

    void unsubscribe(String pass) {
        List<String> parts = passes.read(Passes.Purpose.UNSUBSCRIBE, pass)
                .orElseThrow(() -> ErrorCode.NOT_FOUND.error(
                        "This link is not complete. Turn the mails off in your settings instead."));
        // Nothing is stored for an account that is gone.
        if (people.contact(parts.get(0), parts.get(1)).isPresent()) {
            transactions.run(session -> preferences.change(
                    session, parts.get(0), parts.get(1), Postman.Sort.valueOf(parts.get(2)).turnedOff));
        }
    }

    private static Map<String, Boolean> switchesOf(NotificationChannels channels) {
        Map<String, Boolean> switches = new HashMap<>();
        if (!Preference.KINDS.contains(channels.getKind())) {
            return switches;
        }
        if (channels.hasInApp()) {
            switches.put(Preference.Channel.APP.switchFor(channels.getKind()), channels.getInApp());
        }
        if (channels.hasByMail()) {
            switches.put(Preference.Channel.MAIL.switchFor(channels.getKind()), channels.getByMail());
        }
        if (channels.hasByPush()) {
            switches.put(Preference.Channel.PUSH.switchFor(channels.getKind()), channels.getByPush());
        }
        return switches;
    }
}
