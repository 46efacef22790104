package dev.xsdk.it.webhooks;

import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.events.http.WebhookServlet;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;

/** The servers that have an adapter, on loopback. */
enum Host {
  JDK,
  JETTY;

  record Running(String url, Runnable stop) implements AutoCloseable {
    @Override
    public void close() {
      stop.run();
    }
  }

  Running start(WebhookReceiver receiver) {
    if (this == JDK) {
      WebhookServer server = WebhookServer.start(receiver, 0);
      return new Running(server.url(), server::close);
    }
    Server jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(new ServletHolder(new WebhookServlet(receiver)), "/x");
    jetty.setHandler(context);
    LifeCycle.start(jetty);
    return new Running(jetty.getURI().resolve("/x").toString(), () -> LifeCycle.stop(jetty));
  }
}
