package dev.xsdk.examples;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.ChatTurn;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.FileContent;
import dev.xsdk.testkit.FakeChat;
import dev.xsdk.testkit.FakeX;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * A sample cafe's menu bot: a greeting, quick replies with Back and Home, and a photo. Each
 * option's metadata names the page that it leads to, so the bot keeps no state.
 */
@Command(
    name = "MenuBot",
    description = {
      "Runs a cafe's menu bot on Chat.",
      "With --live, it needs an OAuth 2 sign-in and X_BEARER_TOKEN, and for --url X_CLIENT_SECRET."
    })
public final class MenuBot extends Example {
  private static final String GO = "go:";
  private static final String HOME = "Home";
  private static final String PHOTO = "Terrace";

  private record Page(String text, String parent, List<String> children) {}

  private static final Map<String, Page> PAGES =
      Map.of(
          HOME,
          new Page("How can we help?", HOME, List.of("Drinks", "Hours", PHOTO)),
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

  @Mixin Inbox inbox = new Inbox();

  // Words on the command line are accepted and ignored.
  @Parameters(hidden = true)
  List<String> ignored = new ArrayList<>();

  MenuBot() {}

  /** Runs against FakeX with a sample guest, or with {@code --live} until it is stopped. */
  public static void main(String[] args) {
    new MenuBot().runAndExit(args);
  }

  @Override
  void run() {
    XChat chat = inbox.chat(this, client());
    ChatBot bot =
        ChatBot.builder(chat)
            .greeting("Welcome to the Sample Cafe.")
            .onQuickReplyPrefix(GO, turn -> show(turn, turn.arguments()))
            .onCommand("hours", turn -> show(turn, "Hours"))
            .otherwise(turn -> show(turn, HOME))
            .build();
    if (!isLive()) {
      bot.catchUp(); // The first call starts from now, and the guest writes after that.
    }
    Runnable untilStopped = new Semaphore(0)::acquireUninterruptibly;
    inbox.serve(this, client(), chat, bot, isLive() ? untilStopped : this::visit);
  }

  private static void show(ChatTurn turn, String name) throws IOException {
    turn.markRead();
    BotMessage page = page(PAGES.containsKey(name) ? name : HOME).build();
    if (name.equals(PHOTO)) {
      turn.indicateTyping();
      FileContent photo = FileContent.of(sunset());
      turn.reply(page, reply -> reply.file("sunset.png", photo));
    } else {
      turn.reply(page);
    }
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

  private void visit() {
    FakeX x = fake();
    FakeChat guest = x.user("sample_guest").chat();
    guest.sendRequest(x.me(), "Hello!");
    // Each page offers options, and the greeting does not.
    BooleanSupplier showsPage =
        () -> {
          List<ChatMessage> shown = guest.messagesWith(x.me());
          return !shown.get(shown.size() - 1).options().isEmpty();
        };
    Inbox.await(showsPage);
    for (String label : List.of("Drinks", "Coffee", "Back", HOME, PHOTO)) {
      guest.chooseQuickReply(x.me(), label);
      Inbox.await(showsPage);
    }
    for (ChatMessage message : guest.messagesWith(x.me())) {
      List<String> labels = message.options().stream().map(ChatMessage.Option::label).toList();
      out()
          .println(
              (message.isOwn() ? "guest: " : "  bot: ")
                  + message.text()
                  + (message.isEncrypted() ? "" : " (not encrypted)")
                  + (message.files().isEmpty() ? "" : " (" + message.files().get(0).name() + ")")
                  + (labels.isEmpty() ? "" : " " + labels));
    }
  }
}
