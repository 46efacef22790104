package dev.xsdk.spring;

import static dev.xsdk.spring.PropertyValues.text;

import dev.xsdk.XClient;
import java.security.Principal;
import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Serves the {@link SignInRoutes} behind Spring Security, which decides who may connect. */
@Configuration(proxyBeanMethods = false)
@Conditional(OnProperties.SignInPath.class)
final class SignInConfiguration {
  @Bean
  SignInRoutes xSignInRoutes(
      XClient client,
      CredentialProperties x,
      SignInProperties signIn,
      ApplicationEventPublisher publisher) {
    String redirectUri = text(x.redirectUri()).orElse(null);
    if (redirectUri == null || text(x.clientId()).isEmpty()) {
      throw new IllegalStateException("x.sign-in.path needs x.client-id and x.redirect-uri.");
    }
    return new SignInRoutes(client.accounts(), signIn, redirectUri, publisher);
  }

  @Configuration(proxyBeanMethods = false)
  @Conditional(OnProperties.SignInPath.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static final class OnServlets {
    @Bean
    ServletContextInitializer xSignInServlet(SignInRoutes routes) {
      return context ->
          context
              .addServlet("xSignIn", new SignInServlet(routes))
              .addMapping(routes.paths(context.getContextPath()).toArray(String[]::new));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @Conditional(OnProperties.SignInPath.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static final class OnWebFlux {
    @Bean
    WebFilter xSignInFilter(SignInRoutes routes) {
      return (exchange, rest) -> {
        ServerHttpRequest request = exchange.getRequest();
        String context = request.getPath().contextPath().value();
        String path = request.getPath().pathWithinApplication().value();
        if (!request.getMethod().equals(HttpMethod.GET) || !routes.paths(context).contains(path)) {
          return rest.filter(exchange);
        }
        String cookies = String.join("; ", request.getHeaders().getValuesAsList("Cookie"));
        String query = request.getURI().getRawQuery();
        return exchange
            .<Principal>getPrincipal()
            .singleOptional()
            .publishOn(Schedulers.boundedElastic())
            .map(user -> routes.serve(context, path, cookies, query, user.orElse(null)))
            .flatMap(headers -> redirect(exchange, headers));
      };
    }

    private static Mono<Void> redirect(ServerWebExchange exchange, Map<String, String> headers) {
      headers.forEach(exchange.getResponse().getHeaders()::add);
      exchange.getResponse().setStatusCode(HttpStatus.FOUND);
      return exchange.getResponse().setComplete();
    }
  }
}
