package dev.xsdk.feeds.web;

import dev.xsdk.feeds.internal.GraphQlTweets;
import dev.xsdk.feeds.web.model.WebFeedbackAction;
import dev.xsdk.feeds.web.model.WebInstruction;
import dev.xsdk.feeds.web.model.WebInstructionType;
import dev.xsdk.feeds.web.model.WebInstructions;
import dev.xsdk.feeds.web.model.WebRawEntry;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A timeline while a response's instructions are applied to it. */
final class TimelineDraft {
  private static final Comparator<WebEntry> ORDER =
      Comparator.comparing((WebEntry entry) -> !entry.isPinned())
          .thenComparing(
              entry -> entry.sortIndex().orElse(null),
              Comparator.nullsLast(Comparator.<BigInteger>reverseOrder()));

  private final Map<String, WebFeedbackAction> actions = new HashMap<>();

  /** By id, so that an entry that is sent again replaces itself. */
  private final Map<Object, WebEntry> entries = new LinkedHashMap<>();

  /** The entries of this response that could not be read, and may have held a tweet. */
  final List<String> unreadIds = new ArrayList<>();

  boolean endsAtTop;
  boolean endsAtBottom;

  TimelineDraft(List<WebEntry> start, boolean endsAtTop, boolean endsAtBottom) {
    start.forEach(entry -> entries.put(key(entry), entry));
    this.endsAtTop = endsAtTop;
    this.endsAtBottom = endsAtBottom;
  }

  void apply(WebInstructions page) {
    page.responseObjects().stream()
        .flatMap(objects -> objects.feedbackActions().stream())
        .forEach(action -> actions.put(action.key(), action.value()));
    page.instructions().forEach(this::apply);
  }

  List<WebEntry> sorted() {
    return entries.values().stream().sorted(ORDER).toList();
  }

  private void apply(WebInstruction instruction) {
    switch (instruction.type().map(WebInstructionType::value).orElse("")) {
      case "TimelineAddEntries" -> instruction.entries().forEach(entry -> add(entry, false));
      case "TimelinePinEntry" -> instruction.entry().ifPresent(entry -> add(entry, true));
      case "TimelineReplaceEntry" -> {
        instruction.entryIdToReplace().ifPresent(entries::remove);
        instruction.entry().ifPresent(entry -> add(entry, false));
      }
      case "TimelineAddToModule" -> addToModule(instruction);
      case "TimelineClearCache" -> {
        entries.clear();
        endsAtTop = false;
        endsAtBottom = false;
      }
      case "TimelineTerminateTimeline" -> {
        String direction = instruction.direction().orElse("");
        endsAtTop |= direction.equals("Top") || direction.equals("TopAndBottom");
        endsAtBottom |= direction.equals("Bottom") || direction.equals("TopAndBottom");
      }
      // An unknown instruction may still bring entries, which must not be lost.
      default ->
          Stream.of(
                  instruction.entries(),
                  instruction.entry().stream().toList(),
                  instruction.moduleItems())
              .flatMap(List::stream)
              .forEach(entry -> add(entry, false));
    }
  }

  private void add(WebRawEntry raw, boolean pin) {
    WebEntry before = entries.get(raw.entryId());
    WebEntry entry = read(raw, pin || (before != null && before.isPinned()));
    entries.put(key(entry), entry);
  }

  private WebEntry read(WebRawEntry raw, boolean pinned) {
    WebEntry entry = WebEntry.read(raw, actions, pinned);
    Stream.concat(Stream.of(entry), entry.items().stream())
        .filter(
            it -> it.kind() == WebEntry.Kind.UNKNOWN && !GraphQlTweets.holdsNoTweet(it.typeName()))
        .forEach(it -> unreadIds.add(it.id()));
    return entry;
  }

  private void addToModule(WebInstruction instruction) {
    String id = instruction.moduleEntryId().orElse("");
    WebEntry module = entries.getOrDefault(id, WebEntry.emptyModule(id));
    if (module.kind() != WebEntry.Kind.MODULE) {
      // The named entry is no module, so the items become entries of their own.
      instruction.moduleItems().forEach(item -> add(item, false));
      return;
    }
    List<WebEntry> added = instruction.moduleItems().stream().map(raw -> read(raw, false)).toList();
    if (added.isEmpty()) {
      return;
    }
    Stream<WebEntry> all =
        instruction.prepend().orElse(false)
            ? Stream.concat(added.stream(), module.items().stream())
            // The cursor is dropped, since the appended items are the page that it led to.
            : Stream.concat(
                module.items().stream().filter(item -> item.kind() != WebEntry.Kind.CURSOR),
                added.stream());
    Map<Object, WebEntry> items = new LinkedHashMap<>();
    all.forEach(item -> items.put(key(item), item));
    entries.put(id, module.withItems(new ArrayList<>(items.values())));
  }

  /** Entries without an id are all different. */
  private static Object key(WebEntry entry) {
    return entry.id().isEmpty() ? entry : entry.id();
  }
}
