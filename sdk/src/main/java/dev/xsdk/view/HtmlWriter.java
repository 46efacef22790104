package dev.xsdk.view;

import dev.xsdk.core.internal.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Writes HTML. Text and attribute values are escaped here, so that no caller can forget to. */
final class HtmlWriter {
  static final String REL = "nofollow noopener noreferrer ugc";

  private final StringBuilder out = new StringBuilder();
  private final @Nullable String linkTarget;

  HtmlWriter(@Nullable String linkTarget) {
    this.linkTarget = linkTarget;
  }

  /** Opens an {@code a} element. The caller has checked that {@code href} is safe to follow. */
  HtmlWriter openLink(@Nullable String cssClass, @Nullable String href) {
    return open("a", "class", cssClass, "href", href, "target", linkTarget, "rel", REL);
  }

  HtmlWriter link(@Nullable String cssClass, String href, String text) {
    return openLink(cssClass, href).text(text).close("a");
  }

  /** Opens an element. Attributes come as names and values, and a null value is left out. */
  HtmlWriter open(String tag, @Nullable String... attributes) {
    out.append('<').append(tag);
    return attributes(attributes);
  }

  private HtmlWriter attributes(@Nullable String[] attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      String value = attributes[i + 1];
      if (value != null) {
        out.append(' ').append(attributes[i]).append("=\"").append(Escapes.html(value)).append('"');
      }
    }
    out.append('>');
    return this;
  }

  /** Adds attributes, given as for {@link #open}, to the element that has just been opened. */
  HtmlWriter with(@Nullable String... attributes) {
    out.setLength(out.length() - ">".length());
    return attributes(attributes);
  }

  /** A picture that says nothing which the text beside it does not, and so has no alt text. */
  HtmlWriter decoration(@Nullable String cssClass, String url) {
    return open("img", "class", cssClass, "src", url, "alt", "", "loading", "lazy");
  }

  HtmlWriter close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  /** An element that holds only text. */
  HtmlWriter element(String tag, String text, @Nullable String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  HtmlWriter text(String text) {
    return trusted(
        Escapes.html(text).replace("\r\n", "\n").replace('\r', '\n').replace("\n", "<br>"));
  }

  HtmlWriter trusted(String html) {
    out.append(html);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
