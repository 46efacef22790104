package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.bots.BotMessage;
import dev.xsdk.bots.BotTurn;
import dev.xsdk.bots.DirectMessageBot;
import dev.xsdk.core.FileContent;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v1.model.V1QuickReplyOption;
import dev.xsdk.v2.model.MediaCategory;
import dev.xsdk.view.RichTexts;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;

/**
 * A sample cafe's menu bot: a welcome message, quick replies with Back and Home, and a photo. Each
 * option's metadata names the page that it leads to, so the bot keeps no state.
 */
public final class MenuBot {
  private static final String USAGE = "Usage: MenuBot " + Inbox.LIVE_USAGE;
  private static final String GO = "go:";
  private static final String HOME = "Home";
  private static final String PHOTO = "Terrace";

  private record Page(String text, String parent, List<String> children) {}

  private static final Map<String, Page> PAGES =
      Map.of(
          HOME,
          new Page("Welcome to the Sample Cafe.", HOME, List.of("Drinks", "Hours", PHOTO)),
          "Drinks",
          new Page("What would you like?", HOME, List.of("Coffee", "Tea")),
          "Coffee",
          new Page("Espresso, filter & flat white.", "Drinks", List.of()),
          "Tea",
          new Page("Assam, sencha and mint.", "Drinks", List.of()),
          "Hours",
          new Page("Every day from 8 to 18.", HOME, List.of()),
          PHOTO,
          new Page("The view at sunset.", HOME, List.of()));

  private MenuBot() {}

  /** Runs against FakeX with a sample guest, or with {@code --live} until it is stopped. */
  public static void main(String[] args) {
    Example.main(args, USAGE, Inbox.OPTIONS, MenuBot::run);
  }

  static void run(Example example) throws InterruptedException {
    XClient client = example.client();
    DirectMessageBot bot =
        DirectMessageBot.builder(client, Inbox.accountId(example))
            .onQuickReplyPrefix(GO, turn -> show(client, turn, turn.arguments()))
            .onCommand("hours", turn -> show(client, turn, "Hours"))
            .otherwise(turn -> show(client, turn, HOME))
            .build();
    try (WebhookServer server = Inbox.open(example, bot)) {
      bot.setWelcomeMessage(page(HOME).build());
      if (example.isLive()) {
        example.out().println("Listening on " + server.url());
        server.await();
      } else {
        visit(example);
      }
    }
  }

  private static void show(XClient client, BotTurn turn, String name) throws IOException {
    turn.markRead();
    BotMessage.Builder reply = page(PAGES.containsKey(name) ? name : HOME);
    if (name.equals(PHOTO)) {
      turn.indicateTyping();
      // Uploads expire, so each request for the photo makes a new one.
      FileContent photo = FileContent.of(sunset());
      reply.mediaId(client.media().uploadOnce(photo, MediaCategory.DM_IMAGE).execute().data().id());
    }
    turn.reply(reply.build());
  }

  private static BotMessage.Builder page(String name) {
    Page page = Optional.ofNullable(PAGES.get(name)).orElseThrow();
    BotMessage.Builder message = BotMessage.builder(page.text());
    page.children().forEach(child -> message.option(child, GO + child));
    return name.equals(HOME)
        ? message
        : message.option("Back", GO + page.parent()).option(HOME, GO + HOME);
  }

  private static byte[] sunset() throws IOException {
    BufferedImage image = new BufferedImage(384, 256, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int sky = Math.hypot(x - 192, y - 176) < 48 ? 0xFFE08A : 0xF03050 + y / 2 * 0x100;
        image.setRGB(x, y, y < 176 ? sky : 0x1B3A5C);
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }

  private static void visit(Example example) {
    FakeX x = example.fake();
    FakeUser guest = x.user("sample_guest");
    guest.openConversation(x.me());
    for (String label : List.of("Drinks", "Coffee", "Back", HOME, PHOTO)) {
      guest.chooseQuickReply(x.me(), label);
      x.webhooks().awaitDeliveries();
    }
    for (V1DirectMessageEvent message : guest.messagesWith(x.me())) {
      V1MessageData data = message.messageCreate().messageData();
      List<String> labels =
          data.quickReply().stream()
              .flatMap(quick -> quick.options().stream())
              .map(V1QuickReplyOption::label)
              .toList();
      example
          .out()
          .println(
              (message.messageCreate().senderId().equals(guest.id()) ? "guest: " : "  bot: ")
                  + RichTexts.message(message).text()
                  + (data.attachment().isPresent() ? " (photo)" : "")
                  + (labels.isEmpty() ? "" : " " + labels));
    }
  }
}
