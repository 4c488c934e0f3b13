package dev.tasklane.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import dev.tasklane.gateway.GatewayFixture;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@QuarkusTest
class BrowserSafetyTest extends GatewayFixture {
    @Test
    void pagesComeWithAStrictPolicyAndLeakNoLinkThroughTheReferer() {
        RestAssured.get("/setPassword/secret-token")
                .then()
                .statusCode(200)
                .body(containsString("<title>Tasklane</title>"))
                .header("Content-Security-Policy", containsString("script-src 'self';"))
                .header("Content-Security-Policy", containsString("frame-ancestors 'none'"))
                .header("Referrer-Policy", "no-referrer")
                .header("X-Content-Type-Options", "nosniff")
                .header("Strict-Transport-Security", "max-age=31536000")
                .header("Cache-Control", "no-cache");
    }

    @Test
    void anUnlistedOriginCannotUseTheCookie() {
        for (String origin : List.of(
                "https://evil.example.com",
                "null",
                "http://tasks.example.com",
                "https://tasks.example.com.evil.example")) {
            RestAssured.given()
                    .header("Origin", origin)
                    .cookie("refreshToken", "mine")
                    .post("/auth/refreshTokens")
                    .then()
                    .statusCode(403)
                    .header("Access-Control-Allow-Origin", nullValue());
        }
        assertThat(services.calls()).isEmpty();
    }

    @Test
    void theOwnAndTheListedOriginsMayCallWithCredentials() {
        for (String origin : List.of("https://tasks.example.com", "https://friend.example.com")) {
            RestAssured.given()
                    .header("Origin", origin)
                    .header("Access-Control-Request-Method", "POST")
                    .options("/graphql")
                    .then()
                    .statusCode(204)
                    .header("Access-Control-Allow-Origin", origin)
                    .header("Access-Control-Allow-Credentials", "true");
        }
    }

    @Test
    void mutationsRunNeitherByGetNorFromAForm() {
        RestAssured.given()
                .queryParam("query", "mutation { logout }")
                .cookie("refreshToken", "mine")
                .get("/graphql")
                .then()
                .statusCode(405);
        RestAssured.given()
                .contentType("text/plain")
                .cookie("refreshToken", "mine")
                .body("{\"query\": \"mutation { logout }\"}")
                .post("/graphql")
                .then()
                .statusCode(415);

        assertThat(services.calls()).isEmpty();
    }

    @Test
    void assetsArePrecompressedAndCachedForGood() {
        RestAssured.get("/assets/app-1a2b.js")
                .then()
                .header("Content-Encoding", "gzip")
                .header("Cache-Control", containsString("immutable"))
                .contentType("text/javascript")
                .body(containsString("console.log"));
    }

    @Test
    void aMissingAssetIsNotAnsweredWithThePage() {
        RestAssured.get("/assets/app-gone.js").then().statusCode(404).body("code", is("notFound"));
    }

    @Test
    void aRouteOfTheApiIsNotAnsweredWithThePageUnderAnotherMethod() {
        RestAssured.get("/import").then().statusCode(404).body("code", is("notFound"));
        RestAssured.head("/export?format=zip").then().statusCode(404);
        RestAssured.get("/attachments").then().statusCode(404);
    }

    @Test
    void noPathLeavesTheAppsFolder() {
        for (String path : List.of(
                "/../../../../pom.xml",
                "/assets/..%2f..%2f..%2f..%2f..%2fpom.xml",
                "/%2e%2e/%2e%2e/%2e%2e/%2e%2e/pom.xml")) {
            assertThat(RestAssured.given().urlEncodingEnabled(false).get(path).asString())
                    .doesNotContain("artifactId");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatCannotBeReadIsAnswered() throws IOException {
        // Not even root may read this one.
        Path link = Files.createSymbolicLink(
                Path.of("src/test/resources/web/unreadable.png"), Path.of("/proc/sys/vm/drop_caches"));
        try {
            RestAssured.get("/unreadable.png").then().statusCode(500).body("code", is("somethingWentWrong"));
        } finally {
            Files.delete(link);
        }
    }
}
