package dev.xsdk.events.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.core.webhook.WebhookRequest;
import dev.xsdk.core.webhook.WebhookResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;

/**
 * A receiver as a Jakarta Servlet. The container supplies the Servlet API. No filter before it may
 * read the body.
 *
 * <pre>{@code
 * servletContext.addServlet("x", new WebhookServlet(receiver)).addMapping("/webhooks/x");
 * }</pre>
 */
@SuppressWarnings("exports") // The Servlet API is optional, so it cannot be required transitively.
public final class WebhookServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private final transient WebhookReceiver receiver;

  /** A servlet that closes the receiver when the container destroys it. */
  public WebhookServlet(WebhookReceiver receiver) {
    this.receiver = Objects.requireNonNull(receiver, "receiver");
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    WebhookResponse result =
        receiver.handle(
            WebhookRequest.of(
                request.getMethod(),
                request.getQueryString(),
                request::getHeader,
                request.getInputStream()));
    byte[] body = result.body().getBytes(UTF_8);
    response.setStatus(result.status());
    response.setContentType(result.contentType());
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }

  @Override
  public void destroy() {
    receiver.close();
  }
}
