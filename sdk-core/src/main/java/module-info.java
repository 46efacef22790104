/** HTTP, auth, retries, limits, paging, streams, signatures and text. Knows no model. */
@SuppressWarnings("module") // The modules that internal packages go to are built after this one.
module dev.xsdk.core {
  requires transitive com.fasterxml.jackson.annotation;
  requires transitive com.fasterxml.jackson.databind;
  requires transitive okhttp3;
  requires transitive org.jspecify;

  exports dev.xsdk.core;
  exports dev.xsdk.core.auth;
  exports dev.xsdk.core.connection;
  exports dev.xsdk.core.error;
  exports dev.xsdk.core.json;
  exports dev.xsdk.core.paging;
  exports dev.xsdk.core.query;
  exports dev.xsdk.core.ratelimit;
  exports dev.xsdk.core.retry;
  exports dev.xsdk.core.spend;
  exports dev.xsdk.core.state;
  exports dev.xsdk.core.store;
  exports dev.xsdk.core.stream;
  exports dev.xsdk.core.text;
  exports dev.xsdk.core.time;
  exports dev.xsdk.core.webhook;
  exports dev.xsdk.core.internal.auth to
      dev.xsdk,
      dev.xsdk.chat;
  exports dev.xsdk.core.internal.call to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds,
      dev.xsdk.generated,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.check to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.concurrent to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds,
      dev.xsdk.spring,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.error to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.files to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.jdbc;
  exports dev.xsdk.core.internal.http to
      dev.xsdk,
      dev.xsdk.feeds,
      dev.xsdk.generated,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.json to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds,
      dev.xsdk.generated,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.lint to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds,
      dev.xsdk.generated,
      dev.xsdk.jdbc,
      dev.xsdk.micrometer,
      dev.xsdk.redis,
      dev.xsdk.testkit;
  exports dev.xsdk.core.internal.money to
      dev.xsdk;
  exports dev.xsdk.core.internal.paging to
      dev.xsdk,
      dev.xsdk.feeds,
      dev.xsdk.generated;
  exports dev.xsdk.core.internal.steps to
      dev.xsdk,
      dev.xsdk.chat;
  exports dev.xsdk.core.internal.store to
      dev.xsdk.jdbc,
      dev.xsdk.redis;
  exports dev.xsdk.core.internal.stream to
      dev.xsdk,
      dev.xsdk.feeds,
      dev.xsdk.generated;
  exports dev.xsdk.core.internal.text to
      dev.xsdk,
      dev.xsdk.chat,
      dev.xsdk.feeds;
  exports dev.xsdk.core.internal.webhook to
      dev.xsdk,
      dev.xsdk.feeds;
}
