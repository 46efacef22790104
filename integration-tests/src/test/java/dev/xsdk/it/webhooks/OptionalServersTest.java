package dev.xsdk.it.webhooks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OptionalServersTest {
  @Test
  void onlyAnAdapterNamesItsServerAndNothingNamesAnAdapter() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(
                location -> !location.contains("/model/") && !location.contains("Test"))
            .importPackages("dev.xsdk.events", "dev.xsdk.bots", "dev.xsdk.core.webhook");
    Map.of("WebhookServer", "com.sun.net.httpserver", "WebhookServlet", "jakarta.servlet")
        .forEach(
            (adapter, api) ->
                noClasses()
                    .that()
                    .haveNameNotMatching(".*\\." + adapter)
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(api + "\\..*|.*\\." + adapter)
                    .check(classes));
  }
}
