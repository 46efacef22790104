package dev.xsdk.spring;

import static dev.xsdk.spring.PropertyValues.text;
import static dev.xsdk.spring.PropertyValues.use;

import dev.xsdk.XClient;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.store.Stores;
import dev.xsdk.micrometer.XMetrics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/**
 * Makes an {@link XClient}, its {@link Stores} and its {@link XMetrics} from the properties under
 * {@code x.}, and on request an {@link OAuth2Flow} and a receiver of events. A bean of your own
 * replaces the one of its type. Spring Boot applies this class by itself.
 *
 * @since 1.1.0
 */
@AutoConfiguration
@ConditionalOnProperty(name = "x.enabled", matchIfMissing = true)
@EnableConfigurationProperties({
  CredentialProperties.class,
  ClientProperties.class,
  BudgetProperties.class,
  StoreProperties.class,
  SignInProperties.class,
  WebhookProperties.class,
  EventProperties.class
})
@Import({
  StoresConfiguration.class,
  SignInConfiguration.class,
  EventsConfiguration.class,
  ActuatorConfiguration.class
})
public final class XAutoConfiguration {
  XAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  @ConditionalOnProperty(name = "x.metrics.enabled", matchIfMissing = true)
  XMetrics xMetrics(ObjectProvider<MeterRegistry> registry) {
    return XMetrics.of(registry.getIfUnique(() -> Metrics.globalRegistry));
  }

  @Bean
  @ConditionalOnMissingBean
  TokenStore xTokenStore(CredentialProperties x, Stores stores) {
    var inFolder = PropertyValues.path("x.token-dir", x.tokenDir()).map(TokenStore::inDirectory);
    if (inFolder.isEmpty()
        && text(x.refreshToken()).isPresent()
        && stores.tokenStore().getClass() == TokenStore.inMemory().getClass()) {
      throw new IllegalStateException(
          "x.refresh-token works once, so the tokens that follow it must outlive this process. Set x.stores.type or x.token-dir.");
    }
    return inFolder.orElseGet(stores::tokenStore);
  }

  @Bean
  @ConditionalOnMissingBean
  @Conditional(OnProperties.ClientId.class)
  OAuth2Flow xOAuth2Flow(CredentialProperties x, ClientProperties client) {
    OAuth2Flow.Builder flow = use("x.client-id", x.clientId(), OAuth2Flow::builder).orElseThrow();
    use("x.client-secret", x.clientSecret(), flow::clientSecret);
    use("x.redirect-uri", x.redirectUri(), flow::redirectUri);
    use("x.base-url", client.baseUrl(), flow::baseUrl);
    use("x.timeout", client.timeout(), flow::timeout);
    return flow.build();
  }

  @Bean
  @ConditionalOnMissingBean
  XClient xClient(
      CredentialProperties x,
      ClientProperties client,
      BudgetProperties budget,
      Environment environment,
      ApplicationEventPublisher publisher,
      Stores stores,
      TokenStore tokens,
      ObjectProvider<OAuth2Flow> flow,
      ObjectProvider<CallListener> listeners,
      ObjectProvider<XClientCustomizer> customizers)
      throws InterruptedException {
    XClient.Builder builder = XClient.builder().stores(stores);
    List<Credentials> credentials = ConfiguredCredentials.of(x, flow.getIfUnique(), tokens);
    if (!credentials.isEmpty()) {
      builder.credentials(
          credentials.get(0), credentials.stream().skip(1).toArray(Credentials[]::new));
    }
    if (budget.toBudget().isEmpty() && text(environment.getProperty("x.budget")).isPresent()) {
      throw new IllegalStateException(
          "x.budget takes no value. Set x.budget.per-day, for example.");
    }
    budget.toBudget().ifPresent(builder::budget);
    use("x.base-url", client.baseUrl(), builder::baseUrl);
    use("x.timeout", client.timeout(), builder::timeout);
    use("x.max-attempts", client.maxAttempts(), RetryPolicy.builder()::maxAttempts)
        .ifPresent(retries -> builder.retryPolicy(retries.build()));
    use("x.max-rate-limit-wait", client.maxRateLimitWait(), RateLimitPolicy::waitUpTo)
        .ifPresent(builder::rateLimitPolicy);
    flow.ifUnique(app -> builder.oauth2(app, tokens));
    listeners.orderedStream().forEach(builder::listener);
    customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
    ConfiguredCredentials.saveFirstTokens(x, tokens);
    XClient built = builder.build();
    flow.ifUnique(app -> built.accounts().addListener(publisher::publishEvent));
    return built;
  }
}
