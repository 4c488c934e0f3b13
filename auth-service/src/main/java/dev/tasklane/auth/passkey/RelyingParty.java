package dev.tasklane.auth.passkey;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecord;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AttestationConveyancePreference;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.AuthenticatorResponse;
import com.webauthn4j.data.AuthenticatorSelectionCriteria;
import com.webauthn4j.data.PublicKeyCredential;
import com.webauthn4j.data.PublicKeyCredentialCreationOptions;
import com.webauthn4j.data.PublicKeyCredentialDescriptor;
import com.webauthn4j.data.PublicKeyCredentialEntity;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialRequestOptions;
import com.webauthn4j.data.PublicKeyCredentialRpEntity;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.PublicKeyCredentialUserEntity;
import com.webauthn4j.data.RegistrationData;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.ResidentKeyRequirement;
import com.webauthn4j.data.UserVerificationRequirement;
import com.webauthn4j.data.attestation.AttestationObject;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.authenticator.COSEKey;
import com.webauthn4j.data.attestation.authenticator.Curve;
import com.webauthn4j.data.attestation.statement.AttestationStatement;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.attestation.statement.NoneAttestationStatement;
import com.webauthn4j.data.client.CollectedClientData;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.Challenge;
import com.webauthn4j.data.client.challenge.DefaultChallenge;
import com.webauthn4j.data.extension.authenticator.AuthenticationExtensionsAuthenticatorOutputs;
import com.webauthn4j.server.ServerProperty;
import com.webauthn4j.util.Base64UrlUtil;
import dev.tasklane.auth.challenge.Challenges;
import dev.tasklane.auth.challenge.Challenges.Purpose;
import dev.tasklane.auth.credential.Passkey;
import dev.tasklane.auth.credential.Passkeys;
import dev.tasklane.auth.credential.SignInMethods;
import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.user.User;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.PasskeyOptions;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** WebAuthn's two ceremonies, by webauthn4j. Every challenge is good for one try. */
@Singleton
@RegisterForReflection(
        registerFullHierarchy = true,
        targets = {
            AttestationObject.class,
            AttestationStatement.class,
            AuthenticatorResponse.class,
            CollectedClientData.class,
            COSEKey.class,
            Curve.class,
            PublicKeyCredential.class,
            PublicKeyCredentialCreationOptions.class,
            PublicKeyCredentialEntity.class,
            PublicKeyCredentialRequestOptions.class
        })
class RelyingParty {
    private static final Logger LOG = Logger.getLogger(RelyingParty.class);
    private static final int MAX_RESPONSE_LENGTH = 65_536;
    private static final List<PublicKeyCredentialParameters> ALGORITHMS = Stream.of(
                    COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.EdDSA, COSEAlgorithmIdentifier.RS256)
            .map(algorithm -> new PublicKeyCredentialParameters(PublicKeyCredentialType.PUBLIC_KEY, algorithm))
            .toList();

    /** A signature that was found right. */
    record Assertion(Passkey passkey, boolean isUserVerified) {}

    private final ObjectConverter formats = new ObjectConverter();
    private final AttestedCredentialDataConverter keyFormat = new AttestedCredentialDataConverter(formats);
    /** Not strict about attestation: any make of authenticator is welcome. */
    private final WebAuthnManager webAuthn = WebAuthnManager.createNonStrictWebAuthnManager(formats);

    private final SignInMethods methods;
    private final Challenges challenges;
    private final Passkeys passkeys;
    private final Clock clock;

    RelyingParty(SignInMethods methods, Challenges challenges, Passkeys passkeys, Clock clock) {
        this.methods = methods;
        this.challenges = challenges;
        this.passkeys = passkeys;
        this.clock = clock;
    }

    PasskeyOptions creationOptions(User user, String sessionId) {
        return json(new PublicKeyCredentialCreationOptions(
                new PublicKeyCredentialRpEntity(id(), "Tasklane"),
                new PublicKeyCredentialUserEntity(handleOf(user.id()), user.email(), user.name()),
                challenge(Purpose.ADD_PASSKEY, sessionId),
                ALGORITHMS,
                Purpose.ADD_PASSKEY.lifetime().toMillis(),
                describe(passkeys.ofUser(user.id())),
                // Discoverable, so that signing in needs no address.
                new AuthenticatorSelectionCriteria(
                        null, true, ResidentKeyRequirement.REQUIRED, UserVerificationRequirement.PREFERRED),
                AttestationConveyancePreference.NONE,
                null));
    }

