package dev.xsdk.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.core.auth.Credentials;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleSyncTest extends StreamFixture {
  private static final String PRESENT =
      "{'data':[{'id':'1','value':'cats','tag':'c'},{'id':'2','value':'dogs','tag':'d'}]}";
  private static final String BIRDS = "{'data':[{'id':'3','value':'birds','tag':'b'}]}";
  private static final String ADD_BIRDS = "{'add':[{'value':'birds','tag':'b'}]}";
  private static final String DELETE_DOGS = "{'delete':{'ids':['2']}}";
  private static final String TYPE = "'type':'https://api.x.com/2/problems/";
  private static final String INVALID =
      "{'errors':[{'value':'(','details':['Unmatched parenthesis']," + TYPE + "invalid-rules'}]}";
  private static final Map<String, String> CATS_AND_BIRDS = Map.of("c", "cats", "b", "birds");

  private final List<String> sent = new CopyOnWriteArrayList<>();

  private void answer(int status, String... replies) {
    otherwise = wire -> wire.reply(404, "{}");
    for (String reply : replies) {
      play(
          wire -> {
            if (!wire.body.isEmpty()) {
              sent.add(wire.body.replace('"', '\''));
            }
            wire.reply(status, reply.replace('\'', '"'));
          });
    }
  }

  @Test
  void everyCallOfASyncUsesItsOwnCredentials() {
    answer(200, PRESENT, BIRDS, "{'errors':[{'title':'Gone'}]}", "{}");
    client.rules().sync(CATS_AND_BIRDS).credentials(Credentials.bearer("other")).execute();
    assertThat(authorizations).hasSize(4).containsOnly("Authorization: Bearer other");
  }

  @Test
  void onlyTheDifferenceIsSentAndAdditionsGoFirst() {
    answer(200, PRESENT, BIRDS, "{}");
    RuleSyncResult result = client.rules().sync(CATS_AND_BIRDS).executeAsync().join();
    assertThat(sent).containsExactly(ADD_BIRDS, DELETE_DOGS);
    assertThat(result).hasToString("1 added, 1 deleted, 1 unchanged, 0 refused");
    assertThat(result.added().get(0).id()).contains("3");
  }

  @Test
  void rulesThatAreRightAlreadyCostOneListing() {
    answer(200, PRESENT);
    client.rules().sync(Map.of("c", "cats", "d", " dogs ")).execute();
    assertThat(requests).hasSize(1);
  }

  @Test
  void aChangedTagIsDeletedBeforeItIsAdded() {
    answer(200, PRESENT, "{}", "{'data':[{'id':'4','value':'dogs','tag':'pets'}]}");
    client.rules().sync(Map.of("c", "cats", "pets", "dogs")).execute();
    assertThat(sent).containsExactly(DELETE_DOGS, "{'add':[{'value':'dogs','tag':'pets'}]}");
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 400})
  void anInvalidRuleIsNamedAndDeletesNothing(int status) {
    answer(200, PRESENT);
    answer(status, INVALID);
    RuleSyncException failure =
        catchThrowableOfType(
            RuleSyncException.class, () -> client.rules().sync(Map.of("t", "(")).execute());
    assertThat(failure).hasMessageContaining("`(`: Unmatched parenthesis");
    assertThat(failure.result().deleted()).isEmpty();
    assertThat(sent).hasSize(1);
  }

  @Test
  void atTheCapRoomIsMadeFirst() {
    answer(200, PRESENT);
    answer(403, "{'title':'RulesCapExceeded'," + TYPE + "rule-cap'}");
    answer(200, "{}", BIRDS);
    assertThat(client.rules().sync(CATS_AND_BIRDS).execute().added()).hasSize(1);
    assertThat(sent).containsExactly(ADD_BIRDS, DELETE_DOGS, ADD_BIRDS);
  }

  @Test
  void whatAnotherInstanceDidFirstIsNoFailure() {
    String duplicate = "{'errors':[{'value':'birds','id':'3'," + TYPE + "duplicate-rules'}]}";
    answer(200, PRESENT, duplicate, "{'errors':[{'title':'Rule does not exist'}]}", BIRDS);
    assertThat(client.rules().sync(CATS_AND_BIRDS).execute())
        .hasToString("1 added, 1 deleted, 1 unchanged, 0 refused");
  }

  @Test
  void aRuleThatXWillNotDeleteIsAFailure() {
    answer(200, PRESENT, "{'errors':[{'title':'Not now'}]}", PRESENT);
    assertThatThrownBy(() -> client.rules().sync(Map.of("c", "cats")).execute())
        .isInstanceOf(RuleSyncException.class)
        .hasMessageContaining("Not now");
  }

  @Test
  void aDryRunChangesNothingAndReturnsTheProblems() {
    answer(200, PRESENT, INVALID);
    assertThat(client.rules().sync(Map.of("t", "(", "b", "birds")).dryRun(true).execute())
        .hasToString("1 added, 2 deleted, 0 unchanged, 1 refused");
    assertThat(requests).hasSize(2);
    assertThat(requests.get(1).queryParameter("dry_run")).isEqualTo("true");
  }

  @Test
  void aSetThatXCannotHoldIsRefusedBeforeSending() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.rules().sync(Map.of("a", "cats", "b", "cats")));
    assertThatIllegalArgumentException().isThrownBy(() -> client.rules().sync(Map.of("a", " ")));
  }
}
