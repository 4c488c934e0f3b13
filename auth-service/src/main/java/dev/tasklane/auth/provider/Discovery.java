package dev.tasklane.auth.provider;

import com.google.common.collect.Sets;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.tasklane.auth.Settings;
import dev.tasklane.auth.credential.SignInMethods;
import dev.tasklane.common.Loopback;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Learns the provider's endpoints and keys when they are first needed, so that a provider that is down stops nothing else. */
@Singleton
class Discovery {
    static final int TIMEOUT_MILLIS = 5_000;

    private static final Duration ASK_AGAIN_AFTER = Duration.ofMinutes(10);
    private static final int MAX_KEY_SET_BYTES = 1 << 20;

    record Provider(
            OIDCProviderMetadata metadata,
            ClientID clientId,
            URI redirectUri,
            IDTokenValidator idTokens,
            Instant askedAt) {}

    private final Settings settings;
    private final SignInMethods methods;
    private final Clock clock;
    private volatile @Nullable Provider known;

    Discovery(Settings settings, SignInMethods methods, Clock clock) {
        this.settings = settings;
        this.methods = methods;
        this.clock = clock;
    }

    Provider provider() {
        Provider provider = known;
        return provider != null && provider.askedAt().plus(ASK_AGAIN_AFTER).isAfter(clock.instant())
                ? provider
                : discover();
    }

    /** Asks anew, and for the keys too. */
    void check() {
        URI keys = discover().metadata().getJWKSetURI();
        try {
            if (JWKSet.load(keys.toURL(), TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_SET_BYTES)
                    .isEmpty()) {
                throw Outcome.UNAVAILABLE.because("The provider publishes no key at " + keys + ".");
            }
        } catch (IOException | java.text.ParseException failure) {
            throw Outcome.UNAVAILABLE.because("The provider's keys at " + keys + " cannot be read: " + failure);
        }
    }

    Optional<URI> redirectUri() {
        return settings.url().map(url -> url.resolve("/auth/oidc/callback"));
    }

    private Provider discover() {
        String issuer = methods.issuer().orElseThrow(Outcome.UNAVAILABLE::setback);
        ClientID clientId = new ClientID(settings.oidcClientId()
                .filter(id -> !id.isBlank())
                .orElseThrow(() -> Outcome.UNAVAILABLE.because("TASKLANE_OIDC_CLIENT_ID is not set.")));
        URI redirectUri = redirectUri()
                .orElseThrow(() -> Outcome.UNAVAILABLE.because("TASKLANE_URL is not set for auth-service."));
        try {
            requireSecure("TASKLANE_OIDC_ISSUER", new URI(issuer));
            OIDCProviderMetadata metadata =
                    OIDCProviderMetadata.resolve(new Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            requireSecure("The provider's authorization_endpoint", metadata.getAuthorizationEndpointURI());
            requireSecure("The provider's token_endpoint", metadata.getTokenEndpointURI());
            requireSecure("The provider's jwks_uri", metadata.getJWKSetURI());
            if (metadata.getUserInfoEndpointURI() != null) {
                requireSecure("The provider's userinfo_endpoint", metadata.getUserInfoEndpointURI());
            }
            Provider provider =
                    new Provider(metadata, clientId, redirectUri, validator(metadata, clientId), clock.instant());
            known = provider;
            return provider;
        } catch (URISyntaxException malformed) {
            throw Outcome.UNAVAILABLE.because("TASKLANE_OIDC_ISSUER is not an address: " + malformed.getMessage());
        } catch (GeneralException wrong) {
            throw Outcome.UNAVAILABLE.because(
                    "The discovery document of " + issuer + " is not usable: " + wrong.getMessage());
        } catch (IOException unreachable) {
            throw Outcome.UNAVAILABLE.because(
                    "The discovery document of " + issuer + " cannot be fetched: " + unreachable);
        }
    }

    /** Only signatures by the provider's published keys count. A key that is not known yet makes it fetch them again. */
    private static IDTokenValidator validator(OIDCProviderMetadata metadata, ClientID clientId)
            throws MalformedURLException {
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_SET_BYTES))
                .refreshAheadCache(false)
                // Tokens come only from the provider itself, so no stranger can cause a fetch.
                .rateLimited(false)
                .build();
        Set<JWSAlgorithm> algorithms = Sets.union(JWSAlgorithm.Family.RSA, JWSAlgorithm.Family.EC);
        return new IDTokenValidator(
                metadata.getIssuer(), clientId, new JWSVerificationKeySelector<>(algorithms, keys), null);
    }

    private static void requireSecure(String what, @Nullable URI address) {
        if (address == null
                || address.getHost() == null
                || !("https".equals(address.getScheme())
                        || ("http".equals(address.getScheme()) && Loopback.isNamedBy(address.getHost())))) {
            throw Outcome.UNAVAILABLE.because(
                    what + " must be an https address, or http on loopback, but is " + address + ".");
        }
    }
}
