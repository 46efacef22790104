package dev.xsdk.cli;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.v2.model.PlaceField;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Option;

/**
 * The option that chooses what comes with each tweet. Fields are free, so all that a view shows are
 * asked for. Expansions are billed, and a budget reserves the most that they could cost.
 */
final class Expansions {
  @Option(names = "--include", paramLabel = "LIST")
  String names = "authors,references,media";

  FieldSelection fields() {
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
