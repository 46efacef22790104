package dev.xsdk.codegen.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One method of a service.
 *
 * @param auth the names of its security schemes: {@code bearer}, {@code oauth2} or {@code oauth1}
 * @param preferred those of {@code auth} to choose first, if the client holds several
 * @param body a constant of the core's {@code Endpoint.Body}
 * @param overloads the arguments of each overload
 * @param replacement null unless deprecated; then an operation's name or "none"
 * @param schemeEnds the end of each scheme in {@code auth} that has one
 * @param variant whether another operation owns its method and path
 */
public record Operation(
    Service service,
    String methodName,
    String httpMethod,
    String host,
    String path,
    String summary,
    String description,
    List<String> auth,
    List<String> preferred,
    List<String> scopes,
    String body,
    List<Parameter> parameters,
    List<List<Parameter>> overloads,
    List<Rule> rules,
    Type response,
    boolean idempotent,
    boolean partial,
    @Nullable String replacement,
    @Nullable End end,
    Map<String, End> schemeEnds,
    boolean variant,
    @Nullable Billing billing,
    @Nullable Paging paging,
    @Nullable Batch batch,
    @Nullable Streaming streaming,
    int minIntervalSeconds,
    Node node) {

  /** A group of operations: a tag. */
  public record Service(Api api, String name, String description, boolean extended, Node node) {
    public String className() {
      return stem() + (extended ? "Endpoints" : "Service");
    }

    public String operationsClass() {
      return stem() + "Operations";
    }

    String stem() {
      return api.classPrefix() + Names.capitalized(name);
    }
  }

  /** Keys of the price table, and the parameters that hold a post's text and the most results. */
  public record Billing(
      @Nullable String perItem,
      @Nullable String perRequest,
      @Nullable String withUrl,
      @Nullable Parameter text,
      @Nullable Parameter size) {}

  /** {@code x-paging}, with its paths still as JSON keys. */
  public record Paging(
      String style,
      String items,
      @Nullable String next,
      @Nullable String more,
      Parameter param,
      @Nullable Parameter size,
      int reachItems,
      int reachDays) {}

  /** {@code x-batch}. */
  public record Batch(Parameter param, int size) {}

  /** {@code x-stream}. */
  public record Streaming(
      @Nullable String id,
      List<String> qualifiers,
      @Nullable Parameter backfill,
      @Nullable Parameter partition,
      @Nullable Parameter from,
      @Nullable Parameter to) {}

  /** Such as {@code v1.statuses.show}. */
  public String name() {
    return service.api().namePrefix() + service.name() + "." + methodName;
  }

  /** Such as {@code GET /2/tweets}. */
  public String route() {
    return httpMethod + " " + path;
  }

  public String requestClass() {
    return service.stem() + Names.capitalized(methodName) + "Request";
  }
}
