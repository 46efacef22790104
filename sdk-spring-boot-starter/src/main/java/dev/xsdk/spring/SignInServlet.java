package dev.xsdk.spring;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Map;

/** The {@link SignInRoutes} of a servlet app. */
@SuppressWarnings("serial") // A container does not serialize servlets.
final class SignInServlet extends HttpServlet {
  private final SignInRoutes routes;

  SignInServlet(SignInRoutes routes) {
    this.routes = routes;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) {
    String cookies = String.join("; ", Collections.list(request.getHeaders("Cookie")));
    Map<String, String> headers =
        routes.serve(
            request.getContextPath(),
            request.getServletPath(),
            cookies,
            request.getQueryString(),
            request.getUserPrincipal());
    headers.forEach(response::addHeader);
    response.setStatus(HttpServletResponse.SC_FOUND);
  }
}
