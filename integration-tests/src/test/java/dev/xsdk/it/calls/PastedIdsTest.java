package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.xsdk.Operations;
import dev.xsdk.XClient;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.query.Query;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PastedIdsTest {
  private final FakeX x = FakeX.start();
  private final XClient client = x.client();

  @AfterEach
  void close() {
    x.close();
  }

  @Test
  void aTweetsLinkStandsForItsIdInAPathAListAndABody() {
    String id = x.user("ann").post("Hello");
    String link = " \"https://twitter.com/ann/status/" + id + "?s=20\"\n";
    assertThat(client.tweets().get(link).execute().data().id()).isEqualTo(id);
    assertThat(client.tweets().lookup(link, "\u200B" + id).execute().data())
        .allMatch(t -> t.id().equals(id))
        .isNotEmpty();
    client.tweets().post("Hi").replyTo(link).execute();
    assertThat(x.me().tweets())
        .last()
        .matches(reply -> reply.referencedTweets().get(0).id().equals(id));
  }

  @Test
  void aNameMayHaveItsSignOrBeALink() {
    List.of("ann", "fifteen_letters", "null").forEach(x::user);
    assertThat(client.users().byUsername("@fifteen_letters").execute().data().username())
        .isEqualTo("fifteen_letters");
    assertThat(client.users().byUsernames("https://x.com/ann", " '@null' ").execute().data())
        .extracting(User::username)
        .containsExactly("ann", "null");
  }

  @Test
  void linksToOtherPagesGiveTheirIds() {
    x.stub("lists.get", 200, "{\"data\":{\"id\":\"1\"}}");
    x.stub("broadcasts.get", 200, "{\"data\":{\"id\":\"1\"}}");
    client.lists().get("https://x.com/i/lists/84839422?s=20").execute();
    client.broadcasts().get("x.com/i/broadcasts/1DXxyRYNejbKM/peek").execute();
    client.users().get("https://x.com/i/user/" + x.me().id()).execute();
    assertThat(x.requests())
        .extracting(request -> request.path())
        .containsExactly(
            "/2/lists/84839422", "/2/broadcasts/1DXxyRYNejbKM", "/2/users/" + x.me().id());
  }

  @Test
  void aQueryTakesLinksToo() {
    assertThat(Query.conversation("https://x.com/ann/status/20"))
        .isEqualTo(Query.conversation("20"));
    assertThat(Query.from("https://x.com/ann")).isEqualTo(Query.from("@ann"));
  }

  @Test
  void aNameWhereAnIdIsDueSaysWhichCallTakesOne() {
    for (String name : List.of("jack", "@jack", "https://x.com/jack")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> client.users().followers(name))
          .withMessageContaining("users().byUsername(\"jack\")");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.users().tweets("me"))
        .withMessageContaining("users().me()");
    assertThat(client.users().get("me").execute().data().id()).isEqualTo(x.me().id());
  }

  @Test
  void otherMistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.tweets().get("1.23457E+18"))
        .withMessageContaining("floating-point");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.tweets().lookup("1,2"))
        .withMessageContaining("as a list");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.tweets().delete("null"))
        .withMessageContaining("not set");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.webhooks().delete("${HOOK}"))
        .withMessageContaining("not set");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.tweets().post("Hi").mediaIds("3_123"))
        .withMessageContaining("media key");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.users().get("A".repeat(60)))
        .withMessageContaining("60 characters")
        .withMessageNotContaining("AAAA");
  }

  @Test
  void oneBadItemRefusesALongListBeforeAnythingIsSent() {
    List<String> names = new ArrayList<>(Collections.nCopies(250, "ann"));
    names.set(230, "two words");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.users().byUsernames(names).execute())
        .withMessageContainingAll("index 230", "\"two words\"");
    names.set(230, "sixteen_letters_");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.users().byUsernames(names).execute())
        .withMessageContaining("15 characters");
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void anyTextIsReadOrRefusedWithAReason() {
    String[] pieces = {
      "\"",
      "'",
      "@",
      " ",
      "x.com/",
      "i/",
      "user/",
      "status/",
      "7",
      "ann",
      "?",
      ",",
      "\u200B",
      "\uD83D",
      "https://",
      "%"
    };
    Random random = new Random(5);
    for (int i = 0; i < 3000; i++) {
      String text =
          random
              .ints(random.nextInt(7), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining());
      for (Supplier<?> build :
          List.<Supplier<?>>of(
              () -> client.tweets().get(text),
              () -> client.users().get(text),
              () -> client.users().byUsername(text))) {
        try {
          assertThat(build.get()).isNotNull();
        } catch (IllegalArgumentException e) {
          assertThat(e).hasMessageContaining(" must ");
        }
      }
    }
  }

  @Test
  void theSpecMarksEveryParameterWhoseNameSaysItIsATweetOrAUser() {
    List<String> unmarked = new ArrayList<>();
    for (var operation : Operations.all()) {
      for (Param param : ((Endpoint<?>) operation).params()) {
        if (param.format() == null
            && operation.path().matches("/(2|1\\.1)/.*")
            && param.wire().matches(".*((user|tweet|post|status)_ids?|usernames?|screen_name)")) {
          unmarked.add(operation.name() + " " + param.wire());
        }
      }
    }
    assertThat(unmarked).isEmpty();
  }
}
