package dev.xsdk.feeds.web;

import dev.xsdk.feeds.web.model.WebFeedbackAction;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A choice that x.com offers on an entry, such as "Not interested", with the choices that follow
 * it. A choice is never its own descendant, and the tree is at most 8 levels deep.
 */
public final class WebFeedback {
  private static final int MAX_DEPTH = 8;

  private final String key;
  private final WebFeedbackAction action;
  private final Map<String, WebFeedbackAction> actions;
  private final List<String> path;

  private WebFeedback(
      String key,
      WebFeedbackAction action,
      Map<String, WebFeedbackAction> actions,
      List<String> above) {
    this.key = key;
    this.action = action;
    this.actions = actions;
    this.path = Stream.concat(above.stream(), Stream.of(key)).toList();
  }

  /**
   * One level of the tree. Keys form a graph, so a whole tree could be far larger than a response.
   */
  static List<WebFeedback> resolve(
      List<String> keys, Map<String, WebFeedbackAction> actions, List<String> above) {
    List<WebFeedback> level = new ArrayList<>();
    for (String key : new LinkedHashSet<>(keys)) {
      WebFeedbackAction action = actions.get(key);
      if (action != null && above.size() < MAX_DEPTH && !above.contains(key)) {
        level.add(new WebFeedback(key, action, actions, above));
      }
    }
    return List.copyOf(level);
  }

  /** The key by which the response refers to it. */
  public String key() {
    return key;
  }

  /** Its kind, wording and URL. */
  public WebFeedbackAction action() {
    return action;
  }

  /** The choices that follow it, without those that the response does not define. */
  public List<WebFeedback> children() {
    return resolve(action.childKeys(), actions, path);
  }

  @Override
  public String toString() {
    return "WebFeedback{" + key + ", " + action.prompt().orElse("") + "}";
  }
}
