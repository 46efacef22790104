/** Escaping and link checks shared by the text classes and the renderers. Not part of the API. */
@NullMarked
package dev.xsdk.core.internal.text;

import org.jspecify.annotations.NullMarked;
