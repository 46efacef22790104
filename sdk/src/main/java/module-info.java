/** A typed client for the X API. Start at {@link dev.xsdk.XClient}. */
@SuppressWarnings("module") // The modules that internal packages go to are built after this one.
module dev.xsdk {
  requires transitive dev.xsdk.generated;
  // Only the adapters in dev.xsdk.events.http use these two.
  requires static jakarta.servlet;
  requires static jdk.httpserver;

  exports dev.xsdk;
  exports dev.xsdk.accounts;
  exports dev.xsdk.archive;
  exports dev.xsdk.bots;
  exports dev.xsdk.compliance;
  exports dev.xsdk.events;
  exports dev.xsdk.events.http;
  exports dev.xsdk.media;
  exports dev.xsdk.polling;
  exports dev.xsdk.streams;
  exports dev.xsdk.tweets;
  exports dev.xsdk.view;
  exports dev.xsdk.archive.internal to
      dev.xsdk.feeds;
  exports dev.xsdk.bots.internal to
      dev.xsdk.chat;
  exports dev.xsdk.internal.state to
      dev.xsdk.chat;
  exports dev.xsdk.polling.internal to
      dev.xsdk.chat;

  uses dev.xsdk.archive.internal.GraphQlReader;
  uses dev.xsdk.core.internal.call.Catalogue;
}
