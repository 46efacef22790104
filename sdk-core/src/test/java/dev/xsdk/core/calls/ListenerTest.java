package dev.xsdk.core.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xsdk.core.CallAttempt;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.spend.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ListenerTest extends Rig {
  private final List<Object> endings = new CopyOnWriteArrayList<>();

  private Builder listening() {
    return builder()
        .listener(
            new CallListener() {
              @Override
              public void onCallEnd(Operation operation, Duration duration, XException failure) {
                endings.add(failure == null ? operation.name() : failure);
              }
            });
  }

  @Test
  void aCallEndsOnceHoweverOftenItWasTried() {
    enqueue(reply(500, ""), ok(), reply(500, ""), reply(400, ""));
    Req read = request(listening().build(), READ);
    read.executeAsync().join();
    Throwable failure = catchThrowable(read::execute);

    assertThat(endings).containsExactly("things.list", failure);
    assertThat(heard.attempts).hasSize(4).noneMatch(CallAttempt::isRefused);
  }

  @Test
  void aCallOrAStreamThatTheBudgetRefusesIsReported() {
    Transport client = listening().budget(Budget.total(new BigDecimal("0.001"))).build();
    Throwable failure = catchThrowable(request(client, READ)::execute);
    Throwable ofStream =
        catchThrowable(() -> client.connect(Call.of(client, READ)).open(Duration.ZERO));

    assertThat(failure).isInstanceOf(BudgetExceededException.class);
    assertThat(endings).containsExactly(failure);
    assertThat(heard.attempts)
        .allMatch(attempt -> attempt.isRefused() && attempt.status().isEmpty())
        .<Throwable>map(attempt -> attempt.failure().orElseThrow())
        .containsExactly(failure, ofStream);
    assertThat(server.getRequestCount()).isZero();
  }

  @Test
  void aCallThatASpentWindowRefusesIsReported() {
    enqueue(
        ok().setHeader("x-rate-limit-remaining", 0)
            .setHeader("x-rate-limit-reset", START.getEpochSecond() + 900));
    Req read = request(listening().build(), READ);
    read.execute();
    Throwable failure = catchThrowable(read::execute);

    assertThat(failure).isInstanceOf(RateLimitException.class);
    assertThat(endings).containsExactly("things.list", failure);
    assertThat(heard.attempts).map(CallAttempt::isRefused).containsExactly(false, true);
    assertThat(heard.attempts.get(1)).asString().contains("not sent");
  }
}
