/**
 * The bot that answers mentions, a bot's messages, checked against X's limits, and the deprecated
 * bot for legacy Direct Messages. The bot for Chat is {@code dev.xsdk.chat.ChatBot}, in x-sdk-chat.
 */
@NullMarked
package dev.xsdk.bots;

import org.jspecify.annotations.NullMarked;
