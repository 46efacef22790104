package dev.xsdk.it.v1;

import static dev.xsdk.it.v1.V1Server.query;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.core.paging.Pager;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class V1PagingTest {
  /** So large that a double cannot tell neighbours apart. */
  private static final long TOP = 1_900_000_000_000_000_007L;

  private static final List<String> IDS =
      LongStream.range(0, 7).mapToObj(i -> "" + (TOP - i)).toList();

  enum Style {
    CURSOR("cursor", "-1", "" + (TOP - 3), "" + (TOP - 6)),
    TOKEN("cursor", "-", "t+3=", "t+6="),
    MAX_ID("max_id", "-", "" + (TOP - 3), "" + (TOP - 6), "" + (TOP - 7)),
    NEXT_RESULTS("max_id", "-", "" + (TOP - 3), "" + (TOP - 6)),
    PAGE("page", "1", "2", "3", "4");

    final String param;
    final String positions;

    Style(String param, String... positions) {
      this.param = param;
      this.positions = String.join(" ", positions);
    }

    Pager<String> ids(XClient client, long limit, String checkpoint) {
      var v1 = client.v1();
      return switch (this) {
        case CURSOR -> pager(v1.followers().ids("7").count(3), limit, checkpoint, id -> id);
        case TOKEN ->
            pager(v1.directMessages().list().count(3), limit, checkpoint, V1DirectMessageEvent::id);
        case MAX_ID ->
            pager(
                v1.statuses().userTimeline().screenName("ann").count(3),
                limit,
                checkpoint,
                V1Tweet::id);
        case NEXT_RESULTS ->
            pager(v1.search().tweets("#java").count(3), limit, checkpoint, V1Tweet::id);
        case PAGE -> pager(v1.users().search("ann").count(3), limit, checkpoint, V1User::id);
      };
    }

    /** Serves {@link #IDS} as X does in this style. */
    String answer(RecordedRequest request) {
      int size = Integer.parseInt(query(request, "count", "20"));
      String position = query(request, param, "-1");
      int from =
          position.equals("-1")
              ? 0
              : switch (this) {
                case TOKEN -> Integer.parseInt(position.replaceAll("\\D", ""));
                // Past the end, X serves the last page again.
                case PAGE ->
                    Math.min(Integer.parseInt(position) - 1, (IDS.size() - 1) / size) * size;
                default -> (int) (TOP - Long.parseLong(position));
              };
      int to = Math.min(IDS.size(), from + size);
      boolean more = to < IDS.size();
      List<String> page = IDS.subList(from, to);
      return switch (this) {
        case CURSOR -> "{'ids':" + page + ",'next_cursor':" + (more ? TOP - to : 0) + "}";
        case TOKEN ->
            "{'events':" + objects(page) + (more ? ",'next_cursor':'t+" + to + "='}" : "}");
        case NEXT_RESULTS ->
            "{'statuses':"
                + objects(page)
                + ",'search_metadata':{"
                + (more ? "'next_results':'?max_id=" + (TOP - to) + "&q=%23java'}}" : "}}");
        case MAX_ID, PAGE -> objects(page);
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyStyleWalksToTheEndChangingOnlyItsPosition(Style style) throws IOException {
    try (V1Server x = new V1Server(style::answer)) {
      assertThat(style.ids(x.client, 100, null).stream().toList()).containsExactlyElementsOf(IDS);
      assertThat(String.join(" ", x.sent(style.param))).isEqualTo(style.positions);
      assertThat(
              x.requests.stream()
                  .map(r -> r.getUrl().newBuilder().removeAllQueryParameters(style.param).build())
                  .distinct())
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLimitFetchesNoPageThatItDoesNotNeed(Style style) throws IOException {
    try (V1Server x = new V1Server(style::answer)) {
      assertThat(style.ids(x.client, 4, null).stream().toList()).isEqualTo(IDS.subList(0, 4));
      // A page's number means something only at one size.
      assertThat(x.sent("count")).containsExactly("3", style == Style.PAGE ? "3" : "1");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCheckpointAfterAnyItemResumesWithTheNext(Style style) throws IOException {
    try (V1Server x = new V1Server(style::answer)) {
      for (int taken = 1; taken <= IDS.size(); taken++) {
        Pager<String> first = style.ids(x.client, taken, null);
        List<String> all = new ArrayList<>(first.stream().toList());
        style.ids(x.client, 100, first.checkpoint()).forEach(all::add);
        assertThat(all).as("resumed after %d", taken).isEqualTo(IDS);
      }
    }
  }

  @Test
  void aTimelinePageThatTheLimitMadeEmptyIsNotTheEnd() throws IOException {
    // The newest tweets are replies, which X removes after it has applied the count.
    try (V1Server x =
        new V1Server(r -> query(r, "count", "").equals("200") ? objects(IDS) : "[]")) {
      var timeline = x.client.v1().statuses().userTimeline().excludeReplies(true).limit(2);
      assertThat(timeline.stream().map(V1Tweet::id)).containsExactlyElementsOf(IDS.subList(0, 2));
      assertThat(x.sent("count")).containsExactly("2", "200");
    }
  }

  @Test
  void aTimelineThatIsEmptyAtFullSizeEnds() throws IOException {
    try (V1Server x = new V1Server(r -> "[]")) {
      assertThat(x.client.v1().statuses().homeTimeline().limit(2).pages().stream().toList())
          .isEmpty();
      assertThat(x.sent("count")).containsExactly("2", "200");
    }
  }

  @Test
  void anEmptyPageOfMessagesIsFollowed() throws IOException {
    try (V1Server x =
        new V1Server(
            r ->
                query(r, "cursor", "").isEmpty()
                    ? "{'events':[],'next_cursor':'a'}"
                    : "{'events':[{'id':'5'}]}")) {
      assertThat(x.client.v1().directMessages().list().stream().map(V1DirectMessageEvent::id))
          .containsExactly("5");
    }
  }

  private static <R extends PagedRequest<R, P, I>, P, I> Pager<String> pager(
      R request, long limit, String checkpoint, Function<I, String> id) {
    R resumed = checkpoint == null ? request : request.resumeFrom(checkpoint);
    return resumed.limit(limit).items((item, page) -> id.apply(item));
  }

  private static String objects(List<String> ids) {
    return ids.stream().map(id -> "{'id':" + id + "}").collect(joining(",", "[", "]"));
  }
}
