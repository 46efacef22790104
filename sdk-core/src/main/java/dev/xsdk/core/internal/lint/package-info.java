/**
 * Annotations for linters. Error Prone and IntelliJ know them by their simple names, so declaring
 * them here saves users a dependency. Not part of the API.
 */
@NullMarked
package dev.xsdk.core.internal.lint;

import org.jspecify.annotations.NullMarked;
