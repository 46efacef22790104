package consumer;

import dev.xsdk.XClient;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetField;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TweetsController {
  private final XClient client;

  TweetsController(XClient client) {
    this.client = client;
  }

  @GetMapping("/tweets")
  List<Tweet> search() {
    return client
        .tweets()
        .search("java")
        .tweetFields(TweetField.CREATED_AT, TweetField.ENTITIES, TweetField.PUBLIC_METRICS)
        .stream()
        .toList();
  }

  @PostMapping("/edit")
  Tweet edit(@RequestBody Tweet tweet) {
    return tweet.toBuilder().text(tweet.text() + "!").build();
  }
}
