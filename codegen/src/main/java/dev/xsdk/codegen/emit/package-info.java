/** Turns that description into Java source through the templates. */
@NullMarked
package dev.xsdk.codegen.emit;

import org.jspecify.annotations.NullMarked;
