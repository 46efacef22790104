package dev.xsdk.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The routes by which users connect their X accounts.
 *
 * @param path Where in this app a browser begins a sign-in, such as /x/sign-in. The callback is
 *     served at the path of x.redirect-uri.
 * @param scopes What to ask for beyond tweet.read, users.read and offline.access.
 * @param returnPath Where in this app the browser goes afterwards. After a failure it gets the
 *     parameter x-sign-in, which is "refused" or "unavailable".
 */
@ConfigurationProperties("x.sign-in")
record SignInProperties(
    @Nullable String path,
    @DefaultValue List<String> scopes,
    @DefaultValue("/") String returnPath) {}
