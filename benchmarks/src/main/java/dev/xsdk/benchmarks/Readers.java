package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.twitter.clientlib.JSON;
import com.twitter.clientlib.model.Get2TweetsSearchRecentResponse;
import dev.xsdk.XJson;
import dev.xsdk.v2.model.TweetPage;
import io.github.redouane59.twitter.dto.tweet.TweetList;
import io.github.redouane59.twitter.helpers.JsonHelper;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Each library's way from a v2 page's bytes to its tweets. Ours comes first. Each loads no other's
 * classes.
 */
enum Readers {
  X_SDK("x-sdk") {
    @Override
    List<?> tweets(byte[] page) {
      return XJson.read(page, TweetPage.class).data();
    }
  },
  BASELINE("The baseline") {
    @Override
    List<?> tweets(byte[] page) throws IOException {
      return List.of(new Baseline().walk(page));
    }
  },
  DATABIND("Plain jackson-databind") {
    @Override
    List<?> tweets(byte[] page) throws IOException {
      return PlainDatabind.tweets(page);
    }
  },
  TWITTERED("twittered") {
    @Override
    List<?> tweets(byte[] page) throws IOException {
      return JsonHelper.OBJECT_MAPPER.readValue(page, TweetList.class).getData();
    }
  },
  OFFICIAL("X's old SDK") {
    @Override
    List<?> tweets(byte[] page) throws IOException {
      if (JSON.getGson() == null) {
        new JSON(); // Sets up its static Gson, as its ApiClient does.
      }
      return Objects.requireNonNull(
          Get2TweetsSearchRecentResponse.fromJson(new String(page, UTF_8)).getData());
    }
  };

  final String title;

  Readers(String title) {
    this.title = title;
  }

  abstract List<?> tweets(byte[] page) throws IOException;
}
