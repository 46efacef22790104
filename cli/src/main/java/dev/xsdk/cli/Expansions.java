package dev.xsdk.cli;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.v2.model.PlaceField;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.view.TweetView;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option that chooses what comes with each tweet. Fields are free, so all that a view shows are
 * asked for. Expansions are billed, and a budget reserves the most that they could cost.
 */
final class Expansions {
  String byDefault = "authors,references,media";

  @Option(names = "--include", paramLabel = "LIST")
  @Nullable String given;

  FieldSelection fields() {
    return fields(given == null ? byDefault : given);
  }

  /**
   * Asks for less than the default, if the budget could otherwise buy nothing. It is decided before
   * the first request, so that all tweets of a run have the same expansions.
   *
   * @param tweets the fewest that the command can ask X for
   */
  FieldSelection fieldsWithinBudget(PaidCommands command, int tweets) {
    if (given != null) {
      return fields(given);
    }
    for (String names : List.of(byDefault, "authors", "none")) {
      BigDecimal each = command.client().tweets().get("20").select(fields(names)).maxCost();
      if (each.multiply(BigDecimal.valueOf(tweets)).compareTo(command.budget) <= 0) {
        if (!names.equals(byDefault)) {
          command.terminal.note(
              "Using --include " + names + ", as the budget is too small for more.");
        }
        return fields(names);
      }
    }
    return fields("none");
  }

  private static FieldSelection fields(String names) {
    List<OpenEnum> chosen = new ArrayList<>(TweetView.FIELDS.values());
    chosen.removeIf(TweetExpansion.class::isInstance);
    for (String name : names.split(",", -1)) {
      switch (name.strip()) {
        case "authors" -> chosen.add(TweetExpansion.AUTHOR_ID);
        case "references" -> chosen.add(TweetExpansion.REFERENCED_TWEETS_ID);
        case "referenced-authors" -> chosen.add(TweetExpansion.REFERENCED_TWEETS_ID_AUTHOR_ID);
        case "media" -> chosen.add(TweetExpansion.ATTACHMENTS_MEDIA_KEYS);
        case "polls" -> chosen.add(TweetExpansion.ATTACHMENTS_POLL_IDS);
        case "places" ->
            Collections.addAll(chosen, TweetExpansion.GEO_PLACE_ID, PlaceField.COUNTRY_CODE);
        case "none" -> {}
        default -> throw new IllegalArgumentException("--include has no \"" + name + "\"");
      }
    }
    return FieldSelection.of(chosen.toArray(OpenEnum[]::new));
  }
}
