package dev.xsdk.codegen.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.codegen.spec.Operation;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Compares the kinds of credentials that an operation takes, and its OAuth 2 scopes. */
final class AuthGaps {
  private AuthGaps() {}

  static void compare(Upstream upstream, JsonNode theirs, Operation ours, Set<String> gaps) {
    Set<String> kinds = new TreeSet<>();
    Set<String> scopes = new TreeSet<>();
    for (JsonNode choice : (theirs.has("security") ? theirs : upstream.root()).path("security")) {
      for (Map.Entry<String, JsonNode> scheme : choice.properties()) {
        kinds.add(kind(upstream, scheme.getKey()));
        scheme.getValue().forEach(scope -> scopes.add(scope.asText()));
      }
    }
    Set<String> ourKinds = new TreeSet<>(ours.auth());
    if (!kinds.equals(ourKinds)) {
      gaps.add(ValueGaps.line("auth", ours.name(), text(kinds), text(ourKinds)));
    }
    Set<String> ourScopes = new TreeSet<>(ours.scopes());
    if (kinds.contains("oauth2") && ourKinds.contains("oauth2") && !scopes.equals(ourScopes)) {
      gaps.add(ValueGaps.line("scopes", ours.name(), text(scopes), text(ourScopes)));
    }
  }

  /** Our name for one of X's schemes, by its definition; X's own if it is of a new kind. */
  private static String kind(Upstream upstream, String name) {
    JsonNode scheme = upstream.root().path("components").path("securitySchemes").path(name);
    if (scheme.path("type").asText().equals("oauth2")) {
      return "oauth2";
    }
    String http = scheme.path("scheme").asText();
    return http.equalsIgnoreCase("bearer")
        ? "bearer"
        : http.equalsIgnoreCase("oauth") ? "oauth1" : name;
  }

  private static String text(Set<String> names) {
    return names.isEmpty() ? "none" : String.join(" ", names);
  }
}
