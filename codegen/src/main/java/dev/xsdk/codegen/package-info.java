/** Entry points of the generator, for the Maven plugin and the command line. */
@NullMarked
package dev.xsdk.codegen;

import org.jspecify.annotations.NullMarked;
