package dev.tasklane.gateway.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;

import com.google.protobuf.Empty;
import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.proto.Client;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.SessionsGrpc;
import dev.tasklane.proto.SignInRequest;
import dev.tasklane.proto.Token;
import io.grpc.Status;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CookieTest extends GatewayFixture {
    private static final Map<String, String> SIGN_IN =
            Map.of("query", "mutation { signIn(data: {email: \"a@b.c\", password: \"p\"}) { refreshToken } }");

    @BeforeEach
    void script() {
        services.answer(
                SessionsGrpc.getSignInMethod(),
                request -> SessionTokens.newBuilder()
                        .setAccessToken("access")
                        .setRefreshToken("first")
                        .setDeviceToken("laptop")
                        .build());
        services.answer(
                SessionsGrpc.getRefreshTokensMethod(),
                old -> SessionTokens.newBuilder()
                        .setAccessToken("access")
                        .setRefreshToken("after-" + old.getToken())
                        .build());
    }

    @Test
    void signingInSetsCookiesThatNoScriptOrOtherSiteCanUse() {
        Response answer = json().body(SIGN_IN).post("/graphql");

        assertThat(answer.cookies()).containsEntry("refreshToken", "first").containsEntry("deviceToken", "laptop");
        assertThat(answer.headers().getValues("Set-Cookie"))
                .hasSize(4)
                .allSatisfy(cookie ->
                        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Strict", "Secure"));
    }

    @Test
    void authServiceLearnsWhichClientIsSigningIn() {
        json().cookie("deviceToken", "laptop")
                .header("X-Forwarded-For", "192.0.2.66, 192.0.2.7")
                .header("Accept-Language", "de-CH,de;q=0.9")
                .header("User-Agent", "Firefox")
                .body(SIGN_IN)
                .post("/graphql");

        assertThat(services.last(SignInRequest.class).getClient())
                .isEqualTo(Client.newBuilder()
                        .setAddress("192.0.2.7")
                        .setLocale("de")
                        .setUserAgent("Firefox")
                        .setDeviceToken("laptop")
                        .build());
    }

    @Test
    void aRefreshByCookieKeepsTheSuccessorFromScripts() {
        json().cookie("refreshToken", "first")
                .body(Map.of("query", "mutation { refreshTokens { refreshToken } }"))
                .post("/graphql")
                .then()
                .cookie("refreshToken", "after-first")
                .body("data.refreshTokens.refreshToken", is(""));
        RestAssured.given()
                .cookie("refreshToken", "first")
                .post("/auth/refreshTokens")
                .then()
                .cookie("refreshToken", "after-first")
                .body("$", is(Map.of("accessToken", "access")));
    }

    @Test
    void aRefreshByBodyAnswersInTheBody() {
        json().body(Map.of("refreshToken", "first"))
                .post("/auth/refreshTokens")
                .then()
                .body("refreshToken", is("after-first"));
    }

    @Test
    void onlyABadRefreshTokenIsA401() {
        RestAssured.post("/auth/refreshTokens").then().statusCode(401).body("code", is("refreshTokenInvalid"));

        services.fail(SessionsGrpc.getRefreshTokensMethod(), Status.UNAVAILABLE.asRuntimeException());
        RestAssured.given()
                .cookie("refreshToken", "first")
                .post("/auth/refreshTokens")
                .then()
                .statusCode(503)
                .header("Retry-After", "1")
                .body("doLogout", is(false));
    }

    @Test
    void signingOutClearsTheCookieEvenWhenAuthServiceIsDown() {
        services.fail(SessionsGrpc.getLogoutMethod(), Status.UNAVAILABLE.asRuntimeException());

        json().cookie("refreshToken", "first")
                .body(Map.of("query", "mutation { logout }"))
                .post("/graphql")
                .then()
                .cookie("refreshToken", "")
                .body("errors[0].extensions.code", is("unavailable"));
    }

    @Test
    void aLogoutThatFailedIsFinishedByTheNextOneFromACookieThatCannotSignIn() {
        Map<String, String> logout = Map.of("query", "mutation { logout }");
        services.fail(SessionsGrpc.getLogoutMethod(), Status.UNAVAILABLE.asRuntimeException());
        Map<String, String> left = json().cookie("refreshToken", "session.turn")
                .body(logout)
                .post("/graphql")
                .cookies();

        assertThat(left.values()).noneMatch(value -> value.contains("turn"));
        RestAssured.given().cookies(left).post("/auth/refreshTokens").then().statusCode(401);

        services.answer(SessionsGrpc.getLogoutMethod(), token -> Empty.getDefaultInstance());
        services.received.clear();
        json().cookies(left)
                .body(logout)
                .post("/graphql")
                .then()
                .cookie("tasklane.443.unfinishedLogout", "")
                .body("data.logout", is(true));
        assertThat(services.last(Token.class).getToken()).isEqualTo("session.");
    }

    @ParameterizedTest
    @CsvSource({"other.turn, own.turn", "own.later, own.later"})
    void anotherInstallationsCookieIsPassedOverButAnOlderGatewaysIsNot(String plain, String used) {
        RestAssured.given()
                .cookie("refreshToken", plain)
                .cookie("tasklane.443.refreshToken", "own.turn")
                .post("/auth/refreshTokens")
                .then()
                .cookie("tasklane.443.refreshToken", "after-" + used);
    }
}
