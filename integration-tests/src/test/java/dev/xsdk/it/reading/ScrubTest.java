package dev.xsdk.it.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.compliance.ScrubReport;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.Fault;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScrubTest extends Fixture {
  /** Tweet 1 is deleted, user 9 is suspended, and user 8 has removed places up to tweet 5. */
  private static final String EVENTS =
      """
      {'data':{'delete':{'tweet':{'id':'1','author_id':'7'}}}}
      {'data':{'delete':{'favorite':{'id':'2','user_id':'7'}}}}
      {'data':{'user_suspend':{'user':{'id':'9'},'event_at':'2026-01-02T00:00:00Z'}}}
      {'data':{'user_unprotect':{'user':{'id':'9'},'event_at':'2026-01-03T00:00:00Z'}}}
      {'data':{'user_unprotect':{'user':{'id':'8'},'event_at':'2026-01-02T00:00:00Z'}}}
      {'data':{'user_protect':{'user':{'id':'8'},'event_at':'2026-01-01T00:00:00Z'}}}
      {'data':{'scrub_geo':{'user':{'id':'8'},'up_to_tweet_id':'5'}}}
      {'data':{'tweet_edit':{'tweet':{'id':'31'},'edit_tweet_ids':['30','31']}}}
      {'data':{'withheld':{'tweet':{'id':'40'},'withheld_in_countries':['DE']}}}
      {'data':{'user_withheld':{'user':{'id':'6'},'withheld_in_countries':['TR']}}}
      """;

  @Test
  void oneCallRemovesWhatIsGoneAndTheWriterGoesOn() throws Exception {
    List<String> kept = postTea(12);
    FakeUser cy = x.user("cy");
    FakeUser di = x.user("di");
    String deleted = bob.post("SECRET, and only in includes");
    String quote = ann.quote(deleted, "#tea, quoting");
    ann.retweet(cy.post("SECRET #tea of a protected account"));
    for (int i = 0; i < 10; i++) {
      di.post("SECRET #tea of a suspended account " + i);
    }
    var search = client.tweets().search("#tea").select(TweetView.FIELDS).maxResults(10);
    ArchiveWriter.save(file(), search.limit(20));
    Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-r-----"));
    bob.delete(deleted);
    cy.setProtected(true);
    di.setSuspended(true);

    ScrubReport report = client.compliance().scrub(file()).executeAsync().join();

    assertThat(report).hasToString("Checked 25 ids; removed 13 tweets, 2 users and 0 places");
    assertThat(Files.readString(file())).doesNotContain("SECRET", "\"di\"", "\"cy\"");
    assertThat(Files.getPosixFilePermissions(file())).hasSize(3);
    ArchiveWriter.save(file(), search);
    assertThat(saved(file())).hasSize(13).startsWith(quote).containsAll(kept);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'id':'2','text':'a',  'mine':1.50}                                              | {'id':'2','text':'a',  'mine':1.50}
          {'data':{'id':'1','text':'a'},'includes':{'users':[]}}                           |
          {'id':'2','text':'a','edit_history_tweet_ids':['1','2']}                         |
          {'id':'2','text':'RT','referenced_posts':[{'type':'retweeted','id':'1'}]}        |
          {'id':'2','text':'RT','referenced_tweets':[{'type':'retweeted','id':'3'}],'entities':{'mentions':[{'id':'9','username':'u'}]}} |
          {'id_str':'2','text':'RT','retweeted_status':{'id_str':'3','text':'a','user':{'id_str':'9'}}} |
          {'id_str':'2','text':'a','quoted_status':{'id_str':'1','text':'b'}}              | {'id_str':'2','text':'a'}
          {'id':'2','text':'a','referenced_tweets':[{'type':'quoted','id':'1','text':'b'}]} | {'id':'2','text':'a','referenced_tweets':[{'type':'quoted','id':'1'}]}
          {'id_str':'5','text':'a','user':{'id_str':'8'},'place':{'id':'p'},'coordinates':{}} | {'id_str':'5','text':'a','user':{'id_str':'8'}}
          {'id':'6','text':'a','author_id':'8','geo':{'place_id':'p'}}                     | {'id':'6','text':'a','author_id':'8','geo':{'place_id':'p'}}
          {'data':[{'id':'30','text':'a','attachments':{'media_keys':['m']}},{'id':'5','text':'b','author_id':'8','geo':{'place_id':'p'}}],'includes':{'media':[{'media_key':'m'}],'places':[{'id':'p'}]},'meta':{'result_count':2}} | {'data':[{'id':'5','text':'b','author_id':'8'}],'includes':{'media':[],'places':[]},'meta':{'result_count':1}}
          {'id':'40','text':'a'}                                                           | {'id':'40','text':'a','withheld':{'country_codes':['DE']}}
          {'id':'41','text':'a','author_id':'6','withheld':{'country_codes':['FR']}}       | {'id':'41','text':'a','author_id':'6','withheld':{'country_codes':['FR','TR']}}
          {'id_str':'40','text':'a','withheld_in_countries':['FR','DE']}                   | {'id_str':'40','text':'a','withheld_in_countries':['FR','DE']}
          """)
  void savedEventsApplyToEveryShapeOfRecord(String before, String after) throws Exception {
    client.compliance().scrub(write("tweets", before + "\n"), write("events", EVENTS)).execute();

    assertThat(folder.resolve("tweets")).hasContent(after == null ? "" : after.replace('\'', '"'));
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aRetweetGoesWithItsOriginalsAuthorEvenIfOnlyTheJobForUsersReportsIt() throws Exception {
    String original = bob.post("SECRET");
    Path tweets =
        write(
            "tweets",
            "{'id_str':'%s','text':'RT SECRET','retweeted_status':{'id_str':'%s','text':'SECRET','user':{'id_str':'%s','screen_name':'bob','name':'Bob'}}}"
                .formatted(ann.post("RT"), original, bob.id()));
    x.failWhen(
        request -> {
          if (request.operation().equals("compliance.createJob")) {
            bob.setSuspended(x.requestCount("compliance.job") > 0);
          }
          return Optional.empty();
        });

    client.compliance().scrub(tweets).execute();

    assertThat(tweets).isEmptyFile();
  }

  @Test
  void aGzippedArrayStaysOne() throws Exception {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file()))) {
      out.write("[{\"id\":\"1\",\"text\":\"a\"},{\"id\":\"2\",\"text\":\"b\"}]".getBytes(UTF_8));
    }

    client.compliance().scrub(file(), write("events", EVENTS)).execute();

    try (InputStream in = new GZIPInputStream(Files.newInputStream(file()))) {
      assertThat(in).hasContent("[\n{\"id\":\"2\",\"text\":\"b\"}\n]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'id':'1','text':'a'} {'id':                                   | line 1
          window.YTD.tweets.part0 = [{'tweet':{'id':'1','text':'a'}}]    | not JSON Lines
          {'id':'tag:search.twitter.com,2005:1','verb':'post','body':'a','objectType':'activity'} | cannot be scrubbed
          {'data':{'id':'1','text':'a'},'includes':{'users':[{'id':'9','username':'u','name':'U'}]}} | credits
          """)
  void aFailureLeavesTheFileAsItWas(String content, String cause) throws Exception {
    Path tweets = write("tweets", content);
    x.failWhen(
        request ->
            Optional.of(Fault.outOfCredits())
                .filter(
                    it ->
                        x.requestCount("compliance.job") > 0
                            && request.operation().equals("compliance.createJob")));

    assertThatThrownBy(client.compliance().scrub(tweets)::execute).hasMessageContaining(cause);
    assertThat(tweets).hasContent(content.replace('\'', '"'));
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void linesThatAnotherProgramAddsMeanwhileAreNotLost() throws Exception {
    Path tweets = write("tweets", "{'id':'1','text':'a'}\n");
    x.failWhen(
        request -> {
          try {
            Files.writeString(tweets, "\n", StandardOpenOption.APPEND);
            return Optional.empty();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });

    assertThatThrownBy(client.compliance().scrub(tweets)::execute).hasMessageContaining("changed");
    assertThatThrownBy(client.compliance().scrub(tweets, tweets)::execute)
        .hasMessageContaining("line 1, is not an event");
    assertThat(saved(tweets)).containsExactly("1");
  }

  private Path write(String name, String json) throws IOException {
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }
}
