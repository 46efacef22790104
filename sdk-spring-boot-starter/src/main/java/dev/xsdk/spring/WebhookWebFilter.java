package dev.xsdk.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.core.webhook.WebhookRequest;
import dev.xsdk.core.webhook.WebhookResponse;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The webhook endpoint of a WebFlux app. Handlers may block, so they run off the event loop. */
final class WebhookWebFilter implements WebFilter, Ordered {
  private final WebhookReceiver receiver;
  private final String path;

  WebhookWebFilter(WebhookReceiver receiver, String path) {
    this.receiver = receiver;
    this.path = path;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain rest) {
    ServerHttpRequest request = exchange.getRequest();
    if (!request.getPath().pathWithinApplication().value().equals(path)) {
      return rest.filter(exchange);
    }
    return Mono.fromCallable(() -> handle(request))
        .subscribeOn(Schedulers.boundedElastic())
        .flatMap(result -> write(result, exchange.getResponse()));
  }

  @Override
  public int getOrder() {
    return EventsConfiguration.WEBHOOK_ORDER;
  }

  private WebhookResponse handle(ServerHttpRequest request) throws IOException {
    try (InputStream body = DataBufferUtils.subscriberInputStream(request.getBody(), 1)) {
      return receiver.handle(
          WebhookRequest.of(
              request.getMethod().name(),
              request.getURI().getRawQuery(),
              request.getHeaders()::getFirst,
              body));
    }
  }

  private static Mono<Void> write(WebhookResponse result, ServerHttpResponse response) {
    response.setStatusCode(HttpStatusCode.valueOf(result.status()));
    response.getHeaders().set("Content-Type", result.contentType());
    return response.writeWith(
        Mono.just(response.bufferFactory().wrap(result.body().getBytes(UTF_8))));
  }
}
