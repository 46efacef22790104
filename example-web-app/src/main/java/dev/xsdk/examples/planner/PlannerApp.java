package dev.xsdk.examples.planner;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerCustomizer;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.FailureHandler.OnFailureRetryLater;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/**
 * The app, against X itself. {@link Demo} runs it against a fake. What it does on X is in {@link
 * XWork} and {@code application.properties}.
 */
@SpringBootApplication(proxyBeanMethods = false)
public class PlannerApp {
  /** Each instance of this task is named after a post's id. */
  static final TaskDescriptor<Void> PUBLISH = TaskDescriptor.of("publish");

  static final JdbcCustomization DIALECT =
      new PostgreSqlJdbcCustomization(
          /* useGenericLockAndFetch= */ false, /* persistTimestampInUTC= */ true);

  public static void main(String[] args) {
    SpringApplication.run(PlannerApp.class, args);
  }

  /** db-scheduler runs a task again if it throws, or if its instance dies. */
  @Bean
  Task<Void> publishTask(XWork x) {
    return Tasks.oneTime(PUBLISH)
        .onFailure(new OnFailureRetryLater<>(Duration.ofSeconds(15)))
        .execute((instance, context) -> x.publish(instance.getId()));
  }

  /** db-scheduler has no dialect for SQLite, which understands that of PostgreSQL. */
  @Bean
  DbSchedulerCustomizer schedulerDialect() {
    return new DbSchedulerCustomizer() {
      @Override
      public Optional<JdbcCustomization> jdbcCustomization() {
        return Optional.of(DIALECT);
      }
    };
  }
}
