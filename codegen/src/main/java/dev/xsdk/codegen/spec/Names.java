package dev.xsdk.codegen.spec;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Java names from wire names. */
public final class Names {
  private static final Set<String> OBJECT_METHODS =
      words("clone equals finalize getClass hashCode notify notifyAll toString wait");

  private Names() {}

  /** The words of a text, for a long list of names. */
  static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }

  static Set<String> union(Set<String> one, Set<String> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
  }

  /** {@code tweet.fields} and {@code tweet_fields} give {@code tweetFields}. */
  public static String camel(String wire) {
    StringBuilder name = new StringBuilder();
    for (String word : wire.split("[^A-Za-z0-9]+", 0)) {
      if (!word.isEmpty()) {
        name.append(
            name.isEmpty()
                ? Character.toLowerCase(word.charAt(0)) + word.substring(1)
                : capitalized(word));
      }
    }
    return name.toString();
  }

  /**
   * {@code referenced_tweets.id} and {@code referencedTweetsId} give {@code REFERENCED_TWEETS_ID}.
   */
  public static String constant(String wire) {
    return wire.replaceAll("([a-z0-9])([A-Z])", "$1_$2")
        .replaceAll("[^A-Za-z0-9]+", "_")
        .toUpperCase(Locale.ROOT);
  }

  public static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** The name, if Java and the class that will hold it allow it. */
  static String member(String name, Node where, Set<String> taken) {
    if (!SourceVersion.isName(name) || name.contains(".")) {
      throw where.fail("'" + name + "' is not a Java name; give another with x-name or x-names");
    }
    if (OBJECT_METHODS.contains(name) || taken.contains(name)) {
      throw where.fail("name clash: '" + name + "' is taken; give another with x-name or x-names");
    }
    return name;
  }
}
