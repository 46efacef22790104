package dev.xsdk.it.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each rule passes on the SDK, and finds the fault that was planted for it. */
class PublicSurfaceTest {
  private static final JavaClasses PLANTED =
      new ClassFileImporter()
          .importClasses(
              dev.xsdk.it.architecture.planted.left.Twin.class,
              dev.xsdk.it.architecture.planted.right.Twin.class,
              dev.xsdk.it.architecture.planted.right.Stack.class);

  /** The only members that may name an internal type. They are for the SDK's own modules. */
  private static final List<String> HOOKS =
      List.of(
          "(public|protected) .*(Service|Services|Endpoints)\\.<init>\\(.*\\.Transport\\)",
          "(public|protected) .*Request\\.<init>\\(.*\\.Call\\)",
          "protected .*Request\\.(call|callOf|callToSend|copy|withCall)\\(.*\\)",
          "protected .*\\.MultiStepRequest\\.(<init>|overrides)\\(.*\\)",
          "public .*\\.(XClient\\.transport|ChatMessage\\.<init>)\\(.*\\)",
          "public .*\\.OAuth2Flow\\.redeem\\(.*\\)",
          "public .*\\.(Accounts|EventsService|WebhooksService)\\.<init>\\(.*\\)",
          "protected .*\\.WebhookReceiver.Builder\\.(route|repeatKeys)\\(.*\\)",
          "protected .*Request\\.steps\\(.*\\.StepRunner\\)",
          "protected .*\\.ClientBuilder\\.transport\\(.*\\)",
          "protected .*\\.ConnectionBuilder\\.route\\(.*\\)");

  @Test
  void publicPackagesFormNoCycle() {
    assertThat(Rules.cyclesBetweenPublicPackages(Sdk.CLASSES)).isEmpty();
    assertThat(Rules.cyclesBetweenPublicPackages(PLANTED)).hasSize(1);
  }

  @Test
  void noTwoPublicClassesShareASimpleName() {
    assertThat(Rules.sharedSimpleNames(Sdk.CLASSES)).isEmpty();
    assertThat(Rules.sharedSimpleNames(PLANTED)).singleElement().asString().contains("Twin");
  }

  @Test
  void noPublicClassShadowsJavaLangOrJavaUtil() {
    assertThat(Rules.namesThatShadowTheJdk(Sdk.CLASSES)).isEmpty();
    assertThat(Rules.namesThatShadowTheJdk(PLANTED)).singleElement().asString().endsWith("Stack");
  }

  @Test
  void onlyXJsonHasAJacksonTypeInASignature() {
    assertThat(Rules.jacksonInSignatures(Sdk.CLASSES))
        .allMatch(m -> m.contains(" dev.xsdk.XJson."));
    assertThat(Rules.jacksonInSignatures(PLANTED)).singleElement().asString().contains("tokens");
  }

  @Test
  void onlyTheHooksForOurOwnModulesNameAnInternalType() {
    List<String> found = Rules.internalTypesInSignatures(Sdk.CLASSES);
    assertThat(found).filteredOn(member -> HOOKS.stream().noneMatch(member::matches)).isEmpty();
    assertThat(HOOKS).allMatch(hook -> found.stream().anyMatch(m -> m.matches(hook)), "is in use");
    assertThat(Rules.internalTypesInSignatures(PLANTED))
        .singleElement()
        .asString()
        .contains("codecs");
  }

  @Test
  void lintersFlagEveryMethodWhoseRequestIsDropped() {
    assertThat(Rules.requestsThatMayBeDropped(Sdk.CLASSES)).isEmpty();
    assertThat(Rules.requestsThatMayBeDropped(PLANTED)).singleElement().asString().contains("post");
  }

  @Test
  void thereIsNoMutableStaticState() {
    assertThat(Rules.mutableStaticState(Sdk.CLASSES)).isEmpty();
    assertThat(Rules.mutableStaticState(PLANTED))
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .containsExactlyInAnyOrder("count", "CACHE");
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(Rules.packagesNotNullMarked(Sdk.CLASSES)).isEmpty();
    assertThat(Rules.packagesNotNullMarked(PLANTED)).hasSize(2);
  }
}
