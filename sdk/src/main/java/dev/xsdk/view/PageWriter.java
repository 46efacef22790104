package dev.xsdk.view;

import dev.xsdk.core.internal.check.Arguments;

/** Puts cards into an HTML document that runs no script and sends no referrer. */
final class PageWriter {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src http: https: data:; media-src http: https:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="referrer" content="no-referrer">
      <title>%1$s</title>
      <style>
      :root { color-scheme: light dark; background: light-dark(#f2f4f6, #0b0d0f); }
      body { max-width: calc(%4$s * 36rem); margin: auto; padding: 1rem; font-family: system-ui, sans-serif; }
      h1 { margin: 0 0 .75rem; font-size: 1.15rem; overflow-wrap: anywhere; }
      main { columns: 20rem %4$s; column-gap: 1rem; }
      main > article { margin-bottom: 1rem; break-inside: avoid; }
      %2$s</style>
      <h1 dir="auto">%1$s</h1>
      <main>
      %3$s
      </main>
      </html>
      """;

  private PageWriter() {}

  static String write(String title, String body, int columns) {
    Arguments.atLeast("columns", columns, 1);
    return PAGE.formatted(
        TweetHtml.escape(title),
        TweetHtml.stylesheet(),
        body.isEmpty() ? "<p>No tweets.</p>" : body,
        columns);
  }
}
