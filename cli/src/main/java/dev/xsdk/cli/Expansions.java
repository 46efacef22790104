package dev.xsdk.cli;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.v2.model.PlaceField;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/**
 * The option that chooses what comes with each tweet. Fields are free, so all that a view shows are
 * asked for. Expansions are billed, and a budget reserves the most that they could cost.
 */
final class Expansions {
  private static final Map<String, List<OpenEnum>> BY_NAME =
      Map.of(
          "authors", List.of(TweetExpansion.AUTHOR_ID),
          "references", List.of(TweetExpansion.REFERENCED_TWEETS_ID),
          "referenced-authors", List.of(TweetExpansion.REFERENCED_TWEETS_ID_AUTHOR_ID),
          "media", List.of(TweetExpansion.ATTACHMENTS_MEDIA_KEYS),
          "polls", List.of(TweetExpansion.ATTACHMENTS_POLL_IDS),
          "places", List.of(TweetExpansion.GEO_PLACE_ID, PlaceField.COUNTRY_CODE),
          "none", List.of());

  @Option(
      names = "--include",
      order = 90,
      paramLabel = "LIST",
      description = {
        "What comes with each tweet, at a price: authors, references, referenced-authors, media, polls, places, or none.",
        "Default: ${DEFAULT-VALUE}."
      })
  String names = "authors,references,media";

  FieldSelection fields() {
    List<OpenEnum> chosen = new ArrayList<>(TweetView.FIELDS.values());
    chosen.removeIf(TweetExpansion.class::isInstance);
    for (String name : names.split(",", -1)) {
      List<OpenEnum> values = BY_NAME.get(name.strip());
      if (values == null) {
        throw new IllegalArgumentException("--include has no \"" + name + "\". --help lists them.");
      }
      chosen.addAll(values);
    }
    return FieldSelection.of(chosen.toArray(OpenEnum[]::new));
  }
}
