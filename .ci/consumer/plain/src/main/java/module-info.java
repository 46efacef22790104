module consumer {
  requires com.fasterxml.jackson.databind;
  requires dev.xsdk;
  requires dev.xsdk.feeds;
  requires dev.xsdk.redis;
  requires dev.xsdk.testkit;
  requires jdk.httpserver;
  requires tools.jackson.databind;
}