    /** The passkey is not stored yet. */
    Passkey verifyCreation(Caller caller, String name, String response) {
        RegistrationData data = orRefuse(() -> webAuthn.parseRegistrationResponseJSON(limited(response)));
        ServerProperty expected = useChallenge(data.getCollectedClientData(), Purpose.ADD_PASSKEY, caller.sessionId());
        return orRefuse(() -> {
            var created = Objects.requireNonNull(
                            webAuthn.verify(data, new RegistrationParameters(expected, ALGORITHMS, false, true))
                                    .getAttestationObject())
                    .getAuthenticatorData();
            AttestedCredentialData key = Objects.requireNonNull(created.getAttestedCredentialData());
            return new Passkey(
                    Base64UrlUtil.encodeToString(key.getCredentialId()),
                    caller.userId(),
                    name,
                    id(),
                    Base64UrlUtil.encodeToString(keyFormat.convert(key)),
                    created.getSignCount(),
                    clock.instant(),
                    null);
        });
    }

    /** With no passkeys named, the browser offers all that it has for this site. */
    PasskeyOptions requestOptions(Purpose purpose, String holder, List<Passkey> allowed) {
        return json(new PublicKeyCredentialRequestOptions(
                challenge(purpose, holder),
                purpose.lifetime().toMillis(),
                id(),
                describe(allowed),
                UserVerificationRequirement.PREFERRED,
                null));
    }

    Assertion verifyAssertion(Purpose purpose, String holder, String response) {
        AuthenticationData data = orRefuse(() -> webAuthn.parseAuthenticationResponseJSON(limited(response)));
        ServerProperty expected = useChallenge(data.getCollectedClientData(), purpose, holder);
        Passkey passkey = Optional.ofNullable(data.getCredentialId())
                .map(Base64UrlUtil::encodeToString)
                .flatMap(passkeys::findByIdOptional)
                .filter(found ->
                        data.getUserHandle() == null || Arrays.equals(data.getUserHandle(), handleOf(found.userId())))
                .orElseThrow(RelyingParty::unknownPasskey);
        var signed = orRefuse(() -> Objects.requireNonNull(
                webAuthn.verify(data, new AuthenticationParameters(expected, recordOf(passkey), null, false, true))
                        .getAuthenticatorData()));
        if (!passkeys.noteUse(passkey.id(), signed.getSignCount(), clock.instant())) {
            throw unknownPasskey();
        }
        return new Assertion(passkey, signed.isFlagUV());
    }

    static TasklaneException unknownPasskey() {
        return ErrorCode.INVALID_CREDENTIALS.error("This passkey is not known here. It may have been removed.");
    }

    private Challenge challenge(Purpose purpose, String holder) {
        return new DefaultChallenge(challenges.issue(purpose, holder).text());
    }

    private ServerProperty useChallenge(@Nullable CollectedClientData answered, Purpose purpose, String holder) {
        if (answered == null
                || !challenges.use(
                        purpose,
                        new Secret(Base64UrlUtil.encodeToString(
                                answered.getChallenge().getValue())),
                        holder)) {
            throw ErrorCode.INVALID_CREDENTIALS.error(
                    "The passkey answered a request that has expired or was used. Try again.");
        }
        return ServerProperty.builder()
                .origin(new Origin(site().toString().toLowerCase(Locale.ROOT)))
                .rpId(id())
                .challenge(answered.getChallenge())
                .build();
    }

    private CredentialRecord recordOf(Passkey passkey) {
        AttestedCredentialData key = keyFormat.convert(Base64UrlUtil.decode(passkey.attestedData()));
        return new CredentialRecordImpl(
                new NoneAttestationStatement(),
                null,
                null,
                null,
                passkey.counter(),
                key,
                new AuthenticationExtensionsAuthenticatorOutputs<>(),
                null,
                null,
                null);
    }

    private String id() {
        return site().getHost().toLowerCase(Locale.ROOT);
    }

    private URI site() {
        return methods.passkeySite()
                .orElseThrow(() -> ErrorCode.FORBIDDEN.error(
                        "Passkeys need Tasklane to be served over HTTPS, under a domain name."));
    }

    private PasskeyOptions json(Object options) {
        return PasskeyOptions.newBuilder()
                .setJson(formats.getJsonConverter().writeValueAsString(options))
                .build();
    }

    private static List<PublicKeyCredentialDescriptor> describe(List<Passkey> passkeys) {
        return passkeys.stream()
                .map(passkey -> new PublicKeyCredentialDescriptor(
                        PublicKeyCredentialType.PUBLIC_KEY, Base64UrlUtil.decode(passkey.id()), null))
                .toList();
    }

    private static byte[] handleOf(String userId) {
        return userId.getBytes(StandardCharsets.UTF_8);
    }

    private static String limited(String response) {
        return Texts.limited("response", response, MAX_RESPONSE_LENGTH);
    }

    /** For malformed input the library throws exceptions of many kinds, not only its own. */
    private static <T> T orRefuse(Supplier<T> check) {
        try {
            return check.get();
        } catch (TasklaneException refusal) {
            throw refusal;
        } catch (RuntimeException wrong) {
            LOG.infof("A passkey's response was refused: %s", Texts.shortened(Texts.oneLine(wrong.toString()), 300));
            throw ErrorCode.INVALID_CREDENTIALS.error("The passkey's answer is not valid for this site. Try again.");
        }
    }
}
