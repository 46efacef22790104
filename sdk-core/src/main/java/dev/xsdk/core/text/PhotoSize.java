package dev.xsdk.core.text;

/** The sizes in which X serves a photo. */
public enum PhotoSize {
  /** Cropped to 150 by 150. */
  THUMB,
  /** Fits in 680 by 680. */
  SMALL,
  /** Fits in 1200 by 1200. */
  MEDIUM,
  /** Fits in 2048 by 2048. */
  LARGE
}
