/** Reads spec/ strictly into a checked description of models and operations. */
@NullMarked
package dev.xsdk.codegen.spec;

import org.jspecify.annotations.NullMarked;
