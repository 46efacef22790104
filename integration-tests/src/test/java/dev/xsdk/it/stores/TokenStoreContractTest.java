package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.SharedApp.assertStoreFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.store.Stores;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokenStoreContractTest extends StoreContract<TokenStore> {
  TokenStoreContractTest() {
    super(Stores::tokenStore);
  }

  static OAuth2Tokens tokens(int number) {
    return OAuth2Tokens.builder("secret-access-" + number)
        .refreshToken("secret-refresh-" + number)
        .expiresAt(START.plusNanos(number))
        .scopes(List.of("tweet.read", "offline.access"))
        .build();
  }

  @Test
  void tokensStayUntilTheyAreDeleted() {
    assertThat(one.load("ann")).isEmpty();
    one.save("ann", tokens(1));
    one.save("ann", tokens(2));
    pass(Duration.ofDays(5000));
    assertThat(other.load("ann")).contains(tokens(2));
    other.delete("ann");
    other.delete("ann");
    assertThat(one.load("ann")).isEmpty();
  }

  @Test
  void onlyTheExpectedTokensAreReplaced() {
    assertThat(one.replace("ann", tokens(1), tokens(2))).isFalse();
    assertThat(one.load("ann")).isEmpty();
    one.save("ann", tokens(1));
    assertThat(other.replace("ann", tokens(1), tokens(2))).isTrue();
    assertThat(one.replace("ann", tokens(1), tokens(2))).isFalse();
    assertThat(one.replace("ann", tokens(1), tokens(3))).isFalse();
    assertThat(one.load("ann")).contains(tokens(2));
  }

  @Test
  void aNoteIsKeptAndStopsNoReplacement() {
    one.save("ann", tokens(1));
    assertThat(one.replace("ann", tokens(1), tokens(1).toBuilder().userId("7").build())).isTrue();
    assertThat(other.load("ann").get().userId()).contains("7");
    assertThat(other.replace("ann", tokens(1), tokens(2))).isTrue();
  }

  @Test
  void ofManyReplacementsOneWins() throws Exception {
    one.save("ann", tokens(0));
    assertThat(race(40, i -> either(i).replace("ann", tokens(0), tokens(i + 1)))).isOne();
  }

  @Test
  void aLockBarsOnlyOtherLocksOnItsAccount() throws Exception {
    try (TokenStore.Lock unused = one.lock("ann", Duration.ZERO)) {
      assertStoreFails(() -> other.lock("ann", Duration.ofMillis(30)))
          .hasMessageContaining("ann were still locked");
      other.lock("bob", ChronoUnit.FOREVER.getDuration()).close();
      other.save("ann", tokens(1));
      assertThat(other.load("ann")).contains(tokens(1));
    }
    other.lock("ann", Duration.ZERO).close();
  }

  @Test
  void closingALockAgainLeavesTheNextHolderAlone() throws Exception {
    TokenStore.Lock first = one.lock("ann", Duration.ZERO);
    first.close();
    other.lock("ann", Duration.ZERO);
    first.close();
    assertStoreFails(() -> one.lock("ann", Duration.ZERO));
  }

  @Test
  void aWaitForTheLockCanBeInterrupted() throws Exception {
    one.lock("ann", Duration.ZERO);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> other.lock("ann", Duration.ofMinutes(1)))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void holdersOfTheLockTakeTurns() throws Exception {
    one.save("ann", tokens(0));
    race(
        16,
        i -> {
          try (TokenStore.Lock unused = either(i).lock("ann", Duration.ofMinutes(1))) {
            String token = either(i).load("ann").orElseThrow().accessToken();
            int last = Integer.parseInt(token.replace("secret-access-", ""));
            either(i).save("ann", tokens(last + 1));
            return true;
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
        });
    assertThat(one.load("ann")).contains(tokens(16));
  }

  @Test
  void everyNameIsAnAccountOfItsOwn() {
    AWKWARD_NAMES.forEach(name -> one.save(name, tokens(AWKWARD_NAMES.indexOf(name))));
    for (String name : AWKWARD_NAMES) {
      assertThat(other.load(name)).contains(tokens(AWKWARD_NAMES.indexOf(name)));
    }
    assertThat(other.accounts()).isEqualTo(AWKWARD_NAMES.stream().sorted().toList());
  }

  @Test
  void onlyAccountsWithTokensAreListed() throws Exception {
    assertThat(one.accounts()).isEmpty();
    List.of("cy", "ann", "bob").forEach(name -> one.save(name, tokens(1)));
    one.delete("bob");
    one.lock("dee", Duration.ZERO);
    assertThat(other.accounts()).containsExactly("ann", "cy");
  }
}
