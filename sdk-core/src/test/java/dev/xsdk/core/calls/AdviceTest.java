package dev.xsdk.core.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.DuplicatePostException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest extends Rig {
  private static final String BARE =
      "{'title':'Forbidden','type':'about:blank','status':403,'detail':'Forbidden'}";
  private static final Credentials OAUTH1 = Credentials.oauth1("k", "s", "t", "ts");
  private static final Endpoint<JsonObject> TWEET =
      endpoint("tweets.post", "POST", "/2/tweets")
          .scopes("tweet.read", "tweet.write")
          .body(Endpoint.Body.JSON)
          .param(Param.body("text", Codecs.STRING, "text"))
          .param(Param.body("replyTo", Codecs.STRING, "reply", "in_reply_to_tweet_id"))
          .param(Param.body("quote", Codecs.STRING, "quote_tweet_id"))
          .build();

  private Req tweet() {
    return request(anonymous().credentials(Credentials.oauth2("user-token")).build(), TWEET);
  }

  private static MockResponse.Builder json(int status, String body) {
    return reply(status, body.replace('\'', '"')).setHeader("Connection", "close");
  }

  private ApiException refused(Req request, MockResponse.Builder reply) {
    enqueue(reply);
    return catchThrowableOfType(ApiException.class, request::execute);
  }

  private static Credentials granted(String... scopes) {
    TokenStore store = TokenStore.inMemory();
    store.save("ann", OAuth2Tokens.builder("stored-token").scopes(List.of(scopes)).build());
    return OAuth2Flow.builder("client").build().credentials(store, "ann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          <html><title>Attention Required!</title></html> | firewall or proxy
          error code: 1020 | firewall or proxy
          {'detail':'Reply to this conversation is not allowed.'} | restricted who can reply
          {'detail':'Reply to this conversation is not allowed because you have not been mentioned.'} | only to an author who mentioned
          {'errors':[{'code':433,'message':'No.'}]} | author has restricted
          {'detail':'Quoting this post is not allowed.'} | Quoting a post needs Enterprise
          {'detail':'Too many cashtags.'} | only one cashtag
          {'detail':'This user is not allowed to post a video longer than 20 minutes.'} | Premium
          {'detail':'Forbidden','type':'https://api.x.com/2/problems/dm-recipient-not-accepting'} | does not accept messages
          {'title':'Forbidden','type':'https://api.x.com/2/problems/dm-something-new'} | refused the message: something new
          {'title':'Forbidden','type':'https://api.x.com/2/problems/recipient-xchat-setup-required'} | has not set up Chat
          {'detail':'Authenticating with OAuth 2.0 Application-Only is forbidden','type':'x/unsupported-authentication'} | is the app
          {'detail':'You are not permitted to perform this action.'} | action.
          """)
  void aRefusalWithItsOwnReasonGetsItsOwnAdviceAndNoneOnScopes(String body, String advice) {
    assertThat(refused(tweet(), json(403, body)))
        .isExactlyInstanceOf(ForbiddenException.class)
        .hasMessageContaining(advice)
        .hasMessageNotContaining("scope");
  }

  @Test
  void aFirewalls401IsNotAnAuthenticationFailureButXsOwnXmlIs() {
    assertThat(refused(tweet(), json(401, "<!doctype html><p>Log in to the proxy")))
        .isExactlyInstanceOf(ApiException.class)
        .hasMessageNotContaining("revoked");
    assertThat(
            refused(tweet(), json(401, "<?xml version='1.0'?><errors><error>No</error></errors>")))
        .isInstanceOf(AuthenticationException.class);
  }

  @Test
  void aDuplicatePostHasItsOwnTypeInBothVersions() {
    for (String body :
        List.of(
            "{'detail':'You are not allowed to create a Tweet with duplicate content.'}",
            "{'errors':[{'code':187,'message':'m'}]}")) {
      assertThat(refused(tweet(), json(403, body)))
          .isInstanceOf(DuplicatePostException.class)
          .isInstanceOf(ForbiddenException.class);
    }
  }

  @Test
  void aSpendingCapIsNotALackOfCredit() {
    for (String body :
        List.of(
            "{'title':'SpendCapReached','type':'https://api.twitter.com/2/problems/credits'}",
            "{'title':'Forbidden','type':'https://api.x.com/2/problems/spend-cap-reached'}")) {
      assertThat(refused(tweet(), json(403, body)))
          .isInstanceOf(UsageCapException.class)
          .hasMessageContaining("Raise the limit")
          .hasMessageNotContaining("Add credit");
    }
  }

  @Test
  void knownScopesAreBlamedOnlyWhenOneIsMissing() {
    assertThat(refused(tweet().credentials(granted("tweet.read")), json(403, BARE)))
        .hasMessageContaining("The token of ann is read-only: it lacks the scope tweet.write.");
    assertThat(refused(tweet().credentials(granted("tweet.read", "tweet.write")), json(403, BARE)))
        .hasMessageEndingWith("Forbidden.");
  }

  @Test
  void aVagueRefusalNamesOnlyTheSelfServeLimitsThatTheRequestMeets() {
    Req asUser = tweet().credentials(OAUTH1);
    assertThat(refused(asUser.set("text", "$AAA"), json(403, BARE)))
        .hasMessageNotContaining("Enterprise");
    assertThat(refused(asUser.set("text", "$AAA $BBB"), json(403, BARE)))
        .hasMessageEndingWith("one cashtag.");
    assertThat(refused(asUser.set("quote", "5"), json(403, BARE))).hasMessageContaining("Quoting");
    assertThat(refused(asUser.set("replyTo", "5"), json(403, BARE)))
        .hasMessageContaining("mentioned or quoted");
    Req like =
        request(client(), endpoint("tweets.like", "POST", "/l").scopes("like.write").build());
    assertThat(refused(like.credentials(OAUTH1), json(403, BARE)))
        .hasMessageContaining("Liking and following");
  }

  @Test
  void aVagueRefusalOfAPostNamesWhatThePostShowsBeforeAnyGuess() {
    Req reply = tweet().set("replyTo", "5");
    Map.of(
            reply.set("text", "字".repeat(141)), "weighted length is 282",
            reply.set("text", "a\uFFFE"), "character that X forbids",
            reply.set("text", "$AAA $BBB"), "one cashtag",
            reply.bodyParam("media.media_ids", List.of(1, 2, 3, 4, 5)), "the 4 media",
            reply.bodyParam("edit_options.previous_post_id", "4"), "Editing needs")
        .forEach(
            (request, cause) ->
                assertThat(refused(request, json(403, BARE)).getMessage())
                    .containsSubsequence(cause, "mentioned or quoted", "has the scopes"));
  }

  @Test
  void aReadOnlyOAuth1TokenIsToldToGetANewOne() {
    for (MockResponse.Builder reply :
        List.of(
            json(
                403,
                "{'title':'Forbidden','type':'https://api.twitter.com/2/problems/oauth1-permissions'}"),
            json(401, "{'error':'Read-only application cannot POST.'}"),
            json(403, BARE).setHeader("x-access-level", "read"))) {
      assertThat(refused(tweet().credentials(OAUTH1), reply))
          .hasMessageContaining("token is read-only")
          .hasMessageNotContaining("revoked");
    }
  }

  @Test
  void aWrongClockIsBlamedOnlyWhereTheTimeIsSigned() {
    String later = "Sun, 01 Mar 2026 13:00:00 GMT";
    assertThat(refused(tweet().credentials(OAUTH1), json(401, "").setHeader("Date", later)))
        .hasMessageContaining("clock is 60 minutes behind")
        .hasMessageNotContaining("revoked");
    assertThat(refused(tweet(), json(401, "").setHeader("Date", later)))
        .hasMessageNotContaining("clock")
        .hasMessageContaining("two hours");
    assertThat(
            refused(
                tweet().credentials(OAUTH1),
                json(401, "").setHeader("Date", "Sun, 01 Mar 2026 12:00:20 GMT")))
        .hasMessageNotContaining("clock");
  }

  @Test
  void aRefusedStoredTokenNamesItsAccount() {
    ApiException e = refused(tweet().credentials(granted()), json(401, ""));
    assertThat(e).hasMessageContaining("tokens of ann");
    assertThat(((AuthenticationException) e).account()).contains("ann");
  }

  @Test
  void a413OnAChunkSaysToUseSmallerOnes() {
    Req append =
        request(
            client(), endpoint("media.appendUpload", "POST", "/2/media/upload/5/append").build());
    assertThat(refused(append, json(413, "<html>Too Large</html>")))
        .hasMessageContaining("chunkSize")
        .hasMessageNotContaining("firewall");
    assertThat(refused(tweet(), json(413, ""))).hasMessageNotContaining("chunk");
  }

  @Test
  void privateMetricsAskedWithTheAppsTokenSayWhoseTokenTheyNeed() {
    Req read = request(client(), READ).queryParam("tweet.fields", "id,non_public_metrics");
    String field =
        "{'errors':[{'title':'Field Authorization Error','type':'x/not-authorized-for-field'}]}";
    for (MockResponse.Builder reply : List.of(json(200, field), json(403, BARE))) {
      assertThat(refused(read, reply))
          .isInstanceOf(ForbiddenException.class)
          .hasMessageContaining("Private metrics need the user token");
    }
  }
}
